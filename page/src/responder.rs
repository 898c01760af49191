//! Answering the page's requests.

use detwalk::{Error, ErrorKind, Result, Walk};

use super::draft::Draft;
use super::figure::Figure;
use super::filling::Pace;
use super::memo::Memo;
use super::protocol::{Edit, Problem, Reply, Request};
use super::scale::log10;
use super::scene::{MOST_WALKS, Params, Scene, Window};
use super::view::{Context, Purpose, Report};
use super::ways_on::ways_on;
use crate::picture::{Picture, Viewport};
use crate::scene::query;
use crate::text::numbers::rough_label;
use crate::text::{Html, WalkReading, arc_reading, bare_brackets, markup, one_line, reading, walk_name};
use crate::views::{Readouts, Views};

/// Answers the requests of one figure, and keeps what is costly to compute between them.
#[derive(Default)]
pub(crate) struct Responder {
    walks: Walks,
    views: Views,
    /// By the parameters of the figure that was refused.
    ways_on: Memo<Params, Html>,
}

impl Responder {
    pub fn answer(&mut self, request: &Request) -> (Reply, Picture) {
        let (mut draft, mut reply) = (self.edited(request, None), Reply::default());
        let mut shown = self.show(&draft.figure, request, &mut reply);
        if let Err(refusal) = &shown
            && let Some(salvaged) = self.salvaged(request, refusal)
        {
            draft = salvaged;
            shown = self.show(&draft.figure, request, &mut reply);
        }
        let (mut report, picture) = shown.unwrap_or_else(|error| {
            let mut blank = Picture::new(request.viewport);
            blank.explain("There is no picture for this input.");
            reply.rejected = true;
            (Report { refusal: Some(error), ..Report::default() }, blank)
        });
        if report.refusal.is_some() && !reply.rejected && request.purpose.is_screen() {
            // Each way is tried, which waits until the visitor pauses.
            let params = draft.figure.params();
            if request.idle || self.ways_on.holds(&params) {
                let ways = self.ways_on.get(params, || Ok(ways_on(&draft.figure, has_picture)));
                reply.ways_on = ways.cloned().unwrap_or_default();
            } else {
                report.progress = Some(0.0);
            }
        }
        reply.describe(draft, report.window.as_ref());
        reply.include(report, request.purpose);
        (reply, picture)
    }

    /// The figure after all edits. A visitor's changes to the field of `refusal` are left out.
    fn edited(&mut self, request: &Request, refusal: Option<&Error>) -> Draft {
        let mut draft = Draft::open(request);
        for Edit { changes, commands, by_host } in &request.edits {
            if *by_host {
                draft.set_attributes(changes);
            } else {
                draft.edit(changes, refusal, |figure| {
                    commands.iter().try_for_each(|command| {
                        let mut walks = self.walks.of(&figure.scene)?;
                        figure.apply(command, &mut walks[0].walk)
                    })
                });
            }
        }
        draft
    }

    /// The figure without the visitor's change that left no picture, if the other edits make it a new one.
    fn salvaged(&mut self, request: &Request, refusal: &Error) -> Option<Draft> {
        let mut changes = request.edits.iter().filter(|edit| !edit.by_host).flat_map(|edit| &edit.changes);
        let is_visitors = changes.any(|(name, _)| refusal.field() == Some(name));
        is_visitors.then(|| self.edited(request, Some(refusal))).filter(|draft| draft.figure.params() != request.params)
    }

    fn show(&mut self, figure: &Figure, request: &Request, reply: &mut Reply) -> Result<(Report<Readouts>, Picture)> {
        if request.purpose == Purpose::Blank {
            return Ok((Report::default(), Picture::new(request.viewport)));
        }
        let gliding = request.attention.gliding_scene(figure);
        let scene = gliding.as_ref().unwrap_or(&figure.scene);
        let mut walks = self.walks.of(scene)?;
        let main = walks.remove(0);
        let brackets = scene.numbers().filter_map(|(field, typed)| bare_brackets(field, typed));
        let shown_arc = scene.other_arc().filter(|_| figure.tab.view.takes_arc());
        let laws = if shown_arc.is_some() { Html::default() } else { main.reading.laws.clone() };
        let arc = scene.other_arc().map(|length| arc_reading(length, shown_arc.is_some()));
        reply.reading = main.reading.numbers.clone() + laws + arc.into_iter().chain(brackets).collect();
        if let Some(n) = scene.n.as_ref().filter(|_| shown_arc.is_none()) {
            reply.height = Some(main.walk.height(n)?.to_string().replace('-', "−"));
        }
        let mut context = Context {
            scene,
            walk: &mut main.walk,
            compared: walks.into_iter().map(|other| &mut other.walk).collect(),
            purpose: request.purpose,
            pace: if request.idle { Pace::Idle } else { Pace::Hurried },
            is_titled: !request.purpose.is_screen() && !request.untitled,
            picture: Picture { pointer: request.attention.pointer, ..Picture::new(request.viewport) },
            name: walk_name(scene.main())
                + &shown_arc.map(|length| format!(", ℓ = {}", one_line(length))).unwrap_or_default(),
        };
        let report = self.views.show(figure.tab.view, &mut context, &figure.settings, &request.transients)?;
        if let Some(subject) = request.attention.lit {
            context.picture.light(subject);
        }
        if request.purpose == Purpose::Export {
            context.picture.crop();
        } else if request.purpose.is_screen() && figure.is_embedded() {
            // The field of ξ is out of sight.
            context.picture.sign(&context.name);
        }
        Ok((report, context.picture))
    }
}

fn has_picture(figure: &Figure) -> bool {
    let request =
        Request::of_link(query::write(&figure.params()), Viewport { width: 400.0, height: 300.0, ratio: 1.0 });
    let shown = Responder::default().show(figure, &request, &mut Reply::default());
    shown.is_ok_and(|(report, _)| report.refusal.is_none())
}

impl Reply {
    fn describe(&mut self, Draft { figure, attributes, problems }: Draft, shown: Option<&Window>) {
        (self.attributes, self.problems) = (attributes, problems);
        self.params = figure.params();
        self.query = query::write(&self.params);
        self.values = figure.values();
        self.xi = figure.scene.xi.value.to_f64().ok().filter(|xi| xi.is_finite()).unwrap_or_default();
        let width = figure.scene.window().width();
        self.width = Html::rich(&rough_label(&shown.map_or_else(|| width.clone(), Window::width)));
        self.decades = log10(&width);
    }

    fn include(&mut self, report: Report<Readouts>, purpose: Purpose) {
        // That a method does not apply is an answer, unless a file was wanted. A limit is always an error.
        let is_problem = |refusal: &Error| self.rejected || refusal.kind() == ErrorKind::Limit || !purpose.is_screen();
        let problem = report.refusal.filter(is_problem).map(|refusal| Problem::new(&refusal, &self.values));
        self.problems.extend(problem.filter(|problem| !self.problems.contains(problem)));
        self.text = match (purpose, report.table) {
            (Purpose::ScreenWithTable, Some(table)) => table.html("The plotted data").into_string(),
            (Purpose::Csv, Some(table)) => table.csv(),
            _ => report.text,
        };
        self.caption = Html::rich(&report.caption);
        self.description = markup::plain(&report.description);
        self.notes = report.notes;
        self.progress = report.progress;
        self.readouts = report.readout;
    }
}

/// A walk that is on show, and how it was read.
struct ShownWalk {
    walk: Walk,
    reading: WalkReading,
}

/// For each slot of a scene, by the text of ξ and γ.
#[derive(Default)]
struct Walks([Memo<(String, Option<String>), ShownWalk>; MOST_WALKS]);

impl Walks {
    /// In the order of [`Scene::walks`].
    fn of(&mut self, scene: &Scene) -> Result<Vec<&mut ShownWalk>> {
        let mut walks = Vec::new();
        for (slot, memo) in self.0.iter_mut().enumerate() {
            let Some(input) = scene.walks().find(|input| input.slot == slot) else { continue };
            let key = (input.xi.text.clone(), input.gamma.map(|gamma| gamma.text.clone()));
            let shown = memo.get(key, || {
                let mut walk = Walk::new(&input.xi.value, &input.offset());
                Ok(ShownWalk { reading: reading(input, &mut walk)?, walk })
            });
            walks.push(shown.map_err(|error| error.in_field(input.field()))?);
        }
        Ok(walks)
    }
}

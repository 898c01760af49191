//! Answering the page's requests.

use detwalk::{Error, ErrorKind, Result, Walk};

use super::edited::Edited;
use super::figure::Figure;
use super::incremental::Pace;
use super::memo::Memo;
use super::protocol::{Edit, Problem, Reply, Request};
use super::scale::log10;
use super::scene::{MOST_WALKS, Params, Scene, Window};
use super::suggestions::suggestions;
use super::view::{Context, Purpose, Report};
use crate::picture::{Picture, Viewport};
use crate::scene::query;
use crate::text::numbers::rough_label;
use crate::text::{Html, WalkReading, arc_reading, bare_brackets, markup, one_line, reading, walk_name};
use crate::views::{Readouts, ViewName, Views};

/// Answers the requests of one figure, and keeps what is costly to compute between them.
#[derive(Default)]
pub(crate) struct Responder {
    walks: Walks,
    views: Views,
    /// By the parameters of the figure that was refused.
    suggestions: Memo<Params, Html>,
}

impl Responder {
    pub fn answer(&mut self, request: &Request) -> (Reply, Picture) {
        let mut edited = self.edited(request, None);
        let mut reply = Reply::default();
        let mut shown = self.show(&edited.figure, request, &mut reply);
        if let Err(refusal) = &shown
            && let Some(remainder) = self.without_rejected_edit(request, refusal)
        {
            edited = remainder;
            shown = self.show(&edited.figure, request, &mut reply);
        }
        let (mut report, picture) = shown.unwrap_or_else(|error| {
            let mut blank = Picture::new(request.viewport);
            blank.explain("There is no picture for this input.");
            reply.rejected = true;
            (Report { refusal: Some(error), ..Report::default() }, blank)
        });
        if report.refusal.is_some() && !reply.rejected && request.purpose.is_screen() {
            // Each suggestion is tried, which waits until the visitor pauses.
            let params = edited.figure.params();
            if request.idle || self.suggestions.holds(&params) {
                let suggestions = self.suggestions.get(params, || Ok(suggestions(&edited.figure, has_picture)));
                reply.suggestions = suggestions.cloned().unwrap_or_default();
            } else {
                report.progress = Some(0.0);
            }
        }
        reply.describe(edited, report.window.as_ref());
        reply.include(report, request.purpose);
        (reply, picture)
    }

    /// The figure after all edits. A visitor's changes to the field of `refusal` are left out.
    fn edited(&mut self, request: &Request, refusal: Option<&Error>) -> Edited {
        let mut edited = Edited::open(request);
        for Edit { changes, commands, by_host } in &request.edits {
            if *by_host {
                edited.set_attributes(changes);
            } else {
                edited.edit(changes, refusal, |figure| {
                    commands.iter().try_for_each(|command| {
                        let mut walks = self.walks.of(&figure.scene)?;
                        figure.apply(command, &mut walks[0].walk)
                    })
                });
            }
        }
        edited
    }

    /// The figure without the visitor's change that left no picture, if the other edits make it a new one.
    fn without_rejected_edit(&mut self, request: &Request, refusal: &Error) -> Option<Edited> {
        let mut changes = request.edits.iter().filter(|edit| !edit.by_host).flat_map(|edit| &edit.changes);
        let is_visitors = changes.any(|(name, _)| refusal.field() == Some(name));
        is_visitors
            .then(|| self.edited(request, Some(refusal)))
            .filter(|edited| edited.figure.params() != request.params)
    }

    fn show(&mut self, figure: &Figure, request: &Request, reply: &mut Reply) -> Result<(Report<Readouts>, Picture)> {
        if request.purpose == Purpose::Blank {
            return Ok((Report::default(), Picture::new(request.viewport)));
        }
        let gliding = request.glide.as_ref().and_then(|glide| glide.scene_towards(figure));
        let scene = gliding.as_ref().unwrap_or(&figure.scene);
        let mut walks = self.walks.of(scene)?;
        let main = walks.remove(0);
        let brackets = scene.numbers().filter_map(|(field, typed)| bare_brackets(field, typed));
        let shown_arc = scene.other_arc().filter(|_| figure.tab.view.takes_arc());
        let arc = scene.other_arc().map(|length| arc_reading(length, shown_arc.is_some()));
        let remarks: Html = arc.into_iter().chain(brackets).collect();
        reply.reading = main.reading.numbers.clone() + remarks.clone();
        // The height stands beside the field of n, which does not glide.
        if let Some(n) = figure.scene.n.as_ref().filter(|_| shown_arc.is_none()) {
            reply.height = Some(main.walk.height(n)?.to_string().replace('-', "−"));
        }
        let mut context = Context {
            scene,
            walk: &mut main.walk,
            compared: walks.into_iter().map(|other| &mut other.walk).collect(),
            purpose: request.purpose,
            pace: if request.idle { Pace::Idle } else { Pace::Interactive },
            shows_facts: figure.shows_facts(),
            is_titled: !request.purpose.is_screen() && !request.untitled,
            picture: Picture { pointer: request.hover.pointer, ..Picture::new(request.viewport) },
            name: walk_name(scene.main())
                + &shown_arc.map(|length| format!(", ℓ = {}", one_line(length))).unwrap_or_default(),
        };
        let mut report = self.views.show(figure.tab.view, &mut context, &figure.settings, &request.transients)?;
        if !figure.shows_facts() {
            withhold_facts(&mut report, figure.tab.view);
        } else if shown_arc.is_none() && report.sheet == Html::default() {
            // The laws are of this one walk, and not of another arc or of a family.
            reply.reading = main.reading.numbers.clone() + main.reading.laws.clone() + remarks;
        }
        if let Some(subject) = request.hover.lit {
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

/// Leaves the picture and its data, and takes away what is known of the walk as a whole.
fn withhold_facts(report: &mut Report<Readouts>, view: ViewName) {
    report.statement = Html::default();
    report.notes = Html::default();
    if report.sheet != Html::default() {
        report.sheet = Html::default();
        report.table = None;
        report.caption.clear();
    }
    let caption_has_law = matches!(view, ViewName::Growth | ViewName::Discrepancy | ViewName::Offsets);
    if caption_has_law && report.refusal.is_none() {
        report.caption.clear();
    }
}

fn has_picture(figure: &Figure) -> bool {
    let request =
        Request::of_link(query::write(&figure.params()), Viewport { width: 400.0, height: 300.0, ratio: 1.0 });
    let shown = Responder::default().show(figure, &request, &mut Reply::default());
    shown.is_ok_and(|(report, _)| report.refusal.is_none())
}

impl Reply {
    fn describe(&mut self, Edited { figure, attributes, problems, is_refused }: Edited, shown: Option<&Window>) {
        self.attributes = attributes;
        self.problems = problems;
        self.is_refused = is_refused;
        self.question = figure.asked.as_ref().map(|asked| asked.reading.clone()).unwrap_or_default();
        self.params = figure.params();
        self.query = query::write(&self.params);
        self.values = figure.values();
        self.xi_name = markup::plain(&one_line(&figure.scene.xi));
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
        self.statement = report.statement;
        self.sheet = report.sheet;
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

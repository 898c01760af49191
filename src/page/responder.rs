//! Answering the page's requests.

use super::figure::Figure;
use super::filling::Pace;
use super::memo::Memo;
use super::protocol::{Edit, Problem, Reply, Request};
use super::scale::log10;
use super::scene::{MOST_WALKS, Scene};
use super::view::{Context, Purpose, Report};
use crate::page::picture::Picture;
use crate::page::scene::query;
use crate::page::text::numbers::rough_label;
use crate::page::text::{Html, bare_brackets, markup, reading, walk_name};
use crate::page::views::{Command, Readouts, Views};
use crate::{Error, ErrorKind, Result, Walk};

/// Answers the requests of one figure, and keeps what is costly to compute between them.
#[derive(Default)]
pub(crate) struct Responder {
    walks: Walks,
    views: Views,
}

impl Responder {
    pub fn answer(&mut self, request: &Request) -> (Reply, Picture) {
        let params = [query::read(&request.link), request.params.clone()].concat();
        let (mut figure, errors) = Figure::read(&params);
        let problems = errors.iter().map(|error| Problem::new(error, &params)).collect();
        let mut reply = Reply { problems, ..Reply::default() };
        for edit in &request.edits {
            self.apply(edit, &mut figure, &mut reply.problems);
        }

        let (report, picture) = self.show(&figure, request, &mut reply).unwrap_or_else(|error| {
            let mut blank = Picture::new(request.viewport);
            blank.explain("There is no picture for this input.");
            reply.rejected = true;
            (Report { refusal: Some(error), ..Report::default() }, blank)
        });
        reply.describe(&figure);
        reply.include(report, request.purpose);
        (reply, picture)
    }

    /// What fails is skipped and reported, so that it cannot take other input with it.
    fn apply(&mut self, Edit { changes, commands }: &Edit, figure: &mut Figure, problems: &mut Vec<Problem>) {
        problems.retain(|problem| changes.iter().all(|(name, _)| problem.field.as_ref() != Some(name)));
        let mut errors = if changes.is_empty() { Vec::new() } else { figure.change(changes) };
        if errors.is_empty() {
            let run = |command: &Command| {
                let mut walks = self.walks.of(&figure.scene)?;
                figure.apply(command, &mut walks[0].walk)
            };
            errors.extend(commands.iter().try_for_each(run).err());
        }
        let typed = changes.iter().filter_map(|(name, text)| Some((name.clone(), text.clone()?))).collect();
        for problem in errors.iter().map(|error| Problem::new(error, &typed)) {
            if !problems.contains(&problem) {
                problems.push(problem);
            }
        }
    }

    fn show(&mut self, figure: &Figure, request: &Request, reply: &mut Reply) -> Result<(Report<Readouts>, Picture)> {
        let scene = &figure.scene;
        let mut walks = self.walks.of(scene)?;
        let main = walks.remove(0);
        let brackets = scene.numbers().filter_map(|(field, typed)| bare_brackets(field, typed));
        reply.reading = main.reading.clone() + brackets.collect();
        if let Some(n) = &scene.n {
            reply.height = Some(main.walk.height(n)?.to_string());
        }
        let mut context = Context {
            scene,
            walk: &mut main.walk,
            compared: walks.into_iter().map(|other| &mut other.walk).collect(),
            purpose: request.purpose,
            pace: match request.purpose.is_screen() {
                true if request.idle => Pace::Idle,
                true => Pace::Hurried,
                false => Pace::Thorough,
            },
            picture: Picture::new(request.viewport),
            name: walk_name(scene.main()),
        };
        let report = self.views.show(figure.tab.view, &mut context, &figure.settings, &request.transients)?;
        if request.purpose == Purpose::Export {
            context.picture.crop();
        } else if request.purpose.is_screen() && figure.is_embedded() {
            // The field of ξ is out of sight.
            context.picture.sign(&context.name);
        }
        Ok((report, context.picture))
    }
}

impl Reply {
    fn describe(&mut self, figure: &Figure) {
        self.params = figure.params();
        self.query = query::write(&self.params);
        self.values = figure.values();
        let width = figure.scene.window().width();
        self.width = Html::rich(&rough_label(&width));
        self.decades = log10(&width);
    }

    fn include(&mut self, report: Report<Readouts>, purpose: Purpose) {
        // That a method does not apply is an answer, unless a file was wanted. A limit is always an error.
        let is_problem = |refusal: &Error| self.rejected || refusal.kind() == ErrorKind::Limit || !purpose.is_screen();
        if let Some(refusal) = report.refusal.filter(is_problem) {
            self.problems.push(Problem::new(&refusal, &self.values));
        }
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
    reading: Html,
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

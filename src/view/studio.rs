//! Answering the page's requests.

use super::command::Command;
use super::memo::Memo;
use super::protocol::{Edit, Problem, Purpose, Reply, Request};
use super::reading::{bare_brackets, reading};
use super::{Easel, Html, Report, automaton, discrepancy, offsets, rotation, sequences, substitution, walk};
use crate::draw::{Picture, markup};
use crate::number::notation::rough_label;
use crate::number::scale::log10;
use crate::scene::{Scene, View, query};
use crate::{Error, ErrorKind, Result, Walk};

/// A walk that is on show, and how it was read.
struct Subject {
    walk: Walk,
    reading: Html,
}

/// By the text of ξ and γ.
type Subjects = [Memo<(String, Option<String>), Subject>; 4];

#[derive(Default)]
pub(crate) struct Studio {
    subjects: Subjects,
    walk: walk::Memory,
    substitution: substitution::Memory,
    automaton: automaton::Memory,
    sequences: sequences::Memory,
    discrepancy: discrepancy::Memory,
    offsets: offsets::Memory,
}

/// The walks of a scene, in the order of [`Scene::walks`].
fn subjects<'a>(memos: &'a mut Subjects, scene: &Scene) -> Result<Vec<&'a mut Subject>> {
    let mut specs = scene.walks().peekable();
    let subject = |(slot, memo): (usize, &'a mut Memo<_, _>)| {
        let spec = specs.next_if(|spec| spec.slot == slot)?;
        let found = memo.get((spec.xi.text.clone(), spec.gamma.map(|gamma| gamma.text.clone())), || {
            let mut walk = Walk::new(&spec.xi.value, &spec.offset());
            Ok(Subject { reading: reading(spec, &mut walk)?, walk })
        });
        Some(found.map_err(|error| error.in_field(spec.field())))
    };
    memos.iter_mut().enumerate().filter_map(subject).collect()
}

impl Studio {
    pub fn answer(&mut self, request: &Request) -> (Reply, Picture) {
        let params = [query::read(&request.link), request.params.clone()].concat();
        let (mut scene, errors) = Scene::read(&params);
        let mut reply = Reply::default();
        reply.problems.extend(errors.iter().map(|error| Problem::new(error, &params)));
        for edit in &request.edits {
            self.apply(edit, &mut scene, &mut reply.problems);
        }
        let (report, picture) = self.show(&scene, request, &mut reply.reading).unwrap_or_else(|error| {
            let mut blank = Picture::new(request.viewport);
            blank.explain("There is no picture for this input.");
            reply.rejected = true;
            (Report { refusal: Some(error), ..Report::default() }, blank)
        });
        // That a method does not apply is an answer, unless a text was wanted. A limit is always an error.
        let is_problem =
            |refusal: &Error| reply.rejected || refusal.kind() == ErrorKind::Limit || !request.purpose.is_screen();
        if let Some(refusal) = report.refusal.filter(is_problem) {
            reply.problems.push(Problem::new(&refusal, &scene.values()));
        }

        let width = scene.window().width();
        let gauge = [("width", Html::rich(&rough_label(&width)).into_string()), ("decades", log10(&width).to_string())];
        reply.values = scene.values();
        reply.values.extend(gauge.into_iter().chain(report.values).map(|(name, value)| (name.to_owned(), value)));
        reply.params = scene.params();
        reply.query = query::write(&reply.params);
        reply.text = match (&request.purpose, report.table) {
            (Purpose::ScreenWithTable, Some(table)) => table.html("The plotted data").into_string(),
            (Purpose::Csv, Some(table)) => table.csv(),
            _ => report.text.unwrap_or_default(),
        };
        (reply.caption, reply.description) = (Html::rich(&report.caption), markup::plain(&report.description));
        (reply.notes, reply.regions) = (report.notes, report.regions);
        (reply, picture)
    }

    /// What fails is skipped and reported, so that it cannot take other input with it.
    fn apply(&mut self, Edit { changes, commands }: &Edit, scene: &mut Scene, problems: &mut Vec<Problem>) {
        problems.retain(|problem| changes.iter().all(|(name, _)| problem.field.as_ref() != Some(name)));
        let mut errors = if changes.is_empty() { Vec::new() } else { scene.change(changes) };
        if errors.is_empty() {
            let run = |command: &Command| {
                let mut subjects = subjects(&mut self.subjects, scene)?;
                command.apply(scene, &mut subjects[0].walk)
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

    fn show(&mut self, scene: &Scene, request: &Request, reading: &mut Html) -> Result<(Report, Picture)> {
        let subjects = subjects(&mut self.subjects, scene)?;
        *reading = subjects[0].reading.clone() + bare_brackets(scene);
        let mut walks: Vec<&mut Walk> = subjects.into_iter().map(|subject| &mut subject.walk).collect();
        let height = scene.n.as_ref().map(|n| walks[0].height(n)).transpose()?;

        let (pose, purpose) = (&request.pose, &request.purpose);
        let mut easel = Easel { scene, pose, purpose, picture: Picture::new(request.viewport) };
        let mut report = match scene.view {
            View::Walk => walk::show(&mut easel, &mut walks, &mut self.walk),
            View::Rotation => rotation::show(&mut easel, walks[0]),
            View::Substitution => substitution::show(&mut easel, walks[0], &mut self.substitution),
            View::Automaton => automaton::show(&mut easel, walks[0], &mut self.automaton),
            View::Sequences => sequences::show(&mut easel, walks[0], &mut self.sequences),
            View::Discrepancy => discrepancy::show(&mut easel, &mut self.discrepancy),
            View::Offsets => offsets::show(&mut easel, &mut self.offsets),
        }?;
        report.values.extend(height.map(|height| ("height", height.to_string())));
        Ok((report, easel.picture))
    }
}

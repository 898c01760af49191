//! Answering the page's requests.

use super::memo::Memo;
use super::protocol::{Problem, Purpose, Reply, Request};
use super::reading::reading;
use super::{Easel, Html, Report, automaton, discrepancy, offsets, rotation, sequences, substitution, walk};
use crate::draw::{Picture, markup};
use crate::number::notation::rough_label;
use crate::number::scale::log10;
use crate::scene::{Scene, View, query};
use crate::{ErrorKind, Result, Walk};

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
        let (mut scene, mut errors) = Scene::read(&params);
        let mut reply = Reply::default();
        let (report, picture) = self.show(&mut scene, request, &mut reply.reading).unwrap_or_else(|error| {
            let mut blank = Picture::new(request.viewport);
            blank.explain("There is no picture for this input.");
            errors.push(error);
            (Report::default(), blank)
        });
        reply.rejected = !errors.is_empty();
        // That a method does not apply is an answer, unless a text was wanted. A limit is always an error.
        let is_screen = request.purpose.is_screen();
        errors.extend(report.refusal.filter(|refusal| refusal.kind() == ErrorKind::Limit || !is_screen));
        reply.problems = errors.iter().map(|error| Problem::new(error, &params)).collect();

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

    fn show(&mut self, scene: &mut Scene, request: &Request, reading: &mut Html) -> Result<(Report, Picture)> {
        let subjects = subjects(&mut self.subjects, scene)?;
        reading.clone_from(&subjects[0].reading);
        let mut walks: Vec<&mut Walk> = subjects.into_iter().map(|subject| &mut subject.walk).collect();
        request.commands.iter().try_for_each(|command| command.apply(scene, walks[0]))?;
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

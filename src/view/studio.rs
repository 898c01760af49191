//! Answering the page's requests.

use serde::{Deserialize, Serialize};

use super::command::Command;
use super::memo::Memo;
use super::reading::reading;
use super::{Easel, Html, Pose, Report, walk};
use crate::draw::{Picture, Rect, Viewport, markup};
use crate::number::notation::{label, ln};
use crate::scene::{Params, Scene, Spec, View, query};
use crate::{Error, Result, Walk};

/// Rows of a picture's table that the page shows.
const TABLE_ROWS: usize = 500;

#[derive(Debug, Deserialize)]
pub(crate) struct Request {
    /// A URL's query, which `params` add to.
    pub link: String,
    pub params: Params,
    pub commands: Vec<Command>,
    pub viewport: Viewport,
    pub pose: Pose,
    pub purpose: Purpose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Purpose {
    Screen,
    ScreenWithTable,
    Export,
    Csv,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Reply {
    /// The parameters that differ from their defaults, and the same as a URL's query.
    pub params: Params,
    pub query: String,
    /// Every parameter.
    pub values: Params,
    pub problems: Vec<Problem>,
    /// Whether the picture leaves out something that was asked for, so that an earlier one is the better one to show.
    pub rejected: bool,
    pub reading: Html,
    /// S_n for the selected index.
    pub height: Option<String>,
    /// The width of the window, in words and as a power of ten.
    pub width: Html,
    pub decades: f64,
    pub caption: Html,
    pub description: String,
    pub notes: Html,
    /// HTML, or CSV if that was the purpose.
    pub table: String,
    pub regions: Vec<(&'static str, Rect)>,
    pub facts: Vec<(&'static str, f64)>,
}

/// An error as the page shows it. The span counts UTF-16 units, as JavaScript does.
#[derive(Debug, Serialize)]
pub(crate) struct Problem {
    pub field: Option<String>,
    /// What the field held.
    pub text: Option<String>,
    pub message: String,
    pub span: Option<(usize, usize)>,
}

impl Problem {
    fn new(error: &Error, params: &Params) -> Self {
        let text = params.iter().rfind(|(name, _)| Some(name.as_str()) == error.field()).map(|(_, text)| text);
        let span = text.and_then(|text| error.utf16_span(text));
        Self { field: error.field().map(str::to_owned), text: text.cloned(), message: error.to_string(), span }
    }
}

/// A walk that is on show, and how it was read.
pub(super) struct Subject {
    pub walk: Walk,
    reading: Html,
}

#[derive(Default)]
pub(crate) struct Studio {
    subjects: [Memo<(String, Option<String>), Subject>; 4],
    walk: walk::Memory,
}

/// The walks of a scene, in the order of [`Scene::walks`].
fn subjects<'a>(
    memos: &'a mut [Memo<(String, Option<String>), Subject>],
    scene: &Scene,
) -> Result<Vec<&'a mut Subject>> {
    let mut specs = scene.walks().peekable();
    let subject = |(slot, memo): (usize, &'a mut Memo<_, _>)| {
        let spec: Spec<'_> = specs.next_if(|spec| spec.slot == slot)?;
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
        let picture = self.show(&mut scene, request, &mut reply).unwrap_or_else(|error| {
            let mut blank = Picture::new(request.viewport);
            blank.explain("There is no picture for this input.");
            errors.push(error);
            blank
        });
        reply.rejected = !errors.is_empty();
        reply.problems.extend(errors.iter().map(|error| Problem::new(error, &params)));

        let width = scene.window().width();
        reply.width = Html::rich(&format!("{} steps wide", rough(&width)));
        reply.decades = ln(&width) / std::f64::consts::LN_10;
        (reply.params, reply.values) = (scene.params(), scene.values());
        reply.query = query::write(&reply.params);
        (reply, picture)
    }

    fn show(&mut self, scene: &mut Scene, request: &Request, reply: &mut Reply) -> Result<Picture> {
        let mut subjects = subjects(&mut self.subjects, scene)?;
        for command in &request.commands {
            command.apply(scene, &mut subjects[0].walk)?;
        }
        reply.reading = subjects[0].reading.clone();
        reply.height =
            scene.n.as_ref().map(|n| subjects[0].walk.height(n)).transpose()?.map(|height| height.to_string());

        let is_export = matches!(request.purpose, Purpose::Export | Purpose::Csv);
        let mut easel = Easel { scene, pose: &request.pose, picture: Picture::new(request.viewport), is_export };
        let report = match scene.view {
            View::Walk => walk::show(&mut easel, &mut subjects, &mut self.walk)?,
        };
        let Report { caption, description, notes, regions, facts, table } = report;
        if let Some(table) = table.filter(|_| matches!(request.purpose, Purpose::ScreenWithTable | Purpose::Csv)) {
            reply.table = if is_export {
                table().csv()
            } else {
                table().html("The plotted data", TABLE_ROWS).as_str().to_owned()
            };
        }
        (reply.caption, reply.description) = (Html::rich(&caption), markup::plain(&description));
        (reply.notes, reply.regions, reply.facts) = (notes, regions, facts);
        Ok(easel.picture)
    }
}

/// A size to two digits: `3.2×10^{40}`.
pub(super) fn rough(n: &crate::UBig) -> String {
    let digits = n.to_string();
    match (digits.len(), &digits[..1], digits.get(1..2)) {
        (..=6, ..) | (_, _, None) => label(n),
        (length, "1", Some("0")) => format!("10^{{{}}}", length - 1),
        (length, first, Some(second)) => format!("{first}.{second}×10^{{{}}}", length - 1),
    }
}

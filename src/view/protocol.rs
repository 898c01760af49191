//! What passes between the page and the [`Studio`](super::Studio). `www/types.js` mirrors it.

use serde::{Deserialize, Serialize};

use super::Html;
use super::command::Command;
use crate::Error;
use crate::draw::{Point, Rect, Viewport};
use crate::scene::{Changes, Params};

#[derive(Debug, Deserialize)]
pub(crate) struct Request {
    /// A URL's query, which `params` add to.
    pub link: String,
    pub params: Params,
    /// Made in turn. Only the last scene is drawn.
    pub edits: Vec<Edit>,
    pub viewport: Viewport,
    pub pose: Pose,
    pub purpose: Purpose,
}

/// One action of the visitor or the host page. Its commands follow its changes, unless one of those is faulty.
#[derive(Debug, Deserialize)]
pub(crate) struct Edit {
    pub changes: Changes,
    pub commands: Vec<Command>,
}

/// What a view shows that is no part of the scene, and so not in the URL.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Pose {
    /// How far an animation is on its way to the next scene, from 0 to 1.
    pub phase: f64,
    /// The digit of a run, or the floor of a tower, that is lit.
    pub step: Option<usize>,
    pub page: Option<usize>,
    pub pointer: Option<Point>,
    /// The logarithm of a graph's magnification, and its shift.
    pub zoom: f64,
    pub pan: Point,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Purpose {
    Screen,
    ScreenWithTable,
    Export,
    Csv,
    /// The automaton in the named format.
    Automaton(String),
    /// `count` terms of the sequence, as the lines of a file that has `done` terms and is numbered from `offset`.
    Terms {
        format: String,
        offset: String,
        done: usize,
        count: usize,
    },
}

impl Purpose {
    pub fn is_screen(&self) -> bool {
        matches!(self, Self::Screen | Self::ScreenWithTable)
    }

    pub fn wants_table(&self) -> bool {
        matches!(self, Self::ScreenWithTable | Self::Csv)
    }
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Reply {
    /// The parameters that differ from their defaults, and the same as a URL's query.
    pub params: Params,
    pub query: String,
    /// Every parameter, and then whatever else the controls show.
    pub values: Params,
    pub problems: Vec<Problem>,
    /// Whether this scene has no picture, so that an earlier scene is the better one to show.
    pub rejected: bool,
    pub reading: Html,
    pub caption: Html,
    pub description: String,
    pub notes: Html,
    /// The table as HTML, or the text that the purpose asked for.
    pub text: String,
    pub regions: Vec<(&'static str, Rect)>,
}

/// An error as the page shows it. The span counts UTF-16 units, as JavaScript does.
#[derive(Debug, PartialEq, Serialize)]
pub(crate) struct Problem {
    pub field: Option<String>,
    /// What the field held.
    pub text: Option<String>,
    pub message: String,
    pub span: Option<(usize, usize)>,
}

impl Problem {
    pub fn new(error: &Error, params: &Params) -> Self {
        let text = params.iter().rfind(|(name, _)| Some(name.as_str()) == error.field()).map(|(_, text)| text);
        let span = text.and_then(|text| error.utf16_span(text));
        Self { field: error.field().map(str::to_owned), text: text.cloned(), message: error.to_string(), span }
    }
}

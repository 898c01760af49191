//! The views: each turns a scene into a picture, a caption, notes and a table.
//!
//! The page sends a [`Request`] and shows the [`Reply`]. A [`Studio`] answers it, and keeps what is
//! costly to compute between requests.

mod command;
mod formula;
mod html;
mod memo;
mod reading;
mod studio;
mod table;
mod walk;

use serde::Deserialize;

use html::Html;
pub(crate) use studio::{Reply, Request, Studio};
use table::Table;

use crate::draw::{Picture, Rect};
use crate::scene::Scene;

/// What a view shows that is no part of the scene, and so not in the URL.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Pose {}

/// What a view is given to draw with.
struct Easel<'a> {
    scene: &'a Scene,
    pose: &'a Pose,
    picture: Picture,
    /// An export has a title, and nothing that only serves to steer.
    is_export: bool,
}

impl Easel<'_> {
    fn title(&mut self, text: &str) {
        if self.is_export {
            self.picture.title(text);
        }
    }
}

/// What a view has to say beside its picture.
#[derive(Default)]
struct Report {
    /// One sentence on what to notice, in markup.
    caption: String,
    /// The picture in words, for those who cannot see it.
    description: String,
    notes: Html,
    /// The parts of the picture that react to the pointer.
    regions: Vec<(&'static str, Rect)>,
    /// Numbers that the view's controls need.
    facts: Vec<(&'static str, f64)>,
    /// Built only when it is asked for.
    table: Option<Box<dyn FnOnce() -> Table>>,
}

//! The views: each turns a scene into a picture, a caption, notes and a table.
//!
//! The page sends a [`Request`](protocol::Request) and shows the [`Reply`](protocol::Reply). A
//! [`Studio`] answers it, and keeps what is costly to compute between requests.

mod automaton;
mod command;
mod discrepancy;
mod formula;
mod html;
mod memo;
mod offsets;
mod overview;
pub(crate) mod protocol;
mod reading;
mod rotation;
mod sequences;
mod studio;
mod substitution;
mod table;
mod walk;

use html::Html;
use protocol::{Pose, Purpose};
pub(crate) use studio::Studio;
use table::Table;

use crate::draw::{Picture, Rect};
use crate::scene::Scene;
use crate::{Error, ErrorKind, Result};

/// What a view is given to draw with.
struct Easel<'a> {
    scene: &'a Scene,
    pose: &'a Pose,
    purpose: &'a Purpose,
    picture: Picture,
}

impl Easel<'_> {
    /// An export has a title, and nothing that only serves to steer.
    fn is_export(&self) -> bool {
        !self.purpose.is_screen()
    }

    fn table(&self, build: impl FnOnce() -> Table) -> Option<Table> {
        self.purpose.wants_table().then(build)
    }

    /// `subject` is followed by the name of the scene's walk.
    fn title(&mut self, subject: &str) {
        if self.is_export() {
            self.picture.title(&format!("{subject} for {}", formula::name(self.scene.main())));
        }
    }

    /// Where the method does not apply or a limit is met, the reason takes the place of the picture,
    /// with a button for an `example` that works. Any other error is a fault in the input.
    fn explain(&mut self, error: Error, (label, example): (&str, &[(&str, &str)])) -> Result<Report> {
        if !matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::Limit) {
            return Err(error);
        }
        self.picture = Picture::new(self.picture.viewport);
        self.picture.explain(&error.to_string());
        Ok(Report {
            description: error.to_string(),
            notes: (Html::text("An example that works: ") + Html::action(label, example)).within("p"),
            refusal: Some(error),
            ..Report::default()
        })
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
    /// What the view's controls need to know, beside or in place of the scene's own values.
    values: Vec<(&'static str, String)>,
    /// The plotted data, if the purpose [wants](Purpose::wants_table) it.
    table: Option<Table>,
    /// The answer to a purpose that only this view knows.
    text: Option<String>,
    /// Why there is no picture.
    refusal: Option<Error>,
}

#[cfg(test)]
mod tests;

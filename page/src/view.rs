//! What a view is, what it is given, and what it gives back.

use detwalk::unstable::Listed;
use detwalk::{Error, ErrorKind, Result, Walk};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::incremental::Pace;
use super::scene::Scene;
use crate::picture::Picture;
use crate::scene::{Parameters, WalkInput, Window, WindowRole};
use crate::text::{Html, Table, walk_name};

/// One tab of a figure. The value itself is the view's memory: what is costly to compute again.
pub(crate) trait View: Default {
    /// Its own parameters, from [`parameters!`](super::scene::parameters), or `()`.
    type Settings: Parameters;
    /// What its controls can ask for that takes arithmetic, or [`NoCommand`].
    type Command: for<'de> Deserialize<'de> + TS;
    /// What its script tells it that is not in the URL, such as the phase of an animation, or `()`.
    type Transient: Default + for<'de> Deserialize<'de> + TS;
    /// What it tells its script, such as where the plot is, or `()`.
    type Readout: Default + Serialize + TS;

    const WINDOW_ROLE: WindowRole;
    /// Whether it shows the arc of the parameter `arc`. The others show the walk, whose arc is half the circle.
    const TAKES_ARC: bool = false;

    /// For the tests: a query for each of its panels and modes, with the first lines of its CSV.
    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)];

    /// Draws on the context's picture.
    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &Self::Settings,
        transient: &Self::Transient,
    ) -> Result<Report<Self::Readout>>;

    /// A view with [`NoCommand`] leaves this out.
    fn apply(_: &Self::Command, _: &mut Scene, _: &mut Self::Settings, _: &mut Walk) -> Result<()> {
        Ok(())
    }

    /// Brings the selected index into view, where moving the window does not.
    fn reveal(_: &Scene, _: &mut Self::Settings) {}

    /// Turns to the list that a question asks for, if the view has it.
    fn turn_to(_: Listed, _: &mut Self::Settings) {}

    /// Replaces the settings that need the walk's arc, half the circle, by ones that work for any arc.
    fn suit_any_arc(_: &mut Self::Settings) {}

    /// What to offer where the view has no picture, the best first. Only those that have one are offered.
    fn alternatives(_: &Self::Settings) -> Vec<Alternative<Self::Settings>> {
        Vec::new()
    }
}

/// A kind of figure that may have a picture where the wanted one has none.
pub(crate) enum Alternative<Settings> {
    /// The first of these settings that works, each with its label.
    Settings(Vec<(&'static str, Settings)>),
    /// γ = 0.
    NoOffset,
    /// A quadratic ξ close by.
    NearbyRoot,
    /// A rational ξ close by.
    Convergent,
    /// Fewer steps in all.
    LowerTotal,
    /// The blocks of the walk, which any ξ has.
    Blocks,
}

impl<S> Alternative<S> {
    pub fn map_settings<T>(self, convert: impl Fn(S) -> T) -> Alternative<T> {
        match self {
            Self::Settings(all) => {
                Alternative::Settings(all.into_iter().map(|(label, settings)| (label, convert(settings))).collect())
            }
            Self::NoOffset => Alternative::NoOffset,
            Self::NearbyRoot => Alternative::NearbyRoot,
            Self::Convergent => Alternative::Convergent,
            Self::LowerTotal => Alternative::LowerTotal,
            Self::Blocks => Alternative::Blocks,
        }
    }
}

#[derive(Deserialize, TS)]
pub(crate) enum NoCommand {}

/// What the answer to a request is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Purpose {
    Screen,
    ScreenWithTable,
    /// The parameters alone, for the controls of a figure whose picture was given up.
    Blank,
    /// A picture to save.
    Export,
    /// One of an animation to save. It is not cropped, so that all have one size.
    Frame,
    Csv,
    /// What the view states or tabulates, as LaTeX.
    Latex,
    /// The list on show, as the draft of an entry.
    OeisDraft,
    /// A text that only one view knows, and that its transient state asks for.
    Text,
}

impl Purpose {
    pub fn is_screen(self) -> bool {
        matches!(self, Self::Screen | Self::ScreenWithTable | Self::Blank)
    }

    pub fn wants_table(self) -> bool {
        matches!(self, Self::ScreenWithTable | Self::Csv)
    }
}

/// What a view is given.
pub(crate) struct Context<'a> {
    pub scene: &'a Scene,
    /// The main walk.
    pub walk: &'a mut Walk,
    /// The others, in the order of [`Scene::walks`].
    pub compared: Vec<&'a mut Walk>,
    pub purpose: Purpose,
    /// Whether the picture names its subject, as one to save does.
    pub is_titled: bool,
    /// Whether a picture may show a law or a constant. The responder withholds the words that do.
    pub shows_facts: bool,
    pub pace: Pace,
    pub picture: Picture,
    /// What the picture is of: `ξ = √2, γ = 1/3`.
    pub name: String,
}

impl Context<'_> {
    /// An export has nothing that only serves to steer.
    pub fn is_export(&self) -> bool {
        !self.purpose.is_screen()
    }

    /// The table of the plotted data, if this request wants it.
    pub fn table(&self, build: impl FnOnce() -> Table) -> Option<Table> {
        self.purpose.wants_table().then(build)
    }

    /// Gives an export its title: `subject`, and then the name of the walk.
    pub fn title(&mut self, subject: &str) {
        if self.is_titled {
            self.picture.title(&format!("{subject} for {}", self.name));
        }
    }

    /// For a picture that is not of one offset.
    pub fn leave_offset_unnamed(&mut self) {
        self.name = walk_name(WalkInput { gamma: None, ..self.scene.main() });
    }

    /// Where the method does not apply or a limit is met, the reason takes the place of the picture. Any other error
    /// is a fault in the input.
    pub fn explain<R: Default>(&mut self, error: Error) -> Result<Report<R>> {
        self.picture = Picture::new(self.picture.viewport);
        self.explain_below(error)
    }

    /// The same, below what has been drawn so far.
    pub fn explain_below<R: Default>(&mut self, error: Error) -> Result<Report<R>> {
        /// Of the height, for the buttons that lead on.
        const SUGGESTIONS_SHARE: f64 = 0.3;
        if !matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::Limit) {
            return Err(error);
        }
        self.picture.body.take_bottom(self.picture.body.height() * SUGGESTIONS_SHARE);
        self.picture.explain(&error.to_string());
        Ok(Report { description: error.to_string(), refusal: Some(error), ..Report::default() })
    }
}

/// What a view has to say beside its picture.
#[derive(Default)]
pub(crate) struct Report<R> {
    /// One sentence on what to notice, in markup.
    pub caption: String,
    /// The picture in words, for those who cannot see it.
    pub description: String,
    /// The result, as a proposition.
    pub statement: Html,
    /// A table that the screen shows in the place of the picture.
    pub sheet: Html,
    pub notes: Html,
    /// The plotted data, if the purpose [wants](Purpose::wants_table) it.
    pub table: Option<Table>,
    /// The answer for a purpose that asks for a text.
    pub text: String,
    /// Why there is no picture.
    pub refusal: Option<Error>,
    /// The share of its slow work that is done, if some is left for an [idle](Pace::Idle) request.
    pub progress: Option<f64>,
    /// The window on show, while an animation makes it another than the scene's.
    pub window: Option<Window>,
    pub readout: R,
}

impl<R> Report<R> {
    pub fn map_readout<S>(self, convert: impl FnOnce(R) -> S) -> Report<S> {
        let Self { caption, description, statement, sheet, notes, table, text, refusal, progress, window, readout } =
            self;
        Report {
            caption,
            description,
            statement,
            sheet,
            notes,
            table,
            text,
            refusal,
            progress,
            window,
            readout: convert(readout),
        }
    }
}

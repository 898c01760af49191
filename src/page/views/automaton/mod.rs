//! The automaton view: the machine that decides a set of indices from their digits.

mod graph;
mod layout;
mod loops;
mod path;
mod table;
mod tape;
mod words;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::limits::{INDEX_EXPONENT, check_index};
use crate::page::memo::Memo;
use crate::page::picture::{Ink, Point, Rect};
use crate::page::scene::{Param, Scene, WindowRole, parameters};
use crate::page::text::numbers::{count_label, digit_string};
use crate::page::text::{Html, walk_name};
use crate::page::view::{Context, Report, Suggestion, View};
use crate::{Automaton, Base, Construction, Format, Numeration, Real, Result, Set, Walk};
use layout::Layout;
use path::{DigitPath, Progress};

parameters! {
    AutomatonSettings {
        set: Set = "records",
        numeration: Base = "half",
    }
}

#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum AutomatonCommand {
    /// Selects the number that these digits spell.
    Digits(String),
}

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct AutomatonTransient {
    /// How many digits have been read; all of them if `None`.
    read: Option<usize>,
    /// The page of a table; the one with the current state if `None`.
    page: Option<usize>,
    /// The logarithm of the graph's magnification.
    zoom: f64,
    pan: Point,
    /// The automaton is wanted as text in this format.
    format: Option<String>,
}

#[derive(Default, Serialize, TS)]
pub(crate) struct AutomatonReadout {
    /// Where the automaton is, if there is one.
    area: Option<Rect>,
    /// Of the selected index.
    digits: String,
    /// How many of those are read before the verdict.
    length: usize,
    /// For a table, its page and how many there are.
    paging: Option<(usize, usize)>,
}

/// A larger automaton is shown as a table.
const DRAWN_STATES: usize = 60;
const DRAWN_EDGES: usize = 200;
/// A narrower picture gets a tighter layout.
const NARROW: f64 = 560.0;

struct ShownAutomaton {
    construction: Construction,
    is_drawn: bool,
    layout: Memo<bool, Layout>,
    path: Memo<UBig, DigitPath>,
    notes: Html,
}

#[derive(Default)]
pub(crate) struct AutomatonView(Memo<((Real, Real), Set, Base), ShownAutomaton>);

impl View for AutomatonView {
    type Settings = AutomatonSettings;
    type Command = AutomatonCommand;
    type Transient = AutomatonTransient;
    type Readout = AutomatonReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Carried;

    #[cfg(test)]
    const EXAMPLES: &[(&str, &str)] = &[
        ("", "state,accepts,on 0,on 1,on 2\n0,yes,0,1,\n"),
        ("set=zeros", "state,accepts,on 0,on 1,on 2\n"),
        ("set=backward", "state,accepts,on 0,on 1,on 2\n0,no,0,1,2\n"),
    ];

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &AutomatonSettings,
        transient: &AutomatonTransient,
    ) -> Result<Report<AutomatonReadout>> {
        const EXAMPLE: Suggestion<'_> =
            ("the records of √3", &[("xi", "sqrt3"), ("gamma", ""), ("set", ""), ("numeration", "")]);
        let scene = context.scene;
        match self
            .0
            .get((scene.main().key(), settings.set, settings.numeration), || ShownAutomaton::new(scene, settings))
        {
            Ok(shown) => shown.show(context, settings, transient),
            Err(error) => context.explain(error, EXAMPLE),
        }
    }

    fn apply(
        command: &AutomatonCommand,
        scene: &mut Scene,
        settings: &mut AutomatonSettings,
        _: &mut Walk,
    ) -> Result<()> {
        let AutomatonCommand::Digits(text) = command;
        select_digits(scene, settings.numeration, text).map_err(|error| error.in_field("digits"))
    }
}

impl ShownAutomaton {
    fn new(scene: &Scene, settings: &AutomatonSettings) -> Result<Self> {
        let construction =
            Automaton::construct(&scene.xi.value, &scene.main().offset(), settings.set, settings.numeration)?;
        let (is_drawn, notes) = match &construction {
            Construction::Automaton(automaton) => {
                let is_small = automaton.states().len() <= DRAWN_STATES && automaton.edges().len() <= DRAWN_EDGES;
                (is_small, words::about(automaton, scene, settings)?)
            }
            Construction::Impossible(_) => (false, Html::default()),
        };
        Ok(Self { construction, is_drawn, layout: Memo::default(), path: Memo::default(), notes })
    }

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &AutomatonSettings,
        transient: &AutomatonTransient,
    ) -> Result<Report<AutomatonReadout>> {
        let automaton = match &self.construction {
            Construction::Automaton(automaton) => automaton,
            Construction::Impossible(proof) => return loops::show(context, settings.numeration, proof),
        };
        let (members, numeration) = (words::set_name(settings.set), automaton.numeration().name());
        context.title(&format!("The automaton of the {members}, in {numeration} numeration,"));
        let path = match &context.scene.n {
            Some(n) => Some(&*self.path.get(n.clone(), || DigitPath::of(automaton, n))?),
            None => None,
        };
        let progress = path.map(|path| Progress::new(path, transient.read));

        let ink = ink_of(settings.set);
        // On screen the caption says this, and the graph may be dragged over the place.
        if context.is_export() {
            graph::legend(&mut context.picture, ink, path.is_some() && self.is_drawn);
        }
        let picture = &mut context.picture;
        let area = if path.is_some() { tape::room_above(picture) } else { picture.body };
        let mut readout = AutomatonReadout { area: Some(area), ..Default::default() };
        if self.is_drawn {
            let is_narrow = picture.body.width() < NARROW;
            let layout = self.layout.get(is_narrow, || Ok(Layout::of(automaton, is_narrow)))?;
            graph::draw(picture, area, automaton, layout, ink, progress, (transient.zoom.exp(), transient.pan));
        } else {
            readout.paging = Some(table::draw(picture, area, automaton, ink, progress, transient.page));
        }
        if let Some(progress) = progress {
            tape::draw(picture, progress, ink);
            readout.digits = digit_string(&progress.path.digits);
            readout.length = progress.path.length();
        }

        let (walk, states) = (walk_name(context.scene.main()), count_label(automaton.states().len()));
        let format = transient.format.as_deref().map(Format::read).transpose()?;
        Ok(Report {
            description: format!("The minimal automaton of the {members} for {walk}, with {states} states."),
            caption: path.map_or_else(|| words::how_to_read(numeration, members), |path| words::verdict(path, members)),
            notes: path.map(words::place_values).unwrap_or_default() + self.notes.clone(),
            table: context.table(|| words::transitions(automaton)),
            text: format.map(|format| automaton.to_text(format)).unwrap_or_default(),
            refusal: None,
            readout,
        })
    }
}

/// The ink that a set has in every view.
fn ink_of(set: Set) -> Ink {
    match set {
        Set::Forward => Ink::Forward,
        Set::Backward => Ink::Backward,
        Set::Records | Set::Highs | Set::Lows => Ink::Record,
        Set::Zeros => Ink::Zero,
    }
}

fn select_digits(scene: &mut Scene, base: Base, text: &str) -> Result<()> {
    if text.trim().is_empty() {
        scene.n = None;
        return Ok(());
    }
    let n = Numeration::new(base.of(&scene.xi.value))?.value(&path::parse_digits(text)?)?;
    check_index(&n, INDEX_EXPONENT)?;
    scene.select(n, AutomatonView::WINDOW_ROLE);
    Ok(())
}

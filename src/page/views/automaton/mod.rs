//! The automaton view: the machine that decides a set of indices from their digits.

mod graph;
mod loops;
mod path;
mod table;
mod tape;
mod words;

use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::automaton::layout::Layout;
use crate::limits::{INDEX_EXPONENT, check_index};
use crate::page::memo::Memo;
use crate::page::picture::{Ink, Point, Rect};
use crate::page::scene::{Param, Scene, Typed, WindowRole, link_text, parameters};
use crate::page::text::numbers::{count_label, digit_string};
use crate::page::text::{Html, walk_name};
use crate::page::view::{Context, Purpose, Report, Suggestion, View};
use crate::{Automaton, Base, Construction, Error, ErrorKind, Format, Numeration, Real, Result, Set, Walk};
use graph::{Graph, Placement};
use path::{DigitPath, Progress};

parameters! {
    AutomatonSettings {
        set: Set = "records",
        numeration: Base = "half",
        /// In place of `numeration`.
        base: Option<Typed> = "",
    }
}

impl AutomatonSettings {
    fn base(&self, scene: &Scene) -> Real {
        self.base.as_ref().map_or_else(|| self.numeration.of(&scene.xi.value), |base| base.value.clone())
    }

    fn construct(&self, scene: &Scene, set: Set) -> Result<Construction> {
        let (xi, gamma) = scene.main().key();
        match &self.base {
            // A base that suited the last ξ must not keep the visitor from typing the next.
            Some(base) => Automaton::construct_in(&xi, &gamma, set, &base.value).map_err(|error| match error.kind() {
                ErrorKind::Domain => Error::unsupported(error.to_string()),
                _ => error,
            }),
            None => Automaton::construct(&xi, &gamma, set, self.numeration),
        }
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
    pointer: Option<Point>,
    /// The state that the keyboard has lit.
    focus: Option<usize>,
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
    states: usize,
    /// An index whose run is worth watching, for when none is selected.
    example: String,
    /// For a table, its page and how many there are.
    paging: Option<(usize, usize)>,
}

struct ShownAutomaton {
    construction: Construction,
    is_drawn: bool,
    /// By its size.
    layout: Memo<Point, Layout>,
    path: Memo<UBig, DigitPath>,
    notes: Html,
    example: String,
}

#[derive(Default)]
pub(crate) struct AutomatonView(Memo<((Real, Real), Set, Real), ShownAutomaton>);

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
            ("the records of √3", &[("xi", "sqrt3"), ("gamma", ""), ("set", ""), ("numeration", ""), ("base", "")]);
        let scene = context.scene;
        match self
            .0
            .get((scene.main().key(), settings.set, settings.base(scene)), || ShownAutomaton::new(scene, settings))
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
        select_digits(scene, settings.base(scene), text).map_err(|error| error.in_field("digits"))
    }
}

impl ShownAutomaton {
    fn new(scene: &Scene, settings: &AutomatonSettings) -> Result<Self> {
        let construction = settings.construct(scene, settings.set)?;
        let (is_drawn, notes, example) = match &construction {
            Construction::Automaton(automaton) => {
                (Layout::is_possible(automaton), words::about(automaton, scene, settings)?, example(automaton))
            }
            Construction::Impossible(_) => (false, Html::default(), String::new()),
        };
        Ok(Self { construction, is_drawn, layout: Memo::default(), path: Memo::default(), notes, example })
    }

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &AutomatonSettings,
        transient: &AutomatonTransient,
    ) -> Result<Report<AutomatonReadout>> {
        let automaton = match &self.construction {
            Construction::Automaton(automaton) => automaton,
            Construction::Impossible(proof) => return loops::show(context, proof),
        };
        let (members, numeration) = (words::set_name(settings.set), automaton.numeration().name());
        let path = match &context.scene.n {
            Some(n) => Some(&*self.path.get(n.clone(), || DigitPath::of(automaton, n))?),
            None => None,
        };
        let progress = path.map(|path| Progress::new(path, transient.read));

        let ink = ink_of(settings.set);
        // On screen the caption says this, and the graph may be dragged over the place.
        let is_export = matches!(context.purpose, Purpose::Export | Purpose::Csv);
        if is_export {
            context.title(&format!("The automaton of the {members}, in {numeration} numeration,"));
            graph::legend(&mut context.picture, ink, path.is_some() && self.is_drawn);
        }
        let picture = &mut context.picture;
        let mut area = picture.body;
        area.bottom -= if path.is_some() { tape::height(picture) } else { 0.0 };
        let mut readout =
            AutomatonReadout { states: automaton.states().len(), example: self.example.clone(), ..Default::default() };
        let mut text = String::new();
        let format = transient.format.as_deref().map(Format::read).transpose()?;
        if self.is_drawn {
            let size = graph::layout_size(automaton, area);
            let layout = &*self.layout.get(size, || Ok(Layout::new(automaton, size)))?;
            if is_export {
                // Nothing empty stays between the title, the graph and the tape.
                area.bottom = area.top + Placement::new(layout, area, 1.0, (0.0, 0.0)).height;
            }
            let placement = Placement::new(layout, area, transient.zoom.exp(), transient.pan);
            let lit = transient.pointer.and_then(|pointer| placement.state_at(layout, pointer)).or(transient.focus);
            Graph { automaton, layout, placement, ink, progress, lit }.draw(picture);
            if format == Some(Format::Tikz) {
                automaton.write_laid_out(layout, &mut text).expect("writing to a string cannot fail");
            }
        } else {
            readout.paging = Some(table::draw(picture, area, automaton, ink, progress, transient.page));
        }
        if let Some(format) = format.filter(|_| text.is_empty()) {
            text = automaton.to_text(format);
        }
        readout.area = Some(area);
        if let Some(progress) = progress {
            tape::draw(
                picture,
                Rect { top: area.bottom, bottom: area.bottom + tape::height(picture), ..area },
                progress,
                ink,
            );
            readout.digits = digit_string(&progress.path.digits);
            readout.length = progress.path.length();
        }

        let (walk, states) = (walk_name(context.scene.main()), count_label(automaton.states().len()));
        Ok(Report {
            description: format!("The minimal automaton of the {members} for {walk}, with {states} states."),
            caption: progress
                .map_or_else(|| words::how_to_read(numeration, members), |progress| words::verdict(progress, members)),
            notes: path.map(words::place_values).unwrap_or_default() + self.notes.clone(),
            table: context.table(|| words::transitions(automaton)),
            text,
            readout,
            ..Report::default()
        })
    }
}

/// A member with a few digits, or else some index that has them.
fn example(automaton: &Automaton) -> String {
    const EARLIER_MEMBERS: usize = 5;
    const FALLBACK: u8 = 69;
    let member =
        automaton.first_accepted(EARLIER_MEMBERS + 1).ok().and_then(|members| members.into_iter().nth(EARLIER_MEMBERS));
    link_text(&member.unwrap_or(FALLBACK.into()))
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

fn select_digits(scene: &mut Scene, base: Real, text: &str) -> Result<()> {
    if text.trim().is_empty() {
        scene.n = None;
        return Ok(());
    }
    let n = Numeration::new(base)?.value(&path::parse_digits(text)?)?;
    check_index(&n, INDEX_EXPONENT)?;
    scene.select(n, AutomatonView::WINDOW_ROLE);
    Ok(())
}

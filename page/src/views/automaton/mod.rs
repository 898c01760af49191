//! The automaton view: the machine that decides a set of indices from their digits.

mod graph;
mod loops;
mod path;
mod proof;
mod states;
mod table;
mod tape;
mod words;

use detwalk::limits::{INDEX_EXPONENT, check_index};
use detwalk::unstable::Listed;
use detwalk::unstable::layout::Layout;
use detwalk::unstable::{Proposition, draft_entry};
use detwalk::{
    Automaton, Base, Construction, Error, ErrorKind, Format, Numeration, Question, Real, Reason, Result, Set, UBig,
    Walk,
};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::memo::Memo;
use crate::picture::{Ink, Point, Rect};
use crate::plot::{ArcBar, ArcHandles, Flags, PlotArea, draw_strip};
use crate::scene::{Param, Scene, Typed, WindowRole, automaton_of, link_text, parameters};
use crate::text::numbers::{counted, digit_string};
use crate::text::{Html, statement};
use crate::view::{Alternative, Context, Purpose, Report, View};
use graph::{Graph, Placement};
use path::{DigitPath, Progress};
use states::Endings;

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
        let base = self.base.as_ref().map(|base| &base.value);
        // A base that suited the last ξ must not keep the visitor from typing the next.
        automaton_of(&scene.question(), set, base, self.numeration).map_err(|error| match error.kind() {
            ErrorKind::Domain => Error::new(Reason::NotApplicable, error.to_string()),
            _ => error,
        })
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
    /// The state that the keyboard has lit.
    focus: Option<usize>,
    /// The automaton is wanted as text in this format.
    format: Option<String>,
    /// Its proof is wanted.
    proof: bool,
}

#[derive(Default, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct AutomatonReadout {
    /// Where the automaton is, if there is one.
    area: Option<Rect>,
    /// The walk under it.
    strip: Option<PlotArea>,
    /// Of the selected index.
    digits: String,
    /// How many of those are read before the verdict.
    length: usize,
    states: usize,
    /// An index whose run is worth watching, for when none is selected.
    example: String,
    /// For a table, its page and how many there are.
    paging: Option<(usize, usize)>,
    arc: Option<ArcHandles>,
    /// What to know before asking for the proof, if the automaton has one.
    proof_note: Option<String>,
    /// Why there is none.
    no_proof: Option<String>,
    /// The proof that was asked for: each path with its text. A folder ends in a slash.
    proof: Vec<(String, String)>,
}

struct ShownAutomaton {
    construction: Construction,
    is_drawn: bool,
    /// By its size.
    layout: Memo<Point, Layout>,
    path: Memo<UBig, DigitPath>,
    endings: Endings,
    notes: Html,
    example: String,
    proof_note: Result<String>,
    proposition: Result<Proposition>,
    statement: Html,
}

#[derive(Default)]
pub(crate) struct AutomatonView {
    shown: Memo<(Question, Set, Real), ShownAutomaton>,
    bar: ArcBar,
}

impl View for AutomatonView {
    type Settings = AutomatonSettings;
    type Command = AutomatonCommand;
    type Transient = AutomatonTransient;
    type Readout = AutomatonReadout;

    const WINDOW_ROLE: WindowRole = WindowRole::Carried;
    const TAKES_ARC: bool = true;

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
        let scene = context.scene;
        let arc = context.scene.question();
        let key = (arc.clone(), settings.set, settings.base(scene));
        let has_bar = scene.arc.is_some() && !context.is_export();
        let handles = has_bar.then(|| self.bar.draw(&mut context.picture, &arc)).transpose()?;
        let mut report = match self.shown.get(key, || ShownAutomaton::new(scene, settings)) {
            Ok(shown) => shown.show(context, settings, transient)?,
            Err(error) => context.explain_below(error)?,
        };
        report.readout.arc = handles;
        Ok(report)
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

    fn turn_to(list: Listed, settings: &mut AutomatonSettings) {
        settings.set = match list {
            Listed::Forward => Set::Forward,
            Listed::Backward => Set::Backward,
            Listed::Records => Set::Records,
            Listed::Highs => Set::Highs,
            Listed::Lows => Set::Lows,
            Listed::Zeros => Set::Zeros,
            _ => return,
        };
    }

    fn suit_any_arc(settings: &mut AutomatonSettings) {
        if settings.set != Set::Backward {
            settings.set = Set::Forward;
        }
    }

    fn alternatives(settings: &AutomatonSettings) -> Vec<Alternative<AutomatonSettings>> {
        let usual_numeration = AutomatonSettings { numeration: Base::Half, base: None, ..settings.clone() };
        let forward_steps = AutomatonSettings { set: Set::Forward, ..settings.clone() };
        vec![
            Alternative::Settings(vec![
                ("Count in the numeration of ξ/2", usual_numeration),
                ("Show the steps up", forward_steps),
            ]),
            Alternative::NoOffset,
            Alternative::Blocks,
            Alternative::NearbyRoot,
        ]
    }
}

impl ShownAutomaton {
    fn new(scene: &Scene, settings: &AutomatonSettings) -> Result<Self> {
        let construction = settings.construct(scene, settings.set)?;
        let mut endings = Endings::default();
        let (is_drawn, notes, example) = match &construction {
            Construction::Automaton(automaton) => {
                let is_drawn = Layout::is_possible(automaton);
                let mut notes = words::about(automaton, scene, settings)?;
                if is_drawn {
                    endings = Endings::of(automaton)?;
                    let meanings = endings.notes(automaton, words::set_name(settings.set));
                    notes =
                        notes + (Html::text("What each state means").within("summary") + meanings).within("details");
                }
                (is_drawn, notes, example(automaton))
            }
            Construction::Impossible(_) => (false, Html::default(), String::new()),
        };
        let proposition = Proposition::new(&scene.question(), settings.set, &construction);
        Ok(Self {
            proof_note: proof::note(scene, settings),
            statement: proposition.as_ref().map_or_else(|limit| Html::text(&limit.to_string()).within("p"), statement),
            proposition,
            construction,
            is_drawn,
            layout: Memo::default(),
            path: Memo::default(),
            endings,
            notes,
            example,
        })
    }

    fn show(
        &mut self,
        context: &mut Context<'_>,
        settings: &AutomatonSettings,
        transient: &AutomatonTransient,
    ) -> Result<Report<AutomatonReadout>> {
        let text = match context.purpose {
            Purpose::Latex => self.proposition.as_ref().map_err(Clone::clone)?.latex(),
            Purpose::OeisDraft => draft_entry(&context.scene.question(), settings.set.into())?,
            _ => String::new(),
        };
        let statement = self.statement.clone();
        let automaton = match &self.construction {
            Construction::Automaton(automaton) => automaton,
            Construction::Impossible(proof) => return Ok(Report { statement, text, ..loops::show(context, proof)? }),
        };
        let members = words::set_name(settings.set);
        let numeration = automaton.numeration().name();
        let path = match &context.scene.n {
            Some(n) => Some(&*self.path.get(n.clone(), || DigitPath::of(automaton, n))?),
            None => None,
        };
        let progress = path.map(|path| Progress::new(path, transient.read));

        let ink = ink_of(settings.set);
        // On screen the caption says this, and the graph may be dragged over the place.
        let is_export = matches!(context.purpose, Purpose::Export | Purpose::Csv | Purpose::Frame);
        if is_export {
            context.title(&format!("The automaton of the {members}, in {numeration} numeration,"));
            graph::legend(&mut context.picture, ink, path.is_some() && self.is_drawn);
        }
        let strip = draw_walk(context)?;
        let picture = &mut context.picture;
        let mut area = picture.body;
        area.bottom -= if path.is_some() { tape::height(picture) } else { 0.0 };
        let mut readout =
            AutomatonReadout { states: automaton.states().len(), example: self.example.clone(), ..Default::default() };
        readout.proof_note = self.proof_note.clone().ok();
        readout.no_proof = self.proof_note.as_ref().err().map(ToString::to_string);
        readout.strip = strip;
        if transient.proof {
            readout.proof = proof::files(context.scene, settings.set)?;
        }
        let format = transient.format.as_deref().map(Format::read).transpose()?;
        if self.is_drawn {
            let size = graph::layout_size(automaton, area);
            let layout = &*self.layout.get(size, || Ok(Layout::new(automaton, size)))?;
            if is_export {
                // Nothing empty stays between the title, the graph and the tape.
                area.bottom = area.top + Placement::new(layout, area, 1.0, (0.0, 0.0)).height;
            }
            let placement = Placement::new(layout, area, transient.zoom.exp(), transient.pan);
            let lit = picture.pointer.and_then(|pointer| placement.state_at(layout, pointer)).or(transient.focus);
            Graph { automaton, layout, placement, ink, progress, lit }.draw(picture);
            if let Some((state, centre)) = automaton.states().zip(&layout.centres).nth(lit.unwrap_or(usize::MAX)) {
                picture.note(area, placement.place(*centre), &self.endings.meaning(automaton, state, members));
            }
        } else {
            readout.paging = Some(table::draw(picture, area, automaton, ink, progress, transient.page));
        }
        let text = format.map_or(text, |format| automaton.to_text(format));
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

        let walk = &context.name;
        let states = automaton.states().len();
        Ok(Report {
            description: format!(
                "The minimal automaton of the {members} for {walk}, with {}.",
                counted(states, "state")
            ),
            caption: progress
                .map_or_else(|| words::how_to_read(numeration, members), |progress| words::verdict(progress, members)),
            notes: path.map(words::place_values).unwrap_or_default() + self.notes.clone(),
            table: context.table(|| words::transitions(automaton)),
            statement,
            text,
            readout,
            ..Report::default()
        })
    }
}

/// The walk around the selected index, where the automaton can spare the room. A file has it only for its marks.
fn draw_walk(context: &mut Context<'_>) -> Result<Option<PlotArea>> {
    const NEEDED_HEIGHT: f64 = 380.0;
    let scene = context.scene;
    let has_room = context.picture.viewport.height >= NEEDED_HEIGHT && !context.is_export();
    if scene.other_arc().is_some() || !has_room && scene.marks.iter().next().is_none() {
        return Ok(None);
    }
    let window = scene.window();
    let window = scene.n.as_ref().filter(|n| !window.holds(n)).map_or_else(|| window.clone(), |n| window.centred_on(n));
    let flags = Flags::of_walk(scene, &window, context.walk)?;
    draw_strip(&mut context.picture, context.walk, &window, &flags).map(Some)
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

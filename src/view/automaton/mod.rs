//! The automaton view.

mod notes;

use dashu_int::UBig;

use super::formula::name;
use super::memo::Memo;
use super::protocol::Purpose;
use super::{Easel, Html, Report, Table};
use crate::draw::automaton::{self as draw, Layout, Progress};
use crate::figure::run::Run;
use crate::limits::{INDEX_EXPONENT, check_index};
use crate::number::notation::{count_label, digit_string, elided, label};
use crate::number::parse::parse_digits;
use crate::scene::{Param, Scene};
use crate::{Automaton, Base, Construction, Error, NoAutomaton, Numeration, Real, Result, Set, Walk};

/// A larger automaton is shown as a table.
const DRAWN_STATES: usize = 60;
const DRAWN_EDGES: usize = 200;

struct Built {
    construction: Construction,
    is_drawn: bool,
    layout: Memo<bool, Layout>,
    notes: Html,
}

#[derive(Default)]
pub(super) struct Memory {
    built: Memo<((Real, Real), Set, Base), Built>,
    run: Memo<((Real, Real), Set, Base, UBig), Run>,
}

fn set_name(set: Set) -> &'static str {
    match set {
        Set::Forward => "forward steps",
        Set::Backward => "backward steps",
        Set::Records => "records",
        Set::Highs => "record highs",
        Set::Lows => "record lows",
        Set::Zeros => "zeros",
    }
}

pub(super) fn select_digits(scene: &mut Scene, text: &str) -> Result<()> {
    if text.trim().is_empty() {
        scene.n = None;
        return Ok(());
    }
    let n = Numeration::new(scene.numeration.of(&scene.xi.value))?.value(&parse_digits(text)?)?;
    check_index(&n, INDEX_EXPONENT)?;
    scene.select(n);
    Ok(())
}

fn build(scene: &Scene) -> Result<Built> {
    let construction = Automaton::construct(&scene.xi.value, &scene.main().offset(), scene.set, scene.numeration)?;
    let Construction::Automaton(automaton) = &construction else {
        return Ok(Built { construction, is_drawn: false, layout: Memo::default(), notes: Html::default() });
    };
    let is_drawn = automaton.states().len() <= DRAWN_STATES && automaton.edges().len() <= DRAWN_EDGES;
    Ok(Built { notes: notes::about(automaton, scene)?, is_drawn, layout: Memo::default(), construction })
}

pub(super) fn show(easel: &mut Easel<'_>, walk: &mut Walk, memory: &mut Memory) -> Result<Report> {
    let (scene, pose) = (easel.scene, easel.pose);
    let built = match memory.built.get((scene.main().key(), scene.set, scene.numeration), || build(scene)) {
        Ok(built) => built,
        Err(error) => {
            return easel.explain(
                error,
                ("the records of √3", &[("xi", "sqrt3"), ("gamma", ""), ("set", ""), ("numeration", "")]),
            );
        }
    };
    let automaton = match &built.construction {
        Construction::Automaton(automaton) => automaton,
        Construction::Impossible(proof) => return show_loops(easel, walk, proof),
    };
    easel.title(&format!(
        "The automaton of the {}, in {} numeration,",
        set_name(scene.set),
        automaton.numeration().name()
    ));
    let key = |n: &UBig| (scene.main().key(), scene.set, scene.numeration, n.clone());
    let run = scene.n.as_ref().map(|n| memory.run.get(key(n), || Run::of(automaton, n))).transpose()?.map(|run| &*run);
    let progress = run.map(|run| Progress { run, read: pose.step.unwrap_or(usize::MAX).min(run.length()) });

    let ink = draw::ink_of(scene.set);
    // On screen the caption says this, and the graph may be dragged over the place.
    if easel.is_export() {
        draw::legend(&mut easel.picture, ink, run.is_some() && built.is_drawn);
    }
    let picture = &mut easel.picture;
    let mut report = Report { regions: vec![("graph", draw::room(picture, run.is_some()))], ..Report::default() };
    if built.is_drawn {
        let is_narrow = picture.body.width() < 560.0;
        let layout = built.layout.get(is_narrow, || Ok(Layout::of(automaton, is_narrow)))?;
        draw::graph(picture, automaton, layout, ink, progress, (pose.zoom.exp(), pose.pan));
    } else {
        let (page, pages) = draw::table(picture, automaton, ink, progress, pose.page);
        report.values.extend([("page", page.to_string()), ("pages", pages.to_string())]);
    }
    if let Some(progress) = progress {
        draw::tape(picture, progress, ink);
        report
            .values
            .extend([("digits", digit_string(&progress.run.digits)), ("runLength", progress.run.length().to_string())]);
    }

    let (states, numeration, members) = (automaton.states().len(), automaton.numeration().name(), set_name(scene.set));
    report.description = format!(
        "The minimal automaton of the {members} for {}, with {} states.",
        name(scene.main()),
        count_label(states)
    );
    report.caption = match run {
        Some(run) => verdict(run, members),
        None => format!(
            "Read the {numeration} digits of $n$ from the left: the {members} are the words that end in a double circle."
        ),
    };
    report.notes = run.map(notes::place_values).unwrap_or_default() + built.notes.clone();
    report.values.push(("exists", "1".to_owned()));
    report.table = easel.table(|| transitions(automaton));
    if let Purpose::Automaton(format) = easel.purpose {
        report.text = Some(automaton.to_text(Param::read(format)?));
    }
    Ok(report)
}

fn verdict(run: &Run, members: &str) -> String {
    let path = elided(&run.states.iter().map(|state| state.index().to_string()).collect::<Vec<_>>().join("→"), 60);
    let end = match (run.is_accepted, run.states.len() > run.digits.len()) {
        (true, _) => "and is accepted: it is",
        (false, true) => "and is rejected: it is not",
        (false, false) => "and then finds no arrow: it is not",
    };
    format!("{} = {} runs {path} {end} one of the {members}.", label(&run.n), elided(&digit_string(&run.digits), 40))
}

fn transitions(automaton: &Automaton) -> Table {
    let digits = 0..automaton.digit_count();
    let row = |state| {
        let next = digits
            .clone()
            .map(|digit| automaton.next(state, digit).map_or(String::new(), |next| next.index().to_string()));
        let accepts = if automaton.is_accepting(state) { "yes" } else { "no" };
        [state.index().to_string(), accepts.to_owned()].into_iter().chain(next).collect()
    };
    let head =
        ["state".to_owned(), "accepts".to_owned()].into_iter().chain(digits.clone().map(|digit| format!("on {digit}")));
    Table { head: head.collect(), rows: automaton.states().map(row).collect() }
}

fn show_loops(easel: &mut Easel<'_>, walk: &mut Walk, proof: &NoAutomaton) -> Result<Report> {
    if matches!(easel.purpose, Purpose::Automaton(_)) {
        return Err(Error::domain(proof.to_string()));
    }
    easel.title("The zeros have no automaton");
    let numeration = Numeration::new(easel.scene.numeration.of(&easel.scene.xi.value))?;
    let mut rows = Vec::new();
    let loops = [("rising", &proof.rising), ("falling", &proof.falling)].map(|(name, digit_loop)| {
        // A long loop soon passes the limit on indices, and then has fewer rows.
        let turn = |turns: usize| {
            let word = digit_loop.word(turns);
            let n = numeration.value(&word).ok()?;
            let height = walk.height(&n).ok()?;
            rows.push(vec![name.to_owned(), turns.to_string(), digit_string(&word), n.to_string(), height.to_string()]);
            Some(height)
        };
        (digit_loop, (1..=5).map_while(turn).collect())
    });
    draw::loops(&mut easel.picture, loops);
    let why = "A word can climb to any height, and the digits that bring it back to 0 must then be ever more. Finitely many \
               states cannot remember how many. This argument is the project's own, and has not been refereed.";
    Ok(Report {
        caption: "These zeros have no automaton: one loop of digits raises the height and another lowers it."
            .to_owned(),
        description: proof.to_string(),
        notes: Html::section("Why there is none", [Html::paragraph(&proof.to_string()), Html::paragraph(why)]),
        table: easel.table(|| Table::new(&["loop", "turns", "digits", "$n$", "$S$_{$n$}"], rows)),
        ..Report::default()
    })
}

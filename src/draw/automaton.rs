//! An automaton as a graph or a table, with a word running through it.

use super::graph::{LABEL, Layout, RADIUS};
use super::legend::Swatch;
use super::markup;
use super::palette::{Ink, Tint};
use super::picture::{Align, FONT, Picture, Point, Rect};
use crate::automaton::word;
use crate::figure::run::Run;
use crate::number::notation::{count, label, signed_label};
use crate::{Automaton, DigitLoop, IBig, Set, StateId, UBig};

/// A run, and how many of its digits have been read.
#[derive(Clone, Copy)]
pub(crate) struct Progress<'a> {
    pub run: &'a Run,
    pub read: usize,
}

impl Progress<'_> {
    fn visited(&self) -> &[StateId] {
        &self.run.states[..self.run.states.len().min(self.read + 1)]
    }
}

/// The ink that a set has in every view.
pub(crate) fn ink_of(set: Set) -> Ink {
    match set {
        Set::Forward => Ink::Forward,
        Set::Backward => Ink::Backward,
        Set::Records | Set::Highs | Set::Lows => Ink::Record,
        Set::Zeros => Ink::Zero,
    }
}

pub(crate) fn legend(picture: &mut Picture, ink: Ink, has_run: bool) {
    let path = has_run.then(|| (Swatch::Line(Ink::Text), "the path of $n$".to_owned()));
    picture.legend(std::iter::once((Swatch::DoubleCircle(ink), "accepts".to_owned())).chain(path));
}

const TAPE_HEIGHT: f64 = 104.0;

/// What the tape leaves of the body.
pub(crate) fn room(picture: &Picture, has_tape: bool) -> Rect {
    Rect { bottom: picture.body.bottom - if has_tape { TAPE_HEIGHT } else { 0.0 }, ..picture.body }
}

/// `camera` is a magnification, and a shift in pixels.
pub(crate) fn graph(
    picture: &mut Picture,
    automaton: &Automaton,
    layout: &Layout,
    ink: Ink,
    progress: Option<Progress<'_>>,
    camera: (f64, Point),
) {
    let area = room(picture, progress.is_some());
    let scale =
        camera.0 * (area.width() / layout.bounds.width()).min(area.height() / layout.bounds.height()).clamp(0.05, 2.0);
    let (middle, centre) = (layout.bounds.centre(), area.centre());
    let place = |(x, y): Point| {
        (centre.0 + camera.1.0 + (x - middle.0) * scale, centre.1 + camera.1.1 + (y - middle.1) * scale)
    };
    let visited = progress.as_ref().map_or(&[][..], Progress::visited);

    for curve in &layout.curves {
        let taken = |pair: &[StateId]| Some(pair[0]) == curve.from && pair[1] == curve.to;
        let (tint, width) = match visited.windows(2).rposition(taken) {
            Some(at) if at + 2 == visited.len() => (Ink::Text.into(), 2.6),
            Some(_) => (Ink::Text.into(), 1.5),
            None => (Tint(Ink::Muted, if visited.is_empty() { 1.0 } else { 0.6 }), 1.0),
        };
        picture.arrow(tint, width * scale, (7.0 + width) * scale, curve.points.iter().copied().map(place).collect());
    }
    for curve in layout.curves.iter().filter(|curve| curve.from.is_some()) {
        let ((x, y), half) = (place(curve.label_at), (markup::width(&curve.label, LABEL) / 2.0 + 2.0) * scale);
        picture.fill(
            Ink::Paper,
            Rect { left: x - half, right: x + half, top: y - 7.0 * scale, bottom: y + 7.0 * scale }.corners(),
        );
        picture.text(Ink::Text, LABEL * scale, (x, y), Align::Centre, &curve.label);
    }
    for (state, &centre) in automaton.states().zip(&layout.centres) {
        let (centre, radius) = (place(centre), RADIUS * scale);
        let own = if automaton.is_accepting(state) { ink } else { Ink::Text };
        let is_current = visited.last() == Some(&state);
        picture.disc(Tint(own, if is_current { 1.0 } else { 0.07 }), centre, radius);
        picture.ring(own, 1.2 * scale, centre, radius);
        if automaton.is_accepting(state) {
            picture.ring(if is_current { Ink::Paper } else { own }, 1.2 * scale, centre, radius - 3.5 * scale);
        }
        picture.text(
            if is_current { Ink::Paper } else { Ink::Text },
            LABEL * scale,
            centre,
            Align::Centre,
            state.index().to_string(),
        );
    }
}

/// One page of the transitions, a row for each state. Returns that page's number and how many there are.
pub(crate) fn table(
    picture: &mut Picture,
    automaton: &Automaton,
    ink: Ink,
    progress: Option<Progress<'_>>,
    page: Option<usize>,
) -> (usize, usize) {
    const ROW: f64 = 21.0;
    let area = room(picture, progress.is_some());
    let (rows, columns) = (((area.height() / ROW) as usize).max(3) - 2, ((area.width() / 290.0) as usize).max(1));
    let current = progress.and_then(|progress| progress.visited().last().copied());
    let (per_page, total) = (rows * columns, automaton.states().len());
    let page = page.unwrap_or(current.map_or(0, |state| state.index() / per_page)).min((total - 1) / per_page);
    let (first, last) = (page * per_page, total.min((page + 1) * per_page) - 1);
    picture.label(
        (area.left, area.top + 8.0),
        Align::Left,
        format!("States {first}–{last} of {}, with digit → next state", count(total)),
    );

    for (at, state) in automaton.states().skip(first).take(per_page).enumerate() {
        let column = area.slice((at / rows) as f64 / columns as f64, (at / rows + 1) as f64 / columns as f64);
        let y = area.top + (at % rows + 1) as f64 * ROW + 14.0;
        let cell = Rect { top: y - ROW / 2.0, bottom: y + ROW / 2.0, right: column.right - 12.0, ..column };
        picture
            .rect(if current == Some(state) { Tint(ink, 0.25) } else { Tint(Ink::Text, 0.04 * (at % 2) as f32) }, cell);
        if automaton.is_accepting(state) {
            picture.double_circle(ink, (cell.left + 9.0, y));
        }
        picture.text(Ink::Text, FONT, (cell.left + 58.0, y), Align::Right, state.index().to_string());
        let moves: Vec<String> =
            automaton.edges_from(state).iter().map(|edge| format!("{}→{}", edge.label("–"), edge.to.index())).collect();
        let lines = markup::wrapped(&moves.join("  "), FONT, cell.width() - 76.0);
        picture.label(
            (cell.left + 72.0, y),
            Align::Left,
            format!("{}{}", lines[0], if lines.len() > 1 { "…" } else { "" }),
        );
    }
    (page, total.div_ceil(per_page))
}

/// The digits under the graph, with their place values, the sum so far and the verdict.
pub(crate) fn tape(picture: &mut Picture, Progress { run, read }: Progress<'_>, ink: Ink) {
    const CELL: f64 = 50.0;
    let area = Rect { top: room(picture, true).bottom + 8.0, ..picture.body };
    picture.rect(
        Ink::Paper,
        Rect { left: 0.0, top: area.top - 6.0, right: picture.viewport.width, bottom: picture.viewport.height },
    );
    let shown = run.digits.len().min(((area.width() - 36.0) / CELL) as usize);
    let first = read.saturating_sub(shown / 2).min(run.digits.len() - shown);
    let left = area.centre().0 - shown as f64 * CELL / 2.0;
    for at in first..first + shown {
        let left = left + (at - first) as f64 * CELL;
        let cell = Rect { left: left + 2.0, right: left + CELL - 2.0, top: area.top + 18.0, bottom: area.top + 48.0 };
        let (x, is_current) = (cell.centre().0, at + 1 == read);
        picture.rect(
            Tint(
                Ink::Text,
                if is_current {
                    1.0
                } else if at < read {
                    0.16
                } else {
                    0.05
                },
            ),
            cell,
        );
        picture.text(
            if is_current { Ink::Paper } else { Ink::Text },
            17.0,
            cell.centre(),
            Align::Centre,
            run.digits[at].to_string(),
        );
        let place = if run.places[at] < UBig::from(100_000u32) {
            format!("×{}", run.places[at])
        } else {
            power_below(&run.places[at])
        };
        picture.text(Ink::Muted, FONT - 1.0, (x, cell.bottom + 10.0), Align::Centre, place);
        if at < read {
            let reached = run.states.get(at + 1).map_or("✕".to_owned(), |state| state.index().to_string());
            picture.text(Ink::Muted, FONT - 1.0, (x, area.top + 7.0), Align::Centre, format!("→{reached}"));
        }
    }
    for (is_cut, x) in [(first > 0, left - 9.0), (first + shown < run.digits.len(), left + shown as f64 * CELL + 9.0)] {
        if is_cut {
            picture.label((x, area.top + 33.0), Align::Centre, "…");
        }
    }
    let (tint, text) = match (read >= run.length(), run.is_accepted) {
        (false, _) => (Ink::Text, format!("Sum so far: {}", label(&run.partial_sum(read)))),
        (true, true) => (ink, format!("{} is accepted", label(&run.n))),
        (true, false) => (Ink::Text, format!("{} is rejected", label(&run.n))),
    };
    picture.text(tint, 15.0, (area.centre().0, area.bottom - 12.0), Align::Centre, text);
}

/// The rising and the falling loop, each with the heights after one, two and more turns.
pub(crate) fn loops(picture: &mut Picture, loops: [(&DigitLoop, Vec<IBig>); 2]) {
    let body = picture.body;
    for (side, (digit_loop, heights)) in loops.into_iter().enumerate() {
        let (name, ink) = [("rising", Ink::Forward), ("falling", Ink::Backward)][side];
        let area = body.slice(side as f64 / 2.0, (side + 1) as f64 / 2.0);
        let (x, radius) = (area.centre().0, (area.width() * 0.3).min(area.height() * 0.17));
        picture.text(ink, 16.0, (x, area.top + 14.0), Align::Centre, format!("The {name} loop"));

        let centre = (x, area.top + 62.0 + radius);
        let on_loop = |turn: f64| {
            (
                x - radius * (turn * std::f64::consts::TAU).sin(),
                centre.1 + radius * (turn * std::f64::consts::TAU).cos(),
            )
        };
        let gap = 15.0 / radius / std::f64::consts::TAU;
        picture.arrow(
            ink,
            2.0,
            11.0,
            (0..=60).map(|at| on_loop(gap + (1.0 - 2.0 * gap) * f64::from(at) / 60.0)).collect(),
        );
        picture.ring(Ink::Text, 1.4, on_loop(0.0), 14.0);
        let digits = word(&digit_loop.digits);
        let fits = markup::width(&digits, 17.0) < area.width();
        picture.text(
            Ink::Text,
            17.0,
            (x, area.top + 46.0),
            Align::Centre,
            if fits { digits } else { format!("{} digits", digit_loop.digits.len()) },
        );
        let sign = if digit_loop.gain > IBig::ZERO { "+" } else { "" };
        picture.text(ink, 20.0, centre, Align::Centre, format!("{sign}{}", signed_label(&digit_loop.gain)));

        let top = centre.1 + radius + 40.0;
        let row = ((area.bottom - top) / heights.len() as f64).min(26.0);
        for (at, height) in heights.iter().enumerate() {
            let turns = if at == 0 { "1 turn".to_owned() } else { format!("{} turns", at + 1) };
            picture.label((x - 8.0, top + at as f64 * row), Align::Right, turns);
            picture.text(
                Ink::Text,
                FONT + 1.0,
                (x + 8.0, top + at as f64 * row),
                Align::Left,
                format!("$S$_{{$n$}} = {}", signed_label(height)),
            );
        }
    }
}

/// A place value too long for its cell, by its order of magnitude.
fn power_below(n: &UBig) -> String {
    format!("~10^{{{}}}", n.ilog(&10u8.into()))
}

//! The word that an automaton is reading.

use std::cmp::Ordering;

use detwalk::{StateId, UBig};

use super::path::Progress;
use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT, Tint, WASH};
use crate::text::markup;
use crate::text::numbers::{label, rough_label};

const CELL_WIDTH: f64 = 50.0;
const CELL_HEIGHT: f64 = 26.0;
const CELL_GAP: f64 = 2.0;
const DIGIT_FONT: f64 = 17.0;
/// A row of small labels: the states reached above the digits, and their place values below.
const NOTE_HEIGHT: f64 = 17.0;
const VERDICT_FONT: f64 = 15.0;
const VERDICT_HEIGHT: f64 = 22.0;
/// A picture this wide has the verdict beside the digits, and a narrower one under them.
const WIDE: f64 = 600.0;
/// Longer place values are given by their order of magnitude.
const LONGEST_PLACE: u32 = 99_999;

/// A low picture has room for the digits and the verdict alone.
pub(super) fn height(picture: &Picture) -> f64 {
    let notes = if picture.is_low() { 0.0 } else { 2.0 * NOTE_HEIGHT };
    CELL_GAP + CELL_HEIGHT + notes + if picture.body.width() < WIDE { VERDICT_HEIGHT } else { 0.0 }
}

/// The digits with their place values, and the sum so far or the verdict.
pub(super) fn draw(picture: &mut Picture, mut area: Rect, progress: Progress<'_>, ink: Ink) {
    // A graph that is dragged passes behind the tape.
    picture.rect(Ink::Paper, area);
    let Progress { path, read } = progress;
    let (tint, verdict) = match (read >= path.length(), path.is_accepted) {
        (false, _) => (Ink::Text, format!("Sum so far: {}", rough_label(&path.partial_sum(read)))),
        (true, true) => (ink, format!("{} is accepted", name_of(&path.n))),
        (true, false) => (Ink::Text, format!("{} is rejected", name_of(&path.n))),
    };
    if area.width() < WIDE {
        let row = area.take_bottom(VERDICT_HEIGHT);
        picture.text(tint, VERDICT_FONT, row.centre(), Align::Centre, verdict);
        cells(picture, area, progress);
    } else {
        // The digits keep their place while the words beside them change.
        let room = markup::width("Sum so far: 9.9×10^{9999}", VERDICT_FONT) + CELL_WIDTH / 2.0;
        let right = cells(picture, Rect { right: area.right - room, ..area }, progress);
        picture.text(tint, VERDICT_FONT, (right + CELL_WIDTH / 2.0, area.centre().1), Align::Left, verdict);
    }
}

fn name_of(n: &UBig) -> String {
    const LONGEST: usize = 11;
    Some(label(n)).filter(|name| name.chars().count() <= LONGEST).unwrap_or_else(|| "$n$".to_owned())
}

/// As many digits as fit, around the one that was read last. Returns where they end.
fn cells(picture: &mut Picture, mut area: Rect, Progress { path, read }: Progress<'_>) -> f64 {
    area.take_top(CELL_GAP);
    let notes = (!picture.is_low()).then(|| (area.take_top(NOTE_HEIGHT), area.take_bottom(NOTE_HEIGHT)));
    let shown = path.digits.len().min(((area.width() - 3.0 * FONT) / CELL_WIDTH) as usize);
    let first = read.saturating_sub(shown / 2).min(path.digits.len() - shown);
    let edge = |cell: usize| area.centre().0 + (cell as f64 - shown as f64 / 2.0) * CELL_WIDTH;
    let prefix = state_prefix(&path.states);
    for (cell, at) in (first..first + shown).enumerate() {
        let cell = Rect { left: edge(cell) + CELL_GAP, right: edge(cell + 1) - CELL_GAP, ..area };
        let (fill, ink) = match (at + 1).cmp(&read) {
            Ordering::Less => (Tint(Ink::Text, 0.16), Ink::Text),
            Ordering::Equal => (Ink::Text.into(), Ink::Paper),
            Ordering::Greater => (WASH, Ink::Text),
        };
        picture.rect(fill, cell);
        picture.text(ink, DIGIT_FONT, cell.centre(), Align::Centre, path.digits[at].to_string());
        let Some((above, below)) = notes else { continue };
        let mut note = |row: Rect, text| {
            picture.text(Ink::Muted, SMALL_FONT, (cell.centre().0, row.centre().1), Align::Centre, text)
        };
        note(below, place_value(&path.places[at]));
        if at < read {
            note(above, path.states.get(at + 1).map_or("✕".to_owned(), |state| format!("{prefix}{}", state.index())));
        }
    }
    for (is_cut, x, align) in
        [(first > 0, edge(0), Align::Right), (first + shown < path.digits.len(), edge(shown), Align::Left)]
    {
        if is_cut {
            picture.label((x, area.centre().1), align, "…");
        }
    }
    edge(shown)
}

/// What stands before the number of a state. A word is better where it fits, since the number looks like one more digit.
fn state_prefix(states: &[StateId]) -> &'static str {
    let largest = states.iter().map(|state| state.index()).fold(0, usize::max);
    let fits = markup::width(&format!("state {largest}"), SMALL_FONT) < CELL_WIDTH - 2.0 * CELL_GAP;
    if fits { "state " } else { "→" }
}

fn place_value(place: &UBig) -> String {
    if *place <= LONGEST_PLACE.into() { format!("×{place}") } else { format!("~10^{{{}}}", place.ilog(&10u8.into())) }
}

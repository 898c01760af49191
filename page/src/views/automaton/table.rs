//! An automaton too large to draw, as a table.

use detwalk::Automaton;

use super::path::Progress;
use crate::picture::{Align, FONT, Ink, Picture, Rect, Tint};
use crate::text::markup;
use crate::text::numbers::count_label;

const ROW: f64 = 21.0;
const NARROWEST_COLUMN: f64 = 290.0;
/// Across a row come the mark of an accepting state, the state's number up to here, and its arrows.
const NUMBER_END: f64 = 58.0;
const GAP: f64 = 12.0;

/// One page of the transitions, a row for each state. Returns that page's number and how many there are.
pub(super) fn draw(
    picture: &mut Picture,
    area: Rect,
    automaton: &Automaton,
    ink: Ink,
    progress: Option<Progress<'_>>,
    page: Option<usize>,
) -> (usize, usize) {
    let rows = ((area.height() / ROW) as usize).max(3) - 2;
    let columns = ((area.width() / NARROWEST_COLUMN) as usize).max(1);
    let current = progress.and_then(|progress| progress.current());
    let reached = progress.and_then(|progress| progress.visited().last().copied());
    let per_page = rows * columns;
    let total = automaton.states().len();
    let page = page.unwrap_or(reached.map_or(0, |state| state.index() / per_page)).min((total - 1) / per_page);
    let first = page * per_page;
    let last = total.min((page + 1) * per_page) - 1;
    picture.label(
        (area.left, area.top + FONT / 2.0),
        Align::Left,
        format!("States {first}–{last} of {}: digit → state", count_label(total)),
    );

    for (at, state) in automaton.states().skip(first).take(per_page).enumerate() {
        let column = area.slice((at / rows) as f64 / columns as f64, (at / rows + 1) as f64 / columns as f64);
        let y = area.top + (at % rows + 1) as f64 * ROW + GAP;
        let cell = Rect { top: y - ROW / 2.0, bottom: y + ROW / 2.0, right: column.right - GAP, ..column };
        picture
            .rect(if current == Some(state) { Tint(ink, 0.25) } else { Tint(Ink::Text, 0.04 * (at % 2) as f32) }, cell);
        if automaton.is_accepting(state) {
            picture.double_circle(ink, (cell.left + ROW / 2.0, y));
        }
        picture.text(Ink::Text, FONT, (cell.left + NUMBER_END, y), Align::Right, state.index().to_string());
        let moves: Vec<String> =
            automaton.edges_from(state).iter().map(|edge| format!("{}→{}", edge.label("–"), edge.to.index())).collect();
        let lines = markup::wrapped(&moves.join("  "), FONT, cell.width() - NUMBER_END - 2.0 * GAP);
        picture.label(
            (cell.left + NUMBER_END + GAP, y),
            Align::Left,
            format!("{}{}", lines[0], if lines.len() > 1 { "…" } else { "" }),
        );
    }
    (page, total.div_ceil(per_page))
}

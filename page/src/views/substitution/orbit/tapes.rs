//! The letters of each level, each over those that it stands for, and the walk under them.

use detwalk::IBig;
use detwalk::unstable::letter;

use super::bars::{row, thickness};
use super::state::{OrbitState, UpperLetter};
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, SELECTION, THICK, Tint, ZERO_LINE, between};
use crate::scale::ratio;
use crate::text::numbers::{label, signed_label};
use crate::views::substitution::pieces::Pieces;

/// Of what is still to come, and of a word that is not finished.
const FUTURE: f32 = 0.1;
const UNFINISHED: f32 = 0.35;

struct Tape<'a> {
    area: Rect,
    state: &'a OrbitState,
    /// How far the letters have moved to the left, in cells.
    scroll: f64,
}

impl Tape<'_> {
    /// The left edge of a cell, kept within the tape.
    fn x(&self, cell: f64) -> f64 {
        self.area.x(((cell - self.scroll) / self.state.letters.len() as f64).clamp(0.0, 1.0))
    }

    fn edge(&self, cell: &IBig) -> f64 {
        self.x(cell.clamp(&IBig::NEG_ONE, &(self.state.letters.len() + 1).into()).to_f64().value())
    }

    fn strip(&self, level: usize) -> Rect {
        row(self.area, level).take_bottom(thickness(row(self.area, level)))
    }
}

pub(super) fn draw(picture: &mut Picture, (area, walk): (Rect, Rect), pieces: &Pieces, state: &OrbitState, phase: f64) {
    let is_scrolling = !state.first.is_zero();
    let tape = Tape { area, state, scroll: if is_scrolling { phase } else { 0.0 } };
    for (at, &letter) in state.letters.iter().enumerate() {
        let cell = Rect { left: tape.x(at as f64), right: tape.x(at as f64 + 1.0), ..tape.strip(0) };
        if at <= state.now { pieces.tile(picture, letter, cell) } else { pieces.paint(picture, letter, cell, FUTURE) }
    }
    for (level, words) in (1..).zip(&state.words) {
        words.iter().for_each(|word| draw_word(picture, &tape, level, pieces, word));
    }
    draw_walk(picture, &tape, walk, pieces, phase);
}

fn draw_word(picture: &mut Picture, tape: &Tape<'_>, level: usize, pieces: &Pieces, word: &UpperLetter) {
    const INSET: f64 = 2.0;
    /// Of the room between two tapes.
    const BRACKET_SHARE: f64 = 0.4;
    let now = IBig::from(tape.state.now);
    let tile = Rect { left: tape.edge(&word.from), right: tape.edge(&word.to), ..tape.strip(level) };
    if word.from > now {
        return pieces.paint(picture, word.letter, tile, FUTURE);
    }
    let is_finished = word.to <= now;
    pieces.paint(picture, word.letter, tile, if is_finished { 1.0 } else { UNFINISHED });
    if is_finished {
        pieces.name(picture, word.letter, tile, 1.0);
    }

    // A bracket over the letters below. It is open where the word goes on.
    let below = tape.strip(level - 1).top;
    let foot = below - INSET;
    let back = below - ((below - tile.bottom) * BRACKET_SHARE).min(FONT);
    let left = tile.left + INSET;
    let right = if is_finished { tile.right - INSET } else { tape.x(tape.state.now as f64 + 1.0) };
    if right > left {
        let start = (word.from >= IBig::ZERO).then_some((left, foot));
        let end = is_finished.then_some((right, foot));
        picture.line(Ink::Text, MEDIUM, start.into_iter().chain([(left, back), (right, back)]).chain(end));
        if is_finished {
            picture.line(Ink::Text, MEDIUM, [(tile.centre().0, back), (tile.centre().0, tile.bottom + INSET)]);
        }
    }
    // A word that does not fit on the tape says how long it is.
    if word.length > tape.state.letters.len().into() {
        let text = format!("${}$: {} letters, not all shown", letter(word.letter), label(&word.length));
        let place = (tile.centre().0, if is_finished { tile.top - FONT * 0.7 } else { tile.centre().1 });
        picture.spare_text(Ink::Text, FONT, place, Align::Centre, &text);
    }
}

fn draw_walk(picture: &mut Picture, tape: &Tape<'_>, area: Rect, pieces: &Pieces, phase: f64) {
    const LEAST_SPAN: u8 = 3;
    const PADDING: f64 = 9.0;
    const HEAD: f64 = 4.0;
    let OrbitState { heights, letters, now, .. } = tape.state;
    let lowest = heights.iter().min().expect("there are heights");
    let highest = heights.iter().max().expect("there are heights");
    let span = (highest - lowest).into_parts().1.max(LEAST_SPAN.into());
    let y = |height: &IBig| {
        area.bottom - PADDING / 2.0 - ratio(&(height - lowest), &span) * (area.height() - 2.0 * PADDING)
    };
    let point = |cell: usize| (tape.x(cell as f64), y(&heights[cell]));
    if (lowest..=highest).contains(&&IBig::ZERO) {
        picture.rule(ZERO_LINE, (area.left, y(&IBig::ZERO)), (area.right, y(&IBig::ZERO)));
    }
    picture.line(Tint(Ink::Text, FUTURE), MEDIUM, (now + 1..heights.len()).map(point));
    for (cell, &letter) in letters.iter().enumerate().take(now + 1) {
        picture.line(pieces.step_ink(letter), THICK, [point(cell), point(cell + 1)]);
    }
    let mut head = point(now + 1);
    if let Some(&next) = letters.get(now + 1) {
        let start = std::mem::replace(&mut head, between(point(now + 1), point(now + 2), phase));
        picture.line(pieces.step_ink(next), THICK, [start, head]);
    }
    picture.rule(SELECTION, (head.0, tape.area.bottom), head);
    picture.disc(Ink::Text, head, HEAD);
    let height = signed_label(&heights[now + 1]);
    // The selected step is the first of its letter, so S_n may differ from the height at the letter's end.
    let text =
        if tape.state.has_long_letters { format!("{height} after this letter") } else { format!("height {height}") };
    picture.spare_text(Ink::Text, FONT, (head.0 + PADDING, head.1), Align::Left, &text);
}

//! The pieces, the return interval inside them cut the same way, and the next inside that.

use super::pieces::Pieces;
use crate::picture::{Align, FONT, Ink, Picture, Rect, Tint};
use crate::text::numbers::count_label;

const ROWS: usize = 3;
/// A bar shows the return intervals of this many levels inside it.
const NESTED: u8 = 3;
/// Each nested bar is this much lower than the one around it.
const INSET: f64 = 0.5;
/// The part of the height that one bar takes.
const BAR_SHARE: f64 = 0.17;
/// Under a bar, for its name.
const NAME_ROOM: f64 = 20.0;
const BEAM_OPACITY: f32 = 0.17;
/// The white line around a nested bar.
const OUTLINE: f64 = 1.5;

/// The lowest row is `depth` levels in. During a zoom to the next level `phase` runs from 0 to 1.
pub(super) fn draw(picture: &mut Picture, pieces: &Pieces, depth: usize, phase: f64) {
    pieces.legend(picture);
    let body = Rect { bottom: picture.body.bottom - NAME_ROOM, ..picture.body };
    let height = body.height() * BAR_SHARE;
    let pitch = (body.height() - height) / (ROWS - 1) as f64;
    // In a zoom the lowest bar is magnified in its place, the others sink by a row, and a new one fades in.
    let bar = |row: usize| {
        let bottom = body.bottom - (row as f64 - phase).max(0.0) * pitch;
        Rect { top: bottom - height, bottom, ..body }
    };
    let opacity = |row: usize| if row == ROWS { phase as f32 } else { 1.0 };

    for row in (0..=ROWS).filter(|&row| opacity(row) > 0.0) {
        let area = bar(row);
        let above = bar(row + 1);
        let zoom = if row == 0 { phase } else { 0.0 };
        if row < ROWS && above.bottom < area.top {
            let inner = area.slice(place(pieces, 0.0, 1.0 - zoom), place(pieces, 1.0, 1.0 - zoom));
            beams(picture, pieces, inner, above, opacity(row + 1));
        }
        for level in (0..=NESTED).map(|level| f64::from(level) - zoom) {
            nested_bar(picture, pieces, area, level, opacity(row));
        }
        let name = match depth + row {
            0 => "length 1".to_owned(),
            1 => "length $w$".to_owned(),
            level => format!("length $w$^{{{}}}", count_label(level)),
        };
        // The lowest name fades in the first third of a zoom. A sinking one passes behind the lowest bar.
        let fading = if row == 0 { (1.0 - 3.0 * phase).max(0.0) as f32 } else { opacity(row) };
        let y = area.bottom + NAME_ROOM / 2.0;
        if !(bar(0).top - FONT / 2.0..body.bottom + FONT / 2.0).contains(&y) {
            picture.text(Tint(Ink::Text, fading), FONT + 1.0, (area.right, y), Align::Right, name);
        }
    }
}

/// Where the point `x` of the interval that is `level` levels in lies in the whole.
fn place(pieces: &Pieces, x: f64, level: f64) -> f64 {
    // Magnifying about this point carries the return interval onto the whole.
    let fixed = pieces.inner_start / (1.0 - pieces.inner_length);
    (fixed + (x - fixed) * pieces.inner_length.powf(level)).clamp(0.0, 1.0)
}

/// From each piece of the return interval `inner` to its magnified self in the bar `above`.
fn beams(picture: &mut Picture, pieces: &Pieces, inner: Rect, above: Rect, opacity: f32) {
    for letter in pieces.letters() {
        let (from, to) = pieces.ends(letter);
        let corners = [
            (inner.x(from), inner.top),
            (inner.x(to), inner.top),
            (above.x(to), above.bottom),
            (above.x(from), above.bottom),
        ];
        picture.fill(Tint(pieces.ink(letter), BEAM_OPACITY * opacity), corners);
    }
}

fn nested_bar(picture: &mut Picture, pieces: &Pieces, area: Rect, level: f64, opacity: f32) {
    let bottom = area.top + area.height() * INSET.powf(level.max(0.0));
    let part = |from, to| Rect { bottom, ..area.slice(place(pieces, from, level), place(pieces, to, level)) };
    if level > 0.0 {
        let whole = part(0.0, 1.0);
        picture
            .rect(Tint(Ink::Paper, opacity), Rect { bottom: bottom + OUTLINE, right: whole.right + OUTLINE, ..whole });
    }
    for letter in pieces.letters() {
        let (from, to) = pieces.ends(letter);
        let piece = part(from, to);
        if piece.width() > 0.0 {
            pieces.paint(picture, letter, piece, opacity);
            // The name keeps under the next bar in.
            pieces.name(picture, letter, Rect { top: bottom - piece.height() * (1.0 - INSET), ..piece }, opacity);
        }
    }
}

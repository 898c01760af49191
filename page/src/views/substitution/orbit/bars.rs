//! The interval of each level, with its hopping point.

use super::LEVELS;
use super::state::{Hop, OrbitState};
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Point, Rect, THICK, THIN, Tint};
use crate::views::substitution::pieces::Pieces;

const POINT: f64 = 5.5;
/// For the numbers of the levels.
const GUTTER: f64 = 1.4 * FONT;
const ARC_POINTS: u8 = 24;
/// A hop rises by this share of the room above its bar, up to `HIGHEST_HOP`.
const HOP_SHARE: f64 = 0.62;
const HIGHEST_HOP: f64 = 3.0 * FONT;
const ARROWHEAD: f64 = 8.0;
const HALO: f64 = 1.5;
const BEAM: Tint = Tint(Ink::Text, 0.07);
const DUE_HOP: Tint = Tint(Ink::Text, 0.75);
const LATER_HOP: Tint = Tint(Ink::Text, 0.25);

/// The row of a level in `area`: the lowest level is at the bottom.
pub(super) fn row(area: Rect, level: usize) -> Rect {
    let pitch = area.height() / LEVELS as f64;
    let bottom = area.bottom - level as f64 * pitch;
    Rect { top: bottom - pitch, bottom, ..area }
}

/// The height of a bar, and of a tape, in a row.
pub(super) fn thickness(row: Rect) -> f64 {
    const SHARE: f64 = 0.42;
    /// A letter just fits on it.
    const THINNEST: f64 = FONT + 2.0;
    const THICKEST: f64 = 2.6 * FONT;
    (row.height() * SHARE).clamp(THINNEST, THICKEST)
}

pub(super) fn draw(picture: &mut Picture, area: Rect, pieces: &Pieces, state: &OrbitState, phase: f64) {
    let area = Rect { left: area.left + GUTTER, right: area.right - POINT, ..area };
    let bar = |level| row(area, level).take_bottom(thickness(row(area, level)));
    for level in 0..LEVELS {
        let small = bar(level).slice(pieces.inner_start, pieces.inner_start + pieces.inner_length);
        if level + 1 < LEVELS {
            // The small interval, magnified, is the bar above.
            let above = bar(level + 1);
            let beam = [
                (small.left, small.top),
                (small.right, small.top),
                (above.right, above.bottom),
                (above.left, above.bottom),
            ];
            picture.fill(BEAM, beam);
        }
        for letter in pieces.letters() {
            let (from, to) = pieces.ends(letter);
            pieces.tile(picture, letter, bar(level).slice(from, to));
        }
        let [first, rest @ ..] = small.corners();
        picture.line(Ink::Text, THICK, [first].into_iter().chain(rest).chain([first]));
    }
    for (level, hop) in state.points.iter().enumerate() {
        draw_point(picture, bar(level), row(area, level).top, hop, if hop.is_due { phase } else { 0.0 });
        picture.spare_label((area.left - GUTTER, bar(level).centre().1), Align::Left, &level.to_string());
    }
    picture.spare_label((area.left - GUTTER, area.top + FONT / 2.0), Align::Left, "level");
}

/// The point over its bar, with the way of its next hop, which rises no higher than `ceiling`.
fn draw_point(picture: &mut Picture, bar: Rect, ceiling: f64, hop: &Hop, phase: f64) {
    let rise = ((bar.top - ceiling) * HOP_SHARE).min(HIGHEST_HOP);
    let on_arc = |share: f64| -> Point {
        (bar.x(hop.here + (hop.next - hop.here) * share), bar.top - POINT - 4.0 * rise * share * (1.0 - share))
    };
    let arc = (0..=ARC_POINTS).map(|at| on_arc(f64::from(at) / f64::from(ARC_POINTS))).collect();
    let (tint, width) = if hop.is_due { (DUE_HOP, MEDIUM) } else { (LATER_HOP, THIN) };
    picture.arrow(tint, width, ARROWHEAD, arc);
    picture.disc(Ink::Paper, on_arc(phase), POINT + HALO);
    picture.disc(Ink::Text, on_arc(phase), POINT);
}

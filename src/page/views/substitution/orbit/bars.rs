//! The interval of each level, with its hopping point.

use super::LEVELS;
use super::moment::{Hop, Moment};
use crate::page::picture::{Align, FONT, Ink, MEDIUM, Picture, Point, Rect, THICK, THIN, Tint};
use crate::page::views::substitution::pieces::Pieces;

const POINT: f64 = 5.5;
/// For the numbers of the levels.
const GUTTER: f64 = 1.4 * FONT;
const ARC_POINTS: u8 = 24;

/// The row of a level in `area`: the lowest level is at the bottom.
pub(super) fn row(area: Rect, level: usize) -> Rect {
    let pitch = area.height() / LEVELS as f64;
    let bottom = area.bottom - level as f64 * pitch;
    Rect { top: bottom - pitch, bottom, ..area }
}

/// The height of a bar, and of a tape, in a row.
pub(super) fn thickness(row: Rect) -> f64 {
    // At the least, a letter fits on it.
    (row.height() * 0.42).clamp(FONT + 2.0, 2.6 * FONT)
}

pub(super) fn draw(picture: &mut Picture, area: Rect, pieces: &Pieces, moment: &Moment, phase: f64) {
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
            picture.fill(Tint(Ink::Text, 0.07), beam);
        }
        for letter in pieces.letters() {
            let (from, to) = pieces.ends(letter);
            pieces.tile(picture, letter, bar(level).slice(from, to));
        }
        let [first, rest @ ..] = small.corners();
        picture.line(Ink::Text, THICK, [first].into_iter().chain(rest).chain([first]));
    }
    for (level, hop) in moment.points.iter().enumerate() {
        draw_point(picture, bar(level), row(area, level).top, hop, if hop.is_due { phase } else { 0.0 });
        picture.spare_label((area.left - GUTTER, bar(level).centre().1), Align::Left, &level.to_string());
    }
    picture.spare_label((area.left - GUTTER, area.top + FONT / 2.0), Align::Left, "level");
}

/// The point over its bar, with the way of its next hop, which rises no higher than `ceiling`.
fn draw_point(picture: &mut Picture, bar: Rect, ceiling: f64, hop: &Hop, phase: f64) {
    let rise = ((bar.top - ceiling) * 0.62).min(3.0 * FONT);
    let on_arc = |share: f64| -> Point {
        (bar.x(hop.here + (hop.next - hop.here) * share), bar.top - POINT - 4.0 * rise * share * (1.0 - share))
    };
    let arc = (0..=ARC_POINTS).map(|at| on_arc(f64::from(at) / f64::from(ARC_POINTS))).collect();
    let (tint, width) = if hop.is_due { (Tint(Ink::Text, 0.75), MEDIUM) } else { (Tint(Ink::Text, 0.25), THIN) };
    picture.arrow(tint, width, 8.0, arc);
    picture.disc(Ink::Paper, on_arc(phase), POINT + 1.5);
    picture.disc(Ink::Text, on_arc(phase), POINT);
}

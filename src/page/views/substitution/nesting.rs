//! The pieces, the return interval inside them cut the same way, and the next inside that.

use super::pieces::Pieces;
use crate::page::picture::{Align, FONT, Ink, Picture, Rect, Tint};
use crate::page::text::numbers::count_label;

const ROWS: usize = 3;
/// Each nested bar is this much lower than the one around it.
const INSET: f64 = 0.5;

/// The top row is `depth` levels down. During a zoom to the next level `phase` runs from 0 to 1.
pub(super) fn draw(picture: &mut Picture, pieces: &Pieces, depth: usize, phase: f64) {
    pieces.legend(picture);
    let body = Rect { top: picture.body.top + 20.0, ..picture.body };
    let height = (body.height() / 6.0).min(72.0);
    let pitch = (body.height() - height) / (ROWS - 1) as f64;
    let bar = |row: usize| {
        let top = body.top + (row as f64 - phase).max(0.0) * pitch;
        Rect { top, bottom: top + height, ..body }
    };
    // Magnifying about this point carries the return interval onto the whole.
    let fixed = pieces.inner_start / (1.0 - pieces.inner_length);
    let place = |x: f64, level: f64| (fixed + (x - fixed) * pieces.inner_length.powf(level)).clamp(0.0, 1.0);

    for row in 0..=ROWS {
        let (area, zoom) = (bar(row), if row == 0 { phase } else { 0.0 });
        let opacity = if row == ROWS { phase as f32 } else { 1.0 };
        let below = bar(row + 1);
        if row < ROWS && below.top > area.bottom {
            let inner = area.slice(place(0.0, 1.0 - zoom), place(1.0, 1.0 - zoom));
            let opacity = if row + 1 == ROWS { phase as f32 } else { 1.0 };
            for letter in pieces.letters() {
                let (from, to) = pieces.ends(letter);
                let corners = [
                    (inner.x(from), area.bottom),
                    (inner.x(to), area.bottom),
                    (below.x(to), below.top),
                    (below.x(from), below.top),
                ];
                picture.fill(Tint(pieces.ink(letter), 0.17 * opacity), corners);
            }
        }
        for level in (0..4).map(|level| f64::from(level) - zoom) {
            let (top, whole) =
                (area.bottom - height * INSET.powf(level.max(0.0)), area.slice(place(0.0, level), place(1.0, level)));
            if level > 0.0 {
                picture.rect(Tint(Ink::Paper, opacity), Rect { top: top - 1.5, right: whole.right + 1.5, ..whole });
            }
            for letter in pieces.letters() {
                let (from, to) = pieces.ends(letter);
                let piece = Rect { top, ..area.slice(place(from, level), place(to, level)) };
                if piece.width() > 0.0 {
                    pieces.paint(picture, letter, piece, opacity);
                    // The name keeps above the next bar in.
                    pieces.name(
                        picture,
                        letter,
                        Rect { bottom: top + piece.height() * (1.0 - INSET), ..piece },
                        opacity,
                    );
                }
            }
        }
        let name = match depth + row {
            0 => "length 1".to_owned(),
            1 => "length $w$".to_owned(),
            level => format!("length $w$^{{{}}}", count_label(level)),
        };
        let fading = if row == 0 { (1.0 - 3.0 * phase).max(0.0) as f32 } else { opacity };
        // A rising row's name passes behind the top bar.
        if !(body.top - 6.0..body.top + height + 8.0).contains(&(area.top - 12.0)) {
            picture.text(Tint(Ink::Text, fading), FONT + 1.0, (area.right, area.top - 12.0), Align::Right, name);
        }
    }
}

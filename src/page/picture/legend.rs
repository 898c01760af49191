//! A legend that flows across the top of a picture.

use super::palette::{Ink, Tint};
use super::plane::Rect;
use super::shapes::{Align, FONT, Mark, Picture, THICK, THIN};
use crate::page::text::markup;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Swatch {
    Line(Ink),
    Dashes,
    Mark(Mark),
    Box(Tint),
    /// An accepting state.
    DoubleCircle(Ink),
    /// From pale to full.
    Shade(Ink),
}

const LINE: f64 = 19.0;
const SWATCH: f64 = 16.0;
const SWATCH_HEIGHT: f64 = 10.0;
/// Between a swatch and its text, and between two entries.
const INNER_GAP: f64 = 6.0;
const OUTER_GAP: f64 = 14.0;

impl Picture {
    /// Takes lines off the top of the body. A low picture gets one line, with as many entries as fit.
    pub fn legend(&mut self, entries: impl IntoIterator<Item = (Swatch, String)>) {
        let mut line = self.body.take_top(LINE);
        let mut x = line.left;
        for (swatch, text) in entries {
            let width = SWATCH + INNER_GAP + markup::width(&text, FONT);
            if x + width > line.right {
                if self.is_low() || width > line.width() {
                    continue;
                }
                (line, x) = (self.body.take_top(LINE), line.left);
            }
            let y = line.top + FONT / 2.0;
            self.swatch(
                swatch,
                Rect { left: x, right: x + SWATCH, top: y - SWATCH_HEIGHT / 2.0, bottom: y + SWATCH_HEIGHT / 2.0 },
            );
            self.label((x + SWATCH + INNER_GAP, y), Align::Left, text);
            x += width + OUTER_GAP;
        }
    }

    fn swatch(&mut self, swatch: Swatch, area: Rect) {
        const MARK: f64 = 4.0;
        const SHADES: [f32; 4] = [0.2, 0.45, 0.7, 0.95];
        // A small swatch keeps to the right, near its text.
        let (square, y) = (Rect { left: area.right - SWATCH_HEIGHT - 2.0, ..area }, area.centre().1);
        match swatch {
            Swatch::Line(ink) => self.line(ink, THICK, [(area.left, y), (area.right, y)]),
            Swatch::Dashes => self.dashes(Ink::Text, THIN, [(area.left, y), (area.right, y)]),
            Swatch::Mark(mark) => self.mark(mark, square.centre(), MARK),
            Swatch::Box(tint) => self.rect(tint, square),
            Swatch::DoubleCircle(ink) => self.double_circle(ink, square.centre()),
            Swatch::Shade(ink) => {
                let share = 1.0 / SHADES.len() as f64;
                for (at, opacity) in (0..).map(f64::from).zip(SHADES) {
                    self.rect(Tint(ink, opacity), area.slice(at * share, (at + 1.0) * share));
                }
            }
        }
    }
}

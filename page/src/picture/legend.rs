//! A legend that flows across the top of a picture.

use super::palette::{Ink, Tint};
use super::shapes::{Align, FONT, Mark, Picture, THICK, THIN};
use super::{Point, Rect};
use crate::text::markup;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Swatch {
    Line(Ink),
    Dashes,
    Mark(Mark),
    Disc(Ink),
    Box(Tint),
    /// The inks of both steps side by side, with this opacity.
    Halves(f32),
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
        self.legend_with_blank(entries, None);
    }

    /// The same, with a last entry whose text is not known yet, but for the longest that it may be. Returns the place
    /// for that text, if the entry has one.
    pub fn legend_with_blank(
        &mut self,
        entries: impl IntoIterator<Item = (Swatch, String)>,
        blank: Option<(Swatch, &str)>,
    ) -> Option<Point> {
        let mut free = self.body.take_top(LINE);
        for (swatch, text) in entries {
            if let Some(place) = self.add_swatch(&mut free, swatch, &text) {
                self.label(place, Align::Left, text);
            }
        }
        blank.and_then(|(swatch, longest)| self.add_swatch(&mut free, swatch, longest))
    }

    /// Takes the room for an entry off the `free` rest of a line, or off a new line. Returns the place of its text.
    fn add_swatch(&mut self, free: &mut Rect, swatch: Swatch, text: &str) -> Option<Point> {
        let width = SWATCH + INNER_GAP + markup::width(text, FONT);
        if width > free.width() {
            if self.is_low() || width > self.body.width() {
                return None;
            }
            *free = self.body.take_top(LINE);
        }
        let x = free.left;
        let y = free.top + FONT / 2.0;
        let top = y - SWATCH_HEIGHT / 2.0;
        let bottom = y + SWATCH_HEIGHT / 2.0;
        self.swatch(swatch, Rect { left: x, right: x + SWATCH, top, bottom });
        free.left += width + OUTER_GAP;
        Some((x + SWATCH + INNER_GAP, y))
    }

    fn swatch(&mut self, swatch: Swatch, area: Rect) {
        const MARK: f64 = 4.0;
        const SHADES: [f32; 4] = [0.2, 0.45, 0.7, 0.95];
        // A small swatch keeps to the right, near its text.
        let square = Rect { left: area.right - SWATCH_HEIGHT - 2.0, ..area };
        let y = area.centre().1;
        match swatch {
            Swatch::Line(ink) => self.line(ink, THICK, [(area.left, y), (area.right, y)]),
            Swatch::Dashes => self.dashes(Ink::Text, THIN, [(area.left, y), (area.right, y)]),
            Swatch::Mark(mark) => self.mark(mark, square.centre(), MARK),
            Swatch::Disc(ink) => self.disc(ink, square.centre(), MARK),
            Swatch::Box(tint) => self.rect(tint, square),
            Swatch::Halves(opacity) => {
                self.rect(Tint(Ink::Forward, opacity), area.slice(0.0, 0.5));
                self.rect(Tint(Ink::Backward, opacity), area.slice(0.5, 1.0));
            }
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

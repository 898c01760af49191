//! A legend that flows across the top of a picture.

use super::palette::{Ink, Tint};
use super::plane::Rect;
use super::shapes::{Align, FONT, Mark, Picture};
use crate::page::text::markup;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Swatch {
    Line(Ink),
    Mark(Mark),
    Box(Tint),
    /// An accepting state.
    DoubleCircle(Ink),
    /// From pale to full.
    Shade(Ink),
}

impl Picture {
    /// Takes lines off the top of the body.
    pub fn legend(&mut self, entries: impl IntoIterator<Item = (Swatch, String)>) {
        const LINE: f64 = 19.0;
        const SWATCH: f64 = 16.0;
        let mut x = self.body.left;
        for (swatch, text) in entries {
            let width = SWATCH + 6.0 + markup::width(&text, FONT);
            if x + width > self.body.right && x > self.body.left {
                (x, self.body.top) = (self.body.left, self.body.top + LINE);
            }
            let y = self.body.top + LINE / 2.0 - 2.0;
            let part = |from: f64, to: f64| Rect {
                left: x + from * SWATCH,
                right: x + to * SWATCH,
                top: y - 5.0,
                bottom: y + 5.0,
            };
            match swatch {
                Swatch::Line(ink) => self.line(ink, 2.0, [(x, y), (x + SWATCH, y)]),
                Swatch::Mark(mark) => self.mark(mark, (x + SWATCH * 0.65, y), 4.0),
                Swatch::Box(tint) => self.rect(tint, part(0.2, 1.0)),
                Swatch::DoubleCircle(ink) => self.double_circle(ink, (x + SWATCH * 0.6, y)),
                Swatch::Shade(ink) => {
                    for at in [0.0, 0.25, 0.5, 0.75] {
                        self.rect(Tint(ink, at as f32 + 0.2), part(at, at + 0.25));
                    }
                }
            }
            self.label((x + SWATCH + 6.0, y), Align::Left, text);
            x += width + 8.0;
        }
        self.body.top += LINE + 2.0;
    }
}

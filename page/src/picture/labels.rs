//! Text in a picture.

use super::palette::{Ink, Tint};
use super::shapes::{Align, FONT, Picture, SMALL_FONT, Shape};
use super::{Point, Rect};
use crate::text::markup;

impl Align {
    /// The box of `text`, by the estimate of its width.
    pub fn bounds(self, text: &str, size: f64, (x, y): Point) -> Rect {
        let width = markup::width(text, size);
        let left = match self {
            Self::Left => x,
            Self::Centre => x - width / 2.0,
            Self::Right => x - width,
        };
        Rect { left, right: left + width, top: y - size / 2.0, bottom: y + size / 2.0 }
    }
}

/// From one line to the next, by the size of the text.
const LINE_SPACING: f64 = 1.5;

impl Picture {
    pub fn text(&mut self, ink: impl Into<Tint>, size: f64, at: Point, align: Align, text: impl Into<String>) {
        self.shapes.push((ink.into(), Shape::Text { at, text: text.into(), size, align }));
    }

    /// Quiet text of the ordinary size.
    pub fn label(&mut self, at: Point, align: Align, text: impl Into<String>) {
        self.text(Ink::Muted, FONT, at, align, text);
    }

    /// Centred text that lines pass behind.
    pub fn text_on_paper(&mut self, ink: Ink, size: f64, at: Point, text: &str) {
        self.rect(Ink::Paper, Align::Centre.bounds(text, size, at).grown(1.0));
        self.text(ink, size, at, Align::Centre, text);
    }

    /// Text that the picture can do without. It is left out if it would touch earlier text or stick out.
    pub fn spare_text(&mut self, ink: impl Into<Tint>, size: f64, at: Point, align: Align, text: &str) -> bool {
        const CLEARANCE: f64 = 2.0;
        let bounds = align.bounds(text, size, at).grown(CLEARANCE);
        let fits = self.frame().contains(bounds) && self.texts().all(|(_, other)| !other.overlaps(bounds));
        if fits {
            self.text(ink, size, at, align, text);
        }
        fits
    }

    pub fn spare_label(&mut self, at: Point, align: Align, text: &str) -> bool {
        self.spare_text(Ink::Muted, FONT, at, align, text)
    }

    /// Each text so far, with its box.
    pub fn texts(&self) -> impl Iterator<Item = (&str, Rect)> {
        self.shapes.iter().filter_map(|(_, shape)| match shape {
            Shape::Text { at, text, size, align } => Some((text.as_str(), align.bounds(text, *size, *at))),
            _ => None,
        })
    }

    pub fn frame(&self) -> Rect {
        Rect { left: 0.0, top: 0.0, right: self.viewport.width, bottom: self.viewport.height }
    }

    /// Takes lines off the top of the body.
    pub fn paragraph(&mut self, text: &str, size: f64) {
        for line in markup::wrapped(text, size, self.body.width()) {
            let row = self.body.take_top(size * LINE_SPACING);
            self.text(Ink::Text, size, (row.left, row.centre().1), Align::Left, line);
        }
    }

    pub fn title(&mut self, text: &str) {
        const SIZE: f64 = 17.0;
        const GAP: f64 = 4.0;
        self.paragraph(text, SIZE);
        self.body.top += GAP;
    }

    /// Puts `name` in the top row, as far right as it can, unless it is in the picture already or has no room there.
    pub fn sign(&mut self, name: &str) {
        if self.texts().all(|(text, _)| text != name) {
            let corner = Self::new(self.viewport).body;
            let places = (0..).map(|shift| corner.right - f64::from(shift) * FONT).take_while(|&x| x > corner.left);
            for x in places {
                if self.spare_text(Ink::Text, FONT, (x, corner.top + FONT / 2.0), Align::Right, name) {
                    break;
                }
            }
        }
    }

    /// Words in the middle of the body, in place of a figure.
    pub fn explain(&mut self, text: &str) {
        const SIZES: [f64; 3] = [16.0, 14.0, SMALL_FONT];
        const LONGEST_LINE: f64 = 640.0;
        let lines_at = |size| markup::wrapped(text, size, self.body.width().min(LONGEST_LINE));
        let fits = |&size: &f64| lines_at(size).len() as f64 * size * LINE_SPACING <= self.body.height();
        let size = SIZES.into_iter().find(fits).unwrap_or(SMALL_FONT);
        let lines = lines_at(size);
        let pitch = size * LINE_SPACING;
        let (x, middle) = self.body.centre();
        let top = middle - (lines.len() - 1) as f64 * pitch / 2.0;
        for (row, line) in lines.into_iter().enumerate() {
            self.text(Ink::Text, size, (x, top + row as f64 * pitch), Align::Centre, line);
        }
    }
}

//! What a picture does when it, or a word beside it, is pointed at.

use super::palette::{Ink, Subject, Tint, ZERO_LINE};
use super::shapes::{Align, FONT, Picture, Shape, THIN};
use super::{Point, Rect};
use crate::text::markup;

const FADED: f32 = 0.18;

impl Picture {
    /// Fades all but `subject` and the lettering.
    pub fn light(&mut self, subject: Subject) {
        let is_other = |ink: Ink| ink.subject().is_some_and(|own| own != subject);
        for (Tint(ink, opacity), shape) in &mut self.shapes {
            if is_other(*ink) && !(*ink == Ink::Text && matches!(shape, Shape::Text { .. })) {
                *opacity *= FADED;
            }
        }
        for layer in self.bands.iter_mut().filter(|layer| is_other(layer.ink)) {
            let opacities =
                layer.bands.iter_mut().map(|band| &mut band.opacity).chain(layer.shadings.iter_mut().flatten());
            opacities.for_each(|opacity| *opacity = (f32::from(*opacity) * FADED) as u8);
        }
    }

    /// The pointer, if it is over `area`.
    pub fn pointer_in(&self, area: Rect) -> Option<Point> {
        const REACH: f64 = 4.0;
        self.pointer.filter(|&pointer| area.grown(REACH).holds(pointer))
    }

    /// The edge of `area`.
    pub fn outline(&mut self, tint: impl Into<Tint>, width: f64, area: Rect) {
        // Going round more than once closes the last corner.
        self.line(tint, width, area.corners().into_iter().cycle().take(6));
    }

    /// A note on the point `named`: beside it, and in the half of `area` that does not hold it.
    pub fn note(&mut self, area: Rect, named: Point, lines: &[String]) {
        const PITCH: f64 = FONT + 5.0;
        const PADDING: f64 = 6.0;
        const GAP: f64 = 12.0;
        let width = lines.iter().map(|line| markup::width(line, FONT)).fold(0.0, f64::max) + 2.0 * PADDING;
        let height = lines.len() as f64 * PITCH + PADDING;
        let left = if named.0 + GAP + width < area.right { named.0 + GAP } else { (named.0 - GAP - width).max(1.0) };
        let top = if named.1 > area.centre().1 { area.top } else { (area.bottom - height - PADDING).max(1.0) };
        let card = Rect { left, top, right: left + width, bottom: top + height };
        self.rect(Tint(Ink::Paper, 0.94), card);
        self.outline(ZERO_LINE, THIN, card);
        for (line, row) in lines.iter().zip(0..) {
            let y = top + PADDING / 2.0 + (f64::from(row) + 0.5) * PITCH;
            self.text(Ink::Text, FONT, (left + PADDING, y), Align::Left, line);
        }
    }
}

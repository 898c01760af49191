//! Three pictures that lead from the definition of the walk to its self-similarity. Each returns its caption.

pub(super) mod close_return;
pub(super) mod small_arc;
pub(super) mod wrap;

use std::f64::consts::TAU;

use detwalk::{Real, Result};

use super::draw::{ARROWHEAD, TRACK, TRACK_OPACITY};
use crate::picture::{Align, FONT, Ink, Picture, Point, Rect, THIN, Tint};
use crate::text::markup;

/// A circle, with places on it in turns, counterclockwise from the right.
#[derive(Clone, Copy)]
struct Circle {
    centre: Point,
    radius: f64,
}

impl Circle {
    /// The largest in `space` that leaves room for labels around it.
    fn within(space: Rect) -> Self {
        const LABEL_ROOM: f64 = 30.0;
        Self { centre: space.centre(), radius: (space.width().min(space.height()) / 2.0 - LABEL_ROOM).max(TRACK) }
    }

    fn widened(self, by: f64) -> Self {
        Self { radius: self.radius + by, ..self }
    }

    fn at(self, place: f64) -> Point {
        (self.centre.0 + self.radius * (place * TAU).cos(), self.centre.1 - self.radius * (place * TAU).sin())
    }

    fn arc(self, from: f64, turn: f64) -> impl Iterator<Item = Point> {
        const POINTS: u8 = 90;
        (0..=POINTS).map(move |point| self.at(from + turn * f64::from(point) / f64::from(POINTS)))
    }

    fn draw_halves(self, picture: &mut Picture, width: f64) {
        for (from, is_forward) in [(0.0, true), (0.5, false)] {
            picture.line(Tint(Ink::of_step(is_forward), TRACK_OPACITY), width, self.arc(from, 0.5));
        }
    }

    /// An angle at the centre, with its name.
    fn draw_angle(self, picture: &mut Picture, (from, turn): (f64, f64), name: &str) {
        const SIZE: f64 = FONT + 1.0;
        const GAP: f64 = 4.0;
        let inner = Self { radius: self.radius / 3.0, ..self };
        picture.line(Tint(Ink::Text, 0.4), THIN, [self.at(from), self.centre, self.at(from + turn)]);
        picture.arrow(Ink::Text, THIN, ARROWHEAD, inner.arc(from, turn).collect());
        let half_width = markup::width(name, SIZE) / 2.0;
        // The turn by which the name must stand off a ray, to be clear of it.
        let clearance = (FONT + half_width * (from * TAU).sin().abs()) / (TAU * (inner.radius + FONT));
        // A narrow angle has its name outside. A wide one has it within a quarter turn, where there is most room.
        let place = if turn / 2.0 < clearance { from - clearance } else { from + (turn / 2.0).min(0.25) };
        let distance = FONT.max(half_width * (place * TAU).cos().abs() + GAP);
        picture.spare_text(Ink::Text, SIZE, inner.widened(distance).at(place), Align::Centre, name);
    }
}

/// The place of `x` on the circle, and whether that lies in the forward half. The half is exact.
fn place_of(x: &Real) -> Result<(f64, bool)> {
    let place = x.fract()?;
    Ok((place.to_f64()?, place.multiple(2).floor()?.is_zero()))
}

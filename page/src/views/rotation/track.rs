//! What all pictures of the rotation share: the track that the points lie on, and its place in the picture.

use std::f64::consts::TAU;

use super::data::OrbitStretch;
use crate::picture::{Align, FONT, Ink, Mark, Picture, Point, Rect, THIN, Tint};
use crate::text::markup;

/// The width of the band that the points lie on.
pub(super) const TRACK: f64 = 18.0;
pub(super) const TRACK_OPACITY: f32 = 0.16;
/// The radius of the ring around the moving point.
pub(super) const MOVING: f64 = 11.0;
pub(super) const HANDLE: f64 = 7.0;
pub(super) const ARROWHEAD: f64 = 8.0;

/// The room for the rotation and that for the walk: side by side, or the one above the other.
pub(super) fn split(mut body: Rect) -> (Rect, Rect) {
    const SIDE_BY_SIDE: f64 = 1.3;
    const WIDEST_SHARE: f64 = 0.48;
    const TALLEST_SHARE: f64 = 0.6;
    const GAP: f64 = 12.0;
    if body.width() > SIDE_BY_SIDE * body.height() {
        let edge = body.left + (body.height() * SIDE_BY_SIDE).min(body.width() * WIDEST_SHARE);
        (Rect { right: edge, ..body }, Rect { left: edge + GAP, ..body })
    } else {
        (body.take_top((body.height() * TALLEST_SHARE).min(body.width())), body)
    }
}

/// The points so far as triangles, the newest largest, and those to come as faint dots.
pub(super) fn draw_points(picture: &mut Picture, orbit: &OrbitStretch, place: impl Fn(f64) -> Point) {
    const NEWEST: f64 = 7.0;
    const EARLIER: f64 = 4.2;
    const TO_COME: f64 = 2.0;
    for (at, (&x, &forward)) in orbit.positions.iter().zip(&orbit.forward).enumerate().rev() {
        let mark = if forward { Mark::Forward } else { Mark::Backward };
        match orbit.current.checked_sub(at) {
            None => picture.disc(Tint(Ink::of_step(forward), 0.3), place(x), TO_COME),
            Some(0) => picture.mark(mark, place(x), NEWEST),
            Some(_) => picture.mark(mark, place(x), EARLIER),
        }
    }
}

/// A circle, with places on it in turns, counterclockwise from the right.
#[derive(Clone, Copy)]
pub(super) struct Circle {
    pub centre: Point,
    pub radius: f64,
}

impl Circle {
    /// The largest in `space` that leaves room for labels around it.
    pub fn within(space: Rect) -> Self {
        const LABEL_ROOM: f64 = 30.0;
        Self { centre: space.centre(), radius: (space.width().min(space.height()) / 2.0 - LABEL_ROOM).max(TRACK) }
    }

    pub fn widened(self, by: f64) -> Self {
        Self { radius: self.radius + by, ..self }
    }

    pub fn at(self, place: f64) -> Point {
        (self.centre.0 + self.radius * (place * TAU).cos(), self.centre.1 - self.radius * (place * TAU).sin())
    }

    pub fn arc(self, from: f64, turn: f64) -> impl Iterator<Item = Point> {
        const POINTS: u8 = 90;
        (0..=POINTS).map(move |point| self.at(from + turn * f64::from(point) / f64::from(POINTS)))
    }

    pub fn draw_halves(self, picture: &mut Picture, width: f64) {
        for (from, is_forward) in [(0.0, true), (0.5, false)] {
            picture.line(Tint(Ink::of_step(is_forward), TRACK_OPACITY), width, self.arc(from, 0.5));
        }
    }

    /// An angle at the centre, with its name.
    pub fn draw_angle(self, picture: &mut Picture, (from, turn): (f64, f64), name: &str) {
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

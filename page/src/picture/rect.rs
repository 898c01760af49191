//! Rectangles.

use detwalk::unstable::layout::{Point, between};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// In CSS pixels, from the top left.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize, TS)]
pub(crate) struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> Point {
        (self.x(0.5), self.top + self.height() / 2.0)
    }

    /// The abscissa at `fraction` of the width.
    pub fn x(self, fraction: f64) -> f64 {
        self.left + fraction * self.width()
    }

    pub fn around((x, y): Point, reach: f64) -> Self {
        Self { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach }
    }

    /// The least rectangle around both.
    pub fn joined(self, other: Self) -> Self {
        let left = self.left.min(other.left);
        let top = self.top.min(other.top);
        Self { left, top, right: self.right.max(other.right), bottom: self.bottom.max(other.bottom) }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub fn contains(self, other: Self) -> bool {
        self.left <= other.left && other.right <= self.right && self.top <= other.top && other.bottom <= self.bottom
    }

    /// Larger by `margin` on every side.
    pub fn grown(self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    /// A strip of this `height` along the top, which is taken off this rectangle.
    pub fn take_top(&mut self, height: f64) -> Self {
        self.top += height;
        Self { top: self.top - height, bottom: self.top, ..*self }
    }

    pub fn take_bottom(&mut self, height: f64) -> Self {
        self.bottom -= height;
        Self { top: self.bottom, bottom: self.bottom + height, ..*self }
    }

    pub fn holds(self, (x, y): Point) -> bool {
        (self.left..self.right).contains(&x) && (self.top..self.bottom).contains(&y)
    }

    /// `x`, moved between the sides. `clamp` would panic in a figure so small that its margins overlap.
    pub fn nearest_x(self, x: f64) -> f64 {
        x.min(self.right).max(self.left)
    }

    /// `y`, moved between the top and the bottom.
    pub fn nearest_y(self, y: f64) -> f64 {
        y.min(self.bottom).max(self.top)
    }

    /// The part of the segment from `a` to `b` that lies between the top and the bottom.
    pub fn clip_heights(self, a: Point, b: Point) -> Option<[Point; 2]> {
        let inside = |end: Point| {
            let y = self.nearest_y(end.1);
            if y == end.1 { end } else { (between(a, b, (y - a.1) / (b.1 - a.1)).0, y) }
        };
        (a.1.max(b.1) >= self.top && a.1.min(b.1) <= self.bottom).then(|| [inside(a), inside(b)])
    }

    /// The part between two fractions of the width.
    pub fn slice(self, from: f64, to: f64) -> Self {
        Self { left: self.x(from), right: self.x(to), ..self }
    }

    pub fn corners(self) -> [Point; 4] {
        [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
    }
}

//! A picture as a list of shapes, and the means to add to it.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::bands::Bands;
use super::palette::{Ink, Tint};
use super::plane::{Point, Rect, between, distance};
use crate::page::text::markup;

/// The size of ordinary labels.
pub(crate) const FONT: f64 = 13.0;
pub(crate) const MARGIN: f64 = 10.0;

#[derive(Clone, Copy, Debug, Serialize, Deserialize, TS)]
pub(crate) struct Viewport {
    pub width: f64,
    pub height: f64,
    /// Device pixels in a CSS pixel.
    pub ratio: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

/// The shape that goes with each of the four meanings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Forward,
    Backward,
    Record,
    Zero,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Shape {
    Line {
        points: Vec<Point>,
        width: f64,
    },
    Fill {
        points: Vec<Point>,
    },
    Disc {
        centre: Point,
        radius: f64,
    },
    Ring {
        centre: Point,
        radius: f64,
        width: f64,
    },
    /// In [`markup`], centred vertically on `at`.
    Text {
        at: Point,
        text: String,
        size: f64,
        align: Align,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Picture {
    pub viewport: Viewport,
    /// Painted first, beneath all shapes.
    pub bands: Vec<Bands>,
    pub shapes: Vec<(Tint, Shape)>,
    /// What the title and the legend have left free.
    pub body: Rect,
}

impl Picture {
    pub fn new(viewport: Viewport) -> Self {
        let body = Rect { left: MARGIN, top: MARGIN, right: viewport.width - MARGIN, bottom: viewport.height - MARGIN };
        Self { viewport, bands: Vec::new(), shapes: Vec::new(), body }
    }

    /// The nearest edge of a device pixel.
    pub fn snap(&self, position: f64) -> f64 {
        (position * self.viewport.ratio).round() / self.viewport.ratio
    }

    pub fn line(&mut self, tint: impl Into<Tint>, width: f64, points: impl IntoIterator<Item = Point>) {
        self.shapes.push((tint.into(), Shape::Line { points: points.into_iter().collect(), width }));
    }

    pub fn fill(&mut self, tint: impl Into<Tint>, points: impl IntoIterator<Item = Point>) {
        self.shapes.push((tint.into(), Shape::Fill { points: points.into_iter().collect() }));
    }

    /// A rectangle of whole device pixels, at least one in each direction.
    pub fn rect(&mut self, tint: impl Into<Tint>, rect: Rect) {
        let pixel = 1.0 / self.viewport.ratio;
        let (left, top) = (self.snap(rect.left), self.snap(rect.top));
        let (right, bottom) = (self.snap(rect.right).max(left + pixel), self.snap(rect.bottom).max(top + pixel));
        self.fill(tint, Rect { left, top, right, bottom }.corners());
    }

    /// A sharp horizontal or vertical line, about one CSS pixel thick.
    pub fn rule(&mut self, tint: impl Into<Tint>, from: Point, to: Point) {
        let thickness = self.viewport.ratio.floor().max(1.0) / self.viewport.ratio;
        let [left, top] = [from.0.min(to.0), from.1.min(to.1)].map(|start| self.snap(start - thickness / 2.0));
        let (right, bottom) = (left + (from.0 - to.0).abs() + thickness, top + (from.1 - to.1).abs() + thickness);
        self.rect(tint, Rect { left, top, right, bottom });
    }

    pub fn disc(&mut self, tint: impl Into<Tint>, centre: Point, radius: f64) {
        self.shapes.push((tint.into(), Shape::Disc { centre, radius }));
    }

    pub fn ring(&mut self, tint: impl Into<Tint>, width: f64, centre: Point, radius: f64) {
        self.shapes.push((tint.into(), Shape::Ring { centre, radius, width }));
    }

    pub fn text(&mut self, ink: impl Into<Tint>, size: f64, at: Point, align: Align, text: impl Into<String>) {
        self.shapes.push((ink.into(), Shape::Text { at, text: text.into(), size, align }));
    }

    /// Changes a text that has been placed already.
    pub fn reword(&mut self, old: &str, new: &str) {
        for (_, shape) in &mut self.shapes {
            if let Shape::Text { text, .. } = shape
                && text == old
            {
                new.clone_into(text);
            }
        }
    }

    /// Quiet text of the ordinary size.
    pub fn label(&mut self, at: Point, align: Align, text: impl Into<String>) {
        self.text(Ink::Muted, FONT, at, align, text);
    }

    pub fn double_circle(&mut self, ink: Ink, centre: Point) {
        [3.0, 5.5].into_iter().for_each(|radius| self.ring(ink, 1.2, centre, radius));
    }

    pub fn mark(&mut self, mark: Mark, (x, y): Point, size: f64) {
        let triangle =
            |up: f64| [(x, y - up * size * 1.15), (x + size, y + up * size * 0.75), (x - size, y + up * size * 0.75)];
        match mark {
            Mark::Forward => self.fill(Ink::Forward, triangle(1.0)),
            Mark::Backward => self.fill(Ink::Backward, triangle(-1.0)),
            Mark::Record => {
                let reach = size * 1.3;
                self.fill(Ink::Record, [(x, y - reach), (x + reach, y), (x, y + reach), (x - reach, y)]);
            }
            Mark::Zero => {
                self.disc(Ink::Zero, (x, y), size);
                self.disc(Ink::Paper, (x, y), size * 0.5);
            }
        }
    }

    /// A line with an arrowhead at its last point.
    pub fn arrow(&mut self, tint: impl Into<Tint>, width: f64, head: f64, mut points: Vec<Point>) {
        let (tint, Some(&tip)) = (tint.into(), points.last()) else { return };
        // The line stops inside the head, where it cannot blunt the tip.
        let Some(last) = points.iter().rposition(|&point| distance(point, tip) >= head) else { return };
        let back = between(tip, points[last], head / distance(points[last], tip));
        let (dx, dy) = ((tip.1 - back.1) * 0.38, (back.0 - tip.0) * 0.38);
        points.truncate(last + 1);
        points.push(between(tip, back, 0.8));
        self.line(tint, width, points);
        self.fill(tint, [tip, (back.0 + dx, back.1 + dy), (back.0 - dx, back.1 - dy)]);
    }

    /// Takes lines off the top of the body for a title.
    pub fn title(&mut self, text: &str) {
        const SIZE: f64 = 17.0;
        for line in markup::wrapped(text, SIZE, self.body.width()) {
            self.text(Ink::Text, SIZE, (self.body.left, self.body.top + SIZE * 0.7), Align::Left, line);
            self.body.top += SIZE * 1.6;
        }
    }

    /// Words in the middle of the body, in place of a figure.
    pub fn explain(&mut self, text: &str) {
        const SIZE: f64 = 16.0;
        let lines = markup::wrapped(text, SIZE, self.body.width().min(640.0));
        let (x, middle) = self.body.centre();
        let top = middle - (lines.len() - 1) as f64 * SIZE * 0.75;
        for (row, line) in lines.into_iter().enumerate() {
            self.text(Ink::Text, SIZE, (x, top + row as f64 * SIZE * 1.5), Align::Centre, line);
        }
    }
}

//! A picture as a list of shapes, and the means to add to it.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::bands::Bands;
use super::palette::{Ink, Tint};
use super::{Field, Point, Rect, between, distance};

/// Widths of lines.
pub(crate) const THIN: f64 = 1.2;
pub(crate) const MEDIUM: f64 = 1.6;
pub(crate) const THICK: f64 = 2.2;

/// The size of ordinary labels.
pub(crate) const FONT: f64 = 13.0;
/// No label is smaller than this.
pub(crate) const SMALL_FONT: f64 = 12.0;
pub(super) const MARGIN: f64 = 10.0;
/// A lower picture leaves out what only helps to steer or to explain.
const LOW: f64 = 280.0;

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
    /// Beneath the shapes too.
    pub field: Option<Field>,
    pub shapes: Vec<(Tint, Shape)>,
    /// What the title and the legend have left free.
    pub body: Rect,
    /// Where the visitor points at it.
    #[serde(skip)]
    pub pointer: Option<Point>,
}

impl Picture {
    pub fn new(viewport: Viewport) -> Self {
        let body = Rect { left: MARGIN, top: MARGIN, right: viewport.width - MARGIN, bottom: viewport.height - MARGIN };
        Self { viewport, bands: Vec::new(), field: None, shapes: Vec::new(), body, pointer: None }
    }

    pub fn is_low(&self) -> bool {
        self.viewport.height < LOW
    }

    /// The nearest edge of a device pixel.
    pub fn snap(&self, position: f64) -> f64 {
        (position * self.viewport.ratio).round() / self.viewport.ratio
    }

    pub fn line(&mut self, tint: impl Into<Tint>, width: f64, points: impl IntoIterator<Item = Point>) {
        self.shapes.push((tint.into(), Shape::Line { points: points.into_iter().collect(), width }));
    }

    /// The parts of a line that lie between the top and the bottom of `area`.
    pub fn clipped_line(
        &mut self,
        tint: impl Into<Tint> + Copy,
        width: f64,
        points: impl IntoIterator<Item = Point>,
        area: Rect,
    ) {
        let points: Vec<Point> = points.into_iter().collect();
        let mut parts: Vec<Vec<Point>> = Vec::new();
        for [start, end] in points.windows(2).filter_map(|pair| area.clip_heights(pair[0], pair[1])) {
            match parts.last_mut() {
                Some(part) if part.last() == Some(&start) => part.push(end),
                _ => parts.push(vec![start, end]),
            }
        }
        parts.into_iter().for_each(|part| self.line(tint, width, part));
    }

    pub fn dashes(&mut self, ink: Ink, width: f64, points: impl IntoIterator<Item = Point>) {
        const DASH: f64 = 6.0;
        const PERIOD: f64 = 10.0;
        let points: Vec<Point> = points.into_iter().collect();
        // Where the dash that is next or under way starts, measured along the present segment.
        let mut start = 0.0;
        for pair in points.windows(2).filter(|pair| pair[0] != pair[1]) {
            let length = distance(pair[0], pair[1]);
            while start < length {
                let ends =
                    [start, start + DASH].map(|end: f64| between(pair[0], pair[1], end.clamp(0.0, length) / length));
                self.line(ink, width, ends);
                if start + DASH > length {
                    break;
                }
                start += PERIOD;
            }
            start -= length;
        }
    }

    pub fn fill(&mut self, tint: impl Into<Tint>, points: impl IntoIterator<Item = Point>) {
        self.shapes.push((tint.into(), Shape::Fill { points: points.into_iter().collect() }));
    }

    /// A rectangle of whole device pixels, at least one in each direction.
    pub fn rect(&mut self, tint: impl Into<Tint>, rect: Rect) {
        let pixel = 1.0 / self.viewport.ratio;
        let left = self.snap(rect.left);
        let top = self.snap(rect.top);
        let right = self.snap(rect.right).max(left + pixel);
        let bottom = self.snap(rect.bottom).max(top + pixel);
        self.fill(tint, Rect { left, top, right, bottom }.corners());
    }

    /// A sharp horizontal or vertical line, about one CSS pixel thick.
    pub fn rule(&mut self, tint: impl Into<Tint>, from: Point, to: Point) {
        let thickness = self.viewport.ratio.floor().max(1.0) / self.viewport.ratio;
        let [left, top] = [from.0.min(to.0), from.1.min(to.1)].map(|start| self.snap(start - thickness / 2.0));
        let right = left + (from.0 - to.0).abs() + thickness;
        let bottom = top + (from.1 - to.1).abs() + thickness;
        self.rect(tint, Rect { left, top, right, bottom });
    }

    pub fn disc(&mut self, tint: impl Into<Tint>, centre: Point, radius: f64) {
        self.shapes.push((tint.into(), Shape::Disc { centre, radius }));
    }

    pub fn ring(&mut self, tint: impl Into<Tint>, width: f64, centre: Point, radius: f64) {
        self.shapes.push((tint.into(), Shape::Ring { centre, radius, width }));
    }

    pub fn double_circle(&mut self, ink: Ink, centre: Point) {
        const RADII: [f64; 2] = [3.0, 5.5];
        for radius in RADII {
            self.ring(ink, THIN, centre, radius);
        }
    }

    pub fn mark(&mut self, mark: Mark, (x, y): Point, size: f64) {
        // The shapes are scaled to look equally heavy, and a triangle is centred by its area.
        const TIP: f64 = 1.15;
        const BASE: f64 = 0.75;
        const DIAMOND: f64 = 1.3;
        let triangle =
            |up: f64| [(x, y - up * size * TIP), (x + size, y + up * size * BASE), (x - size, y + up * size * BASE)];
        match mark {
            Mark::Forward => self.fill(Ink::Forward, triangle(1.0)),
            Mark::Backward => self.fill(Ink::Backward, triangle(-1.0)),
            Mark::Record => {
                let reach = size * DIAMOND;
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
        /// Half the width of the head, by its length.
        const BARB: f64 = 0.38;
        let (tint, Some(&tip)) = (tint.into(), points.last()) else { return };
        // The line stops inside the head, where it cannot blunt the tip.
        let Some(last) = points.iter().rposition(|&point| distance(point, tip) >= head) else { return };
        let back = between(tip, points[last], head / distance(points[last], tip));
        let dx = (tip.1 - back.1) * BARB;
        let dy = (back.0 - tip.0) * BARB;
        points.truncate(last + 1);
        points.push(between(tip, back, 0.8));
        self.line(tint, width, points);
        self.fill(tint, [tip, (back.0 + dx, back.1 + dy), (back.0 - dx, back.1 - dy)]);
    }
}

//! Cutting the empty paper off a picture.

use super::shapes::{MARGIN, Picture, Shape};
use super::{Field, Point, Rect};

impl Shape {
    fn bounds(&self) -> Option<Rect> {
        let around =
            |points: &[Point], reach: f64| points.iter().map(|&point| Rect::around(point, reach)).reduce(Rect::joined);
        match self {
            Self::Line { points, width } => around(points, width / 2.0),
            Self::Fill { points } => around(points, 0.0),
            Self::Disc { centre, radius } => around(&[*centre], *radius),
            Self::Ring { centre, radius, width } => around(&[*centre], radius + width / 2.0),
            Self::Text { at, text, size, align } => Some(align.bounds(text, *size, *at)),
        }
    }

    fn points_mut(&mut self) -> &mut [Point] {
        match self {
            Self::Line { points, .. } | Self::Fill { points } => points,
            Self::Disc { centre: at, .. } | Self::Ring { centre: at, .. } | Self::Text { at, .. } => {
                std::slice::from_mut(at)
            }
        }
    }
}

impl Picture {
    /// Shrinks the picture to its content and a margin. Bands lie inside the axes of their plot, so the shapes decide.
    pub fn crop(&mut self) {
        let Some(content) = self.shapes.iter().filter_map(|(_, shape)| shape.bounds()).reduce(Rect::joined) else {
            return;
        };
        let kept = content.grown(MARGIN);
        // Moving by whole device pixels keeps sharp edges sharp.
        let left = self.snap(kept.left.max(0.0));
        let top = self.snap(kept.top.max(0.0));
        for (x, y) in self.shapes.iter_mut().flat_map(|(_, shape)| shape.points_mut()) {
            *x -= left;
            *y -= top;
        }
        for layer in &mut self.bands {
            layer.shift((left * self.viewport.ratio).round() as usize, top);
        }
        if let Some(Field { area, .. }) = &mut self.field {
            *area = Rect {
                left: area.left - left,
                right: area.right - left,
                top: area.top - top,
                bottom: area.bottom - top,
            };
        }
        self.viewport.width = (kept.right.min(self.viewport.width) - left).ceil();
        self.viewport.height = (kept.bottom.min(self.viewport.height) - top).ceil();
    }
}

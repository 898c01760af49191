//! Rows of heights, one under the other, as the terms of a sum.

use detwalk::unstable::Footprint;

use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT, ZERO_LINE};

/// The room on the left of a row, for its sign and its heights.
pub(super) const MARGIN: f64 = 2.8 * FONT;

/// The height before the first of these rises, and after each.
pub(super) fn sums_of(rises: impl IntoIterator<Item = i32>) -> Vec<i32> {
    let mut heights = vec![0];
    for (at, rise) in rises.into_iter().enumerate() {
        heights.push(heights[at] + rise);
    }
    heights
}

pub(super) fn rise_of(step: &Footprint) -> i32 {
    if step.is_up { 1 } else { -1 }
}

pub(super) fn heights_of(steps: &[Footprint]) -> Vec<i32> {
    sums_of(steps.iter().map(rise_of))
}

/// Where heights are drawn, in the middle of an area.
#[derive(Clone, Copy)]
pub(super) struct Levels {
    area: Rect,
    lowest: i32,
    highest: i32,
    unit: f64,
}

impl Levels {
    pub fn new(area: Rect, heights: &[i32]) -> Self {
        const LARGEST_UNIT: f64 = 80.0;
        const PADDING: f64 = 0.6 * SMALL_FONT;
        let lowest = heights.iter().copied().min().unwrap_or(0);
        let highest = heights.iter().copied().max().unwrap_or(0);
        let unit = (area.height() - 2.0 * PADDING).max(1.0) / f64::from((highest - lowest).max(1));
        Self { area, lowest, highest, unit: unit.min(LARGEST_UNIT) }
    }

    pub fn y(self, height: f64) -> f64 {
        self.area.centre().1 - (height - f64::from(self.lowest + self.highest) / 2.0) * self.unit
    }

    pub fn draw_zero(self, picture: &mut Picture) {
        picture.rule(ZERO_LINE, (self.area.left, self.y(0.0)), (self.area.right, self.y(0.0)));
    }

    /// The line at 0, and in the [`MARGIN`] the extreme heights and the `sign` that joins the row to the one above.
    pub fn draw_axis(self, picture: &mut Picture, sign: &str) {
        self.draw_zero(picture);
        if !sign.is_empty() {
            picture.spare_text(Ink::Text, FONT, (self.area.left - MARGIN, self.area.centre().1), Align::Left, sign);
        }
        for height in [0, self.highest, self.lowest] {
            let place = (self.area.left - 5.0, self.y(height.into()));
            picture.spare_text(Ink::Muted, SMALL_FONT, place, Align::Right, &height.to_string().replace('-', "−"));
        }
    }
}

//! The frame of a plot: axes, ticks and a faint grid, for indices and heights of any size.

use dashu_base::DivEuclid;
use dashu_int::{IBig, UBig};

use super::markup;
use super::palette::{GRID, Ink, Tint};
use super::picture::{Align, FONT, Picture, Point, Rect};
use super::ticks::Ticks;
use crate::Extremes;
use crate::number::scale::ratio;
use crate::scene::Window;

/// Keeps the marks on the extremes inside the frame.
const PADDING: f64 = 9.0;

/// The vertical axis: heights in `range`, which count in units of 1/`denominator`.
pub(crate) struct Heights<'a> {
    pub name: &'a str,
    pub range: Extremes,
    pub denominator: UBig,
}

impl<'a> Heights<'a> {
    /// Whole heights, with room for at least four so that a flat walk does not look steep.
    pub fn whole(name: &'a str, mut range: Extremes) -> Self {
        let missing = (IBig::from(4) - range.span()).max(IBig::ZERO);
        if !range.min.is_zero() {
            range.min -= &missing / 2;
        }
        range.max = range.max.max(&range.min + 4);
        Self { name, range, denominator: UBig::ONE }
    }
}

pub(crate) struct Chart {
    /// Its sides lie on edges of device pixels.
    pub area: Rect,
    pub window: Window,
    pub range: Extremes,
    span: UBig,
    /// The distance between two neighbouring heights.
    pub unit: f64,
}

impl Chart {
    /// A chart without axes that fills `area`.
    pub fn bare(picture: &Picture, area: Rect, window: Window, range: Extremes) -> Self {
        let area = Rect { left: picture.snap(area.left), right: picture.snap(area.right.max(area.left + 8.0)), ..area };
        let mut chart = Self { area, window, span: range.span().max(UBig::ONE), range, unit: 0.0 };
        chart.unit = (chart.y_at(0.0) - chart.y_at(1.0)) * ratio(&IBig::ONE, &chart.span);
        chart
    }

    /// Draws the axes inside `bounds`.
    pub fn new(picture: &mut Picture, bounds: Rect, (name, window): (&str, Window), heights: Heights<'_>) -> Self {
        let top = bounds.top + FONT + 8.0;
        let bottom = (bounds.bottom - 2.0 * FONT - 13.0).max(top + 3.0 * PADDING);
        let decimals = if heights.denominator.is_one() { 0 } else { 3 };
        let scale = IBig::from(10).pow(decimals);
        let in_units = |height: &IBig| (height * &scale).div_euclid(heights.denominator.as_ibig());
        let ticks = Ticks::linear(
            &-in_units(&-&heights.range.min),
            &in_units(&heights.range.max),
            decimals,
            bottom - top,
            |_| 36.0,
        );

        let widest = ticks.marks.iter().map(|(_, text)| markup::width(text, FONT)).fold(20.0, f64::max);
        let area = Rect { left: bounds.left + widest + 8.0, top, right: bounds.right - 6.0, bottom };
        let chart = Self::bare(picture, area, window, heights.range);
        let area = chart.area;
        for (tick, text) in &ticks.marks {
            let above = tick * &heights.denominator - &chart.range.min * &scale;
            let y = chart.y_at(ratio(&above, &(&chart.span * scale.clone().into_parts().1)));
            picture.rule(if tick.is_zero() { Tint(Ink::Text, 0.35) } else { GRID }, (area.left, y), (area.right, y));
            picture.label((area.left - 7.0, y), Align::Right, text);
        }
        picture.text(
            Ink::Text,
            FONT + 1.0,
            (bounds.left, bounds.top + FONT * 0.7),
            Align::Left,
            ticks.title(heights.name),
        );
        chart.draw_index_axis(picture, bounds, name);
        chart
    }

    fn draw_index_axis(&self, picture: &mut Picture, bounds: Rect, name: &str) {
        let Rect { left, right, bottom, .. } = self.area;
        picture.rule(Ink::Muted, (left, bottom), (right, bottom));
        if name.is_empty() {
            return;
        }
        let ticks = Ticks::of_window(&self.window, self.area.width());
        let places = ticks.marks.iter().filter_map(|(tick, text)| Some((self.x(tick.as_ubig()?), text.clone())));
        self.label_ticks(picture, bounds, places, &ticks.title(name));
    }

    /// Ticks at the given abscissas, labelled where there is room, and the name of the axis.
    pub fn label_ticks(
        &self,
        picture: &mut Picture,
        bounds: Rect,
        ticks: impl Iterator<Item = (f64, String)>,
        name: &str,
    ) {
        let bottom = self.area.bottom;
        let mut row = LabelRow::new(bounds);
        for (x, text) in ticks {
            picture.rule(Ink::Muted, (x, bottom), (x, bottom + 4.0));
            row.place(picture, (x, bottom + 7.0 + FONT / 2.0), text);
        }
        picture.text(Ink::Text, FONT + 1.0, (self.area.right, bottom + 12.0 + 1.5 * FONT), Align::Right, name);
    }

    /// How many columns of device pixels the area has.
    pub fn columns(&self, picture: &Picture) -> usize {
        (self.area.width() * picture.viewport.ratio).round().max(1.0) as usize
    }

    pub fn x(&self, n: &UBig) -> f64 {
        self.area.x(self.window.fraction(n))
    }

    pub fn y(&self, height: &IBig) -> f64 {
        self.y_at(ratio(&(height - &self.range.min), &self.span))
    }

    fn y_at(&self, fraction: f64) -> f64 {
        let padding = PADDING.min(self.area.height() / 8.0);
        self.area.bottom - padding - fraction * (self.area.height() - 2.0 * padding)
    }

    /// The selected index: a line across the plot and a ring on the walk.
    pub fn draw_selection(&self, picture: &mut Picture, n: &UBig, height: &IBig) {
        if self.window.holds(n) && *n >= self.window.first() {
            let x = self.x(n);
            picture.rule(Tint(Ink::Text, 0.45), (x, self.area.top), (x, self.area.bottom));
            picture.ring(Ink::Paper, 4.0, (x, self.y(height)), 7.0);
            picture.ring(Ink::Text, 1.6, (x, self.y(height)), 7.0);
        }
    }
}

/// Labels placed from left to right, kept inside some bounds. One that would touch the last is left out.
pub(super) struct LabelRow {
    free: f64,
    bounds: Rect,
}

impl LabelRow {
    pub fn new(bounds: Rect) -> Self {
        Self { free: f64::NEG_INFINITY, bounds }
    }

    pub fn place(&mut self, picture: &mut Picture, (x, y): Point, text: String) {
        let half = markup::width(&text, FONT) / 2.0;
        let x = x.min(self.bounds.right + 6.0 - half).max(self.bounds.left - 6.0 + half);
        if x - half >= self.free {
            self.free = x + half + 5.0;
            picture.label((x, y), Align::Centre, text);
        }
    }
}

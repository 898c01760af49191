//! The frame of a plot: axes, ticks and a faint grid, for indices and heights of any size.

use dashu_base::DivEuclid;
use detwalk::{Extremes, IBig, Result, UBig};
use serde::Serialize;
use ts_rs::TS;

use super::ticks::Ticks;
use super::trace::Trace;
use crate::picture::{Align, FONT, GRID, Ink, MEDIUM, Picture, Point, Rect, ZERO_LINE};
use crate::scale::ratio;
use crate::scene::{Window, link_text};
use crate::text::markup;

/// Keeps the marks on the extremes inside the frame.
const PADDING: f64 = 9.0;
/// Above the plot, for the name of the vertical axis.
pub(super) const HEADROOM: f64 = FONT + 10.0;
/// How far a label may stick out at the side, into the margin.
const OVERHANG: f64 = 6.0;
const TICK: f64 = 4.0;
/// From the plot to the labels of its ticks.
const LABEL_GAP: f64 = 7.0;
/// Below the plot, for those labels and the name of the axis.
const FOOTROOM: f64 = LABEL_GAP + 2.0 * FONT + 6.0;
/// The least distance between two ticks of the vertical axis.
const TICK_PITCH: f64 = 34.0;
const NAME_FONT: f64 = FONT + 1.0;
/// A plot spans at least this many heights, so that a flat walk does not look steep.
const LEAST_SPAN: i32 = 4;

/// Gives a trace of each walk, in a window of so many pixel columns.
pub(crate) type Tracer<'a> = &'a mut dyn FnMut(&Window, usize) -> Result<Vec<Trace>>;

/// Heights in `range`, which count in units of 1/`denominator`.
pub(crate) struct VerticalAxis<'a> {
    pub name: &'a str,
    /// Room between the labels and the plot, for what is drawn before the first index.
    pub indent: f64,
    pub range: Extremes,
    pub denominator: UBig,
}

impl<'a> VerticalAxis<'a> {
    pub fn of_walk(range: Extremes) -> Self {
        Self::whole("$S$_{$n$}", range)
    }

    /// For whole heights.
    pub fn whole(name: &'a str, mut range: Extremes) -> Self {
        let missing = i32::try_from(range.span()).map_or(0, |span| (LEAST_SPAN - span).max(0));
        if !range.min.is_zero() {
            range.min -= missing / 2;
        }
        range.max = range.max.max(&range.min + LEAST_SPAN);
        Self { name, indent: 0.0, range, denominator: UBig::ONE }
    }
}

pub(crate) struct Chart {
    /// Its sides lie on edges of device pixels.
    pub area: Rect,
    pub window: Window,
    pub range: Extremes,
    span: UBig,
    /// Where the lowest height is.
    floor: f64,
    /// The distance between two neighbouring heights.
    pub unit: f64,
}

/// Where a plot is and which indices it shows, for the page to turn a click into an index.
#[derive(Default, Serialize, TS)]
pub(crate) struct PlotArea {
    area: Rect,
    from: String,
    to: String,
}

/// What labels of this width leave of `bounds`. Most labels get the same room, so that the plot holds still in a zoom.
fn beside_labels(bounds: Rect, width: f64) -> Rect {
    const USUAL_SHARE: f64 = 1.0 / 22.0;
    const TWO_DIGITS: f64 = 20.0;
    const FOUR_DIGITS: f64 = 41.0;
    let usual = (bounds.width() * USUAL_SHARE).clamp(TWO_DIGITS, FOUR_DIGITS);
    Rect { left: bounds.left + width.max(usual) + LABEL_GAP + 1.0, right: bounds.right - OVERHANG, ..bounds }
}

fn padding(height: f64) -> f64 {
    PADDING.min(height / 8.0)
}

impl Chart {
    /// A chart without axes that fills `area`.
    pub fn bare(picture: &Picture, area: Rect, window: Window, range: Extremes) -> Self {
        let area =
            Rect { left: picture.snap(area.left), right: picture.snap(area.right.max(area.left + PADDING)), ..area };
        let mut chart = Self { area, window, span: range.span().max(UBig::ONE), range, floor: 0.0, unit: 0.0 };
        chart.floor = chart.y_at(0.0);
        chart.unit = (chart.floor - chart.y_at(1.0)) * ratio(&IBig::ONE, &chart.span);
        chart
    }

    /// Draws the axes inside `bounds`, with the indices of `window` along the bottom.
    pub fn new(picture: &mut Picture, bounds: Rect, (name, window): (&str, Window), heights: VerticalAxis<'_>) -> Self {
        let chart = Self::without_ticks(picture, bounds, window, heights);
        let ticks = Ticks::of_window(&chart.window, chart.area.width());
        let places = ticks.marks.iter().filter_map(|(tick, text)| Some((chart.x(tick.as_ubig()?), text.clone())));
        chart.label_ticks(picture, bounds, places, &ticks.title(name));
        chart
    }

    /// For a bottom axis that does not show indices. [`label_ticks`](Self::label_ticks) then labels it.
    pub fn without_ticks(picture: &mut Picture, bounds: Rect, window: Window, heights: VerticalAxis<'_>) -> Self {
        let top = bounds.top + HEADROOM;
        let bottom = (bounds.bottom - FOOTROOM).max(top + 3.0 * PADDING);
        let decimals = if heights.denominator.is_one() { 0 } else { 3 };
        let scale = IBig::from(10).pow(decimals);
        let in_units = |height: &IBig| (height * &scale).div_euclid(heights.denominator.as_ibig());
        let ticks = Ticks::linear(
            &-in_units(&-&heights.range.min),
            &in_units(&heights.range.max),
            decimals,
            bottom - top - 2.0 * padding(bottom - top),
            |_| TICK_PITCH.min((bottom - top) / 3.0).max(FONT + 2.0),
        );

        let widest = ticks.marks.iter().map(|(_, text)| markup::width(text, FONT)).fold(0.0, f64::max);
        let area = Rect { top, bottom, ..beside_labels(bounds, widest) };
        let chart = Self::bare(picture, area, window, heights.range);
        let area = chart.area;
        for (tick, text) in &ticks.marks {
            let above = tick * &heights.denominator - &chart.range.min * &scale;
            let y = chart.y_at(ratio(&above, &(&chart.span * scale.clone().into_parts().1)));
            picture.rule(if tick.is_zero() { ZERO_LINE } else { GRID }, (area.left, y), (area.right, y));
            picture.label((area.left - LABEL_GAP - heights.indent, y), Align::Right, text);
        }
        picture.text(
            Ink::Text,
            NAME_FONT,
            (bounds.left - heights.indent, bounds.top + NAME_FONT * 0.6),
            Align::Left,
            ticks.title(heights.name),
        );
        picture.rule(Ink::Muted, (area.left, area.bottom), (area.right, area.bottom));
        chart
    }

    /// Draws the axes around traces, which give the `heights`. Their labels decide how many pixel columns are
    /// left, so the traces are made for the usual number, and once more if that was too many.
    pub fn traced(
        picture: &mut Picture,
        bounds: Rect,
        (name, window): (&str, &Window),
        heights: &dyn Fn(&[Trace]) -> VerticalAxis<'static>,
        tracer: Tracer<'_>,
    ) -> Result<(Self, Vec<Trace>)> {
        let usual = Self::bare(picture, beside_labels(bounds, 0.0), window.clone(), Extremes::at(0)).columns(picture);
        let traces = tracer(window, usual)?;
        let chart = Self::new(picture, bounds, (name, window.clone()), heights(&traces));
        let traces = if chart.columns(picture) == usual { traces } else { tracer(window, chart.columns(picture))? };
        Ok((chart, traces))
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
            picture.rule(Ink::Muted, (x, bottom), (x, bottom + TICK));
            row.place(picture, (x, bottom + LABEL_GAP + FONT / 2.0), text);
        }
        picture.text(Ink::Text, NAME_FONT, (self.area.right, bottom + FOOTROOM - NAME_FONT / 2.0), Align::Right, name);
    }

    pub fn plot_area(&self) -> PlotArea {
        PlotArea { area: self.area, from: link_text(&self.window.from), to: link_text(&self.window.to) }
    }

    /// How many columns of device pixels the area has.
    pub fn columns(&self, picture: &Picture) -> usize {
        (self.area.width() * picture.viewport.ratio).round().max(1.0) as usize
    }

    pub fn x(&self, n: &UBig) -> f64 {
        self.area.x(self.window.fraction(n))
    }

    pub fn y(&self, height: &IBig) -> f64 {
        let above = height - &self.range.min;
        match i32::try_from(&above) {
            Ok(above) => self.floor - f64::from(above) * self.unit,
            Err(_) => self.y_at(ratio(&above, &self.span)),
        }
    }

    pub fn y_of_fraction(&self, top: &IBig, bottom: &UBig) -> f64 {
        self.y_at(ratio(&(top - &self.range.min * bottom), &(&self.span * bottom)))
    }

    fn y_at(&self, fraction: f64) -> f64 {
        let padding = padding(self.area.height());
        self.area.bottom - padding - fraction * (self.area.height() - 2.0 * padding)
    }

    /// A ring on the walk.
    pub fn draw_ring(&self, picture: &mut Picture, n: &UBig, height: &IBig) {
        const RADIUS: f64 = 7.0;
        const HALO: f64 = 4.0;
        let x = self.x(n);
        let y = self.y(height);
        if self.window.shows(n) && (self.area.top..=self.area.bottom).contains(&y) {
            picture.ring(Ink::Paper, HALO, (x, y), RADIUS);
            picture.ring(Ink::Text, MEDIUM, (x, y), RADIUS);
        }
    }
}

/// Labels placed from left to right, kept inside some bounds. One that would touch the last is left out.
pub(crate) struct LabelRow {
    free: f64,
    bounds: Rect,
}

impl LabelRow {
    const GAP: f64 = 5.0;

    pub fn new(bounds: Rect) -> Self {
        Self { free: f64::NEG_INFINITY, bounds }
    }

    pub fn place(&mut self, picture: &mut Picture, (x, y): Point, text: String) {
        let half = markup::width(&text, FONT) / 2.0;
        let x = x.min(self.bounds.right + OVERHANG - half).max(self.bounds.left - OVERHANG + half);
        if x - half >= self.free {
            self.free = x + half + Self::GAP;
            picture.spare_label((x, y), Align::Centre, &text);
        }
    }
}

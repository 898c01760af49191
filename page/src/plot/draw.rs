//! A [`Trace`] on a chart: a line through its single values, and a band for each pixel column.

use detwalk::{Extremes, IBig, UBig};

use super::chart::{Chart, LabelRow};
use super::profiles::{Profile, WIDEST, peak};
use super::trace::{Column, ColumnSteps, Trace};
use crate::picture::{Band, Bands, FONT, Ink, MEDIUM, Mark, Picture, Point, Rect, THICK, Tint};

/// From this many pixels a step, steps get the colour of their direction.
pub(crate) const COLOURED_STEP: f64 = 9.0;

/// The opacity of a height that a column reaches but hardly stays at.
const FAINTEST: f32 = 0.16;
const BUSIEST: f32 = 0.95;
const UNSHADED: f32 = 0.7;
/// A band up to this high, or of up to so many steps, is a piece of line.
const LINE_HEIGHT: f64 = 4.0;
const LINE_STEPS: u8 = 3;
/// Marks shrink from this size as they crowd.
const LARGEST_MARK: f64 = 4.2;

/// From the top down, with the busiest cell almost opaque.
fn opacities(profile: &Profile, heights_per_cell: usize, opacity: f32) -> Vec<u8> {
    let cells: Vec<f32> = profile.shares.rchunks(heights_per_cell).map(|shares| shares.iter().sum()).collect();
    let scale = (BUSIEST - FAINTEST) / peak(&cells);
    cells.iter().map(|share| ((FAINTEST + share * scale) * opacity * 255.0) as u8).collect()
}

impl Chart {
    pub fn points(&self, trace: &Trace) -> Vec<Point> {
        trace
            .values
            .iter()
            .enumerate()
            .map(|(at, value)| (self.x(&(&trace.first + at)), self.y(&value.height)))
            .collect()
    }

    /// The width of the narrowest single step; 0 if some of the window is in columns.
    pub fn step_width(&self, trace: &Trace) -> f64 {
        if trace.columns.is_empty() { self.area.right - self.x(&(&self.window.to - 1u8)) } else { 0.0 }
    }

    /// Draws in one ink, fainter by `opacity` so that other walks show through.
    pub fn draw_trace(&self, picture: &mut Picture, trace: &Trace, Tint(ink, opacity): Tint) {
        if trace.values.len() > 1 {
            let spacing = self.area.width() / (trace.values.len() + trace.columns.len()) as f64;
            // The line gets thinner as the steps crowd, down to a hairline.
            const HAIRLINE: f64 = 0.7;
            picture.clipped_line(
                Tint(ink, opacity),
                (HAIRLINE + spacing / 5.0).min(MEDIUM),
                self.points(trace),
                self.area,
            );
        }
        let first_column = (self.area.left * picture.viewport.ratio).round() as usize + trace.first_column;
        // Heights that share a device pixel share a cell.
        let heights_per_cell = (1.0 / (self.unit * picture.viewport.ratio)).clamp(1.0, WIDEST as f64) as usize;
        let shading =
            |word: &ColumnSteps| word.profile.as_ref().map(|profile| opacities(profile, heights_per_cell, opacity));
        let shadings = trace.words.iter().map(|word| shading(word).unwrap_or_default()).collect();
        let bands = trace.columns.iter().map(|column| self.band(column, &trace.words[column.word], opacity)).collect();
        picture.bands.push(Bands { ink, first_column, bands, shadings, cell: self.unit * heights_per_cell as f64 });
    }

    fn band(&self, column: &Column, word: &ColumnSteps, opacity: f32) -> Band {
        // A step joins two heights, so the band reaches back to where its first step began.
        let entry = self.y(&column.entry);
        let top = self.y(&column.extent.max).min(entry) - 0.5;
        let bottom = self.y(&column.extent.min).max(entry) + 0.5;
        let (share, shading) = match &word.profile {
            _ if bottom - top <= LINE_HEIGHT => (1.0, None),
            Some(Profile { lowest, shares }) if word.steps > LINE_STEPS.into() => {
                (FAINTEST, Some((column.word, entry - (*lowest as f64 + shares.len() as f64 - 0.5) * self.unit)))
            }
            _ => (UNSHADED, None),
        };
        let [top, bottom] = [top, bottom].map(|y| self.area.nearest_y(y));
        Band { top, bottom, opacity: (share * opacity * 255.0) as u8, shading }
    }

    /// Dashes along the top or the bottom, where the heights in `extent` go on past the chart's.
    pub fn mark_cut_ends(&self, picture: &mut Picture, extent: &Extremes) {
        let Rect { left, right, top, bottom } = self.area;
        for (is_cut, y) in [(extent.max > self.range.max, top), (extent.min < self.range.min, bottom)] {
            if is_cut {
                picture.dashes(Ink::Text, MEDIUM, [(left, y), (right, y)]);
            }
        }
    }

    /// A line at each index, with its name where there is room.
    pub fn draw_denominators(&self, picture: &mut Picture, denominators: &[(String, UBig)]) {
        let area = self.area;
        let mut labels = LabelRow::new(area);
        // Thousands of lines would black the picture out, so they fade as they crowd.
        const OPACITY_PER_PIXEL: f32 = 0.025;
        const FAINT: f32 = 0.01;
        const CLEAR: f32 = 0.22;
        let spacing = area.width() as f32 / denominators.len() as f32;
        let tint = Tint(Ink::Text, (spacing * OPACITY_PER_PIXEL).clamp(FAINT, CLEAR));
        for (name, q) in denominators {
            let x = self.x(q);
            picture.rule(tint, (x, area.top), (x, area.bottom));
            labels.place(picture, (x, area.top - FONT * 0.7), name.clone());
        }
    }

    /// In the colours of its steps where they are wide enough to tell apart, and else in the ink of the walk.
    pub fn draw_walk(&self, picture: &mut Picture, trace: &Trace) {
        const TOLD_APART: f64 = 3.0;
        if self.step_width(trace) >= TOLD_APART {
            self.draw_steps(picture, trace);
        } else {
            self.draw_trace(picture, trace, Ink::Walk(0).into());
        }
    }

    /// Single steps in the colours of their directions.
    pub fn draw_steps(&self, picture: &mut Picture, trace: &Trace) {
        let points = self.points(trace);
        let width = (self.step_width(trace) / 6.0).clamp(MEDIUM, THICK);
        for pair in points.windows(2) {
            picture.line(Ink::of_step(pair[1].1 < pair[0].1), width, [pair[0], pair[1]]);
        }
        if self.step_width(trace) >= COLOURED_STEP {
            points.into_iter().for_each(|point| picture.disc(Ink::Walk(0), point, width));
        }
    }

    fn column_centres<'a>(
        &self,
        picture: &Picture,
        trace: &'a Trace,
    ) -> impl Iterator<Item = (f64, &'a Column)> + use<'a> {
        let left = self.area.left;
        let ratio = picture.viewport.ratio;
        (trace.first_column..).zip(&trace.columns).map(move |(at, column)| (left + (at as f64 + 0.5) / ratio, column))
    }

    pub fn draw_records(&self, picture: &mut Picture, trace: &Trace) {
        let singles = self.points(trace).into_iter().zip(&trace.values).filter(|(_, value)| value.is_record);
        let mut places: Vec<Point> = singles.map(|(point, _)| point).collect();
        for (x, column) in self.column_centres(picture, trace) {
            places.extend(column.has_high.then(|| (x, self.y(&column.extent.max))));
            places.extend(column.has_low.then(|| (x, self.y(&column.extent.min))));
        }
        places.retain(|(_, y)| (self.area.top..=self.area.bottom).contains(y));
        let size = (self.area.width() / places.len() as f64 / 2.0).clamp(1.0, LARGEST_MARK);
        places.into_iter().for_each(|place| picture.mark(Mark::Record, place, size));
    }

    /// Rings where zeros stand apart, and a bar along the axis where they crowd.
    pub fn draw_zeros(&self, picture: &mut Picture, trace: &Trace) {
        const TOUCHING: f64 = 4.0;
        const SMALLEST: f64 = 2.2;
        const BAR: f64 = 3.0;
        let singles = self.points(trace).into_iter().zip(&trace.values).filter(|(_, value)| value.height.is_zero());
        let columns = self.column_centres(picture, trace).filter(|(_, column)| column.extent.holds(&IBig::ZERO));
        let places: Vec<f64> = singles.map(|((x, _), _)| x).chain(columns.map(|(x, _)| x)).collect();
        let y = self.y(&IBig::ZERO);
        let size = if trace.columns.is_empty() { self.step_width(trace).clamp(SMALLEST, LARGEST_MARK) } else { BAR };
        for crowd in places.chunk_by(|left, right| right - left < TOUCHING) {
            match *crowd {
                [first, .., last] if last - first > 1.0 => {
                    picture.rect(
                        Ink::Zero,
                        Rect { left: first - 0.5, right: last + 0.5, top: y - BAR / 2.0, bottom: y + BAR / 2.0 },
                    );
                }
                _ => picture.mark(Mark::Zero, (crowd[0], y), size),
            }
        }
    }
}

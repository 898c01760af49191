//! The ruler with its footprints, and under it the steps that they are.

use detwalk::unstable::{Footprint, Strides};
use detwalk::{Error, Real, Reason, Result};

use super::rows::{Levels, MARGIN, heights_of, rise_of, sums_of};
use super::{decimals, step_strokes};
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Rect, SMALL_FONT, THIN, Tint};

/// The ruler has about so many pixels for each cell, and at least so many for each footprint.
const CELL_WIDTH: f64 = 30.0;
const FOOTPRINT_WIDTH: f64 = 14.0;
const MOST_FOOTPRINTS: f64 = 300.0;
const TALLEST: f64 = 44.0;

pub(super) struct Ruler {
    length: Real,
    /// The same length, for drawing.
    stride: f64,
    spacing: f64,
    cells: usize,
    starts_up: bool,
    footprints: Vec<Footprint>,
    /// Where the extra strides add up to 1, 2, 3, … whole ones, in decimals.
    crossings: Vec<String>,
}

impl Ruler {
    pub fn new(strides: &Strides, width: f64) -> Result<Self> {
        let stride = strides.length.to_f64()?;
        let spacing = strides.spacing.to_f64()?;
        // Three spare steps are the least that show a pattern.
        let cells = (width / CELL_WIDTH).min(width / FOOTPRINT_WIDTH * stride).max(3.0 * spacing + 1.0).floor();
        if cells / stride > MOST_FOOTPRINTS {
            let message = format!(
                "The spare steps of this ξ lie too far apart: the ruler has a limit of {MOST_FOOTPRINTS} footprints."
            );
            return Err(Error::new(Reason::AnswerLimit, message));
        }
        let mut footprints = strides.footprints((cells / stride) as usize + 1)?;
        footprints.retain(|footprint| footprint.cell < cells as usize);
        let crossing = |whole: usize| decimals(&strides.spacing.multiple(whole));
        let crossings = (1..=(cells / spacing) as usize).map(crossing).collect::<Result<_>>()?;
        Ok(Self {
            length: strides.length.clone(),
            stride,
            spacing,
            cells: cells as usize,
            starts_up: strides.starts_up,
            footprints,
            crossings,
        })
    }

    fn x(&self, area: Rect, place: f64) -> f64 {
        area.x(place / self.cells as f64)
    }

    fn x_of_footprint(&self, area: Rect, j: usize) -> f64 {
        self.x(area, j as f64 * self.stride)
    }

    /// Takes its room from the top of `area`. The fuller cells stand out as far as `emphasis`, from 0 to 1.
    fn draw_cells(&self, picture: &mut Picture, area: &mut Rect, emphasis: f64) -> Rect {
        let numbers = area.take_top(1.5 * SMALL_FONT);
        let band = area.take_top(TALLEST.min(0.22 * area.height()));
        for cell in 0..self.cells {
            let is_fuller = self.footprints.iter().any(|footprint| footprint.cell == cell && footprint.is_spare);
            let opacity = if is_fuller { 0.3 + 0.35 * emphasis } else { 0.3 - 0.17 * emphasis };
            let [left, right] = [cell, cell + 1].map(|edge| self.x(band, edge as f64));
            picture.rect(
                Tint(Ink::of_step((cell % 2 == 0) == self.starts_up), opacity as f32),
                Rect { left, right, ..band },
            );
            if is_fuller || emphasis == 0.0 {
                let place = ((left + right) / 2.0, numbers.centre().1);
                picture.spare_text(Ink::Text, SMALL_FONT, place, Align::Centre, &cell.to_string());
            }
        }
        area.take_top(FONT);
        band
    }

    /// The first `count` footprints as ticks. A spare one is taller, as far as `emphasis`.
    fn draw_prints(&self, picture: &mut Picture, band: Rect, count: usize, emphasis: f64) {
        let middle = band.centre().1;
        picture.ring(Ink::Text, THIN, (band.left, middle), 3.0);
        for (j, footprint) in (1..).zip(&self.footprints).take(count) {
            let [left, right] = [0, 1].map(|edge| self.x(band, (footprint.cell + edge) as f64));
            // A tick on the edge of its cell would seem to belong to neither side.
            let inset = (1.5 * MEDIUM).min((right - left) / 4.0);
            let x = Rect { left, right, ..band }.grown(-inset).nearest_x(self.x_of_footprint(band, j));
            let reach = band.height() * (0.18 + if footprint.is_spare { 0.26 * emphasis } else { 0.0 });
            picture.line(Ink::Text, MEDIUM, [(x, middle - reach), (x, middle + reach)]);
        }
    }

    /// The arithmetic of the footprint that is nearest to the pointer.
    fn explain_pointed(&self, picture: &mut Picture, band: Rect, below: Rect) -> Result<()> {
        let Some((x, _)) = picture.pointer_in(Rect { top: band.top, ..below }) else { return Ok(()) };
        let distance = |j: usize| (self.x_of_footprint(band, j) - x).abs();
        let numbered = (1..).zip(&self.footprints);
        let Some((j, footprint)) = numbered.min_by(|one, other| distance(one.0).total_cmp(&distance(other.0))) else {
            return Ok(());
        };
        let x = self.x_of_footprint(band, j);
        picture.dashes(Ink::Muted, THIN, [(x, band.bottom), (x, below.bottom)]);
        let lines = [
            format!("{j} × {} = {}", decimals(&self.length)?, decimals(&self.length.multiple(j))?),
            format!("cell {}, so {}", footprint.cell, if footprint.is_up { "up" } else { "down" }),
        ];
        picture.note(below, (x, below.top), &lines);
        Ok(())
    }

    /// The first `count` steps, each of which ends under its footprint. All but the spare ones have `colour`.
    fn draw_steps(&self, picture: &mut Picture, area: Rect, count: usize, colour: f64) {
        let heights = heights_of(&self.footprints);
        let levels = Levels::new(area, &heights);
        levels.draw_axis(picture, "");
        let point = |j: usize| (self.x_of_footprint(area, j), levels.y(heights[j].into()));
        for (at, footprint) in self.footprints.iter().enumerate().take(count) {
            for (tint, width) in step_strokes(footprint.is_up, if footprint.is_spare { 1.0 } else { colour }) {
                picture.line(tint, width, [point(at), point(at + 1)]);
            }
        }
    }

    pub fn draw_footprints(&self, picture: &mut Picture, mut area: Rect, share: f64) -> Result<()> {
        let count = (share * self.footprints.len() as f64) as usize;
        area.left += MARGIN;
        let band = self.draw_cells(picture, &mut area, 0.0);
        self.draw_prints(picture, band, count, 0.0);
        self.draw_steps(picture, area, count, 1.0);
        self.explain_pointed(picture, band, area)
    }

    /// The ruler and its walk, whose spare steps stand out as far as `share`.
    pub fn draw_spare_steps(&self, picture: &mut Picture, mut area: Rect, share: f64) {
        area.left += MARGIN;
        let band = self.draw_cells(picture, &mut area, share);
        self.draw_prints(picture, band, self.footprints.len(), share);
        self.draw_steps(picture, area, self.footprints.len(), 1.0 - share);
    }

    /// The two terms of the walk: the zigzag, and the spare steps alone. They appear as far as `share`.
    pub fn draw_terms(&self, picture: &mut Picture, mut area: Rect, share: f64) {
        area.left += MARGIN;
        for (row, sign, is_spare) in [(area.take_top(0.45 * area.height()), "=", false), (area, "+", true)] {
            let heights =
                sums_of(self.footprints.iter().map(|step| i32::from(step.is_spare == is_spare) * rise_of(step)));
            let levels = Levels::new(Rect { top: row.top + 0.5 * FONT, ..row }, &heights);
            levels.draw_axis(picture, sign);
            let point = |j: usize| (self.x_of_footprint(row, j), levels.y(heights[j].into()));
            let ink = if is_spare { Ink::Muted } else { Ink::Marked };
            picture.line(Tint(ink, share as f32), MEDIUM, (0..heights.len()).map(point));
            for (at, step) in self.footprints.iter().enumerate().filter(|(_, step)| is_spare && step.is_spare) {
                picture.line(Tint(Ink::of_step(step.is_up), share as f32), 2.0 * MEDIUM, [point(at), point(at + 1)]);
            }
        }
    }

    /// The extra strides as a line, which passes each whole number under a fuller cell.
    pub fn draw_gaps(&self, picture: &mut Picture, mut area: Rect, share: f64) {
        area.left += MARGIN;
        let band = self.draw_cells(picture, &mut area, 1.0);
        self.draw_prints(picture, band, self.footprints.len(), 1.0);
        area.take_bottom(FONT);
        let most = self.cells as f64 / self.spacing;
        let point = |extra: f64| (self.x(area, extra * self.spacing), area.bottom - extra / most * area.height());
        picture.line(Ink::Marked, 1.5 * MEDIUM, [point(0.0), point(share * most)]);
        for whole in (1..=self.crossings.len()).take((share * most) as usize) {
            let (x, y) = point(whole as f64);
            picture.dashes(Ink::Muted, THIN, [(x, y), (x, band.bottom)]);
            picture.disc(Ink::Marked, (x, y), 4.0);
            picture.rule(Tint(Ink::Muted, 0.3), (area.left, y), (x, y));
            picture.spare_text(Ink::Muted, SMALL_FONT, (area.left - 5.0, y), Align::Right, &whole.to_string());
            picture.spare_text(Ink::Text, FONT, (x + 2.0, y + FONT), Align::Left, &self.crossings[whole - 1]);
        }
        picture.spare_text(Ink::Marked, FONT, (area.right, area.bottom), Align::Right, "extra strides so far");
    }
}

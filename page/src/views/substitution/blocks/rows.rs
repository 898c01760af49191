//! The rows of blocks above the walk, the lowest level nearest to it.

use detwalk::{Blocks, IBig, UBig};

use super::tiles::Tile;
use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT, THICK, Tint, WASH};
use crate::plot::Chart;
use crate::scale::ratio;
use crate::text::markup;
use crate::text::numbers::{change_label, label, rough_label};

/// Of the whole picture's height, of which the legend takes some.
pub(super) const LOWEST_ROW: f64 = 18.0;
const TALLEST_ROW: f64 = 36.0;
const GAP: f64 = 6.0;
/// The opacity of the blocks that differ from the lit one.
const UNLIT: f32 = 0.22;

pub(super) struct Rows<'a> {
    /// With the room for the names and the digits.
    area: Rect,
    chart: &'a Chart,
    blocks: &'a Blocks<'a>,
    tiles: &'a [Vec<Tile<'a>>],
    pitch: f64,
    /// How far the lowest row has faded, and the others have sunk.
    phase: f64,
}

/// Where a step starts: at the index before it. That may lie far outside the chart.
pub(super) fn edge_before(chart: &Chart, step: &UBig) -> f64 {
    const FAR: f64 = 1e6;
    chart.area.x(ratio(&(step.as_ibig() - IBig::ONE - &chart.window.from), &chart.window.width()).clamp(-FAR, FAR))
}

/// Where the blocks are cut off: at the chart's edge, or before step 0.
pub(super) fn left_end(chart: &Chart) -> f64 {
    if chart.window.from.is_zero() { edge_before(chart, &UBig::ZERO) } else { chart.area.left }
}

/// The part of `area` that lies over the steps of `tile`.
pub(super) fn over(chart: &Chart, tile: &Tile<'_>, area: Rect) -> Rect {
    let right = edge_before(chart, &(tile.last() + UBig::ONE)).min(chart.area.right);
    Rect { left: edge_before(chart, &tile.start).max(left_end(chart)), right, ..area }
}

impl<'a> Rows<'a> {
    pub fn new(area: Rect, chart: &'a Chart, blocks: &'a Blocks<'a>, tiles: &'a [Vec<Tile<'a>>], phase: f64) -> Self {
        let pitch = ((area.height() - GAP) / (tiles.len() as f64 - phase).max(1.0)).min(TALLEST_ROW);
        Self { area, chart, blocks, tiles, pitch, phase }
    }

    fn row(&self, number: usize) -> Rect {
        let bottom = self.area.bottom - GAP - (number as f64 - self.phase) * self.pitch;
        let air = self.pitch / 14.0;
        Rect { top: bottom - self.pitch + air, bottom: (bottom - air).min(self.area.bottom - GAP), ..self.area }
    }

    /// One tile of each kind in each row.
    pub fn kinds(&self) -> Vec<&'a Tile<'a>> {
        let mut kinds: Vec<&Tile<'_>> = Vec::new();
        for tile in self.tiles.iter().flatten() {
            if !kinds
                .iter()
                .rev()
                .take_while(|kind| kind.block.level() == tile.block.level())
                .any(|kind| kind.equals(tile))
            {
                kinds.push(tile);
            }
        }
        kinds
    }

    pub fn pointed(&self, picture: &Picture) -> Option<&'a Tile<'a>> {
        let (x, y) = picture.pointer_in(self.area)?;
        let number = usize::try_from(((self.area.bottom - GAP - y) / self.pitch + self.phase).floor() as i64).ok()?;
        self.tiles.get(number)?.iter().find(|tile| over(self.chart, tile, picture.frame()).holds((x, y)))
    }

    pub fn draw(&self, picture: &mut Picture, lit: Option<&Tile<'_>>) {
        if self.tiles.is_empty() {
            picture.rect(WASH, Rect { left: self.chart.area.left, right: self.chart.area.right, ..self.row(0) });
            picture.spare_label(
                (self.chart.area.centre().0, self.row(0).centre().1),
                Align::Centre,
                "blocks too fine to draw",
            );
        }
        for (number, tiles) in self.tiles.iter().enumerate().filter(|(number, _)| self.row(*number).height() > 0.0) {
            let row = self.row(number);
            self.draw_name(picture, row, tiles[0].block.level());
            for tile in tiles {
                let opacity = if lit.is_none_or(|lit| lit.equals(tile)) { 1.0 } else { UNLIT };
                self.draw_tile(picture, over(self.chart, tile, row), tile, opacity);
            }
        }
    }

    fn draw_name(&self, picture: &mut Picture, row: Rect, level: usize) {
        let (Some(long), right) = (self.blocks.origin(level), left_end(self.chart) - GAP) else { return };
        let length = label(long.length());
        let names =
            [format!("{length} step{}", if length == "1" { "" } else { "s" }), length, format!("level {level}")];
        let fitting = names.iter().find(|name| markup::width(name, SMALL_FONT) <= right);
        if let Some(name) = fitting.filter(|_| row.height() >= SMALL_FONT - 1.0 && self.pitch > SMALL_FONT) {
            picture.text(Ink::Muted, SMALL_FONT, (right, row.centre().1), Align::Right, name);
        }
    }

    fn draw_tile(&self, picture: &mut Picture, area: Rect, tile: &Tile<'_>, opacity: f32) {
        let ink = tile.ink(self.blocks);
        let apart = (area.width() / 8.0).min(1.0);
        picture.rect(Tint(ink, opacity), Rect { left: area.left + apart, right: area.right - apart, ..area });
        if area.width() > FONT && area.height() > SMALL_FONT {
            let sum = change_label(&tile.block.sum());
            if markup::width(&sum, SMALL_FONT) + GAP < area.width() {
                picture.text(Tint(ink.lettering(), opacity), SMALL_FONT, area.centre(), Align::Centre, sum);
            }
        }
    }

    /// Outlines the blocks that hold the selected step, and underlines those that were passed on the way down to it.
    /// Returns the area of the digits, which count those.
    pub fn draw_path(&self, picture: &mut Picture, path: &[Tile<'_>]) -> Rect {
        let column = Rect { left: self.chart.area.right + GAP, ..self.area };
        for (number, tiles) in self.tiles.iter().enumerate().filter(|(number, _)| self.row(*number).height() > 0.0) {
            let row = self.row(number);
            let level = tiles[0].block.level();
            let upwards = &path[level - path[0].block.level()..];
            let own = &upwards[0];
            let parent = upwards.get(1).unwrap_or(&upwards[0]);
            let outline = over(self.chart, own, row);
            let start = over(self.chart, parent, row).left;
            if !own.passed.is_zero() && start < outline.left {
                picture.rect(
                    Ink::Paper,
                    Rect { left: start, right: outline.left, top: row.bottom - row.height() / 3.5, ..row },
                );
                picture.rect(
                    Ink::Marked,
                    Rect {
                        left: start,
                        right: outline.left,
                        top: row.bottom - row.height() / 5.0,
                        bottom: row.bottom + 1.0,
                    },
                );
            }
            let outline = Rect { right: outline.right.max(outline.left), ..outline };
            picture.outline(Ink::Paper, 2.0 * THICK, outline);
            picture.outline(Ink::Text, THICK, outline);
            let is_leading_zero = upwards.iter().all(|tile| tile.passed.is_zero());
            if !is_leading_zero || upwards.len() == path.len() {
                let size = (self.pitch - 2.5).clamp(SMALL_FONT, FONT + 4.0);
                let digit = rough_label(&own.passed);
                let at = (column.centre().0, row.centre().1);
                let digit = if markup::width(&digit, size) <= column.width() + GAP { &digit } else { "…" };
                picture.spare_text(Ink::Marked, size, at, Align::Centre, digit);
            }
        }
        // The digits of the levels that are not on show are in the caption.
        let (below, above) =
            path.split_at(self.tiles.first().map_or(0, |row| row[0].block.level() - path[0].block.level()));
        let has_more_above = above.iter().skip(self.tiles.len()).any(|tile| !tile.passed.is_zero());
        let x = column.centre().0;
        let top = self.row(self.tiles.len()).bottom - SMALL_FONT / 2.0;
        picture.spare_text(
            Ink::Marked,
            SMALL_FONT,
            (x, top),
            Align::Centre,
            if has_more_above { "…" } else { "digits" },
        );
        if !below.is_empty() {
            for dot in [0.0, 1.0, 2.0] {
                picture.disc(Ink::Marked, (x, column.bottom - 2.0 + 4.0 * dot), 1.1);
            }
        }
        column
    }
}

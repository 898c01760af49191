//! What the blocks draw on the plot of the walk: themselves as single steps, and the copies of the lit one.

use detwalk::{Blocks, Extremes, IBig, Result, UBig};

use super::RepeatedLevel;
use super::rows::{edge_before, left_end, over};
use super::tiles::Tile;
use crate::picture::{Align, FONT, Ink, Picture, Point, Rect, THICK, THIN, Tint, ZERO_LINE, between};
use crate::plot::{Chart, Trace};
use crate::scale::scaled_by_exp;
use crate::scene::Window;
use crate::text::markup;
use crate::text::numbers::{change_label, count_label, rough_label};

/// Of the earlier level that the picture has come back to.
pub(super) const EARLIER: Tint = Tint(Ink::Marked, 0.3);

/// From where the walk enters a tile to where it leaves it.
fn chord(chart: &Chart, tile: &Tile<'_>) -> [Point; 2] {
    [
        (edge_before(chart, &tile.start), chart.y(&tile.entry)),
        (edge_before(chart, &(tile.last() + UBig::ONE)), chart.y(&tile.exit())),
    ]
}

/// The point of the line through `ends` that has the abscissa `x`.
fn on_line([start, end]: [Point; 2], x: f64) -> Point {
    if start.0 == end.0 { end } else { between(start, end, (x - start.0) / (end.0 - start.0)) }
}

fn clipped(chart: &Chart, ends: [Point; 2]) -> Option<[Point; 2]> {
    let [start, end] =
        ends.map(|(x, _)| on_line(ends, x.clamp(left_end(chart).min(chart.area.right), chart.area.right)));
    chart.area.clip_heights(start, end)
}

/// The blocks begin with it, but it is no part of the walk.
pub(super) fn draw_step_zero(picture: &mut Picture, chart: &Chart, entry: &IBig) {
    let ends = [(left_end(chart), chart.y(entry)), (chart.area.left, chart.y(&IBig::ZERO))];
    picture.dashes(Ink::of_step(*entry < IBig::ZERO), THIN, ends);
    let middle = between(ends[0], ends[1], 0.35);
    // Only at the foot of the plot is the label clear of the walk.
    if chart.unit > 2.0 * FONT && *entry == chart.range.min {
        picture.spare_label((chart.area.left + 2.0, middle.1), Align::Left, "step 0");
    }
}

/// Each tile of the lowest row as one step. With `phase` these straighten into the steps of the row above.
pub(super) fn draw_collapsed(
    picture: &mut Picture,
    chart: &Chart,
    tiles: &[Vec<Tile<'_>>],
    phase: f64,
    repeated: Option<&RepeatedLevel<'_>>,
) {
    const HIGHLIGHT: f64 = 11.0;
    const DOTTED: f64 = 9.0;
    let spacing = chart.area.width() / tiles[0].len() as f64;
    if let Some(RepeatedLevel { growth, row: Some(earlier), .. }) = repeated {
        // Both pictures are scaled from the start of their step 0.
        let place = |steps: UBig, height: &IBig| (edge_before(chart, &scaled_by_exp(&steps, *growth)), chart.y(height));
        let chords = earlier
            .iter()
            .map(|tile| [place(tile.start.clone(), &tile.entry), place(tile.last() + UBig::ONE, &tile.exit())]);
        picture.line(
            EARLIER,
            (spacing / 2.0).clamp(2.0 * THICK, HIGHLIGHT),
            chords.filter_map(|ends| clipped(chart, ends)).flatten(),
        );
    }
    let parents = tiles.get(1).unwrap_or(&tiles[0]);
    for tile in &tiles[0] {
        let parent = &parents[parents.partition_point(|parent| parent.start <= tile.start) - 1];
        let ends = chord(chart, tile).map(|end| between(end, on_line(chord(chart, parent), end.0), phase));
        let sum = if phase < 0.5 { tile.block.sum() } else { parent.block.sum() };
        if let Some(shown) = clipped(chart, ends) {
            picture.line(Ink::Letter { sign: sum.cmp(&IBig::ZERO) as i8, shade: 0 }, THICK, shown);
            if spacing >= DOTTED && shown[1] == ends[1] {
                picture.disc(Ink::Walk(0), ends[1], THICK);
            }
        }
    }
}

/// Shades the stretch of each copy of `lit` in its `row`, and lays those stretches over each other on a card.
pub(super) fn draw_copies(
    picture: &mut Picture,
    chart: &Chart,
    blocks: &Blocks<'_>,
    lit: &Tile<'_>,
    row: &[Tile<'_>],
) -> Result<()> {
    const CARD_WIDTH: f64 = 270.0;
    const CARD_SHARE: f64 = 0.6;
    const PADDING: f64 = 8.0;
    /// They all coincide, so more would only take time.
    const MOST_LAID: usize = 4;
    let copies: Vec<&Tile<'_>> = row.iter().filter(|tile| tile.equals(lit)).collect();
    let ink = lit.ink(blocks);
    for copy in &copies {
        let stretch = over(chart, copy, chart.area);
        let apart = (stretch.width() / 8.0).min(1.0);
        picture.rect(Tint(ink, 0.22), Rect { left: stretch.left + apart, right: stretch.right - apart, ..stretch });
    }

    let area = chart.area;
    let width = CARD_WIDTH.min(chart.area.width() * CARD_SHARE);
    let is_left = over(chart, lit, area).centre().0 > area.centre().0;
    let left = if is_left { area.left + PADDING } else { area.right - width };
    let card = Rect { left, right: left + width, top: area.top, bottom: area.top + area.height() * CARD_SHARE };
    picture.rect(Tint(Ink::Paper, 0.95), card);
    picture.outline(ZERO_LINE, THIN, card);
    let mut inside = card.grown(-PADDING);
    let count = count_label(copies.len());
    let length = rough_label(lit.block.length());
    let sum = change_label(&lit.block.sum());
    let titles = [
        format!(
            "{count} {}: {length} steps, {sum}",
            if copies.len() == 1 { "in sight" } else { "laid over each other" }
        ),
        format!("{count} alike: {length} steps"),
        format!("{count} alike"),
    ];
    let title = titles.iter().find(|title| markup::width(title, FONT) <= card.width()).unwrap_or(&titles[2]);
    picture.text(Ink::Text, FONT, (inside.left, inside.take_top(FONT).centre().1), Align::Left, title);

    // The copy with step 0 has no index to start from, so it is laid only if it is the only one.
    let skipped = usize::from(copies.len() > 1 && copies[0].start.is_zero());
    for copy in copies.iter().skip(skipped).take(MOST_LAID) {
        let from = (&copy.start).max(&UBig::ONE) - UBig::ONE;
        let window = Window::linear(from.clone(), copy.last().max(from + UBig::ONE));
        let columns = Chart::bare(picture, inside, window.clone(), Extremes::at(0)).columns(picture);
        let trace = Trace::of(blocks, &window, columns, None)?;
        draw_on_card(picture, &Chart::bare(picture, inside, window, trace.extent.clone()), &trace);
    }
    Ok(())
}

/// Bands lie under all shapes, so on a card the columns are drawn as lines.
fn draw_on_card(picture: &mut Picture, chart: &Chart, trace: &Trace) {
    if trace.columns.is_empty() {
        return chart.draw_walk(picture, trace);
    }
    let ends = |(_, last, extent): (UBig, UBig, Extremes)| {
        [extent.min, extent.max].map(|height| (chart.x(&last), chart.y(&height)))
    };
    picture.line(Ink::Walk(0), THIN / 2.0, trace.rows().into_iter().flat_map(ends));
}

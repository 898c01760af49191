//! The blocks panel: the levels of the tower above the walk, and the walk with each block as a single step.

mod on_walk;
mod rows;
mod scales;
#[cfg(test)]
mod tests;
mod tiles;
mod words;

pub(super) use scales::window_of_level;

use std::ops::{Range, RangeInclusive};

use detwalk::{Blocks, Extremes, IBig, Real, Result, UBig};
use serde::Serialize;
use ts_rs::TS;

use super::{SubstitutionReadout, SubstitutionReport, SubstitutionTransient};
use crate::memo::Memo;
use crate::picture::{Ink, Picture, Rect, Swatch, Tint};
use crate::plot::{Chart, Flags, Profiles, Trace, VerticalAxis};
use crate::scale::ratio;
use crate::scene::{Axis, Window};
use crate::view::Context;
use rows::Rows;
use tiles::Tile;

/// The part of the height that the rows take.
const ROWS_SHARE: f64 = 0.44;
/// A level is drawn from when its long blocks are this wide.
const NARROWEST_TILE: f64 = 2.5;
/// Beside what the plot leaves for its own labels: for the names of the rows, and on the right for the digits.
const NAME_ROOM: f64 = 40.0;
const DIGIT_ROOM: f64 = 34.0;

#[derive(Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) struct BlocksReadout {
    /// The rows and the plot together.
    plot: Rect,
    /// Where the digits stand, if an automaton reads them.
    digits: Option<Rect>,
    /// The lowest level on show.
    level: usize,
    has_next_level: bool,
    /// Whether the collapsed picture is that of an earlier level.
    is_back: bool,
}

#[derive(Default)]
pub(super) struct BlocksPanel {
    profiles: Profiles,
    /// By ξ and the number of levels.
    growths: Memo<(Real, usize), Vec<f64>>,
    repeating: Memo<(Real, Real), Option<Range<usize>>>,
}

/// An earlier level that the collapsed walk repeats.
struct RepeatedLevel<'a> {
    level: usize,
    /// The logarithm of how much longer the blocks have become.
    growth: f64,
    /// That level's part of the picture, if the window starts at 0.
    row: Option<Vec<Tile<'a>>>,
    /// Whether this holds for ever, or was only checked in the window.
    is_proved: bool,
    /// Whether that level has the single steps.
    is_walk: bool,
}

impl BlocksPanel {
    /// With `collapse` above 0, the blocks of that level are drawn as single steps.
    pub fn show(
        &mut self,
        context: &mut Context<'_>,
        collapse: usize,
        transient: &SubstitutionTransient,
    ) -> Result<SubstitutionReport> {
        context.title("The blocks of the walk");
        let scene = context.scene;
        let phase = transient.phase;
        let xi = &context.scene.xi.value;
        let repeating = self.repeating.get(scene.main().key(), || Ok(context.walk.repeating_levels()))?.clone();
        let resting = Window { axis: Axis::Linear, ..scene.window() };
        let lowest =
            *levels_in(&context.walk.blocks(&reach(&resting))?, &resting, &context.picture, collapse, xi).start();
        let growths = self.growths.get((xi.clone(), lowest + 1), || scales::growths(xi, lowest + 1))?;
        let window = match growths.get(lowest).filter(|_| phase > 0.0) {
            Some(growth) => scales::widened(&resting, growth * phase),
            None => resting,
        };

        let flags = Flags::of_walk(scene, &window, context.walk)?;
        let wants_table = context.purpose.wants_table();
        let picture = &mut context.picture;
        let blocks = context.walk.blocks(&reach(&window))?;
        let top = *levels_in(&blocks, &window, picture, collapse, xi).end();
        let tiles = tiles::rows(&blocks, &window, &(lowest..=top));
        let is_collapsed = (collapse > tiles::step_level(&blocks) || phase > 0.0) && !tiles.is_empty();
        let repeated = repeating.filter(|_| is_collapsed && phase == 0.0).zip(tiles.first());
        let repeated = repeated.and_then(|(levels, row)| RepeatedLevel::of(&blocks, &levels, growths, &window, row));
        let path = scene.n.as_ref().filter(|n| window.holds(n)).map(|n| tiles::path(&blocks, n, top));

        let other_level = (is_collapsed && phase == 0.0 && lowest != collapse)
            .then(|| format!("level {lowest}: {collapse} does not suit the window"));
        legend(picture, repeated.as_ref(), other_level);
        let above = picture.body.take_top(picture.body.height() * ROWS_SHARE);
        let bounds = plot_bounds(picture.body, &window);
        let step_zero = tiles.first().map(|row| &row[0]).filter(|_| window.from.is_zero());
        let is_wide = indent(picture.body, &window) >= NARROWEST_TILE;
        let first_entry = step_zero.filter(|_| is_collapsed || is_wide).map(|tile| tile.entry.clone());
        let (chart, trace) =
            plot(picture, flags.room_below(bounds), &window, first_entry.clone(), (&blocks, &mut self.profiles))?;
        let rows = Rows::new(above, &chart, &blocks, &tiles, phase);
        let kinds = rows.kinds();
        let lit = rows.pointed(picture).or_else(|| kinds.get(transient.floor?).copied());
        rows.draw(picture, lit);
        let digits = path.as_ref().map(|path| rows.draw_path(picture, path));

        if is_collapsed {
            chart.draw_trace(picture, &trace, Tint(Ink::Muted, 0.25));
            on_walk::draw_collapsed(picture, &chart, &tiles, phase, repeated.as_ref());
        } else {
            chart.draw_walk(picture, &trace);
            first_entry.iter().for_each(|entry| on_walk::draw_step_zero(picture, &chart, entry));
        }
        flags.draw(picture, &chart, bounds);
        match lit {
            Some(tile) => on_walk::draw_copies(picture, &chart, &blocks, tile, &tiles[tile.block.level() - lowest])?,
            None => chart.point_at_walk(picture, &trace),
        }

        let readout = BlocksReadout {
            plot: Rect { top: above.top, ..chart.area },
            digits: digits.filter(|_| xi.is_quadratic()),
            level: lowest,
            has_next_level: growths.len() > lowest && !tiles.is_empty(),
            is_back: repeated.is_some(),
        };
        let caption = match (tiles.first(), &path) {
            (None, _) => words::too_fine(xi),
            (Some(row), _) if is_collapsed => words::collapsed(row, repeated.as_ref()),
            (_, Some(path)) => words::digits(path),
            _ => words::levels(scene),
        };
        Ok(SubstitutionReport {
            description: format!("The blocks of the walk for {}. {caption}", context.name),
            caption,
            notes: words::notes(scene, &tiles, path.is_some()),
            table: wants_table.then(|| words::table(&tiles)),
            readout: SubstitutionReadout { floors: kinds.len(), blocks: Some(readout), ..Default::default() },
            window: Some(window),
            ..SubstitutionReport::default()
        })
    }
}

/// The blocks on show stick out of the window, and must be right to their ends.
fn reach(window: &Window) -> UBig {
    &window.to + longest_drawn(window)
}

fn longest_drawn(window: &Window) -> UBig {
    &window.to + window.width() * 3u8
}

/// From the level `collapse`, or the first that is wide enough to see, to the first that is as wide as the window.
fn levels_in(
    blocks: &Blocks<'_>,
    window: &Window,
    picture: &Picture,
    collapse: usize,
    xi: &Real,
) -> RangeInclusive<usize> {
    // Above its period a rational walk has a level that only repeats it.
    let period = xi.halved().as_fraction().map(|(_, denominator)| denominator.clone());
    let longest = period.map_or_else(|| longest_drawn(window), |period| period.min(longest_drawn(window)));
    let lengths: Vec<&UBig> = (0..)
        .map_while(|level| blocks.origin(level))
        .map(|block| block.length())
        .take_while(|length| **length <= longest)
        .collect();
    let width = window.width();
    let top = lengths.partition_point(|length| **length < width).max(tiles::step_level(blocks)).min(lengths.len() - 1);
    let finest =
        lengths.partition_point(|length| ratio(length.as_ibig(), &width) * picture.viewport.width < NARROWEST_TILE);
    let most_rows = ((picture.viewport.height * ROWS_SHARE / rows::LOWEST_ROW) as usize).max(1);
    finest.max((top + 1).saturating_sub(most_rows)).max(collapse.max(tiles::step_level(blocks)).min(top))..=top
}

/// The room for step 0, which lies left of the plot.
fn indent(body: Rect, window: &Window) -> f64 {
    let room = body.width() - NAME_ROOM - DIGIT_ROOM;
    if window.from.is_zero() { room * ratio(&IBig::ONE, &(&window.to + UBig::ONE)) } else { 0.0 }
}

fn plot_bounds(body: Rect, window: &Window) -> Rect {
    Rect { left: body.left + NAME_ROOM + indent(body, window), right: body.right - DIGIT_ROOM, ..body }
}

/// The axes, which take in the height `also`, and the trace of the walk.
fn plot(
    picture: &mut Picture,
    bounds: Rect,
    window: &Window,
    also: Option<IBig>,
    (blocks, profiles): (&Blocks<'_>, &mut Profiles),
) -> Result<(Chart, Trace)> {
    let indent = indent(picture.body, window);
    let heights = |traces: &[Trace]| {
        let mut range = Trace::joint_extent(traces);
        also.iter().for_each(|height| range.include(&Extremes::at(height.clone())));
        VerticalAxis { indent, ..VerticalAxis::of_walk(range) }
    };
    let mut tracer = |window: &Window, columns| Ok(vec![Trace::of(blocks, window, columns, Some(profiles))?]);
    let (chart, mut traces) = Chart::traced(picture, bounds, ("$n$", window), &heights, &mut tracer)?;
    Ok((chart, traces.remove(0)))
}

/// `other_level` says that the collapsed level is not the one that was asked for.
fn legend(picture: &mut Picture, repeated: Option<&RepeatedLevel<'_>>, other_level: Option<String>) {
    let entry = |sign, text: &str| (Swatch::Box(Ink::Letter { sign, shade: 0 }.into()), text.to_owned());
    let earlier = repeated
        .filter(|repeated| repeated.row.is_some())
        .map(|repeated| (Swatch::Box(on_walk::EARLIER), words::stretched(repeated)));
    picture.legend(other_level.map(|words| (Swatch::Line(Ink::Text), words)).into_iter().chain(earlier).chain([
        entry(1, "rises"),
        entry(-1, "falls"),
        entry(0, "neither"),
        (Swatch::Box(Ink::Letter { sign: -1, shade: 1 }.into()), "paler: same total, other steps".to_owned()),
    ]));
}

impl<'a> RepeatedLevel<'a> {
    /// `row` has the collapsed blocks, and `repeating` are the levels of one period.
    fn of(
        blocks: &Blocks<'a>,
        repeating: &Range<usize>,
        growths: &[f64],
        window: &Window,
        row: &[Tile<'_>],
    ) -> Option<Self> {
        let now = row[0].block.level();
        let level = now
            .checked_sub(repeating.len())
            .filter(|level| level % repeating.len() == tiles::step_level(blocks) % repeating.len())?;
        let growth = growths.get(level..now)?.iter().sum::<f64>();
        let earlier = window
            .from
            .is_zero()
            .then(|| tiles::rows(blocks, &scales::widened(window, -growth), &(level..=level)).concat());
        // Level 0 has no short blocks, so a later level can be like it only but for blocks whose sum is 0.
        let rises =
            |row: &[Tile<'_>]| row.iter().map(|tile| tile.block.sum()).filter(|sum| !sum.is_zero()).collect::<Vec<_>>();
        let agrees = |earlier: &[Tile<'_>]| rises(earlier).iter().zip(&rises(row)).all(|(old, new)| old == new);
        let is_proved = level >= repeating.start;
        (is_proved || earlier.as_deref().is_some_and(agrees)).then_some(Self {
            level,
            growth,
            row: earlier,
            is_proved,
            is_walk: level <= tiles::step_level(blocks),
        })
    }
}

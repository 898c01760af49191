//! The columns of the atlas: each the exact walk of one ξ, computed a few at a time.

use std::cmp::Reverse;

use dashu_base::BitTest;
use detwalk::{Extremes, IBig, Real, Result, UBig, Walk};

use super::interval::Interval;
use crate::incremental::{Incremental, Pace};
use crate::scene::Window;

/// A slice has this many columns over the bits of N, which their cost goes with, but at least a coarse picture.
const SLICE_WORK: usize = 3_000;
const LEAST_SLICE: usize = 32;
/// The first slice is smaller, since a drag or a zoom waits for it in every frame.
const FIRST_WORK: usize = 600;
const LEAST_FIRST: usize = 12;

/// The lowest and the highest height in each of `rows` stretches of steps up to `last`.
pub(super) fn extents(walk: &mut Walk, last: &UBig, rows: usize) -> Result<Vec<Extremes>> {
    let widths = Window::linear(UBig::ZERO, last.clone()).column_widths(rows);
    let blocks = walk.blocks(last)?;
    let cut = blocks.cursor().into_columns(&widths)?;
    let summaries: Vec<(IBig, Option<Extremes>)> =
        cut.distinct.iter().map(|stretch| (stretch.sum(), stretch.extremes())).collect();
    let mut height = IBig::ZERO;
    let extent = |&word: &usize| {
        let (sum, extremes) = &summaries[word];
        let extent =
            extremes.as_ref().map_or_else(|| Extremes::at(height.clone()), |extremes| extremes.raised(&height));
        height += sum;
        extent
    };
    Ok(cut.order.iter().map(extent).collect())
}

pub(super) struct Column {
    pub xi: Real,
    /// For each row from the bottom, its lowest plus its highest height, less twice the base.
    pub doubled_middles: Vec<i32>,
    /// From 0 to N.
    pub extent: Extremes,
}

pub(super) struct Columns {
    interval: Interval,
    gamma: Real,
    pub last: UBig,
    pub rows: usize,
    /// The height that has no colour. Deep in a zoom all walks have climbed alike, and that is taken off.
    pub base: IBig,
    /// The columns in the order of their computing, in which the picture gets finer everywhere at once.
    order: Vec<usize>,
    computed: Incremental<Column>,
}

impl Columns {
    pub fn new(interval: &Interval, gamma: &Real, columns: usize, rows: usize) -> Result<Self> {
        let last = interval.last();
        let rows = usize::try_from(&last).map_or(rows, |last| if last <= 2 * rows { last } else { rows });
        let first_row = Walk::new(&xi_at(interval, 0.5)?, gamma).extremes(&UBig::ZERO, &(&last / rows))?;
        let mut order: Vec<usize> = (0..columns).collect();
        order.sort_by_key(|column| Reverse(column.trailing_zeros()));
        let computed = Incremental::new(columns, (SLICE_WORK / last.bit_len()).max(LEAST_SLICE))
            .starting_with((FIRST_WORK / last.bit_len()).max(LEAST_FIRST));
        Ok(Self {
            interval: interval.clone(),
            gamma: gamma.clone(),
            last,
            rows,
            base: (first_row.min + first_row.max) / 2u8,
            order,
            computed,
        })
    }

    pub fn advance(&mut self, pace: Pace) -> Result<()> {
        self.computed.advance(pace, |at| {
            let xi = xi_at(&self.interval, (self.order[at] as f64 + 0.5) / self.order.len() as f64)?;
            let mut walk = Walk::new(&xi, &self.gamma);
            let doubled_base = &self.base << 1;
            let doubled_middle = |Extremes { min, max }: Extremes| {
                let doubled: IBig = min + max - &doubled_base;
                i32::try_from(&doubled).unwrap_or(if doubled > IBig::ZERO { i32::MAX } else { -i32::MAX })
            };
            let doubled_middles = extents(&mut walk, &self.last, self.rows)?.into_iter().map(doubled_middle).collect();
            Ok(Column { xi, doubled_middles, extent: walk.extremes(&UBig::ZERO, &self.last)? })
        })
    }

    pub fn progress(&self) -> Option<f64> {
        self.computed.progress()
    }

    pub fn computed(&self) -> usize {
        self.computed.done.len()
    }

    /// From left to right. Where one is still to come, its neighbour on the left stands in.
    pub fn in_place(&self) -> Vec<&Column> {
        let mut places = vec![None; self.order.len()];
        for (&place, column) in self.order.iter().zip(&self.computed.done) {
            places[place] = Some(column);
        }
        let filled = places.into_iter().scan(None, |before, own| {
            *before = own.or(*before);
            *before
        });
        filled.collect()
    }
}

fn xi_at(interval: &Interval, place: f64) -> Result<Real> {
    let (top, bottom) = interval.at(place).into_parts();
    Real::fraction(top, bottom)
}

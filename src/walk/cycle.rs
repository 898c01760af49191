//! Where the heights of a repeating tower repeat too.
//!
//! The shapes of a quadratic tower are periodic, but its extremes grow. Measured from the extremes of
//! the level's origin block they are bounded, so they repeat. What was subtracted then gains a fixed
//! amount in every period: the drift.

use rustc_hash::FxHashMap;

use super::extent::Extent;
use super::shape::PeriodicShapes;
use super::{Block, Tower};
use crate::number::{Int, Surd, period_factor};

/// Bounded sums repeat within this many periods of the table: they are an orbit of an integer 4 × 4 matrix.
const SUM_PERIODS: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Cycle {
    /// This level is like level `start + period`, which the tower holds.
    pub start: usize,
    pub period: usize,
    /// What the origin block's extremes gain in one period.
    pub drift: Extent,
}

/// The extremes of `block`, less those of `reference`.
fn relative(block: Block<'_>, reference: Block<'_>) -> Extent {
    let own = block.extent();
    let base = reference.extent();
    Extent { min: &own.min - &base.min, max: &own.max - &base.max }
}

impl Cycle {
    /// `None` if the sums of the blocks grow. If they do not, the extremes are bound to repeat.
    pub fn find(tower: &mut Tower, shapes: &PeriodicShapes) -> Option<Self> {
        let mut seen = FxHashMap::default();
        let mut seen_sums = Vec::new();
        let mut level = shapes.start;
        while seen_sums.len() <= SUM_PERIODS {
            tower.extend_to(level, shapes);
            let origin = tower.origin(level);
            let (sums, extremes): (Vec<Int>, Vec<Extent>) =
                tower.blocks(level).map(|block| (block.gain().clone(), relative(block, origin))).unzip();
            if !seen_sums.contains(&sums) {
                seen_sums.push(sums.clone());
            }
            if let Some(start) = seen.insert((sums, extremes), level) {
                return Some(Self { start, period: level - start, drift: relative(origin, tower.origin(start)) });
            }
            level += shapes.period();
        }
        None
    }

    /// The factor by which lengths grow in one period, in the limit. It lies in the field of `angle`.
    pub fn factor(&self, tower: &Tower, angle: &Surd) -> Surd {
        period_factor((self.start + 1..=self.end()).map(|level| tower.shape(level).quotient.big()), angle.radicand())
    }

    pub fn end(&self) -> usize {
        self.start + self.period
    }
}

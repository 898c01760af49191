//! The exact extremes and moments of S_1, …, S_N, for a few hundred N.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::spaced;
use crate::laws::Sums;
use crate::walk::{Block, Extent, Measure, RunStack};
use crate::{Result, Walk};

const SAMPLES: usize = 360;
/// Means and spreads are drawn in units of 1/this.
pub(super) const FINENESS: u16 = 1000;

pub(super) struct Sample {
    pub last: UBig,
    pub extent: Extent,
    pub sums: Sums,
    /// The mean and the standard deviation, in units of 1/[`FINENESS`].
    pub mean: IBig,
    pub spread: IBig,
}

/// Each N but the last may fall a little short of its place on the axis, which spares it all levels below that size.
pub(super) fn up_to(walk: &mut Walk, last: &UBig) -> Result<Vec<Sample>> {
    const SLACK_BITS: usize = 6;
    let tower = walk.tower(last)?;
    let (blocks, mut ahead) = (Sums::of_blocks(tower, last), RunStack::of(tower, last));
    ahead.pass(UBig::ONE, &mut |_, _, _| {});
    let (mut sums, mut extent, mut samples) = (Sums::default(), None, Vec::new());
    for aim in spaced(last, SAMPLES) {
        let steps = &aim - (&sums.count).unsigned_abs();
        let slack = if aim == *last { UBig::ZERO } else { &steps >> SLACK_BITS };
        ahead.pass_about(steps, &slack, Block::length, &mut |height, block, count| {
            Extent::widen(&mut extent, block.extent_from(height, count));
            sums = sums.then(&blocks.of(block).repeated(count));
        });
        let Sums { count, sum, squares, .. } = &sums;
        let variance = (squares * count - sum * sum).unsigned_abs() * u32::from(FINENESS).pow(2) / count.sqr();
        samples.push(Sample {
            last: count.unsigned_abs(),
            extent: extent.clone().expect("a step has been taken"),
            mean: sum * FINENESS / count,
            spread: variance.sqrt().into(),
            sums: sums.clone(),
        });
    }
    Ok(samples)
}

//! The points of the growth curves.

use dashu_base::{SquareRoot, UnsignedAbs};
use detwalk::{Extremes, IBig, Moments, Prefix, Result, UBig, Walk};

use super::spaced;

const POINTS: usize = 360;
/// Means and spreads are drawn in units of 1/this.
pub(super) const FINENESS: u16 = 1000;

pub(super) struct CurvePoint {
    pub last: UBig,
    pub extent: Extremes,
    pub moments: Moments,
    /// The mean and the standard deviation, in units of 1/[`FINENESS`].
    pub mean: IBig,
    pub spread: IBig,
}

pub(super) fn up_to(walk: &mut Walk, last: &UBig) -> Result<Vec<CurvePoint>> {
    let point = |Prefix { extremes, moments, .. }| {
        let Moments { count, sum, sum_of_squares, .. } = &moments;
        let variance = (sum_of_squares * count - sum * sum).unsigned_abs() * u32::from(FINENESS).pow(2) / count.sqr();
        let mean = sum * FINENESS / count;
        let spread = variance.sqrt().into();
        CurvePoint { last: count.clone(), extent: extremes, mean, spread, moments }
    };
    Ok(walk.prefixes(&spaced(last, POINTS))?.into_iter().map(point).collect())
}

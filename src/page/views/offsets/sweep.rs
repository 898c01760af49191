//! The number of zeros up to N as a function of the offset γ.
//!
//! Adding 1 to γ turns the walk upside down, so 0 ≤ γ < 1 shows everything.

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::number::Expansion;
use crate::{Real, Result, Walk};

/// Up to this N every offset is covered.
pub(super) const EXACT_UP_TO: usize = 10_000;

#[derive(Clone, Debug)]
pub(super) struct Offsets {
    /// Each piece runs from its `start` to that of the next, or to `denominator`.
    pub pieces: Vec<OffsetRange>,
    pub denominator: UBig,
    /// Whether the counts hold only at the starts of the pieces.
    pub is_sample: bool,
}

#[derive(Clone, Debug)]
pub(super) struct OffsetRange {
    pub start: UBig,
    pub zeros: UBig,
}

impl Offsets {
    /// As γ passes {−jξ}, step j turns round, and every later height moves by 2.
    pub fn swept(xi: &Real, last: usize) -> Result<Self> {
        // A convergent with a denominator above N puts those points in the same order as ξ does.
        let reach = UBig::from(last) << 64;
        let expansion = Expansion::of(xi, &reach)?;
        let beyond = expansion.denominators().find(|q| *q > reach);
        let denominator = beyond.or_else(|| expansion.denominators().last()).unwrap_or(UBig::ONE);
        let numerator = (&xi.scaled(&denominator.clone().into()) + &Real::from(1).halved()).floor()?;
        let mut turns: Vec<(UBig, usize)> =
            (1..=last).map(|j| ((-&numerator * j).rem_euclid(denominator.as_ibig()), j)).collect();
        turns.retain(|(at, _)| !at.is_zero());
        turns.sort();

        let heights = Walk::new(xi, &Real::default()).values(&UBig::ZERO, last + 1)?;
        let heights: Vec<i32> =
            heights.iter().map(|height: &IBig| i32::try_from(height).expect("N is small")).collect();
        // Only even indices can be zeros.
        let mut even: Vec<i32> = heights.iter().copied().step_by(2).collect();
        let zeros = |even: &[i32]| UBig::from(even[1..].iter().filter(|&&height| height == 0).count());
        let mut pieces = vec![OffsetRange { start: UBig::ZERO, zeros: zeros(&even) }];
        for together in turns.chunk_by(|a, b| a.0 == b.0) {
            for &(_, j) in together {
                let change = 2 * (heights[j - 1] - heights[j]);
                even[j.div_ceil(2)..].iter_mut().for_each(|height| *height += change);
            }
            pieces.push(OffsetRange { start: together[0].0.clone(), zeros: zeros(&even) });
        }
        Ok(Self { pieces, denominator, is_sample: false })
    }

    /// What the weights add up to.
    pub fn total_weight(&self) -> UBig {
        if self.is_sample { self.pieces.len().into() } else { self.denominator.clone() }
    }

    /// Each piece with its width, or each offset of a sample with 1.
    pub fn weighted(&self) -> impl Iterator<Item = (&OffsetRange, UBig)> {
        let ends = self.pieces.iter().skip(1).map(|piece| &piece.start).chain([&self.denominator]);
        self.pieces
            .iter()
            .zip(ends)
            .map(|(piece, end)| (piece, if self.is_sample { UBig::ONE } else { end - &piece.start }))
    }

    /// For γ uniform on [0, 1), or on the sample.
    pub fn mean_and_variance(&self) -> (RBig, RBig) {
        let moment = |power: usize| {
            let total: UBig = self.weighted().map(|(piece, width)| piece.zeros.pow(power) * width).sum();
            RBig::from_parts(total.into(), self.total_weight())
        };
        let mean = moment(1);
        let variance = moment(2) - mean.sqr();
        (mean, variance)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Zeros of the walk for ξ = √2 and γ = p/q, from integer square roots.
    fn zeros(p: u128, q: u128, last: u128) -> usize {
        let is_forward = |j: u128| (((2 * j * j * q * q).isqrt() + p) / q).is_multiple_of(2);
        let mut height = 0;
        (1..=last)
            .filter(|&j| {
                height += if is_forward(j) { 1 } else { -1 };
                height == 0
            })
            .count()
    }

    #[test]
    fn the_sweep_counts_the_zeros_of_each_offset() {
        for (last, q) in [(301u16, 997u32), (10_000, 53)] {
            let offsets = Offsets::swept(&"sqrt2".parse().unwrap(), last.into()).unwrap();
            for p in 0..q {
                let at = offsets.pieces.partition_point(|piece| &piece.start * q <= &offsets.denominator * p) - 1;
                assert_eq!(offsets.pieces[at].zeros, zeros(p.into(), q.into(), last.into()).into(), "γ = {p}/{q}");
            }
        }
    }

    #[test]
    fn mean_and_variance_weigh_each_piece_by_its_width() {
        // ξ = 1/2, N = 4: the steps are + − − + for γ < 1/2, with two zeros, and − − + + after, with one.
        let (mean, variance) = Offsets::swept(&"1/2".parse().unwrap(), 4).unwrap().mean_and_variance();
        assert_eq!((mean.to_string(), variance.to_string()), ("3/2".into(), "1/4".into()));
    }
}

//! The number of zeros up to N as a function of the offset γ.
//!
//! Adding 1 to γ turns the walk upside down, so 0 ≤ γ < 1 shows everything.

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::limits::{SWEPT_STEPS, power_of_ten};
use crate::{Error, Expansion, Real, Reason, Result, Walk};

/// The number of zeros in 1, …, N, for the offsets 0 ≤ γ < 1 or for a sample of them.
///
/// ```
/// // The steps are + − − + for γ < 1/2, with two zeros, and − − + + from there on, with one.
/// let all = detwalk::ZerosByOffset::of_every_offset(&"1/2".parse()?, 4)?;
/// assert_eq!(all.mean_and_variance(), Some(("3/2".parse()?, "1/4".parse()?)));
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ZerosByOffset {
    /// Unless this is a sample, each holds from its offset up to that of the next, or up to 1.
    pub counts: Vec<OffsetZeros>,
    /// Of every offset.
    pub denominator: UBig,
    /// Whether each count holds at its own offset alone.
    pub is_sample: bool,
}

/// One offset, and the zeros of its walk.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OffsetZeros {
    /// The numerator of γ.
    pub offset: UBig,
    /// How many zeros there are.
    pub zeros: UBig,
}

impl ZerosByOffset {
    /// For every offset, up to N = `last`.
    ///
    /// The count changes only at the points {−jξ}. For an irrational ξ they are given in the right order, and to
    /// within 2^−64.
    ///
    /// # Errors
    /// Past the limit on such a sweep.
    pub fn of_every_offset(xi: &Real, last: usize) -> Result<Self> {
        if last > SWEPT_STEPS {
            let message = format!("The zeros of every offset are counted up to the limit of {SWEPT_STEPS} steps.");
            return Err(Error::new(Reason::IndexLimit, message));
        }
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
        let mut counts = vec![OffsetZeros { offset: UBig::ZERO, zeros: zeros(&even) }];
        // As γ passes {−jξ}, step j turns round, and every later height moves by 2.
        for together in turns.chunk_by(|a, b| a.0 == b.0) {
            for &(_, j) in together {
                let change = 2 * (heights[j - 1] - heights[j]);
                even[j.div_ceil(2)..].iter_mut().for_each(|height| *height += change);
            }
            counts.push(OffsetZeros { offset: together[0].0.clone(), zeros: zeros(&even) });
        }
        Ok(Self { counts, denominator, is_sample: false })
    }

    /// What the weights add up to.
    pub fn total_weight(&self) -> UBig {
        if self.is_sample { self.counts.len().into() } else { self.denominator.clone() }
    }

    /// Each count with the width of its offsets, or each offset of a sample with 1.
    pub fn weighted(&self) -> impl Iterator<Item = (&OffsetZeros, UBig)> {
        let ends = self.counts.iter().skip(1).map(|piece| &piece.offset).chain([&self.denominator]);
        self.counts
            .iter()
            .zip(ends)
            .map(|(piece, end)| (piece, if self.is_sample { UBig::ONE } else { end - &piece.offset }))
    }

    /// For γ uniform on [0, 1), or on the sample. `None` for an empty sample.
    pub fn mean_and_variance(&self) -> Option<(Real, Real)> {
        let weight = Some(self.total_weight()).filter(|weight| !weight.is_zero())?;
        let moment = |power: usize| {
            let total: UBig = self.weighted().map(|(count, width)| count.zeros.pow(power) * width).sum();
            RBig::from_parts(total.into(), weight.clone())
        };
        let mean = moment(1);
        let variance = moment(2) - mean.sqr();
        Some((Real::rational(mean), Real::rational(variance)))
    }
}

/// The zeros of walks with seeded random offsets, counted one walk at a time.
///
/// A grid of offsets is no sample: for a quadratic ξ each rational offset has a drift of its own. Nor is a short
/// decimal. An offset is typical up to N only if it has more random digits than N has.
///
/// ```
/// let mut sample = detwalk::OffsetSample::new(&"sqrt2".parse()?, &detwalk::index("10^12")?);
/// (0..10).try_for_each(|_| sample.grow())?;
/// assert_eq!(sample.counted().counts.len(), 10);
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OffsetSample {
    xi: Real,
    last: UBig,
    places: usize,
    random: fastrand::Rng,
    counted: ZerosByOffset,
}

impl OffsetSample {
    /// An empty sample, for the zeros up to N = `last`.
    pub fn new(xi: &Real, last: &UBig) -> Self {
        const SEED: u64 = 120_243;
        const SPARE_PLACES: usize = 20;
        let places = last.max(&UBig::ONE).ilog(&10u8.into()) + 1 + SPARE_PLACES;
        let counted = ZerosByOffset { counts: Vec::new(), denominator: power_of_ten(places), is_sample: true };
        Self { xi: xi.clone(), last: last.clone(), places, random: fastrand::Rng::with_seed(SEED), counted }
    }

    /// Counts the zeros of one more walk.
    ///
    /// # Errors
    /// Past the limits on counting zeros.
    pub fn grow(&mut self) -> Result<()> {
        let offset = random_digits(&mut self.random, self.places);
        let gamma = RBig::from_parts(offset.clone().into(), self.counted.denominator.clone());
        let zeros = Walk::new(&self.xi, &Real::rational(gamma)).count_zeros(&self.last)?;
        self.counted.counts.push(OffsetZeros { offset, zeros });
        Ok(())
    }

    /// The counts so far. Their denominator is a power of ten.
    pub fn counted(&self) -> &ZerosByOffset {
        &self.counted
    }

    /// The numerators of the offsets that are still to come, without end.
    pub fn coming_offsets(&self) -> impl Iterator<Item = UBig> + use<> {
        let mut random = self.random.clone();
        let places = self.places;
        std::iter::repeat_with(move || random_digits(&mut random, places))
    }
}

/// Digits of a fixed width come out the same on every machine.
fn random_digits(random: &mut fastrand::Rng, count: usize) -> UBig {
    (0..count).fold(UBig::ZERO, |number, _| number * 10u8 + random.u8(..10))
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
            let offsets = ZerosByOffset::of_every_offset(&"sqrt2".parse().unwrap(), last.into()).unwrap();
            for p in 0..q {
                let at = offsets.counts.partition_point(|piece| &piece.offset * q <= &offsets.denominator * p) - 1;
                assert_eq!(offsets.counts[at].zeros, zeros(p.into(), q.into(), last.into()).into(), "γ = {p}/{q}");
            }
        }
    }

    /// Whether the mean of 600 offsets is within three standard errors of `expected`, which is good to `tolerance`.
    fn is_sample_near(xi: &str, last: UBig, expected: f64, tolerance: f64) -> bool {
        let mut sample = OffsetSample::new(&xi.parse().unwrap(), &last);
        (0..600).for_each(|_| sample.grow().unwrap());
        let (mean, variance) = sample.counted().mean_and_variance().unwrap();
        let error = (variance.to_f64().unwrap() / 600.0).sqrt().hypot(tolerance);
        error < 0.04 * expected && (mean.to_f64().unwrap() - expected).abs() < 3.0 * error
    }

    #[test]
    fn a_sample_agrees_with_the_sweep() {
        for xi in ["2sqrt2", "sqrt3", "pi"] {
            let all = ZerosByOffset::of_every_offset(&xi.parse().unwrap(), 10_000).unwrap();
            let (exact, _) = all.mean_and_variance().unwrap();
            assert!(is_sample_near(xi, 10_000u16.into(), exact.to_f64().unwrap(), 0.0), "{xi}");
        }
    }

    #[test]
    fn far_out_a_sample_agrees_with_an_independent_one() {
        assert!(is_sample_near("2sqrt2", power_of_ten(40), 7.62e38, 0.11e38));
    }
}

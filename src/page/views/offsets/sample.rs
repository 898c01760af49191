//! The zeros of walks with seeded random offsets.
//!
//! A grid of offsets is no sample: for a quadratic ξ each rational offset has a drift of its own. Nor is a short
//! decimal. An offset is typical up to N only if it has more random digits than N has.

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::sweep::{OffsetRange, Offsets};
use crate::limits::power_of_ten;
use crate::page::filling::{Filling, Pace};
use crate::page::scale::ratio;
use crate::page::text::numbers::grouped;
use crate::{Real, Result, Walk};

const SEED: u64 = 120_243;
const SPARE_DIGITS: usize = 20;

pub(super) struct Sample {
    /// The decimal places of each offset.
    places: Vec<String>,
    last: UBig,
    pub zeros: Filling<UBig>,
}

impl Sample {
    pub fn new(last: &UBig) -> Self {
        // A count takes time cubic in the digits of N.
        let (size, slice) = match last.bit_len() {
            ..=70 => (600, 100),
            71..=200 => (600, 20),
            201..=400 => (400, 4),
            _ => (200, 1),
        };
        let (mut random, digits) = (fastrand::Rng::with_seed(SEED), last.ilog(&10u8.into()) + 1 + SPARE_DIGITS);
        // Digits of a fixed width come out the same on every machine.
        let places = (0..size).map(|_| (0..digits).map(|_| char::from(b'0' + random.u8(..10))).collect()).collect();
        Self { places, last: last.clone(), zeros: Filling::new(size, slice) }
    }

    fn numerator(places: &str) -> UBig {
        places.parse().expect("these are digits")
    }

    fn denominator(&self) -> UBig {
        power_of_ten(self.places[0].len())
    }

    /// The offset nearest to `fraction`, as text.
    pub fn nearest(&self, fraction: f64) -> String {
        let distance =
            |places: &String| (ratio(Self::numerator(places).as_ibig(), &self.denominator()) - fraction).abs();
        let nearest = self.places.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
        format!("0.{}", nearest.expect("the sample is not empty"))
    }

    /// The counts that `pace` allows, with those from before.
    pub fn offsets(&mut self, xi: &Real, pace: Pace) -> Result<Offsets> {
        let denominator = self.denominator();
        self.zeros.advance(pace, |at| {
            let gamma = RBig::from_parts(Self::numerator(&self.places[at]).into(), denominator.clone());
            Walk::new(xi, &Real::rational(gamma)).count_zeros(&self.last)
        })?;
        let piece =
            |(places, zeros): (&String, &UBig)| OffsetRange { start: Self::numerator(places), zeros: zeros.clone() };
        Ok(Offsets {
            pieces: self.places.iter().zip(&self.zeros.done).map(piece).collect(),
            denominator,
            is_sample: true,
        })
    }
}

/// The mean with its standard error, to the second digit of that error. `None` for a sample of one.
pub(super) fn estimate(sample: &Offsets) -> Option<String> {
    let (mean, variance) = sample.mean_and_variance();
    let freedom = Some(sample.pieces.len() - 1).filter(|&freedom| freedom > 0)?;
    // Both in hundredths, so that a small error still has two digits.
    let error = (variance * RBig::from(10_000) / RBig::from(freedom)).ceil().unsigned_abs().sqrt();
    let dropped = error.to_string().len().saturating_sub(2);
    let unit = RBig::from(power_of_ten(dropped));
    let [mean, error] = [mean * RBig::from(100), error.into()].map(|value| (value / &unit).round().to_string());
    let with_point = |digits: &str, places: usize| {
        let digits = format!("{digits:0>width$}", width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        if places == 0 { grouped(whole) } else { format!("{}.{fraction}", grouped(whole)) }
    };
    Some(match dropped {
        0..=2 => format!("{} ± {}", with_point(&mean, 2 - dropped), with_point(&error, 2 - dropped)),
        _ => {
            let places = mean.len() - 1;
            format!("({} ± {})×10^{{{}}}", with_point(&mean, places), with_point(&error, places), places + dropped - 2)
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sampled(xi: &str, last: UBig) -> Offsets {
        Sample::new(&last).offsets(&xi.parse().unwrap(), Pace::Thorough).unwrap()
    }

    /// Whether the mean is within three standard errors of `expected`, which is good to `tolerance` itself.
    fn is_near(sample: &Offsets, expected: f64, tolerance: f64) -> bool {
        let (mean, variance) = sample.mean_and_variance();
        let error = (variance.to_f64_fast() / sample.pieces.len() as f64).sqrt().hypot(tolerance);
        error < 0.04 * expected && (mean.to_f64_fast() - expected).abs() < 3.0 * error
    }

    #[test]
    fn the_estimate_agrees_with_the_exact_sweep() {
        for xi in ["2sqrt2", "sqrt3", "pi"] {
            let (exact, _) = Offsets::swept(&xi.parse().unwrap(), 10_000).unwrap().mean_and_variance();
            assert!(is_near(&sampled(xi, 10_000u16.into()), exact.to_f64_fast(), 0.0), "{xi}");
        }
    }

    #[test]
    fn far_out_the_estimate_agrees_with_an_independent_one() {
        assert!(is_near(&sampled("2sqrt2", power_of_ten(40)), 7.62e38, 0.11e38));
    }

    #[test]
    fn an_estimate_has_only_the_digits_that_its_error_supports() {
        let of = |counts: [u64; 2]| {
            let pieces = counts.map(|zeros| OffsetRange { start: UBig::ZERO, zeros: zeros.into() }).to_vec();
            estimate(&Offsets { pieces, denominator: UBig::ONE, is_sample: true }).unwrap()
        };
        // The standard error of two values is half their distance.
        assert_eq!(of([7_512_345, 7_732_345]), "(7.62 ± 0.11)×10^{6}");
        assert_eq!([of([120, 123]), of([100, 150]), of([4, 4])], ["121.5 ± 1.5", "125 ± 25", "4.00 ± 0.00"]);
    }
}

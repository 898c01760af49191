//! A sample of offsets that fills in, and the estimate that it gives.

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use dashu_ratio::RBig;
use detwalk::limits::power_of_ten;
use detwalk::{OffsetSample, Real, Result, UBig, ZerosByOffset};

use crate::incremental::{Incremental, Pace};
use crate::scale::ratio;
use crate::text::numbers::grouped;

pub(super) struct IncrementalSample {
    sample: OffsetSample,
    pub counting: Incremental<()>,
}

/// How many offsets are drawn, and how many are counted at a time. A count takes time cubic in the digits of N.
fn size_and_slice(last: &UBig) -> (usize, usize) {
    match last.bit_len() {
        ..=70 => (600, 100),
        71..=200 => (600, 20),
        201..=400 => (400, 4),
        _ => (200, 1),
    }
}

impl IncrementalSample {
    pub fn new(xi: &Real, last: &UBig) -> Self {
        let (size, slice) = size_and_slice(last);
        Self { sample: OffsetSample::new(xi, last), counting: Incremental::new(size, slice) }
    }

    /// Adds the counts that `pace` allows.
    pub fn advance(&mut self, pace: Pace) -> Result<()> {
        self.counting.advance(pace, |_| self.sample.grow())
    }

    pub fn counted(&self) -> &ZerosByOffset {
        self.sample.counted()
    }
}

/// The offset of the sample that is nearest to `fraction`, as text.
pub(super) fn nearest(xi: &Real, last: &UBig, fraction: f64) -> String {
    let sample = OffsetSample::new(xi, last);
    let denominator = &sample.counted().denominator;
    let distance = |offset: &UBig| (ratio(offset.as_ibig(), denominator) - fraction).abs();
    let offsets = sample.coming_offsets().take(size_and_slice(last).0);
    let nearest = offsets.min_by(|a, b| distance(a).total_cmp(&distance(b))).expect("the sample is not empty");
    format!("0.{:0>places$}", nearest.to_string(), places = denominator.ilog(&10u8.into()))
}

pub(super) fn mean_and_variance(offsets: &ZerosByOffset) -> (RBig, RBig) {
    let (mean, variance) = offsets.mean_and_variance().expect("the first slice is always counted");
    let exact = |moment: Real| {
        let (top, bottom) = moment.as_fraction().expect("counts are whole");
        RBig::from_parts(top.clone(), bottom.clone())
    };
    (exact(mean), exact(variance))
}

/// The mean with its standard error, to the second digit of that error. `None` for a sample of one.
pub(super) fn estimate(sample: &ZerosByOffset) -> Option<String> {
    let (mean, variance) = mean_and_variance(sample);
    Some(sample.counts.len() - 1).filter(|&freedom| freedom > 0).map(|freedom| with_error(mean, variance, freedom))
}

fn with_error(mean: RBig, variance: RBig, freedom: usize) -> String {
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
    match dropped {
        0..=2 => format!("{} ± {}", with_point(&mean, 2 - dropped), with_point(&error, 2 - dropped)),
        _ => {
            let places = mean.len() - 1;
            format!("({} ± {})×10^{{{}}}", with_point(&mean, places), with_point(&error, places), places + dropped - 2)
        }
    }
}

#[test]
fn an_estimate_has_only_the_digits_that_its_error_supports() {
    // The standard error of two values is half their distance.
    let of = |[one, other]: [i64; 2]| {
        let half = |n: i64| RBig::from(n) / RBig::from(2);
        with_error(half(one + other), half(one - other).sqr(), 1)
    };
    assert_eq!(of([7_512_345, 7_732_345]), "(7.62 ± 0.11)×10^{6}");
    assert_eq!([of([120, 123]), of([100, 150]), of([4, 4])], ["121.5 ± 1.5", "125 ± 25", "4.00 ± 0.00"]);
}

//! Histograms, moments, growth, series and the positive offset against the terms themselves.

mod support;

use detwalk::{ErrorKind, IBig, PositiveOffset, UBig, Walk};
use num_bigint::BigInt;
use proptest::prelude::*;
use support::oracle::{Case, Number, any_case, positions, quadratic_case};
use support::{big, index, real, seeded, small, walk};

const LAST: usize = 1500;

/// A decimal in units of its last place.
fn units(decimal: &str) -> BigInt {
    decimal.replace('.', "").parse().unwrap()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn heights_and_moments_match_the_terms(case in any_case(), a in 0..LAST, b in 0..LAST) {
        let from = a.min(b);
        let to = a.max(b);
        let mut walk = case.walk();
        let window = &case.heights(to)[from..];
        let min = *window.iter().min().unwrap();
        let max = *window.iter().max().unwrap();
        let heights = walk.heights(&big(from), &big(to))?;
        prop_assert_eq!(heights.min, IBig::from(min));
        prop_assert_eq!(heights.counts, (min..=max).map(|height| big(positions(window, height).len())).collect::<Vec<_>>());
        let moments = walk.moments(&big(from), &big(to))?;
        let expected = [window.len() as i64, window.iter().sum(), window.iter().map(|height| height * height).sum()];
        prop_assert_eq!(small([moments.count.into(), moments.sum, moments.sum_of_squares.into()]), expected);
    }

    #[test]
    fn partial_sums_match_the_terms(case in any_case(), to in 0..LAST, digits in 0..40usize) {
        let scale = BigInt::from(10).pow(digits as u32 + 8);
        let sum: BigInt = case.steps(to).into_iter().zip(0..).skip(1).map(|(step, n): (_, i64)| &scale * step / n).sum();
        let error: BigInt = units(&case.walk().series(Some(&big(to)), digits)?) * 100_000_000 - sum;
        prop_assert!(error.magnitude() <= &100_002_000u32.into(), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_positive_offset_keeps_the_terms_positive(case in any_case()) {
        let xi = real(&case.xi.text());
        prop_assume!(!xi.is_rational());
        let offset = match PositiveOffset::of(&xi, 12) {
            Ok(offset) => offset,
            Err(error) => {
                prop_assert!(error.to_string().contains("odd integer"), "{error}");
                return Ok(());
            }
        };
        // The offset may be an end of its arc, so one of its neighbours in the last place is inside.
        let is_positive = |last: i64| {
            let gamma = Number::rational(i64::try_from(units(&offset.decimal)).unwrap() + last, 1_000_000_000_000);
            Case { gamma, ..case }.heights(LAST)[1..].iter().all(|&height| height > 0)
        };
        prop_assert!(is_positive(0) || is_positive(1));
        if let Some(exact) = offset.exact {
            prop_assert_eq!(Walk::new(&xi, &exact).extremes(&UBig::ONE, &index("10^200"))?.min, IBig::ONE);
        }
    }

    /// Each measure is its constant times ln N, give or take a bounded amount, or √(ln N) for the variance at most.
    #[test]
    fn growth_constants_match_far_measures(case in quadratic_case()) {
        let mut walk = case.walk();
        let last = index("10^1000");
        let growth = walk.growth()?;
        let extremes = walk.extremes(&UBig::ONE, &last)?;
        let moments = walk.moments(&UBig::ONE, &last)?;
        let average = |total: IBig| (total * 1_000_000u32 / moments.count.as_ibig()).to_f64().value() / 1e6;
        let mean = average(moments.sum.clone());
        let variance = average(moments.sum_of_squares.clone().into()) - mean * mean;
        let measures = [extremes.max.to_f64().value(), extremes.min.to_f64().value(), mean, variance];
        let scale = 0.05 + growth.variance.value().to_f64()?;
        for (constant, measure) in [growth.max, growth.min, growth.mean, growth.variance].iter().zip(measures) {
            let value = constant.value().to_f64()?;
            prop_assert!((measure / 1e1f64.ln() / 1000.0 - value).abs() < 0.1 * scale, "{constant}: {measure}");
            prop_assert!((real(&constant.to_string()).to_f64()? - value).abs() < 1e-12, "{constant}");
        }
    }
}

#[test]
fn the_published_constants_come_out_exactly() {
    assert_eq!(walk("sqrt2").growth().unwrap().max.to_string(), "1/(2*ln(1+sqrt(2)))");
    // Beck's, who counts S/2.
    let growth = walk("2sqrt2").growth().unwrap();
    assert_eq!(growth.mean.to_string(), "1/(4*ln(1+sqrt(2)))");
    assert_eq!(growth.variance.to_string(), "3*sqrt(2)/(32*ln(1+sqrt(2)))");
}

#[test]
fn whole_series_have_their_known_values() {
    // −ln 2, and π/4 − (ln 2)/2 for the steps + − − +.
    assert_eq!(walk("1").series(None, 40).unwrap(), "-0.6931471805599453094172321214581765680755");
    assert_eq!(walk("1/2").series(None, 20).unwrap(), "0.43882457311747565490");
    // The harmonic number of 10^30 is 30 ln 10 + Euler's constant, to these digits.
    assert_eq!(walk("0").series(Some(&index("10^30")), 15).unwrap(), "69.654768454722903");
    // A228639, as Jon E. Schoenfield computed it.
    assert_eq!(
        walk("sqrt2").series(None, 87).unwrap(),
        "-0.515418455825417991330119199639429871104567918548015852917367186609879189721499057013205"
    );
}

#[test]
fn an_offset_that_the_floor_misses_is_refused() {
    assert_eq!(PositiveOffset::of(&real("-2sqrt2"), 5).unwrap_err().kind(), ErrorKind::Domain);
    // The candidate is γ = 1 + 2√2. Just below it the walk is positive for long, and at it step 1 is backward.
    let heights = |gamma| Case { xi: Number::surd(0, -2, 2, 1), gamma }.heights(LAST);
    assert_eq!(heights(Number::surd(1, 2, 2, 1))[1], -1);
    assert!(heights(Number::surd(999_999, 2_000_000, 2, 1_000_000))[1..].iter().all(|&height| height > 0));
}

#[test]
fn an_offset_just_below_2_has_its_own_digits() {
    // θ is tiny, so step 1 must land at the very start of the rising half: γ = 2 − {ξ}, give or take far less.
    assert_eq!(PositiveOffset::of(&real("sqrt(10^60+1)"), 5).unwrap().decimal, "1.99999");
}

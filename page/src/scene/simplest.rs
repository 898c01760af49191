//! The simplest number in an interval: what a dragged ξ is written as, so that its link is exact and short.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_ratio::RBig;
use detwalk::{IBig, Real, Result, UBig};

use super::{Param, Typed};

/// `x` to within 2^−`bits`.
pub(crate) fn as_ratio(x: &Real, bits: usize) -> Result<RBig> {
    Ok(match x.as_fraction() {
        Some((top, bottom)) => RBig::from_parts(top.clone(), bottom.clone()),
        None => RBig::from_parts(x.to_fixed_point(bits)?, UBig::ONE << bits),
    })
}

/// A fraction or the square root of one, whichever has the smaller denominator, with that denominator.
pub(crate) fn simplest_between(low: RBig, high: RBig, is_root_needed: bool) -> Result<(Typed, UBig)> {
    let fraction = RBig::simplest_in(low.clone(), high.clone());
    let (sign, near, far) = if high > RBig::ZERO { ("", low.max(RBig::ZERO), high) } else { ("-", -high, -low) };
    let square = simplest_non_square(near.sqr(), far.sqr());
    let (text, denominator) = match is_root_needed || square.denominator() < fraction.denominator() {
        true => (format!("{sign}{}", root_text(&square)), square.denominator()),
        false => (fraction.to_string(), fraction.denominator()),
    };
    Ok((Typed::read(&text)?, denominator.clone()))
}

fn simplest_non_square(low: RBig, high: RBig) -> RBig {
    let is_square = |n: &UBig| n.sqrt().sqr() == *n;
    let mut simplest = RBig::simplest_in(low, high.clone());
    while is_square(&simplest.numerator().unsigned_abs()) && is_square(simplest.denominator()) {
        simplest = RBig::simplest_in(simplest, high.clone());
    }
    simplest
}

/// As people write it: `2sqrt2`, and not `sqrt8`.
fn root_text(square: &RBig) -> String {
    const LARGEST_FACTOR: u32 = 30;
    if !square.is_int() {
        return format!("sqrt({square})");
    }
    let whole = square.numerator();
    match (2..=LARGEST_FACTOR).rev().find(|factor| whole % IBig::from(factor * factor) == IBig::ZERO) {
        Some(factor) => format!("{factor}sqrt{}", whole / (factor * factor)),
        None => format!("sqrt{whole}"),
    }
}

impl Typed {
    /// A simple number about `by` away. The very simplest, such as 3/2 and √3, attract it from further off.
    pub fn moved(&self, by: f64, is_root_needed: bool) -> Result<Self> {
        const BITS: usize = 40;
        const NEAR: u16 = 200;
        const WIDE: u16 = 67;
        const VERY_SIMPLE: u8 = 3;
        let goal = as_ratio(&self.value, BITS)? + RBig::try_from(by).unwrap_or_default();
        let within_one_in = |parts: u16| {
            let reach = RBig::from_parts(IBig::ONE, parts.into());
            simplest_between(&goal - &reach, &goal + &reach, is_root_needed)
        };
        match within_one_in(WIDE)? {
            (number, denominator) if denominator <= VERY_SIMPLE.into() => Ok(number),
            _ => Ok(within_one_in(NEAR)?.0),
        }
    }
}

#[test]
fn a_moved_number_snaps_to_a_simple_one() {
    let moved = |from: &str, by, is_root_needed| Typed::known(from).moved(by, is_root_needed).unwrap().text;
    assert_eq!(moved("sqrt2", 0.31, false), "sqrt3");
    assert_eq!(moved("sqrt2", 0.08, false), "3/2");
    assert_eq!(moved("3", -0.17, false), "2sqrt2");
    assert_eq!(moved("-1", -0.41, false), "-sqrt2");
    assert_eq!(moved("1/100", 0.0, false), "0");
    for hundredths in -300..300 {
        let by = f64::from(hundredths) / 100.0;
        let root = Typed::known("0").moved(f64::from(hundredths) / 100.0, true).unwrap();
        assert!(root.value.is_quadratic() && (root.value.to_f64().unwrap() - by).abs() < 0.015, "{by}: {}", root.text);
    }
}

//! Between integers of any size and floats, for placing things in pictures. Nothing here decides a step.

use dashu_base::{BitTest, UnsignedAbs};
use detwalk::{IBig, Real, Result, UBig, Walk};

/// Fewer leading bits than a float has would lose digits, and more would not fit an `i64`.
const LEADING_BITS: usize = 60;

/// `part/whole` as a float. Either may be far past a float's range.
pub(crate) fn ratio(part: &IBig, whole: &UBig) -> f64 {
    let float = |n: &IBig| i64::try_from(n).map_or_else(|_| n.to_f64().value(), |small| small as f64);
    match whole.bit_len().saturating_sub(LEADING_BITS) {
        0 => float(part) / float(whole.as_ibig()),
        shift => float(&(part >> shift)) / float(&(whole.as_ibig() >> shift)),
    }
}

/// The natural logarithm of a positive integer of any size.
pub(crate) fn ln(n: &UBig) -> f64 {
    let shift = n.bit_len().saturating_sub(LEADING_BITS);
    (n >> shift).to_f64().value().ln() + shift as f64 * std::f64::consts::LN_2
}

pub(crate) fn log10(n: &UBig) -> f64 {
    ln(n) / std::f64::consts::LN_10
}

/// About `n·exp(exponent)`, rounded to the nearest integer. Pictures use it to pick their windows.
pub(crate) fn scaled_by_exp(n: &UBig, exponent: f64) -> UBig {
    if exponent == f64::NEG_INFINITY {
        return UBig::ZERO;
    }
    const MANTISSA_BITS: isize = 52;
    let binary = exponent / std::f64::consts::LN_2;
    let scaled = n * UBig::from((binary - binary.floor() + MANTISSA_BITS as f64).exp2() as u64);
    match binary.floor() as isize - MANTISSA_BITS {
        shift @ 0.. => scaled << shift.unsigned_abs(),
        shift => ((scaled >> (shift.unsigned_abs() - 1)) + UBig::ONE) >> 1,
    }
}

/// `n·fraction` rounded to the nearest integer, for a finite `fraction` of either sign.
pub(crate) fn portion(n: &UBig, fraction: f64) -> IBig {
    const BITS: usize = 40;
    (n * IBig::from((fraction * (1u64 << BITS) as f64) as i64) + (IBig::ONE << (BITS - 1))) >> BITS
}

/// The same for a `way` of either sign.
pub(crate) fn part_of_way(way: &IBig, share: f64) -> IBig {
    portion(&way.unsigned_abs(), share) * way.signum()
}

/// A place on the circle, from units of 2^−128 to a fraction of a turn.
pub(crate) fn of_turn(turns: u128) -> f64 {
    turns as f64 / u128::MAX as f64
}

/// The fractional part in units of 2^−128, for placing points on a circle. It may wrap at an integer.
pub(crate) fn turns(x: &Real) -> Result<u128> {
    let fraction = x.to_fixed_point(128)? & IBig::from(u128::MAX);
    Ok(fraction.try_into().expect("the mask leaves 128 bits"))
}

/// The logarithm of the factor after which a quadratic walk repeats itself, if its period is short.
pub(crate) fn repeat_growth(walk: &Walk) -> Option<f64> {
    // The factor may be past the range of a float.
    const BITS: usize = 60;
    let scaled = walk.repeat_factor()?.to_fixed_point(BITS).ok()?;
    Some(ln(&scaled.into_parts().1) - BITS as f64 * std::f64::consts::LN_2)
}

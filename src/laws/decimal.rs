//! Certified digits as text.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use crate::limits::power_of_ten;
use crate::number::Enclosure;
use crate::{Error, Reason, Result};

/// A result is computed this much finer than its last digit, so that this digit is nearly always the true one.
const GUARD_BITS: usize = 16;

/// The precision to work to for `digits` decimal places, if they are at most `limit`.
pub(super) fn bits_for(digits: usize, limit: usize) -> Result<usize> {
    if digits > limit {
        return Err(
            Error::new(Reason::AnswerLimit, format!("This is past the limit of {limit} digits.")).in_field("digits")
        );
    }
    // 2^10 > 10^3.
    Ok((digits * 10).div_ceil(3) + GUARD_BITS)
}

/// The first `digits` places of the number in `bounds`, which are in units of 2^−`bits`.
///
/// The digits are cut off, not rounded. They are those of the bound further from 0, so that 1/2 is not 0.4999….
pub(super) fn written(bounds: &Enclosure, bits: usize, digits: usize) -> String {
    let size = (&bounds.low).unsigned_abs().max((&bounds.high).unsigned_abs());
    let units = IBig::from((size * power_of_ten(digits)) >> bits);
    with_point(if bounds.high < IBig::ZERO { -units } else { units }, digits)
}

/// `units` over 10^`digits`.
pub(super) fn with_point(units: IBig, digits: usize) -> String {
    let sign = if units < IBig::ZERO { "-" } else { "" };
    let figures = format!("{:0>width$}", units.unsigned_abs().to_string(), width = digits + 1);
    let (whole, places) = figures.split_at(figures.len() - digits);
    if digits == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{places}") }
}

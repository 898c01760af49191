//! Every limit on input and output. Past one, the answer is an error of kind
//! [`Limit`](crate::ErrorKind::Limit) that names it; nothing is cut short.

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::{Error, Result};

/// Characters in one piece of typed text.
pub const TEXT_LENGTH: usize = 20_000;
/// Brackets, signs and powers nested inside each other.
pub const NESTING: usize = 128;
/// Bits in an exact number, numerators and denominators together: about 78,000 digits.
pub const NUMBER_BITS: usize = 1 << 18;
/// Bits in the whole part of a number that is only known by bounds: about 2,400 digits.
pub const INEXACT_BITS: usize = 1 << 13;
/// Irrational parts (roots, constants, logarithms and their products) in one number.
pub const IRRATIONAL_PARTS: usize = 256;
/// Bits of precision spent on certifying a sign, beyond those that the index and the input need.
pub const GUARD_BITS: usize = 1 << 13;

/// Values of a walk are given up to this power of ten.
pub const VALUE_EXPONENT: usize = 10_001;
/// Searches, extremes, digits and views reach this power of ten.
pub const INDEX_EXPONENT: usize = 1_200;
/// Zeros and other heights are counted up to this power of ten.
pub const ZERO_COUNT_EXPONENT: usize = 400;
/// Heights that a walk may span and still be sure to have its zeros counted.
pub const ZERO_COUNT_HEIGHTS: usize = 120_000;

/// Decimal places of the series Σ step_n/n.
pub const SERIES_DIGITS: usize = 100;
/// Decimal places of the positive offset.
pub const OFFSET_DIGITS: usize = 3_000;

/// Terms in one answer.
pub const COUNT: usize = 1_000_000;
/// Bytes in the terms of one answer.
pub const ANSWER_BYTES: usize = 100_000_000;

/// Levels that a tower may take to repeat.
pub const PERIOD_LEVELS: usize = 2_000;
/// States of an automaton.
pub const STATES: usize = 20_000;
/// The largest digit of an automaton.
pub const DIGIT: usize = 1_000;
/// Letters in all the words of a substitution.
pub const LETTERS: usize = 2_000_000;

pub(crate) fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}

pub(crate) fn check_index(n: &UBig, exponent: usize) -> Result<()> {
    // 2^3 < 10 spares most calls the power.
    if n.bit_len() <= 3 * exponent || *n <= power_of_ten(exponent) {
        return Ok(());
    }
    Err(Error::limit(format!("The index is past the limit of 10^{exponent}.")))
}

pub(crate) fn check_range(from: &UBig, to: &UBig) -> Result<()> {
    check_index(to, INDEX_EXPONENT)?;
    if from > to {
        return Err(Error::domain("The range is empty: “from” lies after “to”."));
    }
    Ok(())
}

/// Checks a request for `count` terms that are each about as large as `term`.
pub(crate) fn check_answer(count: usize, term: &UBig) -> Result<()> {
    if count > COUNT {
        return Err(Error::limit("The count is past the limit of 1,000,000 terms."));
    }
    if count.saturating_mul(term.bit_len() / 8) > ANSWER_BYTES {
        return Err(Error::limit("The answer would pass the limit of 100 MB. Ask for fewer terms."));
    }
    Ok(())
}

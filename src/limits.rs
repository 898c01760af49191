//! Every limit on input and output, and every budget of work. Past one, the answer is an error of kind
//! [`Limit`](crate::ErrorKind::Limit) that names it; nothing is cut short.

use dashu_base::BitTest;
use dashu_int::UBig;

use crate::{Error, Reason, Result};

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

/// Places on its circle at which the term of a question may jump.
pub const QUESTION_CUTS: usize = 64;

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

/// Steps up to which the zeros are counted for every offset at once.
pub const SWEPT_STEPS: usize = 10_000;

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
/// For a proof, c and b in γ = (a + bθ)/c.
pub const PROOF_DENOMINATOR: usize = 100;
/// See [`PROOF_DENOMINATOR`].
pub const PROOF_MULTIPLE: u64 = 1_000_000;
/// Letters in all the words of a substitution.
pub const LETTERS: usize = 2_000_000;

// The budgets. Work is counted, not timed, so that a request fares alike on every machine. Their units follow the
// algorithms, and so they are not public.

/// Reading one formula, in products of two bits: about half a second in a browser.
pub(crate) const FORMULA_WORK: u64 = 1 << 41;
/// Bounds on one number, in the same unit: about a quarter of a minute.
pub(crate) const PRECISION_WORK: u64 = 32 * FORMULA_WORK;
/// The series, in the same unit: about ten seconds.
pub(crate) const SERIES_WORK: u64 = 1 << 43;
/// The largest argument of exp, whose value still fits [`INEXACT_BITS`].
pub(crate) const EXP_ARGUMENT: u32 = 5_000;
/// The logarithm of a fraction is split at its factors below this, if it then has at most [`MOST_FACTORS`].
pub(crate) const LARGEST_TRIAL_FACTOR: u32 = 1_000;
pub(crate) const MOST_FACTORS: usize = 6;
/// What is left of it is recognised as a power up to so many bits.
pub(crate) const FACTORED_BITS: usize = 256;
/// Looking for the period of a continued fraction, in terms times the bits of the surd.
pub(crate) const PERIOD_WORK: usize = 200_000;
/// Levels in which a period is looked for unasked. A longer one costs more to find than a stand-in does.
pub(crate) const SHORT_PERIOD: usize = 64;
/// Looking for the exact positive offset, in rounds times the bits of their numbers.
pub(crate) const OFFSET_WORK: usize = 1 << 21;
/// Characters in the patterns of the records, and in their beginnings.
pub(crate) const PATTERN_LENGTH: usize = 2_000_000;
/// Names that one line defines.
pub(crate) const DEFINITIONS: usize = 12;
/// Numbers and signs in the value of one name.
pub(crate) const DEFINITION_SIZE: usize = 100;
/// In one comparison. Each doubles the cases.
pub(crate) const ABSOLUTE_VALUES: usize = 3;
/// Square roots in a sum whose reciprocal is found exactly. It is the product of 2^this − 1 conjugates.
pub(crate) const INVERTED_ROOTS: usize = 3;
/// The largest m for which a length {mθ} is examined for a sign that its discrepancy never has.
pub(crate) const KESTEN_MULTIPLE: i64 = 40;
/// Changes of sign in one search for the zeros of a discrepancy, whose steps can pass over 0.
pub(crate) const FRUITLESS_CROSSINGS: usize = 1_000_000;
/// Each zero that is found earns so many more, so that a long list of close zeros is not refused.
pub(crate) const CROSSINGS_A_ZERO: usize = 4;
/// Counters for a walk that spans more than [`ZERO_COUNT_HEIGHTS`]. Many such walks need very few.
pub(crate) const WIDE_COUNT_CELLS: usize = 1_000_000;
/// One stage of constructing an automaton, in cells of a transition table.
pub(crate) const AUTOMATON_WORK: usize = 60_000_000;
/// The sum of the partial quotients in the tower of ξ itself, whose blocks list their children one by one.
pub(crate) const PARITY_CHILDREN: i32 = 4_000;
/// Digits in the records that a recurrence is derived from.
pub(crate) const RECURRENCE_DIGITS: usize = 4_000_000;
/// States for which a regular expression is looked for.
pub(crate) const PATTERN_STATES: usize = 14;
/// States and edges that are laid out. More would not be legible.
pub(crate) const DRAWN_STATES: usize = 60;
pub(crate) const DRAWN_EDGES: usize = 200;

/// 10^`exponent`, for the limits that are given by their exponent.
pub fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}

/// Checks an index before any work is spent on it.
///
/// # Errors
/// If `n` is past 10^`exponent`.
pub fn check_index(n: &UBig, exponent: usize) -> Result<()> {
    // 2^3 < 10 spares most calls the power.
    if n.bit_len() <= 3 * exponent || *n <= power_of_ten(exponent) {
        return Ok(());
    }
    Err(Error::new(Reason::IndexLimit, format!("The index is past the limit of 10^{exponent}.")))
}

pub(crate) fn check_range(from: &UBig, to: &UBig) -> Result<()> {
    check_index(to, INDEX_EXPONENT)?;
    if from > to {
        return Err(Error::new(Reason::EmptyRange, "The range is empty: “from” lies after “to”."));
    }
    Ok(())
}

/// Checks a request for `count` terms that are each about as large as `term`.
///
/// # Errors
/// Past [`COUNT`] or [`ANSWER_BYTES`].
pub fn check_answer(count: usize, term: &UBig) -> Result<()> {
    if count > COUNT {
        return Err(Error::new(Reason::AnswerLimit, "The count is past the limit of 1,000,000 terms."));
    }
    if count.saturating_mul(term.bit_len() / 8) > ANSWER_BYTES {
        return Err(Error::new(Reason::AnswerLimit, "The answer would pass the limit of 100 MB. Ask for fewer terms."));
    }
    Ok(())
}

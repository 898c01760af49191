//! Arithmetic on a budget, so that no formula can hang its reader.
//!
//! Work is counted, not timed, so a formula is accepted or refused alike on every machine. An operation on numbers of
//! b bits costs b² times a weight, which was fitted to the wasm build.

use super::real::{Atom, Real};
use crate::{Error, Reason, Result, limits};

/// At low precision the overhead of a call counts for more than its digits: about as much as this many bits.
const OVERHEAD_BITS: usize = 1_000;

/// Does the arithmetic of one formula. Its operations are in `certify`, `functions` and `trigonometry`.
pub(super) struct Calculator {
    work_left: u64,
    /// What the variable of a question stands for.
    pub index: Option<Real>,
}

impl Calculator {
    pub fn new() -> Self {
        Self { work_left: limits::FORMULA_WORK, index: None }
    }

    /// For bounds on a number that has been read already. Their cost then follows from the precision that is asked for.
    pub fn unmetered() -> Self {
        Self { work_left: u64::MAX, index: None }
    }

    /// Pays for one exact operation that gave `value`.
    pub fn charge_exact(&mut self, value: &Real) -> Result<()> {
        self.spend(square(value.size()))
    }

    /// Pays for bounds on `atom`, given those on its operands.
    pub fn charge_bounds(&mut self, atom: &Atom, bits: usize) -> Result<()> {
        self.spend(atom.weight().saturating_mul(square(bits + OVERHEAD_BITS)))
    }

    fn spend(&mut self, work: u64) -> Result<()> {
        let refusal = || {
            Error::new(
                Reason::WorkLimit,
                "This formula is past the limit on arithmetic: too many huge or delicate parts.",
            )
        };
        self.work_left = self.work_left.checked_sub(work).ok_or_else(refusal)?;
        Ok(())
    }
}

fn square(bits: usize) -> u64 {
    (bits as u64).pow(2)
}

/// Refuses bounds on `number` that would take a quarter of a minute or more.
pub(super) fn check_precision(number: &Real, bits: usize) -> Result<()> {
    if number.weight().saturating_mul(square(bits)) <= limits::PRECISION_WORK {
        return Ok(());
    }
    Err(Error::new(
        Reason::WorkLimit,
        "This formula is past the limit on arithmetic: too many parts for so many digits.",
    ))
}

/// The highest precision at which bounds on all `numbers` fit into half the budget.
pub(super) fn affordable_bits(numbers: &[&Real]) -> usize {
    let weight: u64 = numbers.iter().map(|number| number.weight()).sum();
    let bits = (limits::FORMULA_WORK / 2 / weight.max(1)).isqrt() as usize;
    bits.saturating_sub(OVERHEAD_BITS)
}

impl Real {
    fn weight(&self) -> u64 {
        let with_operands = |atom: &Atom| atom.weight() + atom.operands().map(Self::weight).sum::<u64>();
        self.terms.iter().map(|term| with_operands(&term.atom)).sum()
    }
}

impl Atom {
    fn weight(&self) -> u64 {
        const MULTIPLICATION: u64 = 2;
        const SERIES: u64 = 400;
        match self {
            Self::Sqrt(_) => 1,
            Self::Product(..) => 4 * MULTIPLICATION,
            Self::Power(_, exponent) => 4 * MULTIPLICATION * exponent.unsigned_abs() as u64,
            Self::Pi => 10 * MULTIPLICATION,
            Self::Root(_, degree) if *degree <= Self::DIRECT_DEGREE => MULTIPLICATION * (*degree as u64).pow(3),
            Self::Exp(_) | Self::Cos(_) => SERIES,
            Self::Ln(_) | Self::Arctan(_) => 2 * SERIES,
            Self::Root(..) => 3 * SERIES,
        }
    }
}

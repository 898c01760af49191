//! One reading of a term as a walk, and the check that the term takes that walk's steps.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::Question;
use super::arc::{self, TwoValues};
use super::terms::{Progression, Reader};
use crate::number::calculator::Calculator;
use crate::number::parse::grammar::IndexRange;
use crate::number::parse::{Expression, Form, Function};
use crate::{Error, Real, Reason, Result};

/// So many first terms are evaluated as they stand.
const CHECKED_TERMS: i64 = 36;

pub(super) struct TermWalk {
    pub question: Question,
    pub first_values: Vec<Real>,
    /// The term's smaller and larger value, unless it is divided by its index.
    values: Option<[Real; 2]>,
}

impl TermWalk {
    pub fn has_unit_steps(&self) -> bool {
        self.values == Some([-1, 1].map(Real::from))
    }

    /// Whether the term's mean over the circle is 0. Its partial sums are then a positive multiple of the discrepancy.
    pub fn has_mean_zero(&self) -> Result<bool> {
        let Some([smaller, larger]) = &self.values else { return Ok(false) };
        let mean = smaller + &(larger - smaller).times(&self.question.length)?;
        Ok(mean.is_zero())
    }
}

pub(super) fn walk_of_term(term: &Expression, indices: &Progression) -> Result<TermWalk> {
    let is_always_positive = &indices.stride + &indices.shift > IBig::ZERO;
    let (steps, divisions) = if is_always_positive { without_division_by_index(term) } else { (term.clone(), 0) };
    let mut calculator = Calculator::new();
    let combination = Reader::new(&mut calculator, indices).term(&steps)?;
    let read = arc::read(&combination.bounded(&mut calculator)?, &mut calculator)?;
    let first_values = checked_values(term, divisions, indices, &read)?;
    let values = (divisions == 0).then_some([read.backward, read.forward]);
    Ok(TermWalk { question: read.question, first_values, values })
}

/// The one letter of `term`, which must be that of its sum, and the one that the line names.
pub(super) fn check_letters(term: &Expression, summed: Option<char>, named: Option<char>) -> Result<char> {
    let message = match (&term.letters()[..], summed, named) {
        ([], ..) => "This does not depend on an index, such as n.".to_owned(),
        (&[letter], Some(index), _) if letter != index => {
            format!("The sum runs over {index}, but its term has {letter}.")
        }
        (&[letter], _, Some(index)) if letter != index => {
            format!("The index is {index}, but the formula has {letter}.")
        }
        (&[letter], ..) => return Ok(letter),
        _ => {
            // The narrowest part with two letters is the one to point at.
            for narrower in term.parts().into_iter().filter(|part| part.letters().len() > 1) {
                check_letters(narrower, None, None)?;
            }
            "This has two letters. Give a value for all but the index, as in “…, where r = sqrt(2)”.".to_owned()
        }
    };
    Err(Error::new(Reason::Invalid, message).at(term.span.clone()))
}

pub(super) fn progression(range: &IndexRange) -> Result<Progression> {
    let mut calculator = Calculator::new();
    let mut whole = |given: &Option<Expression>, least: Option<IBig>, message: &str| {
        let Some(given) = given else { return Ok(IBig::ONE) };
        let whole = calculator.value(given)?.as_integer().cloned().filter(|n| least.is_none_or(|least| *n >= least));
        whole.ok_or_else(|| Error::new(Reason::NotWhole, message).at(given.span.clone()))
    };
    let mut first =
        whole(&range.first, None, "A sum must start at a whole number.")? + u8::from(range.is_first_left_out);
    let mut stride = whole(&range.stride, Some(IBig::ONE), "A sum must go up in whole steps.")?;
    if let Some(is_odd) = range.is_odd {
        first += u8::from(first.bit(0) != is_odd);
        stride = 2.into();
    }
    Ok(Progression { shift: first - &stride, stride })
}

/// A term of the series Σ ±1/n belongs to the walk of its signs. This gives those, and how often n divides them.
fn without_division_by_index(term: &Expression) -> (Expression, usize) {
    let is_of_signs =
        |part: &Expression| matches!(part.form, Form::Power { .. } | Form::Call(Function::Sign, _)) && part.varies();
    let (form, divisions) = match &term.form {
        Form::Negated(inner) => {
            let (signs, divisions) = without_division_by_index(inner);
            (Form::Negated(signs.into()), divisions)
        }
        Form::Product { factors, divisors } if factors.iter().any(|factor| factor.has(&is_of_signs)) => {
            let (indices, others): (Vec<_>, _) =
                divisors.iter().cloned().partition(|divisor| matches!(divisor.form, Form::Variable(_)));
            (Form::Product { factors: factors.clone(), divisors: others }, indices.len())
        }
        form => (form.clone(), 0),
    };
    (Expression { form, span: term.span.clone() }, divisions)
}

/// The first values of `term`. They come from none of the code that has read it as a walk, so a misreading would
/// hardly pass.
fn checked_values(term: &Expression, divisions: usize, indices: &Progression, read: &TwoValues) -> Result<Vec<Real>> {
    let Question { xi, gamma, length } = &read.question;
    let mut calculator = Calculator::new();
    let mut values = Vec::new();
    for n in 1..=CHECKED_TERMS {
        let index = &indices.stride * n + &indices.shift;
        calculator.index = Some(Real::integer(index.clone()));
        let point = (&xi.multiple(n) + gamma).halved();
        let past_end = &(&point - &Real::integer(calculator.floor(&point)?)) - length;
        let expected = if calculator.sign(&past_end)?.is_lt() { &read.forward } else { &read.backward };
        let value = calculator.value(term)?;
        if value.multiple(index.pow(divisions)) != *expected {
            let message = format!("This could not be read as a walk: the nearest one differs from it in term {n}.");
            return Err(Error::new(Reason::NoRotation, message));
        }
        values.push(value);
    }
    Ok(values)
}

#[test]
fn a_wrong_reading_does_not_pass() {
    let term = super::Interpretation::of("(-1)^floor(n*sqrt2)").unwrap().formula.unwrap().term;
    let check = |xi: &str| {
        let read = TwoValues { question: xi.parse().unwrap(), backward: Real::from(-1), forward: Real::from(1) };
        checked_values(&term, 0, &Progression { stride: IBig::ONE, shift: IBig::ZERO }, &read)
    };
    assert!(check("sqrt2").is_ok());
    // 12·√2 is just below 17.
    assert!(check("17/12").unwrap_err().to_string().contains("term 12"));
}

//! A walk in the words that people ask about it: a sum, its term, an inequality or an A-number.
//!
//! The [grammar](super::grammar) puts every token into a tree, and [`brackets`] settles the bare ones. [`terms`] turns
//! the tree into a [`combination`] of floors of [`line`]s, with the help of [`waves`]. That is a function on a
//! [`circle`], and its [`arc`] is the walk. Last, the tree is evaluated as it stands, and must take the same steps.

mod arc;
mod brackets;
mod circle;
mod combination;
mod line;
mod terms;
mod waves;

use std::str::FromStr;

use dashu_base::BitTest;
use dashu_int::IBig;

use super::characters::{self, Character};
use super::grammar::{self, Asked, IndexRange};
use super::tokens::{self, spelled};
use super::{Expected, Expression, Form, Formula, Function, check_length};
use crate::number::calculator::Calculator;
use crate::oeis::ENTRIES;
use crate::{Error, Real, Reason, Result};
use arc::Reading;
use terms::{Progression, Reader};

/// So many first terms are evaluated as they stand.
const CHECKED_TERMS: i64 = 36;

/// A walk that was asked for in other words. A plain number is ξ itself.
///
/// Step n is forward when {(nξ + γ)/2} < `length`. That is where a statement is true, or where a term takes the
/// larger of its two values.
///
/// ```
/// use detwalk::Question;
///
/// let question: Question = "sum(k=1, n, sign(cos(k)))".parse()?;
/// assert_eq!((question.xi.to_string(), question.gamma.to_string()), ("1/pi".into(), "1/2".into()));
/// assert_eq!("sin(n) > 1/2".parse::<Question>()?.length, "1/3".parse()?);
/// assert!("(-1)^floor(n^2*sqrt2)".parse::<Question>().is_err());
/// # Ok::<(), detwalk::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Question {
    /// ξ.
    pub xi: Real,
    /// γ. The first term of a sum is step 1, wherever the sum starts.
    pub gamma: Real,
    /// 1/2 for a [`Walk`](crate::Walk). Any other arc is that of a [`Discrepancy`](crate::Discrepancy).
    pub length: Real,
}

impl FromStr for Question {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        check_length(text)?;
        let as_number = match text.parse::<Formula>() {
            Ok(number) => {
                return Ok(Self {
                    xi: number.expression.evaluate()?,
                    gamma: Real::default(),
                    length: Real::from(1).halved(),
                });
            }
            Err(error) => error,
        };
        let characters = characters::normalise(text);
        if !is_question(text, &characters) {
            return Err(as_number);
        }
        let read = a_number(&characters).unwrap_or_else(|| of_term(text, &characters));
        read.map_err(|error| error.at(0..text.len()))
    }
}

/// Whether text that is no number is meant as a question, and so is better served by the errors of one.
fn is_question(text: &str, characters: &[Character]) -> bool {
    const MARKS: [&str; 15] =
        ["(-1)^", "sign", "sgn", "sum", "∑", "Σ", "<", ">", "≤", "≥", "\\le ", "\\ge ", "\\lt", "\\gt", "mod"];
    let plain = spelled(characters).replace("<-", "");
    // Any other letter outside a bracket is more likely a name that is half typed.
    let shows_index = |part: &Expression| match part.form {
        Form::Variable(letter) => "ijkmnx".contains(letter),
        Form::Call(..) | Form::Operation(..) => {
            part.varies() && text[part.span.clone()].contains([')', ']', '}', '⌋', '⌉'])
        }
        _ => false,
    };
    MARKS.iter().any(|mark| plain.contains(mark))
        || a_number(characters).is_some()
        || parse(text, characters).is_ok_and(|asked| asked.term.has(&shows_index))
}

fn parse(text: &str, characters: &[Character]) -> Result<Asked> {
    grammar::parse_question(text, &tokens::scan(characters, Expected::Question)?)
}

/// `None` if the text is no A-number, alone or at the end of an address.
fn a_number(text: &[Character]) -> Option<Result<Question>> {
    let plain = spelled(text);
    let digits = plain.trim().rsplit(['/', ' ']).next()?.strip_prefix('a')?;
    let number: u32 = digits.parse().ok().filter(|_| digits.len() >= 4)?;
    let name = format!("A{number:06}");
    Some(match ENTRIES.iter().find(|entry| entry.id == name) {
        Some(entry) => entry.question(),
        None => Err(Error::new(
            Reason::Invalid,
            format!(
                "{name} is not among the {} entries that are known here. Type its formula, such as (-1)^floor(n*sqrt(2)).",
                ENTRIES.len()
            ),
        )),
    })
}

fn of_term(text: &str, characters: &[Character]) -> Result<Question> {
    let Asked { mut term, range } = parse(text, characters)?;
    check_letters(&term, range.letter)?;
    brackets::settle(&mut term, text)?;
    let mut calculator = Calculator::new();
    let indices = progression(&range, &mut calculator)?;
    if &indices.stride + &indices.shift > IBig::ZERO {
        drop_division_by_index(&mut term);
    }
    let combination = Reader { calculator: &mut calculator, indices: &indices }.term(&term)?;
    let reading = arc::read(&combination.bounded(&mut calculator)?, &mut calculator)?;
    check_first_terms(&term, &indices, &reading)?;
    Ok(reading.question)
}

fn check_letters(term: &Expression, index: Option<char>) -> Result<()> {
    let message = match (&term.letters()[..], index) {
        ([], _) => "This does not depend on an index, such as n.".to_owned(),
        (&[letter], Some(index)) if letter != index => format!("The sum runs over {index}, but its term has {letter}."),
        ([_], _) => return Ok(()),
        _ => {
            // The narrowest part with two letters is the one to point at.
            let mut narrower = term.parts().into_iter().filter(|part| part.letters().len() > 1);
            narrower.try_for_each(|part| check_letters(part, None))?;
            "This has two letters. Give a number for all but the index.".to_owned()
        }
    };
    Err(Error::new(Reason::Invalid, message).at(term.span.clone()))
}

fn progression(range: &IndexRange, calculator: &mut Calculator) -> Result<Progression> {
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

/// A term of the series Σ ±1/n belongs to the walk of its signs.
fn drop_division_by_index(term: &mut Expression) {
    match &mut term.form {
        Form::Negated(inner) => drop_division_by_index(inner),
        Form::Product { factors, divisors } => {
            let is_of_signs =
                |part: &Expression| matches!(part.form, Form::Power { .. } | Form::Call(Function::Sign, _));
            if factors.iter().any(|factor| factor.has(&|part| is_of_signs(part) && part.varies())) {
                divisors.retain(|divisor| !matches!(divisor.form, Form::Variable(_)));
            }
        }
        _ => {}
    }
}

/// The tree is evaluated by none of the code that has read it as a walk, so a misreading would hardly pass.
fn check_first_terms(term: &Expression, indices: &Progression, reading: &Reading) -> Result<()> {
    let Question { xi, gamma, length } = &reading.question;
    let mut calculator = Calculator::new();
    for n in 1..=CHECKED_TERMS {
        calculator.index = Some(Real::integer(&indices.stride * n + &indices.shift));
        let point = (&xi.multiple(n) + gamma).halved();
        let past_end = &(&point - &Real::integer(calculator.floor(&point)?)) - length;
        let expected = if calculator.sign(&past_end)?.is_lt() { &reading.forward } else { &reading.backward };
        if calculator.value(term)? != *expected {
            let message = format!("This could not be read as a walk: the nearest one differs from it in term {n}.");
            return Err(Error::new(Reason::NoRotation, message));
        }
    }
    Ok(())
}

#[test]
fn a_wrong_reading_does_not_pass() {
    let text = "(-1)^floor(n*sqrt2)";
    let term = parse(text, &characters::normalise(text)).unwrap().term;
    let check = |xi: &str| {
        let reading = Reading { question: xi.parse().unwrap(), backward: Real::from(-1), forward: Real::from(1) };
        check_first_terms(&term, &Progression { stride: IBig::ONE, shift: IBig::ZERO }, &reading)
    };
    assert_eq!(check("sqrt2"), Ok(()));
    // 12·√2 is just below 17.
    assert!(check("17/12").unwrap_err().to_string().contains("term 12"));
}

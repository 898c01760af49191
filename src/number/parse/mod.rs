//! Reading numbers as people type or paste them.
//!
//! Text passes through [`characters`] (one spelling for each sign), [`tokens`] (with [`numeral`] for
//! the digits and [`names`] for the words), [`grammar`] and [`evaluate`]. Every stage keeps byte spans into the original text.

mod brackets;
mod characters;
mod evaluate;
#[expect(missing_docs, reason = "only the page sees it")]
mod expression;
#[expect(missing_docs, reason = "only the page sees it")]
mod family;
mod grammar;
mod names;
mod numeral;
mod print;
mod question;
mod sentence;
mod tokens;

use std::str::FromStr;

use dashu_int::UBig;

use expression::{Expression, Form, Formula, Function, NamedConstant, Operator, Relation};

pub use family::Family;
pub use question::{Interpretation, Question, ReadFormula, Subject};

use super::Real;
use crate::{Error, Reason, Result, limits};

/// A formula as it was typed, for a program that sets it.
pub mod syntax {
    pub use super::check_length;
    pub use super::expression::{BareBrackets, Expression, Form, Formula, Function, NamedConstant, Operator};
}

/// What the text stands for, which settles `1,000`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Expected {
    Real,
    Index,
    /// A question, which may hold variables, relations and a sum.
    Question,
}

/// # Errors
/// Past the limit on the length of a text.
pub fn check_length(text: &str) -> Result<()> {
    match text.char_indices().nth(limits::TEXT_LENGTH) {
        Some((at, _)) => {
            Err(Error::new(Reason::TextLimit, "The text is past the limit of 20,000 characters.").at(at..text.len()))
        }
        None => Ok(()),
    }
}

fn parse(text: &str, expected: Expected) -> Result<Formula> {
    check_length(text)?;
    grammar::parse(text, &tokens::scan(&characters::normalise(text), expected)?)
}

/// The commonest text by far, which needs no grammar.
fn plain_digits(text: &str) -> Option<UBig> {
    let is_plain = text.len() <= limits::TEXT_LENGTH && text.bytes().all(|byte| byte.is_ascii_digit());
    is_plain.then(|| text.parse().ok())?
}

impl FromStr for Formula {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse(text, Expected::Real)
    }
}

impl FromStr for Real {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match plain_digits(text) {
            Some(whole) => Ok(Self::integer(whole)),
            None => text.parse::<Formula>()?.expression.evaluate(),
        }
    }
}

/// Reads a whole number that is not negative, in any notation that [`Real`] accepts.
///
/// ```
/// use detwalk::{UBig, parse_index};
///
/// for text in ["1e6", "10⁶", "1,000,000", "999 999 + 1"] {
///     assert_eq!(parse_index(text)?, UBig::from(1_000_000u32));
/// }
/// # Ok::<(), detwalk::Error>(())
/// ```
///
/// # Errors
/// If the text is no number, or its value is negative or not whole.
pub fn parse_index(text: &str) -> Result<UBig> {
    if let Some(index) = plain_digits(text) {
        return Ok(index);
    }
    let expression = parse(text, Expected::Index)?.expression;
    let value = expression.evaluate()?;
    let refuse = |message| Error::new(Reason::NotWhole, message).at(expression.span.clone());
    let whole = value.as_integer().ok_or_else(|| refuse("This must be a whole number."))?;
    whole.as_ubig().cloned().ok_or_else(|| refuse("This must not be negative."))
}

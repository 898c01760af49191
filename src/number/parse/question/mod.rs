//! A walk in the words that people ask about it: a sum, its term, an inequality or an A-number.
//!
//! ```text
//! question = number | A-number | [ name "=" ] [ sum sign ] term
//! term     = [ "-" ] ( "(-1)^" floor | "sign" ( "sin" | "cos" ) line ) [ "/" variable ]
//!          | fractional part ( "<" | "≤" | ">" | "≥" ) "1/2"
//! line     = any formula that is a·variable + b
//! ```
//!
//! [`sums`] takes the sum sign off, [`terms`] recognises the term, and [`line`] finds a and b.

mod line;
mod sums;
mod terms;

use std::str::FromStr;

use super::characters::{self, Character};
use super::tokens::{self, spelled};
use super::{Expected, Expression, Formula, check_length, grammar};
use crate::oeis::ENTRIES;
use crate::{Error, Real, Result};

/// The ξ and γ of a walk that was asked for in other words. A plain number is ξ itself.
///
/// ```
/// use detwalk::Question;
///
/// let question: Question = "sum(k=1, n, sign(cos(k)))".parse()?;
/// assert_eq!((question.xi.to_string(), question.gamma.to_string()), ("1/pi".into(), "1/2".into()));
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
}

impl FromStr for Question {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        check_length(text)?;
        let as_number = match text.parse::<Formula>() {
            Ok(number) => return Ok(Self { xi: number.expression.evaluate()?, gamma: Real::default() }),
            Err(error) => error,
        };
        let characters = characters::normalise(text);
        if !is_question(text, &characters) {
            return Err(as_number);
        }
        let read = a_number(&characters).unwrap_or_else(|| of_sum(text, &characters));
        read.map_err(|error| error.at(0..text.len()))
    }
}

/// Whether text that is no number is meant as a question, and so is better served by the errors of one.
fn is_question(text: &str, characters: &[Character]) -> bool {
    const MARKS: [&str; 12] = ["(-1)^", "sign", "sgn", "sum", "∑", "Σ", "<", ">", "≤", "≥", "\\le ", "\\ge "];
    let plain = spelled(characters).replace("<-", "");
    let has_variable = || formula(text, characters).is_ok_and(|formula| formula.variables().len() == 1);
    MARKS.iter().any(|mark| plain.contains(mark))
        || plain.contains("mod")
        || a_number(characters).is_some()
        || has_variable()
}

fn formula(text: &str, part: &[Character]) -> Result<Expression> {
    Ok(grammar::parse(text, &tokens::scan(part, Expected::Term)?)?.expression)
}

/// `None` if the text is no A-number, alone or at the end of an address.
fn a_number(text: &[Character]) -> Option<Result<Question>> {
    let plain = spelled(text);
    let digits = plain.trim().rsplit(['/', ' ']).next()?.strip_prefix('a')?;
    let number: u32 = digits.parse().ok().filter(|_| digits.len() >= 4)?;
    let name = format!("A{number:06}");
    Some(match ENTRIES.iter().find(|(id, ..)| *id == name) {
        Some((_, _, xi, gamma)) => xi.parse().and_then(|xi| Ok(Question { xi, gamma: gamma.parse()? })),
        None => Err(Error::domain(format!(
            "{name} is not among the {} entries that are known here. Type its formula, such as (-1)^floor(n*sqrt(2)).",
            ENTRIES.len()
        ))),
    })
}

fn of_sum(text: &str, characters: &[Character]) -> Result<Question> {
    let sums::Sum { term, first } = sums::unwrapped(characters)?;
    let walk = terms::read(text, &term, first)?;
    Ok(Question { xi: walk.slope, gamma: walk.offset })
}

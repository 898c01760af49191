//! A formula with one letter in it, which gives a number for each whole value of that letter.

use std::str::FromStr;

use super::{Expression, Form, characters, check_length, grammar, tokens};
use crate::number::calculator::Calculator;
use crate::{Error, Real, Reason, Result};

#[derive(Clone, Debug)]
pub struct Family {
    pub expression: Expression,
    pub letter: char,
}

impl FromStr for Family {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        check_length(text)?;
        let expression = grammar::parse_value(text, &tokens::scan_question(&characters::normalise(text), &[])?, &[])?;
        let is_plain = !expression.has(&|part| matches!(part.form, Form::Operation(..)));
        match expression.letters()[..] {
            [letter] if is_plain => Ok(Self { expression, letter }),
            _ => {
                let message = "A family is a plain formula with one letter in it, such as sqrt(d) or p/12.";
                Err(Error::new(Reason::Invalid, message).at(0..text.len()))
            }
        }
    }
}

impl Family {
    /// # Errors
    /// If the formula has no real value there.
    pub fn at(&self, value: i64) -> Result<Real> {
        let mut calculator = Calculator::new();
        calculator.index = Some(value.into());
        calculator.value(&self.expression)
    }
}

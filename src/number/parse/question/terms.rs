//! The terms that are the steps of a walk.

use dashu_ratio::RBig;

use super::formula;
use super::line::{Line, Unit};
use crate::number::calculator::Calculator;
use crate::number::parse::characters::{Character, starts_with};
use crate::number::parse::tokens::spelled;
use crate::number::parse::{Expression, Form, Function};
use crate::{Error, Real, Result};

/// Each way to compare with 1/2: whether it asks for less, and whether it sides with the floor at 1/2 itself.
const RELATIONS: [(&str, bool, bool); 14] = [
    ("<=", true, false),
    (">=", false, true),
    ("≤", true, false),
    ("≥", false, true),
    ("<", true, true),
    (">", false, false),
    ("\\leq", true, false),
    ("\\geq", false, true),
    ("\\le ", true, false),
    ("\\ge ", false, true),
    ("\\lt", true, true),
    ("\\gt", false, false),
    ("⩽", true, false),
    ("⩾", false, true),
];

/// The line jξ + γ of the walk whose step 1 is `term` at the index `first`.
pub(super) fn read(text: &str, term: &[Character], first: i64) -> Result<Line> {
    let mut reader = Reader { text, first, calculator: Calculator::new() };
    let relation_at = |at: usize| Some((at, RELATIONS.into_iter().find(|(sign, ..)| starts_with(&term[at..], sign))?));
    let Some((at, (sign, is_less, keeps_ties))) = (0..term.len()).find_map(relation_at) else {
        return reader.step(&formula(text, term)?);
    };
    let bound = formula(text, &term[at + sign.chars().count()..])?;
    if bound.evaluate()? != half() {
        let message = "Only the bound 1/2 makes a walk of steps ±1. The discrepancy view takes any other length.";
        return Err(Error::unsupported(message).at(bound.span));
    }
    let angle = reader.fractional_part(&term[..at])?;
    if !keeps_ties && angle.clone().plus(&half()).meets_an_integer() {
        return Err(Error::unsupported(
            "This fractional part is exactly 1/2 at some n. Use < or ≥, as the floor does.",
        ));
    }
    // {x} < 1/2 exactly when ⌊2x⌋ is even.
    Ok(angle.scaled(&RBig::from(2)).plus(&Real::from(i64::from(!is_less))))
}

fn half() -> Real {
    Real::from(1).halved()
}

fn no_walk() -> Error {
    Error::unsupported(
        "This is neither a number, such as sqrt2, nor the step of a walk. A step is (-1)^floor(a*n+b), \
         sign(sin(a*n+b)), sign(cos(a*n+b)) or frac(a*n+b) < 1/2; the first three may stand in a sum.",
    )
}

struct Reader<'a> {
    text: &'a str,
    first: i64,
    calculator: Calculator,
}

impl Reader<'_> {
    fn line(&mut self, expression: &Expression, unit: Unit) -> Result<Line> {
        match expression.variables()[..] {
            [] => Err(Error::domain("This does not depend on an index, such as n.").at(expression.span.clone())),
            [first, ref others @ ..] if others.iter().any(|&other| other != first) => {
                Err(Error::domain("This has two letters. Give a number for all but the index.")
                    .at(expression.span.clone()))
            }
            _ => Ok(self.calculator.line(expression, unit)?.starting_at(self.first)),
        }
    }

    /// Whether `expression` is written in this bracket, apart from those that only group.
    fn opens_with(&self, expression: &Expression, bracket: char) -> bool {
        let typed = self.text[expression.span.clone()].replace("\\left", "");
        typed.chars().take_while(|c| "([{ ".contains(*c)).any(|c| c == bracket)
            && typed.trim_end().ends_with([')', ']', '}'])
    }

    fn step(&mut self, term: &Expression) -> Result<Line> {
        let is_index = |divisor: &Expression| matches!(divisor.form, Form::Variable(_));
        match &term.form {
            Form::Negated(inner) => Ok(self.step(inner)?.plus(&Real::from(1))),
            // A term of the series belongs to the same walk.
            Form::Product { factors, divisors } if factors.len() == 1 && divisors.iter().all(is_index) => {
                self.step(&factors[0])
            }
            Form::Power { base, exponent } if base.evaluate().is_ok_and(|base| base == Real::from(-1)) => {
                self.exponent(exponent)
            }
            Form::Call(Function::Sign, wave) => self.wave(wave),
            // What is inside may be the deeper reason.
            Form::Call(Function::Floor, inner) => self.line(inner, Unit::One).and(Err(no_walk())),
            _ => Err(no_walk().at(term.span.clone())),
        }
    }

    fn exponent(&mut self, exponent: &Expression) -> Result<Line> {
        let is_whole = |x: &Real| x.as_integer().is_some();
        let is_floor =
            |term: &Expression| matches!(term.form, Form::Call(Function::Floor, _)) && !term.variables().is_empty();
        match &exponent.form {
            Form::Call(Function::Floor, inner) => self.line(inner, Unit::One),
            Form::Sum(terms) if terms.iter().any(is_floor) => {
                // Whole terms can move inside the one floor.
                let at = terms.iter().position(is_floor).expect("there is one");
                let others = Expression {
                    form: Form::Sum([&terms[..at], &terms[at + 1..]].concat()),
                    span: exponent.span.clone(),
                };
                let whole = self.calculator.line(&others, Unit::One)?.starting_at(self.first);
                if !is_whole(&whole.slope) || !is_whole(&whole.offset) {
                    return Err(no_walk());
                }
                let floor = self.exponent(&terms[at])?;
                Ok(Line { slope: &floor.slope + &whole.slope, offset: &floor.offset + &whole.offset })
            }
            _ => {
                let line = self.line(exponent, Unit::One)?;
                // Older texts write the floor as [x].
                if self.opens_with(exponent, '[') || is_whole(&line.slope) && is_whole(&line.offset) {
                    return Ok(line);
                }
                Err(Error::domain("The exponent of −1 must be whole. Put it in floor(…).").at(exponent.span.clone()))
            }
        }
    }

    /// The sine of x is positive exactly when ⌊x/π⌋ is even, and the cosine is a quarter turn ahead.
    fn wave(&mut self, wave: &Expression) -> Result<Line> {
        let line = match &wave.form {
            Form::Call(Function::Sin, angle) => self.line(angle, Unit::Pi)?,
            Form::Call(Function::Cos, angle) => self.line(angle, Unit::Pi)?.plus(&half()),
            _ => return Err(no_walk().at(wave.span.clone())),
        };
        if line.meets_an_integer() {
            return Err(
                Error::unsupported("This is exactly 0 at some n, where its sign is no step ±1.").at(wave.span.clone())
            );
        }
        Ok(line)
    }

    /// `frac(x)`, `{x}` or `x mod 1`.
    fn fractional_part(&mut self, text: &[Character]) -> Result<Line> {
        const MODULO: [&str; 5] = ["(mod 1)", "\\bmod 1", "\\mod 1", "mod 1", "% 1"];
        let plain = spelled(text).trim_end().to_owned();
        if let Some(rest) = MODULO.iter().find_map(|suffix| plain.strip_suffix(suffix)) {
            return self.line(&formula(self.text, &text[..rest.chars().count()])?, Unit::One);
        }
        let part = formula(self.text, text)?;
        match &part.form {
            Form::Call(Function::Fract | Function::EitherFract | Function::SignedFract, inner) => {
                self.line(inner, Unit::One)
            }
            _ if self.opens_with(&part, '{') => self.line(&part, Unit::One),
            _ => Err(no_walk().at(part.span)),
        }
    }
}

//! The tree of a term to a [`Combination`].

use dashu_int::IBig;

use super::circle::Circle;
use super::combination::{Combination, Part, Test, no_walk};
use super::line::{Line, Unit, not_linear};
use crate::error::Span;
use crate::limits::QUESTION_CUTS;
use crate::number::calculator::Calculator;
use crate::number::parse::evaluate::halfway;
use crate::number::parse::{Expression, Form, Function, Operator, Relation};
use crate::{Error, Real, Reason, Result};

/// The index of a sum at step n is `stride`·n + `shift`.
pub(super) struct Progression {
    pub stride: IBig,
    pub shift: IBig,
}

pub(super) struct Reader<'a> {
    pub calculator: &'a mut Calculator,
    indices: &'a Progression,
    /// In the case at hand: for the argument of each absolute value, by its place, whether it is negative.
    pub assumed_negative: Vec<(Span, bool)>,
}

impl<'a> Reader<'a> {
    pub fn new(calculator: &'a mut Calculator, indices: &'a Progression) -> Self {
        Self { calculator, indices, assumed_negative: Vec::new() }
    }

    pub fn term(&mut self, term: &Expression) -> Result<Combination> {
        self.form(term).map_err(|error| error.at(term.span.clone()))
    }

    fn form(&mut self, term: &Expression) -> Result<Combination> {
        let is_linear = |part: &Expression| {
            matches!(part.form, Form::Variable(_) | Form::Negated(_) | Form::Sum(_) | Form::Product { .. })
        };
        if !term.has(&|part| !is_linear(part) && part.varies()) {
            return self.line(term, Unit::One).map(Combination::from);
        }
        match &term.form {
            Form::Negated(inner) => Ok(self.term(inner)?.negated()),
            Form::Sum(terms) => self.sum(&terms.iter().collect::<Vec<_>>()),
            Form::Product { factors, divisors } => self.product(factors, divisors),
            Form::Power { .. } => {
                let exponent = self.exponent_of_minus_one(term).ok_or_else(not_linear)?;
                self.power_of_minus_one(&[exponent])
            }
            Form::Call(function, argument) => self.call(*function, argument),
            Form::Operation(Operator::Remainder, parts) => self.remainder(&parts[0], &parts[1]),
            Form::Operation(Operator::Compare(relation), sides) => {
                Ok(Part::Holds(self.comparison(sides, *relation)?).into())
            }
            Form::Operation(Operator::All, parts) => Ok(Part::Holds(Test::All(self.truths(parts)?)).into()),
            Form::Operation(Operator::Any, parts) => Ok(Part::Holds(Test::any(self.truths(parts)?)).into()),
            Form::Operation(Operator::Choice, parts) => self.choice(parts),
            _ => Err(not_linear()),
        }
    }

    /// Where each of `parts` is not 0.
    fn truths(&mut self, parts: &[Expression]) -> Result<Vec<Test>> {
        let truth = |part| self.term(part).and_then(|part| self.calculator.compare(part, Relation::Unequal));
        parts.iter().map(truth).collect()
    }

    /// Of a condition, the value where it holds, and the value elsewhere.
    fn choice(&mut self, parts: &[Expression]) -> Result<Combination> {
        let holds = Part::Holds(self.truths(&parts[..1])?.remove(0));
        let then = self.calculator.value(&parts[1])?;
        let otherwise = self.calculator.value(&parts[2])?;
        let rise = Combination::from(holds).times(&(&then - &otherwise), self.calculator)?;
        Ok(rise.plus(Line::constant(otherwise).into()))
    }

    fn is_ever_negative(&mut self, argument: &Expression) -> Result<bool> {
        let Line { slope, offset } = self.line(argument, Unit::One)?;
        Ok(self.calculator.sign(&slope)?.is_lt() || self.calculator.sign(&(&slope + &offset))?.is_lt())
    }

    /// As a line in the number of the step.
    fn line(&mut self, expression: &Expression, unit: Unit) -> Result<Line> {
        let Line { slope, offset } = self.calculator.line(expression, unit)?;
        let Progression { stride, shift } = self.indices;
        Ok(Line { slope: slope.multiple(stride.clone()), offset: &offset + &slope.multiple(shift.clone()) })
    }

    fn sum(&mut self, terms: &[&Expression]) -> Result<Combination> {
        terms.iter().try_fold(Combination::default(), |sum, term| {
            let sum = sum.plus(self.term(term)?);
            if sum.parts.len() > QUESTION_CUTS { Err(no_walk()) } else { Ok(sum) }
        })
    }

    fn product(&mut self, factors: &[Expression], divisors: &[Expression]) -> Result<Combination> {
        let (varying, constant): (Vec<&Expression>, Vec<&Expression>) =
            factors.iter().partition(|factor| factor.varies());
        if divisors.iter().any(Expression::varies) {
            return Err(not_linear());
        }
        let mut product = match varying[..] {
            [only] => self.term(only)?,
            _ => {
                let exponents: Option<Vec<_>> =
                    varying.iter().map(|factor| self.exponent_of_minus_one(factor)).collect();
                self.power_of_minus_one(&exponents.ok_or_else(not_linear)?)?
            }
        };
        for factor in constant {
            let factor = self.calculator.value(factor)?;
            product = product.times(&factor, self.calculator)?;
        }
        for divisor in divisors {
            let inverse = self.calculator.value(divisor).and_then(|divisor| self.calculator.recip(&divisor))?;
            product = product.times(&inverse, self.calculator)?;
        }
        Ok(product)
    }

    fn exponent_of_minus_one<'e>(&mut self, power: &'e Expression) -> Option<&'e Expression> {
        let Form::Power { base, exponent } = &power.form else { return None };
        (self.calculator.value(base).ok()? == Real::from(-1)).then_some(exponent)
    }

    fn power_of_minus_one(&mut self, exponents: &[&Expression]) -> Result<Combination> {
        let refusal = || Error::new(Reason::NotWhole, "The exponent of −1 must be whole. Put it in floor(…).");
        let test = self.sum(exponents)?.is_even().ok_or_else(|| refusal().at(exponents[0].span.clone()))?;
        Ok(Combination::signs(test))
    }

    fn remainder(&mut self, dividend: &Expression, modulus: &Expression) -> Result<Combination> {
        let modulus = self.calculator.value(modulus)?;
        let whole_dividend = |error: Error| Error::new(error.reason(), error.to_string()).at(dividend.span.clone());
        let dividend = self.term(dividend).map_err(whole_dividend)?;
        if let Some(is_even) = dividend.is_even().filter(|_| modulus == Real::from(2)) {
            return Ok(Part::Holds(is_even.negated()).into());
        }
        let inverse = self.calculator.recip(&modulus)?;
        let quotient = dividend.clone().times(&inverse, self.calculator)?.floor(self.calculator)?;
        Ok(dividend.plus(quotient.times(&modulus, self.calculator)?.negated()))
    }

    fn call(&mut self, function: Function, argument: &Expression) -> Result<Combination> {
        let half = Real::from(1).halved();
        let unsupported = |message: &str| Error::new(Reason::NoRotation, message).at(argument.span.clone());
        match function {
            Function::Sin => Ok(Part::Sine(self.line(argument, Unit::Pi)?).into()),
            Function::Cos => Ok(Part::Sine(self.line(argument, Unit::Pi)?.plus(&half)).into()),
            Function::Tan => match self.line(argument, Unit::Pi)? {
                angle if angle.clone().plus(&half).meets_an_integer() => {
                    Err(unsupported("This is infinite at some n."))
                }
                angle => Ok(Part::Tangent(angle).into()),
            },
            Function::Sign => {
                let inner = self.term(argument)?;
                let is_zero = self.calculator.compare(inner.clone(), Relation::Equal)?;
                if Circle::ever_holds(is_zero, self.calculator)? {
                    return Err(unsupported("This is exactly 0 at some n, where its sign is no step ±1."));
                }
                Ok(Combination::signs(self.calculator.compare(inner, Relation::Greater)?))
            }
            Function::Floor => self.term(argument)?.floor(self.calculator),
            Function::Ceiling => match self.term(argument)? {
                // This keeps the angle positive.
                inner if inner.as_line().is_some_and(|line| !line.meets_an_integer()) => {
                    inner.plus(Line::constant(Real::from(1)).into()).floor(self.calculator)
                }
                inner => Ok(inner.negated().floor(self.calculator)?.negated()),
            },
            Function::Round => match self.line(argument, Unit::One)?.plus(&half) {
                above if above.meets_an_integer() => Err(halfway()),
                above => Combination::from(above).floor(self.calculator),
            },
            Function::Abs => self.absolute(argument),
            Function::Truncate if self.is_ever_negative(argument)? => {
                Err(unsupported("This is negative at some n, and there int(…) is no floor. Type floor(…) or ceil(…)."))
            }
            Function::Truncate => self.call(Function::Floor, argument),
            Function::SignedFract => {
                if self.is_ever_negative(argument)? {
                    return Err(unsupported(
                        "This is negative at some n, and there FractionalPart is too. Type Mod[…, 1].",
                    ));
                }
                self.call(Function::Fract, argument)
            }
            Function::Fract => {
                let inner = self.term(argument)?;
                Ok(inner.clone().plus(inner.floor(self.calculator)?.negated()))
            }
            _ => Err(not_linear()),
        }
    }
}

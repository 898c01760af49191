//! A formula as a·n + b.

use dashu_ratio::RBig;

use crate::number::calculator::Calculator;
use crate::number::parse::{Expression, Form, Function, NamedConstant};
use crate::{Error, Real, Reason, Result};

#[derive(Clone, Default, PartialEq)]
pub(super) struct Line {
    pub slope: Real,
    pub offset: Real,
}

/// What a formula is measured in. A factor π is cancelled as it is written, so that π√2 leaves an exact √2.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unit {
    One,
    Pi,
}

impl Line {
    pub fn plus(self, offset: &Real) -> Self {
        Self { offset: &self.offset + offset, ..self }
    }

    pub fn scaled(&self, factor: &RBig) -> Self {
        Self { slope: self.slope.scaled(factor), offset: self.offset.scaled(factor) }
    }

    pub fn constant(offset: Real) -> Self {
        Self { slope: Real::default(), offset }
    }

    pub fn added(&self, other: &Self) -> Self {
        Self { slope: &self.slope + &other.slope, offset: &self.offset + &other.offset }
    }

    pub fn halved(&self) -> Self {
        Self { slope: self.slope.halved(), offset: self.offset.halved() }
    }

    /// Whether it is whole at every n.
    pub fn is_whole(&self) -> bool {
        self.slope.as_integer().is_some() && self.offset.as_integer().is_some()
    }

    /// Whether the forms show a whole value at some n ≥ 1.
    pub fn meets_an_integer(&self) -> bool {
        match self.slope.as_rational() {
            Some(slope) => self.offset.scaled(&slope.denominator().clone().into()).as_integer().is_some(),
            None => (self.offset.as_affine_in(&self.slope))
                .is_some_and(|(whole, n)| whole.is_int() && n.is_int() && n < RBig::ZERO),
        }
    }
}

impl Calculator {
    pub(super) fn line(&mut self, expression: &Expression, unit: Unit) -> Result<Line> {
        let line = match &expression.form {
            Form::Variable(_) => Line { slope: self.measured(Real::from(1), unit)?, offset: Real::default() },
            Form::Negated(inner) => self.line(inner, unit)?.scaled(&RBig::NEG_ONE),
            Form::Sum(terms) => terms.iter().try_fold(Line::default(), |sum, term| {
                let Line { slope, offset } = self.line(term, unit)?;
                Ok::<_, Error>(Line {
                    slope: self.checked(&sum.slope + &slope)?,
                    offset: self.checked(&sum.offset + &offset)?,
                })
            })?,
            Form::Product { factors, divisors } if divisors.iter().all(|divisor| !divisor.varies()) => {
                self.line_of_product(factors, divisors, unit).map_err(|error| error.at(expression.span.clone()))?
            }
            // The floor of what is whole changes nothing.
            Form::Call(Function::Floor, inner) if inner.varies() => match self.line(inner, Unit::One) {
                Ok(line) if line.is_whole() => {
                    Line { slope: self.measured(line.slope, unit)?, offset: self.measured(line.offset, unit)? }
                }
                _ => return Err(not_linear().at(expression.span.clone())),
            },
            _ if !expression.varies() => {
                let value = self.value(expression)?;
                Line { slope: Real::default(), offset: self.measured(value, unit)? }
            }
            _ => return Err(not_linear().at(expression.span.clone())),
        };
        Ok(line)
    }

    pub(super) fn line_times(&mut self, line: &Line, factor: &Real) -> Result<Line> {
        let slope = self.product(&line.slope, factor)?;
        let offset = self.product(&line.offset, factor)?;
        Ok(Line { slope: self.checked(slope)?, offset: self.checked(offset)? })
    }

    pub(super) fn measured(&mut self, value: Real, unit: Unit) -> Result<Real> {
        match (unit, value.as_affine_in(&Real::pi())) {
            (Unit::One, _) => Ok(value),
            (Unit::Pi, Some((rest, multiple))) if rest.is_zero() => Ok(Real::rational(multiple)),
            (Unit::Pi, _) => self.quotient(&value, &Real::pi()),
        }
    }

    fn line_of_product(&mut self, factors: &[Expression], divisors: &[Expression], unit: Unit) -> Result<Line> {
        let varying = |factor: &&Expression| factor.varies();
        if factors.iter().filter(varying).count() > 1 {
            return Err(not_linear());
        }
        // One factor is measured in the unit: one that shows a π, or else the one that varies.
        let measured = factors.iter().position(shows_pi).or_else(|| factors.iter().position(|factor| varying(&factor)));
        let mut product = Line { slope: Real::default(), offset: Real::from(1) };
        for (at, factor) in factors.iter().enumerate() {
            let Line { slope, offset } =
                self.line(factor, if at == measured.unwrap_or(0) { unit } else { Unit::One })?;
            // Only one of the two slopes is not 0.
            let slope = &self.product(&product.slope, &offset)? + &self.product(&product.offset, &slope)?;
            let offset = self.product(&product.offset, &offset)?;
            product = Line { slope: self.checked(slope)?, offset: self.checked(offset)? };
        }
        for divisor in divisors {
            let divisor = self.value(divisor)?;
            let slope = self.quotient(&product.slope, &divisor)?;
            let offset = self.quotient(&product.offset, &divisor)?;
            product = Line { slope: self.checked(slope)?, offset: self.checked(offset)? };
        }
        Ok(product)
    }
}

fn shows_pi(expression: &Expression) -> bool {
    match &expression.form {
        Form::Constant(constant) => *constant == NamedConstant::Pi,
        Form::Negated(inner) => shows_pi(inner),
        Form::Product { factors, .. } => factors.iter().any(shows_pi),
        _ => false,
    }
}

pub(super) fn not_linear() -> Error {
    Error::new(
        Reason::NoRotation,
        "This is not of the form a·n + b. Only then does each step turn the circle by the same angle, which is what \
         makes these walks computable at any n.",
    )
}

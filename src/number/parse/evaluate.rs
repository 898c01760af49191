//! An expression to its value.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Expression, Form, Function, NamedConstant, Operator};
use crate::number::calculator::Calculator;
use crate::number::{Convergents, Real, Surd};
use crate::{Error, Reason, Result, limits};

impl Expression {
    /// # Errors
    /// If it has no real value within the limits.
    pub fn evaluate(&self) -> Result<Real> {
        let mut calculator = Calculator::new();
        let value = calculator.value(self)?;
        if !value.is_sum_of_square_roots() {
            // Every use of a number needs its first digits, so the formula's own budget must pay for them.
            calculator.bounds(&value, 0).map_err(|error| error.at(self.span.clone()))?;
        }
        Ok(value)
    }
}

pub(super) fn halfway() -> Error {
    Error::new(
        Reason::Ambiguous,
        "This lies halfway between two whole numbers, where programs round in different ways.",
    )
}

impl Calculator {
    pub(super) fn value(&mut self, expression: &Expression) -> Result<Real> {
        let value = self.form(&expression.form).and_then(|value| self.checked(value));
        value.map_err(|error| error.at(expression.span.clone()))
    }

    fn form(&mut self, form: &Form) -> Result<Real> {
        match form {
            Form::Numeral(numeral) => Ok(Real::rational(numeral.value())),
            Form::Constant(NamedConstant::Pi) => Ok(Real::pi()),
            Form::Constant(NamedConstant::E) => self.exp(&Real::from(1)),
            Form::Constant(NamedConstant::Phi) => Ok(Real::golden_ratio()),
            Form::Variable(_) => self
                .index
                .clone()
                .ok_or_else(|| Error::new(Reason::Invalid, "A number must stand here, and no letter.")),
            Form::Operation(operator, operands) => self.operation(*operator, operands),
            Form::Negated(inner) => Ok(-&self.value(inner)?),
            Form::Sum(terms) => terms.iter().try_fold(Real::default(), |sum, term| {
                let sum = &sum + &self.value(term)?;
                self.checked(sum)
            }),
            Form::Product { factors, divisors } => self.ratio_of_products(factors, divisors),
            Form::Power { base, exponent } => {
                let base = self.value(base)?;
                let exponent = self.value(exponent)?;
                self.power(&base, &exponent)
            }
            Form::Root { radicand, degree } => {
                let radicand = self.value(radicand)?;
                let degree = self.positive(degree, "The degree of a root")?;
                self.root(&radicand, &degree)
            }
            Form::Logarithm { argument, base } => {
                let argument = self.value(argument)?;
                let base = self.value(base)?;
                self.logarithm(&argument, &base)
            }
            Form::Call(function, argument) => {
                let argument = self.value(argument)?;
                self.call(*function, &argument)
            }
            Form::ContinuedFraction { start, period } => self.continued_fraction(start, period),
        }
    }

    fn operation(&mut self, operator: Operator, operands: &[Expression]) -> Result<Real> {
        let values: Vec<Real> = operands.iter().map(|operand| self.value(operand)).collect::<Result<_>>()?;
        let truth = |holds: bool| Real::from(i64::from(holds));
        Ok(match operator {
            Operator::Bare(_) => values[0].clone(),
            Operator::All => truth(!values.iter().any(Real::is_zero)),
            Operator::Any => truth(!values.iter().all(Real::is_zero)),
            Operator::Choice => values[if values[0].is_zero() { 2 } else { 1 }].clone(),
            Operator::Compare(relation) => truth(relation.holds(self.sign(&(&values[0] - &values[1]))?)),
            Operator::Remainder | Operator::LooseRemainder => {
                let quotient = self.quotient(&values[0], &values[1])?;
                &values[0] - &values[1].multiple(self.floor(&quotient)?)
            }
        })
    }

    fn ratio_of_products(&mut self, factors: &[Expression], divisors: &[Expression]) -> Result<Real> {
        let mut product = Real::from(1);
        for (at, operand) in factors.iter().chain(divisors).enumerate() {
            let mut factor = self.value(operand)?;
            if at >= factors.len() {
                factor = self.recip(&factor).map_err(|error| error.at(operand.span.clone()))?;
            }
            product = self.product(&product, &factor).and_then(|product| self.checked(product))?;
        }
        Ok(product)
    }

    fn call(&mut self, function: Function, x: &Real) -> Result<Real> {
        match function {
            Function::Root(degree) => self.root(x, &degree.into()),
            Function::Ln => self.ln(x),
            Function::Exp => self.exp(x),
            Function::Sin => self.sin(x),
            Function::Cos => self.cos(x),
            Function::Tan => self.tan(x),
            Function::Arctan => self.arctan(x),
            Function::Tanh => self.tanh(x),
            Function::Sign => Ok(Real::from(self.sign(x)? as i64)),
            Function::Abs => Ok(x.multiple(self.sign(x)? as i64)),
            Function::Truncate if self.sign(x)?.is_lt() => self.call(Function::Ceiling, x),
            Function::Floor | Function::Truncate => Ok(Real::integer(self.floor(x)?)),
            Function::Ceiling => Ok(Real::integer(-self.floor(&-x)?)),
            Function::Round => match x + &Real::from(1).halved() {
                above if above.as_integer().is_some() => Err(halfway()),
                above => self.call(Function::Floor, &above),
            },
            Function::Fract => Ok(x - &Real::integer(self.floor(x)?)),
            Function::SignedFract if self.sign(x)?.is_lt() => Ok(-&self.call(Function::Fract, &-x)?),
            Function::SignedFract => self.call(Function::Fract, x),
            Function::EitherFract => {
                let fraction = self.call(Function::Fract, x)?;
                if fraction == self.call(Function::SignedFract, x)? {
                    return Ok(fraction);
                }
                Err(Error::new(
                    Reason::Ambiguous,
                    "For a negative x, frac(x) may mean x-floor(x), as in PARI, or -frac(-x), as in Maple. Type one of \
                     the two.",
                ))
            }
        }
    }

    fn positive(&mut self, expression: &Expression, what: &str) -> Result<UBig> {
        let value = self.value(expression)?;
        let whole = value.as_integer().and_then(IBig::as_ubig).filter(|n| !n.is_zero());
        whole.cloned().ok_or_else(|| {
            Error::new(Reason::NotWhole, format!("{what} must be a positive whole number.")).at(expression.span.clone())
        })
    }

    fn convergents(&mut self, terms: &[Expression], from_whole_part: bool) -> Result<Convergents> {
        let mut matrix = Convergents::IDENTITY;
        for (at, term) in terms.iter().enumerate() {
            let quotient = if from_whole_part && at == 0 {
                let refusal = || {
                    Error::new(Reason::NotWhole, "A continued fraction starts with a whole number.")
                        .at(term.span.clone())
                };
                self.value(term)?.as_integer().ok_or_else(refusal)?.clone()
            } else {
                self.positive(term, "A partial quotient")?.into()
            };
            matrix = matrix.then(&quotient);
            if matrix.p.bit_len() + matrix.q.bit_len() > limits::NUMBER_BITS / 2 {
                return Err(Error::new(
                    Reason::NumberLimit,
                    "This continued fraction is past the limit of about 39,000 digits in a convergent, top and bottom together.",
                ));
            }
        }
        Ok(matrix)
    }

    fn continued_fraction(&mut self, start: &[Expression], period: &[Expression]) -> Result<Real> {
        let Convergents { p, p_before, q, q_before } = self.convergents(start, true)?;
        if period.is_empty() {
            return Ok(Real::rational(RBig::from_parts_signed(p, q)));
        }
        // The periodic tail is the positive solution of x = (ax + b)/(cx + d).
        let Convergents { p: a, p_before: b, q: c, q_before: d } = self.convergents(period, false)?;
        let discriminant = Real::sqrt_of_integer((&a - &d).sqr() + (IBig::from(4) * b * &c).unsigned_abs());
        let tail = (&Real::integer(a - d) + &discriminant).scaled(&RBig::from_parts_signed(IBig::ONE, c << 1));
        let tail = tail.as_surd().expect("a square root of an integer is a surd");
        let affine = |slope: IBig, constant: IBig| &(&Surd::integer(slope) * &tail) + &Surd::integer(constant);
        Ok(Real::from_surd(&(&affine(p, p_before) / &affine(q, q_before))))
    }
}

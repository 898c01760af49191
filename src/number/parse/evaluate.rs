//! An expression to its value, on a budget of work so that no text can hang its reader.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Constant, Expression, Form, Function};
use crate::number::{Convergents, Real, Surd};
use crate::{Error, Result, limits};

/// Arithmetic on a number of b bits costs about b². This allows some thirty of the largest.
const WORK: u64 = 1 << 41;

impl Expression {
    pub(crate) fn evaluate(&self) -> Result<Real> {
        Evaluator { work_left: WORK }.value(self)
    }

    /// Whether the whole expression is one numeral with a decimal mark.
    pub(crate) fn is_decimal(&self) -> bool {
        match &self.form {
            Form::Numeral(numeral) => !numeral.fraction.is_empty(),
            Form::Negated(inner) => inner.is_decimal(),
            _ => false,
        }
    }
}

struct Evaluator {
    work_left: u64,
}

impl Evaluator {
    fn value(&mut self, expression: &Expression) -> Result<Real> {
        let value = self.form(&expression.form).and_then(|value| self.charged(value));
        value.map_err(|error| error.at(expression.span.clone()))
    }

    fn charged(&mut self, value: Real) -> Result<Real> {
        let value = value.within_limits()?;
        let left = self.work_left.checked_sub((value.size() as u64).pow(2));
        self.work_left =
            left.ok_or_else(|| Error::limit("This formula is past the limit on arithmetic with huge numbers."))?;
        Ok(value)
    }

    fn form(&mut self, form: &Form) -> Result<Real> {
        match form {
            Form::Numeral(numeral) => Ok(Real::rational(numeral.value())),
            Form::Constant(Constant::Pi) => Ok(Real::pi()),
            Form::Constant(Constant::E) => Real::from(1).exp(),
            Form::Constant(Constant::Phi) => Ok(Real::golden_ratio()),
            Form::Negated(inner) => Ok(-&self.value(inner)?),
            Form::Sum(terms) => terms.iter().try_fold(Real::default(), |sum, term| {
                let sum = &sum + &self.value(term)?;
                self.charged(sum)
            }),
            Form::Product { factors, divisors } => {
                let mut product = Real::from(1);
                for (operand, divides) in factors.iter().map(|f| (f, false)).chain(divisors.iter().map(|d| (d, true))) {
                    let value = self.value(operand)?;
                    let factor =
                        if divides { value.recip().map_err(|error| error.at(operand.span.clone()))? } else { value };
                    product = self.charged(product.times(&factor)?)?;
                }
                Ok(product)
            }
            Form::Power(parts) => self.value(&parts[0])?.pow(&self.value(&parts[1])?),
            Form::Root(parts) => self.value(&parts[0])?.root(&self.positive(&parts[1], "The degree of a root")?),
            Form::Call(Function::Root(degree), x) => self.value(x)?.root(&UBig::from(*degree)),
            Form::Call(Function::Ln, x) => self.value(x)?.ln(),
            Form::Call(Function::Exp, x) => self.value(x)?.exp(),
            Form::ContinuedFraction { start, period } => self.continued_fraction(start, period),
        }
    }

    fn positive(&mut self, expression: &Expression, what: &str) -> Result<UBig> {
        let value = self.value(expression)?;
        let whole = value.as_integer().and_then(IBig::as_ubig).filter(|n| !n.is_zero());
        whole.cloned().ok_or_else(|| {
            Error::domain(format!("{what} must be a positive whole number.")).at(expression.span.clone())
        })
    }

    fn convergents(&mut self, terms: &[Expression], from_whole_part: bool) -> Result<Convergents> {
        let mut matrix = Convergents::IDENTITY;
        for (at, term) in terms.iter().enumerate() {
            let quotient = if from_whole_part && at == 0 {
                let refusal =
                    || Error::domain("A continued fraction starts with a whole number.").at(term.span.clone());
                self.value(term)?.as_integer().ok_or_else(refusal)?.clone()
            } else {
                self.positive(term, "A partial quotient")?.into()
            };
            matrix = matrix.then(&quotient);
            if matrix.p.bit_len() + matrix.q.bit_len() > limits::NUMBER_BITS / 2 {
                return Err(Error::limit(
                    "This continued fraction is past the limit of about 19,000 digits in a convergent.",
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
        let discriminant = Real::integer((&a - &d).sqr() + IBig::from(4) * b * &c).root(&UBig::from(2u8))?;
        let tail = (&Real::integer(a - d) + &discriminant).scaled(&RBig::from_parts_signed(IBig::ONE, c << 1));
        let tail = tail.as_surd().expect("a square root of an integer is a surd");
        let affine = |slope: IBig, constant: IBig| &(&Surd::integer(slope) * &tail) + &Surd::integer(constant);
        Ok(Real::from_surd(&(&affine(p, p_before) / &affine(q, q_before))))
    }
}

//! Formulas as they are set. One tree is written as MathML, as LaTeX and as plain text.

mod of_expression;
mod write;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use crate::Real;
use crate::number::syntax::Formula;

#[derive(Clone, Debug)]
pub enum Math {
    /// Without a sign.
    Number(String),
    /// A variable.
    Letter(char),
    Sign(Sign),
    /// The name of a function, set upright.
    Name(&'static str),
    /// A word such as "mod", with a space on either side.
    Word(&'static str),
    Row(Vec<Math>),
    Fenced(Fence, Box<Math>),
    Fraction(Box<[Math; 2]>),
    Power(Box<[Math; 2]>),
    Subscript(Box<[Math; 2]>),
    /// Of the first, with the second as its degree unless that is 2.
    Root(Box<Math>, Option<Box<Math>>),
    /// The period of a continued fraction.
    Period(Box<Math>),
    /// With its lower limit, its upper limit and its term.
    Sum(Box<[Math; 3]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
    /// Before a number, and not between two.
    Negative,
    Times,
    /// A product that needs no sign on paper.
    ImpliedTimes,
    Comma,
    Semicolon,
    Dots,
    Prime,
    Infinity,
    Pi,
    E,
    Phi,
    Xi,
    Gamma,
    Theta,
    Epsilon,
    /// One of `< ≤ = ≠ ≥ >`.
    Relation(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fence {
    Round,
    Square,
    Floor,
    Fract,
    Bars,
}

impl From<Sign> for Math {
    fn from(sign: Sign) -> Self {
        Self::Sign(sign)
    }
}

impl From<&Real> for Math {
    fn from(number: &Real) -> Self {
        let text = number.to_string();
        // Only a number that is past the limit on texts cannot be read back.
        text.parse::<Formula>().map_or(Self::Number(text), |formula| Self::from(&formula.expression))
    }
}

impl Math {
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::Row(parts.into_iter().collect())
    }

    pub fn integer(n: impl Into<IBig>) -> Self {
        let n = n.into();
        let size = Self::Number((&n).unsigned_abs().to_string());
        if n < IBig::ZERO { Self::row([Sign::Negative.into(), size]) } else { size }
    }

    pub fn joined(parts: impl IntoIterator<Item = Self>, joint: &Self) -> Self {
        Self::row(parts.into_iter().flat_map(|part| [joint.clone(), part]).skip(1))
    }

    pub fn list(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(parts, &Sign::Comma.into())
    }

    /// Σ coefficient·term, without the terms that vanish. A term that is `None` stands for 1.
    pub fn combination(terms: impl IntoIterator<Item = (IBig, Option<Self>)>) -> Self {
        let mut parts = Vec::new();
        for (coefficient, term) in terms.into_iter().filter(|(coefficient, _)| !coefficient.is_zero()) {
            parts.extend(match (coefficient < IBig::ZERO, parts.is_empty()) {
                (true, true) => Some(Sign::Negative.into()),
                (true, false) => Some(Sign::Minus.into()),
                (false, true) => None,
                (false, false) => Some(Sign::Plus.into()),
            });
            let size = coefficient.unsigned_abs();
            parts.push(match term {
                None => Self::integer(size),
                Some(term) if size.is_one() => term,
                Some(term) => Self::integer(size).times(term),
            });
        }
        if parts.is_empty() { Self::integer(0) } else { Self::Row(parts) }
    }

    /// Σ `coefficients[k]`·x^k.
    pub fn polynomial(coefficients: &[IBig]) -> Self {
        let power = |degree: usize| match degree {
            0 => None,
            1 => Some(Self::Letter('x')),
            _ => Some(Self::Letter('x').to_the(Self::integer(degree))),
        };
        Self::combination(
            coefficients.iter().enumerate().map(|(degree, coefficient)| (coefficient.clone(), power(degree))),
        )
    }

    /// The formula in pieces, each but the last ending in an outer +, − or =. A line may break between two.
    pub fn pieces(&self) -> Vec<Self> {
        let ends_piece = |part: &Self| matches!(part, Self::Sign(Sign::Plus | Sign::Minus | Sign::Relation("=")));
        self.outer_parts().split_inclusive(ends_piece).map(|parts| Self::Row(parts.to_vec())).collect()
    }

    fn outer_parts(&self) -> Vec<Self> {
        match self {
            Self::Row(parts) => parts.iter().flat_map(Self::outer_parts).collect(),
            _ => vec![self.clone()],
        }
    }

    #[must_use]
    pub fn fenced(self, fence: Fence) -> Self {
        Self::Fenced(fence, self.into())
    }

    /// As a function, of `argument`.
    #[must_use]
    pub fn of(self, argument: Self) -> Self {
        Self::row([self, argument.fenced(Fence::Round)])
    }

    #[must_use]
    pub fn times(self, other: Self) -> Self {
        Self::row([self, Sign::ImpliedTimes.into(), other])
    }

    #[must_use]
    pub fn over(self, divisor: Self) -> Self {
        Self::Fraction([self, divisor].into())
    }

    #[must_use]
    pub fn to_the(self, exponent: Self) -> Self {
        Self::Power([self, exponent].into())
    }

    #[must_use]
    pub fn indexed(self, subscript: Self) -> Self {
        Self::Subscript([self, subscript].into())
    }

    #[must_use]
    pub fn related(self, relation: &'static str, other: Self) -> Self {
        Self::row([self, Sign::Relation(relation).into(), other])
    }

    #[must_use]
    pub fn equals(self, other: Self) -> Self {
        self.related("=", other)
    }
}

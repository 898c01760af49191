//! A formula as it was typed.

use super::numeral::Numeral;
use crate::error::Span;

#[derive(Clone, Debug)]
pub(crate) struct Expression {
    pub form: Form,
    pub span: Span,
}

/// Sums and products are flat, so that the tree is no deeper than the text is nested.
#[derive(Clone, Debug)]
pub(crate) enum Form {
    Numeral(Numeral),
    Constant(Constant),
    /// The index of a sum, by its letter. Only a question has one.
    Variable(char),
    Negated(Box<Expression>),
    /// Subtracted terms are `Negated`.
    Sum(Vec<Expression>),
    Product {
        factors: Vec<Expression>,
        divisors: Vec<Expression>,
    },
    Power {
        base: Box<Expression>,
        exponent: Box<Expression>,
    },
    Root {
        radicand: Box<Expression>,
        degree: Box<Expression>,
    },
    Logarithm {
        argument: Box<Expression>,
        base: Box<Expression>,
    },
    Call(Function, Box<Expression>),
    ContinuedFraction {
        start: Vec<Expression>,
        period: Vec<Expression>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Constant {
    Pi,
    E,
    Phi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Root(u8),
    Ln,
    Exp,
    Sin,
    Cos,
    Tan,
    Arctan,
    Tanh,
    Floor,
    /// x − ⌊x⌋.
    Fract,
    /// Mathematica's fractional part, which has the sign of x.
    SignedFract,
    /// `frac`, which is the one in some programs and the other in others.
    EitherFract,
    /// Only a question has one.
    Sign,
}

impl Expression {
    /// The letters of the variables in it.
    pub(super) fn variables(&self) -> Vec<char> {
        let parts: Vec<&Self> = match &self.form {
            Form::Variable(letter) => return vec![*letter],
            Form::Numeral(_) | Form::Constant(_) => Vec::new(),
            Form::Negated(inner) | Form::Call(_, inner) => vec![inner],
            Form::Sum(terms) => terms.iter().collect(),
            Form::Product { factors: one, divisors: other } | Form::ContinuedFraction { start: one, period: other } => {
                one.iter().chain(other).collect()
            }
            Form::Power { base: one, exponent: other }
            | Form::Root { radicand: one, degree: other }
            | Form::Logarithm { argument: one, base: other } => vec![one, other],
        };
        parts.into_iter().flat_map(Self::variables).collect()
    }
}

impl Form {
    pub(super) fn fraction(top: Expression, bottom: Expression) -> Self {
        Self::Product { factors: vec![top], divisors: vec![bottom] }
    }

    pub(super) fn power(base: Expression, exponent: Expression) -> Self {
        Self::Power { base: base.into(), exponent: exponent.into() }
    }

    pub(super) fn root(radicand: Expression, degree: Expression) -> Self {
        Self::Root { radicand: radicand.into(), degree: degree.into() }
    }

    pub(super) fn logarithm(argument: Expression, base: Expression) -> Self {
        Self::Logarithm { argument: argument.into(), base: base.into() }
    }
}

/// A whole text, as it was read.
#[derive(Clone, Debug)]
pub(crate) struct Formula {
    pub expression: Expression,
    /// The bare `{…}` and `[…]` that were read as grouping, though they may be meant as a fractional part and a floor.
    #[cfg_attr(not(feature = "page"), expect(dead_code, reason = "the page points them out"))]
    pub bare_brackets: Vec<BareBrackets>,
}

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "page"), expect(dead_code, reason = "the page points them out"))]
pub(crate) struct BareBrackets {
    /// [`Function::Fract`] or [`Function::Floor`].
    pub other_meaning: Function,
    pub opening: Span,
    pub closing: Span,
}

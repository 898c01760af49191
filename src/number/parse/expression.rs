//! A formula as it was typed.

use std::cmp::Ordering;

use super::numeral::Numeral;
use crate::error::Span;

#[derive(Clone, Debug)]
pub struct Expression {
    pub form: Form,
    pub span: Span,
}

/// Sums and products are flat, so that the tree is no deeper than the text is nested.
#[derive(Clone, Debug)]
pub enum Form {
    Numeral(Numeral),
    Constant(NamedConstant),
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
    /// Only a question has one.
    Operation(Operator, Vec<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `[x]` or `{x}`, which may only group or may stand for this function.
    Bare(Function),
    /// Of the first operand by the second, with the sign of the second.
    Remainder,
    /// 1 if it holds between the two operands, and otherwise 0.
    Compare(Relation),
    /// 1 if no operand is 0.
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Relation {
    pub(super) fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
            Self::AtLeast => order.is_ge(),
            Self::Greater => order.is_gt(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NamedConstant {
    Pi,
    E,
    Phi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Root(u8),
    Ln,
    Exp,
    Sin,
    Cos,
    Tan,
    Arctan,
    Tanh,
    Floor,
    Ceiling,
    /// The nearest whole number. Programs differ on halves, and so those are refused.
    Round,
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
    pub(super) fn parts(&self) -> Vec<&Self> {
        match &self.form {
            Form::Variable(_) | Form::Numeral(_) | Form::Constant(_) => Vec::new(),
            Form::Negated(inner) | Form::Call(_, inner) => vec![inner],
            Form::Sum(parts) | Form::Operation(_, parts) => parts.iter().collect(),
            Form::Product { factors: one, divisors: other } | Form::ContinuedFraction { start: one, period: other } => {
                one.iter().chain(other).collect()
            }
            Form::Power { base: one, exponent: other }
            | Form::Root { radicand: one, degree: other }
            | Form::Logarithm { argument: one, base: other } => vec![one, other],
        }
    }

    pub(super) fn parts_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.form {
            Form::Variable(_) | Form::Numeral(_) | Form::Constant(_) => Vec::new(),
            Form::Negated(inner) | Form::Call(_, inner) => vec![inner],
            Form::Sum(parts) | Form::Operation(_, parts) => parts.iter_mut().collect(),
            Form::Product { factors: one, divisors: other } | Form::ContinuedFraction { start: one, period: other } => {
                one.iter_mut().chain(other).collect()
            }
            Form::Power { base: one, exponent: other }
            | Form::Root { radicand: one, degree: other }
            | Form::Logarithm { argument: one, base: other } => vec![one, other],
        }
    }

    /// Whether `is_such` holds for this expression, or for any inside it.
    pub(super) fn has(&self, is_such: &dyn Fn(&Self) -> bool) -> bool {
        is_such(self) || self.parts().into_iter().any(|part| part.has(is_such))
    }

    /// Whether it holds a variable.
    pub(super) fn varies(&self) -> bool {
        self.has(&|part| matches!(part.form, Form::Variable(_)))
    }

    /// The different letters of its variables.
    pub(super) fn letters(&self) -> Vec<char> {
        let own = if let Form::Variable(letter) = self.form { vec![letter] } else { Vec::new() };
        let mut letters: Vec<char> = self.parts().into_iter().flat_map(Self::letters).chain(own).collect();
        letters.sort_unstable();
        letters.dedup();
        letters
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
pub struct Formula {
    pub expression: Expression,
    /// The bare `{…}` and `[…]` that were read as grouping, though they may be meant as a fractional part and a floor.
    pub bare_brackets: Vec<BareBrackets>,
}

#[derive(Clone, Debug)]
pub struct BareBrackets {
    /// [`Function::Fract`] or [`Function::Floor`].
    pub other_meaning: Function,
    pub opening: Span,
    pub closing: Span,
}

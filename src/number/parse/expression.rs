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
    /// The same for `a + b mod m`, where it may also be meant of the last term alone.
    LooseRemainder,
    /// 1 if it holds between the two operands, and otherwise 0.
    Compare(Relation),
    /// 1 if no operand is 0.
    All,
    /// 1 if some operand is not 0.
    Any,
    /// The second operand if the first is not 0, and else the third.
    Choice,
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
    /// The relation between the same two sides in the other order, or each with its sign changed.
    pub(super) fn mirrored(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::AtLeast => Self::AtMost,
            Self::Greater => Self::Less,
            Self::Equal | Self::Unequal => self,
        }
    }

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
    /// Only a question has this and the next two.
    Sign,
    Abs,
    /// Towards 0.
    Truncate,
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

    /// A copy that stands, with all its parts, at `span`.
    pub(super) fn placed_at(&self, span: &Span) -> Self {
        Self { form: self.form.with_parts(&mut |part| part.placed_at(span)), span: span.clone() }
    }

    /// How many expressions it is made of, itself included.
    pub(super) fn size(&self) -> usize {
        1 + self.parts().into_iter().map(Self::size).sum::<usize>()
    }

    /// Whether it is true or false.
    pub fn is_statement(&self) -> bool {
        matches!(self.form, Form::Operation(Operator::Compare(_) | Operator::All | Operator::Any, _))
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
    /// The same form, with each of its parts replaced.
    pub(super) fn with_parts(&self, replace: &mut dyn FnMut(&Expression) -> Expression) -> Self {
        let mut all = |parts: &[Expression]| parts.iter().map(&mut *replace).collect();
        match self {
            Self::Variable(_) | Self::Numeral(_) | Self::Constant(_) => self.clone(),
            Self::Sum(parts) => Self::Sum(all(parts)),
            Self::Operation(operator, parts) => Self::Operation(*operator, all(parts)),
            Self::Product { factors, divisors } => Self::Product { factors: all(factors), divisors: all(divisors) },
            Self::ContinuedFraction { start, period } => {
                Self::ContinuedFraction { start: all(start), period: all(period) }
            }
            Self::Negated(inner) => Self::Negated(replace(inner).into()),
            Self::Call(function, inner) => Self::Call(*function, replace(inner).into()),
            Self::Power { base, exponent } => Self::power(replace(base), replace(exponent)),
            Self::Root { radicand, degree } => Self::root(replace(radicand), replace(degree)),
            Self::Logarithm { argument, base } => Self::logarithm(replace(argument), replace(base)),
        }
    }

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

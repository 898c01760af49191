//! A formula that was typed, as it is set.

use super::{Fence, Math, Sign};
use crate::number::syntax::{Expression, Form, Function, NamedConstant, Operator};

fn bracketed(expression: &Expression, is_needed: bool) -> Math {
    if is_needed { Math::from(expression).fenced(Fence::Round) } else { expression.into() }
}

fn is_operation(expression: &Expression) -> bool {
    matches!(expression.form, Form::Operation(..))
}

impl Expression {
    /// Whether it needs brackets after a sign, or as a factor.
    pub fn is_signed(&self) -> bool {
        matches!(self.form, Form::Sum(_) | Form::Negated(_) | Form::Operation(..))
            || self.with_minus_outside().is_some()
    }

    /// The same number as a negated product, if it is a product that starts with a minus sign: −2√2, not (−2)√2.
    pub fn with_minus_outside(&self) -> Option<Self> {
        let Form::Product { factors, divisors } = &self.form else { return None };
        let Form::Negated(first) = &factors[0].form else { return None };
        if matches!(first.form, Form::Negated(_)) {
            return None;
        }
        let factors = std::iter::once(&**first).chain(&factors[1..]).cloned().collect();
        let spanned = |form| Self { form, span: self.span.clone() };
        Some(spanned(Form::Negated(spanned(Form::Product { factors, divisors: divisors.clone() }).into())))
    }
}

fn product(factors: &[Expression]) -> Math {
    let factor = |(at, factor): (usize, &Expression)| {
        let follows_well = matches!(
            factor.form,
            Form::Constant(_)
                | Form::Variable(_)
                | Form::Call(..)
                | Form::Root { .. }
                | Form::Logarithm { .. }
                | Form::Sum(_)
        );
        let sign = if follows_well { Sign::ImpliedTimes } else { Sign::Times };
        (at > 0).then(|| sign.into()).into_iter().chain([bracketed(factor, factors.len() > 1 && factor.is_signed())])
    };
    Math::row(factors.iter().enumerate().flat_map(factor))
}

fn sum(terms: &[Expression]) -> Math {
    let term = |(at, term): (usize, &Expression)| match &term.form {
        _ if at == 0 => vec![bracketed(term, is_operation(term))],
        Form::Negated(inner) => vec![Sign::Minus.into(), bracketed(inner, inner.is_signed())],
        _ => vec![Sign::Plus.into(), bracketed(term, term.with_minus_outside().is_some() || is_operation(term))],
    };
    Math::row(terms.iter().enumerate().flat_map(term))
}

fn operation(operator: Operator, parts: &[Expression]) -> Math {
    let joined = |joint: Math, needs_brackets: fn(&Expression) -> bool| {
        Math::joined(parts.iter().map(|part| bracketed(part, needs_brackets(part))), &joint)
    };
    let is_compound = |part: &Expression| matches!(part.form, Form::Operation(Operator::All | Operator::Any, _));
    match operator {
        Operator::Compare(relation) => joined(Sign::Relation(relation.sign()).into(), Expression::is_statement),
        Operator::Remainder | Operator::LooseRemainder => joined(Math::Word("mod"), Expression::is_signed),
        Operator::All => joined(Math::Word("and"), is_compound),
        Operator::Any => joined(Math::Word("or"), is_compound),
        Operator::Choice => {
            let [condition, then, otherwise] = [0, 1, 2].map(|at| Math::from(&parts[at]));
            Math::row([then, Math::Word("if"), condition, Math::Word("else"), otherwise])
        }
        Operator::Bare(_) => Math::from(&parts[0]).fenced(Fence::Square),
    }
}

fn call(function: Function, argument: Math) -> Math {
    match function {
        Function::Floor => argument.fenced(Fence::Floor),
        Function::Fract => argument.fenced(Fence::Fract),
        Function::Abs => argument.fenced(Fence::Bars),
        Function::Root(2) => Math::Root(argument.into(), None),
        Function::Root(degree) => Math::Root(argument.into(), Some(Math::integer(degree).into())),
        _ => Math::Name(function.name()).of(argument),
    }
}

impl Math {
    pub(crate) fn continued_fraction(start: Vec<Self>, period: Vec<Self>) -> Self {
        let period = (!period.is_empty()).then(|| Self::Period(Self::list(period).into()));
        let mut terms = start.into_iter().chain(period);
        let whole = terms.next();
        let rest: Vec<Self> = terms.collect();
        let rest = (!rest.is_empty()).then(|| [Sign::Semicolon.into(), Self::list(rest)]);
        Self::row(whole.into_iter().chain(rest.into_iter().flatten())).fenced(Fence::Square)
    }
}

impl From<&Expression> for Math {
    fn from(expression: &Expression) -> Self {
        if let Some(negated) = expression.with_minus_outside() {
            return Self::from(&negated);
        }
        let all = |terms: &[Expression]| terms.iter().map(Self::from).collect();
        match &expression.form {
            Form::Numeral(numeral) => {
                let point = if numeral.fraction.is_empty() { "" } else { "." };
                let digits = Self::Number(format!("{:0>1}{point}{}", numeral.whole, numeral.fraction));
                let power = Self::integer(10).to_the(Self::integer(numeral.exponent));
                if numeral.exponent == 0 { digits } else { Self::row([digits, Sign::Times.into(), power]) }
            }
            Form::Constant(NamedConstant::Pi) => Sign::Pi.into(),
            Form::Constant(NamedConstant::E) => Sign::E.into(),
            Form::Constant(NamedConstant::Phi) => Sign::Phi.into(),
            Form::Variable(letter) => Self::Letter(*letter),
            Form::Operation(operator, parts) => operation(*operator, parts),
            Form::Negated(inner) => Self::row([Sign::Negative.into(), bracketed(inner, inner.is_signed())]),
            Form::Sum(terms) => sum(terms),
            Form::Product { factors, divisors } if divisors.is_empty() => product(factors),
            Form::Product { factors, divisors } => product(factors).over(product(divisors)),
            Form::Power { base, exponent } => {
                let is_simple = matches!(base.form, Form::Numeral(_) | Form::Constant(_) | Form::Variable(_));
                bracketed(base, !is_simple).to_the(Self::from(&**exponent))
            }
            Form::Root { radicand, degree } => {
                Self::Root(Self::from(&**radicand).into(), Some(Self::from(&**degree).into()))
            }
            Form::Logarithm { argument, base } => {
                Self::Name("log").indexed(Self::from(&**base)).of(Self::from(&**argument))
            }
            Form::Call(function, argument) => call(*function, Self::from(&**argument)),
            Form::ContinuedFraction { start, period } => Self::continued_fraction(all(start), all(period)),
        }
    }
}

//! A typed number on the page: as a formula where it is short enough, and as a name in one line for pictures.

use detwalk::Real;
use detwalk::unstable::syntax::{Expression, Form, Function, NamedConstant};

use super::html::Html;
use super::numbers::approximation;
use crate::scene::{Param, Typed, WalkInput};

/// Longer text is shown by its value alone.
const LONGEST: usize = 160;

fn symbol(constant: NamedConstant) -> &'static str {
    match constant {
        NamedConstant::Pi => "π",
        NamedConstant::E => "e",
        NamedConstant::Phi => "φ",
    }
}

/// For the functions that are written as a name and an argument in brackets.
fn function_name(function: Function) -> &'static str {
    match function {
        Function::SignedFract => "frac",
        _ => function.name(),
    }
}

/// The term of a question. `None` if it is too long to be of use.
pub(crate) fn mathml_of_term(term: &Expression) -> Option<Html> {
    (term.to_string().len() <= 4 * LONGEST).then(|| Html::math(&term.into()))
}

/// `None` if the formula is too long to be of use.
pub(crate) fn mathml(typed: &Typed) -> Option<Html> {
    (typed.text.len() <= LONGEST).then(|| Html::math(&(&typed.formula.expression).into()))
}

pub(crate) fn mathml_of(value: &Real) -> Option<Html> {
    mathml_of_text(&value.to_string())
}

pub(crate) fn mathml_of_text(text: &str) -> Option<Html> {
    mathml(&Typed::read(Some(text).filter(|text| text.len() <= LONGEST)?).ok()?)
}

/// `ξ = √2, γ = 1/3`.
pub(crate) fn walk_name(input: WalkInput<'_>) -> String {
    let offset = input.gamma.map(|gamma| format!(", γ = {}", one_line(gamma))).unwrap_or_default();
    format!("ξ = {}{offset}", one_line(input.xi))
}

/// A short name in the markup of pictures. Only the parser's own tokens get into it.
pub(crate) fn one_line(typed: &Typed) -> String {
    if_short(typed).unwrap_or_else(|| approximation(&typed.value))
}

/// The same for a number that was computed. `None` if its formula is long.
pub(crate) fn short_formula(number: &impl ToString) -> Option<String> {
    if_short(&Typed::read(&number.to_string()).ok()?)
}

fn if_short(typed: &Typed) -> Option<String> {
    const LONGEST_NAME: usize = 32;
    let name = (typed.text.len() <= LONGEST).then(|| inline(&typed.formula.expression));
    name.filter(|name| name.chars().count() <= LONGEST_NAME)
}

fn inline(expression: &Expression) -> String {
    if let Some(negated) = expression.with_minus_outside() {
        return inline(&negated);
    }
    let tight = |part: &Expression| match part.form {
        Form::Sum(_) | Form::Negated(_) | Form::Product { .. } => format!("({})", inline(part)),
        _ => inline(part),
    };
    let list = |terms: &[Expression]| terms.iter().map(inline).collect::<Vec<_>>().join(", ");
    match &expression.form {
        Form::Numeral(numeral) if numeral.exponent != 0 => {
            format!("{:0>1}.{:0<1}e{}", numeral.whole, numeral.fraction, numeral.exponent)
        }
        Form::Numeral(numeral) if numeral.fraction.is_empty() => numeral.whole.clone(),
        Form::Numeral(numeral) => format!("{:0>1}.{}", numeral.whole, numeral.fraction),
        Form::Constant(constant) => symbol(*constant).to_owned(),
        Form::Variable(_) | Form::Operation(..) => unreachable!("only a question has these"),
        Form::Negated(inner) if inner.is_signed() => format!("−({})", inline(inner)),
        Form::Negated(inner) => format!("−{}", inline(inner)),
        Form::Sum(terms) => terms.iter().map(inline).collect::<Vec<_>>().join(" + ").replace("+ −", "− "),
        Form::Product { factors, divisors } => {
            let joined = |(at, factor): (usize, &Expression)| {
                let is_implied = at == 1
                    && matches!(
                        (&factors[0].form, &factor.form),
                        (Form::Numeral(_), Form::Constant(_) | Form::Call(..))
                    );
                format!("{}{}", if at == 0 || is_implied { "" } else { "·" }, tight(factor))
            };
            factors
                .iter()
                .enumerate()
                .map(joined)
                .chain(divisors.iter().map(|divisor| format!("/{}", tight(divisor))))
                .collect()
        }
        Form::Power { base, exponent } if matches!(base.form, Form::Power { .. }) => {
            format!("({})^({})", inline(base), inline(exponent))
        }
        Form::Power { base, exponent } => match inline(exponent) {
            exponent if exponent.contains(['^', '_']) => format!("{}^({exponent})", tight(base)),
            exponent => format!("{}^{{{exponent}}}", tight(base)),
        },
        Form::Root { radicand, degree } => format!("root({}, {})", inline(radicand), inline(degree)),
        Form::Logarithm { argument, base } => match inline(base) {
            base if base.contains(['^', '_']) => format!("log({}, {base})", inline(argument)),
            base => format!("log_{{{base}}}({})", inline(argument)),
        },
        Form::Call(Function::Root(2), x) if matches!(x.form, Form::Numeral(_) | Form::Constant(_)) => {
            format!("√{}", inline(x))
        }
        Form::Call(Function::Root(2), x) => format!("√({})", inline(x)),
        Form::Call(Function::Root(degree), x) => format!("{}^{{1/{degree}}}", tight(x)),
        Form::Call(function, x) => format!("{}({})", function_name(*function), inline(x)),
        Form::ContinuedFraction { start, period } => {
            let period = (!period.is_empty()).then(|| format!("({})", list(period)));
            let terms: Vec<String> = start.iter().map(inline).chain(period).collect();
            format!("[{}]", terms.join(", ").replacen(", ", if start.is_empty() { ", " } else { "; " }, 1))
        }
    }
}

#[test]
fn a_leading_minus_belongs_to_the_whole_product() {
    for (typed, expected) in
        [("-2sqrt2", "−2√2"), ("-1/2", "−1/2"), ("1-(-2pi)", "1 − (−2π)"), ("-(1+e)*3", "−(1 + e)·3")]
    {
        assert_eq!(one_line(&Typed::known(typed)), expected);
    }
    let set = mathml(&Typed::known("-2sqrt2")).unwrap().into_string();
    assert!(set.contains("><mrow><mo>−</mo><mrow><mn>2</mn>") && !set.contains("<mo>("), "{set}");
}

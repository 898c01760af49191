//! An expression set as a formula: in MathML for the page, and in one line for pictures.

use detwalk::Real;
use detwalk::unstable::syntax::{Expression, Form, Function, NamedConstant};

use super::html::Html;
use super::numbers::approximation;
use crate::scene::{Param, Typed, WalkInput};

/// Longer text is shown by its value alone.
const LONGEST: usize = 160;

fn operator(sign: &str) -> Html {
    Html::text(sign).within("mo")
}

fn row(parts: impl IntoIterator<Item = Html>) -> Html {
    parts.into_iter().collect::<Html>().within("mrow")
}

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
        Function::Root(_) => "root",
        Function::Ln => "ln",
        Function::Exp => "exp",
        Function::Sin => "sin",
        Function::Cos => "cos",
        Function::Tan => "tan",
        Function::Arctan => "arctan",
        Function::Tanh => "tanh",
        Function::Floor => "floor",
        Function::Ceiling => "ceil",
        Function::Round => "round",
        Function::Sign => "sgn",
        Function::Fract | Function::SignedFract | Function::EitherFract => "frac",
    }
}

/// `None` if the formula is too long to be of use.
pub(crate) fn mathml(typed: &Typed) -> Option<Html> {
    (typed.text.len() <= LONGEST).then(|| set(&typed.formula.expression).within("math"))
}

pub(crate) fn mathml_of(value: &Real) -> Option<Html> {
    mathml_of_text(&value.to_string())
}

pub(crate) fn mathml_of_text(text: &str) -> Option<Html> {
    mathml(&Typed::read(Some(text).filter(|text| text.len() <= LONGEST)?).ok()?)
}

fn bracketed(expression: &Expression, is_needed: bool) -> Html {
    if is_needed { row([operator("("), set(expression), operator(")")]) } else { set(expression) }
}

fn is_signed(expression: &Expression) -> bool {
    matches!(expression.form, Form::Sum(_) | Form::Negated(_)) || with_minus_outside(expression).is_some()
}

/// A minus sign before the first factor belongs to the whole product: −2√2, not (−2)√2.
fn without_leading_minus(factors: &[Expression]) -> Option<Vec<Expression>> {
    let Form::Negated(first) = &factors[0].form else { return None };
    let is_plain = !matches!(first.form, Form::Negated(_));
    is_plain.then(|| std::iter::once(&**first).chain(&factors[1..]).cloned().collect())
}

/// The same number as a negated product, if it is a product that starts with a minus sign.
fn with_minus_outside(expression: &Expression) -> Option<Expression> {
    let Form::Product { factors, divisors } = &expression.form else { return None };
    let product = Form::Product { factors: without_leading_minus(factors)?, divisors: divisors.clone() };
    let spanned = |form| Expression { form, span: expression.span.clone() };
    Some(spanned(Form::Negated(spanned(product).into())))
}

fn product(factors: &[Expression]) -> Html {
    let factor = |(at, factor): (usize, &Expression)| {
        let follows_well = matches!(
            factor.form,
            Form::Constant(_) | Form::Call(..) | Form::Root { .. } | Form::Logarithm { .. } | Form::Sum(_)
        );
        let sign = if at == 0 { Html::default() } else { operator(if follows_well { "\u{2062}" } else { "·" }) };
        sign + bracketed(factor, factors.len() > 1 && is_signed(factor))
    };
    row(factors.iter().enumerate().map(factor))
}

fn set(expression: &Expression) -> Html {
    if let Some(negated) = with_minus_outside(expression) {
        return set(&negated);
    }
    let number = |digits: &str| Html::text(digits).within("mn");
    match &expression.form {
        Form::Numeral(numeral) => {
            let point = if numeral.fraction.is_empty() { "" } else { "." };
            let digits = number(&format!("{:0>1}{point}{}", numeral.whole, numeral.fraction));
            let power = (number("10") + number(&numeral.exponent.to_string().replace('-', "−"))).within("msup");
            if numeral.exponent == 0 { digits } else { row([digits, operator("×"), power]) }
        }
        Form::Constant(constant) => Html::text(symbol(*constant)).tagged("mi", &[("mathvariant", "normal")]),
        Form::Variable(_) | Form::Operation(..) => unreachable!("only a question has these"),
        Form::Negated(inner) => row([operator("−"), bracketed(inner, is_signed(inner))]),
        Form::Sum(terms) => row(terms.iter().enumerate().map(|(at, term)| match &term.form {
            _ if at == 0 => set(term),
            Form::Negated(inner) => operator("−") + bracketed(inner, is_signed(inner)),
            _ => operator("+") + bracketed(term, with_minus_outside(term).is_some()),
        })),
        Form::Product { factors, divisors } if divisors.is_empty() => product(factors),
        Form::Product { factors, divisors } => (product(factors) + product(divisors)).within("mfrac"),
        Form::Power { base, exponent } => {
            let is_simple = matches!(base.form, Form::Numeral(_) | Form::Constant(_));
            (bracketed(base, !is_simple) + set(exponent)).within("msup")
        }
        Form::Root { radicand, degree } => (set(radicand) + set(degree)).within("mroot"),
        Form::Logarithm { argument, base } => {
            row([(Html::text("log").within("mi") + set(base)).within("msub"), bracketed(argument, true)])
        }
        Form::Call(Function::Floor, x) => row([operator("⌊"), set(x), operator("⌋")]),
        Form::Call(Function::Fract, x) => row([operator("{"), set(x), operator("}")]),
        Form::Call(Function::Root(2), x) => set(x).within("msqrt"),
        Form::Call(Function::Root(degree), x) => (set(x) + number(&degree.to_string())).within("mroot"),
        Form::Call(function, x) => row([Html::text(function_name(*function)).within("mi"), bracketed(x, true)]),
        Form::ContinuedFraction { start, period } => {
            let separator = |at: usize| operator(if at == 0 { ";" } else { "," });
            let list = |terms: &[Expression], from: usize| {
                row(terms
                    .iter()
                    .zip(from..)
                    .map(|(term, at)| if at == from { set(term) } else { separator(at - 1) + set(term) }))
            };
            let joint =
                if start.is_empty() || period.is_empty() { Html::default() } else { separator(start.len() - 1) };
            row([
                operator("["),
                list(start, 0),
                joint,
                list(period, start.len()).classed("mrow", "period"),
                operator("]"),
            ])
        }
    }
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
    if let Some(negated) = with_minus_outside(expression) {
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
        Form::Negated(inner) if is_signed(inner) => format!("−({})", inline(inner)),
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
    assert!(set.starts_with("<math><mrow><mo>−</mo><mrow><mn>2</mn>") && !set.contains('('), "{set}");
}

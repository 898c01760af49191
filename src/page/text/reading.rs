//! How the input was read: the formula, its continued fraction, θ, and whether the walk is one-sided.

use dashu_int::UBig;

use super::formula;
use super::html::Html;
use super::law::{growth_law, sidedness};
use super::numbers::{approximation, label, signed_label};
use crate::limits::power_of_ten;
use crate::number::{BareBrackets, Expansion, Expression, Form, Function, Tail};
use crate::page::scene::{Param, Typed, WalkInput};
use crate::{Real, Result, Walk};

/// Partial quotients that are listed before the dots.
const LISTED: usize = 12;

pub(crate) fn reading(input: WalkInput<'_>, walk: &mut Walk) -> Result<Html> {
    let xi = &input.xi.value;
    let theta = xi.halved().fract()?;
    let exact_theta = theta.as_surd().and_then(|_| formula::mathml_of(&theta));
    let mut parts = vec![equation("ξ", formula::mathml(input.xi), xi)?];
    if let Some(gamma) = input.gamma {
        let value = formula::mathml(gamma).unwrap_or_else(|| Html::rich(&approximation(&gamma.value)));
        parts.push(Html::text("γ = ") + value);
    }
    parts.push(equation("θ = {ξ/2}", exact_theta, &theta)?);
    parts.push(Html::rich(&sidedness(walk)?));
    parts.push(Html::rich(&growth_law(xi, walk)?));
    if let Some(fraction) = xi.as_rational().filter(|_| is_decimal(&input.xi.formula.expression)) {
        let (top, bottom) = (signed_label(fraction.numerator()), label(fraction.denominator()));
        let note = format!("A decimal is exact: ξ is the rational {top}/{bottom}, so its steps repeat.");
        parts.push(Html::rich(&note).within("strong"));
    }
    Ok(parts.into_iter().map(|part| part.within("span") + Html::text(" ")).collect())
}

/// Says where bare brackets were taken as grouping, and offers their other meaning.
pub(crate) fn bare_brackets(field: &str, typed: &Typed) -> Option<Html> {
    let BareBrackets { other_meaning, opening, closing } = typed.formula.bare_brackets.first()?;
    let (brackets, meaning, [open, close]) = match other_meaning {
        Function::Floor => ("[ ]", "the floor", ["⌊", "⌋"]),
        _ => ("{ }", "the fractional part", ["\\{", "\\}"]),
    };
    let mut other = typed.text.clone();
    other.replace_range(closing.clone(), close);
    other.replace_range(opening.clone(), open);
    let offer = Typed::read(&other).map(|other| Html::action(&format!("Take {meaning}"), &[(field, &other.write())]));
    let statement = Html::text(&format!("The brackets {brackets} were read as grouping, not as {meaning}. "));
    Some((statement.within("strong") + offer.unwrap_or_default()).within("span"))
}

fn equation(name: &str, formula: Option<Html>, value: &Real) -> Result<Html> {
    let exact = formula.map(|formula| Html::text(" = ") + formula).unwrap_or_default();
    let fraction = Html::text(" = ") + continued_fraction(value)?;
    let decimal = if value.is_rational() { String::new() } else { format!(" ≈ {}", approximation(value)) };
    Ok(Html::text(name) + exact + fraction + Html::rich(&decimal))
}

fn continued_fraction(value: &Real) -> Result<Html> {
    let Expansion { quotients, tail } = Expansion::of(value, &power_of_ten(20))?;
    let list = |terms: &[UBig]| Html::rich(&terms.iter().map(label).collect::<Vec<_>>().join(", "));
    let shown = &quotients[..quotients.len().min(LISTED)];
    let terms = match tail {
        Tail::Ends if shown.len() == quotients.len() => list(shown),
        Tail::Repeats { from } if shown.len() == quotients.len() => {
            let period = list(&shown[from..]).tagged("span", &[("class", "period"), ("title", "These terms repeat")]);
            list(&shown[..from]) + Html::text(if from > 0 { ", " } else { "" }) + period
        }
        Tail::Repeats { from } => list(shown) + Html::text(&format!(", … (period {})", quotients.len() - from)),
        Tail::Ends | Tail::Continues => list(shown) + Html::text(", …"),
    };
    let whole = format!("[{}{}", signed_label(&value.floor()?), if quotients.is_empty() { "" } else { "; " });
    Ok(Html::rich(&whole) + terms + Html::text("]"))
}

/// Whether the whole expression is one numeral with a decimal mark.
fn is_decimal(expression: &Expression) -> bool {
    match &expression.form {
        Form::Numeral(numeral) => !numeral.fraction.is_empty(),
        Form::Negated(inner) => is_decimal(inner),
        _ => false,
    }
}

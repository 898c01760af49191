//! How the input was read: the formula, its continued fraction, θ, and whether the walk is one-sided.

use detwalk::limits::power_of_ten;
use detwalk::unstable::syntax::{BareBrackets, Expression, Form, Function};
use detwalk::{Expansion, Real, Result, Tail, UBig, Walk};

use super::formula;
use super::html::Html;
use super::law::{growth_law, sidedness};
use super::numbers::{approximation, label, signed_label};
use crate::scene::{Param, Typed, WalkInput};

/// Partial quotients that are listed before the dots.
const LISTED: usize = 12;

pub(crate) struct WalkReading {
    /// Of ξ, γ and θ.
    pub numbers: Html,
    /// What is known of the walk, whose arc is half the circle.
    pub laws: Html,
}

fn spans(parts: impl IntoIterator<Item = Html>) -> Html {
    parts.into_iter().map(|part| part.within("span") + Html::text(" ")).collect()
}

/// Says which arc is on show, where the scene has another than the walk's.
pub(crate) fn arc_reading(length: &Typed, is_shown: bool) -> Html {
    let length = formula::mathml(length).unwrap_or_else(|| Html::rich(&approximation(&length.value)));
    let back = Html::action("Take half the circle", &[("arc", "")]);
    spans([if is_shown {
        Html::rich("Step $n$ goes up when {$n$θ + γ/2} < ℓ = ") + length + Html::text(" ") + back
    } else {
        let note = Html::text("This view has the arc 1/2, and not ℓ = ") + length + Html::text(". ");
        note.within("strong") + Html::action("Show that arc", &[("view", "discrepancy")])
    }])
}

pub(crate) fn reading(input: WalkInput<'_>, walk: &mut Walk) -> Result<WalkReading> {
    let xi = &input.xi.value;
    let theta = xi.halved().fract()?;
    let exact_theta = (theta.is_rational() || theta.is_quadratic()).then(|| formula::mathml_of(&theta)).flatten();
    let mut parts = vec![equation("ξ", formula::mathml(input.xi), xi)?];
    if let Some(gamma) = input.gamma {
        let value = formula::mathml(gamma).unwrap_or_else(|| Html::rich(&approximation(&gamma.value)));
        parts.push(Html::text("γ = ") + value);
    }
    parts.push(equation("θ = {ξ/2}", exact_theta, &theta)?);
    if let Some((top, bottom)) = xi.as_fraction().filter(|_| is_decimal(&input.xi.formula.expression)) {
        let top = signed_label(top);
        let bottom = label(bottom);
        let note = format!("A decimal is exact: ξ is the rational {top}/{bottom}, so its steps repeat.");
        parts.push(Html::rich(&note).within("strong"));
    }
    let laws = [sidedness(xi, walk)?, growth_law(xi, walk)?].map(|law| Html::rich(&law));
    Ok(WalkReading { numbers: spans(parts), laws: spans(laws) })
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
    let Expansion { quotients, tail, .. } = Expansion::of(value, &power_of_ten(20))?;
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

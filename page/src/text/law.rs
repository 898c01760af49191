//! What is known of a walk as a whole, in a few words.

use dashu_ratio::RBig;
use detwalk::limits::power_of_ten;
use detwalk::{Constant, IBig, ProvedBounds, Real, Result, UBig, Walk};

use super::formula::short_formula;
use super::numbers::{approximation, signed_label};

/// A claim that is not proved is checked up to this power of ten.
const CHECKED: usize = 100;

/// The search for a long period would hold up typing.
fn quick_bounds(xi: &Real, walk: &mut Walk) -> Result<Option<ProvedBounds>> {
    if xi.is_rational() || walk.repeat_factor().is_some() { walk.proved_bounds() } else { Ok(None) }
}

pub(crate) fn sidedness(xi: &Real, walk: &mut Walk) -> Result<String> {
    let seen = walk.extremes(&UBig::ZERO, &power_of_ten(CHECKED))?;
    let min = signed_label(&seen.min);
    let max = signed_label(&seen.max);
    let Some(ProvedBounds { floor, ceiling, zeros_end, .. }) = quick_bounds(xi, walk)? else {
        let is_positive = walk.extremes(&UBig::ONE, &power_of_ten(CHECKED))?.min > IBig::ZERO;
        let checked = format!("(checked up to 10^{{{CHECKED}}})");
        return Ok(match (seen.min.is_zero(), seen.max.is_zero()) {
            _ if is_positive => format!("Positive so far: above 0 for $n$ ≥ 1 {checked}"),
            (true, _) => format!("One-sided so far: never below 0 {checked}"),
            (_, true) => format!("One-sided so far: never above 0 {checked}"),
            _ => format!("Takes both signs: from {min} to {max} up to 10^{{{CHECKED}}}"),
        });
    };
    let never_returns = zeros_end.is_some() && walk.zeros(&UBig::ONE, 1).is_ok_and(|zeros| zeros.is_empty());
    Ok(match [floor, ceiling].map(|bound| bound.map(|bound| signed_label(&bound))) {
        [Some(floor), Some(ceiling)] => format!("Periodic: stays between {floor} and {ceiling} (proved)"),
        [Some(_), _] if never_returns && seen.min.is_zero() => {
            "Positive: above 0 for every $n$ ≥ 1 (proved)".to_owned()
        }
        [Some(floor), _] => format!("One-sided: never below {floor} (proved)"),
        [_, Some(ceiling)] => format!("One-sided: never above {ceiling} (proved)"),
        _ => "Two-sided: unbounded above and below (proved)".to_owned(),
    })
}

/// A constant as a formula, or by its value if that would be long.
pub(crate) fn constant_label(constant: &Constant) -> String {
    short_formula(constant).unwrap_or_else(|| approximation(constant.value()))
}

/// Only what is quick to find: a long period is left to the growth view.
pub(crate) fn growth_law(xi: &Real, walk: &mut Walk) -> Result<String> {
    if let Some(slope) = walk.drift()? {
        let exact = short_formula(&slope).unwrap_or_else(|| approximation(&slope));
        return Ok(if slope.is_zero() { "Bounded".to_owned() } else { format!("Drifts by {exact} a step") });
    }
    if walk.repeat_factor().is_none() {
        let law =
            if xi.is_quadratic() { "Grows like ln $N$" } else { "Unbounded, at a pace that the partial quotients set" };
        return Ok(law.to_owned());
    }
    let growth = walk.growth()?;
    let side = |(name, constant): (&str, Constant)| {
        let value = constant.value();
        let thousandths = (&value.multiple(1000) + &Real::from(1).halved()).floor().ok()?;
        let rounded = i64::try_from(thousandths).ok().filter(|_| !value.is_zero())? as f64 / 1000.0;
        Some(format!("{name} ≈ {rounded} ln $N$").replace('-', "−"))
    };
    let sides: Vec<String> = [("highest", growth.max), ("lowest", growth.min)].into_iter().filter_map(side).collect();
    Ok(format!("Up to $N$: {}", sides.join(", ")))
}

/// `top/bottom` to two decimal places.
pub(crate) fn hundredths(top: &IBig, bottom: &UBig) -> String {
    let rounded = RBig::from_parts(top * 100u8, bottom.clone()).round();
    match i64::try_from(&rounded) {
        Ok(small) if small.abs() < 1_000_000_000 => format!("{:.2}", small as f64 / 100.0).replace('-', "−"),
        _ => signed_label(&(rounded / 100u8)),
    }
}

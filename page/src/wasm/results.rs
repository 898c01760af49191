//! The functions that say what holds of a walk for all n.

use detwalk::unstable::{Proposition, draft_entry};
use detwalk::{ClosedForm, Construction, Error, IBig, Reason, Recurrence, Result, Set, Strand};
use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::options::Options;
use super::queries::{QueriedWalk, construct};
use super::values::{bigint, object, set};
use crate::scene::choices;

choices! {
    Destination { Latex = "latex", Oeis = "oeis" }
}

pub(super) fn bounds(QueriedWalk { walk, .. }: &mut QueriedWalk, _: &Options) -> Result<JsValue> {
    let message = "Bounds on a whole walk are proved only for a rational or quadratic ξ, with γ in the same field.";
    let proved = walk.proved_bounds()?.ok_or_else(|| Error::new(Reason::NotApplicable, message))?;
    let [min, max] = [proved.floor, proved.ceiling].map(|bound| bound.as_ref().map_or(JsValue::NULL, bigint));
    Ok(object([("min", min), ("max", max)]))
}

fn bigints<'a>(numbers: impl IntoIterator<Item = &'a IBig>) -> JsValue {
    numbers.into_iter().map(bigint).collect::<Array>().into()
}

fn of_recurrence(Recurrence { coefficients, constant, initial }: &Recurrence) -> JsValue {
    let initial = bigints(initial.iter().map(|term| term.as_ibig()));
    object([("coefficients", bigints(coefficients)), ("constant", bigint(constant)), ("initial", initial)])
}

fn of_closed_form(ClosedForm { from, unit, strands, .. }: &ClosedForm) -> JsValue {
    let strand = |Strand { factor, constant, .. }: &Strand| {
        object([("factor", factor.to_string().into()), ("constant", constant.to_string().into())])
    };
    let strands: Array = strands.iter().map(strand).collect();
    object([("from", (*from).into()), ("unit", unit.to_string().into()), ("strands", strands.into())])
}

pub(super) fn describe(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let Construction::Automaton(automaton) = construct(queried, o)? else { return Ok(object([])) };
    let description = automaton.describe()?;
    let series = description.generating_function.map(|function| {
        object([("numerator", bigints(&function.numerator)), ("denominator", bigints(&function.denominator))])
    });
    let result = object([("states", description.states.into())]);
    for (name, value) in [
        ("pattern", description.pattern.map(JsValue::from)),
        ("recurrence", description.recurrence.as_ref().map(of_recurrence)),
        ("generatingFunction", series),
        ("closedForm", description.closed_form.as_ref().map(of_closed_form)),
    ] {
        value.into_iter().for_each(|value| set(&result, name, value));
    }
    Ok(result)
}

pub(super) fn statement(queried: &mut QueriedWalk, o: &Options) -> Result<JsValue> {
    let question = queried.question(o)?;
    let set: Set = o.keyword("set")?;
    Ok(JsValue::from(match o.keyword("format")? {
        Destination::Latex => Proposition::new(&question, set, &construct(queried, o)?)?.latex(),
        Destination::Oeis => draft_entry(&question, set.into())?,
    }))
}

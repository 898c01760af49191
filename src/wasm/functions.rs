//! The public functions. `types.d.ts` describes them.

use dashu_int::UBig;
use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::options::{Options, Thrown, call};
use super::values::{bigint, heights, indices, object, set};
use crate::{Automaton, Construction, Direction, Error, Numeration, Substitution};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(skip_typescript)]
pub fn walk(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "from", "count"], |o| {
        let (mut walk, from, count) = (o.walk()?, o.index("from", Some("0"))?, o.count("count")?);
        let (first, steps) = walk.stretch(&from, count)?;
        Ok(if count == 0 { Array::new().into() } else { heights(&first.big(), &steps) })
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn extremes(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "from", "to"], |o| {
        let extremes = o.walk()?.extremes(&o.index("from", Some("0"))?, &o.index("to", None)?)?;
        Ok(object([("min", bigint(&extremes.min)), ("max", bigint(&extremes.max))]))
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn records(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "count", "side"], |o| {
        let records = o.walk()?.records(o.keyword("side", Some("both"))?, o.count("count")?)?;
        let records = records
            .iter()
            .map(|record| object([("n", bigint(record.n.as_ibig())), ("height", bigint(&record.height))]));
        Ok(records.collect::<Array>().into())
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn zeros(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "from", "count"], |o| {
        Ok(indices(&o.walk()?.zeros(&o.index("from", Some("0"))?, o.count("count")?)?))
    })
}

#[wasm_bindgen(js_name = countZeros, skip_typescript)]
pub fn count_zeros(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "to"], |o| Ok(bigint(o.walk()?.count_zeros(&o.index("to", None)?)?.as_ibig())))
}

#[wasm_bindgen(skip_typescript)]
pub fn steps(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "direction", "from", "count"], |o| {
        Ok(indices(&o.walk()?.steps(o.keyword("direction", None)?, &o.index("from", Some("1"))?, o.count("count")?)?))
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn ostrowski(options: &JsValue) -> Thrown {
    call(options, &["base", "n"], |o| {
        let numeration = Numeration::new(o.real("base", None)?).map_err(|error| error.in_field("base"))?;
        let exact = |digit: &UBig| {
            u64::try_from(digit).ok().filter(|&digit| digit < 1 << 53).map(|digit| JsValue::from(digit as f64))
        };
        let digits: Option<Array> = numeration.digits(&o.index("n", None)?)?.iter().map(exact).collect();
        digits.map(Into::into).ok_or_else(|| Error::limit("A digit is past the limit of 2^53 for a JavaScript number."))
    })
}

fn construct(o: &Options) -> crate::Result<Construction> {
    let (xi, gamma) = (o.real("xi", None)?, o.real("gamma", Some("0"))?);
    let set = o.keyword("set", None)?;
    match (o.has("base"), o.has("numeration")) {
        (true, true) => Err(Error::domain("Give either “base” or “numeration”.")),
        (true, false) => Automaton::construct_in(&xi, &gamma, set, &o.real("base", None)?),
        (false, _) => Automaton::construct(&xi, &gamma, set, o.keyword("numeration", Some("half"))?),
    }
}

#[wasm_bindgen(skip_typescript)]
pub fn automaton(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "set", "numeration", "base"], |o| {
        let automaton = match construct(o)? {
            Construction::Automaton(automaton) => automaton,
            Construction::Impossible(proof) => {
                return Ok(object([("exists", false.into()), ("reason", proof.to_string().into())]));
            }
        };
        let cell = |state, digit| automaton.next(state, digit).map_or(JsValue::NULL, |next| next.index().into());
        let row = |state| (0..automaton.digit_count()).map(|digit| cell(state, digit)).collect::<Array>();
        let accepting: Array = automaton.states().map(|state| JsValue::from(automaton.is_accepting(state))).collect();
        let next: Array = automaton.states().map(row).collect();
        Ok(object([("exists", true.into()), ("accepting", accepting.into()), ("next", next.into())]))
    })
}

#[wasm_bindgen(js_name = automatonText, skip_typescript)]
pub fn automaton_text(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "set", "numeration", "base", "format"], |o| {
        let format = o.keyword("format", None)?;
        match construct(o)? {
            Construction::Automaton(automaton) => Ok(automaton.to_text(format).into()),
            Construction::Impossible(proof) => Err(Error::domain(proof.to_string())),
        }
    })
}

fn by_letter<T: Into<JsValue>>(entries: impl Iterator<Item = (char, T)>) -> JsValue {
    let record = object([]);
    entries.for_each(|(letter, value)| set(&record, &letter.to_string(), value));
    record
}

#[wasm_bindgen(skip_typescript)]
pub fn substitution(options: &JsValue) -> Thrown {
    call(options, &["m", "xi", "gamma"], |o| {
        let substitution = match (o.has("m"), o.has("xi") || o.has("gamma")) {
            (true, true) => Err(Error::domain("Give either “m”, or “xi” and “gamma”.")),
            (true, false) => Substitution::noble(o.count("m")?),
            (false, _) => Substitution::of_walk(&o.real("xi", None)?, &o.real("gamma", Some("0"))?),
        }?;
        let signs =
            substitution.signs().map(|(letter, step)| (letter, if step == Direction::Forward { 1 } else { -1 }));
        let start = substitution.start().to_string().into();
        let result =
            object([("rules", by_letter(substitution.rules())), ("signs", by_letter(signs)), ("start", start)]);
        if let Some(coding) = substitution.coding() {
            set(&result, "coding", by_letter(coding));
        }
        Ok(result)
    })
}

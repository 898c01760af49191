//! The public functions that need no walk. `types.d.ts` describes them.

use detwalk::{Direction, Error, Numeration, PositiveOffset, Reason, Substitution, UBig};
use js_sys::Array;
use wasm_bindgen::prelude::*;

use super::options::{Thrown, call};
use super::queries::QueriedWalk;
use super::values::{object, set};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(skip_typescript)]
pub fn ostrowski(options: &JsValue) -> Thrown {
    call(options, &["base", "n"], &mut |o| {
        let numeration = Numeration::new(o.real("base")?).map_err(|error| error.in_field("base"))?;
        let exact = |digit: &UBig| {
            u64::try_from(digit).ok().filter(|&digit| digit < 1 << 53).map(|digit| JsValue::from(digit as f64))
        };
        let digits: Option<Array> = numeration.digits(&o.index("n")?)?.iter().map(exact).collect();
        digits.map(Into::into).ok_or_else(|| {
            Error::new(Reason::AnswerLimit, "A digit is past the limit of 2^53 for a JavaScript number.")
        })
    })
}

fn by_letter<T: Into<JsValue>>(entries: impl Iterator<Item = (char, T)>) -> JsValue {
    let record = object([]);
    entries.for_each(|(letter, value)| set(&record, &letter.to_string(), value));
    record
}

#[wasm_bindgen(skip_typescript)]
pub fn substitution(options: &JsValue) -> Thrown {
    call(options, &["m", "xi", "gamma"], &mut |o| {
        let substitution = match (o.has("m"), o.has("xi") || o.has("gamma")) {
            (true, true) => Err(Error::new(Reason::Invalid, "Give either “m”, or “xi” and “gamma”.")),
            (true, false) => Substitution::noble(o.count("m")?),
            (false, _) => {
                QueriedWalk::read(o).and_then(|QueriedWalk { xi, gamma, .. }| Substitution::of_walk(&xi, &gamma))
            }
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

#[wasm_bindgen(js_name = positiveOffset, skip_typescript)]
pub fn positive_offset(options: &JsValue) -> Thrown {
    call(options, &["xi", "digits"], &mut |o| {
        let PositiveOffset { decimal, exact, .. } = PositiveOffset::of(&o.real("xi")?, o.digits()?)?;
        let result = object([("decimal", decimal.into())]);
        if let Some(exact) = exact {
            set(&result, "exact", exact.to_string());
        }
        Ok(result)
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn interpret(options: &JsValue) -> Thrown {
    call(options, &["text"], &mut |o| {
        let question = o.question("text")?;
        let result = object([("xi", question.xi.to_string().into()), ("gamma", question.gamma.to_string().into())]);
        if !question.is_walk() {
            set(&result, "length", question.length.to_string());
        }
        Ok(result)
    })
}

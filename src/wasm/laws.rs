//! The public functions on a walk as a whole. `types.d.ts` describes them.

use wasm_bindgen::prelude::*;

use super::options::{Thrown, call};
use super::values::{bigint, indices, object, set};
use crate::{Constant, Discrepancy, Growth, PositiveOffset, Result};

#[wasm_bindgen(skip_typescript)]
pub fn heights(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "from", "to"], |o| {
        let heights = o.walk()?.heights(&o.index("from", Some("0"))?, &o.index("to", None)?)?;
        Ok(object([("min", bigint(&heights.min)), ("counts", indices(&heights.counts))]))
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn moments(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "from", "to"], |o| {
        let moments = o.walk()?.moments(&o.index("from", Some("0"))?, &o.index("to", None)?)?;
        Ok(object([
            ("count", bigint(moments.count.as_ibig())),
            ("sum", bigint(&moments.sum)),
            ("sumOfSquares", bigint(moments.sum_of_squares.as_ibig())),
        ]))
    })
}

fn constant(constant: &Constant) -> Result<JsValue> {
    Ok(object([("value", constant.value().to_f64()?.into()), ("exact", constant.to_string().into())]))
}

#[wasm_bindgen(skip_typescript)]
pub fn growth(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma"], |o| {
        let Growth { max, min, mean, variance } = &o.walk()?.growth()?;
        Ok(object([
            ("max", constant(max)?),
            ("min", constant(min)?),
            ("mean", constant(mean)?),
            ("variance", constant(variance)?),
        ]))
    })
}

#[wasm_bindgen(js_name = positiveOffset, skip_typescript)]
pub fn positive_offset(options: &JsValue) -> Thrown {
    call(options, &["xi", "digits"], |o| {
        let PositiveOffset { decimal, exact } = PositiveOffset::of(&o.real("xi", None)?, o.digits()?)?;
        let result = object([("decimal", decimal.into())]);
        if let Some(exact) = exact {
            set(&result, "exact", exact.to_string());
        }
        Ok(result)
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn series(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "to", "digits"], |o| {
        let to = o.has("to").then(|| o.index("to", None)).transpose()?;
        Ok(o.walk()?.series(to.as_ref(), o.digits()?)?.into())
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn visits(options: &JsValue) -> Thrown {
    call(options, &["xi", "length", "to"], |o| {
        let (theta, length) = (o.real("xi", None)?.halved(), o.real("length", None)?);
        let mut discrepancy = Discrepancy::new(&theta, &length).map_err(|error| error.in_field("length"))?;
        Ok(bigint(discrepancy.visits(&o.index("to", None)?)?.as_ibig()))
    })
}

#[wasm_bindgen(skip_typescript)]
pub fn interpret(options: &JsValue) -> Thrown {
    call(options, &["text"], |o| {
        let question = o.question("text")?;
        Ok(object([("xi", question.xi.to_string().into()), ("gamma", question.gamma.to_string().into())]))
    })
}

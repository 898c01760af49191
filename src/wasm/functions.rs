//! The public functions. `types.d.ts` describes them.

use dashu_int::UBig;
use js_sys::{Array, BigInt64Array};
use wasm_bindgen::prelude::*;

use super::options::{bigint, bigints, call, object};
use crate::scene::keywords;
use crate::{Direction, Error, Numeration, Side};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

keywords!(Side { Both = "both", High = "high", Low = "low" });
keywords!(Direction { Forward = "forward", Backward = "backward" });

type Thrown = Result<JsValue, JsValue>;

fn indices(list: &[UBig]) -> JsValue {
    bigints(list.iter().map(UBig::as_ibig))
}

#[wasm_bindgen(skip_typescript)]
pub fn walk(options: &JsValue) -> Thrown {
    call(options, &["xi", "gamma", "from", "count"], |o| {
        let values = o.walk()?.values(&o.index("from", Some("0"))?, o.count("count")?)?;
        // One call across the boundary, where the values allow it.
        Ok(match values.iter().map(i64::try_from).collect::<Result<Vec<_>, _>>() {
            Ok(small) => Array::from(&BigInt64Array::from(&small[..])).into(),
            Err(_) => bigints(&values),
        })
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

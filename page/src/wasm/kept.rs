//! The walks behind the class `Walk` of `www/walk.js`.
//!
//! JavaScript's collector cannot see wasm's memory, and would let it fill up. So an object owns nothing here: the
//! walks that were used last are kept, and any other is read again when it is next asked.

use std::cell::RefCell;

use detwalk::UBig;
use detwalk::limits::{INDEX_EXPONENT, check_index};
use wasm_bindgen::prelude::*;

use super::options::{Thrown, call, index_of, thrown};
use super::queries::{QUERIES, QueriedWalk};
use super::values::bigint;

const MOST_KEPT: usize = 64;
/// For all together. The one that was used last is kept whatever it takes.
const MOST_BYTES: usize = 50_000_000;

thread_local! {
    /// By the numbers of their objects, the last used last.
    static KEPT: RefCell<Vec<(f64, QueriedWalk)>> = const { RefCell::new(Vec::new()) };
}

/// The walk leaves the list meanwhile, since reading an option may run a getter that asks another walk.
fn with_walk(id: f64, spec: &JsValue, ask: &mut dyn FnMut(&mut QueriedWalk) -> Thrown) -> Thrown {
    let kept = KEPT.with_borrow_mut(|kept| Some(kept.remove(kept.iter().rposition(|(own, _)| *own == id)?).1));
    let mut queried = kept.map_or_else(|| call(spec, QueriedWalk::OPTIONS, &mut QueriedWalk::read), Ok)?;
    let bytes_before = queried.bytes();
    let answer = ask(&mut queried);
    let has_grown = queried.bytes() > bytes_before;
    KEPT.with_borrow_mut(|kept| {
        kept.drain(..(kept.len() + 1).saturating_sub(MOST_KEPT));
        kept.push((id, queried));
        while has_grown && kept.len() > 1 && kept.iter().map(|(_, walk)| walk.bytes()).sum::<usize>() > MOST_BYTES {
            kept.remove(0);
        }
    });
    answer
}

/// Values go further than all other questions, and a tower that reaches that far takes up to 70 MB.
fn make_room_for(n: &UBig) {
    if check_index(n, INDEX_EXPONENT).is_err() {
        KEPT.with_borrow_mut(Vec::clear);
    }
}

/// @internal
#[wasm_bindgen(js_name = _keep)]
pub fn keep(id: f64, spec: &JsValue) -> Thrown {
    with_walk(id, spec, &mut |_| Ok(JsValue::UNDEFINED))
}

/// @internal
#[wasm_bindgen(js_name = _at)]
pub fn at(id: f64, spec: &JsValue, n: &JsValue) -> Thrown {
    with_walk(id, spec, &mut |QueriedWalk { walk, .. }| {
        let index = index_of(n).map_err(|error| thrown(&error.in_field("n"), n.as_string()))?;
        make_room_for(&index);
        Ok(bigint(&walk.height(&index).map_err(|error| thrown(&error, None))?))
    })
}

/// @internal
#[wasm_bindgen(js_name = _ask)]
pub fn ask(id: f64, spec: &JsValue, name: &str, options: &JsValue) -> Thrown {
    let query = QUERIES.iter().find(|query| query.name == name).ok_or("there is no such query")?;
    with_walk(id, spec, &mut |queried| {
        call(options, query.options, &mut |o| {
            make_room_for(&o.index_or("from", 0)?);
            (query.answer)(queried, o)
        })
    })
}

/// @internal
#[wasm_bindgen(js_name = _queries)]
pub fn queries() -> Vec<String> {
    QUERIES.iter().map(|query| query.name.to_owned()).collect()
}

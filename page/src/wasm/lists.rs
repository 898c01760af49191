//! Long lists of numbers, as arrays of bigints or as typed arrays.

use detwalk::{Direction, Error, IBig, Reason, Result, UBig};
use js_sys::{Array, BigInt64Array, Float64Array};
use rustc_hash::FxHashMap;
use wasm_bindgen::prelude::*;

use super::values::bigint;
use crate::scene::choices;

choices! {
    TypedArray { Float = "Float64Array", BigInt = "BigInt64Array" }
}

#[wasm_bindgen]
extern "C" {
    /// An array whose setter borrows its value. `Array::set` would copy and free a handle for each element.
    type List;

    #[wasm_bindgen(method, indexing_setter)]
    fn put(this: &List, index: usize, value: &JsValue);

    /// The engine makes the bigint on the way, which needs no handle at all.
    #[wasm_bindgen(method, indexing_setter)]
    fn put_small(this: &List, index: usize, value: i64);

    #[wasm_bindgen(method, variadic, js_name = concat)]
    fn joined_with(this: &List, parts: &Array) -> JsValue;
}

pub(super) fn of_indices(indices: &[UBig], array: Option<TypedArray>) -> Result<JsValue> {
    of_numbers(indices.iter().map(UBig::as_ibig), array)
}

pub(super) fn of_numbers<'a>(
    numbers: impl ExactSizeIterator<Item = &'a IBig>,
    array: Option<TypedArray>,
) -> Result<JsValue> {
    if let Some(array) = array {
        return array.holding(numbers.map(|n| i64::try_from(n).ok()).collect());
    }
    let list: List = Array::new_with_length(numbers.len() as u32).unchecked_into();
    for (index, n) in numbers.enumerate() {
        match i64::try_from(n) {
            Ok(small) => list.put_small(index, small),
            Err(_) => list.put(index, &bigint(n)),
        }
    }
    Ok(list.into())
}

/// `first`, and the height after each step.
pub(super) fn of_heights(first: &IBig, steps: &[Direction], array: Option<TypedArray>) -> Result<JsValue> {
    let Some(array) = array else { return Ok(joined_heights(first, steps)) };
    let first = i64::try_from(first).ok();
    array.holding(std::iter::once(0).chain(rises(0, steps)).map(|rise| first?.checked_add(rise.into())).collect())
}

impl TypedArray {
    /// `numbers` is `None` if one of them has more than 64 bits.
    fn holding(self, numbers: Option<Vec<i64>>) -> Result<JsValue> {
        let is_exact_float = |n: &i64| n.unsigned_abs() < 1 << f64::MANTISSA_DIGITS;
        let limit = match (self, numbers) {
            (Self::BigInt, Some(numbers)) => return Ok(BigInt64Array::from(&numbers[..]).into()),
            (Self::Float, Some(numbers)) if numbers.iter().all(is_exact_float) => {
                let floats: Vec<f64> = numbers.into_iter().map(|n| n as f64).collect();
                return Ok(Float64Array::from(&floats[..]).into());
            }
            (Self::BigInt, _) => "2^63 for a BigInt64Array",
            (Self::Float, _) => "2^53 for a Float64Array",
        };
        let message = format!("A term is past the limit of {limit}. Leave this option out to get bigints.");
        Err(Error::new(Reason::AnswerLimit, message).in_field("array"))
    }
}

/// Heights in a row, as short parts of which each different one is given once.
struct SharedParts {
    /// Each height above the one before the first step.
    distinct: Vec<Vec<i32>>,
    /// Their places in `distinct`, in the order of the walk.
    order: Vec<usize>,
}

impl SharedParts {
    /// A walk keeps taking the same few parts from the same heights.
    fn of(steps: &[Direction]) -> Self {
        let mut known = FxHashMap::default();
        let mut distinct = Vec::<Vec<i32>>::new();
        let mut order = Vec::new();
        let mut height = 0;
        // A million steps make fewer parts of this length than any engine allows as arguments.
        for part in steps.chunks(u64::BITS as usize) {
            let bits = part.iter().fold(0u64, |bits, &step| bits << 1 | u64::from(step == Direction::Forward));
            let at = *known.entry((height, part.len(), bits)).or_insert_with(|| {
                distinct.push(rises(height, part).collect());
                distinct.len() - 1
            });
            height = distinct[at][part.len() - 1];
            order.push(at);
        }
        Self { distinct, order }
    }
}

/// The height after each step.
fn rises(start: i32, steps: &[Direction]) -> impl Iterator<Item = i32> {
    steps.iter().scan(start, |height, &step| {
        *height += if step == Direction::Forward { 1 } else { -1 };
        Some(*height)
    })
}

/// Equal heights are one and the same bigint. JavaScript joins arrays far faster than wasm fills one.
fn joined_heights(first: &IBig, steps: &[Direction]) -> JsValue {
    let SharedParts { distinct, order } = SharedParts::of(steps);
    let (lowest, highest) =
        distinct.iter().flatten().fold((0, 0), |(low, high), &rise| (rise.min(low), rise.max(high)));
    let bigints: Vec<JsValue> = (lowest..=highest).map(|rise| bigint(&(first + rise))).collect();
    let list = |rises: &[i32]| {
        let list: List = Array::new_with_length(rises.len() as u32).unchecked_into();
        rises.iter().enumerate().for_each(|(index, rise)| list.put(index, &bigints[(rise - lowest) as usize]));
        list
    };
    let distinct: Vec<List> = distinct.iter().map(|rises| list(rises)).collect();
    list(&[0]).joined_with(&order.iter().map(|&at| &distinct[at]).collect())
}

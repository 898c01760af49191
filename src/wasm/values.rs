//! Making JavaScript values.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::walk::SpelledSteps;

#[wasm_bindgen]
extern "C" {
    /// An array whose setter borrows its value. `Array::set` would copy and free a handle for each element.
    type List;

    #[wasm_bindgen(method, indexing_setter)]
    fn put(this: &List, index: usize, value: &JsValue);

    /// The engine makes the bigint on the way, which needs no handle at all.
    #[wasm_bindgen(method, indexing_setter)]
    fn put_small(this: &List, index: usize, value: u64);

    #[wasm_bindgen(method, variadic, js_name = concat)]
    fn joined_with(this: &List, parts: &Array) -> JsValue;
}

pub(super) fn set(target: &JsValue, name: &str, value: impl Into<JsValue>) {
    Reflect::set(target, &name.into(), &value.into()).expect_throw("the object is one of our own");
}

pub(super) fn object<const N: usize>(fields: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new();
    fields.into_iter().for_each(|(name, value)| set(&object, name, value));
    object.into()
}

pub(super) fn bigint(n: &IBig) -> JsValue {
    if let Ok(small) = i64::try_from(n) {
        return small.into();
    }
    // Hexadecimal converts in linear time on both sides.
    let size = JsValue::bigint_from_str(&format!("{:#x}", n.unsigned_abs()));
    if *n < IBig::ZERO { -size } else { size }
}

pub(super) fn indices(list: &[UBig]) -> JsValue {
    let array: List = Array::new_with_length(list.len() as u32).unchecked_into();
    for (index, n) in list.iter().enumerate() {
        match u64::try_from(n) {
            Ok(small) => array.put_small(index, small),
            Err(_) => array.put(index, &bigint(n.as_ibig())),
        }
    }
    array.into()
}

/// `first`, and the height after each of some steps ±1. Equal heights are one and the same bigint.
pub(super) fn heights(first: &IBig, steps: &SpelledSteps<'_>) -> JsValue {
    /// JavaScript joins arrays far faster than wasm fills one. A million steps make fewer of this length than any
    /// engine allows as arguments.
    const STRETCH: usize = 64;
    let stretches = steps.stretches(STRETCH);
    let rises = stretches.distinct.iter().flatten();
    let (lowest, highest) = rises.fold((0, 0), |(low, high), &rise| (rise.min(low), rise.max(high)));
    let bigints: Vec<JsValue> = (lowest..=highest).map(|rise| bigint(&(first + rise))).collect();
    let list = |rises: &[i32]| {
        let list: List = Array::new_with_length(rises.len() as u32).unchecked_into();
        rises.iter().enumerate().for_each(|(index, rise)| list.put(index, &bigints[(rise - lowest) as usize]));
        list
    };
    let distinct: Vec<List> = stretches.distinct.iter().map(|rises| list(rises)).collect();
    list(&[0]).joined_with(&stretches.order.iter().map(|&at| &distinct[at]).collect())
}

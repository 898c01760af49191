//! Making JavaScript values.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use js_sys::{Array, Object, Reflect};
use rustc_hash::FxHashMap;
use wasm_bindgen::prelude::*;

use crate::limits::{VALUE_EXPONENT, check_index};
use crate::walk::Steps;

#[wasm_bindgen]
extern "C" {
    /// An array whose setter borrows its value. `Array::set` would copy and free a handle for each element.
    type List;

    #[wasm_bindgen(method, indexing_setter)]
    fn put(this: &List, index: usize, value: &JsValue);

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
    list.iter().enumerate().for_each(|(index, n)| array.put(index, &bigint(n.as_ibig())));
    array.into()
}

/// `first`, and the height after each of some steps ±1.
///
/// A walk keeps taking the same few stretches from the same few heights. Each of those is made once, since
/// JavaScript copies an array far faster than wasm can fill one.
pub(super) fn heights(first: &IBig, steps: &Steps<'_>) -> JsValue {
    /// A million steps then make fewer arguments than any engine allows.
    const STRETCH: usize = 64;
    // By the distance above `first`, or below it less one. The walk skips no height, so a new one comes at the end.
    let mut bigints = [vec![bigint(first)], Vec::new()];
    let mut stretches = FxHashMap::default();
    let (parts, mut height) = (Array::new(), 0i32);
    for kinds in steps.kinds.chunks(STRETCH) {
        let (part, end) = stretches.entry((height, kinds)).or_insert_with(|| {
            let part: List = Array::new_with_length(kinds.len() as u32).unchecked_into();
            for (at, &kind) in kinds.iter().enumerate() {
                height += if steps.sizes[usize::from(kind)].is_one() { 1 } else { -1 };
                let (side, place) = (&mut bigints[usize::from(height < 0)], height.max(-1 - height) as usize);
                if place == side.len() {
                    side.push(bigint(&(first + height)));
                }
                part.put(at, &side[place]);
            }
            (part, height)
        });
        parts.push(part);
        height = *end;
    }
    Array::of1(&bigints[0][0]).unchecked_into::<List>().joined_with(&parts)
}

/// Grows the memory once, by about what the lengths of a tower up to `reach` take. The allocator would
/// grow it page by page, and each growth makes the JavaScript engine stop to look for garbage.
pub(super) fn make_room_for_tower(reach: &UBig) {
    if check_index(reach, VALUE_EXPONENT).is_ok() {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(reach.bit_len().pow(2) / 14)));
    }
}

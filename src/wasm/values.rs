//! Making JavaScript values.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::limits::{VALUE_EXPONENT, check_index};
use crate::walk::Steps;

#[wasm_bindgen]
extern "C" {
    /// An array whose setter borrows its value. `Array::set` would copy and free a handle for each element.
    type List;

    #[wasm_bindgen(method, indexing_setter)]
    fn put(this: &List, index: usize, value: &JsValue);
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

/// Each is made by adding its distance from the one before, which is mostly small where the index is not.
pub(super) fn indices(list: &[UBig]) -> JsValue {
    let array: List = Array::new_with_length(list.len() as u32).unchecked_into();
    let (mut last, mut value) = (&UBig::ZERO, JsValue::from(0i64));
    for (index, n) in list.iter().enumerate() {
        value = u64::try_from(n).map_or_else(|_| &value + bigint(&(n.as_ibig() - last)), JsValue::from);
        array.put(index, &value);
        last = n;
    }
    array.into()
}

/// The `count` heights of a walk with steps ±1. It keeps coming back to the same few, so each bigint is made once.
pub(super) fn heights(first: &IBig, steps: &Steps<'_>, count: usize) -> JsValue {
    let sizes: Vec<isize> = steps.sizes.iter().map(|size| if size.is_one() { 1 } else { -1 }).collect();
    let (mut height, mut lowest, mut highest) = (0, 0, 0);
    for &kind in &steps.kinds {
        height += sizes[usize::from(kind)];
        (lowest, highest) = (lowest.min(height), highest.max(height));
    }
    let bigints: Vec<JsValue> = (lowest..=highest).map(|height| bigint(&(first + height))).collect();

    let list: List = Array::new_with_length(count as u32).unchecked_into();
    let mut at = lowest.unsigned_abs();
    for index in 0..count {
        list.put(index, &bigints[at]);
        at = at.wrapping_add_signed(steps.kinds.get(index).map_or(0, |&kind| sizes[usize::from(kind)]));
    }
    list.into()
}

/// Grows the memory once, by about what the lengths of a tower up to `reach` take. The allocator would
/// grow it page by page, and each growth makes the JavaScript engine stop to look for garbage.
pub(super) fn make_room_for_tower(reach: &UBig) {
    if check_index(reach, VALUE_EXPONENT).is_ok() {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(reach.bit_len().pow(2) / 14)));
    }
}

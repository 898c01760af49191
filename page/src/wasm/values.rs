//! Making JavaScript values.

use dashu_base::UnsignedAbs;
use detwalk::IBig;
use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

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

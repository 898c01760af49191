//! What the scripts in `www/` call. The names start with `_`: they are not part of the public interface.

use js_sys::Uint8Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::canvas;
use super::values::set;
use crate::picture::{Picture, svg};
use crate::protocol::Catalogue;
use crate::responder::Responder;

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn unpack(bytes: &[u8]) -> Result<Picture, JsValue> {
    postcard::from_bytes(bytes).map_err(|_| "this is not a picture".into())
}

/// @internal
#[wasm_bindgen(js_name = _Responder)]
#[derive(Default)]
pub struct JsResponder(Responder);

#[wasm_bindgen(js_class = _Responder)]
impl JsResponder {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The reply carries its picture as bytes, which move between threads without a copy.
    pub fn answer(&mut self, request: JsValue) -> Result<JsValue, JsValue> {
        let (reply, picture) = self.0.answer(&serde_wasm_bindgen::from_value(request)?);
        let bytes = postcard::to_allocvec(&picture).map_err(|_| "the picture cannot be packed")?;
        let reply = to_js(&reply)?;
        set(&reply, "picture", Uint8Array::from(&bytes[..]));
        Ok(reply)
    }
}

/// @internal
#[wasm_bindgen(js_name = _catalogue)]
pub fn catalogue() -> Result<JsValue, JsValue> {
    to_js(&Catalogue::new())
}

/// @internal
#[wasm_bindgen(js_name = _paint)]
pub fn paint(
    #[wasm_bindgen(unchecked_param_type = "unknown")] canvas: &HtmlCanvasElement,
    picture: &[u8],
    dark: bool,
) -> Result<(), JsValue> {
    canvas::paint(canvas, &unpack(picture)?, dark)
}

/// @internal
#[wasm_bindgen(js_name = _svg)]
pub fn svg(
    #[wasm_bindgen(unchecked_param_type = "unknown")] ruler: &HtmlCanvasElement,
    picture: &[u8],
    dark: bool,
) -> Result<String, JsValue> {
    let context = canvas::context(ruler)?;
    let picture = unpack(picture)?;
    let url = picture.field.as_ref().map(|field| canvas::field_url(ruler, field, dark)).transpose()?;
    let measure = |text: &str, size, italic| canvas::measure(&context, text, size, italic);
    Ok(svg::document(&picture, dark, &measure, &url.unwrap_or_default()))
}

/// A picture as SVG where there is no canvas to measure its text, as when the site is built.
///
/// @internal
#[wasm_bindgen(js_name = _still)]
pub fn still(picture: &[u8], dark: bool, field_url: &str) -> Result<String, JsValue> {
    let measure = |text: &str, size, _| crate::text::markup::width(text, size);
    Ok(svg::document(&unpack(picture)?, dark, &measure, field_url))
}

/// The cells of a picture that has some, for [`still`].
///
/// @internal
#[wasm_bindgen(js_name = _field, unchecked_return_type = "{ width: number, height: number, pixels: Uint8Array } | undefined")]
pub fn field(picture: &[u8], dark: bool) -> Result<JsValue, JsValue> {
    let Some(field) = unpack(picture)?.field else { return Ok(JsValue::UNDEFINED) };
    let pixels = js_sys::Uint8Array::from(field.pixels((field.columns, field.rows()), dark).as_flattened());
    Ok(super::values::object([
        ("width", field.columns.into()),
        ("height", field.rows().into()),
        ("pixels", pixels.into()),
    ]))
}

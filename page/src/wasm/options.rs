//! Reading a JavaScript options object, and throwing errors in the documented form.

use detwalk::{Error, Question, Real, Reason, Result, UBig, parse_index};
use js_sys::{BigInt, Object, Reflect};
use wasm_bindgen::prelude::*;

use super::lists::TypedArray;
use super::values::{object, set};
use crate::protocol::utf16_span;
use crate::scene::Param;

pub(super) type Thrown = Result<JsValue, JsValue>;

pub(super) struct Options(JsValue);

/// Runs `function` on options that hold no name outside `known`, and throws its error in the documented form.
pub(super) fn call<T>(
    options: &JsValue,
    known: &[&str],
    function: &mut dyn FnMut(&Options) -> Result<T>,
) -> Result<T, JsValue> {
    let options = Options(options.clone());
    let answer = options.check_names(known).and_then(|()| function(&options));
    answer.map_err(|error| thrown(&error, error.field().and_then(|field| options.get(field)?.as_string())))
}

/// `text` is what the error's field held.
pub(super) fn thrown(error: &Error, text: Option<String>) -> JsValue {
    let message = error.field().map_or(error.to_string(), |field| format!("{field}: {error}"));
    let thrown = js_sys::Error::new(&message);
    set(&thrown, "kind", error.kind().name());
    set(&thrown, "reason", error.reason().name());
    if let Some(field) = error.field() {
        set(&thrown, "field", field);
    }
    if let Some((start, end)) = text.and_then(|text| utf16_span(error, &text)) {
        set(&thrown, "span", object([("start", start.into()), ("end", end.into())]));
    }
    thrown.into()
}

impl Options {
    fn check_names(&self, known: &[&str]) -> Result<()> {
        let list = || if known.is_empty() { "none".to_owned() } else { known.join(", ") };
        let message = if self.0.is_object() {
            let mut names =
                Object::keys(self.0.unchecked_ref::<Object>()).into_iter().filter_map(|name| name.as_string());
            let Some(name) = names.find(|name| !known.contains(&name.as_str())) else { return Ok(()) };
            format!("“{name}” is not an option here. The options are {}.", list())
        } else {
            format!("The argument must be an object with the options {}.", list())
        };
        Err(Error::new(Reason::Invalid, message))
    }

    fn get(&self, name: &str) -> Option<JsValue> {
        Reflect::get(&self.0, &name.into()).ok().filter(|value| !value.is_null_or_undefined())
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// The option as one of the methods below reads it, if it is given.
    pub fn optional<T>(&self, name: &str, read: fn(&Self, &str) -> Result<T>) -> Result<Option<T>> {
        self.has(name).then(|| read(self, name)).transpose()
    }

    fn read<T>(&self, name: &str, read: impl FnOnce(&JsValue) -> Result<T>) -> Result<T> {
        let value = self.get(name).ok_or_else(|| Error::new(Reason::Invalid, "This option is required."));
        value.and_then(|value| read(&value)).map_err(|error| error.in_field(name))
    }

    pub fn real(&self, name: &str) -> Result<Real> {
        self.read(name, |value| text_of(value)?.parse())
    }

    pub fn question(&self, name: &str) -> Result<Question> {
        self.read(name, |value| text_of(value)?.parse())
    }

    pub fn keyword<T: Param>(&self, name: &str) -> Result<T> {
        self.read(name, |value| T::read(&text_of(value)?))
    }

    pub fn index(&self, name: &str) -> Result<UBig> {
        self.read(name, index_of)
    }

    pub fn index_or(&self, name: &str, default: u8) -> Result<UBig> {
        self.get(name).map_or(Ok(default.into()), |value| index_of(&value)).map_err(|error| error.in_field(name))
    }

    /// A count too large for this machine is past every limit, and is refused as such further on.
    pub fn count(&self, name: &str) -> Result<usize> {
        Ok(self.index(name)?.try_into().unwrap_or(usize::MAX))
    }

    pub fn digits(&self) -> Result<usize> {
        const USUAL: usize = 20;
        Ok(self.optional("digits", Self::count)?.unwrap_or(USUAL))
    }

    pub fn array(&self) -> Result<Option<TypedArray>> {
        self.optional("array", Self::keyword)
    }
}

/// Small indices are the usual ones, and need no text.
pub(super) fn index_of(value: &JsValue) -> Result<UBig> {
    let small = match value.as_f64() {
        Some(number) => {
            Some(number as u64).filter(|&whole| whole as f64 == number && whole < 1 << f64::MANTISSA_DIGITS)
        }
        None => u64::try_from(value.clone()).ok(),
    };
    small.map_or_else(|| parse_index(&text_of(value)?), |small| Ok(small.into()))
}

/// An exact integer may stand for its digits.
fn text_of(value: &JsValue) -> Result<String> {
    if let Some(text) = value.as_string() {
        return Ok(text);
    }
    if js_sys::Number::is_safe_integer(value) {
        return Ok((value.as_f64().expect("an integer is a number") as i64).to_string());
    }
    match value.dyn_ref::<BigInt>().map(|n| n.to_string(10)) {
        Some(Ok(digits)) => Ok(digits.into()),
        _ if value.as_f64().is_some() => Err(Error::new(
            Reason::NotWhole,
            "A JavaScript number must be a whole number below 2^53 to be exact. Pass a string or a bigint.",
        )),
        _ => Err(Error::new(Reason::Invalid, "This must be a string, a bigint or a whole number.")),
    }
}

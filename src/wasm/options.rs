//! Reading a JavaScript options object, and throwing errors in the documented form.

use dashu_int::UBig;
use js_sys::{BigInt, Object, Reflect};
use wasm_bindgen::prelude::*;

use super::values::{object, set};
use crate::page::protocol::utf16_span;
use crate::page::scene::Param;
use crate::{Error, Question, Real, Result, Walk, parse_index};

pub(super) type Thrown = Result<JsValue, JsValue>;

pub(super) struct Options(JsValue);

/// Runs `function` on options that hold no name outside `known`, and throws its error in the documented form.
pub(super) fn call<T>(
    options: &JsValue,
    known: &[&str],
    function: impl FnOnce(&Options) -> Result<T>,
) -> Result<T, JsValue> {
    let options = Options(options.clone());
    options.check_names(known).and_then(|()| function(&options)).map_err(|error| {
        let field = error.field();
        let message = field.map_or(error.to_string(), |field| format!("{field}: {error}"));
        let thrown = js_sys::Error::new(&message);
        set(&thrown, "kind", error.kind().name());
        if let Some(field) = field {
            set(&thrown, "field", field);
        }
        let text = field.and_then(|field| options.get(field)?.as_string());
        if let Some((start, end)) = text.and_then(|text| utf16_span(&error, &text)) {
            set(&thrown, "span", object([("start", start.into()), ("end", end.into())]));
        }
        thrown.into()
    })
}

impl Options {
    fn check_names(&self, known: &[&str]) -> Result<()> {
        let list = known.join(", ");
        if !self.0.is_object() {
            return Err(Error::domain(format!("The argument must be an object with the options {list}.")));
        }
        let mut names = Object::keys(self.0.unchecked_ref::<Object>()).into_iter().filter_map(|name| name.as_string());
        match names.find(|name| !known.contains(&name.as_str())) {
            Some(name) => Err(Error::domain(format!("“{name}” is not an option here. The options are {list}."))),
            None => Ok(()),
        }
    }

    fn get(&self, name: &str) -> Option<JsValue> {
        Reflect::get(&self.0, &name.into()).ok().filter(|value| !value.is_undefined() && !value.is_null())
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// The option as `read` reads its text, or `default` if it is absent. An exact integer may stand for its digits.
    fn read<T>(&self, name: &str, default: Option<&str>, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let text = match self.get(name) {
            None => default.map(str::to_owned).ok_or_else(|| Error::domain("This option is required.")),
            Some(value) => text_of(&value),
        };
        text.and_then(|text| read(&text)).map_err(|error| error.in_field(name))
    }

    pub fn real(&self, name: &str, default: Option<&str>) -> Result<Real> {
        self.read(name, default, str::parse)
    }

    pub fn walk(&self) -> Result<Walk> {
        Ok(Walk::new(&self.real("xi", None)?, &self.real("gamma", Some("0"))?))
    }

    pub fn index(&self, name: &str, default: Option<&str>) -> Result<UBig> {
        self.read(name, default, parse_index)
    }

    /// A count too large for this machine is past every limit, and is refused as such further on.
    pub fn count(&self, name: &str) -> Result<usize> {
        Ok(self.index(name, None)?.try_into().unwrap_or(usize::MAX))
    }

    pub fn digits(&self) -> Result<usize> {
        const USUAL: usize = 20;
        if self.has("digits") { self.count("digits") } else { Ok(USUAL) }
    }

    pub fn question(&self, name: &str) -> Result<Question> {
        self.read(name, None, str::parse)
    }

    pub fn keyword<T: Param>(&self, name: &str, default: Option<&str>) -> Result<T> {
        self.read(name, default, T::read)
    }
}

fn text_of(value: &JsValue) -> Result<String> {
    if let Some(text) = value.as_string() {
        return Ok(text);
    }
    if js_sys::Number::is_safe_integer(value) {
        return Ok((value.as_f64().expect("an integer is a number") as i64).to_string());
    }
    match value.dyn_ref::<BigInt>().map(|n| n.to_string(10)) {
        Some(Ok(digits)) => Ok(digits.into()),
        _ if value.as_f64().is_some() => Err(Error::domain(
            "A JavaScript number must be a whole number below 2^53 to be exact. Pass a string or a bigint.",
        )),
        _ => Err(Error::domain("This must be a string, a bigint or a whole number.")),
    }
}

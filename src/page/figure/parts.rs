//! The value of `show`: the parts that an embedded figure has beside its picture.

use crate::page::scene::{Param, keyword};
use crate::{Error, Result};

const NAMES: [&str; 6] = ["inputs", "caption", "controls", "notes", "toolbar", "all"];

/// In the order of [`NAMES`], each once.
#[derive(Clone, Debug)]
pub(crate) struct Parts(Vec<&'static str>);

impl Param for Parts {
    fn read(text: &str) -> Result<Self> {
        let words = text.split([',', ' ', '+']).filter(|word| !word.is_empty());
        let given: Result<Vec<&str>> = words.map(|word| keyword(word, &NAMES.map(|name| (name, name)))).collect();
        let refusal = |_| Error::domain(format!("This must be some of: {}.", NAMES.join(", "))).at(0..text.len());
        let given = given.map_err(refusal)?;
        Ok(Self(NAMES.into_iter().filter(|name| given.contains(name)).collect()))
    }

    fn write(&self) -> String {
        self.0.join(",")
    }
}

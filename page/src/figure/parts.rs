//! The value of `show`: the parts that an embedded figure has beside its picture, or `picture` for none at all.

use detwalk::{Error, Reason, Result};

use crate::scene::{Param, keyword};

const NAMES: [&str; 7] = ["picture", "inputs", "caption", "controls", "notes", "toolbar", "all"];

/// In the order of [`NAMES`], each once.
#[derive(Clone, Debug)]
pub(crate) struct Parts(Vec<&'static str>);

impl Param for Parts {
    fn read(text: &str) -> Result<Self> {
        let words = text.split([',', ' ', '+']).filter(|word| !word.is_empty());
        let given: Result<Vec<&str>> = words.map(|word| keyword(word, &NAMES.map(|name| (name, name)))).collect();
        let refusal =
            |_| Error::new(Reason::Invalid, format!("This must be some of: {}.", NAMES.join(", "))).at(0..text.len());
        let given = given.map_err(refusal)?;
        Ok(Self(NAMES.into_iter().filter(|name| given.contains(name)).collect()))
    }

    fn write(&self) -> String {
        self.0.join(",")
    }
}

//! Terms as the lines of a file. The page asks for a few thousand at a time, to show progress and to cancel.

use std::fmt::Write;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::data::SequenceTerm;
use crate::page::scene::link_text;
use crate::{Error, Real, Result, parse_index};

#[derive(Clone, Copy, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub(crate) enum FileFormat {
    /// The OEIS format: `n a(n)` with one space, and a line feed after every line.
    BFile,
    Csv,
    List,
}

/// `count` terms, which follow `done` earlier ones in a file whose first term has the number `offset`.
#[derive(Deserialize, TS)]
pub(crate) struct WantedTerms {
    format: FileFormat,
    offset: String,
    done: usize,
    pub count: usize,
}

#[derive(Serialize, TS)]
pub(crate) struct DeliveredTerms {
    count: usize,
    /// Where the following terms start.
    next: Option<String>,
    /// The digits of the longest term.
    longest: usize,
}

impl WantedTerms {
    pub(super) fn lines(&self, terms: &[SequenceTerm]) -> Result<String> {
        let offset = whole_number(&self.offset).map_err(|error| error.in_field("offset"))?;
        let mut text = String::new();
        for (at, SequenceTerm { value, .. }) in (self.done..).zip(terms) {
            let written = match self.format {
                FileFormat::BFile => writeln!(text, "{} {value}", &offset + at),
                FileFormat::Csv => writeln!(text, "{}{},{value}", if at == 0 { "n,value\n" } else { "" }, &offset + at),
                FileFormat::List => write!(text, "{}{value}", if at == 0 { "" } else { ", " }),
            };
            written.expect("writing to a string cannot fail");
        }
        Ok(text)
    }
}

impl DeliveredTerms {
    pub(super) fn of(terms: &[SequenceTerm]) -> Self {
        let largest = terms.iter().map(|term| (&term.value).unsigned_abs()).max();
        Self {
            count: terms.len(),
            next: terms.last().map(|last| link_text(&(&last.n + UBig::ONE))),
            longest: largest.map_or(0, |largest| largest.to_string().len()),
        }
    }
}

/// An index, or a negative whole number.
fn whole_number(text: &str) -> Result<IBig> {
    parse_index(text).map(IBig::from).or_else(|_| {
        text.parse::<Real>()?.as_integer().cloned().ok_or_else(|| Error::domain("This must be a whole number."))
    })
}

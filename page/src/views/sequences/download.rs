//! Terms as the lines of a file. The page asks for a few thousand at a time, to show progress and to cancel.

use std::fmt::Write;

use dashu_base::UnsignedAbs;
use detwalk::unstable::First;
use detwalk::{Error, IBig, Real, Reason, Result, UBig, parse_index};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::data::SequenceTerm;
use crate::scene::link_text;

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
#[serde(rename_all = "camelCase")]
pub(crate) struct WantedTerms {
    format: FileFormat,
    offset: String,
    done: usize,
    pub count: usize,
    /// Whether the file is the OEIS entry, which then decides the first term and its number.
    #[serde(default)]
    pub as_entry: bool,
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
    /// The terms from the index `first` on, with their lines. An `entry` starts where the OEIS starts it.
    pub(super) fn fetch(
        &self,
        list: &mut dyn FnMut(&UBig, usize) -> Result<Vec<SequenceTerm>>,
        first: &UBig,
        entry: Option<First>,
    ) -> Result<(Vec<SequenceTerm>, String)> {
        let terms = match entry.filter(|_| self.done == 0) {
            None => list(first, self.count)?,
            Some(First::AfterZero(_)) => list(&UBig::ONE, self.count)?,
            Some(First::Zero(_)) => {
                let zero = SequenceTerm { n: UBig::ZERO, value: IBig::ZERO };
                [vec![zero], list(&UBig::ONE, self.count.saturating_sub(1))?].concat()
            }
        };
        let offset = match entry {
            Some(first) => first.offset().into(),
            None => whole_number(&self.offset).map_err(|error| error.in_field("offset"))?,
        };
        let lines = self.lines(&terms, offset);
        Ok((terms, lines))
    }

    fn lines(&self, terms: &[SequenceTerm], offset: IBig) -> String {
        let mut text = String::new();
        for (at, SequenceTerm { value, .. }) in (self.done..).zip(terms) {
            let written = match self.format {
                FileFormat::BFile => writeln!(text, "{} {value}", &offset + at),
                FileFormat::Csv => writeln!(text, "{}{},{value}", if at == 0 { "n,value\n" } else { "" }, &offset + at),
                FileFormat::List => write!(text, "{}{value}", if at == 0 { "" } else { ", " }),
            };
            written.expect("writing to a string cannot fail");
        }
        text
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
        text.parse::<Real>()?
            .as_integer()
            .cloned()
            .ok_or_else(|| Error::new(Reason::NotWhole, "This must be a whole number."))
    })
}

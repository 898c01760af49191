//! Terms as the lines of a file. The page asks for a few thousand at a time, to show progress and to cancel.

use std::fmt::Write;

use dashu_int::IBig;

use crate::figure::sequence::Term;
use crate::scene::keyword;
use crate::{Error, Real, Result, parse_index};

#[derive(Clone, Copy)]
enum Layout {
    /// The OEIS format: `n a(n)` with one space, and a line feed after every line.
    BFile,
    Csv,
    List,
}

/// The text for `terms`, which follow `done` earlier ones in a file whose first term has the number `offset`.
pub(super) fn lines(terms: &[Term], format: &str, offset: &str, done: usize) -> Result<String> {
    let layout = keyword(format, &[("bfile", Layout::BFile), ("csv", Layout::Csv), ("list", Layout::List)])?;
    let whole =
        |offset: Real| offset.as_integer().cloned().ok_or_else(|| Error::domain("This must be a whole number."));
    let offset: IBig = parse_index(offset)
        .map(IBig::from)
        .or_else(|_| whole(offset.parse()?))
        .map_err(|error| error.in_field("offset"))?;
    let mut text = String::new();
    for (at, Term { value, .. }) in (done..).zip(terms) {
        let written = match layout {
            Layout::BFile => writeln!(text, "{} {value}", &offset + at),
            Layout::Csv => writeln!(text, "{}{},{value}", if at == 0 { "n,value\n" } else { "" }, &offset + at),
            Layout::List => write!(text, "{}{value}", if at == 0 { "" } else { ", " }),
        };
        written.expect("writing to a string cannot fail");
    }
    Ok(text)
}

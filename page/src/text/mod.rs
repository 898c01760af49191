//! Words and numbers for the page: the markup of labels, safe HTML, tables and formulas.

pub(crate) mod formula;
mod html;
pub(crate) mod law;
pub(crate) mod markup;
pub(crate) mod numbers;
mod question;
mod reading;
mod statement;
mod table;

pub(crate) use formula::{one_line, walk_name};
pub(crate) use html::Html;
pub(crate) use question::question_reading;
pub(crate) use reading::{WalkReading, arc_reading, bare_brackets, reading};
pub(crate) use statement::statement;
pub(crate) use table::{Table, grid};

//! Numbers: reading them, exact and certified arithmetic, continued fractions and numeration.

mod calculator;
mod certify;
mod convergents;
mod display;
mod enclosure;
mod expansion;
mod functions;
mod index;
mod int;
mod logarithms;
mod ostrowski;
mod parse;
mod real;
mod surd;
mod trigonometry;
mod units;

pub(crate) use certify::{guard_ladder, uncertain};
pub(crate) use convergents::Convergents;
pub(crate) use enclosure::Enclosure;
pub use expansion::{Expansion, Tail};
pub use index::{IntoIndex, index};
pub(crate) use int::Int;
pub use ostrowski::Numeration;
pub use parse::syntax;
pub use parse::{Family, Interpretation, Question, ReadFormula, Subject, parse_index};
pub use real::Real;
pub(crate) use surd::Surd;
pub(crate) use units::{period_factor, smallest_unit};

//! Numbers: reading them, exact and certified arithmetic, continued fractions and numeration.

mod calculator;
mod certify;
mod convergents;
mod display;
mod enclosure;
mod expansion;
mod functions;
mod int;
pub(crate) mod notation;
mod ostrowski;
pub(crate) mod parse;
mod real;
pub(crate) mod scale;
mod surd;
mod trigonometry;

pub(crate) use certify::{guard_ladder, uncertain};
pub(crate) use convergents::Convergents;
pub(crate) use expansion::{Expansion, Tail};
pub(crate) use int::Int;
pub use ostrowski::Numeration;
pub use parse::parse_index;
pub use real::Real;
pub(crate) use surd::Surd;

//! The laws of a walk as a whole: where it spends its time, how it grows, and which offset keeps it positive.
//!
//! `docs/laws.md` has the arguments.

mod decimal;
mod growth;
mod moments;
mod positive_offset;
mod series;

pub use growth::{Constant, Growth};
pub use moments::Moments;
#[cfg(feature = "page")]
pub(crate) use moments::Sums;
#[cfg(feature = "page")]
pub(crate) use positive_offset::OffsetLimit;
pub use positive_offset::PositiveOffset;
#[cfg(feature = "page")]
pub(crate) use series::partial_sums;

//! The laws of a walk as a whole: where it spends its time, how it grows, and which offset keeps it positive.
//!
//! `docs/laws.md` has the arguments.

mod decimal;
mod growth;
mod moments;
mod offsets;
mod positive_arc;
mod positive_offset;
mod series;

pub use growth::{Constant, Growth};
pub use moments::{Moments, Prefix};
pub use offsets::{OffsetSample, OffsetZeros, ZerosByOffset};
pub use positive_arc::PositiveArc;
pub use positive_offset::{OffsetLimit, PositiveOffset};
pub use series::partial_sums;

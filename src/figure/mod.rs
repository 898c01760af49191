//! Plain data for pictures: exact values, with no pixels, colours or words.

pub(crate) mod offsets;
pub(crate) mod orbit;
pub(crate) mod ribbons;
pub(crate) mod run;
pub(crate) mod sequence;
pub(crate) mod sweep;
pub(crate) mod symmetry;
pub(crate) mod trace;

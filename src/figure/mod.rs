//! Plain data for pictures: exact values, with no pixels, colours or words.

pub(crate) mod trace;

//! What the visitor points at. None of it is in the URL, and no export shows it.

use serde::Deserialize;
use ts_rs::TS;

use crate::picture::{Point, Subject};

#[derive(Default, Deserialize, TS)]
#[serde(default)]
pub(crate) struct Hover {
    pub pointer: Option<Point>,
    /// What a word beside the picture names, while it is pointed at.
    pub lit: Option<Subject>,
}

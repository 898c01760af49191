//! Figure data to pictures.
//!
//! Each file lays one figure out as a [`Picture`]: a list of shapes in CSS pixels, with named inks.
//! [`paint`] then sends a picture to any plotters backend, so canvas and SVG share all drawing code,
//! and the layout can run in a worker.

pub(crate) mod automaton;
mod bands;
mod chart;
pub(crate) mod discrepancy;
mod legend;
pub(crate) mod markup;
pub(crate) mod offsets;
pub(crate) mod overview;
pub(crate) mod paint;
pub(crate) mod palette;
mod picture;
mod plane;
pub(crate) mod raster;
pub(crate) mod rotation;
pub(crate) mod sequence;
pub(crate) mod substitution;
pub(crate) mod svg;
mod symmetry;
mod ticks;
mod trace;
pub(crate) mod walk;

pub(crate) use picture::{Picture, Viewport};
pub(crate) use plane::{Point, Rect};

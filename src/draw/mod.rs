//! Figure data to pictures.
//!
//! Each file lays one figure out as a [`Picture`]: a list of shapes in CSS pixels, with named inks.
//! [`paint`] then sends a picture to any plotters backend, so canvas and SVG share all drawing code,
//! and the layout can run in a worker.

mod chart;
mod legend;
pub(crate) mod markup;
pub(crate) mod overview;
pub(crate) mod paint;
pub(crate) mod palette;
mod picture;
pub(crate) mod raster;
pub(crate) mod svg;
mod ticks;
mod trace;
pub(crate) mod walk;

pub(crate) use picture::{Band, Bands, Picture, Rect, Viewport};

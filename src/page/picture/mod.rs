//! A picture as a value: a list of shapes in CSS pixels, with named inks.
//!
//! [`paint`] sends a picture to any plotters backend, so canvas and SVG share all drawing code, and the layout can
//! run in a worker.

mod bands;
mod crop;
mod labels;
mod legend;
pub(crate) mod paint;
mod palette;
mod plane;
pub(crate) mod raster;
mod shapes;
pub(crate) mod svg;

pub(crate) use bands::{Band, Bands};
pub(crate) use legend::Swatch;
pub(crate) use palette::{GRID, Ink, SELECTION, Tint, WASH, ZERO_LINE};
pub(crate) use plane::{Point, Rect, between, distance};
#[cfg(test)]
pub(crate) use shapes::Shape;
pub(crate) use shapes::{Align, FONT, MEDIUM, Mark, Picture, SMALL_FONT, THICK, THIN, Viewport};

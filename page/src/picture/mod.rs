//! A picture as a value: a list of shapes in CSS pixels, with named inks.
//!
//! [`paint`] sends a picture to any plotters backend, so canvas and SVG share all drawing code, and the layout can
//! run in a worker.

mod bands;
mod crop;
mod field;
mod labels;
mod legend;
pub(crate) mod paint;
mod palette;
mod pointing;
pub(crate) mod raster;
mod rect;
mod shapes;
pub(crate) mod svg;

pub(crate) use bands::{Band, Bands};
pub(crate) use detwalk::unstable::layout::{Point, between, distance};
pub(crate) use field::Field;
pub(crate) use legend::Swatch;
pub(crate) use palette::{GRID, Ink, SELECTION, Subject, Tint, WASH, ZERO_LINE};
pub(crate) use rect::Rect;
#[cfg(test)]
pub(crate) use shapes::Shape;
pub(crate) use shapes::{Align, FONT, MEDIUM, Mark, Picture, SMALL_FONT, THICK, THIN, Viewport};

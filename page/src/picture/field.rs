//! A grid of coloured cells: too many for shapes, so it is painted as an image.

use serde::{Deserialize, Serialize};

use super::Rect;
use super::palette::{Ink, Tint};
use super::raster::blend;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Field {
    /// Its sides lie on edges of device pixels.
    pub area: Rect,
    pub columns: usize,
    /// Row by row from the top. Each is the strength of the forward ink, or if negative of the backward one.
    pub cells: Vec<i8>,
}

impl Field {
    pub fn rows(&self) -> usize {
        self.cells.len() / self.columns
    }

    pub fn tint(cell: i8) -> Tint {
        Tint(Ink::of_step(cell > 0), f32::from(cell.unsigned_abs()) / f32::from(i8::MAX))
    }

    /// Red, green, blue and alpha, row by row, for an image of this size.
    pub fn pixels(&self, (width, height): (usize, usize), dark: bool) -> Vec<[u8; 4]> {
        let [red, green, blue] = Ink::Paper.rgb(dark);
        let colour = |byte: u8| {
            let Tint(ink, opacity) = Self::tint(byte.cast_signed());
            blend([red, green, blue, u8::MAX], ink.rgb(dark), (opacity * 255.0) as u8)
        };
        let colours: Vec<[u8; 4]> = (0..=u8::MAX).map(colour).collect();
        let mut pixels = Vec::with_capacity(width * height);
        let row_at = |y: usize| y * self.rows() / height;
        for y in 0..height {
            if y > 0 && row_at(y) == row_at(y - 1) {
                pixels.extend_from_within(pixels.len() - width..);
                continue;
            }
            let row = &self.cells[row_at(y) * self.columns..];
            pixels.extend((0..width).map(|x| colours[usize::from(row[x * self.columns / width].cast_unsigned())]));
        }
        pixels
    }
}

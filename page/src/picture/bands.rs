//! A walk from far away: a shaded band in each column of device pixels.

use serde::{Deserialize, Serialize};

use super::palette::Ink;

/// One band for each column, from `first_column` on.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Bands {
    pub ink: Ink,
    pub first_column: usize,
    pub bands: Vec<Band>,
    /// The opacities of cells from the top down. Many bands share one such shading.
    pub shadings: Vec<Vec<u8>>,
    /// The height of a cell.
    pub cell: f64,
}

/// One that lies wholly outside its plot has no height, and is not painted.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Band {
    pub top: f64,
    pub bottom: f64,
    /// Where no cell says otherwise.
    pub opacity: u8,
    /// Its place in [`Bands::shadings`], and where its first cell starts.
    pub shading: Option<(usize, f64)>,
}

impl Bands {
    /// Moves all bands to the left by some columns, and up.
    pub fn shift(&mut self, columns: usize, up: f64) {
        self.first_column = self.first_column.saturating_sub(columns);
        for band in &mut self.bands {
            (band.top, band.bottom) = (band.top - up, band.bottom - up);
            band.shading = band.shading.map(|(shading, top)| (shading, top - up));
        }
    }

    /// A band in whole rows of device pixels, as stretches (first row, end row, opacity) from the top.
    pub fn stretches(&self, band: &Band, ratio: f64, mut stretch: impl FnMut(usize, usize, u8)) {
        if band.top >= band.bottom {
            return;
        }
        let row = |y: f64| (y * ratio + 0.5) as usize;
        let mut next = row(band.top);
        let end = row(band.bottom).max(row(band.top) + 1);
        let (cells, mut bottom) = band.shading.map_or((&[][..], 0.0), |(at, top)| (&self.shadings[at], top));
        // The rows above the cells come first, and those below them last.
        for at in 0..cells.len() + 2 {
            let to = if at > cells.len() { end } else { row(bottom).min(end) };
            if to > next {
                stretch(next, to, *cells.get(at.wrapping_sub(1)).unwrap_or(&band.opacity));
                next = to;
            }
            bottom += self.cell;
        }
    }
}

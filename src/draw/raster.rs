//! A picture's bands as pixels, over the colour of the paper.

use super::palette::Ink;
use super::{Band, Picture};

/// Columns in one strip: few enough that a strip stays in the cache while it is filled downwards.
const STRIP: usize = 128;

pub(crate) struct Strip<'a> {
    pub left: usize,
    pub top: usize,
    pub width: usize,
    /// Red, green, blue and alpha, row by row.
    pub pixels: &'a [[u8; 4]],
}

/// Hands over, from left to right, strips of device pixels that together cover all bands.
pub(crate) fn strips<E>(
    picture: &Picture,
    dark: bool,
    mut put: impl FnMut(Strip<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let ratio = picture.viewport.ratio;
    let [red, green, blue] = Ink::Paper.rgb(dark);
    let paper = [red, green, blue, u8::MAX];
    let end = picture.bands.iter().map(|layer| layer.first_column + layer.bands.len()).max().unwrap_or(0);
    let mut pixels = Vec::new();
    for left in (0..end).step_by(STRIP) {
        let layers = picture.bands.iter().map(|layer| {
            let bands = (layer.first_column..).zip(&layer.bands).skip(left.saturating_sub(layer.first_column));
            (layer, bands.take_while(move |(column, _)| *column < left + STRIP))
        });
        let all = || layers.clone().flat_map(|(_, bands)| bands.map(|(_, band): (_, &Band)| band));
        let top = (all().map(|band| band.top).fold(f64::INFINITY, f64::min) * ratio) as usize;
        let bottom = (all().map(|band| band.bottom).fold(0.0, f64::max) * ratio) as usize + 2;
        if top >= bottom {
            continue;
        }
        pixels.clear();
        pixels.resize((bottom - top) * STRIP, paper);
        for (layer, bands) in layers.clone() {
            let ink = layer.ink.rgb(dark);
            for (column, band) in bands {
                band.stretches(layer.cell, ratio, |first, end, opacity| {
                    let on_paper = blend(paper, ink, opacity);
                    for row in pixels[(first - top) * STRIP..(end - top) * STRIP].chunks_exact_mut(STRIP) {
                        let pixel = &mut row[column % STRIP];
                        *pixel = if *pixel == paper { on_paper } else { blend(*pixel, ink, opacity) };
                    }
                });
            }
        }
        put(Strip { left, top, width: STRIP, pixels: &pixels })?;
    }
    Ok(())
}

fn blend(under: [u8; 4], ink: [u8; 3], opacity: u8) -> [u8; 4] {
    let opacity = u32::from(opacity);
    let mix = |channel: usize| {
        ((u32::from(ink[channel]) * opacity + u32::from(under[channel]) * (255 - opacity)) / 255) as u8
    };
    [mix(0), mix(1), mix(2), u8::MAX]
}

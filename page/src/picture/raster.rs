//! A picture's bands as pixels, over the colour of the paper.

use detwalk::Result;

use super::bands::{Band, Bands};
use super::palette::Ink;
use super::shapes::Picture;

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
    let on_paper = |layer: &Bands| (0..=u8::MAX).map(|opacity| blend(paper, layer.ink.rgb(dark), opacity)).collect();
    let shades: Vec<Vec<[u8; 4]>> = picture.bands.iter().map(on_paper).collect();
    for left in (0..end).step_by(STRIP) {
        let mut top = usize::MAX;
        let mut bottom = 0;
        for band in picture.bands.iter().flat_map(|layer| in_strip(layer, left)) {
            top = top.min((band.top * ratio) as usize);
            bottom = bottom.max((band.bottom * ratio) as usize + 2);
        }
        if top >= bottom {
            continue;
        }
        let mut pixels = [paper].repeat((bottom - top) * STRIP);
        for (layer, shades) in picture.bands.iter().zip(&shades) {
            let ink = layer.ink.rgb(dark);
            for (column, band) in (layer.first_column.saturating_sub(left)..).zip(in_strip(layer, left)) {
                layer.stretches(band, ratio, |first, end, opacity| {
                    let on_paper = shades[usize::from(opacity)];
                    for row in first - top..end - top {
                        let pixel = &mut pixels[row * STRIP + column];
                        *pixel = if *pixel == paper { on_paper } else { blend(*pixel, ink, opacity) };
                    }
                });
            }
        }
        put(Strip { left, top, width: STRIP, pixels: &pixels })?;
    }
    Ok(())
}

fn in_strip(layer: &Bands, left: usize) -> &[Band] {
    let place = |column: usize| column.saturating_sub(layer.first_column).min(layer.bands.len());
    &layer.bands[place(left)..place(left + STRIP)]
}

pub(super) fn blend(under: [u8; 4], ink: [u8; 3], opacity: u8) -> [u8; 4] {
    let opacity = u32::from(opacity);
    let mix = |channel: usize| {
        ((u32::from(ink[channel]) * opacity + u32::from(under[channel]) * (255 - opacity)) / 255) as u8
    };
    [mix(0), mix(1), mix(2), u8::MAX]
}

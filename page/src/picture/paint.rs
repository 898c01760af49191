//! Sending a [`Picture`] to a plotters backend.

use detwalk::Result;
use plotters::prelude::{DrawingBackend, FontStyle, IntoFont, RGBAColor, ShapeStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::DrawingErrorKind;

use super::Point;
use super::palette::{Ink, Tint};
use super::shapes::{Align, Picture, Shape};
use crate::text::markup::{self, Script, TextRun};

/// plotters takes whole numbers only, so it is given sixteenths of a pixel and the surface scales them back.
pub(crate) const SUBPIXELS: f64 = 16.0;
pub(crate) const FAMILY: &str = "Helvetica, Arial, sans-serif";

/// The width of a text in a font of the given size, italic or not.
pub(crate) type TextWidth<'a> = &'a dyn Fn(&str, f64, bool) -> f64;

pub(crate) type Painted<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

pub(crate) struct Painter<'a, B> {
    pub backend: &'a mut B,
    pub dark: bool,
    pub measure: TextWidth<'a>,
    /// What this backend's font sizes must be multiplied by to come out in pixels.
    pub font_scale: f64,
}

/// Keeps an SVG free of digits that only the conversion made.
fn short_decimal(opacity: f32) -> f64 {
    (f64::from(opacity) * 1000.0).round() / 1000.0
}

fn fine(length: f64) -> i32 {
    (length * SUBPIXELS).round() as i32
}

fn fine_point(&(x, y): &Point) -> (i32, i32) {
    (fine(x), fine(y))
}

impl<B: DrawingBackend> Painter<'_, B> {
    fn style(&self, Tint(ink, opacity): Tint, width: f64) -> ShapeStyle {
        let [red, green, blue] = ink.rgb(self.dark);
        let color = RGBAColor(red, green, blue, short_decimal(opacity));
        ShapeStyle { color, filled: true, stroke_width: fine(width).unsigned_abs() }
    }

    /// The paper and the bands as rectangles. A canvas has a faster way, through its pixels.
    pub fn background(&mut self, picture: &Picture) -> Painted<B> {
        let viewport = picture.viewport;
        let paper = self.style(Ink::Paper.into(), 0.0);
        self.backend.draw_rect((0, 0), fine_point(&(viewport.width, viewport.height)), &paper, true)?;
        for layer in &picture.bands {
            for (column, band) in (layer.first_column..).zip(&layer.bands) {
                let mut stretches: Vec<(usize, usize, u8)> = Vec::new();
                // Sixteen shades are as many as print can show, and let neighbours merge.
                layer.stretches(band, viewport.ratio, |top, end, opacity| match stretches.last_mut() {
                    Some(last) if last.2 == opacity | 15 => last.1 = end,
                    _ => stretches.push((top, end, opacity | 15)),
                });
                let corner = |x: usize, y: usize| fine_point(&(x as f64 / viewport.ratio, y as f64 / viewport.ratio));
                for (top, end, opacity) in stretches {
                    let style = self.style(Tint(layer.ink, f32::from(opacity) / 255.0), 0.0);
                    self.backend.draw_rect(corner(column, top), corner(column + 1, end), &style, true)?;
                }
            }
        }
        Ok(())
    }

    pub fn shapes(&mut self, picture: &Picture) -> Painted<B> {
        picture.shapes.iter().try_for_each(|(tint, shape)| self.shape(*tint, shape))
    }

    fn shape(&mut self, tint: Tint, shape: &Shape) -> Painted<B> {
        match shape {
            Shape::Line { points, width } => {
                self.backend.draw_path(points.iter().map(fine_point), &self.style(tint, *width))
            }
            Shape::Fill { points } => self.backend.fill_polygon(points.iter().map(fine_point), &self.style(tint, 0.0)),
            Shape::Disc { centre, radius } => {
                self.backend.draw_circle(fine_point(centre), fine(*radius).unsigned_abs(), &self.style(tint, 0.0), true)
            }
            Shape::Ring { centre, radius, width } => self.backend.draw_circle(
                fine_point(centre),
                fine(*radius).unsigned_abs(),
                &self.style(tint, *width),
                false,
            ),
            Shape::Text { at, text, size, align } => self.text(tint, *at, text, *size, *align),
        }
    }

    fn text(&mut self, tint: Tint, (x, y): Point, text: &str, size: f64, align: Align) -> Painted<B> {
        let pieces = markup::pieces(text);
        let measure = self.measure;
        let width_of = |text: &str, piece: &TextRun<'_>| measure(text, size * piece.script.scale(), piece.italic);
        let widths: Vec<f64> = pieces.iter().map(|piece| width_of(piece.text, piece)).collect();
        let mut left = match align {
            Align::Left => x,
            Align::Centre => x - widths.iter().sum::<f64>() / 2.0,
            Align::Right => x - widths.iter().sum::<f64>(),
        };
        let color = self.style(tint, 0.0).color;
        for (piece, width) in pieces.into_iter().zip(widths) {
            let slant = if piece.italic { FontStyle::Italic } else { FontStyle::Normal };
            let font = (FAMILY, size * piece.script.scale() * SUBPIXELS * self.font_scale, slant).into_font();
            // How far the middle of the text lies below the line, in ems.
            let drop = match piece.script {
                Script::Normal => 0.05,
                Script::Raised => -0.28,
                Script::Lowered => 0.33,
            };
            let style = font.color(&color).pos(Pos::new(HPos::Left, VPos::Center));
            // Readers of SVG drop the spaces at the start of a text, and collapse ordinary ones inside it.
            let visible = piece.text.trim_start();
            let indent = &piece.text[..piece.text.len() - visible.len()];
            let start = left + if indent.is_empty() { 0.0 } else { width_of(indent, &piece) };
            self.backend.draw_text(&visible.replace(' ', "\u{a0}"), &style, fine_point(&(start, y + drop * size)))?;
            left += width;
        }
        Ok(())
    }
}

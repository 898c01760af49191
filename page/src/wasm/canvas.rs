//! Painting a picture on a canvas.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use super::values::set;
use crate::picture::paint::{FAMILY, Painter, SUBPIXELS};
use crate::picture::{Field, Ink, Picture, raster};

pub(super) fn context(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    canvas.get_context("2d")?.ok_or("the canvas has no 2D context")?.dyn_into().map_err(Into::into)
}

pub(super) fn measure(context: &CanvasRenderingContext2d, text: &str, size: f64, italic: bool) -> f64 {
    context.set_font(&format!("{} {}px {FAMILY}", if italic { "italic" } else { "normal" }, size * SUBPIXELS));
    context.measure_text(text).map_or(0.0, |metrics| metrics.width() / SUBPIXELS)
}

pub(super) fn paint(canvas: &HtmlCanvasElement, picture: &Picture, dark: bool) -> Result<(), JsValue> {
    let viewport = picture.viewport;
    let [width, height] = [viewport.width, viewport.height].map(|length| (length * viewport.ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    // A canvas takes the direction of its text from the page, and one from right to left would write −5 as 5−.
    let context = context(canvas)?;
    set(&context, "direction", "ltr");
    context.reset_transform()?;
    let [red, green, blue] = Ink::Paper.rgb(dark);
    context.set_fill_style_str(&format!("rgb({red},{green},{blue})"));
    context.fill_rect(0.0, 0.0, width.into(), height.into());
    // plotters-canvas would make several JavaScript calls for each of the bands' many rectangles.
    raster::strips(picture, dark, |strip| {
        let image = ImageData::new_with_u8_clamped_array(Clamped(strip.pixels.as_flattened()), strip.width as u32)?;
        context.put_image_data(&image, strip.left as f64, strip.top as f64)
    })?;

    if let Some(field) = &picture.field {
        let [left, top, width, height] = [field.area.left, field.area.top, field.area.width(), field.area.height()]
            .map(|length| (length * viewport.ratio).round());
        context.put_image_data(&image(field, (width as usize, height as usize), dark)?, left, top)?;
    }
    let scale = viewport.ratio / SUBPIXELS;
    context.scale(scale, scale)?;
    context.set_line_join("round");
    let mut backend = CanvasBackend::with_canvas_object(canvas.clone()).ok_or("the canvas has no 2D context")?;
    let measure = |text: &str, size, italic| measure(&context, text, size, italic);
    let mut painter = Painter { backend: &mut backend, dark, measure: &measure, font_scale: 1.0 };
    painter.shapes(picture).map_err(|_| "the canvas refused a shape".into())
}

fn image(field: &Field, (width, height): (usize, usize), dark: bool) -> Result<ImageData, JsValue> {
    let pixels = field.pixels((width.max(1), height.max(1)), dark);
    ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), width.max(1) as u32)
}

/// A PNG with a pixel for each cell, as a data URL. The browser encodes it, from `canvas`.
pub(super) fn field_url(canvas: &HtmlCanvasElement, field: &Field, dark: bool) -> Result<String, JsValue> {
    canvas.set_width(field.columns as u32);
    canvas.set_height(field.rows() as u32);
    context(canvas)?.put_image_data(&image(field, (field.columns, field.rows()), dark)?, 0.0, 0.0)?;
    canvas.to_data_url()
}

//! A picture as an SVG document, through plotters' SVG backend.

use plotters::prelude::SVGBackend;

use super::paint::{Measure, Painter, SUBPIXELS};
use super::shapes::Picture;

/// The backend divides every font size by this.
const FONT_SCALE: f64 = 1.24;

pub(crate) fn document(picture: &Picture, dark: bool, measure: Measure<'_>) -> String {
    let (width, height) = (picture.viewport.width, picture.viewport.height);
    let mut fine = String::new();
    {
        let mut backend = SVGBackend::with_string(&mut fine, ((width * SUBPIXELS) as u32, (height * SUBPIXELS) as u32));
        let mut painter = Painter { backend: &mut backend, dark, measure, font_scale: FONT_SCALE };
        painter.background(picture).and_then(|()| painter.shapes(picture)).expect("writing to a string cannot fail");
    }
    // The backend's own root element would show the picture at its size in subpixels.
    let (_, body) = fine.split_once('>').expect("the document has a root element");
    // Columns must meet without a seam.
    let body = body.replace("<rect ", r#"<rect shape-rendering="crispEdges" "#);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {} {}" stroke-linejoin="round" direction="ltr">{body}"#,
        width * SUBPIXELS,
        height * SUBPIXELS,
    )
}

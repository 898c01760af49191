//! A picture as an SVG document, through plotters' SVG backend.

use plotters::prelude::SVGBackend;

use super::Rect;
use super::paint::{Painter, SUBPIXELS, TextWidth};
use super::shapes::Picture;

/// The backend divides every font size by this.
const FONT_SCALE: f64 = 1.24;

/// `field_url` is the image of the picture's field, if it has one.
pub(crate) fn document(picture: &Picture, dark: bool, measure: TextWidth<'_>, field_url: &str) -> String {
    let width = picture.viewport.width;
    let height = picture.viewport.height;
    let mut fine = String::new();
    {
        let mut backend = SVGBackend::with_string(&mut fine, ((width * SUBPIXELS) as u32, (height * SUBPIXELS) as u32));
        let mut painter = Painter { backend: &mut backend, dark, measure, font_scale: FONT_SCALE };
        painter.background(picture).and_then(|()| painter.shapes(picture)).expect("writing to a string cannot fail");
    }
    // The backend's own root element would show the picture at its size in subpixels.
    let (_, body) = fine.split_once('>').expect("the document has a root element");
    let body: String = body.split_inclusive('\n').map(with_paint_opacity).collect();
    // Columns must meet without a seam.
    let body = body.replace("<rect ", r#"<rect shape-rendering="crispEdges" "#);
    // The image goes after the first element, which is the paper.
    let image = picture.field.as_ref().map(|field| image(field.area, field_url)).unwrap_or_default();
    let body = body.replacen("/>\n", &format!("/>\n{image}"), 1);
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {} {}" stroke-linejoin="round" direction="ltr">{body}"#,
        width * SUBPIXELS,
        height * SUBPIXELS,
    )
}

/// The backend writes `opacity`, for which a converter to PDF makes a transparency group of each element. No element
/// is both filled and stroked, so the opacity of its one paint looks the same.
fn with_paint_opacity(line: &str) -> String {
    let paint = if line.contains(r#" fill="none""#) { " stroke-opacity=\"" } else { " fill-opacity=\"" };
    line.replacen(r#" opacity="1""#, "", 1).replacen(" opacity=\"", paint, 1)
}

fn image(area: Rect, url: &str) -> String {
    let [x, y, width, height] =
        [area.left, area.top, area.width(), area.height()].map(|length| (length * SUBPIXELS).round());
    let place = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}" preserveAspectRatio="none""#);
    format!("<image {place} image-rendering=\"optimizeSpeed\" href=\"{url}\"/>\n")
}

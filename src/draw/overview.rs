//! The strip under a plot that shows where its window lies in the walk.

use super::chart::Chart;
use super::palette::{Ink, Tint};
use super::picture::{Align, FONT, Picture};
use super::plane::Rect;
use crate::Result;
use crate::figure::trace::Trace;
use crate::scene::Window;
use crate::walk::Extent;

const HEIGHT: f64 = 30.0;

/// Takes the strip off the bottom of the picture's body, and returns its area. `trace` gives the walk in a window and so many columns.
pub(crate) fn draw<'a>(
    picture: &mut Picture,
    window: &Window,
    trace: impl FnOnce(&Window, usize) -> Result<&'a Trace>,
) -> Result<Rect> {
    let (body, all) = (picture.body, window.surroundings());
    let end = format!("10^{{{}}}", all.to.ilog(&10u8.into()));
    let area =
        Rect { left: body.left + 28.0, right: body.right - 46.0, top: body.bottom - HEIGHT, bottom: body.bottom };
    picture.body.bottom -= HEIGHT + 6.0;

    let mut chart = Chart::bare(picture, area, all.clone(), Extent::ZERO);
    let trace = trace(&all, chart.columns(picture))?;
    chart = Chart::bare(picture, area, all, trace.extent.clone());
    picture.rect(Tint(Ink::Text, 0.04), chart.area);
    chart.draw_trace(picture, trace, Tint(Ink::Muted, 0.55));

    let (left, right) = (chart.x(&window.from), chart.x(&window.to));
    picture.rect(Tint(Ink::Forward, 0.16), Rect { left, right, ..area });
    for x in [left, right] {
        picture.rect(Ink::Forward, Rect { left: x - 1.0, right: x + 1.0, ..area });
    }
    picture.text(Ink::Muted, FONT - 1.0, (area.left - 7.0, area.centre().1), Align::Right, "0");
    picture.text(Ink::Muted, FONT - 1.0, (area.right + 7.0, area.centre().1), Align::Left, end);
    Ok(chart.area)
}

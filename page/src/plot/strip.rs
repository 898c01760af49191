//! A low plot of the walk, under a view that shows something else.

use detwalk::{Result, Walk};

use super::chart::HEADROOM;
use super::{Chart, Flags, PlotArea, Trace, VerticalAxis};
use crate::picture::{Align, FONT, Ink, Picture, Rect, SMALL_FONT, WASH, ZERO_LINE};
use crate::scene::Window;
use crate::text::numbers::label;

const PLOT_HEIGHT: f64 = 44.0;
const FOOTROOM: f64 = SMALL_FONT + 3.0;
/// For the label of the zero line.
const LEFT_ROOM: f64 = 16.0;
const RIGHT_ROOM: f64 = 6.0;
/// The marks get as much room as in a plot of this height.
const HEIGHT_FOR_MARKS: f64 = 90.0;

/// Takes the strip off the bottom of the picture's body.
pub(crate) fn draw_strip(picture: &mut Picture, walk: &mut Walk, window: &Window, flags: &Flags) -> Result<PlotArea> {
    let for_marks = Rect { top: 0.0, bottom: HEIGHT_FOR_MARKS, ..picture.body };
    let rows = flags.room_below(for_marks).top;
    let bounds = picture.body.take_bottom(rows + HEADROOM + PLOT_HEIGHT + FOOTROOM);
    picture.body.bottom -= FONT / 2.0;
    let area = Rect {
        left: bounds.left + LEFT_ROOM,
        right: bounds.right - RIGHT_ROOM,
        top: bounds.top + rows + HEADROOM,
        bottom: bounds.bottom - FOOTROOM,
    };
    let columns = Chart::bare(picture, area, window.clone(), detwalk::Extremes::at(0)).columns(picture);
    let trace = Trace::of_walk(walk, window, columns, None)?;
    let chart = Chart::bare(picture, area, window.clone(), VerticalAxis::of_walk(trace.extent.clone()).range);

    picture.rect(WASH, chart.area);
    picture.label((bounds.left, area.top - HEADROOM + FONT * 0.65), Align::Left, "the walk");
    if chart.range.holds(&0.into()) {
        let y = chart.y(&0.into());
        picture.rule(ZERO_LINE, (area.left, y), (area.right, y));
        picture.text(Ink::Muted, SMALL_FONT, (bounds.left, y), Align::Left, "0");
    }
    for (x, align, end) in [(area.left, Align::Left, window.first()), (area.right, Align::Right, window.to.clone())] {
        picture.spare_text(Ink::Muted, SMALL_FONT, (x, bounds.bottom - SMALL_FONT / 2.0), align, &label(&end));
    }
    chart.draw_walk(picture, &trace);
    chart.draw_records(picture, &trace);
    flags.draw(picture, &chart, Rect { bottom: bounds.top + HEIGHT_FOR_MARKS, ..bounds });
    chart.point_at_walk(picture, &trace);
    Ok(chart.plot_area())
}

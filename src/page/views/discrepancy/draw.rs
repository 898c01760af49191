//! The discrepancy of an interval, under a handle that sets the interval's length.

use dashu_int::UBig;

use crate::Result;
use crate::page::picture::{Align, FONT, Ink, Picture, Rect, Swatch, THICK, Tint};
use crate::page::plot::{Chart, Trace, Tracer, VerticalAxis};
use crate::page::scene::Window;
use crate::page::text::numbers::signed_label;

const BAR_HEIGHT: f64 = 12.0;
/// Above the bar, for the name of the handle.
const HEADROOM: f64 = 18.0;
/// Below it, for the ticks and their labels.
const FOOTROOM: f64 = 28.0;
const LEFT_ROOM: f64 = 46.0;
const RIGHT_ROOM: f64 = 20.0;
const TICK: f64 = 5.0;
const HANDLE: f64 = 8.0;

/// Takes the unit interval off the top of the body, with a tick at each (m, {mθ}). Returns the interval's place.
pub(super) fn interval(picture: &mut Picture, length: f64, multiples: &[(i64, f64)]) -> Rect {
    let headroom = picture.body.take_top(if picture.is_low() { 0.0 } else { HEADROOM });
    let row = picture.body.take_top(BAR_HEIGHT);
    let footroom = picture.body.take_top(if picture.is_low() { 2.0 * TICK } else { FOOTROOM });
    let bar = Rect { left: row.left + LEFT_ROOM, right: row.right - RIGHT_ROOM, ..row };
    picture.rect(Tint(Ink::Forward, 0.8), bar.slice(0.0, length));
    picture.rect(Tint(Ink::Backward, 0.3), bar.slice(length, 1.0));
    picture.label((bar.left - HANDLE, bar.centre().1), Align::Right, "0");
    picture.label((bar.right + HANDLE, bar.centre().1), Align::Left, "1");
    for &(_, at) in multiples {
        picture.rule(Ink::Text, (bar.x(at), bar.bottom), (bar.x(at), bar.bottom + TICK));
    }
    let handle = (bar.x(length), bar.centre().1);
    picture.disc(Ink::Paper, handle, HANDLE);
    picture.ring(Ink::Text, THICK, handle, HANDLE);

    if !picture.is_low() {
        picture.text(Ink::Text, FONT + 2.0, (handle.0, headroom.top + TICK), Align::Centre, "ℓ");
        let y = footroom.centre().1 + 1.0;
        if !multiples.is_empty() {
            picture.label((row.left, y), Align::Left, "{$m$θ}");
        }
        for &(m, at) in multiples {
            picture.spare_label((bar.x(at), y), Align::Centre, &signed_label(&m.into()));
        }
    }
    bar
}

/// The traced heights are the discrepancy times `denominator`.
pub(super) fn plot(
    picture: &mut Picture,
    window: &Window,
    denominator: &UBig,
    tracer: Tracer<'_>,
) -> Result<(Chart, Trace)> {
    picture.legend([(Swatch::Line(Ink::Walk(0)), "visits to [0, ℓ) up to $N$, less ℓ$N$".to_owned())]);
    let heights = |traces: &[Trace]| VerticalAxis {
        name: "$D$_{$N$}",
        range: Trace::joint_extent(traces),
        denominator: denominator.clone(),
    };
    let (chart, mut traces) = Chart::traced(picture, picture.body, ("$N$", window), &heights, tracer)?;
    let trace = traces.remove(0);
    chart.draw_trace(picture, &trace, Ink::Walk(0).into());
    Ok((chart, trace))
}

//! The picture of up to four walks, with the records and zeros of the first.

use dashu_int::UBig;

use super::symmetry::Symmetry;
use crate::Result;
use crate::page::picture::{Ink, Mark, Picture, Swatch, Tint};
use crate::page::plot::{COLOURED_STEP, Chart, Trace, Tracer, VerticalAxis};
use crate::page::scale::ratio;
use crate::page::scene::Window;

/// A walk's name in the legend, and the number of its ink.
pub(super) struct Series {
    pub name: String,
    pub slot: u8,
}

pub(super) struct Marks<'a> {
    pub records: bool,
    pub zeros: bool,
    pub symmetry: Option<&'a Symmetry>,
    /// The denominators q_k in the window, each with its k.
    pub denominators: &'a [(usize, UBig)],
}

/// Draws the walks, and returns the chart with what was plotted on it.
pub(super) fn draw(
    picture: &mut Picture,
    window: &Window,
    walks: &[Series],
    marks: &Marks<'_>,
    tracer: Tracer<'_>,
) -> Result<(Chart, Vec<Trace>)> {
    let is_alone = walks.len() == 1;
    let pixels_per_step = ratio(&((picture.body.width() - AXIS_ROOM) as i64).into(), &window.width());
    let is_close = is_alone && pixels_per_step >= COLOURED_STEP && window.log_span().is_none();
    let is_far = pixels_per_step * picture.viewport.ratio < SHADED_STEP;

    let lines =
        walks.iter().filter(|_| !is_close).map(|series| (Swatch::Line(Ink::Walk(series.slot)), series.name.clone()));
    let others = [
        is_close.then_some((Swatch::Line(Ink::Forward), "forward")),
        is_close.then_some((Swatch::Line(Ink::Backward), "backward")),
        marks.records.then_some((Swatch::Mark(Mark::Record), "record")),
        marks.zeros.then_some((Swatch::Mark(Mark::Zero), "zero")),
        // Whether the shading fits is known only after the columns are, so the longer wording keeps the place.
        is_far.then_some((Swatch::Shade(Ink::Walk(0)), UNSHADED)),
    ];
    picture.legend(lines.chain(others.into_iter().flatten().map(|(swatch, text)| (swatch, text.to_owned()))));

    let (chart, traces) = Chart::traced(picture, picture.body, ("$n$", window), &VerticalAxis::of_walk, tracer)?;
    if traces.iter().all(Trace::is_shaded) {
        picture.reword(UNSHADED, SHADED);
    }

    chart.draw_denominators(picture, marks.denominators);
    if let Some(symmetry) = marks.symmetry {
        symmetry.draw(picture, &chart, &traces[0]);
    }
    if is_close {
        chart.draw_steps(picture, &traces[0]);
    } else {
        for (series, trace) in walks.iter().zip(&traces).rev() {
            chart.draw_trace(picture, trace, Tint(Ink::Walk(series.slot), if is_alone { 1.0 } else { SEE_THROUGH }));
        }
    }
    if marks.zeros {
        chart.draw_zeros(picture, &traces[0]);
    }
    if marks.records {
        chart.draw_records(picture, &traces[0]);
    }
    Ok((chart, traces))
}

/// About what the vertical axis will take of the width.
const AXIS_ROOM: f64 = 40.0;
/// Steps narrower than this many device pixels are shaded.
const SHADED_STEP: f64 = 0.25;
/// The opacity of each of several walks.
const SEE_THROUGH: f32 = 0.72;

const SHADED: &str = "time spent at a height";
const UNSHADED: &str = "too many heights to shade";

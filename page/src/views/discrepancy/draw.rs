//! The discrepancy of an interval, against N.

use detwalk::{IBig, Real, Result, UBig};

use crate::picture::{Ink, Picture, Swatch};
use crate::plot::{Chart, Flags, Trace, Tracer, VerticalAxis};
use crate::scene::Window;
use crate::text::numbers::approximation;

/// The traced heights are the discrepancy times `denominator`.
pub(super) fn plot(
    picture: &mut Picture,
    window: &Window,
    denominator: &UBig,
    flags: &Flags,
    tracer: Tracer<'_>,
) -> Result<(Chart, Trace)> {
    picture.legend([(Swatch::Line(Ink::Walk(0)), "visits to the arc up to $N$, less ℓ$N$".to_owned())]);
    let heights = |traces: &[Trace]| VerticalAxis {
        name: "$D$_{$N$}",
        indent: 0.0,
        range: Trace::joint_extent(traces),
        denominator: denominator.clone(),
    };
    let bounds = picture.body;
    let (chart, mut traces) = Chart::traced(picture, flags.room_below(bounds), ("$N$", window), &heights, tracer)?;
    let trace = traces.remove(0);
    chart.draw_trace(picture, &trace, Ink::Walk(0).into());
    flags.draw(picture, &chart, bounds);
    chart.point_at_trace(picture, &trace, ("$N$", "$D$_{$N$}"), &|height| in_units(height, denominator));
    Ok((chart, trace))
}

/// A traced height as the discrepancy that it stands for.
pub(super) fn in_units(height: &IBig, denominator: &UBig) -> String {
    Real::fraction(height.clone(), denominator.clone()).map(|value| approximation(&value)).unwrap_or_default()
}

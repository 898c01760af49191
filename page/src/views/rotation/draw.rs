//! The rotation beside the walk that it drives.

use serde::Serialize;
use ts_rs::TS;

use super::data::OrbitStretch;
use super::track::{HANDLE, split};
use super::{circle, exchange};
use crate::picture::{Ink, MEDIUM, Mark, Picture, Rect, Swatch, THICK, THIN, Tint, between};
use crate::plot::{Chart, Flags, PlotArea, VerticalAxis};
use crate::scene::choices;

choices! {
    /// The rotation on its circle, or unrolled.
    TrackShape { Circle = "circle", Line = "line" }
}

/// The places that react to the pointer.
#[derive(Default, Serialize, TS)]
pub(crate) struct Handles {
    /// The circle's bounding box, or the unrolled interval.
    pub track: Rect,
    pub start: Rect,
    pub plot: PlotArea,
}

/// `phase` is how much of the next step has been taken.
pub(super) fn draw(
    picture: &mut Picture,
    orbit: &OrbitStretch,
    flags: &Flags,
    shape: TrackShape,
    phase: f64,
) -> Handles {
    let entries = [
        (Swatch::Mark(Mark::Forward), "up"),
        (Swatch::Mark(Mark::Backward), "down"),
        (Swatch::Line(Ink::Muted), "closest return so far"),
    ];
    picture.legend(entries.map(|(swatch, text)| (swatch, text.to_owned())));
    let (space, plot) = split(picture.body);
    let phase = if orbit.current + 1 < orbit.positions.len() { phase } else { 0.0 };
    // The plot comes first, since its labels cannot give way.
    let plot = draw_walk(picture, plot, orbit, flags, phase);
    let (track, start) = match shape {
        TrackShape::Circle => circle::draw(picture, space, orbit, phase),
        TrackShape::Line => exchange::draw(picture, space, orbit, phase),
    };
    picture.disc(Ink::Paper, start, HANDLE);
    picture.ring(Ink::Text, THICK, start, HANDLE);
    picture.disc(Ink::Text, start, HANDLE / 3.0);
    Handles { track, start: Rect::around(start, 2.0 * HANDLE), plot }
}

fn draw_walk(picture: &mut Picture, bounds: Rect, orbit: &OrbitStretch, flags: &Flags, phase: f64) -> PlotArea {
    let heights = VerticalAxis::of_walk(orbit.trace.extent.clone());
    let chart = Chart::new(picture, flags.room_below(bounds), ("$n$", orbit.window.clone()), heights);

    let points = chart.points(&orbit.trace);
    picture.line(Tint(Ink::Text, 0.14), THIN, points[orbit.current..].iter().copied());
    let tip = points
        .get(orbit.current + 1)
        .map_or(points[orbit.current], |&next| between(points[orbit.current], next, phase));
    let taken = [&points[..=orbit.current], &[tip]].concat();
    for (pair, &forward) in taken.windows(2).zip(&orbit.forward[1..]) {
        picture.line(Ink::of_step(forward), THICK, [pair[0], pair[1]]);
    }
    picture.ring(Ink::Text, MEDIUM, tip, HANDLE);
    flags.draw(picture, &chart, bounds);
    chart.draw_denominators(picture, &orbit.returns);
    chart.point_at_walk(picture, &orbit.trace);
    chart.plot_area()
}

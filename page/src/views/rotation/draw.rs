//! The rotation beside the walk that it drives.

use serde::Serialize;
use ts_rs::TS;

use super::data::OrbitStretch;
use super::{Outline, circle, exchange};
use crate::picture::{Ink, MEDIUM, Mark, Picture, Point, Rect, Swatch, THICK, THIN, Tint, between};
use crate::plot::{Chart, Flags, PlotArea, VerticalAxis};

/// The places that react to the pointer.
#[derive(Default, Serialize, TS)]
pub(crate) struct Handles {
    /// The circle's bounding box, or the unrolled interval.
    pub track: Rect,
    pub start: Rect,
    pub plot: PlotArea,
}

/// The width of the band that the points lie on.
pub(super) const TRACK: f64 = 18.0;
pub(super) const TRACK_OPACITY: f32 = 0.16;
/// The radius of the ring around the moving point.
pub(super) const MOVING: f64 = 11.0;
pub(super) const HANDLE: f64 = 7.0;
pub(super) const ARROWHEAD: f64 = 8.0;

/// `phase` is how much of the next step has been taken.
pub(super) fn draw(
    picture: &mut Picture,
    orbit: &OrbitStretch,
    flags: &Flags,
    outline: Outline,
    phase: f64,
) -> Handles {
    let entries = [
        (Swatch::Mark(Mark::Forward), "up (forward)"),
        (Swatch::Mark(Mark::Backward), "down (backward)"),
        (Swatch::Line(Ink::Muted), "closest return so far"),
    ];
    picture.legend(entries.map(|(swatch, text)| (swatch, text.to_owned())));
    let (space, plot) = split(picture.body);
    let phase = if orbit.current + 1 < orbit.positions.len() { phase } else { 0.0 };
    // The plot comes first, since its labels cannot give way.
    let plot = walk(picture, plot, orbit, flags, phase);
    let (track, start) = match outline {
        Outline::Circle => circle::draw(picture, space, orbit, phase),
        Outline::Line => exchange::draw(picture, space, orbit, phase),
    };
    picture.disc(Ink::Paper, start, HANDLE);
    picture.ring(Ink::Text, THICK, start, HANDLE);
    picture.disc(Ink::Text, start, HANDLE / 3.0);
    Handles { track, start: Rect::around(start, 2.0 * HANDLE), plot }
}

/// The room for the rotation and that for the walk: side by side, or the one above the other.
pub(super) fn split(mut body: Rect) -> (Rect, Rect) {
    const SIDE_BY_SIDE: f64 = 1.3;
    const WIDEST_SHARE: f64 = 0.48;
    const TALLEST_SHARE: f64 = 0.6;
    const GAP: f64 = 12.0;
    if body.width() > SIDE_BY_SIDE * body.height() {
        let edge = body.left + (body.height() * SIDE_BY_SIDE).min(body.width() * WIDEST_SHARE);
        (Rect { right: edge, ..body }, Rect { left: edge + GAP, ..body })
    } else {
        (body.take_top((body.height() * TALLEST_SHARE).min(body.width())), body)
    }
}

/// The points so far as triangles, the newest largest, and those to come as faint dots.
pub(super) fn points(picture: &mut Picture, orbit: &OrbitStretch, place: impl Fn(f64) -> Point) {
    const NEWEST: f64 = 7.0;
    const EARLIER: f64 = 4.2;
    const TO_COME: f64 = 2.0;
    for (at, (&x, &forward)) in orbit.positions.iter().zip(&orbit.forward).enumerate().rev() {
        let mark = if forward { Mark::Forward } else { Mark::Backward };
        match orbit.current.checked_sub(at) {
            None => picture.disc(Tint(Ink::of_step(forward), 0.3), place(x), TO_COME),
            Some(0) => picture.mark(mark, place(x), NEWEST),
            Some(_) => picture.mark(mark, place(x), EARLIER),
        }
    }
}

/// The closest returns, each with its name and its position.
pub(super) fn returns(orbit: &OrbitStretch) -> impl Iterator<Item = (String, f64)> {
    let position = |q| orbit.positions[usize::try_from(q - &orbit.window.from).expect("the window is short")];
    orbit.returns.iter().map(move |(name, q)| (name.clone(), position(q)))
}

fn walk(picture: &mut Picture, bounds: Rect, orbit: &OrbitStretch, flags: &Flags, phase: f64) -> PlotArea {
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

//! The rotation unrolled: an interval, and under it the same with its two parts exchanged.

use super::data::OrbitStretch;
use super::track::{ARROWHEAD, HANDLE, MOVING, TRACK, TRACK_OPACITY, draw_points};
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Point, Rect, THIN, Tint, between};

/// Above the upper interval, for the handle and its name, and under the lower one, for the ticks.
const HEADROOM: f64 = 62.0;
const FOOTROOM: f64 = 32.0;
const SIDE_ROOM: f64 = 16.0;
/// The greatest distance between the two intervals, by their length.
const TALLEST: f64 = 0.6;
/// From the upper interval to the handle.
const STALK: f64 = 36.0;
const TICK: f64 = 4.0;

/// Returns the box between the two intervals, and the place of the handle.
pub(super) fn draw(picture: &mut Picture, space: Rect, orbit: &OrbitStretch, phase: f64) -> (Rect, Point) {
    let height = (space.height() - HEADROOM - FOOTROOM).min(space.width() * TALLEST).max(2.0 * TRACK);
    let top = space.centre().1 + (HEADROOM - FOOTROOM - height) / 2.0;
    let track = Rect { left: space.left + SIDE_ROOM, right: space.right - SIDE_ROOM, top, bottom: top + height };
    parts(picture, track, orbit.theta);
    for y in [track.top, track.bottom] {
        for (from, forward) in [(0.0, true), (0.5, false)] {
            let half = Rect { top: y - TRACK / 2.0, bottom: y + TRACK / 2.0, ..track.slice(from, from + 0.5) };
            picture.rect(Tint(Ink::of_step(forward), TRACK_OPACITY), half);
        }
    }
    for (x, name) in [(0.0, "0"), (1.0, "1"), (0.5, "1/2"), (orbit.theta, "θ")] {
        picture.spare_label((track.x(x), track.bottom + TRACK / 2.0 + FONT), Align::Centre, name);
    }

    let handle = (track.x(orbit.start), track.top - STALK);
    picture.line(Ink::Text, THIN, [(handle.0, track.top), handle]);
    picture.spare_text(Ink::Text, FONT, (handle.0, handle.1 - HANDLE - FONT * 0.8), Align::Centre, "start");
    let edge = track.top - TRACK / 2.0;
    for (name, x) in orbit.return_positions() {
        picture.rule(Ink::Muted, (track.x(x), edge - TICK), (track.x(x), edge));
        if (track.x(x) - handle.0).abs() > HANDLE + FONT / 2.0 {
            picture.spare_label((track.x(x), edge - FONT), Align::Centre, name);
        }
    }

    let here = orbit.positions[orbit.current];
    let next = orbit.positions.get(orbit.current + 1).copied().unwrap_or((here + orbit.theta).fract());
    let from = (track.x(here), track.top);
    let to = (track.x(next), track.bottom);
    picture.arrow(Ink::Text, MEDIUM, ARROWHEAD, vec![from, to]);
    draw_points(picture, orbit, |x| (track.x(x), track.top));
    picture.ring(Ink::Text, MEDIUM, between(from, to, phase), MOVING);
    (track, handle)
}

/// A band from each of the two parts to where it goes.
fn parts(picture: &mut Picture, track: Rect, theta: f64) {
    /// How far down a band its name stands, above where the two cross.
    const NAME_DEPTH: f64 = 0.16;
    let cut = 1.0 - theta;
    let top = track.top + MOVING;
    let bottom = track.bottom - MOVING;
    for (from, to, shift, name, ink) in [(0.0, cut, theta, "+θ", Ink::Walk(3)), (cut, 1.0, -cut, "+θ − 1", Ink::Muted)]
    {
        let corners = [(from, top), (to, top), (to + shift, bottom), (from + shift, bottom)];
        picture.fill(Tint(ink, TRACK_OPACITY), corners.map(|(x, y)| (track.x(x), y)));
        let middle = (from + to) / 2.0;
        let spot = between((track.x(middle), top), (track.x(middle + shift), bottom), NAME_DEPTH);
        picture.spare_label(spot, Align::Centre, name);
    }
}

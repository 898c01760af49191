//! The rotation on its circle: counterclockwise from the right, so that the forward half is the upper one.

use std::f64::consts::TAU;

use super::data::OrbitStretch;
use super::track::{ARROWHEAD, Circle, HANDLE, MOVING, TRACK, TRACK_OPACITY, draw_points};
use crate::picture::{Align, FONT, Ink, MEDIUM, Picture, Point, Rect, THICK, THIN, Tint, distance};

/// Outside the track, for the handle and the labels.
const OUTER_ROOM: f64 = 34.0;
/// From the middle of the track to the handle, and to the labels inside and outside.
const STALK: f64 = 24.0;
/// A smaller circle has no room for labels inside it.
const ROOMY: f64 = 64.0;

/// Returns the circle's bounding box, and the place of the handle.
pub(super) fn draw(picture: &mut Picture, space: Rect, orbit: &OrbitStretch, phase: f64) -> (Rect, Point) {
    let centre = space.centre();
    let radius = (space.width().min(space.height()) / 2.0 - OUTER_ROOM).max(TRACK);
    let at = |place: f64, radius: f64| Circle { centre, radius }.at(place);
    let arc = |from: f64, turn: f64, radius: f64| Circle { centre, radius }.arc(from, turn);
    let inside = radius - TRACK / 2.0;
    let outside = radius + TRACK / 2.0;
    for (from, name, forward) in [(0.0, "0", true), (0.5, "1/2", false)] {
        picture.line(Tint(Ink::of_step(forward), TRACK_OPACITY), TRACK, arc(from, 0.5, radius));
        picture.line(Ink::Text, THIN, [at(from, inside), at(from, outside)]);
        if radius >= ROOMY {
            picture.text(Ink::Text, FONT, at(from, radius - STALK), Align::Centre, name);
        }
    }

    let handle = at(orbit.start, radius + STALK);
    picture.line(Ink::Text, THIN, [at(orbit.start, radius), handle]);
    // The handle's name stands beside it along the circle, where it needs no more room than the handle does.
    let half_name = FONT * (1.0 + 0.5 * (TAU * orbit.start).sin().abs());
    let beside = at(orbit.start - (HANDLE + half_name) / (TAU * (radius + STALK)), radius + STALK);
    picture.spare_text(Ink::Text, FONT, beside, Align::Centre, "start");
    for (name, x) in orbit.return_positions() {
        picture.line(Ink::Muted, THIN, [at(x, outside), at(x, outside + TRACK / 3.0)]);
        let spot = at(x, radius + STALK + 2.0);
        if distance(spot, handle) > HANDLE + FONT {
            picture.spare_label(spot, Align::Centre, name);
        }
    }

    let here = orbit.positions[orbit.current];
    let angle_radius = radius / 3.0;
    picture.line(Tint(Ink::Text, 0.25), THIN, [centre, at(here + orbit.theta, inside)]);
    picture.line(Ink::Text, MEDIUM, [centre, at(here + phase * orbit.theta, inside)]);
    picture.arrow(Ink::Text, THIN, ARROWHEAD, arc(here, orbit.theta, angle_radius).collect());
    picture.spare_text(Ink::Text, FONT + 2.0, at(here + orbit.theta / 2.0, angle_radius + FONT), Align::Centre, "θ");
    picture.disc(Ink::Text, centre, THICK);
    draw_points(picture, orbit, |x| at(x, radius));
    picture.ring(Ink::Text, MEDIUM, at(here + phase * orbit.theta, radius), MOVING);
    (Rect::around(centre, radius), handle)
}

//! Rounding the routes of edges into curves.

use super::RADIUS;
use crate::page::picture::{Point, between, distance};

const SAMPLES: usize = 16;
const STEEPEST_END: f64 = 1.1;

fn bezier([a, b, c, d]: [Point; 4]) -> impl Iterator<Item = Point> {
    (0..=SAMPLES).map(move |sample| {
        let t = sample as f64 / SAMPLES as f64;
        let (ab, bc, cd) = (between(a, b, t), between(b, c, t), between(c, d, t));
        between(between(ab, bc, t), between(bc, cd, t), t)
    })
}

pub(super) fn self_loop((x, y): Point) -> Vec<Point> {
    bezier([(x, y), (x - 38.0, y - 54.0), (x + 38.0, y - 54.0), (x, y)]).collect()
}

/// A curve through `knots`, which run from layer to layer. Its slopes never overshoot a knot, so it keeps to its lane.
pub(super) fn smoothed(knots: &[Point]) -> Vec<Point> {
    let chord = |at: usize| (knots[at + 1].1 - knots[at].1) / (knots[at + 1].0 - knots[at].0);
    let slope = |at: usize| match at {
        // A steeper start would graze the states above and below.
        0 => (1.6 * chord(0)).clamp(-STEEPEST_END, STEEPEST_END),
        _ if at == knots.len() - 1 => (1.6 * chord(at - 1)).clamp(-STEEPEST_END, STEEPEST_END),
        _ if chord(at - 1) * chord(at) <= 0.0 => 0.0,
        _ => 2.0 / (1.0 / chord(at - 1) + 1.0 / chord(at)),
    };
    let piece = |at: usize| {
        let (from, to, third) = (knots[at], knots[at + 1], (knots[at + 1].0 - knots[at].0) / 3.0);
        bezier([from, (from.0 + third, from.1 + third * slope(at)), (to.0 - third, to.1 - third * slope(at + 1)), to])
    };
    (0..knots.len() - 1).flat_map(piece).collect()
}

/// The part of a curve that lies outside the circles at its two ends.
pub(super) fn trimmed(mut points: Vec<Point>, start: Point, end: Point) -> Vec<Point> {
    for centre in [start, end] {
        if let Some(outside @ 1..) = points.iter().position(|&point| distance(point, centre) > RADIUS) {
            let (near, far) = (distance(points[outside - 1], centre), distance(points[outside], centre));
            points[outside - 1] = between(points[outside - 1], points[outside], (RADIUS - near) / (far - near));
            points.drain(..outside - 1);
        }
        points.reverse();
    }
    points
}

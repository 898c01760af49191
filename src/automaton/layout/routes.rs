//! Bending each edge clear of the states and of the other edges, and turning each loop to where there is room.

use std::f64::consts::TAU;

use super::plane::{Point, between, cheapest, crowding, distance, distance_to_line};
use super::{Edge, RADIUS};

/// The angles, in degrees, at which an edge may leave the straight line. Positive is to the left.
const BENDS: [f64; 11] = [0.0, 12.0, -12.0, 22.0, -22.0, 33.0, -33.0, 45.0, -45.0, 60.0, -60.0];
/// The directions in which a loop may point, in degrees anticlockwise from the right.
const LOOPS: [f64; 8] = [90.0, 270.0, 0.0, 45.0, 135.0, 315.0, 225.0, 180.0];
/// From the centre of a state to the tip of its loop.
pub(super) const LOOP_REACH: f64 = 42.0;
/// Each edge is routed again this often, now that the others have moved.
const ROUNDS: usize = 3;
/// Points on an edge while it is being routed.
const COARSE: usize = 10;

/// What each fault of an edge costs.
const OVER_STATE: f64 = 60.0;
const OUTSIDE: f64 = 20.0;
const ALONGSIDE: f64 = 1.0;
const RIGHT_ANGLE_BEND: f64 = 2.0;
/// Edges nearer to each other than this are hard to tell apart.
const APART: f64 = 16.0;

/// The points of an edge, from centre to centre. `angle` is its bend, or for a loop its direction.
pub(super) fn curve(from: Point, to: Point, angle: f64, pieces: usize) -> Vec<Point> {
    /// TikZ puts the control points of a bent edge at this part of its length.
    const PULL: f64 = 0.3915;
    const LOOP_OPENING: f64 = 0.1 * TAU;
    const LOOP_PULL: f64 = 1.65 * LOOP_REACH;
    let toward =
        |(x, y): Point, direction: f64, length: f64| (x + length * direction.cos(), y - length * direction.sin());
    let angle = angle.to_radians();
    let (b, c) = if from == to {
        (toward(from, angle + LOOP_OPENING, LOOP_PULL), toward(from, angle - LOOP_OPENING, LOOP_PULL))
    } else {
        let direction = (from.1 - to.1).atan2(to.0 - from.0);
        let length = PULL * distance(from, to);
        (toward(from, direction + angle, length), toward(to, direction - angle, -length))
    };
    let bezier = |t: f64| {
        let ab = between(from, b, t);
        let bc = between(b, c, t);
        let cd = between(c, to, t);
        between(between(ab, bc, t), between(bc, cd, t), t)
    };
    (0..=pieces).map(|at| bezier(at as f64 / pieces as f64)).collect()
}

/// An angle for each edge, in a box of this `size`. `entry` is the arrow into the start.
pub(super) fn angles(edges: &[Edge], centres: &[Point], entry: [Point; 2], size: Point) -> Vec<f64> {
    let line = |edge: &Edge, angle| curve(centres[edge.from.index()], centres[edge.to.index()], angle, COARSE);
    // Two edges between the same states start out to the left of each other.
    let has_twin = |edge: &Edge| edges.iter().any(|other| (other.from, other.to) == (edge.to, edge.from));
    let first = |edge: &Edge| if edge.from == edge.to { LOOPS[0] } else { BENDS[usize::from(has_twin(edge))] };
    let mut angles: Vec<f64> = edges.iter().map(first).collect();
    let mut lines: Vec<Vec<Point>> = edges.iter().zip(&angles).map(|(edge, &angle)| line(edge, angle)).collect();
    lines.push(entry.into());

    for (at, edge) in std::iter::repeat_n(edges.iter().enumerate(), ROUNDS).flatten() {
        let is_loop = edge.from == edge.to;
        let cost = |&(rank, angle): &(usize, f64)| {
            let points = line(edge, angle);
            let taste =
                if is_loop { rank as f64 / LOOPS.len() as f64 / 2.0 } else { RIGHT_ANGLE_BEND * angle.abs() / 90.0 };
            taste + cost_of_states(edge, &points, centres) + cost_of_edges(at, &points, &lines, size)
        };
        let options = if is_loop { &LOOPS[..] } else { &BENDS };
        (_, angles[at]) = cheapest(options.iter().copied().enumerate(), cost);
        lines[at] = line(edge, angles[at]);
    }
    angles
}

fn cost_of_states(edge: &Edge, points: &[Point], centres: &[Point]) -> f64 {
    let others =
        centres.iter().enumerate().filter(|&(state, _)| state != edge.from.index() && state != edge.to.index());
    others.map(|(_, &centre)| OVER_STATE * crowding(distance_to_line(centre, points), 2.0 * RADIUS)).sum()
}

/// A crossing brings one point near another edge, and running alongside it brings many.
fn cost_of_edges(own: usize, points: &[Point], lines: &[Vec<Point>], (width, height): Point) -> f64 {
    let cost = |&point: &Point| {
        let is_inside = (0.0..width).contains(&point.0) && (0.0..height).contains(&point.1);
        let others = lines.iter().enumerate().filter(|&(other, _)| other != own);
        let nearness: f64 = others.map(|(_, line)| crowding(distance_to_line(point, line), APART)).sum();
        ALONGSIDE * nearness + if is_inside { 0.0 } else { OUTSIDE }
    };
    points[1..points.len() - 1].iter().map(cost).sum()
}

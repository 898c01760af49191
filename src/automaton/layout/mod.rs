//! Laying an automaton out in a box of any shape, for the page's picture and for TikZ alike.
//!
//! The states are placed first, then the edges are bent, and then their labels slide along them.
//! `docs/performance.md` says why this is not a library's job.

mod labels;
mod places;
mod plane;
mod routes;
#[cfg(test)]
mod tests;

use super::{Automaton, Edge};
use crate::limits;

pub use labels::{half_width, text_width};
pub use plane::{Point, between, distance};

/// Of a state. It fixes the unit of a layout.
pub const RADIUS: f64 = 17.0;
/// The height of a label.
pub const LABEL: f64 = 14.0;
/// The length of the arrow into the start.
const ENTRY: f64 = 26.0;
/// The area that a state and an edge need to be legible.
const STATE_AREA: f64 = 9_000.0;
const EDGE_AREA: f64 = 5_200.0;
/// Pieces in the line of an edge.
const FINE: usize = 32;

pub struct Layout {
    pub centres: Vec<Point>,
    pub edges: Vec<LaidEdge>,
    /// The arrow into the start.
    pub entry: [Point; 2],
}

pub struct LaidEdge {
    pub edge: Edge,
    /// Its bend to the left or, for a loop, its direction, in degrees.
    pub angle: f64,
    /// From the rim of one state to that of the other.
    pub points: Vec<Point>,
    /// Which of those carries the label.
    pub label_at: usize,
}

impl Layout {
    /// A larger automaton would not be legible, and would take long to lay out.
    pub fn is_possible(automaton: &Automaton) -> bool {
        automaton.states().len() <= limits::DRAWN_STATES && automaton.edges().len() <= limits::DRAWN_EDGES
    }

    /// The width and height that this automaton needs, in a box that is `aspect` times as wide as high.
    pub fn size(automaton: &Automaton, aspect: f64) -> Point {
        let area = STATE_AREA * automaton.states().len() as f64 + EDGE_AREA * automaton.edges().len() as f64;
        let least = 2.0 * (routes::LOOP_REACH + LABEL) + RADIUS;
        let height = (area / aspect).sqrt().max(least).max(least / aspect);
        (height * aspect, height)
    }

    /// In a box of this `size` from the origin. It reads from left to right, or in a tall box from the top down.
    pub fn new(automaton: &Automaton, size: Point) -> Self {
        let edges = automaton.edges();
        let is_tall = size.1 > size.0;
        let turned = |(x, y): Point| if is_tall { (y, x) } else { (x, y) };
        let centres: Vec<Point> = centres(automaton, &edges, turned(size)).into_iter().map(turned).collect();
        let before_start = |length: f64| {
            let (x, y) = turned(centres[0]);
            turned((x - length, y))
        };
        let entry = [before_start(RADIUS + ENTRY), before_start(RADIUS)];

        let angles = routes::angles(&edges, &centres, entry, size);
        let line = |(edge, &angle): (&Edge, &f64)| {
            let from = centres[edge.from.index()];
            let to = centres[edge.to.index()];
            trimmed(routes::curve(from, to, angle, FINE))
        };
        let lines: Vec<Vec<Point>> = edges.iter().zip(&angles).map(line).collect();
        let texts: Vec<String> = edges.iter().map(|edge| edge.label("–")).collect();
        let labels = labels::positions(&lines, &texts, &centres);
        let laid = |(((edge, angle), points), label_at)| LaidEdge { edge, angle, points, label_at };
        let edges = edges.into_iter().zip(angles).zip(lines).zip(labels).map(laid).collect();
        Self { centres, edges, entry }
    }
}

/// For a box that is wider than high. The states spread over all of it but a margin for loops and bends.
fn centres(automaton: &Automaton, edges: &[Edge], (width, height): Point) -> Vec<Point> {
    let ends = |edge: &Edge| [edge.from.min(edge.to).index(), edge.from.max(edge.to).index()];
    let mut links: Vec<[usize; 2]> = edges.iter().map(ends).filter(|[a, b]| a != b).collect();
    links.sort_unstable();
    links.dedup();
    let margin = RADIUS + ENTRY + 2.0;
    let inner = (width - 2.0 * margin, height - 2.0 * margin);
    let places = places::places(automaton.states().len(), &links, inner);

    let spread = |coordinate: fn(&Point) -> f64, length: f64| {
        let low = places.iter().map(coordinate).fold(f64::INFINITY, f64::min);
        let high = places.iter().map(coordinate).fold(low, f64::max);
        move |place: &Point| margin + length * if high > low { (coordinate(place) - low) / (high - low) } else { 0.5 }
    };
    let x = spread(|place| place.0, inner.0);
    let y = spread(|place| place.1, inner.1);
    places.iter().map(|place| (x(place), y(place))).collect()
}

/// The part of a line from centre to centre that lies outside the two states.
fn trimmed(mut points: Vec<Point>) -> Vec<Point> {
    for _ in 0..2 {
        let centre = points[0];
        if let Some(outside) = points.iter().position(|&point| distance(point, centre) > RADIUS) {
            let near = points[outside - 1];
            let far = points[outside];
            let crossing = (RADIUS - distance(near, centre)) / (distance(far, centre) - distance(near, centre));
            points[outside - 1] = between(near, far, crossing);
            points.drain(..outside - 1);
        }
        points.reverse();
    }
    points
}

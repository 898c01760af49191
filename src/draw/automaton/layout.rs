//! Laying an automaton out from left to right, with dagre, and rounding its edges into curves.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};

use crate::automaton::Edge;
use crate::draw::markup;
use crate::draw::picture::{Point, Rect, between, distance};
use crate::{Automaton, StateId};

pub(super) const RADIUS: f64 = 17.0;
pub(super) const LABEL: f64 = 14.0;
/// How far a loop and its label rise above the centre of their state.
const LOOP_HEIGHT: f64 = 58.0;
const ENTRY_ARROW: f64 = 30.0;

pub(crate) struct Layout {
    pub(super) centres: Vec<Point>,
    pub(super) curves: Vec<Curve>,
    pub(super) bounds: Rect,
}

pub(super) struct Curve {
    /// `None` for the arrow into the start.
    pub from: Option<StateId>,
    pub to: StateId,
    pub points: Vec<Point>,
    pub label: String,
    pub label_at: Point,
}

impl Layout {
    /// For a narrow screen the ranks stand closer, so that the whole can be drawn larger.
    pub fn of(automaton: &Automaton, is_narrow: bool) -> Self {
        let edges = automaton.edges();
        let name = |state: StateId| state.index().to_string();
        let mut graph = Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
        for state in automaton.states() {
            // Loops are drawn here, in room that their state reserves.
            let has_loop = automaton.moves(state).any(|(_, next)| next == state);
            let height = 2.0 * if has_loop { LOOP_HEIGHT } else { RADIUS };
            graph.set_node(name(state), Some(NodeLabel { width: 2.0 * RADIUS, height, ..NodeLabel::default() }));
        }
        for edge in edges.iter().filter(|edge| edge.from != edge.to) {
            let width = markup::width(&edge.label("–"), LABEL);
            let label = EdgeLabel { width, height: LABEL, labelpos: LabelPos::Center, ..EdgeLabel::default() };
            graph.set_edge(name(edge.from), name(edge.to), Some(label), None);
        }
        let options = LayoutOptions {
            rankdir: RankDir::LR,
            nodesep: 22.0,
            edgesep: 7.0,
            ranksep: if is_narrow { 34.0 } else { 64.0 },
            ..LayoutOptions::default()
        };
        dagre::layout(&mut graph, Some(options));

        let placed = |x: Option<f64>, y: Option<f64>| (x.unwrap_or(0.0), y.unwrap_or(0.0));
        let centre = |state| graph.node(&name(state)).map_or((0.0, 0.0), |node| placed(node.x, node.y));
        let centres: Vec<Point> = automaton.states().map(centre).collect();
        let curve = |edge: &Edge| {
            let (start, end) = (centres[edge.from.index()], centres[edge.to.index()]);
            let (points, label_at) = match graph.edge(&name(edge.from), &name(edge.to), None) {
                Some(route) => {
                    let bends = route.points[1..route.points.len() - 1].iter().map(|point| (point.x, point.y));
                    (smoothed(&[vec![start], bends.collect(), vec![end]].concat()), placed(route.x, route.y))
                }
                None => (self_loop(start), (start.0, start.1 - LOOP_HEIGHT + LABEL / 2.0)),
            };
            Curve {
                from: Some(edge.from),
                to: edge.to,
                points: trimmed(points, start, end),
                label: edge.label("–"),
                label_at,
            }
        };
        let (x, y) = centres[0];
        let points = vec![(x - RADIUS - ENTRY_ARROW, y), (x - RADIUS, y)];
        let entry = Curve { from: None, to: StateId::START, points, label: String::new(), label_at: (x, y) };
        let curves: Vec<Curve> = edges.iter().map(curve).chain([entry]).collect();

        let on_curves = curves
            .iter()
            .flat_map(|curve| curve.points.iter().chain([&curve.label_at]))
            .map(|&point| Rect::around(point, LABEL * 0.6));
        let bounds =
            centres.iter().map(|&centre| Rect::around(centre, RADIUS + 2.0)).chain(on_curves).reduce(|a, b| Rect {
                left: a.left.min(b.left),
                top: a.top.min(b.top),
                right: a.right.max(b.right),
                bottom: a.bottom.max(b.bottom),
            });
        Self { centres, curves, bounds: bounds.expect("there is a start state") }
    }
}

const SAMPLES: usize = 16;
const STEEPEST: f64 = 1.1;

fn bezier([a, b, c, d]: [Point; 4]) -> impl Iterator<Item = Point> {
    (0..=SAMPLES).map(move |sample| {
        let t = sample as f64 / SAMPLES as f64;
        let (ab, bc, cd) = (between(a, b, t), between(b, c, t), between(c, d, t));
        between(between(ab, bc, t), between(bc, cd, t), t)
    })
}

fn self_loop((x, y): Point) -> Vec<Point> {
    bezier([(x, y), (x - 38.0, y - 54.0), (x + 38.0, y - 54.0), (x, y)]).collect()
}

/// A curve through `knots`, which run from rank to rank. Its slopes never overshoot a knot, so it keeps to its lane.
fn smoothed(knots: &[Point]) -> Vec<Point> {
    let chord = |at: usize| (knots[at + 1].1 - knots[at].1) / (knots[at + 1].0 - knots[at].0);
    let slope = |at: usize| match at {
        // A steeper start would graze the states above and below.
        0 => (1.6 * chord(0)).clamp(-STEEPEST, STEEPEST),
        _ if at == knots.len() - 1 => (1.6 * chord(at - 1)).clamp(-STEEPEST, STEEPEST),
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
fn trimmed(mut points: Vec<Point>, start: Point, end: Point) -> Vec<Point> {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Base, Construction, Real, Set};

    #[test]
    fn no_curve_crosses_a_state_and_no_labels_touch() {
        for (xi, set) in [
            ("2phi", Set::Records),
            ("2sqrt2", Set::Backward),
            ("sqrt3", Set::Backward),
            ("sqrt3", Set::Records),
            ("sqrt7", Set::Records),
            ("sqrt61", Set::Highs),
        ] {
            let built = Automaton::construct(&xi.parse().unwrap(), &Real::default(), set, Base::Half).unwrap();
            let Construction::Automaton(automaton) = built else { panic!("{xi} has this automaton") };
            let Layout { centres, curves, .. } = Layout::of(&automaton, false);
            for (at, curve) in curves.iter().enumerate() {
                assert!(
                    curve
                        .points
                        .iter()
                        .all(|&point| centres.iter().all(|&centre| distance(point, centre) > RADIUS - 1.0)),
                    "{xi}"
                );
                assert!(curves[..at].iter().all(|other| distance(other.label_at, curve.label_at) > LABEL), "{xi}");
            }
        }
    }
}

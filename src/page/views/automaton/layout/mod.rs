//! Laying an automaton out from left to right, in Sugiyama's four steps: [`layers`], [`crossings`],
//! [`heights`] and [`curves`]. `docs/performance.md` says why this is not a library's job.

mod crossings;
mod curves;
mod heights;
mod layers;

use crate::automaton::Edge;
use crate::page::picture::{Point, Rect};
use crate::page::text::markup;
use crate::{Automaton, StateId};
use curves::{self_loop, smoothed, trimmed};
use layers::{Layers, labelled};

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
    /// For a narrow screen the layers stand closer, so that the whole can be drawn larger.
    pub fn of(automaton: &Automaton, is_narrow: bool) -> Self {
        let (states, edges) = (automaton.states().len(), automaton.edges());
        let mut layers = Layers::new(states, &edges);
        crossings::untangle(&mut layers);
        let heights = heights::heights(&layers, states);
        let abscissas = abscissas(&layers, &edges, &heights, if is_narrow { 17.0 } else { 32.0 });
        let place = |node: usize| (abscissas[layers.nodes[node].layer], heights[node]);

        let centres: Vec<Point> = (0..states).map(place).collect();
        let curve = |(edge, route): (&Edge, &Vec<usize>)| {
            let (start, end) = (centres[edge.from.index()], centres[edge.to.index()]);
            let (points, label_at) = if edge.from == edge.to {
                (self_loop(start), (start.0, start.1 - LOOP_HEIGHT + LABEL / 2.0))
            } else {
                (smoothed(&route.iter().copied().map(place).collect::<Vec<_>>()), place(labelled(route)))
            };
            let points = trimmed(points, start, end);
            Curve { from: Some(edge.from), to: edge.to, points, label: edge.label("–"), label_at }
        };
        let (x, y) = centres[0];
        let points = vec![(x - RADIUS - ENTRY_ARROW, y), (x - RADIUS, y)];
        let entry = Curve { from: None, to: StateId::START, points, label: String::new(), label_at: (x, y) };
        let curves: Vec<Curve> = edges.iter().zip(&layers.routes).map(curve).chain([entry]).collect();

        let mut bounds = Rect::around(centres[0], 0.0);
        centres.iter().for_each(|&centre| bounds.include(Rect::around(centre, RADIUS + 2.0)));
        for curve in &curves {
            for &point in curve.points.iter().chain([&curve.label_at]) {
                bounds.include(Rect::around(point, LABEL * 0.6));
            }
        }
        Self { centres, curves, bounds }
    }
}

/// The middle of each layer. A layer is as wide as a state or its widest label. The next is `gap` away, or
/// further if an edge would be so steep as to graze a state.
fn abscissas(layers: &Layers, edges: &[Edge], heights: &[f64], gap: f64) -> Vec<f64> {
    const STEEPEST: f64 = 2.0;
    let mut widths: Vec<f64> = (0..layers.order.len()).map(|layer| [2.0 * RADIUS, 0.0][layer % 2]).collect();
    for (edge, route) in edges.iter().zip(&layers.routes).filter(|(edge, _)| edge.from != edge.to) {
        let width = &mut widths[layers.nodes[labelled(route)].layer];
        *width = width.max(markup::width(&edge.label("–"), LABEL));
    }
    let mut middles = vec![0.0];
    for layer in 1..widths.len() {
        let mut distance = (widths[layer - 1] + widths[layer]) / 2.0 + gap;
        for &node in &layers.order[layer] {
            for &link in &layers.nodes[node].links[0] {
                distance = distance.max((heights[link] - heights[node]).abs() / STEEPEST);
            }
        }
        middles.push(middles[layer - 1] + distance);
    }
    middles
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::picture::distance;
    use crate::{Base, Construction, Real, Set};

    fn layouts() -> impl Iterator<Item = (String, Layout)> {
        let walks =
            ["2sqrt2", "2phi", "phi", "sqrt2", "sqrt3", "2sqrt3", "sqrt5", "sqrt6", "sqrt7", "sqrt13", "sqrt61"];
        let sets = [Set::Backward, Set::Records, Set::Highs, Set::Lows, Set::Zeros];
        walks.into_iter().flat_map(move |xi| sets.map(|set| (xi, set))).flat_map(
            |(xi, set)| match Automaton::construct(&xi.parse().unwrap(), &Real::default(), set, Base::Half).unwrap() {
                Construction::Automaton(automaton) if automaton.edges().len() <= 200 => {
                    [false, true].map(|is_narrow| (format!("{xi}, {set:?}"), Layout::of(&automaton, is_narrow))).into()
                }
                _ => Vec::new(),
            },
        )
    }

    #[test]
    fn no_curve_crosses_a_state_and_no_labels_touch() {
        // Of the 55 sets, 10 are zeros without an automaton and a few have too many edges. Each other has two layouts.
        assert!(layouts().count() >= 2 * 38);
        for (name, Layout { centres, curves, .. }) in layouts() {
            let is_clear = |&point: &Point| centres.iter().all(|&centre| distance(point, centre) > RADIUS - 1.0);
            for (at, curve) in curves.iter().enumerate() {
                assert!(curve.points.iter().all(is_clear), "{name}");
                assert!(curves[..at].iter().all(|other| distance(other.label_at, curve.label_at) > LABEL), "{name}");
            }
        }
    }

    #[test]
    fn every_curve_joins_its_two_states_and_the_start_is_leftmost() {
        for (name, Layout { centres, curves, .. }) in layouts() {
            let touches = |point, state: StateId| (distance(point, centres[state.index()]) - RADIUS).abs() < 1.0;
            for Curve { from, to, points, .. } in &curves {
                assert!(from.is_none_or(|from| touches(points[0], from)), "{name}");
                assert!(touches(points[points.len() - 1], *to), "{name}");
            }
            assert!(centres[1..].iter().all(|centre| centre.0 > centres[0].0), "{name}");
        }
    }
}

//! States in columns, and each edge as a chain of stops in the layers that it passes.
//!
//! The states stand in the even layers. The odd ones between hold only stops, and the labels.

use super::{LABEL, LOOP_HEIGHT, RADIUS};
use crate::automaton::Edge;

/// A state, or a stop of an edge. The states come first, under their own numbers.
pub(super) struct Node {
    pub layer: usize,
    /// The room that it needs above and below its centre.
    pub above: f64,
    pub below: f64,
    /// The nodes that it is joined to, in the layer before and in the layer after.
    pub links: [Vec<usize>; 2],
}

pub(super) struct Layers {
    pub nodes: Vec<Node>,
    /// Each layer's nodes, from the top.
    pub order: Vec<Vec<usize>>,
    /// For each edge its nodes, from state to state. A loop has only its state.
    pub routes: Vec<Vec<usize>>,
}

/// Of the stops of an edge, the one that carries its label: in an odd layer near the middle.
pub(super) fn labelled(route: &[usize]) -> usize {
    route[(route.len() / 2 - 1) | 1]
}

impl Layers {
    pub fn new(states: usize, edges: &[Edge]) -> Self {
        const STATE: f64 = RADIUS + 9.0;
        const STOP: f64 = 4.0;
        let mut layers = Self { nodes: Vec::new(), order: Vec::new(), routes: Vec::new() };
        for column in columns(states, edges) {
            layers.add(2 * column, STATE);
        }
        for edge in edges {
            let (from, to) = (edge.from.index(), edge.to.index());
            let (mut layer, end) = (layers.nodes[from].layer, layers.nodes[to].layer);
            let mut route = vec![from];
            while layer != end {
                let (last, is_forward) = (route[route.len() - 1], layer < end);
                layer = if is_forward { layer + 1 } else { layer - 1 };
                let next = if layer == end { to } else { layers.add(layer, STOP) };
                layers.nodes[last].links[usize::from(is_forward)].push(next);
                layers.nodes[next].links[usize::from(!is_forward)].push(last);
                route.push(next);
            }
            if from == to {
                layers.nodes[from].above = LOOP_HEIGHT + STOP;
            } else {
                let label = &mut layers.nodes[labelled(&route)];
                (label.above, label.below) = (LABEL / 2.0 + STOP, LABEL / 2.0 + STOP);
            }
            layers.routes.push(route);
        }
        layers
    }

    fn add(&mut self, layer: usize, room: f64) -> usize {
        self.order.resize(self.order.len().max(layer + 1), Vec::new());
        self.order[layer].push(self.nodes.len());
        self.nodes.push(Node { layer, above: room, below: room, links: Default::default() });
        self.nodes.len() - 1
    }
}

/// A column for each state, right of the state that it is first reached from, and apart from those of
/// its neighbours. Within those rules each state in turn moves to where its edges are shortest.
fn columns(states: usize, edges: &[Edge]) -> Vec<usize> {
    let mut neighbours = vec![Vec::new(); states];
    let mut parents = vec![usize::MAX; states];
    for edge in edges.iter().filter(|edge| edge.from != edge.to) {
        let (from, to) = (edge.from.index(), edge.to.index());
        neighbours[from].push(to);
        neighbours[to].push(from);
        // States are numbered breadth first.
        parents[to] = parents[to].min(from);
    }
    let mut columns = vec![0; states];
    let mut settle = |state: usize, placed: usize| {
        let others = || neighbours[state].iter().filter(|&&other| other < placed);
        let children = others().filter(|&&other| other > 0 && parents[other] == state);
        let end = children.map(|&child| columns[child]).min().unwrap_or(states);
        let free = (columns[parents[state]] + 1..end).filter(|&at| others().all(|&other| columns[other] != at));
        let length = |&at: &usize| others().map(|&other| at.abs_diff(columns[other])).sum::<usize>();
        columns[state] = free.min_by_key(length).expect("its own column is free, or the one right of all others");
    };
    (1..states).for_each(|state| settle(state, state));
    for _ in 0..3 {
        (1..states).for_each(|state| settle(state, states));
    }
    columns
}

//! The height of each node: its layer keeps its order and spacing, and edges run as level as they can.

use super::layers::Layers;

const SWEEPS: usize = 120;

/// Each node is pulled to its links. A level link pulls hardest, so that edges end up straight, and not all slightly bent.
pub(super) fn heights(layers: &Layers, states: usize) -> Vec<f64> {
    let mut heights = vec![0.0_f64; layers.nodes.len()];
    for sweep in 0..SWEEPS {
        // What counts as level narrows from sweep to sweep.
        let level = 60.0 * (1.0 - sweep as f64 / SWEEPS as f64).powi(2) + 0.5;
        for layer in layers.order.iter().chain(layers.order.iter().rev()) {
            let mut stack = Stack::default();
            for &node in layer {
                let (mut moment, mut weight) = (heights[node] * 1e-6, 1e-6);
                for &link in layers.nodes[node].links.iter().flatten() {
                    let is_at_state = node.min(link) < states;
                    let pull = if is_at_state { 1.0 } else { 2.0 } / ((heights[link] - heights[node]).abs() + level);
                    (moment, weight) = (moment + pull * heights[link], weight + pull);
                }
                stack.push(moment / weight, weight, layers.nodes[node].above, layers.nodes[node].below);
            }
            layer.iter().zip(stack.heights()).for_each(|(&node, height)| heights[node] = height);
        }
    }
    heights
}

/// Nodes from the top down, each as near to its wanted height as the others allow, by least squares.
#[derive(Default)]
struct Stack {
    /// Each node's height if all were packed tight from 0.
    packed: Vec<f64>,
    bottom: f64,
    groups: Vec<Cluster>,
}

/// Nodes that touch, and so move as one.
struct Cluster {
    count: usize,
    shift: f64,
    weight: f64,
}

impl Stack {
    fn push(&mut self, wanted: f64, weight: f64, above: f64, below: f64) {
        self.packed.push(self.bottom + above);
        let mut group = Cluster { count: 1, shift: wanted - self.bottom - above, weight };
        self.bottom += above + below;
        while let Some(upper) = self.groups.pop_if(|upper| upper.shift > group.shift) {
            let weight = upper.weight + group.weight;
            let shift = (upper.shift * upper.weight + group.shift * group.weight) / weight;
            group = Cluster { count: upper.count + group.count, shift, weight };
        }
        self.groups.push(group);
    }

    fn heights(&self) -> impl Iterator<Item = f64> {
        let shifts = self.groups.iter().flat_map(|group| std::iter::repeat_n(group.shift, group.count));
        shifts.zip(&self.packed).map(|(shift, packed)| shift + packed)
    }
}

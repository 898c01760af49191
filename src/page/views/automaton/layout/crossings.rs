//! Ordering each layer so that few edges cross.

use super::layers::Layers;

/// Nodes times attempts. A small automaton gets many attempts, and a large one a few.
const EFFORT: usize = 6_000;
const SWEEPS: usize = 8;

/// Sweeps to and fro from several starting orders, and keeps the best order that it meets.
pub(super) fn untangle(layers: &mut Layers) {
    let mut places = vec![0.0; layers.nodes.len()];
    let mut best = (usize::MAX, Vec::new());
    'search: for attempt in 0..(EFFORT / layers.nodes.len()).clamp(2, 40) {
        // The first attempt keeps the order of the digits. The others shuffle it, the same way every time.
        let shuffled = |node: usize| ((node * node + 1) as f64 * attempt as f64 * 0.618_034).fract();
        layers.order.iter_mut().for_each(|layer| arrange(layer, &mut places, &|node, _| shuffled(node)));
        for sweep in 0..SWEEPS {
            layers.sweep(sweep % 2, &mut places);
            let crossings = layers.crossings(&places);
            if crossings < best.0 {
                best = (crossings, layers.order.clone());
            }
            if crossings == 0 {
                break 'search;
            }
        }
    }
    layers.order = best.1;
}

/// Sorts a layer by `wanted`, and notes the new places.
fn arrange(layer: &mut [usize], places: &mut [f64], wanted: &dyn Fn(usize, &[f64]) -> f64) {
    layer.sort_by(|&a, &b| wanted(a, places).total_cmp(&wanted(b, places)));
    layer.iter().zip(0..).for_each(|(&node, place)| places[node] = f64::from(place));
}

impl Layers {
    /// Puts each node at the mean place of its links on one `side`, and then swaps neighbours while that helps.
    fn sweep(&mut self, side: usize, places: &mut [f64]) {
        let last = self.order.len() - 1;
        let mean = |node: usize, places: &[f64]| match &self.nodes[node].links[side][..] {
            [] => places[node],
            links => links.iter().map(|&link| places[link]).sum::<f64>() / links.len() as f64,
        };
        for layer in 0..=last {
            arrange(&mut self.order[if side == 0 { layer } else { last - layer }], places, &mean);
        }
        while (0..=last).filter(|&layer| self.swap_neighbours(layer, places)).count() > 0 {}
    }

    fn swap_neighbours(&mut self, layer: usize, places: &mut [f64]) -> bool {
        let mut has_swapped = false;
        for at in 1..self.order[layer].len() {
            let (upper, lower) = (self.order[layer][at - 1], self.order[layer][at]);
            let crossings = |a, b| self.crossings_between(a, b, 0, places) + self.crossings_between(a, b, 1, places);
            if crossings(lower, upper) < crossings(upper, lower) {
                self.order[layer].swap(at - 1, at);
                places.swap(upper, lower);
                has_swapped = true;
            }
        }
        has_swapped
    }

    fn crossings_between(&self, upper: usize, lower: usize, side: usize, places: &[f64]) -> usize {
        let above =
            |&link: &usize| self.nodes[lower].links[side].iter().filter(|&&low| places[low] < places[link]).count();
        self.nodes[upper].links[side].iter().map(above).sum()
    }

    fn crossings(&self, places: &[f64]) -> usize {
        let mut total = 0;
        for layer in &self.order {
            for (at, &lower) in layer.iter().enumerate() {
                total +=
                    layer[..at].iter().map(|&upper| self.crossings_between(upper, lower, 0, places)).sum::<usize>();
            }
        }
        total
    }
}

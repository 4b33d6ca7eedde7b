//! Places the nodes of a layered graph across their layers, in their given order and clear of each other.
//!
//! Each layer in turn moves as near as it can to the mean of its neighbours. That minimises the sum of the squared
//! slants of the edges, which makes them straight and balanced.

use arf_explorer::internal::Layering;
use std::ops::Range;

/// The room of an edge that passes a layer, where a node has 1.
const BEND_WIDTH: f64 = 0.125;
const SWEEPS: usize = 40;
/// Past this many nodes, all sit on whole numbers. That leaves clear lanes between them for names.
const MOST_OFF_GRID: usize = 40;

/// The coordinate of each node, the least being 1/2. `packed` has where each would be if its layer had no room to spare.
fn place(layers: &[Range<usize>], neighbours: &[Vec<usize>], packed: &[f64]) -> Vec<f64> {
    let centred = |layer: &Range<usize>| {
        let half = (packed[layer.end - 1] + 1.0) / 2.0;
        packed[layer.clone()].iter().map(move |at| at - half)
    };
    let mut at: Vec<f64> = layers.iter().flat_map(centred).collect();
    for sweep in 0..SWEEPS {
        for index in 0..layers.len() {
            let layer = &layers[if sweep % 2 == 0 { index } else { layers.len() - 1 - index }];
            let pull = |node: usize| {
                let own = [node];
                let ends = if neighbours[node].is_empty() { &own[..] } else { &neighbours[node] };
                let sum = ends.iter().map(|&end| at[end] - packed[node]).sum();
                Pool { weight: ends.len() as f64, sum, size: 1 }
            };
            let is_snapped = sweep == SWEEPS - 1 && at.len() > MOST_OFF_GRID;
            for (node, shift) in layer.clone().zip(nearest_ascending(layer.clone().map(pull))) {
                at[node] = packed[node] + if is_snapped { shift.round() } else { shift };
            }
        }
    }
    let least = at.iter().copied().fold(f64::INFINITY, f64::min);
    at.iter().map(|at| at - least + 0.5).collect()
}

/// Neighbours that move together, to the mean of what pulls them.
struct Pool {
    weight: f64,
    sum: f64,
    size: usize,
}

impl Pool {
    fn mean(&self) -> f64 {
        self.sum / self.weight
    }
}

/// The non-decreasing values nearest to the weighted means, by pooling adjacent violators.
fn nearest_ascending(pulls: impl Iterator<Item = Pool>) -> Vec<f64> {
    let mut pools: Vec<Pool> = Vec::new();
    for mut pool in pulls {
        while let Some(last) = pools.pop_if(|last| last.mean() > pool.mean()) {
            pool.weight += last.weight;
            pool.sum += last.sum;
            pool.size += last.size;
        }
        pools.push(pool);
    }
    pools.iter().flat_map(|pool| std::iter::repeat_n(pool.mean(), pool.size)).collect()
}

/// The coordinates of an ordered diagram's nodes and bends, by their places.
pub(super) fn place_all(layering: &Layering, nodes: usize) -> Vec<f64> {
    let Layering { genus, order, pieces, .. } = layering;
    let mut rank_of = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &place)| rank_of[place] = rank);
    let mut neighbours = vec![Vec::new(); order.len()];
    for &(above, below) in pieces {
        neighbours[rank_of[above]].push(rank_of[below]);
        neighbours[rank_of[below]].push(rank_of[above]);
    }
    let layers = runs(0..order.len(), |rank| genus[order[rank]]);
    let width = |rank: usize| if order[rank] < nodes { 1.0 } else { BEND_WIDTH };
    let mut packed = vec![0.0; order.len()];
    for rank in layers.iter().flat_map(|layer| layer.start + 1..layer.end) {
        packed[rank] = packed[rank - 1] + width(rank - 1).midpoint(width(rank));
    }
    let at = place(&layers, &neighbours, &packed);
    rank_of.iter().map(|&rank| at[rank]).collect()
}

/// Splits `range` wherever `key` changes.
pub(super) fn runs<K: PartialEq>(range: Range<usize>, key: impl Fn(usize) -> K) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for index in range {
        match runs.last_mut().filter(|run| key(run.start) == key(index)) {
            Some(run) => run.end += 1,
            None => runs.push(index..index + 1),
        }
    }
    runs
}

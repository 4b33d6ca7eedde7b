//! Places the nodes of a layered graph across their layers, in their given order and at least 1 apart.
//!
//! Each layer in turn moves as near as it can to the mean of its neighbours. That minimises the sum of the squared
//! slants of the edges, which makes them straight and balanced.

use std::ops::Range;

const SWEEPS: usize = 40;
/// Past this many nodes, all sit on whole numbers. That leaves clear lanes between them for names.
const MOST_OFF_GRID: usize = 40;

/// The coordinate of each node, the least being 1/2.
pub(super) fn place(layers: &[Range<usize>], neighbours: &[Vec<usize>]) -> Vec<f64> {
    let centred = |layer: &Range<usize>| {
        let size = layer.len();
        (0..size).map(move |rank| rank as f64 - size as f64 / 2.0)
    };
    let mut at: Vec<f64> = layers.iter().flat_map(centred).collect();
    for sweep in 0..SWEEPS {
        for index in 0..layers.len() {
            let layer = &layers[if sweep % 2 == 0 { index } else { layers.len() - 1 - index }];
            let pull = |node: usize| {
                let own = [node];
                let ends = if neighbours[node].is_empty() { &own[..] } else { &neighbours[node] };
                let sum = ends.iter().map(|&end| at[end] - (node - layer.start) as f64).sum();
                Pool { weight: ends.len() as f64, sum, size: 1 }
            };
            let is_snapped = sweep == SWEEPS - 1 && at.len() > MOST_OFF_GRID;
            for (rank, shift) in nearest_ascending(layer.clone().map(pull)).into_iter().enumerate() {
                at[layer.start + rank] = rank as f64 + if is_snapped { shift.round() } else { shift };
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
            pool = Pool {
                weight: last.weight + pool.weight,
                sum: last.sum + pool.sum,
                size: last.size + pool.size,
            };
        }
        pools.push(pool);
    }
    pools.iter().flat_map(|pool| std::iter::repeat_n(pool.mean(), pool.size)).collect()
}

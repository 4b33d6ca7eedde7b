//! Orders the layers of a graph whose edges join adjacent layers, for few crossings.
//!
//! Barycentre sweeps give a start, and sifting then moves each node to its best place in its layer. This repeats
//! from shuffled orders, and then from shaken copies of the best. The amount of work and the random numbers are fixed,
//! so the same graph always gives the same order.

/// In comparisons of two nodes: about a tenth of a second.
const EFFORT: usize = 9_000_000;
const MOST_ROUNDS: usize = 400;

#[derive(Clone)]
struct Order {
    layers: Vec<Vec<usize>>,
    position: Vec<u32>,
}

struct Layered {
    above: Vec<Vec<usize>>,
    below: Vec<Vec<usize>>,
    /// Scratch space for sifting.
    lean: Vec<i64>,
    spent: usize,
    random: u64,
}

/// All nodes, layer by layer and in their order across each. Edges run from the lower layer number to the next.
pub(super) fn order_layers(layer_of: &[u32], edges: &[(usize, usize)]) -> Vec<usize> {
    let mut nodes: Vec<usize> = (0..layer_of.len()).collect();
    nodes.sort_by_cached_key(|&node| u64::from(layer_of[node]));
    let layers = nodes.chunk_by(|&a, &b| layer_of[a] == layer_of[b]).map(<[usize]>::to_vec).collect();
    let mut start = Order { layers, position: vec![0; nodes.len()] };
    (0..start.layers.len()).for_each(|layer| start.renumber(layer));
    let mut graph = Layered {
        above: vec![Vec::new(); nodes.len()],
        below: vec![Vec::new(); nodes.len()],
        lean: vec![0; nodes.len()],
        spent: 0,
        random: 1,
    };
    for &(upper, lower) in edges {
        graph.below[upper].push(lower);
        graph.above[lower].push(upper);
    }
    let mut best = (graph.crossings(&start), start.clone());
    for round in 0..MOST_ROUNDS {
        if best.0 == 0 || graph.spent > EFFORT {
            break;
        }
        let mut order = if round == 0 { start.clone() } else { best.1.clone() };
        let is_exploring = graph.spent < EFFORT / 3 && round < MOST_ROUNDS / 3;
        let mut found = if is_exploring {
            if round > 0 {
                graph.shuffle(&mut order);
            }
            graph.sweep(order, if round == 0 { 24 } else { 8 })
        } else {
            graph.shake(&mut order);
            (graph.crossings(&order), order)
        };
        graph.scan(&mut found);
        if found.0 <= best.0 {
            best = found;
        }
    }
    best.1.layers.concat()
}

/// The crossings among straight edges between two parallel lines, each edge given by its place on both.
fn count_crossings(mut edges: Vec<(u32, u32)>) -> u64 {
    edges.sort_unstable();
    // A Fenwick tree counts the earlier edges that end at or before each place.
    let mut tree = vec![0; edges.iter().map(|edge| edge.1 as usize + 2).max().unwrap_or(0)];
    let mut crossings = 0;
    for (earlier, &(_, end)) in edges.iter().enumerate() {
        let (mut at, mut not_after) = (end as usize + 1, 0);
        while at > 0 {
            not_after += tree[at];
            at &= at - 1;
        }
        crossings += earlier as u64 - not_after;
        at = end as usize + 1;
        while at < tree.len() {
            tree[at] += 1;
            at += at & at.wrapping_neg();
        }
    }
    crossings
}

impl Order {
    fn renumber(&mut self, layer: usize) {
        self.layers[layer].iter().zip(0..).for_each(|(&node, place)| self.position[node] = place);
    }
}

impl Layered {
    fn crossings(&mut self, order: &Order) -> u64 {
        self.spent += 8 * order.position.len();
        let edges_from = |&upper: &usize| {
            self.below[upper].iter().map(move |&lower| (order.position[upper], order.position[lower]))
        };
        order.layers.iter().map(|layer| count_crossings(layer.iter().flat_map(edges_from).collect())).sum()
    }

    fn below_random(&mut self, bound: usize) -> usize {
        self.random = self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.random >> 33) as usize % bound
    }

    fn shuffle(&mut self, order: &mut Order) {
        for layer in 0..order.layers.len() {
            for place in 1..order.layers[layer].len() {
                order.layers[layer].swap(place, self.below_random(place + 1));
            }
            order.renumber(layer);
        }
    }

    /// Reverses a stretch at the same relative place in several adjacent layers.
    fn shake(&mut self, order: &mut Order) {
        let mut pair = |bound| {
            let (a, b) = (self.below_random(bound), self.below_random(bound));
            (a.min(b), a.max(b))
        };
        let ((first, last), (left, right)) = (pair(order.layers.len()), pair(101));
        for layer in first..=last {
            let width = order.layers[layer].len();
            order.layers[layer][left * width / 100..right * width / 100].reverse();
            order.renumber(layer);
        }
    }

    /// Sorts each layer by the mean place of its neighbours, down and up in turn. Gives the best order met.
    fn sweep(&mut self, mut order: Order, sweeps: usize) -> (u64, Order) {
        let mut best = (u64::MAX, order.clone());
        let downward_first = self.below_random(2);
        for sweep in 0..sweeps {
            let (downward, count) = (sweep % 2 == downward_first, order.layers.len());
            for step in 1..count {
                let (layer, fixed) =
                    if downward { (step, step - 1) } else { (count - 1 - step, count - step) };
                let scale = order.layers[fixed].len() as f64 / order.layers[layer].len() as f64;
                let position = &order.position;
                order.layers[layer].sort_by_cached_key(|&node| {
                    let neighbours = if downward { &self.above[node] } else { &self.below[node] };
                    let mean = match neighbours.len() {
                        0 => f64::from(position[node]) * scale,
                        count => {
                            neighbours.iter().map(|&other| f64::from(position[other])).sum::<f64>()
                                / count as f64
                        }
                    };
                    mean.to_bits()
                });
                order.renumber(layer);
            }
            let crossings = self.crossings(&order);
            if crossings < best.0 {
                best = (crossings, order.clone());
            }
        }
        best
    }

    /// Sifts every layer until that stops helping or the effort is spent.
    fn scan(&mut self, (crossings, order): &mut (u64, Order)) {
        while self.spent <= EFFORT {
            let saved: u64 = (0..order.layers.len()).map(|layer| self.sift_layer(order, layer)).sum();
            *crossings -= saved;
            if saved == 0 {
                break;
            }
        }
    }

    fn sift_layer(&mut self, order: &mut Order, layer: usize) -> u64 {
        let mut row = std::mem::take(&mut order.layers[layer]);
        let mut saved = 0;
        for node in row.clone() {
            // For each node of an adjacent layer: how many of this node's edges end to its right, less to its left.
            for (side, neighbours) in
                [(layer.wrapping_sub(1), &self.above[node]), (layer + 1, &self.below[node])]
            {
                let Some(others) = order.layers.get(side) else { continue };
                let mut lean = neighbours.len() as i64;
                for other in others {
                    let is_joined = i64::from(neighbours.contains(other));
                    self.lean[*other] = lean - is_joined;
                    lean -= 2 * is_joined;
                }
            }
            // The crossings saved when the node passes `other` from left to right.
            let gain = |other: usize| {
                self.above[other].iter().chain(&self.below[other]).map(|&end| self.lean[end]).sum::<i64>()
            };
            let from = row.iter().position(|&other| other == node).unwrap_or(0);
            let (mut best, mut total) = ((0, from), 0);
            // Ties move the node too, which lets later moves escape a plateau.
            for to in (0..from).rev() {
                total -= gain(row[to]);
                best = if total >= best.0 { (total, to) } else { best };
            }
            total = 0;
            for (to, &other) in row.iter().enumerate().skip(from + 1) {
                total += gain(other);
                best = if total >= best.0 { (total, to) } else { best };
            }
            saved += best.0 as u64;
            row.remove(from);
            row.insert(best.1, node);
            self.spent += row.len();
            if self.spent > EFFORT {
                break;
            }
        }
        order.layers[layer] = row;
        order.renumber(layer);
        saved
    }
}

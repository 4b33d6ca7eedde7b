//! A Hasse diagram as a map. It is laid out once, and where a layer is too dense its neighbours are bundled.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::layers;
use super::slice::{LEAST_SPACING, Link, MOST_NODES, Shade, Sight, Slice, Spot};
use crate::arf::Sequence;
use crate::census::{Census, Selection};
use crate::diagram::{Edge, Focus, ordered_diagram};
use crate::error::Result;
use crate::work::Work;

/// A bundle is at least this many pixels long, which leaves room for its count and for names between bundles.
const LEAST_BUNDLE: f64 = 70.0;
/// Where edges give way to shading, a browser has time for more dots than in a tree.
const MOST_DOTS: usize = 1_600;
const MOST_EDGES: usize = 2_100;
/// A layer with no more nodes than this is a landmark, and is never bundled.
const SPARSE_LAYER: usize = 4;

pub(crate) struct HasseMap {
    subject: (Selection, Focus),
    census: Census,
    /// Layer by layer, and in order across each.
    nodes: Vec<Sequence>,
    edges: Vec<Edge>,
    layers: Vec<Range<usize>>,
    genus: Vec<u32>,
    at: Vec<f64>,
    breadth: f64,
}

impl HasseMap {
    /// The map of a selection, or of a part of it. It is `kept` if that is the same.
    pub fn new(kept: Option<Self>, selection: &Selection, focus: &Focus, work: &mut Work) -> Result<Self> {
        let is_same = |(kept, part): &(Selection, Focus)| {
            (kept, &part.node, &part.other, part.distance)
                == (selection, &focus.node, &focus.other, focus.distance)
        };
        if let Some(map) = kept.filter(|map| is_same(&map.subject)) {
            return Ok(map);
        }
        let mut census = Census::new(selection)?;
        let (nodes, edges) = ordered_diagram(&mut census, focus, work)?;
        let genus: Vec<u32> = nodes.iter().map(Sequence::genus).collect();
        let layers = runs(0..nodes.len(), |node| genus[node]);
        let mut neighbours = vec![Vec::new(); nodes.len()];
        for edge in &edges {
            neighbours[edge.larger].push(edge.smaller);
            neighbours[edge.smaller].push(edge.larger);
        }
        let at = layers::place(&layers, &neighbours);
        let breadth = at.iter().copied().fold(0.5, f64::max) + 0.5;
        Ok(HasseMap {
            subject: (selection.clone(), focus.clone()),
            census,
            nodes,
            edges,
            layers,
            genus,
            at,
            breadth,
        })
    }

    pub fn slice(&self, sight: &Sight) -> Result<Slice> {
        let is_whole = sight.whole || self.nodes.len() <= MOST_NODES;
        let (from, to) = (sight.across.0 * self.breadth, sight.across.1 * self.breadth);
        let is_seen = |node: usize| {
            is_whole || (sight.has_genus(self.genus[node]) && (from..=to).contains(&self.at[node]))
        };
        let (all, spacing) = (0..self.nodes.len(), sight.breadth / self.breadth);
        let seen = all.clone().filter(|&node| is_seen(node)).count();
        let is_resolved = is_whole || (seen <= MOST_DOTS && spacing >= LEAST_SPACING);

        let kept = sight.kept()?;
        let is_kept: Vec<bool> = self.nodes.iter().map(|node| kept.contains(node)).collect();
        let mut is_single: Vec<bool> =
            all.map(|node| is_kept[node] || (is_resolved && is_seen(node))).collect();
        for layer in self
            .layers
            .iter()
            .filter(|layer| layer.len() <= SPARSE_LAYER && sight.has_genus(self.genus[layer.start]))
        {
            is_single[layer.clone()].fill(true);
        }
        let touches_sight = |edge: &&Edge| is_seen(edge.larger) || is_seen(edge.smaller);
        let is_wanted = |edge: &&Edge| {
            touches_sight(edge) && (is_resolved || (is_single[edge.larger] && is_single[edge.smaller]))
        };
        let drawn_genera = self.genera_within(
            self.edges.iter().filter(is_wanted),
            if is_whole { usize::MAX } else { MOST_EDGES },
        );
        let (edges, left_out): (Vec<&Edge>, Vec<&Edge>) = self.edges.iter().partition(|edge| {
            is_kept[edge.larger]
                || is_kept[edge.smaller]
                || (is_wanted(edge) && drawn_genera.contains(&self.genus[edge.larger]))
        });
        for edge in &edges {
            (is_single[edge.larger], is_single[edge.smaller]) = (true, true);
        }

        // Cells are a power of two long, so that bundles stay as they are while the window moves.
        let cell = (LEAST_BUNDLE / spacing).max(2.0).log2().ceil().exp2();
        let cell_of = |node: usize| match self.at[node] {
            _ if !sight.has_genus(self.genus[node]) => 0,
            at if is_resolved => i64::from(at > to),
            at => (at.clamp(from - cell, to + cell) / cell).floor() as i64,
        };
        let mut slice = Slice::empty(&self.census, self.breadth, self.genera());
        let mut spot_of = vec![0; self.nodes.len()];
        for run in self.layers.iter().flat_map(|layer| runs(layer.clone(), cell_of)) {
            let bundled: Vec<usize> = run.clone().filter(|&node| !is_single[node]).collect();
            let top = bundled.get(bundled.len() / 2).copied();
            for node in run.filter(|&node| is_single[node] || Some(node) == top) {
                let mut spot = Spot::new(&self.nodes[node], true, sight.label, self.at[node]);
                if !is_single[node] {
                    spot.band = self.band(bundled[0], bundled[bundled.len() - 1]);
                    (spot.ends, spot.hidden) = (bundled.len() as u32, bundled.len() as u32 - 1);
                }
                spot_of[node] = slice.spots.len();
                slice.spots.push(spot);
            }
        }
        let link = |&Edge { larger, smaller, element, in_tree }| Link {
            larger: spot_of[larger],
            smaller: spot_of[smaller],
            element,
            in_tree,
            skipped: 0,
        };
        Ok(Slice {
            links: edges.into_iter().map(link).collect(),
            shades: self.shades(left_out.into_iter().filter(touches_sight)),
            is_whole,
            members: self.nodes.len() as u32,
            covers: Some(self.edges.len()),
            ..slice
        })
    }

    /// The genera whose edges downward are all drawn: as many as `most` edges allow, the sparsest first.
    fn genera_within<'a>(&self, edges: impl Iterator<Item = &'a Edge>, most: usize) -> FxHashSet<u32> {
        let (first, last) = self.genera();
        let mut counts: Vec<(usize, u32)> = (first..=last).map(|genus| (0, genus)).collect();
        edges.for_each(|edge| counts[(self.genus[edge.larger] - first) as usize].0 += 1);
        counts.sort_unstable();
        let mut left = most;
        counts
            .into_iter()
            .map_while(|(count, genus)| left.checked_sub(count).map(|rest| left = rest).and(Some(genus)))
            .collect()
    }

    fn genera(&self) -> (u32, u32) {
        (self.genus.first().copied().unwrap_or(0), self.genus.last().copied().unwrap_or(0))
    }

    fn band(&self, first: usize, last: usize) -> (f64, f64) {
        (self.at[first] - 0.5, self.at[last] + 0.5)
    }

    fn shades<'a>(&self, left_out: impl Iterator<Item = &'a Edge>) -> Vec<Shade> {
        let mut is_shaded = vec![false; self.nodes.len()];
        left_out.for_each(|edge| is_shaded[edge.larger] = true);
        let extent = |layer: &Range<usize>| (self.at[layer.start], self.at[layer.end - 1]);
        let shaded = self.layers.windows(2).filter(|pair| is_shaded[pair[0].clone()].contains(&true));
        shaded
            .map(|pair| Shade {
                genus: self.genus[pair[0].start],
                upper: extent(&pair[0]),
                lower: extent(&pair[1]),
            })
            .collect()
    }
}

/// Splits `range` wherever `key` changes.
fn runs<K: PartialEq>(range: Range<usize>, key: impl Fn(usize) -> K) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for index in range {
        match runs.last_mut().filter(|run| key(run.start) == key(index)) {
            Some(run) => run.end += 1,
            None => runs.push(index..index + 1),
        }
    }
    runs
}

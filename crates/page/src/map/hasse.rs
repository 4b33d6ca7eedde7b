//! A Hasse diagram as a map. It is laid out once, and where a layer is too dense its neighbours are bundled.

use std::ops::Range;

use arf_explorer::diagram::{Edge, Focus, Part};
use arf_explorer::internal::{Layering, Steps, focused_diagram, largest_part, renumbered};
use arf_explorer::notation::Notation;
use arf_explorer::report::Named;
use arf_explorer::{Census, Query, Result, Work};
use rustc_hash::FxHashSet;
use serde::Serialize;
use tsify::Tsify;

use super::layers::{place_all, runs};
use super::slice::{LEAST_SPACING, Link, MOST_NODES, Shade, Sight, Slice, Spot, by_characters};

/// A bundle is at least this many pixels long, which leaves room for its count and for names between bundles.
const LEAST_BUNDLE: f64 = 70.0;
/// Where edges give way to shading, a browser has time for more dots than in a tree.
const MOST_DOTS: usize = 1_600;
const MOST_EDGES: usize = 2_100;
/// A diagram of up to this many nodes has all of its covers, however many those are.
const ALWAYS_WHOLE: usize = 300;
/// A layer with no more nodes than this is a landmark, and is never bundled.
const SPARSE_LAYER: usize = 4;

pub(crate) struct HasseMap {
    focus: Focus,
    census: Census,
    /// Layer by layer, and in order across each.
    nodes: Vec<Steps>,
    edges: Vec<Edge>,
    /// For each edge, the genus and coordinate at which it passes each layer.
    bends: Vec<Vec<(u32, f64)>>,
    layers: Vec<Range<usize>>,
    genus: Vec<u32>,
    at: Vec<f64>,
    breadth: f64,
}

impl HasseMap {
    /// The map of a selection, or of a part of it. It is `kept` if that is the same.
    pub fn new(kept: Option<Self>, census: &Census, focus: &Focus, work: &mut Work) -> Result<Self> {
        let is_same = |kept: &Focus| {
            (&kept.node, &kept.other, kept.distance) == (&focus.node, &focus.other, focus.distance)
        };
        if let Some(map) = kept.filter(|map| map.census.query() == census.query() && is_same(&map.focus)) {
            return Ok(map);
        }
        let mut census = census.share();
        let (nodes, edges) = focused_diagram(&mut census, focus, work)?;
        let layering = Layering::new(nodes.iter().map(Steps::genus).collect(), &edges);
        let at = place_all(&layering, nodes.len());
        let breadth = at.iter().copied().fold(0.5, f64::max) + 0.5;
        let passing =
            |bends: &Range<usize>| bends.clone().map(|bend| (layering.genus[bend], at[bend])).collect();
        let bends = layering.bends.iter().map(passing).collect();
        let order: Vec<usize> = layering.order.iter().copied().filter(|&place| place < nodes.len()).collect();
        let edges = renumbered(edges, &order, nodes.len());
        let (genus, at): (Vec<u32>, _) = order.iter().map(|&node| (layering.genus[node], at[node])).unzip();
        let nodes: Vec<Steps> = order.iter().map(|&node| nodes[node].clone()).collect();
        let layers = runs(0..nodes.len(), |node| genus[node]);
        Ok(HasseMap { focus: focus.clone(), census, nodes, edges, bends, layers, genus, at, breadth })
    }

    pub fn slice(&self, sight: &Sight) -> Result<Slice> {
        let is_whole = sight.whole
            || self.nodes.len() <= if self.edges.len() > 2 * MOST_EDGES { ALWAYS_WHOLE } else { MOST_NODES };
        let (from, to) = (sight.across.0 * self.breadth, sight.across.1 * self.breadth);
        let is_seen = |node: usize| {
            is_whole || (sight.has_genus(self.genus[node]) && (from..=to).contains(&self.at[node]))
        };
        let (all, spacing) = (0..self.nodes.len(), sight.breadth / self.breadth);
        let seen = all.clone().filter(|&node| is_seen(node)).count();
        let is_resolved = is_whole || (seen <= MOST_DOTS && spacing >= LEAST_SPACING);

        let (kept, quantities) = (sight.kept()?, sight.quantities()?);
        let is_kept: Vec<bool> = self.nodes.iter().map(|node| kept.contains(node)).collect();
        let mut is_single: Vec<bool> =
            all.map(|node| is_kept[node] || (is_resolved && is_seen(node))).collect();
        let sparse = self.layers.iter().filter(|layer| layer.len() <= SPARSE_LAYER);
        for layer in sparse.filter(|layer| sight.has_genus(self.genus[layer.start])) {
            is_single[layer.clone()].fill(true);
        }
        let touches_sight = |edge: &&Edge| is_seen(edge.larger) || is_seen(edge.smaller);
        let is_wanted = |edge: &&Edge| {
            touches_sight(edge) && (is_resolved || (is_single[edge.larger] && is_single[edge.smaller]))
        };
        let most_edges = if is_whole { usize::MAX } else { MOST_EDGES };
        let drawn_genera = self.genera_within(self.edges.iter().filter(is_wanted), most_edges);
        let (edges, left_out): (Vec<usize>, Vec<usize>) = (0..self.edges.len()).partition(|&index| {
            let edge = &&self.edges[index];
            is_kept[edge.larger]
                || is_kept[edge.smaller]
                || (is_wanted(edge) && drawn_genera.contains(&self.genus[edge.larger]))
        });
        for edge in edges.iter().map(|&index| &self.edges[index]) {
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
                let mut spot = Spot::new(
                    &self.nodes[node],
                    (self.census.query().among.tree(), true),
                    sight.label,
                    &quantities,
                    self.at[node],
                )?;
                // Every character of a name may hide an edge.
                if sight.label.notation == Notation::Generators {
                    spot.short = by_characters(&self.nodes[node], &spot.node.label);
                }
                if !is_single[node] {
                    spot.band = self.band(bundled[0], bundled[bundled.len() - 1]);
                    (spot.ends, spot.hidden) = (bundled.len() as u32, bundled.len() as u32 - 1);
                }
                spot_of[node] = slice.spots.len();
                slice.spots.push(spot);
            }
        }
        let link = |index: usize| {
            let Edge { larger, smaller, element, in_tree } = self.edges[index];
            let bends = self.bends[index].clone();
            let in_covariety = self.genus[larger] + 1 == self.genus[smaller]
                && element == self.nodes[larger].multiplicity()
                && element < self.nodes[larger].conductor();
            let (larger, smaller) = (spot_of[larger], spot_of[smaller]);
            Link { larger, smaller, element, in_tree, in_covariety, skipped: 0, bends }
        };
        Ok(Slice {
            links: edges.into_iter().map(link).collect(),
            shades: self.shades(left_out.into_iter().map(|index| &self.edges[index]).filter(touches_sight)),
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
        let fits = |(count, genus)| left.checked_sub(count).map(|rest| left = rest).and(Some(genus));
        counts.into_iter().map_while(fits).collect()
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
                genera: (self.genus[pair[0].start], self.genus[pair[1].start]),
                upper: extent(&pair[0]),
                lower: extent(&pair[1]),
            })
            .collect()
    }
}

/// A diagram of up to this many nodes opens with all of its covers and many names.
const READABLE_NODES: usize = 300;

/// What to offer in place of a diagram that is past its limit.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct ReadablePart {
    /// The widest narrower bound that leaves few nodes.
    pub part: Option<Part>,
    /// The first member, whose neighbours can be drawn where no bound helps.
    pub first: Option<Named>,
}

pub(crate) fn readable_part(query: &Query) -> Result<ReadablePart> {
    let is_readable = |census: &mut Census| {
        census.first_members(READABLE_NODES + 1).is_ok_and(|members| members.len() <= READABLE_NODES)
    };
    let mut census = Census::of(query)?;
    // Where covers skip layers, a node's neighbours need the whole diagram.
    let first = if census.skips_layers() { None } else { census.first_members(1)?.pop() };
    Ok(ReadablePart { part: largest_part(query, &is_readable)?, first: first.as_ref().map(Named::from) })
}

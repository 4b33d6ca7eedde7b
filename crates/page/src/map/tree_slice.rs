//! The part of a tree that a window can resolve.
//!
//! Each subtree has a band, which its children share in proportion to their rows. The broadest bands in sight are
//! opened first, until the rest are too thin or there are enough nodes. A band that stays shut is a bundle.

use std::collections::BinaryHeap;

use arf_explorer::Result;
use arf_explorer::internal::Size;
use rustc_hash::FxHashSet;

use super::shown::TreeMap;
use super::slice::{LEAST_SPACING, Link, MOST_NODES, Quantity, Sight, Slice, Spot};
use super::tree::{Id, ROOT};

/// A band of this many pixels is opened. Its parts then still have room for their counts.
const OPEN_FROM: f64 = 30.0;

/// A node with its band, and the nodes below it that are drawn.
struct Placed {
    id: Id,
    start: f64,
    size: f64,
    children: Vec<usize>,
    is_open: bool,
}

struct Slicer<'a> {
    map: &'a mut TreeMap,
    sight: &'a Sight,
    placed: Vec<Placed>,
    /// The nodes to open wherever they are.
    forced: FxHashSet<Id>,
    /// The kept nodes, with their parents and children.
    kept: FxHashSet<Id>,
    breadth: f64,
    /// The nodes so far that are likely to be drawn.
    spent: usize,
}

impl TreeMap {
    pub fn slice(&mut self, sight: &Sight) -> Result<Slice> {
        let (breadth, root) = (self.extent(ROOT).rows, self.tree[ROOT].genus);
        let genera = (root, self.extent(ROOT).deepest);
        let is_whole = self.has_few_nodes(sight.whole)?;
        let top = Placed { id: ROOT, start: 0.0, size: breadth, children: Vec::new(), is_open: false };
        let (forced, kept) = Default::default();
        let mut slicer = Slicer { map: self, sight, placed: vec![top], forced, kept, breadth, spent: 0 };
        if !is_whole {
            slicer.keep()?;
        }
        slicer.open_bands(is_whole);
        let step = sight.step.unwrap_or(sight.length / f64::from(genera.1 - root + 1));
        let (spots, links) = slicer.finish(is_whole, step)?;
        let empty = Slice::empty(&self.tree.census, breadth, genera);
        let members = self.tree[ROOT].subtree.members;
        Ok(Slice { spots, links, is_whole, members, strays: self.strays, ..empty })
    }

    /// Whether every node can be drawn. If they `must` be, too many are refused.
    fn has_few_nodes(&mut self, must: bool) -> Result<bool> {
        if !must && self.extent(ROOT).rows > MOST_NODES as f64 {
            return Ok(false);
        }
        let (mut waiting, mut size, mut count) = (vec![ROOT], Size::default(), 0);
        while let Some(id) = waiting.pop() {
            count += 1;
            if must {
                size.add(self.tree[id].steps.conductor())?;
            } else if count > MOST_NODES {
                return Ok(false);
            }
            waiting.extend(self.children(id));
        }
        Ok(true)
    }
}

impl Slicer<'_> {
    fn keep(&mut self) -> Result<()> {
        for node in self.sight.kept()? {
            let Some(id) = self.map.find_shown(&node) else { continue };
            let (children, tree) = (self.map.children(id), &self.map.tree);
            self.forced.extend(tree.upward(id));
            self.kept.extend(tree.upward(id).take(2).chain(children.iter().copied()));
            // A node has its final place only once it is open. Entering a multiplicity would delay the answer.
            let is_cheap = |&child: &Id| !tree[child].is_rough || tree[child].steps.steps().len() < 2;
            self.forced.extend(children.into_iter().filter(is_cheap));
        }
        Ok(())
    }

    fn open_bands(&mut self, is_whole: bool) {
        // Positive floats are ordered like their bits.
        let mut waiting = BinaryHeap::from([(0, 0)]);
        while let Some((_, top)) = waiting.pop() {
            if is_whole || self.forced.contains(&self.placed[top].id) || self.deserves_opening(top) {
                let fork = self.open(top);
                let children = &self.placed[fork].children;
                waiting.extend(children.iter().map(|&child| (self.placed[child].size.to_bits(), child)));
            }
        }
    }

    fn deserves_opening(&self, index: usize) -> bool {
        let Placed { id, start, size, .. } = self.placed[index];
        let (from, to) = self.sight.across;
        let is_in_sight = start <= to * self.breadth
            && start + size >= from * self.breadth
            && f64::from(self.map.tree[id].genus) <= self.sight.along.1;
        let pixels = size / self.breadth * self.sight.breadth;
        let is_resolved = pixels >= OPEN_FROM || pixels >= LEAST_SPACING * self.map.extent(id).rows;
        is_in_sight && is_resolved && self.spent < MOST_NODES
    }

    /// Opens a node and the run of only children below it, which share its band. Gives the last of those.
    fn open(&mut self, top: usize) -> usize {
        let Placed { mut start, size, .. } = self.placed[top];
        let (mut last, mut run) = (top, 0);
        loop {
            self.placed[last].is_open = true;
            let children = self.map.children(self.placed[last].id);
            let rows: f64 = children.iter().map(|&child| self.map.extent(child).rows).sum();
            for &id in &children {
                let (share, index) = (size * self.map.extent(id).rows / rows, self.placed.len());
                self.placed.push(Placed { id, start, size: share, children: Vec::new(), is_open: false });
                self.placed[last].children.push(index);
                start += if children.len() > 1 { share } else { 0.0 };
            }
            if children.len() != 1 {
                // A run to an end may become one strand, and the forks of a band broader than the window lie outside.
                let is_beyond = size > (self.sight.across.1 - self.sight.across.0) * self.breadth;
                let drawn = if children.is_empty() { run.min(1) } else { run + children.len() };
                self.spent += if is_beyond { 0 } else { drawn };
                return last;
            }
            run += usize::from(self.sight.has_genus(self.map.tree[children[0]].genus));
            last = self.placed.len() - 1;
        }
    }

    /// The coordinate of each node. In a large tree, a fork is where two of its children's bands meet, nearest to the
    /// middle. That needs nothing of the nodes further down.
    fn coordinates(&self, is_whole: bool) -> Vec<f64> {
        let mut at = vec![0.0_f64; self.placed.len()];
        for (index, Placed { id, start, size, children, .. }) in self.placed.iter().enumerate().rev() {
            at[index] = match children[..] {
                [only] => at[only],
                [first, .., last] if is_whole => at[first].midpoint(at[last]),
                [_, second, ref later @ ..] => {
                    let away = |border: f64| (border - start - size / 2.0).abs();
                    let nearer = |best, border| if away(border) < away(best) { border } else { best };
                    later
                        .iter()
                        .map(|&child| self.placed[child].start)
                        .fold(self.placed[second].start, nearer)
                }
                // The first child of a multiplicity is a thin branch, so this is about where it will be when open.
                _ if self.map.tree[*id].is_rough && self.kept.contains(id) => *start,
                _ => start + size / 2.0,
            };
        }
        at
    }

    /// Which nodes are drawn. The inside of a run is left out beyond the window. So is that of every run to an end, if
    /// those are too dense or too many: each is then a strand.
    fn drawn(&self, step: f64) -> Vec<bool> {
        let mut leads_to_end = vec![false; self.placed.len()];
        let mut is_inside = leads_to_end.clone();
        for (index, placed) in self.placed.iter().enumerate().rev() {
            leads_to_end[index] = placed.children.is_empty();
            if let [only] = placed.children[..] {
                leads_to_end[index] = leads_to_end[only];
                // The last Arf node of a run is drawn, as the Arf tree ends there.
                let is_arf = |index: usize| self.map.tree[self.placed[index].id].steps.arf().is_some();
                is_inside[only] =
                    matches!(self.placed[only].children[..], [next] if is_arf(next) == is_arf(only));
            }
        }
        let is_in_sight = |index: usize| self.sight.has_genus(self.map.tree[self.placed[index].id].genus);
        let all = 0..self.placed.len();
        let in_strands =
            all.clone().filter(|&index| is_inside[index] && leads_to_end[index] && is_in_sight(index));
        let has_strands = step < LEAST_SPACING || self.spent + in_strands.count() > MOST_NODES;
        all.map(|index| {
            !is_inside[index]
                || self.kept.contains(&self.placed[index].id)
                || (is_in_sight(index) && !(has_strands && leads_to_end[index]))
        })
        .collect()
    }

    fn finish(self, is_whole: bool, step: f64) -> Result<(Vec<Spot>, Vec<Link>)> {
        let (at, quantities) = (self.coordinates(is_whole), self.sight.quantities()?);
        let drawn = if is_whole { vec![true; at.len()] } else { self.drawn(step) };
        let (mut spots, mut links) = (Vec::new(), Vec::new());
        let mut waiting = vec![(0, None, 0)];
        while let Some((index, mut above, mut skipped)) = waiting.pop() {
            let node = &self.map.tree[self.placed[index].id];
            if drawn[index] {
                links.extend(above.map(|larger| {
                    let element = node.steps.conductor() - 1;
                    Link {
                        larger,
                        smaller: spots.len(),
                        element,
                        in_tree: node.steps.arf().is_some(),
                        in_covariety: false,
                        skipped,
                        bends: Vec::new(),
                    }
                }));
                (above, skipped) = (Some(spots.len()), 0);
                spots.push(self.spot(index, &quantities, at[index])?);
            } else {
                skipped += u32::from(node.is_member);
            }
            waiting.extend(self.placed[index].children.iter().rev().map(|&child| (child, above, skipped)));
        }
        Ok((spots, links))
    }

    fn spot(&self, index: usize, quantities: &[Quantity], at: f64) -> Result<Spot> {
        let Placed { id, start, size, ref children, is_open } = self.placed[index];
        let (node, extent) = (&self.map.tree[id], self.map.extent(id));
        let spot =
            Spot::new(&node.steps, (self.map.tree.kind, node.is_selected), self.sight.label, quantities, at)?;
        let hidden = if children.is_empty() { node.members_below() } else { 0 };
        let outside = if is_open { 0 } else { extent.outside };
        Ok(Spot {
            band: (start, start + size),
            deepest: extent.deepest,
            ends: if node.is_rough { 0 } else { extent.rows as u32 },
            hidden,
            outside,
            unopened: if hidden + outside > 0 { 0 } else { spot.node.children - children.len() },
            ..spot
        })
    }
}

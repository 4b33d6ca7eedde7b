//! The covers of inclusion among some semigroups.

use rustc_hash::FxHashMap;

use super::graph::Edge;
use crate::steps::Steps;
use crate::{Result, Sequence, limits};

/// Among Arf semigroups, where each cover is known to add one gap.
pub(super) fn by_single_gaps(nodes: &[Steps]) -> Vec<Edge> {
    let index: FxHashMap<&Sequence, usize> = nodes.iter().flat_map(Steps::arf).zip(0..).collect();
    let mut edges = Vec::new();
    for (larger, node) in nodes.iter().flat_map(Steps::arf).enumerate() {
        for (element, below) in node.covers_below() {
            let in_tree = element + 1 == below.conductor();
            edges.extend(index.get(&below).map(|&smaller| Edge { larger, smaller, element, in_tree }));
        }
    }
    edges
}

/// Among any nodes, by comparing their gaps as bit sets. An edge that adds several gaps names the largest.
///
/// Each node meets the larger sets from the nearest genus up, so one of those is a cover unless it includes an earlier
/// cover.
pub(super) fn among_any(nodes: &[Steps]) -> Result<Vec<Edge>> {
    let mut by_genus: Vec<(u32, u32)> = nodes.iter().map(Steps::genus).zip(0..).collect();
    by_genus.sort_unstable();
    let gaps: Vec<Vec<u64>> = by_genus.iter().map(|&(_, node)| gap_bits(&nodes[node as usize])).collect();
    // Most pairs differ in their first words, which are quicker to scan side by side.
    let first_words: Vec<u64> = gaps.iter().map(|words| words[0]).collect();
    let includes = |larger: usize, smaller: usize| {
        first_words[larger] & !first_words[smaller] == 0
            && gaps[larger].len() <= gaps[smaller].len()
            && gaps[larger].iter().zip(&gaps[smaller]).all(|(own, other)| own & !other == 0)
    };
    let (mut edges, mut covers) = (Vec::new(), Vec::new());
    for (below, &(genus, smaller)) in by_genus.iter().enumerate() {
        covers.clear();
        for above in (0..by_genus.partition_point(|&(other, _)| other < genus)).rev() {
            if includes(above, below) && !covers.iter().any(|&cover| includes(above, cover)) {
                covers.push(above);
                limits::DIAGRAM_COVERS.check(edges.len() + 1)?;
                let element = largest_added(&gaps[above], &gaps[below]);
                let (larger, smaller) = (by_genus[above].1 as usize, smaller as usize);
                let in_tree = by_genus[above].0 + 1 == genus
                    && nodes[smaller].arf().is_some_and(|own| element + 1 == own.conductor());
                edges.push(Edge { larger, smaller, element, in_tree });
            }
        }
    }
    Ok(edges)
}

fn gap_bits(node: &Steps) -> Vec<u64> {
    let mut words = vec![0; node.conductor().saturating_sub(1) as usize / 64 + 1];
    for pair in node.small_elements().windows(2) {
        (pair[0] + 1..pair[1]).for_each(|gap| words[gap as usize / 64] |= 1 << (gap % 64));
    }
    words
}

fn largest_added(fewer: &[u64], more: &[u64]) -> u32 {
    let added = |word: usize| (more[word] & !fewer.get(word).unwrap_or(&0)).checked_ilog2();
    (0..more.len()).rev().find_map(|word| Some(64 * word as u32 + added(word)?)).unwrap_or(0)
}

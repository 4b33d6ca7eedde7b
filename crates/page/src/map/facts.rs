//! What the page says about one node.

use arf_explorer::Result;
use arf_explorer::internal::{Steps, TreeKind};
use arf_explorer::notation::{self, Notation};
use arf_explorer::report::Named;
use serde::Serialize;
use tsify::Tsify;

use super::slice::{from_key, shorter};

/// A path this short is given in full.
const WHOLE_PATH: u32 = 6;

/// A node's sequence, and why it has the children that it has in the Arf tree. Another node has neither.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Facts {
    pub sequence: Option<String>,
    pub candidates: Vec<Candidate>,
    /// The generators whose removal gives a child among all numerical semigroups, and among the MED ones, ascending.
    pub all: Vec<u32>,
    pub med: Vec<u32>,
}

/// A child has one gap more, which is its Frobenius number. So it lacks the conductor `c` or `c + 1`, since without
/// any larger `x` it would not hold `2(x - 1) - (x - 2)`.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Candidate {
    pub removed: u32,
    /// The child, if the set is an Arf semigroup.
    pub child: Option<Named>,
    /// If not, elements `x ≥ y > z` for which `x + y - z` is the removed one, with `z = 0` if the set is no semigroup.
    /// There are none for 0, which no semigroup lacks.
    pub witness: Option<(u32, u32, u32)>,
}

/// A node on the way down from ℕ.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Station {
    pub key: String,
    pub genus: u32,
    pub named: Named,
}

pub(crate) fn facts(key: &str) -> Result<Facts> {
    let steps = from_key(key)?;
    let [all, med] = [TreeKind::All, TreeKind::Med].map(|tree| {
        let is_near = tree.has(&steps) && tree.check_depth(&steps).is_ok();
        if is_near { tree.removable(&steps).into_iter().rev().collect() } else { Vec::new() }
    });
    let Steps::Arf(node) = steps else {
        return Ok(Facts { sequence: None, candidates: Vec::new(), all, med });
    };
    let (elements, children) = (node.small_elements(), node.children());
    // In an Arf semigroup, an element that is no generator is the multiplicity plus another.
    let least = node.multiplicity();
    let as_sum = |removed: u32| {
        let other = removed.checked_sub(least).filter(|&other| other > 0)?;
        (other >= node.conductor() || elements.binary_search(&other).is_ok()).then_some((other, least, 0))
    };
    let as_step = |removed| {
        elements.windows(2).map(|pair| (pair[1], pair[1], pair[0])).find(|(x, y, z)| x + y - z == removed)
    };
    let candidate = |removed| Candidate {
        removed,
        child: children.iter().find(|child| child.conductor() == removed + 1).map(Named::from),
        witness: as_sum(removed).or_else(|| as_step(removed)),
    };
    Ok(Facts {
        sequence: Some(notation::write_arf(&node, Notation::Sequence, notation::WHOLE)),
        all,
        med,
        candidates: vec![candidate(node.conductor() + 1), candidate(node.conductor())],
    })
}

/// The way from ℕ to a node. A long one has only the nodes where the first two entries are settled, and the last three.
pub(crate) fn path_to(key: &str) -> Result<Vec<Station>> {
    let node = from_key(key)?;
    let nearest = if node.genus() <= WHOLE_PATH { usize::MAX } else { 3 };
    let mut path: Vec<Steps> =
        std::iter::successors(Some(node.clone()), Steps::parent).take(nearest).collect();
    let starts = (0..=node.steps().len().min(2)).map(|length| &node.steps()[..length]);
    path.extend(starts.filter(|start| start.last() != Some(&1)).map(Steps::new));
    path.sort_unstable();
    path.dedup();
    let station = |node: &Steps| {
        let Named { name, label } = Named::from(node);
        let label = shorter(node, &label).unwrap_or(label);
        Station { key: node.to_string(), genus: node.genus(), named: Named { name, label } }
    };
    Ok(path.iter().map(station).collect())
}

/// Each Arf node by its characters, which is mostly its shortest name, and any other by its generators.
pub(crate) fn character_names(keys: &[String]) -> Result<Vec<String>> {
    let name = |node| notation::write_steps(&node, Notation::Characters, notation::WHOLE);
    keys.iter().map(|key| from_key(key).map(name)).collect()
}

/// Keys of the nodes that contain a node, and of those that it contains. The node itself is among both.
#[derive(Debug, Default, Serialize, Tsify)]
pub(crate) struct Comparables {
    pub above: Vec<String>,
    pub below: Vec<String>,
}

pub(crate) fn comparables(key: &str, others: Vec<String>) -> Result<Comparables> {
    let (node, mut comparables) = (from_key(key)?.semigroup(), Comparables::default());
    for key in others {
        let other = from_key(&key)?.semigroup();
        comparables.above.extend(other.includes(&node).then(|| key.clone()));
        comparables.below.extend(node.includes(&other).then_some(key));
    }
    Ok(comparables)
}

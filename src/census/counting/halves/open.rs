//! Open sets: the coefficients of the front entries that cover the next entry.

use super::row::Table;
use crate::error::Result;

/// Sets are in order of their sums, so each comes after its subsets.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct OpenSet {
    pub sum: usize,
    /// Largest first. Each is more than the sum of those after it.
    pub elements: Vec<usize>,
}

impl OpenSet {
    pub fn with_largest(&self, element: usize) -> Self {
        OpenSet { sum: self.sum + element, elements: [&[element], &self.elements[..]].concat() }
    }

    fn without(&self, element: usize) -> Self {
        let elements = self.elements.iter().copied().filter(|&other| other != element).collect();
        OpenSet { sum: self.sum - element, elements }
    }

    pub fn subsets(&self) -> Vec<OpenSet> {
        let mut subsets = vec![OpenSet::default()];
        for &element in self.elements.iter().rev() {
            (0..subsets.len()).for_each(|index| subsets.push(subsets[index].with_largest(element)));
        }
        subsets
    }
}

/// Some open sets and all of their subsets, numbered in order from the empty set.
#[derive(Default)]
pub(super) struct OpenSets {
    sets: Vec<OpenSet>,
    /// For each set, its subsets.
    pub subsets: Vec<Vec<usize>>,
    /// For each set, those that add a largest element to it.
    pub extensions: Vec<Vec<usize>>,
    /// An element, a set that holds it, and the set that is left without it, in order of the element.
    closings: Vec<(usize, usize, usize)>,
}

impl OpenSets {
    pub fn below<'a>(largest: impl Iterator<Item = &'a OpenSet>) -> Self {
        let mut open = OpenSets::default();
        for set in largest.flat_map(OpenSet::subsets) {
            if let Err(place) = open.sets.binary_search(&set) {
                open.sets.insert(place, set);
            }
        }
        open.extensions.resize(open.sets.len(), Vec::new());
        for (index, set) in open.sets.iter().enumerate() {
            let subsets = set.subsets().iter().map(|subset| open.index(subset)).collect();
            open.subsets.push(subsets);
            for &element in &set.elements {
                let rest = open.index(&set.without(element));
                let place = open.closings.partition_point(|closing| closing.0 <= element);
                open.closings.insert(place, (element, index, rest));
                open.extensions[rest].extend((element == set.elements[0]).then_some(index));
            }
        }
        open
    }

    pub fn index(&self, set: &OpenSet) -> usize {
        self.sets.partition_point(|other| other < set)
    }

    /// Adds each row to those of all of its subsets. One element at a time, that takes as many additions as the sets
    /// have elements.
    pub fn close_any(&self, Table(rows): &mut Table) -> Result<()> {
        for &(_, set, rest) in &self.closings {
            if let Some((lower, [row, ..])) = rows.split_at_mut_checked(set) {
                lower[rest].add(row, 0)?;
            }
        }
        Ok(())
    }
}

impl std::ops::Index<usize> for OpenSets {
    type Output = OpenSet;

    #[inline(always)]
    fn index(&self, set: usize) -> &OpenSet {
        &self.sets[set]
    }
}

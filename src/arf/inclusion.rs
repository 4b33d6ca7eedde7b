//! Inclusion among Arf semigroups. A cover adds exactly one gap.

use super::Sequence;

impl Sequence {
    /// The Arf special gaps, ascending: those whose addition leaves an Arf semigroup.
    ///
    /// A gap `x` between consecutive elements `s < x < t` is one when it is pseudo-Frobenius and both `2x - s` and
    /// `2t - x` belong.
    pub fn special_gaps(&self) -> Vec<u32> {
        let (semigroup, elements) = (self.semigroup(), self.small_elements());
        let is_special = |&gap: &u32| {
            let above = elements.partition_point(|&element| element < gap);
            semigroup.contains(2 * gap - elements[above - 1]) && semigroup.contains(2 * elements[above] - gap)
        };
        let gaps = semigroup.pseudo_frobenius().into_iter().filter_map(|gap| u32::try_from(gap).ok());
        gaps.filter(is_special).collect()
    }

    /// Whether this is no intersection of two larger Arf semigroups.
    pub fn is_irreducible(&self) -> bool {
        self.special_gaps().len() <= 1
    }

    /// The Arf semigroups that have one element more, each with that element.
    pub fn covers_above(&self) -> impl Iterator<Item = (u32, Sequence)> {
        let elements = self.small_elements();
        self.special_gaps().into_iter().map(move |gap| {
            let mut elements = elements.clone();
            elements.insert(elements.partition_point(|&element| element < gap), gap);
            (gap, Self::from_elements(&elements))
        })
    }

    /// The Arf semigroups that have one element fewer, each with that element, which is an Arf character.
    pub fn covers_below(&self) -> impl Iterator<Item = (u32, Sequence)> {
        let mut elements = self.small_elements();
        elements.extend([self.conductor() + 1, self.conductor() + 2]);
        self.characters().into_iter().map(move |character| {
            let others: Vec<u32> = elements.iter().copied().filter(|&element| element != character).collect();
            (character, Self::from_elements(&others))
        })
    }
}

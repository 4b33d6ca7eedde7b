//! The catalogue of the finite lists that a semigroup has, such as its gaps.

use super::Subject;
use crate::Sequence;

#[derive(Debug)]
pub(crate) struct List {
    /// Its name in expressions, its name in a sentence, and any aliases.
    pub names: &'static [&'static str],
    pub definition: &'static str,
    /// Whether a semigroup that is not Arf lacks it.
    pub needs_arf: bool,
    /// Whether the items that a prefix has up to its conductor are just those of each extension.
    pub is_settled_early: bool,
    /// The invariant that counts its items, where a search could not tell their number from those that come early.
    pub size: Option<&'static str>,
    /// Appends the items to an empty list. They ascend, but for those of the sequence.
    pub fill: fn(&mut Subject, &mut Vec<i64>),
}

impl PartialEq for List {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl List {
    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    pub fn named(name: &str) -> Option<&'static List> {
        LISTS.iter().copied().find(|list| list.name() == name)
    }
}

pub(crate) static LISTS: [&List; 9] = [
    &GAPS,
    &GENERATORS,
    &APERY,
    &PSEUDO_FROBENIUS,
    &SMALL_ELEMENTS,
    &LEFT_ELEMENTS,
    &SEQUENCE,
    &CHARACTERS,
    &SPECIAL_GAPS,
];

pub(crate) static GAPS: List = List {
    names: &["gaps", "gaps", "gap"],
    definition: "The positive integers that are not elements.",
    needs_arf: false,
    is_settled_early: true,
    size: None,
    fill: |s, items| {
        let steps = s.small_elements().zip(s.steps);
        steps.for_each(|(element, &step)| items.extend(element + 1..element + i64::from(step)))
    },
};

pub(crate) static GENERATORS: List = List {
    names: &[
        "generators",
        "minimal generators",
        "generator",
        "minimal generator",
        "minimal generating system",
        "minimal generating set",
        "minimal system of generators",
        "msg",
        "P",
    ],
    definition: "The positive elements that are no sum of two others.",
    needs_arf: false,
    is_settled_early: true,
    size: None,
    fill: |s, items| match s.other {
        Some(other) => items.extend(other.generators.iter().map(|&generator| i64::from(generator))),
        None => {
            s.apery(items);
            items[0] = s.multiplicity();
        }
    },
};

pub(crate) static APERY: List = List {
    names: &["apery", "Apéry set", "Apery set", "Apery list", "Ap"],
    definition: "The least element of each residue modulo the multiplicity.",
    needs_arf: false,
    is_settled_early: true,
    size: None,
    fill: |s, items| s.apery(items),
};

pub(crate) static PSEUDO_FROBENIUS: List = List {
    names: &["pseudoFrobenius", "pseudo-Frobenius numbers", "pseudo-Frobenius number", "PF"],
    definition: "The non-elements that every positive element carries into the semigroup.",
    needs_arf: false,
    is_settled_early: false,
    size: Some("type"),
    fill: |s, items| match s.other {
        Some(other) => items.extend(other.pseudo_frobenius().map(i64::from)),
        None if s.steps.is_empty() => items.push(-1),
        None => {
            s.apery(items);
            items.remove(0);
            items.iter_mut().for_each(|element| *element -= s.multiplicity());
        }
    },
};

pub(crate) static SMALL_ELEMENTS: List = List {
    names: &["smallElements", "small elements", "small element"],
    definition: "The elements from 0 to the conductor.",
    needs_arf: false,
    is_settled_early: true,
    size: None,
    fill: |s, items| items.extend(s.small_elements()),
};

static LEFT_ELEMENTS: List = List {
    names: &["leftElements", "elements below the conductor", "left element", "L"],
    definition: "The elements below the conductor, 0 among them.",
    needs_arf: false,
    is_settled_early: false,
    size: Some("length"),
    fill: |s, items| items.extend(s.small_elements().take(s.steps.len())),
};

pub(crate) static SEQUENCE: List = List {
    names: &["sequence", "multiplicity sequence"],
    definition: "The entries of the multiplicity sequence, with their repeats and one final 1.",
    needs_arf: true,
    is_settled_early: false,
    size: None,
    fill: |s, items| items.extend(s.steps.iter().map(|&step| i64::from(step)).chain([1])),
};

// These two share their names with the invariants that count them.

pub(crate) static CHARACTERS: List = List {
    names: &[
        "characters",
        "Arf characters",
        "minimal Arf generating system of Arf numerical semigroup",
        "Arf characters of Arf numerical semigroup",
    ],
    definition: "The fewest numbers whose Arf closure it is.",
    needs_arf: true,
    is_settled_early: false,
    size: Some("characters"),
    fill: |s, items| items.extend(Sequence::from_steps(s.steps).characters().into_iter().map(i64::from)),
};

pub(crate) static SPECIAL_GAPS: List = List {
    names: &["specialGaps", "Arf special gaps"],
    definition: "The gaps that leave an Arf semigroup when they are added.",
    needs_arf: true,
    is_settled_early: false,
    size: Some("specialGaps"),
    fill: |s, items| items.extend(Sequence::from_steps(s.steps).special_gaps().into_iter().map(i64::from)),
};

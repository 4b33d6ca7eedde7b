//! Any numerical semigroup by its *steps*, which are the differences of its elements up to the conductor. Those of an
//! Arf semigroup are its multiplicity sequence, and any other may have 1s among them.
//!
//! Order and ancestry read the same from all steps, so lists, searches and trees need only this one form.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use crate::arf::{Branch, steps};
use crate::semigroup::GapSet;
use crate::{Error, Result, Semigroup, Sequence, limits, notation};

/// Steps compare lexicographically, as the elements do.
#[derive(Debug, Clone)]
pub enum Steps {
    Arf(Sequence),
    Other(Box<(Vec<u32>, GapSet)>),
}

/// The same, borrowed from a search.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub steps: &'a [u32],
    pub conductor: u32,
    /// The semigroup, if it is not Arf.
    pub other: Option<&'a GapSet>,
}

/// Each of these classes holds the parent of a member, which is that member with its Frobenius number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TreeKind {
    Arf,
    Med,
    All,
}

impl<'a> Member<'a> {
    #[inline(always)]
    pub fn arf(steps: &'a [u32], conductor: u32) -> Self {
        Member { steps, conductor, other: None }
    }

    pub fn owned(self) -> Steps {
        match self.other {
            None => Steps::Arf(Sequence::from_steps(self.steps)),
            Some(set) => Steps::Other(Box::new((self.steps.to_vec(), set.clone()))),
        }
    }
}

impl From<Sequence> for Steps {
    fn from(sequence: Sequence) -> Self {
        Steps::Arf(sequence)
    }
}

impl From<&Semigroup> for Steps {
    fn from(semigroup: &Semigroup) -> Self {
        let (set, mut steps, mut last) = (GapSet::of(semigroup), Vec::new(), 0);
        let mut is_arf = true;
        for element in (1..=set.conductor).filter(|&number| set.contains(number)) {
            is_arf &= set.contains(2 * element - last);
            steps.push(element - std::mem::replace(&mut last, element));
        }
        if is_arf { Sequence::from_steps(&steps).into() } else { Steps::Other(Box::new((steps, set))) }
    }
}

impl Steps {
    /// Takes steps that are known to be those of a semigroup.
    pub fn new(steps: &[u32]) -> Self {
        Sequence::new([steps, &[1]].concat()).map_or_else(|_| Steps::from(&semigroup_of(steps)), Steps::Arf)
    }

    pub fn naturals() -> Self {
        Sequence::naturals().into()
    }

    pub fn steps(&self) -> &[u32] {
        match self {
            Steps::Arf(sequence) => sequence.steps(),
            Steps::Other(other) => &other.0,
        }
    }

    pub fn arf(&self) -> Option<&Sequence> {
        if let Steps::Arf(sequence) = self { Some(sequence) } else { None }
    }

    pub fn member(&self) -> Member<'_> {
        let other = if let Steps::Other(other) = self { Some(&other.1) } else { None };
        Member { steps: self.steps(), conductor: self.conductor(), other }
    }

    pub fn multiplicity(&self) -> u32 {
        self.steps().first().copied().unwrap_or(1)
    }

    pub fn conductor(&self) -> u32 {
        self.steps().iter().sum()
    }

    pub fn genus(&self) -> u32 {
        self.conductor() - self.steps().len() as u32
    }

    /// From 0 to the conductor.
    pub fn small_elements(&self) -> Vec<u32> {
        steps::small_elements(self.steps()).collect()
    }

    pub fn generators(&self) -> Vec<u32> {
        match self {
            Steps::Arf(sequence) => sequence.generators(),
            Steps::Other(other) => other.1.generators.clone(),
        }
    }

    pub fn semigroup(&self) -> Semigroup {
        match self {
            Steps::Arf(sequence) => sequence.semigroup(),
            Steps::Other(other) => other.1.semigroup(),
        }
    }

    /// Lowers the last step by one, and drops the 1s that are then at the end. ℕ has no parent.
    pub fn parent(&self) -> Option<Steps> {
        let Steps::Other(other) = self else { return self.arf()?.parent().map(Steps::Arf) };
        let mut steps = other.0.clone();
        *steps.last_mut()? -= 1;
        while steps.pop_if(|step| *step == 1).is_some() {}
        Some(Steps::new(&steps))
    }

    /// Whether `other` is this node or lies below it, in any tree that has both.
    pub fn is_ancestor_of(&self, other: &Steps) -> bool {
        steps::is_ancestor(self.steps(), other.steps())
    }
}

fn semigroup_of(steps: &[u32]) -> Semigroup {
    let (mut is_element, mut conductor) = (vec![false; steps.iter().sum::<u32>() as usize], 0);
    for step in steps {
        is_element[conductor as usize] = true;
        conductor += step;
    }
    Semigroup::from_membership(conductor, |number| is_element[number as usize]).expect("it is a semigroup")
}

/// Changes the steps of a semigroup to those of its child without `removed`, which is at least the conductor.
#[inline(always)]
pub(crate) fn step_down(steps: &mut Vec<u32>, conductor: u32, removed: u32) {
    match steps.last_mut() {
        Some(last) if removed == conductor => *last += 1,
        _ => {
            (conductor + 1..removed).for_each(|_| steps.push(1));
            steps.push(2);
        }
    }
}

impl TreeKind {
    pub fn has(self, node: &Steps) -> bool {
        match (self, node) {
            (TreeKind::All, _) | (_, Steps::Arf(_)) => true,
            (TreeKind::Med, Steps::Other(other)) => other.1.generators.len() == node.multiplicity() as usize,
            (TreeKind::Arf, _) => false,
        }
    }

    /// Refuses a semigroup that it lacks.
    pub fn check_node(self, node: &Steps) -> Result<()> {
        let refusal = if self == TreeKind::Arf { Error::NotArf } else { Error::NotSelected };
        if self.has(node) { Ok(()) } else { Err(refusal(notation::label(node))) }
    }

    /// Beyond Arf a node may have as many children as generators, so only those of a small genus are opened.
    pub fn check_depth(self, node: &Steps) -> Result<()> {
        if self != TreeKind::Arf {
            limits::BEYOND_GENUS.check(node.genus())?;
        }
        Ok(())
    }

    /// The generators whose removal gives a child, descending. That is the lexicographic order of the children.
    pub fn removable(self, node: &Steps) -> Vec<u32> {
        let set = match node {
            Steps::Arf(sequence) if self == TreeKind::Arf => {
                let (may_append, may_raise) = steps::offspring(sequence.steps());
                let (appended, raised) = (sequence.conductor() + 1, sequence.conductor());
                return may_append
                    .then_some(appended)
                    .into_iter()
                    .chain(may_raise.then_some(raised))
                    .collect();
            }
            Steps::Arf(sequence) => Cow::Owned(GapSet::of(&sequence.semigroup())),
            Steps::Other(other) => Cow::Borrowed(&other.1),
        };
        let right = set.generators.iter().rev().copied().take_while(|&x| x >= set.conductor);
        right.filter(|&x| self == TreeKind::All || x == set.multiplicity() || set.gains_without(x)).collect()
    }

    /// In lexicographic order.
    pub fn children(self, node: &Steps) -> Vec<Steps> {
        let child = |removed| {
            let mut steps = node.steps().to_vec();
            step_down(&mut steps, node.conductor(), removed);
            if self == TreeKind::Arf { Sequence::from_steps(&steps).into() } else { Steps::new(&steps) }
        };
        self.removable(node).into_iter().map(child).collect()
    }

    /// In each of the trees, the descendants have an end just when the elements below the conductor are coprime.
    pub fn branch(self, node: &Steps) -> Branch {
        match steps::has_finite_branch(node.steps()) {
            false => Branch::Infinite,
            true if self.removable(node).is_empty() => Branch::Leaf,
            true => Branch::Finite,
        }
    }
}

impl PartialEq for Steps {
    fn eq(&self, other: &Self) -> bool {
        self.steps() == other.steps()
    }
}

impl Eq for Steps {}

impl Ord for Steps {
    fn cmp(&self, other: &Self) -> Ordering {
        self.steps().cmp(other.steps())
    }
}

impl PartialOrd for Steps {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Steps {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.steps().hash(hasher);
    }
}

/// Its *key*: the multiplicity sequence of an Arf semigroup, which ends in 1, and else the generators, which do not.
impl fmt::Display for Steps {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Steps::Arf(sequence) => sequence.fmt(formatter),
            Steps::Other(other) => {
                write!(formatter, "{}", other.1.multiplicity())?;
                other.1.generators[1..].iter().try_for_each(|generator| write!(formatter, ",{generator}"))
            }
        }
    }
}

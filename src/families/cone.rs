//! The forms in generators of one multiplicity, derived and merged. docs/families.md has the argument.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde::Serialize;
use smallvec::SmallVec;
use tsify::Tsify;

use super::{Runs, Series, Weight, families};
use crate::{Result, Sequence};

/// A form, as its least member and the steps that lead to the others.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cone {
    pub conductor: u32,
    /// Descending. Without a condition they are the multiplicity, and then a chain of its divisors.
    pub steps: Box<[Step]>,
    /// Ascending.
    pub generators: Box<[u32]>,
}

/// Some entries, each with the number of its further repeats. Without a condition, it is one entry once.
///
/// An entry `d` adds `d` to the conductor and to each generator that `d` does not divide, and `d - 1` to the genus.
/// From `⟨6, 7, 8, 9, 10, 11⟩`, the step 6 gives `⟨6, 13, 14, 15, 16, 17⟩` and the step 2 gives `⟨6, 8, 9, 10, 11, 13⟩`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Step(pub(crate) SmallVec<[(u32, u32); 1]>);

impl Step {
    fn sum(&self, each: impl Fn(u32) -> u32) -> u32 {
        self.0.iter().map(|&(entry, times)| times * each(entry)).sum()
    }

    pub fn weight(&self, weight: Weight) -> u32 {
        self.sum(|entry| weight.of(entry))
    }

    /// What it adds to a generator.
    pub fn shift(&self, generator: u32) -> u32 {
        self.sum(|entry| if generator.is_multiple_of(entry) { 0 } else { entry })
    }

    /// Whether it repeats one entry once.
    pub fn is_one_entry(&self) -> bool {
        matches!(self.0[..], [(_, 1)])
    }
}

impl Cone {
    /// `runs` must be one of the parts on which the generators are linear.
    pub(crate) fn of(runs: &Runs) -> Self {
        let least = Sequence::from_steps(&runs.entries().collect::<Vec<_>>());
        let steps = runs.free_entries().map(|entry| Step([(entry, 1)].into_iter().collect())).collect();
        Cone { conductor: least.conductor(), steps, generators: least.generators().as_slice().into() }
    }

    /// How many members have a conductor.
    pub fn count(&self, conductor: u32) -> u128 {
        let mut series = Series::default();
        series.add_term(self.steps().map(|step| step as usize).collect(), 0, 1);
        conductor.checked_sub(self.conductor).map_or(0, |rest| series.at(rest.into()))
    }

    /// What each step adds to the conductor.
    pub fn steps(&self) -> impl DoubleEndedIterator<Item = u32> + Clone {
        self.steps.iter().map(|step| step.weight(Weight::Conductor))
    }

    /// That of the least member, by Selmer's formula.
    pub fn genus(&self) -> u32 {
        self.generators[1..].iter().map(|&generator| generator / self.generators[0]).sum()
    }

    /// The cone without `step` that lies one such step before this one.
    fn face_before(&self, step: &Step) -> Option<Cone> {
        let conductor = self.conductor.checked_sub(step.weight(Weight::Conductor))?;
        let lowered = |&generator: &u32| generator.saturating_sub(step.shift(generator));
        let mut generators: Box<[u32]> = self.generators.iter().map(lowered).collect();
        generators.sort_unstable();
        let steps = self.steps.iter().filter(|&other| other != step).cloned().collect();
        Some(Cone { conductor, steps, generators })
    }
}

/// The disjoint forms that together give every Arf semigroup of a multiplicity, by their least conductor.
pub fn cones(multiplicity: u32) -> Result<Vec<Cone>> {
    let parts =
        families(multiplicity)?.into_iter().flat_map(|family| Runs::of(&family.pattern).linear_parts());
    Ok(merged(parts.map(|part| Cone::of(&part))))
}

/// Lets each cone start a step earlier, for as long as that takes in exactly one of the others.
pub(crate) fn merged(cones: impl IntoIterator<Item = Cone>) -> Vec<Cone> {
    let mut cones: Vec<Option<Rc<Cone>>> = cones.into_iter().map(|cone| Some(Rc::new(cone))).collect();
    let mut places: FxHashMap<Rc<Cone>, usize> = cones.iter().flatten().cloned().zip(0..).collect();
    // Of the orders tried, small steps first leaves the fewest.
    let mut by_step = BTreeMap::<Step, Vec<usize>>::new();
    for (place, cone) in cones.iter().flatten().enumerate() {
        cone.steps.iter().for_each(|step| by_step.entry(step.clone()).or_default().push(place));
    }
    let mut before = 0;
    while std::mem::replace(&mut before, places.len()) != places.len() {
        for (step, having) in &mut by_step {
            having.retain(|&place| cones[place].is_some());
            if having.len() == places.len() {
                continue;
            }
            // Two cones may want the same face, and the winner must not depend on the order in which they were found.
            having.sort_unstable_by(|&one, &other| cones[one].cmp(&cones[other]));
            for &place in &*having {
                let (old, mut longer) =
                    (cones[place].clone().expect("only cones without the step are taken"), None);
                while let Some(face) = longer.as_ref().unwrap_or(&*old).face_before(step)
                    && let Some(taken) = places.remove(&face)
                {
                    (longer, cones[taken]) = (Some(Cone { steps: old.steps.clone(), ..face }), None);
                }
                if let Some(longer) = longer.map(Rc::new) {
                    places.remove(&old);
                    places.insert(longer.clone(), place);
                    cones[place] = Some(longer);
                }
            }
        }
    }
    drop(places);
    let mut cones: Vec<Cone> = cones.into_iter().flatten().map(Rc::unwrap_or_clone).collect();
    cones.sort_unstable();
    cones
}

/// Arf semigroups of one multiplicity, one for each choice of parameters among 0, 1, 2, ….
///
/// Each linear function is its constant, and then a coefficient for each parameter.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct LinearForm {
    /// The minimal generators. They ascend where all parameters are 0, and may change places elsewhere.
    pub generators: Vec<Vec<u32>>,
    /// The conductor. Without a condition, its coefficients are the multiplicity and a chain of its divisors.
    pub conductor: Vec<u32>,
    /// The genus.
    pub genus: Vec<u32>,
}

/// Disjoint forms that together give every Arf semigroup of one multiplicity.
///
/// ```
/// // ⟨2, 2a + 3⟩
/// assert_eq!(arf_explorer::families::forms(2)?[0].generators, [[2, 0], [3, 2]]);
/// # Ok::<(), arf_explorer::Error>(())
/// ```
pub fn forms(multiplicity: u32) -> Result<Vec<LinearForm>> {
    Ok(cones(multiplicity)?.iter().map(LinearForm::from).collect())
}

impl From<&Cone> for LinearForm {
    fn from(cone: &Cone) -> Self {
        let linear = |constant: u32, coefficient: &dyn Fn(&Step) -> u32| {
            [constant].into_iter().chain(cone.steps.iter().map(coefficient)).collect()
        };
        LinearForm {
            generators: cone
                .generators
                .iter()
                .map(|&least| linear(least, &|step| step.shift(least)))
                .collect(),
            conductor: linear(cone.conductor, &|step| step.weight(Weight::Conductor)),
            genus: linear(cone.genus(), &|step| step.weight(Weight::Genus)),
        }
    }
}

//! The forms in generators of one multiplicity, derived and merged. docs/families.md has the argument.

use rustc_hash::FxHashSet;
use serde::Serialize;
use smallvec::SmallVec;
use tsify::Tsify;

use super::{Family, PatternEntry, Series, Weight};
use crate::arf::Required;
use crate::{Error, Result, limits};

/// A form, as its least member and the steps that lead to the others.
///
/// A step `d` adds `d` to the conductor and to each generator that `d` does not divide, and `d - 1` to the genus.
/// From `⟨6, 7, 8, 9, 10, 11⟩`, the step 6 gives `⟨6, 13, 14, 15, 16, 17⟩` and the step 2 gives `⟨6, 8, 9, 10, 11, 13⟩`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cone {
    pub conductor: u16,
    /// The multiplicity, and then a chain of its divisors. ℕ has none.
    pub steps: SmallVec<[u8; 8]>,
    /// Ascending. They are small, and multiplicity 60 has 209,567 of these lists before merging.
    pub generators: Box<[u16]>,
}

impl Cone {
    /// How many members have a conductor.
    pub fn count(&self, conductor: u32) -> u128 {
        let fixed = PatternEntry { entry: self.conductor.into(), repeated: false };
        let repeated = self.steps().map(|entry| PatternEntry { entry, repeated: true });
        let family = Family { pattern: repeated.chain([fixed]).collect() };
        Series::of_families(&[family], Weight::Conductor).at(conductor.into())
    }

    pub fn steps(&self) -> impl DoubleEndedIterator<Item = u32> {
        self.steps.iter().map(|&step| step.into())
    }

    /// That of the least member, by Selmer's formula.
    pub fn genus(&self) -> u32 {
        self.generators[1..].iter().map(|&generator| u32::from(generator / self.generators[0])).sum()
    }

    /// The cone without `step` that lies one such step before this one.
    fn face_before(&self, step: u8) -> Cone {
        let length = u16::from(step);
        let lowered = |&generator: &u16| if generator % length == 0 { generator } else { generator - length };
        let mut generators: Box<[u16]> = self.generators.iter().map(lowered).collect();
        generators.sort_unstable();
        let steps = self.steps.iter().copied().filter(|&other| other != step).collect();
        Cone { conductor: self.conductor - length, steps, generators }
    }
}

/// The disjoint forms that together give every Arf semigroup of a multiplicity, by their least conductor.
pub fn cones(multiplicity: u32) -> Result<Vec<Cone>> {
    let mut cones = unmerged(multiplicity)?;
    loop {
        let before = cones.len();
        // Of the orders tried, small steps first leaves the fewest.
        for step in (2..multiplicity).filter(|&step| multiplicity.is_multiple_of(step)) {
            cones = merged(cones, step as u8);
        }
        if cones.len() == before {
            cones.sort_unstable();
            return Ok(cones);
        }
    }
}

/// Lets each cone with `step` start earlier, for as long as that takes in exactly one of the others.
fn merged(cones: Vec<Cone>, step: u8) -> Vec<Cone> {
    let (mut growing, others): (Vec<_>, Vec<_>) =
        cones.into_iter().partition(|cone| cone.steps.contains(&step));
    let mut others: FxHashSet<Cone> = others.into_iter().collect();
    // Two cones may want the same face, and the winner must not depend on the hash.
    growing.sort_unstable();
    for cone in &mut growing {
        while let Some(face) = others.take(&cone.face_before(step)) {
            (cone.conductor, cone.generators) = (face.conductor, face.generators);
        }
    }
    growing.extend(others);
    growing
}

fn unmerged(multiplicity: u32) -> Result<Vec<Cone>> {
    if limits::FAMILY_MULTIPLICITY.check(multiplicity)? == 0 {
        return Err(Error::malformed("The multiplicity", "at least 1", 0));
    }
    if multiplicity == 1 {
        return Ok(vec![Cone { conductor: 0, steps: SmallVec::new(), generators: [1].into() }]);
    }
    let mut walk = Walk { multiplicity, generators: Vec::new(), steps: SmallVec::new(), found: Vec::new() };
    walk.visit(&Required::new(&[multiplicity], false), multiplicity, 0);
    Ok(walk.found)
}

/// Reads sequences from the front, as for patterns.
struct Walk {
    multiplicity: u32,
    generators: Vec<u16>,
    steps: SmallVec<[u8; 8]>,
    found: Vec<Cone>,
}

impl Walk {
    /// `met` has a bit for each residue class with an element before `element`.
    fn visit(&mut self, required: &Required, element: u32, met: u64) {
        let multiplicity = self.multiplicity;
        let class = |number: u32| 1u64 << (number % multiplicity);
        let lengths = (self.generators.len(), self.steps.len());
        self.generators.extend((met & class(element) == 0).then_some(element as u16));
        let met = met | class(element);

        // Once an entry can meet no new class, repeating it only moves the generators that are still to come.
        let is_spent =
            |&entry: &u32| (0..multiplicity).step_by(entry as usize).all(|at| met & class(at) != 0);
        let step = required.repeatable().filter(is_spent);
        self.steps.extend(step.map(|step| step as u8));

        let rest = (element..element + multiplicity).filter(|&number| met & class(number) == 0);
        let mut generators = Vec::with_capacity(multiplicity as usize);
        generators.extend(self.generators.iter().copied().chain(rest.map(|number| number as u16)));
        let (conductor, steps) = (element as u16, self.steps.clone());
        self.found.push(Cone { conductor, steps, generators: generators.into() });

        for entry in (2..=required.least()).filter(|&entry| Some(entry) != step) {
            self.visit(&required.after(entry), element + entry, met);
        }
        self.generators.truncate(lengths.0);
        self.steps.truncate(lengths.1);
    }
}

const _: () = assert!(limits::FAMILY_MULTIPLICITY.most <= u64::BITS, "a residue class needs a bit");

/// Arf semigroups of one multiplicity, one for each choice of parameters among 0, 1, 2, ….
///
/// Each linear function is its constant, and then a coefficient for each parameter.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[non_exhaustive]
pub struct LinearForm {
    /// The minimal generators. They ascend where all parameters are 0, and may change places elsewhere.
    pub generators: Vec<Vec<u32>>,
    /// The conductor. Its coefficients are the multiplicity and a chain of its divisors.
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
    Ok(cones(multiplicity)?.iter().map(linear_form).collect())
}

fn linear_form(cone: &Cone) -> LinearForm {
    let linear = |constant: u32, coefficient: &dyn Fn(u32) -> u32| {
        [constant].into_iter().chain(cone.steps().map(coefficient)).collect()
    };
    let generator = |least: u32| linear(least, &|step| if least.is_multiple_of(step) { 0 } else { step });
    LinearForm {
        generators: cone.generators.iter().map(|&least| generator(least.into())).collect(),
        conductor: linear(cone.conductor.into(), &|step| step),
        genus: linear(cone.genus(), &|step| step - 1),
    }
}

//! Minimal presentations, after Rosales, *An algorithmic method to compute a minimal relation for any numerical
//! semigroup*.
//!
//! The graph of an element `b` has each generator `g` for which `b − g` is an element, and joins two whose sum can be
//! taken from `b`. It is a *Betti element* if that graph has several components. A minimal presentation has just enough
//! relations to connect them.

use serde::Serialize;
use tsify::Tsify;

use super::deltas::{delta_set, delta_set_of_three};
use super::limited;
use crate::semigroup::GapSet;
use crate::{Result, Semigroup, Work, limits};

/// A minimal presentation, and what it tells of the factorizations.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Presentation {
    /// Pairs of factorizations of one element, by ascending element. All other such pairs follow from these.
    pub relations: Vec<(Vec<u32>, Vec<u32>)>,
    /// The elements that the relations are of, ascending.
    pub betti_elements: Vec<u32>,
    /// The differences between successive lengths of the factorizations of any one element, ascending.
    pub delta_set: Vec<u32>,
    /// The least `d` such that any two factorizations of an element are joined by steps that each exchange at most `d`
    /// generators.
    pub catenary_degree: u32,
}

impl Semigroup {
    /// A minimal presentation, with the Betti elements, the delta set and the catenary degree.
    ///
    /// ```
    /// let presentation = arf_explorer::Semigroup::generated_by(&[3, 5])?.presentation()?;
    /// assert_eq!(presentation.relations, [(vec![0, 3], vec![5, 0])]);
    /// assert_eq!((presentation.betti_elements, presentation.delta_set), (vec![15], vec![2]));
    /// # Ok::<(), arf_explorer::Error>(())
    /// ```
    pub fn presentation(&self) -> Result<Presentation> {
        let (relations, betti_elements) = (self.relations()?, self.betti_elements()?);
        let catenary_degree = catenary_degree(&GapSet::of(self), &mut limited())?;
        Ok(Presentation { relations, betti_elements, delta_set: self.delta_set()?, catenary_degree })
    }

    /// The relations of [`Semigroup::presentation`] alone. Each joins a component to the one with the least generator.
    pub fn relations(&self) -> Result<Vec<(Vec<u32>, Vec<u32>)>> {
        let (set, mut relations) = (GapSet::of(self), Vec::new());
        let size = 2 * set.generators.len() as u64;
        limits::RELATION_ENTRIES.check(size * relation_count(&set, &mut limited())?)?;
        each_betti_element(&set, &mut limited(), &mut |element, components, _| {
            let mut least: Vec<u32> =
                components.iter().filter_map(|part| part.iter().copied().min()).collect();
            least.sort_unstable();
            let first = factorization_with(&set, element, least[0]);
            let others = least[1..].iter().map(|&generator| factorization_with(&set, element, generator));
            relations.extend(others.map(|other| (other, first.clone())));
            Ok(())
        })?;
        Ok(relations)
    }

    /// The Betti elements of [`Semigroup::presentation`] alone.
    pub fn betti_elements(&self) -> Result<Vec<u32>> {
        let mut elements = Vec::new();
        each_betti_element(&GapSet::of(self), &mut limited(), &mut |element, _, _| {
            elements.push(element);
            Ok(())
        })?;
        Ok(elements)
    }

    /// The delta set of [`Semigroup::presentation`] alone. It is the first part to pass the limit on work.
    pub fn delta_set(&self) -> Result<Vec<u32>> {
        match (self.generators().len(), &self.betti_elements()?[..]) {
            (_, []) => Ok(Vec::new()),
            (3, [_, _, _]) => Ok(delta_set_of_three(&self.relations()?)),
            (_, [.., last]) => delta_set(self.generators(), *last, &mut limited()),
        }
    }
}

/// One that takes `generator`, and then the largest ones that fit. One that does not fit never will.
fn factorization_with(set: &GapSet, element: u32, generator: u32) -> Vec<u32> {
    let (mut counts, mut rest) = (vec![0; set.generators.len()], element - generator);
    for (count, &other) in counts.iter_mut().zip(&set.generators).rev() {
        *count = u32::from(other == generator);
        while rest >= other && set.contains(rest - other) {
            (rest, *count) = (rest - other, *count + 1);
        }
    }
    counts
}

/// Gets a Betti element and the generators of each component.
type Visitor<'a> = &'a mut dyn FnMut(u32, &[&[u32]], &mut Work) -> Result<()>;

/// In ascending order. Some component lacks the multiplicity, so each is a generator plus an element of the Apéry set.
fn each_betti_element(set: &GapSet, work: &mut Work, visit: Visitor) -> Result<()> {
    let (generators, apery) = (&set.generators[..], set.apery());
    let end = (set.conductor + generators[0] + generators[generators.len() - 1]) as usize;
    work.spend(60 + (apery.len() * generators.len() + end) as u64 / 4)?;
    let (mut is_candidate, mut is_generator) = (vec![false; end + 1], vec![false; end + 1]);
    generators.iter().for_each(|&generator| is_generator[generator as usize] = true);
    for generator in &generators[1..] {
        apery[1..].iter().for_each(|least| is_candidate[(least + generator) as usize] = true);
    }
    let (mut nodes, mut pairs, mut ends) = (Vec::new(), Vec::new(), Vec::new());
    for element in (0..=end as u32).filter(|&element| is_candidate[element as usize]) {
        let fits = |part: u32| part <= element && set.contains(element - part);
        nodes.clear();
        pairs.clear();
        // Two generators that add up to the element are a component by themselves.
        for &generator in generators.iter().filter(|&&generator| fits(generator)) {
            match is_generator[(element - generator) as usize] {
                true if 2 * generator <= element => pairs.push([generator, element - generator]),
                true => {}
                false => nodes.push(generator),
            }
        }
        let looks = sort_into_components(&mut nodes, &mut ends, |one, other| fits(one + other));
        work.spend(4 + (generators.len() as u64 + looks) / 2)?;
        if pairs.len() + ends.len() > 1 {
            let starts = [0].into_iter().chain(ends.iter().copied());
            let larger = starts.zip(&ends).map(|(start, &end)| &nodes[start..end]);
            visit(element, &Vec::from_iter(larger.chain(pairs.iter().map(|pair| &pair[..]))), work)?;
        }
    }
    Ok(())
}

/// Puts the nodes of each component side by side, and lists where each ends. Gives the number of pairs looked at.
fn sort_into_components(nodes: &mut [u32], ends: &mut Vec<usize>, is_edge: impl Fn(u32, u32) -> bool) -> u64 {
    let (mut reached, mut looks) = (0, 0);
    ends.clear();
    for at in 0..nodes.len() {
        reached = reached.max(at + 1);
        let unreached = reached..nodes.len();
        looks += unreached.len() as u64;
        for other in unreached {
            if is_edge(nodes[at], nodes[other]) {
                nodes.swap(reached, other);
                reached += 1;
            }
        }
        ends.extend((reached == at + 1).then_some(reached));
    }
    looks
}

/// The size of every minimal presentation.
pub(crate) fn relation_count(set: &GapSet, work: &mut Work) -> Result<u64> {
    let mut count = 0;
    each_betti_element(set, work, &mut |_, components, _| {
        count += components.len() as u64 - 1;
        Ok(())
    })?;
    Ok(count)
}

/// The greatest, over the components of all Betti elements, of the least length of a factorization in that component.
/// This is the theorem of Chapman, García-Sánchez, Llena, Ponomarenko and Rosales.
pub(crate) fn catenary_degree(set: &GapSet, work: &mut Work) -> Result<u32> {
    let (mut shortest, mut degree) = (vec![0_u32], 0);
    each_betti_element(set, work, &mut |element, components, work| {
        work.spend(u64::from(element - shortest.len() as u32 + 1) * set.generators.len() as u64 / 4)?;
        for number in shortest.len()..element as usize {
            let rests = set.generators.iter().map_while(|&generator| number.checked_sub(generator as usize));
            shortest.push(rests.fold(u32::MAX, |least, rest| least.min(shortest[rest])).saturating_add(1));
        }
        let length = |generator: &u32| 1 + shortest[(element - generator) as usize];
        degree = components.iter().filter_map(|part| part.iter().map(length).min()).fold(degree, u32::max);
        Ok(())
    })?;
    Ok(degree)
}

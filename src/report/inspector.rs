//! The records of the page's inspector: what it shows first, and each fold, which is computed when it is opened.

use serde::Serialize;
use tsify::Tsify;

use super::Named;
use crate::census::{self, Descendants};
use crate::notation::{self, Notation};
use crate::semigroup::kunz::{Kunz, Violation};
use crate::semigroup::{ArfWitness, Semigroup};
use crate::{Result, Sequence};

/// Lists on the page are cut to this many items.
const SHOWN_ITEMS: usize = 40;

/// What the inspector shows first. Lists are text, and long ones are shortened.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct Overview {
    pub subject: Named,
    /// How the text was understood.
    pub reading: String,
    /// Other likely readings, each in words and as a link.
    pub alternatives: Vec<(String, Named)>,
    pub multiplicity: u32,
    pub genus: u32,
    pub conductor: u32,
    pub frobenius: i32,
    pub embedding_dimension: usize,
    pub ratio: Option<u32>,
    pub r#type: usize,
    pub generators: String,
    pub elements: String,
    pub gaps: String,
    pub pseudo_frobenius: String,
    pub sequence: String,
    pub is_saturated: bool,
    pub is_med: bool,
    pub is_acute: bool,
    pub is_symmetric: bool,
    pub arf_witness: Option<ArfWitness>,
    pub arf_closure: Named,
    /// Present when it is Arf.
    pub arf: Option<ArfOverview>,
}

/// What only an Arf semigroup has.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct ArfOverview {
    /// The multiplicity sequence, as on the node of a diagram: `3,2,1`.
    pub key: String,
    pub arf_sequence: String,
    pub characters: Vec<u32>,
    pub characters_label: String,
}

/// The main facts about the semigroup that `text` gives.
pub fn overview(text: &str) -> Result<Overview> {
    Ok(overview_of(notation::read(text)?))
}

/// As [`overview`], for a text that has been read.
pub fn overview_of(notation::Reading { semigroup, how, alternatives }: notation::Reading) -> Overview {
    let closure = Sequence::arf_closure(&semigroup);
    let (pseudo_frobenius, arf_witness) = (semigroup.pseudo_frobenius(), semigroup.arf_witness());
    let natural: Option<Vec<u32>> = pseudo_frobenius.iter().map(|&number| number.try_into().ok()).collect();
    let write = |notation| notation::write(&semigroup, notation, SHOWN_ITEMS);
    Overview {
        subject: Named::from(&semigroup),
        reading: how,
        alternatives: alternatives.into_iter().map(|one| (one.how, Named::from(&one.semigroup))).collect(),
        multiplicity: semigroup.multiplicity(),
        genus: semigroup.genus(),
        conductor: semigroup.conductor(),
        frobenius: semigroup.frobenius(),
        embedding_dimension: semigroup.generators().len(),
        ratio: semigroup.ratio(),
        r#type: pseudo_frobenius.len(),
        generators: format!("⟨{}⟩", notation::list(semigroup.generators(), SHOWN_ITEMS)),
        elements: write(Notation::Elements),
        gaps: write(Notation::Gaps),
        pseudo_frobenius: natural.map_or("−1".into(), |numbers| notation::list(&numbers, SHOWN_ITEMS)),
        sequence: write(Notation::Sequence),
        is_saturated: semigroup.is_saturated(),
        is_med: semigroup.has_maximal_embedding_dimension(),
        is_acute: semigroup.is_acute(),
        is_symmetric: semigroup.is_symmetric(),
        arf_witness,
        arf_closure: Named::from(&closure),
        arf: arf_witness.is_none().then(|| ArfOverview {
            key: closure.to_string(),
            arf_sequence: notation::arf_sequence(&closure),
            characters: closure.characters(),
            characters_label: write(Notation::Characters),
        }),
    }
}

/// The three closures.
#[derive(Debug, Serialize, Tsify)]
#[allow(missing_docs)]
pub struct Closures {
    pub arf: Enlargement,
    pub saturated: Enlargement,
    pub med: Enlargement,
}

/// An oversemigroup, and what it adds.
#[derive(Debug, Serialize, Tsify)]
pub struct Enlargement {
    /// The oversemigroup.
    pub semigroup: Named,
    /// The number of elements added.
    pub added: u32,
    /// Its first elements, up to the conductor of the original, each with whether it was added.
    pub elements: Vec<(u32, bool)>,
    /// The added elements as text, when `elements` had to stop early.
    pub overflow: Option<String>,
}

/// The Arf, saturated and maximal-embedding-dimension closures.
pub fn closures(semigroup: &Semigroup) -> Result<Closures> {
    let compare = |closure: Semigroup| {
        let marked =
            (0..=semigroup.conductor()).filter(|&n| closure.contains(n)).map(|n| (n, !semigroup.contains(n)));
        let added: Vec<u32> =
            marked.clone().filter(|(_, is_added)| *is_added).map(|(element, _)| element).collect();
        Enlargement {
            semigroup: Named::from(&closure),
            added: added.len() as u32,
            overflow: marked.clone().nth(SHOWN_ITEMS).map(|_| notation::list(&added, SHOWN_ITEMS / 2)),
            elements: marked.take(SHOWN_ITEMS).collect(),
        }
    };
    Ok(Closures {
        arf: compare(Sequence::arf_closure(semigroup).semigroup()),
        saturated: compare(Sequence::saturated_closure(semigroup).semigroup()),
        med: compare(semigroup.med_closure()?),
    })
}

/// The start of a chain of Lipman blow-ups.
#[derive(Debug, Serialize, Tsify)]
pub struct BlowUps {
    /// The first blow-up, the second, and so on.
    pub chain: Vec<Named>,
    /// How many more lead to ℕ.
    pub remaining: usize,
}

/// As many blow-ups as suit one screen and a fraction of a second. The chain goes on from the last.
pub fn blow_ups(semigroup: &Semigroup) -> Result<BlowUps> {
    let length = Sequence::arf_closure(semigroup).steps().len();
    let (mut chain, mut current, mut effort) = (Vec::new(), semigroup.clone(), 0);
    while chain.len() < length.min(SHOWN_ITEMS) && effort < 50_000_000 {
        effort += u64::from(current.multiplicity()) * current.generators().len() as u64
            + u64::from(current.conductor());
        current = current.blow_up()?;
        chain.push(Named::from(&current));
    }
    Ok(BlowUps { remaining: length - chain.len(), chain })
}

/// The Apéry set, the Kunz coordinates and what they decide.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)]
pub struct KunzReport {
    pub apery: String,
    pub kunz: String,
    /// The residues of the table's rows and columns: the first few, and those of a failing pair.
    pub residues: Vec<usize>,
    pub cocycle: Vec<Vec<i32>>,
    pub med_violation: Option<Violation>,
    pub arf_violation: Option<Violation>,
}

/// Applies the Kunz criteria.
pub fn kunz_report(semigroup: &Semigroup) -> KunzReport {
    let kunz = Kunz::new(&semigroup.kunz());
    let (med_violation, arf_violation) = (kunz.med_violation(), kunz.arf_violation());
    let failing = med_violation.iter().chain(&arf_violation).flat_map(|violation| [violation.i, violation.j]);
    let failing: Vec<usize> = failing.collect();
    let residues: Vec<usize> =
        (0..semigroup.apery().len()).filter(|i| *i < 24 || failing.contains(i)).collect();
    KunzReport {
        apery: notation::write(semigroup, Notation::Apery, SHOWN_ITEMS),
        kunz: notation::write(semigroup, Notation::Kunz, SHOWN_ITEMS),
        cocycle: residues.iter().map(|&i| residues.iter().map(|&j| kunz.cocycle(i, j)).collect()).collect(),
        residues,
        med_violation,
        arf_violation,
    }
}

/// Where a semigroup sits in the Arf tree.
#[derive(Debug, Serialize, Tsify)]
pub struct TreePlace {
    /// Absent for ℕ.
    pub parent: Option<Named>,
    /// Each child, with the element that it lacks.
    pub children: Vec<(u32, Named)>,
    /// The deepest descendant. Absent when there are infinitely many.
    pub deepest: Option<Named>,
    /// Absent when they are infinitely many, or too many to count within the limit on searches.
    pub descendants: Option<u128>,
}

/// The nearest ancestors of `node`, from its parent up.
pub fn ancestors(node: &Sequence) -> Vec<Named> {
    let ancestors = std::iter::successors(node.parent(), Sequence::parent);
    ancestors.take(8).map(|ancestor| Named::from(&ancestor)).collect()
}

/// The parent, children and descendants of `node`.
pub fn tree_place(node: &Sequence) -> Result<TreePlace> {
    let (descendants, deepest) = match census::descendants(node)? {
        Descendants::Infinite => (None, None),
        Descendants::Finite { count, deepest } => (count, Some(Named::from(&deepest))),
    };
    let children = node.children().iter().map(|child| (child.conductor() - 1, Named::from(child))).collect();
    Ok(TreePlace { parent: node.parent().as_ref().map(Named::from), children, deepest, descendants })
}

/// The Arf special gaps, and a decomposition.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Irreducibles {
    /// As text; empty for ℕ.
    pub special_gaps: String,
    /// Arf-irreducible semigroups that intersect in this one. There is just one when it is irreducible itself.
    pub parts: Vec<Named>,
}

/// Decomposes `sequence` into Arf-irreducible semigroups.
pub fn irreducibles(sequence: &Sequence) -> Result<Irreducibles> {
    Ok(Irreducibles {
        special_gaps: notation::list(&sequence.special_gaps(), SHOWN_ITEMS),
        parts: census::decomposition(sequence)?.iter().map(Named::from).collect(),
    })
}

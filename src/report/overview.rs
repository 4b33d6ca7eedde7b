use serde::Serialize;
use tsify::Tsify;

use super::{Named, SHOWN_ITEMS};
use crate::arf::Sequence;
use crate::error::Result;
use crate::notation::{self, Notation};
use crate::semigroup::ArfWitness;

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
        alternatives: alternatives
            .into_iter()
            .map(|other| (other.how, Named::from(&other.semigroup)))
            .collect(),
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

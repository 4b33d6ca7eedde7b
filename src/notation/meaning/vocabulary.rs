//! Every word that the reader knows, alone or run together as in GAP's names.

use super::forms::{Closure, Form};
use crate::text::scan::is_among;

/// A number that a text may state about its semigroup, which is then checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::notation) enum Stated {
    Multiplicity,
    Genus,
    Conductor,
    Frobenius,
    Dimension,
}

/// A function that makes a semigroup from several arguments.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::notation) enum Function {
    Quotient,
    Intersection,
    BlowUp,
    Add,
    Remove,
    Modular,
    Join,
    Difference,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(in crate::notation) enum Sense {
    /// It changes nothing.
    #[default]
    Neutral,
    /// It says what a list is.
    Form(Form),
    Closure(Closure),
    Invariant(Stated),
    Function(Function),
    /// Something else about a semigroup, which does not give it.
    Other,
    /// The same, where the explorer does not compute it either.
    Unanswered,
    /// A change too, which gives no semigroup.
    Ideal,
    /// It makes another set of a semigroup, in a way that the reader does not follow.
    Change,
    /// The number after it is that of an example or the like.
    Caption,
    /// The number after it is the modulus of an Apéry set.
    Modulus,
    /// After a formula, it starts a remark that cannot change it.
    Remark,
    /// A remark that a negation may deny.
    Property,
    /// It starts on how a semigroup is given: “by”, “with”.
    Given,
    Name,
    Unknown,
    // These count only beside certain others.
    Semigroup,
    Generated,
    Fundamental,
    Characteristic,
    Exponents,
    Newton,
    Pairs,
    ClosureNoun,
    Smallest,
    Containing,
    Complement,
    Naturals,
    Not,
    Of,
    Is,
}

const WORDS: &[(Sense, &str)] = &[
    (
        Sense::Form(Form::Generators),
        "generators generator generating generate generates gens gen mingens msg atoms",
    ),
    (Sense::Generated, "generated spanned span"),
    (Sense::Form(Form::SmallElements), "small elements element members nongaps"),
    (Sense::Form(Form::Gaps), "gaps gapset gap holes lacunes lacunae"),
    (Sense::Form(Form::FundamentalGaps), "fg"),
    (Sense::Form(Form::Kunz), "kunz mu"),
    (Sense::Form(Form::Apery), "apery ape ap"),
    (Sense::Form(Form::MultiplicitySequence), "sequence seq multiplicities multseq"),
    (Sense::Form(Form::Partition), "partition"),
    (Sense::Form(Form::Characteristic), "puiseux charexp charexps"),
    (Sense::Characteristic, "characteristic"),
    (Sense::Exponents, "exponents"),
    (Sense::Newton, "newton"),
    (Sense::Pairs, "pairs pair"),
    (Sense::Closure(Closure::Arf), "arf"),
    (Sense::Closure(Closure::Saturated), "saturated sat"),
    (Sense::Closure(Closure::Med), "med"),
    (Sense::Invariant(Stated::Multiplicity), "multiplicity mult"),
    (Sense::Invariant(Stated::Genus), "genus"),
    (Sense::Invariant(Stated::Conductor), "conductor"),
    (Sense::Invariant(Stated::Frobenius), "frobenius frob"),
    (Sense::Invariant(Stated::Dimension), "dimension edim"),
    (Sense::Function(Function::Quotient), "quotient"),
    (Sense::Function(Function::Intersection), "intersection intersect"),
    (Sense::Function(Function::BlowUp), "blowup blow blowing lipman"),
    (Sense::Function(Function::Join), "concatenation union"),
    (Sense::Function(Function::Difference), "difference"),
    (Sense::Function(Function::Add), "add"),
    (Sense::Function(Function::Remove), "remove"),
    (Sense::Function(Function::Modular), "modular propmodular"),
    (
        Sense::Other,
        "pseudo pf special socle type ratio weight wilf depth delta length len size invariant invariants milnor tjurina \
         degree count properties hasse diagram young poset graph tree matrix series polynomial semigroups oversemigroups first \
         maximal depicted picture plot",
    ),
    (
        Sense::Unanswered,
        "betti eliahou catenary tame omega elasticity factorizations factorization lengths presentation presentations \
         hilbert",
    ),
    (Sense::Ideal, "ideal ideals"),
    (
        Sense::Change,
        "global canonical dual double doubled twice half times multiply multiplied multiple divide divided \
         without except excluding minus plus sum removing removed adding added adjoin adjoining together gluing \
         duplication shift shifted affine good interval or",
    ),
    (
        Sense::Caption,
        "example examples ex figure fig table theorem thm lemma proposition prop corollary remark definition exercise \
         problem section chapter case step equation eq page pp counterexample question",
    ),
    (Sense::Modulus, "mod modulo modulus wrt respect relative"),
    (
        Sense::Remark,
        "be was has have had which that where so then thus hence since because therefore moreover however equivalently as see cf in for if we it",
    ),
    (Sense::Property, "symmetric irreducible acute telescopic free ordinary hyperelliptic sparse almost"),
    (Sense::Given, "by from with whose having"),
    (Sense::Semigroup, "semigroup monoid submonoid subsemigroup ns nsg sgp"),
    (Sense::Fundamental, "fundamental"),
    (Sense::ClosureNoun, "closure"),
    (Sense::Smallest, "smallest least"),
    (Sense::Containing, "containing contains"),
    (Sense::Complement, "complement"),
    (Sense::Naturals, "naturals natural"),
    (Sense::Not, "not non no never"),
    (Sense::Of, "of"),
    (Sense::Is, "is are equals represents"),
    (
        Sense::Neutral,
        "numerical minimal minimally system list set vector tuple array coordinates coords characters number numbers \
         integers embedding ring algebra curve monomial value values weierstrass proportionally satisfying up the an \
         and to at on its their this these our my us let consider take taking put define defined denote denoted given \
         suppose assume note notice observe recall now next here also again finally clearly indeed namely instance \
         following follows above below simple well known find compute determine show check what get gives yields obtain \
         make new create await return print display view string int var const input output result ans data nums \
         hi hello thanks please you can could would think believe guess try tried about \
         exactly precisely coprime giving infinity residue integer intvec assert branch plane unibranch singularity singularities germ cusp rec dict spec test verbose true false none libgap",
    ),
];

/// The usual letters for the gaps and for the numbers of a semigroup, as in F(S).
pub(super) const INVARIANT_LETTERS: &[&str] = &["G", "F", "g", "m", "e", "c", "t", "n", "r"];

/// Only these run together without a capital or a hyphen between them. Shorter words would make sense of any word.
const JOINING: &str = "numerical semigroup generators generator generated generating gens gaps small elements kunz \
    apery ap sequence seq multiplicity mult arf saturated sat med closure characters coordinates coords vector \
    minimal system list set by of the with is let from fundamental frobenius number special pseudo modular";

fn known(word: &str) -> Option<Sense> {
    WORDS.iter().find(|(_, words)| is_among(word, words)).map(|&(sense, _)| sense)
}

/// The senses of the parts of a word, as of `Arf` and `Closure` in `ArfClosure`.
pub(in crate::notation) fn senses(word: &str) -> Vec<Sense> {
    // No name in any manual is longer, and each part costs a search.
    if word.len() > 100 || !word.contains(char::is_alphabetic) {
        return vec![Sense::Unknown];
    } else if word.ends_with("onomialCurveIdeal") {
        // Macaulay2 defines a semigroup's ring so, and “ideal” there changes nothing.
        return vec![Sense::Semigroup];
    }
    let word = word.trim_start_matches('\\');
    let parts = word.split(|symbol: char| !symbol.is_alphabetic()).filter(|part| !part.is_empty());
    parts
        .flat_map(|part| {
            joined(part).unwrap_or_else(|| capitalised_parts(part).flat_map(senses_of_part).collect())
        })
        .collect()
}

/// Whether all parts of a word are prose about what follows, or among the words `also`.
pub(in crate::notation) fn changes_nothing(word: &str, also: &str) -> bool {
    use Sense::{Caption, Generated, Given, Is, Neutral, Of, Remark, Semigroup};
    let is_prose = |part: &str| {
        is_among(part, also)
            || matches!(
                known(part),
                Some(Neutral | Remark | Given | Semigroup | Generated | Of | Is | Caption)
            )
    };
    word.len() <= 100 && word.split('_').all(|part| is_prose(part) || capitalised_parts(part).all(is_prose))
}

/// Whether the word makes something else of a branch beside it. An unknown one does so if “of” follows.
pub(in crate::notation) fn changes_meaning(word: &str, is_before_of: bool) -> bool {
    use Sense::{Change, Closure, ClosureNoun, Function, Is, Modulus, Not};
    let senses = senses(word);
    let changes =
        |sense: &Sense| matches!(sense, Change | Closure(_) | ClosureNoun | Function(_) | Modulus | Not);
    word.len() > 1
        && senses.first() != Some(&Is)
        && (senses.iter().any(changes) || is_before_of && senses.contains(&Sense::Unknown))
}

/// Whether what follows the word is said about a formula before it, and cannot change that.
pub(in crate::notation) fn starts_remark(word: &str) -> bool {
    matches!(known(word), Some(Sense::Remark | Sense::Is))
}

/// Whether a number after the word is that of an example or the like.
pub(in crate::notation) fn is_caption(word: &str) -> bool {
    word.len() > 1 && known(word) == Some(Sense::Caption)
}

fn senses_of_part(part: &str) -> Vec<Sense> {
    joined(part).unwrap_or_else(|| vec![Sense::Unknown])
}

fn joined(part: &str) -> Option<Vec<Sense>> {
    let first = part.chars().next()?;
    let whole = match part {
        // Special gaps, but in lower case a usual name for a semigroup.
        "SG" => Some(Sense::Other),
        "sg" => Some(Sense::Semigroup),
        // The program, as in “computed in GAP”.
        "GAP" => Some(Sense::Neutral),
        _ if part.chars().all(|letter| letter == first) && part.chars().count() <= 3 => {
            known(part).or(Some(Sense::Name))
        }
        _ => known(part),
    };
    if let Some(sense) = whole {
        return Some(vec![sense]);
    }
    let (mut rest, mut senses) = (part, Vec::new());
    while !rest.is_empty() {
        let starts =
            |word: &&str| rest.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
        let word = JOINING.split(' ').find(starts)?;
        senses.extend(known(word));
        rest = &rest[word.len()..];
    }
    Some(senses)
}

/// Cuts `MEDClosure` before each capital that starts a word.
fn capitalised_parts(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let starts_part = |&(at, letter): &(usize, char)| {
            letter.is_uppercase()
                && (text[..at].ends_with(char::is_lowercase)
                    || text[at + letter.len_utf8()..].starts_with(char::is_lowercase))
        };
        let end = text.char_indices().skip(1).find(starts_part).map_or(text.len(), |(at, _)| at);
        let part;
        (part, text) = text.split_at(end);
        Some(part).filter(|part| !part.is_empty())
    })
}

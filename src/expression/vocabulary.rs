//! The signs and words of expressions, and the nearest one to a misspelling.

use serde::Serialize;

use super::node::{Derived, Entry};
use super::{Operation, Relation};
use crate::invariants::lists::{LISTS, List};
use crate::invariants::{self, Invariant};
use crate::text::spellings::Use;

/// What a sign or a word says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sign {
    Arithmetic(Operation),
    /// The product in `2g`.
    Beside,
    Compare(Relation),
    /// `≡` or `≢`, until its modulus is read.
    Congruent(Relation),
    /// The `mod` of a congruence.
    Modulo,
    Not,
    And,
    Or,
    If,
    Implies,
    Iff,
    /// A comma between conditions.
    Also,
    /// Each of these two says whether it is to hold or to fail.
    Test(Test, bool),
    Trait(Trait, bool),
    Range,
    Intersection,
    Difference,
    Semigroup,
    Naturals,
    Infinity,
    Truth(bool),
    Function(Function),
    /// With the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
    Colon,
}

/// A relation that is no comparison of numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Test {
    In,
    Subset,
    ProperSubset,
    /// Either an element or a subset, on its right.
    Contains,
    Divides,
    Multiple,
}

/// What a number may be said to be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Trait {
    Even,
    Odd,
    Prime,
    Integer,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Function {
    /// Of two or more numbers, or over a set.
    Fold(Operation),
    Count,
    /// `all` if true, and `any` if false.
    Every(bool),
    /// The same as in prose, where it governs only the clauses that have its variable.
    Loosely(bool),
    Derived(Derived),
    Abs,
    Floor,
    Ceiling,
    Defined,
}

/// The signs of several characters that only expressions have.
pub(super) const COMPOUND_SIGNS: &[&str] =
    &["<=", ">=", "===", "!=", "<>", "!==", "&&", "||", "==>", "<=>", ".."];

/// Each sign with its spellings, of which the first is the plain one. `text` gives those in Unicode and LaTeX.
const SIGNS: &[(Sign, &str)] = &[
    (Sign::Arithmetic(Operation::Add), "+"),
    (Sign::Arithmetic(Operation::Subtract), "-"),
    (Sign::Arithmetic(Operation::Multiply), "*"),
    (Sign::Arithmetic(Operation::Divide), "/"),
    (Sign::Arithmetic(Operation::Remainder), "mod % modulo"),
    (Sign::Arithmetic(Operation::Power), "^"),
    (Sign::Compare(Relation::LESS), "<"),
    (Sign::Compare(Relation::AT_MOST), "<= ≤ atmost upto"),
    (Sign::Compare(Relation::GREATER), ">"),
    (Sign::Compare(Relation::AT_LEAST), ">= ≥ atleast"),
    (Sign::Compare(Relation::EQUAL), "= === is equals equalto"),
    (Sign::Compare(Relation::UNEQUAL), "!= <> ≠ !=="),
    (Sign::Congruent(Relation::EQUAL), "equiv ≡"),
    (Sign::Congruent(Relation::UNEQUAL), "notequiv ≢"),
    (Sign::Not, "not ! ¬"),
    (Sign::And, "and && & ∧"),
    (Sign::Or, "or || ∨"),
    (Sign::If, "if"),
    (Sign::Implies, "implies then ==> →"),
    (Sign::Iff, "iff <=> ⇔ ifandonlyif"),
    (Sign::Test(Test::In, true), "in ∈"),
    (Sign::Test(Test::In, false), "notin ∉"),
    (Sign::Test(Test::Subset, true), "subset ⊂ ⊆ subseteq"),
    (Sign::Test(Test::Subset, false), "notsubset ⊄ ⊈ nsubseteq"),
    (Sign::Test(Test::ProperSubset, true), "subsetneq ⊊"),
    (Sign::Test(Test::Contains, true), "contains ∋ ⊃ ⊇ supset supseteq contain"),
    (Sign::Test(Test::Divides, true), "divides divide"),
    (Sign::Test(Test::Divides, false), "nmid ∤"),
    (Sign::Test(Test::Multiple, true), "divisibleby multipleof"),
    (Sign::Trait(Trait::Even, true), "even"),
    (Sign::Trait(Trait::Odd, true), "odd"),
    (Sign::Trait(Trait::Prime, true), "prime primenumber"),
    (Sign::Trait(Trait::Integer, true), "integer"),
    (Sign::Range, ".."),
    (Sign::Intersection, "cap ∩"),
    (Sign::Difference, "setminus ∖ smallsetminus"),
    (Sign::Semigroup, "S"),
    (Sign::Naturals, "N ℕ"),
    (Sign::Infinity, "infty ∞"),
    (Sign::Truth(true), "true"),
    (Sign::Truth(false), "false"),
    (Sign::Function(Function::Fold(Operation::Least)), "min minimum"),
    (Sign::Function(Function::Fold(Operation::Greatest)), "max maximum"),
    (Sign::Function(Function::Fold(Operation::Gcd)), "gcd"),
    (Sign::Function(Function::Fold(Operation::Add)), "sum"),
    (Sign::Function(Function::Fold(Operation::Multiply)), "product prod"),
    (Sign::Function(Function::Count), "count size number len card cardinality"),
    (Sign::Function(Function::Every(true)), "all"),
    (Sign::Function(Function::Every(false)), "any"),
    (Sign::Function(Function::Loosely(true)), "∀"),
    (Sign::Function(Function::Loosely(false)), "∃"),
    (Sign::Function(Function::Derived(Derived::BlowUp)), "blowUp Bl LipmanSemigroup"),
    (Sign::Function(Function::Derived(Derived::Parent)), "parent"),
    (
        Sign::Function(Function::Derived(Derived::SaturatedClosure)),
        "saturatedClosure Sat SaturatedNumericalSemigroupClosure",
    ),
    (Sign::Function(Function::Derived(Derived::ArfClosure)), "arfClosure ArfNumericalSemigroupClosure"),
    (Sign::Function(Function::Abs), "abs"),
    (Sign::Function(Function::Floor), "floor"),
    (Sign::Function(Function::Ceiling), "ceil ceiling"),
    (Sign::Function(Function::Defined), "defined"),
    (Sign::Open(')'), "("),
    (Sign::Open(']'), "["),
    (Sign::Open('}'), "{"),
    (Sign::Open('⌋'), "floor( ⌊"),
    (Sign::Open('⌉'), "ceil( ⌈"),
    (Sign::Open('⟩'), "⟨"),
    (Sign::Close('⟩'), "⟩"),
    (Sign::Close(')'), ")"),
    (Sign::Close(']'), "]"),
    (Sign::Close('}'), "}"),
    (Sign::Close('⌋'), ") ⌋"),
    (Sign::Close('⌉'), ") ⌉"),
    (Sign::Comma, ","),
    (Sign::Colon, ":"),
];

/// What the page suggests besides the invariants.
#[derive(Serialize)]
#[cfg_attr(feature = "page", derive(tsify::Tsify))]
#[doc(hidden)]
#[allow(missing_docs)]
pub struct Word {
    /// As it is put in the box, where the caret goes to the first “…”.
    pub name: &'static str,
    pub title: &'static str,
    pub kind: &'static str,
    pub definition: &'static str,
}

#[doc(hidden)]
pub fn words() -> Vec<Word> {
    let word = |name, kind, definition| Word { name, title: name, kind, definition };
    let lists = LISTS.iter().filter(|list| invariants::named(list.name()).is_none());
    let lists =
        lists.map(|list| Word { title: list.names[1], ..word(list.name(), "a set", list.definition) });
    let entries = ["m[…]", "s[…]", "w[…]"]
        .into_iter()
        .zip(Entry::ALL)
        .map(|(name, entry)| word(name, "a number", entry.meaning()));
    let others = [
        word("generator[…]", "a number", "generator[k] is the k-th minimal generator."),
        word("gap[…]", "a number", "gap[k] is the k-th gap."),
        word("all(k in 1..length: …)", "true or false", "Whether a condition holds for every k in a set."),
        word("any(k in 1..length: …)", "true or false", "Whether a condition holds for some k in a set."),
        word(
            "count(x in gaps: …)",
            "a number",
            "For how many x in a set a condition holds. count(gaps) is the size of a set.",
        ),
        word("sum(x in gaps: …)", "a number", "The sum of a number over a set."),
        word(
            "min(…)",
            "a number",
            "The least of some numbers, of a set, or over a set as in min(k in 1..length: m[k] + k).",
        ),
        word(
            "max(…)",
            "a number",
            "The greatest of some numbers, of a set, or over a set as in max(k in 1..length: k m[k]).",
        ),
        word(
            "blowUp(S)",
            "a semigroup",
            "The Lipman blow-up, which drops the first entry of a multiplicity sequence. Take an invariant of it, as in genus(blowUp(S)).",
        ),
        word("parent(S)", "a semigroup", "S with its Frobenius number added. ℕ has none."),
        word("saturatedClosure(S)", "a semigroup", "The least saturated semigroup that contains S."),
        word("arfClosure(S)", "a semigroup", "The least Arf semigroup that contains S."),
        word(
            "subset",
            "true or false",
            "Whether one semigroup or set lies in another, as in <3, 5> subset S.",
        ),
        word("divides", "true or false", "Whether one number divides another, as in 3 divides genus."),
    ];
    lists.chain(entries).chain(others).collect()
}

fn spellings() -> impl Iterator<Item = (Sign, &'static str)> {
    SIGNS.iter().flat_map(|&(sign, spellings)| spellings.split(' ').map(move |spelling| (sign, spelling)))
}

impl Sign {
    /// In ASCII.
    pub fn plain(self) -> &'static str {
        let spelt = match self {
            Sign::Beside => Sign::Arithmetic(Operation::Multiply),
            Sign::Modulo => Sign::Arithmetic(Operation::Remainder),
            sign => sign,
        };
        spellings().find(|(sign, _)| *sign == spelt).map_or("", |(_, spelling)| spelling)
    }

    /// The sign that “not” before it makes.
    pub fn negated(self) -> Option<Sign> {
        Some(match self {
            Sign::Test(test, holds) => Sign::Test(test, !holds),
            Sign::Trait(kind, holds) => Sign::Trait(kind, !holds),
            Sign::Compare(relation) => Sign::Compare(relation.opposite()),
            Sign::Congruent(relation) => Sign::Congruent(relation.opposite()),
            _ => return None,
        })
    }

    pub fn shortest(self) -> &'static str {
        let own = spellings().filter(|(sign, _)| *sign == self).map(|(_, spelling)| spelling);
        own.min_by_key(|spelling| spelling.chars().count()).unwrap_or("")
    }
}

pub(super) fn sign_written(symbol: &str) -> Option<Sign> {
    spellings().find(|(_, spelling)| *spelling == symbol).map(|(sign, _)| sign)
}

/// Names are compared by their letters alone, in lower case.
pub(super) fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphabetic).map(|letter| letter.to_ascii_lowercase()).collect()
}

fn names() -> impl Iterator<Item = (&'static Invariant, &'static str)> {
    invariants::ALL.iter().flat_map(|invariant| {
        let names = [&invariant.name, &invariant.title].into_iter().chain(invariant.aliases);
        names.map(move |&name| (invariant, name))
    })
}

/// The letters that are names in either case, and that a short canonical form uses. For any other, case matters.
pub(super) const FIRST_LETTERS: &str = "mgcF";

fn is_exact_letter(name: &str) -> bool {
    name.chars().count() == 1 && !FIRST_LETTERS.contains(name) && name != "S"
}

pub(super) fn invariant_lettered(letter: &str) -> Option<&'static Invariant> {
    names().find(|(_, name)| is_exact_letter(name) && *name == letter).map(|(invariant, _)| invariant)
}

/// Takes one letter as it was typed, or the [`letters`] of a longer name.
pub(super) fn list_spelt(word: &str) -> Option<&'static List> {
    LISTS.iter().copied().find(|list| list.names.iter().any(|&name| name == word || is_spelt(name, word)))
}

/// Whether `name` has these letters, or has them after an "is", as in GAP's `IsAlmostSymmetric`. GAP's long endings are dropped too.
fn is_spelt(name: &str, word: &str) -> bool {
    if is_exact_letter(name) {
        return false;
    }
    let word = ["ofnumericalsemigroup", "numericalsemigroup"]
        .iter()
        .find_map(|end| word.strip_suffix(end))
        .unwrap_or(word);
    let letters = name.bytes().filter(u8::is_ascii_alphabetic).map(|letter| letter.to_ascii_lowercase());
    let is = |word: &str| letters.clone().eq(word.bytes());
    is(word) && !word.is_empty() || word.strip_prefix("is").is_some_and(|rest| rest.len() > 1 && is(rest))
}

pub(super) fn invariant_spelt(word: &str) -> Option<&'static Invariant> {
    names().find(|(_, name)| is_spelt(name, word)).map(|(invariant, _)| invariant)
}

/// A LaTeX command is read with or without its backslash.
pub(super) fn sign_spelt(word: &str) -> Option<Sign> {
    let own = spellings().map(|(_, spelling)| spelling).find(|spelling| is_spelt(spelling, word));
    sign_written(own.or_else(|| Use::Formulas.command(&|name| is_spelt(name, word)))?.trim())
}

/// What to say of a word that is in use elsewhere, and so is no misspelling.
pub(super) fn remark_on(word: &str) -> Option<&'static str> {
    let is_negation =
        |prefix| word.strip_prefix(prefix).and_then(invariant_spelt).is_some_and(Invariant::is_property);
    let word = word.strip_suffix("numericalsemigroup").unwrap_or(word);
    Some(match word.strip_prefix("is").unwrap_or(word) {
        "sqrt" => "Roots are not exact: square both sides.",
        "int" | "quoint" => "Write floor(…) for the whole part.",
        "list" | "set" => {
            "Write a set as in {x in gaps: x > m}, and go through it with count, sum, min, max, all or any."
        }
        "xor" => "Write it as plane != perfect.",
        "delta" => "The δ of a branch is the genus of its semigroup.",
        "w" => "Write w[i] for an element of the Apéry set, W for the Wilf number, or “weight”.",
        "r" => "Authors use it for the ratio and for the type, so write either name.",
        "l" => "Write “length” for the number of elements below the conductor.",
        "reducible" => "Write not irreducible. Being Arf-irreducible is another notion.",
        "arfreducible" => "Write not arfIrreducible.",
        _ if ["un", "non", "im", "in", "a"].into_iter().any(is_negation) => {
            "Write “not” before the property."
        }
        "no" | "non" => "Write “not”.",
        _ => return None,
    })
}

/// The name or word that was misspelt or cut short, and how many edits away it is. A name with a qualifier more or
/// less is another notion, as Arf-irreducible is beside irreducible, and M-symmetric beside symmetric.
pub(super) fn nearest(word: &str) -> Option<(usize, &'static str)> {
    const MOST_EDITS: usize = 2;

    let word = word.strip_prefix("is").filter(|rest| rest.len() > 3).unwrap_or(word);
    // Many words are one letter from a short one, and “xor” is not “or”.
    let may_be = |spelling: &str| {
        spelling.len() > 4
            || (spelling.len() == word.len() && word.chars().all(|letter| spelling.contains(letter)))
    };
    // These are near to words that mean something else: supsetneq, Set and Int.
    let is_apt = |(sign, _): &(Sign, _)| {
        !matches!(sign, Sign::Test(Test::ProperSubset, _) | Sign::Difference | Sign::Trait(Trait::Integer, _))
    };
    let words = spellings()
        .filter(is_apt)
        .map(|(sign, _)| (sign.plain(), sign.plain()))
        .filter(|(spelling, _)| may_be(spelling));
    let lists = LISTS.iter().map(|list| (list.name(), list.name()));
    let mut best: Option<(usize, &str)> = None;
    for (meant, spelling) in names().map(|(invariant, name)| (invariant.name, name)).chain(lists).chain(words)
    {
        if word.len() > 2 * spelling.len() {
            continue;
        }
        let spelling = letters(spelling);
        let is_start = word.len() > 1 && spelling.starts_with(word);
        let edits = if is_start { MOST_EDITS } else { strsim::osa_distance(word, &spelling) };
        let is_misspelt = edits <= MOST_EDITS
            && 5 * edits <= 2 * word.len().max(spelling.len())
            && !word.ends_with(&spelling);
        let is_near = spelling.len() > 1 && (is_start || is_misspelt);
        if is_near && best.is_none_or(|(fewest, _)| edits < fewest) {
            best = Some((edits, meant));
        }
    }
    best
}

//! The signs and words of expressions, and the nearest one to a misspelling.

use super::{Operation, Relation};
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
    /// `in` or `not in`.
    In(bool),
    /// `is even` or `is odd`, by its remainder.
    Parity(u8),
    Semigroup,
    Truth(bool),
    Function(Function),
    /// With the bracket that closes it.
    Open(char),
    Close(char),
    Comma,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Function {
    /// Of two or more arguments.
    Fold(Operation),
    Abs,
    Floor,
    Ceiling,
    Defined,
}

/// The signs of several characters that only expressions have.
pub(super) const COMPOUND_SIGNS: &[&str] = &["<=", ">=", "===", "!=", "<>", "!==", "&&", "||", "==>", "<=>"];

/// Each sign with its spellings, of which the first is the plain one. `text` gives those in Unicode and LaTeX.
const SIGNS: &[(Sign, &str)] = &[
    (Sign::Arithmetic(Operation::Add), "+"),
    (Sign::Arithmetic(Operation::Subtract), "-"),
    (Sign::Arithmetic(Operation::Multiply), "*"),
    (Sign::Arithmetic(Operation::Divide), "/"),
    (Sign::Arithmetic(Operation::Remainder), "mod % modulo"),
    (Sign::Arithmetic(Operation::Power), "^"),
    (Sign::Compare(Relation::LESS), "<"),
    (Sign::Compare(Relation::AT_MOST), "<= ≤ atmost"),
    (Sign::Compare(Relation::GREATER), ">"),
    (Sign::Compare(Relation::AT_LEAST), ">= ≥ atleast"),
    (Sign::Compare(Relation::EQUAL), "= ==="),
    (Sign::Compare(Relation::UNEQUAL), "!= <> ≠ !=="),
    (Sign::Congruent(Relation::EQUAL), "equiv ≡"),
    (Sign::Congruent(Relation::UNEQUAL), "notequiv ≢"),
    (Sign::Not, "not ! ¬"),
    (Sign::And, "and && & ∧"),
    (Sign::Or, "or || ∨"),
    (Sign::If, "if"),
    (Sign::Implies, "implies then ==> →"),
    (Sign::Iff, "iff <=> ⇔ ifandonlyif"),
    (Sign::In(true), "in ∈"),
    (Sign::In(false), "notin ∉"),
    (Sign::Parity(0), "even"),
    (Sign::Parity(1), "odd"),
    (Sign::Semigroup, "S"),
    (Sign::Truth(true), "true"),
    (Sign::Truth(false), "false"),
    (Sign::Function(Function::Fold(Operation::Least)), "min minimum"),
    (Sign::Function(Function::Fold(Operation::Greatest)), "max maximum"),
    (Sign::Function(Function::Fold(Operation::Gcd)), "gcd"),
    (Sign::Function(Function::Abs), "abs"),
    (Sign::Function(Function::Floor), "floor"),
    (Sign::Function(Function::Ceiling), "ceil ceiling"),
    (Sign::Function(Function::Defined), "defined"),
    (Sign::Open(')'), "("),
    (Sign::Open(']'), "["),
    (Sign::Open('}'), "{"),
    (Sign::Open('⌋'), "floor( ⌊"),
    (Sign::Open('⌉'), "ceil( ⌈"),
    (Sign::Close(')'), ")"),
    (Sign::Close(']'), "]"),
    (Sign::Close('}'), "}"),
    (Sign::Close('⌋'), ") ⌋"),
    (Sign::Close('⌉'), ") ⌉"),
    (Sign::Comma, ","),
];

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

/// Whether `name` has these letters, or has them after an "is", as in GAP's `IsAlmostSymmetric`. GAP's long endings are dropped too.
fn is_spelt(name: &str, word: &str) -> bool {
    let word = word.strip_suffix("ofnumericalsemigroup").unwrap_or(word);
    let letters = name.bytes().filter(u8::is_ascii_alphabetic).map(|letter| letter.to_ascii_lowercase());
    let is = |word: &str| letters.clone().eq(word.bytes());
    is(word) || word.strip_prefix("is").is_some_and(|rest| rest.len() > 1 && is(rest))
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
        "xor" => "Write it as plane != perfect.",
        "e" => "The embedding dimension of an Arf semigroup is its multiplicity, m.",
        "delta" => "The δ of a branch is the genus of its semigroup.",
        "t" => "Write the type as “type”.",
        "gaps" => "Their number is the genus, and a gap is tested by 7 not in S.",
        "irreducible" => "Write (symmetric or pseudoSymmetric). Being Arf-irreducible is another notion.",
        "reducible" => "Write not (symmetric or pseudoSymmetric). Being Arf-irreducible is another notion.",
        "arfreducible" => "Write not arfIrreducible.",
        _ if ["un", "non", "im", "in", "a"].into_iter().any(is_negation) => {
            "Write “not” before the property."
        }
        "no" | "non" => "Write “not”.",
        "leaf" => "Write children = 0.",
        "arf" | "med" | "acute" => "Every Arf semigroup has that property.",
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
    let words =
        spellings().map(|(sign, _)| (sign.plain(), sign.plain())).filter(|(spelling, _)| may_be(spelling));
    let mut best: Option<(usize, &str)> = None;
    for (meant, spelling) in names().map(|(invariant, name)| (invariant.name, name)).chain(words) {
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

//! The last look at a text that both readers refuse: its phrases that give a semigroup, without the others.
//!
//! A phrase is as far as an unknown word reaches. The readers judge each one that is kept, so “the mirror of ⟨3, 5⟩”
//! is still refused, while “it is rational, and has the Puiseux pair (2, 5)” is read from its last words.

use super::meaning::{Form, Sense, Stated, senses};
use super::syntax::BREAK;
use super::transcript::{assigned, is_carried};
use crate::text::scan::{is_among, is_digit, starts_with_digit, words};

/// A page of prose. Each phrase is compared with the names in all the others.
pub(super) const LONGEST: usize = 5_000;

const DETERMINERS: &str = "the a an its their this each one single unique";
/// A word before one of these describes it, and does not act on the formula after it.
const SUBJECTS: &str = "semigroup branch curve cusp germ singularity singularities";

pub(super) struct Excerpt<'a> {
    pub text: String,
    pub passed_over: Vec<&'a str>,
}

/// Gives nothing if no phrase can go, or if one that would go may change the semigroup.
pub(super) fn excerpt(text: &str) -> Option<Excerpt<'_>> {
    let phrases: Vec<_> = phrases(text).into_iter().map(|phrase| (phrase, gives(phrase, true))).collect();
    let givers = || phrases.iter().filter(|(_, gives)| *gives).map(|&(phrase, _)| phrase);
    let is_on_subject = says(text, is_technical);
    givers().find(|phrase| gives(phrase, is_on_subject))?;
    let names: Vec<&str> = givers().flat_map(assigned).chain(["last"]).collect();
    let parameters: Vec<&str> = givers().flat_map(raised).collect();
    // Any further list may be one of them.
    let has_pairs = words(text).any(|(word, _)| word.eq_ignore_ascii_case("pairs"));
    let mut found = Excerpt { text: String::new(), passed_over: Vec::new() };
    // Where the phrase starts, and where those do that have gone since the last that was kept.
    let (mut start, mut gap, mut is_qualified) = (0, None, false);
    for (phrase, gives) in phrases {
        let end = start + phrase.len();
        if gives && is_qualified {
            return None;
        } else if gives || can_be_checked(phrase) {
            found.text.extend([if gap.take().is_some() { ".\n" } else { "" }, without_determiner(phrase)]);
        } else if changes(phrase, &names, &parameters) || has_pairs && has_list(phrase) {
            return None;
        } else {
            is_qualified |= qualifies(phrase);
            found.passed_over.truncate(found.passed_over.len() - usize::from(gap.is_some()));
            found.passed_over.push(text[*gap.get_or_insert(start)..end].trim_matches(is_punctuation));
        }
        is_qualified &= !phrase.trim_end().ends_with(['.', ';', BREAK]);
        start = end;
    }
    (found.text != text).then_some(found)
}

/// Cuts outside brackets.
fn phrases(text: &str) -> Vec<&str> {
    let (mut found, mut start, mut depth) = (Vec::new(), 0, 0_u32);
    for (at, symbol) in text.char_indices() {
        if depth == 0 && !symbol.is_whitespace() && starts_phrase(&text[start..at], &text[at..]) {
            found.push(&text[start..at]);
            start = at;
        }
        let opens = "([{".contains(symbol) || symbol == '<' && text[at..].contains('>');
        depth = (depth + u32::from(opens)).saturating_sub(")]}>".contains(symbol).into());
    }
    found.push(&text[start..]);
    found
}

/// One starts after a sentence, a line or a comma, and with a word such as “the”, “which” or “semigroup”. Nothing parts
/// “of” from its object, and only such a word ends a list that has no brackets.
fn starts_phrase(before: &str, after: &str) -> bool {
    let said = before.trim_end();
    if said.is_empty() || said.len() == before.len() && !said.ends_with([';', BREAK]) {
        return false;
    }
    let [word, next] = [0, 1].map(|place| after.split_whitespace().nth(place).unwrap_or(""));
    let is_marked = said.ends_with([';', BREAK])
        || said.ends_with('.') && !said.ends_with("..")
        || before[said.len()..].contains('\n') && !is_carried(said, after);
    let last = said.trim_end_matches("and").trim_end_matches([',', ' ']).chars().next_back().unwrap_or(' ');
    let follows_number = last.is_ascii_digit() || last == '…';
    let follows_formula = follows_number || ")]}>".contains(last);
    let is_object = !follows_formula
        && !said.ends_with(is_punctuation)
        && said.split_whitespace().rev().take(3).any(|word| word == "of");
    let is_opening = without_determiner(after).len() < after.len()
        || senses(word) == [Sense::Remark]
        || follows_formula && senses(word) == [Sense::Is]
        // A verb, as in “⟨3, 5⟩ appears”. “Less” and “mirrored” may act on the formula.
        || said.ends_with('>') && word.ends_with('s') && !word.ends_with("ss") && senses(word) == [Sense::Unknown] && !starts_with_digit(next)
        || word == "with" && says(next, is_technical);
    let is_joint = said.ends_with(',') || word == "and" || is_among(word, SUBJECTS) && next != "of";
    let goes_on = starts_with_digit(after) && said.trim_end_matches(';').ends_with(is_digit);
    !is_object && !goes_on && (is_marked || is_opening || is_joint && !follows_number)
}

/// Whether it has a list that its notation or its words make a semigroup of. Words such as “generators” and “sequence”
/// have other uses, unless the text `is_on_subject`.
fn gives(phrase: &str, is_on_subject: bool) -> bool {
    let is_naming = |sense| {
        matches!(sense, Sense::Form(_) | Sense::Generated | Sense::Pairs | Sense::Closure(_))
            || is_technical(sense)
    };
    let has_head = |inside: &str| {
        inside.trim_start_matches(|symbol: char| symbol == ' ' || symbol.is_ascii_digit()).starts_with(';')
    };
    let inside = phrase.find(['(', '[', '{']).map_or("", |at| &phrase[at..]);
    let is_set =
        phrase.contains(['∖', '∪']) || inside.contains('→') || phrase.split('(').skip(1).any(has_head);
    lists_powers(inside)
        || [',', '<', '>'].iter().all(|&sign| phrase.contains(sign))
        || has_list(phrase) && (is_set || is_on_subject && says(phrase, is_naming))
}

fn has_list(phrase: &str) -> bool {
    phrase.split([',', ';']).skip(1).chain(phrase.split(" and ").skip(1)).any(starts_with_digit)
}

/// Whether it may be a branch: it raises a letter twice, or has no other.
fn lists_powers(text: &str) -> bool {
    let letters: Vec<&str> = raised(text).collect();
    let is_only = |letter: &&str| words(text).all(|(word, _)| word == *letter);
    text.contains(',')
        && (letters.windows(2).any(|pair| pair[0] == pair[1]) || letters.first().is_some_and(is_only))
}

/// Whether the readers can hold it against the semigroup: it has no words, or states an invariant in known ones.
fn can_be_checked(phrase: &str) -> bool {
    let is_statement =
        says(phrase, |sense| matches!(sense, Sense::Invariant(_))) && phrase.contains(is_digit);
    words(phrase).next().is_none() || is_statement && !says(phrase, |sense| sense == Sense::Unknown)
}

/// Whether it may make another semigroup: by a word, by a branch, by computing with one of the `names`, or by giving
/// one of the `parameters` a value. A fact such as `F(S) = 7` makes none.
fn changes(phrase: &str, names: &[&str], parameters: &[&str]) -> bool {
    let is_fact = phrase.contains("==")
        || phrase.rsplit_once('=').is_some_and(|(_, value)| words(value).next().is_none());
    let computes =
        phrase.contains(['∪', '∩', '∖', '/', '+', '*']) || phrase.contains('=') && phrase.contains('(');
    let is_operand = |(word, after): (&str, &str)| {
        let before = &phrase[..phrase.len() - after.len() - word.len()];
        names.contains(&word) && (computes || before.ends_with(is_digit))
    };
    says(phrase, |sense| matches!(sense, Sense::Change | Sense::ClosureNoun | Sense::Function(_)))
        || lists_powers(phrase)
        || assigned(phrase).any(|name| parameters.contains(&name))
        || !is_fact && words(phrase).any(is_operand)
}

/// Whether it acts on the rest of its sentence, as in “the ideal, in the semigroup, generated by 3, 5”.
fn qualifies(phrase: &str) -> bool {
    says(&phrase.replace("non-", ""), |sense| matches!(sense, Sense::Ideal | Sense::Closure(_) | Sense::Not))
}

fn raised(phrase: &str) -> impl Iterator<Item = &str> {
    words(phrase)
        .filter(|(_, after)| after.starts_with('^') || after.starts_with("**"))
        .map(|(letter, _)| letter)
}

/// The `a` of `a = 3` is none, and “the ideal” without its article would be Singular’s type.
fn without_determiner(phrase: &str) -> &str {
    let split = phrase.split_once(char::is_whitespace);
    let is_one = |(word, rest): &(&str, &str)| {
        is_among(word, DETERMINERS) && rest.starts_with(char::is_alphabetic) && !rest.starts_with("ideal")
    };
    split.filter(is_one).map_or(phrase, |(_, rest)| rest)
}

fn is_technical(sense: Sense) -> bool {
    matches!(
        sense,
        Sense::Semigroup
            | Sense::Characteristic
            | Sense::Invariant(Stated::Frobenius)
            | Sense::Form(Form::Characteristic | Form::Apery | Form::Kunz)
    )
}

fn says(text: &str, is_it: impl Fn(Sense) -> bool) -> bool {
    words(text).flat_map(|(word, _)| senses(word)).any(is_it)
}

fn is_punctuation(symbol: char) -> bool {
    symbol.is_whitespace() || ".,;:".contains(symbol) || symbol == BREAK
}

//! Matches and applies rules, each of which is a line such as `frac 1:item 2:item ⟶ ((#1)/(#2))`.
//!
//! A pattern's parts are parted by spaces. `a¦b` is either piece, and `a?` may be missing. `1:` keeps what a part
//! matched for the `#1` of the result, and a number that comes again must match the same text. A result that starts with `!` is a
//! refusal, and a lone `!` is the next one that has words. Some parts are classes:
//!
//! | Part | Matches |
//! |---|---|
//! | `item` | One piece, or a bracket with its content |
//! | `run` | As few items as will do |
//! | `rest` | Every item to the end of the bracket or the text |
//! | `term` | As many items as will do, up to a comparison or a word of logic |
//! | `clause` | Every item up to a word of logic |
//! | `letter`, `word` | One letter, and a longer word |
//! | `member` | The name of a list in the singular |
//! | `factor` | A term up to any + or − |
//! | `terms`, `ints` | Two or more terms, and one or more integers, with commas between them |
//! | `var`, `index`, `int` | A word that may be a variable, an i, j or k that starts at 1, and an integer |
//! | `short`, `successor` | An integer that is no group of thousands, and one that is 1 more than that before the comma |
//! | `number`, `property`, `list`, `name` | An invariant of either kind, a list, and any of these |
//! | `long` | A number's name that is no letter |
//! | `in`, `comparison` | Any spelling of such a sign |
//! | `said` | A comparison that was typed in words |
//! | `derived` | `S/2`, `blowUp(S)` and their like |
//! | `<<`, `>>` | The start and the end of a clause |
//! | `<<<`, `>>>` | The same of a bracket, a quantifier's body or the text |
//! | `GAP` | Nothing, in a text that has GAP's functions |

use std::ops::Range;

use super::pieces::{Piece, cut};
use crate::expression::tokens::Kind;
use crate::expression::vocabulary::{Function, Sign};
use crate::limits;
use crate::text::{Mistake, Parsed};

/// These end a text that is made to match in many ways, within about half a second.
const MOST_STEPS: usize = 3_000_000;
const MOST_PIECES: usize = 3 * 1_000;

pub(super) struct Rewriter<'a> {
    typed: &'a str,
    steps: usize,
    is_gap: bool,
    /// The index of an Apéry element starts at 0, so no other can be taken to start at 1.
    has_apery: bool,
    kept: [Option<Range<usize>>; 8],
}

impl<'a> Rewriter<'a> {
    pub fn new(typed: &'a str, pieces: &[Piece]) -> Self {
        let is_gap_s = |name: &Piece| {
            name.text.len() > 3
                && name.text.starts_with(|first: char| first.is_ascii_uppercase())
                && name.span.len() == name.text.len()
        };
        let is_gap = pieces.windows(2).any(|pair| is_gap_s(&pair[0]) && pair[1].is("("));
        Rewriter {
            typed,
            steps: 0,
            is_gap,
            has_apery: pieces.iter().any(|piece| piece.is("w")),
            kept: Default::default(),
        }
    }

    /// Applies each rule in turn, wherever it matches, from left to right.
    pub fn apply(&mut self, rules: &str, pieces: &mut Vec<Piece>) -> Parsed<()> {
        for (line, rule) in rules.lines().enumerate() {
            let Some((pattern, result)) = rule.split_once('⟶') else { continue };
            let (parts, mut at): (Vec<&str>, _) = (pattern.split_whitespace().collect(), 0);
            while at < pieces.len() {
                self.kept = Default::default();
                // A term that starts midway matches only if the whole does, and trying each would take quadratic time.
                let is_midway = at > 0
                    && parts[0].ends_with("term")
                    && !pieces[at - 1].ends_term()
                    && pieces[at - 1].depth() <= 0;
                let end =
                    if is_midway { None } else { self.matched(&parts, pieces, at).filter(|&end| end > at) };
                if self.steps > MOST_STEPS || pieces.len() > MOST_PIECES {
                    return Err((&limits::EXPRESSION_LENGTH).into());
                }
                match end {
                    Some(end) if result.starts_with(" !") => {
                        let mut later = rules.lines().skip(line).filter_map(|rule| rule.split_once("⟶ ! "));
                        let complaint = later.next().map_or("", |(_, complaint)| complaint);
                        return Err(Mistake::at(&span_of(&pieces[at..end]), complaint));
                    }
                    Some(end) => {
                        let replacement = self.filled(result, pieces, at..end);
                        self.steps += pieces.len();
                        pieces.splice(at..end, replacement);
                    }
                    None => at += 1,
                }
            }
        }
        Ok(())
    }

    fn filled(&self, result: &str, pieces: &[Piece], matched: Range<usize>) -> Vec<Piece> {
        let span = span_of(&pieces[matched]);
        let mut filled = Vec::new();
        // The point keeps a final “..” from being trimmed as punctuation.
        let mut parts = cut(&format!("{result} ·")).into_iter().rev().skip(1).rev();
        while let Some(part) = parts.next() {
            let number = part.is("#").then(|| parts.next()?.text.parse::<usize>().ok()).flatten();
            let start = filled.len();
            match number {
                Some(number) => {
                    filled.extend_from_slice(&pieces[self.kept[number].clone().unwrap_or_default()])
                }
                None => filled.push(Piece { span: span.clone(), ..part }),
            }
            filled.get_mut(start).into_iter().for_each(|first: &mut Piece| first.is_spaced = part.is_spaced);
        }
        filled
    }

    /// Where a match that starts at `at` ends.
    fn matched(&mut self, parts: &[&str], pieces: &[Piece], at: usize) -> Option<usize> {
        let Some((part, later)) = parts.split_first() else { return Some(at) };
        let (number, part) = match part.as_bytes() {
            [digit @ b'1'..=b'7', b':', _, ..] => (Some(usize::from(digit - b'0')), &part[2..]),
            _ => (None, *part),
        };
        let earlier = number.and_then(|number| self.kept[number].clone());
        let texts = |range: Range<usize>| pieces[range].iter().map(|piece| &piece.text);
        for end in self.ends(part, pieces, at) {
            if self.steps > MOST_STEPS
                || earlier.clone().is_some_and(|earlier| !texts(earlier).eq(texts(at..end)))
            {
                continue;
            }
            number.into_iter().for_each(|number| self.kept[number] = Some(at..end));
            if let Some(end) = self.matched(later, pieces, end) {
                return Some(end);
            }
            number.into_iter().for_each(|number| self.kept[number] = earlier.clone());
        }
        None
    }

    /// Where one part may end, with the likeliest first.
    fn ends(&mut self, part: &str, pieces: &[Piece], at: usize) -> Vec<usize> {
        self.steps += 1;
        let (before, next) = (pieces.get(at.wrapping_sub(1)), pieces.get(at));
        let here = |fits: bool| if fits { vec![at] } else { Vec::new() };
        let one =
            |fits: &dyn Fn(&Piece) -> bool| if next.is_some_and(fits) { vec![at + 1] } else { Vec::new() };
        let is_property = |piece: &Piece| {
            if let Some(Kind::Name(name)) = piece.kind { Some(name.is_property()) } else { None }
        };
        let is_list = |piece: &Piece| matches!(piece.kind, Some(Kind::List(_))) || piece.is("G");
        let is_comparison = |piece: &Piece| matches!(piece.sign(), Some(Sign::Compare(_)));
        let is_int = |piece: &Piece| piece.text.bytes().all(|digit| digit.is_ascii_digit());
        let mut items = |goes_on: &dyn Fn(&Piece) -> bool| self.items(pieces, at, goes_on);
        let longest_first = |ends: Vec<usize>| ends.into_iter().rev().collect();
        match part {
            "<<" => here(before.is_none_or(|piece| {
                piece.depth() > 0 || piece.parts_clauses() || piece.sign() == Some(Sign::Not)
            })),
            ">>" => here(next.is_none_or(|piece| piece.depth() < 0 || piece.parts_clauses())),
            "<<<" => here(before.is_none_or(|piece| piece.depth() > 0 || piece.is(":"))),
            ">>>" => here(next.is_none_or(|piece| piece.depth() < 0)),
            "GAP" => here(self.is_gap),
            "item" => items(&|piece| next.is_some_and(|next| std::ptr::eq(piece, next))),
            "run" => items(&|_| true),
            "rest" => items(&|_| true).pop().into_iter().collect(),
            "term" => longest_first(items(&|piece| !piece.ends_term())),
            "factor" => {
                items(&|piece| !piece.ends_term() && !piece.is("+¦-¦mod")).pop().into_iter().collect()
            }
            "terms" => {
                let ends = items(&|piece| !piece.ends_term() || piece.is(","));
                let has_comma = ends.iter().any(|&end| pieces[end - 1].is(","));
                ends.last().copied().filter(|_| has_comma).into_iter().collect()
            }
            "ints" => {
                let ends = items(&|piece| is_int(piece) || piece.is(",")).into_iter();
                longest_first(ends.filter(|&end| is_int(&pieces[end - 1])).collect())
            }
            "var" => one(&|piece| {
                piece.is_word() && (piece.text.len() == 1 || piece.sign().is_none()) && piece.text != "S"
            }),
            "index" => one(&|piece| piece.is("i¦j¦k") && !self.has_apery),
            "letter" => one(&|piece| piece.is_word() && piece.text.len() == 1),
            "word" => one(&|piece| piece.is_word() && piece.text.len() > 1 && !piece.is("in¦and¦or")),
            "member" => {
                one(&|piece| is_list(piece) && piece.text.len() > 2 && piece.text.ends_with(['p', 'r', 't']))
            }
            "clause" => items(&|piece| !piece.parts_clauses()).pop().into_iter().collect(),
            "int" => one(&is_int),
            "short" => one(&|piece| is_int(piece) && piece.text.len() < 3),
            "successor" => {
                let value = |at: usize| pieces.get(at)?.text.parse::<i64>().ok();
                one(&|_| value(at).is_some_and(|own| value(at.wrapping_sub(2)) == Some(own - 1)))
            }
            "number" => one(&|piece| is_property(piece) == Some(false)),
            "long" => one(&|piece| is_property(piece) == Some(false) && piece.text.len() > 3),
            "property" => one(&|piece| is_property(piece) == Some(true)),
            "list" => one(&is_list),
            "name" => one(&|piece| is_property(piece).is_some() || is_list(piece)),
            "said" => one(&|piece| {
                is_comparison(piece) && self.typed[piece.span.clone()].starts_with(char::is_alphabetic)
            }),
            "derived" => {
                let is_function =
                    |piece: &Piece| matches!(piece.sign(), Some(Sign::Function(Function::Derived(_))));
                let is_quotient = next.is_some_and(|first| first.is("S"))
                    && pieces.get(at + 1).is_some_and(|second| second.is("/"));
                let lead = if is_quotient { 2 } else { next.is_some_and(is_function).into() };
                if lead > 0 { self.ends("item", pieces, at + lead) } else { Vec::new() }
            }
            "in" => one(&|piece| piece.is("in¦∈")),
            "comparison" => one(&is_comparison),
            _ => match part.strip_suffix('?').filter(|known| !known.is_empty()) {
                Some(known) => [one(&|piece| piece.is(known)), vec![at]].concat(),
                None => one(&|piece| piece.is(part)),
            },
        }
    }

    /// The end of each item from `at` on, while `goes_on` accepts its first piece.
    fn items(&mut self, pieces: &[Piece], at: usize, goes_on: &dyn Fn(&Piece) -> bool) -> Vec<usize> {
        let (mut ends, mut depth) = (Vec::new(), 0);
        for (piece, end) in pieces[at..].iter().zip(at + 1..) {
            self.steps += 1;
            if depth == 0 && (piece.depth() < 0 || !goes_on(piece)) {
                break;
            }
            depth += piece.depth();
            ends.extend((depth == 0).then_some(end));
        }
        ends
    }
}

fn span_of(pieces: &[Piece]) -> Range<usize> {
    let spans = pieces.iter().map(|piece| piece.span.clone());
    spans.reduce(|all, own| all.start.min(own.start)..all.end.max(own.end)).unwrap_or_default()
}

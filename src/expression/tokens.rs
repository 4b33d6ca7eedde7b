//! Cuts an expression into numbers, names and signs, as people type them or paste them from GAP or LaTeX.

use std::ops::Range;

use winnow::LocatingSlice;
use winnow::combinator::{opt, preceded};
use winnow::prelude::*;
use winnow::stream::{Location, Stream};
use winnow::token::take_while;

use super::mistake::{Failure, Mistake, Parsed, mistake};
use super::number::{Number, Operation};
use super::vocabulary::{self, Sign, letters};
use crate::invariants::{self, Invariant};

/// The most words in one name.
const MOST_WORDS: usize = 5;
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const MOD: Sign = Sign::Arithmetic(Operation::Remainder);

#[derive(Debug, Clone, Copy)]
pub(super) enum Kind {
    Number(Number),
    /// A raised exponent, as in `g²`.
    Raised(Number),
    Name(&'static Invariant),
    Sign(Sign),
}

#[derive(Debug, Clone)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
}

impl Token {
    pub fn sign(&self) -> Option<Sign> {
        if let Kind::Sign(sign) = self.kind { Some(sign) } else { None }
    }
}

type Input<'a> = LocatingSlice<&'a str>;

fn run_of<'a>(input: &mut Input<'a>, belongs: fn(char) -> bool) -> &'a str {
    take_while::<_, _, Failure>(0.., belongs).parse_next(input).unwrap_or_default()
}

pub(super) fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || "$\u{200b}\u{feff}".contains(symbol)
}

/// Without the punctuation that ends a sentence or a statement.
pub(super) fn unended(text: &str) -> &str {
    text.trim_end_matches(|last| is_blank(last) || ";.?".contains(last))
}

pub(super) fn tokens(text: &str) -> Parsed<Vec<Token>> {
    let input = &mut Input::new(unended(text));
    let (mut tokens, mut depth) = (Vec::new(), 0);
    loop {
        run_of(input, is_blank);
        let (start, mut ahead) = (input.current_token_start(), input.chars());
        let kind = match (ahead.next(), ahead.next().unwrap_or(' ')) {
            (None, _) => return Ok(tokens),
            (Some('\\'), next) if next.is_ascii_alphabetic() => {
                let sizing = ["\\left", "\\right"].into_iter().find(|size| {
                    input.strip_prefix(size).is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
                });
                input.next_slice(sizing.map_or(1, str::len));
                continue;
            }
            (Some(first), _) if first.is_ascii_alphabetic() => words(input)?,
            (Some('0'..='9'), _) | (Some('.'), '0'..='9') => number(input, depth == 0)?,
            (Some(first), _) if SUPERSCRIPTS.contains(&first) => exponent(input),
            (Some(first), _) => {
                let unknown = || mistake(&(start..start + first.len_utf8()), advice_on(first));
                let (sign, spelling) = vocabulary::sign_at(input).ok_or_else(unknown)?;
                input.next_slice(spelling.len());
                Kind::Sign(sign)
            }
        };
        depth += i32::from(matches!(kind, Kind::Sign(Sign::Open(_))))
            - i32::from(matches!(kind, Kind::Sign(Sign::Close(_))));
        append(&mut tokens, Token { kind, span: start..input.current_token_start() });
    }
}

fn advice_on(symbol: char) -> &'static str {
    match symbol {
        '|' | '∣' => {
            "{} could mean several things. Write “or”, or abs(x), or “genus mod 3 = 0” for divisibility."
        }
        '.' | '…' => "{} has no meaning here. Write a range as 3 <= genus <= 9.",
        '_' | '₀'..='₉' => {
            "{} marks an index, and expressions have no entries of a list such as the multiplicity sequence."
        }
        '√' => "roots are not exact. Square both sides.",
        '\0'..' ' | '\u{fffd}' => "this is no printed character. In a link, write mod rather than %.",
        _ => "{} has no meaning in an expression.",
    }
}

/// Inside brackets a comma may part two arguments, so only outside them does it mark thousands.
fn number(input: &mut Input, is_outside_brackets: bool) -> Parsed<Kind> {
    let digits =
        |input: &mut Input| Ok::<_, Failure>(run_of(input, |symbol| symbol.is_ascii_digit()).to_owned());
    let decimals = preceded('.', digits).verify(|decimals: &String| !decimals.is_empty());
    let grouped = |input: &mut Input| {
        let mut whole = digits(input)?;
        let may_go_on = is_outside_brackets && (1..=3).contains(&whole.len());
        let mut group = opt(preceded(',', digits).verify(|group: &String| may_go_on && group.len() == 3));
        while let Some(group) = group.parse_next(input)? {
            whole += &group;
        }
        Ok(whole)
    };
    let ((whole, decimals), span) = (grouped, opt(decimals)).with_span().parse_next(input)?;
    if whole.len() > 1 && whole.starts_with('0') {
        return Err(mistake(&span, "{} starts with a zero. Write a number with no commas or spaces in it."));
    }
    if input.starts_with("..") {
        return Err(mistake(&(span.end..span.end + 2), advice_on('.')));
    }
    let decimals = decimals.unwrap_or_default();
    let scale = decimals.bytes().try_fold(1_i128, |scale, _| scale.checked_mul(10));
    let value =
        (whole + &decimals).parse().ok().zip(scale).and_then(|(top, scale)| Number::ratio(top, scale).ok());
    value.map(Kind::Number).ok_or_else(|| mistake(&span, "{} has too many digits: the limit is 38."))
}

fn exponent(input: &mut Input) -> Kind {
    let digits = run_of(input, |symbol| SUPERSCRIPTS.contains(&symbol)).chars();
    let value = digits.flat_map(|digit| SUPERSCRIPTS.iter().position(|&other| other == digit));
    // Past 126, only the parity of an exponent matters.
    Kind::Raised(Number::Small(value.fold(0, |sum, digit| 10 * sum.min(100) + digit as i64)))
}

/// The longest run of words that is a name or a sign. A single letter stands alone, or `m in S` would be `min S`.
fn words(input: &mut Input) -> Parsed<Kind> {
    let (start, mut ahead, mut phrases) = (input.current_token_start(), *input, Vec::new());
    while phrases.len() < MOST_WORDS {
        let word = run_of(&mut ahead, |symbol| symbol.is_ascii_alphabetic());
        if word.len() > 1 || phrases.is_empty() {
            let length = ahead.current_token_start() - start;
            phrases.push((letters(&input[..length]), length));
        }
        if word.len() <= 1 {
            break;
        }
        run_of(&mut ahead, |symbol| symbol.is_whitespace() || "-‐‑–_\\".contains(symbol));
    }
    for (phrase, length) in phrases.iter().rev() {
        let name = vocabulary::invariant_spelt(phrase).map(Kind::Name);
        if let Some(kind) = name.or_else(|| vocabulary::sign_spelt(phrase).map(Kind::Sign)) {
            input.next_slice(*length);
            return Ok(kind);
        }
    }
    Err(unknown_name(start, &phrases))
}

fn unknown_name(start: usize, phrases: &[(String, usize)]) -> Failure {
    // More words win unless they take more edits: "almost symetric" is one misspelling, and "wlif and" is not.
    let guesses = phrases.iter().rev().filter_map(|(phrase, length)| {
        // "no plane" is near to "plane", but dropping a word changes the meaning.
        let later =
            vocabulary::invariant_spelt(&phrase[phrases[0].0.len()..]).map(|invariant| invariant.name);
        Some((vocabulary::nearest(phrase).filter(|&(_, name)| Some(name) != later)?, *length))
    });
    // A remark on some words rules out guesses at those, but "Arf irreducable" is more than its first word.
    let remarked =
        phrases.iter().rev().find_map(|(phrase, length)| Some((vocabulary::remark_on(phrase)?, *length)));
    let (remark, covered) = (remarked.map(|(remark, _)| remark), remarked.map_or(0, |(_, length)| length));
    let guess = guesses.filter(|(_, length)| *length > covered).min_by_key(|((edits, _), _)| *edits);
    let advice = match (guess, remark) {
        (None, Some(remark)) => remark.into(),
        (Some(((_, name), _)), _) => format!("Did you mean “{name}”?"),
        (None, _) => {
            invariants::ALL.iter().fold("The names are".to_owned(), |all, one| all + " " + one.name + ",")
                + " g, c, F and m."
        }
    };
    Failure(Some(Box::new(Mistake {
        span: start..start + guess.map_or(covered.max(phrases[0].1), |(_, length)| length),
        complaint: format!("{{}} is an unknown name. {advice}"),
        suggestion: guess.map(|((_, name), _)| name),
    })))
}

/// Adds a token, and rewrites the idioms that it completes.
fn append(tokens: &mut Vec<Token>, mut token: Token) {
    let back = |places: usize| tokens.len().checked_sub(places).map(|at| tokens[at].kind);
    let sign_back = |places| if let Some(Kind::Sign(sign)) = back(places) { Some(sign) } else { None };
    let is_letter = tokens.last().is_some_and(|last| last.span.len() == 1);
    let beside = Token { kind: Kind::Sign(Sign::Beside), span: token.span.start..token.span.start };
    match (back(1), token.kind) {
        // genus(S)
        (Some(Kind::Sign(Sign::Semigroup)), Kind::Sign(Sign::Close(')')))
            if sign_back(2) == Some(Sign::Open(')')) =>
        {
            let places = 3 + usize::from(sign_back(3) == Some(Sign::Beside));
            if let Some(Kind::Name(_)) = back(places) {
                tokens.truncate(tokens.len() + 1 - places);
                return tokens.last_mut().into_iter().for_each(|name| name.span.end = token.span.end);
            }
        }
        // c = 1 (mod m) becomes c = 1 mod (m), with a mod that applies to the whole equation.
        (Some(Kind::Sign(Sign::Open(')'))), Kind::Sign(MOD)) => {
            let opening = tokens.pop();
            tokens.pop_if(|last| last.sign() == Some(Sign::Beside));
            return tokens
                .extend([Token { kind: Kind::Sign(Sign::Modulo), ..token }].into_iter().chain(opening));
        }
        (_, Kind::Sign(MOD)) if awaits_modulus(tokens) => token.kind = Kind::Sign(Sign::Modulo),
        // if plane, then …
        (Some(Kind::Sign(Sign::Comma)), Kind::Sign(Sign::Implies)) => drop(tokens.pop()),
        // 2g, 2(m − 1), (m − 1)c and m(m − 1)
        (
            Some(Kind::Number(_) | Kind::Raised(_) | Kind::Sign(Sign::Close(_))),
            Kind::Name(_) | Kind::Sign(Sign::Open(_) | Sign::Function(_)),
        ) => tokens.push(beside),
        (Some(Kind::Name(_)), Kind::Sign(Sign::Open(_))) if is_letter => tokens.push(beside),
        _ => {}
    }
    tokens.push(token);
}

/// Whether the tokens end in the right side of a `≡`, outside any brackets of its own.
fn awaits_modulus(tokens: &[Token]) -> bool {
    let mut depth = 0;
    for sign in tokens.iter().rev().filter_map(Token::sign) {
        match sign {
            Sign::Close(_) => depth += 1,
            Sign::Open(_) if depth > 0 => depth -= 1,
            Sign::Arithmetic(_) | Sign::Beside | Sign::Function(_) => {}
            _ if depth == 0 => return matches!(sign, Sign::Congruent(_)),
            _ => {}
        }
    }
    false
}

//! Cuts an expression into numbers, names and signs, as people type them or paste them from GAP or LaTeX.

use std::ops::Range;

use super::number::{Number, Operation};
use super::vocabulary::{self, Sign, letters};
use crate::invariants::{self, Invariant};
use crate::text::scan;
use crate::text::spellings::raised_digit;
use crate::text::{Mistake, Parsed};

/// The most words in one name.
const MOST_WORDS: usize = 5;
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

pub(super) fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || "$\u{200b}\u{feff}".contains(symbol)
}

/// Without the punctuation that ends a sentence or a statement.
pub(super) fn unended(text: &str) -> &str {
    text.trim_end_matches(|last| is_blank(last) || ";.?".contains(last))
}

pub(super) fn tokens(text: &str) -> Parsed<Vec<Token>> {
    let (text, mut tokens, mut depth) = (unended(text), Vec::new(), 0);
    let rest = &mut &*text;
    loop {
        scan::run(rest, is_blank);
        let (start, mut ahead) = (text.len() - rest.len(), rest.chars());
        let kind = match (ahead.next(), ahead.next().unwrap_or(' ')) {
            (None, _) => return Ok(tokens),
            (Some('\\'), next) if next.is_ascii_alphabetic() => {
                let command = scan::run(&mut &rest[1..], char::is_alphabetic);
                scan::take(rest, 1 + if ["left", "right"].contains(&command) { command.len() } else { 0 });
                continue;
            }
            (Some(first), _) if first.is_ascii_alphabetic() => words(rest, start)?,
            (Some('0'..='9'), _) | (Some('.'), '0'..='9') => number(rest, start, depth == 0)?,
            // Past 126, only the parity of an exponent matters.
            (Some(first), _) if raised_digit(first).is_some() => Kind::Raised(Number::Small(
                scan::superscript(rest).fold(0, |sum, digit| 10 * sum.min(100) + i64::from(digit)),
            )),
            (Some(first), _) => {
                let sign = vocabulary::sign_written(scan::formula_sign(rest, vocabulary::COMPOUND_SIGNS));
                let span = start..start + first.len_utf8();
                Kind::Sign(sign.ok_or_else(|| Mistake::at(&span, advice_on(first)))?)
            }
        };
        depth += i32::from(matches!(kind, Kind::Sign(Sign::Open(_))))
            - i32::from(matches!(kind, Kind::Sign(Sign::Close(_))));
        append(&mut tokens, Token { kind, span: start..text.len() - rest.len() });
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
fn number(rest: &mut &str, start: usize, is_outside_brackets: bool) -> Parsed<Kind> {
    let (end, mut digits) = (start + rest.len(), scan::number(rest).to_owned());
    let may_go_on = is_outside_brackets && digits.len() <= 3;
    while let Some(mut later) = rest.strip_prefix(',').filter(|_| may_go_on && !digits.contains('.'))
        && let group = scan::number(&mut later)
        && group.find('.').unwrap_or(group.len()) == 3
    {
        (digits, *rest) = (digits + group, later);
    }
    let span = start..end - rest.len();
    if scan::has_leading_zero(&digits) {
        return Err(Mistake::at(
            &span,
            "{} starts with a zero. Write a number with no commas or spaces in it.",
        ));
    } else if rest.starts_with("..") {
        return Err(Mistake::at(&(span.end..span.end + 2), advice_on('.')));
    }
    let scale = 10_i128.checked_pow(digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as u32));
    let top = digits.replace('.', "").parse().ok();
    let value = top.zip(scale).and_then(|(top, scale)| Number::ratio(top, scale).ok());
    value.map(Kind::Number).ok_or_else(|| Mistake::at(&span, "{} has too many digits: the limit is 38."))
}

/// The longest run of words that is a name or a sign. A single letter stands alone, or `m in S` would be `min S`.
fn words(rest: &mut &str, start: usize) -> Parsed<Kind> {
    let (mut ahead, mut phrases) = (*rest, Vec::new());
    while phrases.len() < MOST_WORDS {
        let word = scan::run(&mut ahead, |symbol| symbol.is_ascii_alphabetic());
        if word.len() > 1 || phrases.is_empty() {
            let length = rest.len() - ahead.len();
            phrases.push((letters(&rest[..length]), length));
        }
        if word.len() <= 1 {
            break;
        }
        scan::run(&mut ahead, |symbol| symbol.is_whitespace() || "-‐‑–_\\".contains(symbol));
    }
    for (phrase, length) in phrases.iter().rev() {
        let name = vocabulary::invariant_spelt(phrase).map(Kind::Name);
        if let Some(kind) = name.or_else(|| vocabulary::sign_spelt(phrase).map(Kind::Sign)) {
            scan::take(rest, *length);
            return Ok(kind);
        }
    }
    Err(unknown_name(start, &phrases))
}

fn unknown_name(start: usize, phrases: &[(String, usize)]) -> Mistake {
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
    let span = start..start + guess.map_or(covered.max(phrases[0].1), |(_, length)| length);
    Mistake::suggesting(guess.map(|((_, name), _)| name), span, format!("{{}} is an unknown name. {advice}"))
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

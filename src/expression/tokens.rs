//! Cuts an expression into numbers, names and signs, as people type them or paste them from GAP or LaTeX.

use std::ops::Range;

use super::node::{Entry, LETTERS, Letter, Relation};
use super::number::{Number, Operation};
use super::vocabulary::{self, Function, Sign, letters};
use crate::invariants::lists::List;
use crate::invariants::{self, Invariant};
use crate::text::scan;
use crate::text::spellings::raised_digit;
use crate::text::{Mistake, Parsed};

/// The most words in one name.
pub(super) const MOST_WORDS: usize = 5;
const MOD: Sign = Sign::Arithmetic(Operation::Remainder);

#[derive(Debug, Clone, Copy)]
pub(super) enum Kind {
    Number(Number),
    /// A raised exponent, as in `g²`.
    Raised(Number),
    Name(&'static Invariant),
    List(&'static List),
    /// A letter that its index follows.
    Entry(Entry),
    Variable(Letter),
    Sign(Sign),
}

#[derive(Debug, Clone)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub span: Range<usize>,
    pub text: &'a str,
}

impl Token<'_> {
    pub fn sign(&self) -> Option<Sign> {
        if let Kind::Sign(sign) = self.kind { Some(sign) } else { None }
    }

    fn ends_operand(&self) -> bool {
        self.sign().is_none_or(|sign| {
            matches!(
                sign,
                Sign::Close(_) | Sign::Semigroup | Sign::Naturals | Sign::Truth(_) | Sign::Trait(..)
            )
        })
    }

    /// Whether it is a number that is written as in print, and so may have a factor beside it: `g`, `g(S)` or `k`.
    fn is_letter(&self) -> bool {
        match self.kind {
            Kind::Name(name) => {
                !name.is_property() && (self.text.chars().count() == 1 || self.text.ends_with(')'))
            }
            kind => matches!(kind, Kind::Variable(_)),
        }
    }
}

/// A bracket that is still open.
struct Bracket<'a> {
    closing: char,
    /// The variable that it binds, as typed and as it is held.
    variable: Option<(&'a str, Letter)>,
    /// A variable is in use from the colon on.
    has_colon: bool,
}

pub(super) fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace() || "$\u{200b}\u{feff}".contains(symbol)
}

/// Without the punctuation that ends a sentence or a statement.
pub(super) fn unended(text: &str) -> &str {
    text.trim_end_matches(|last| is_blank(last) || ";.?".contains(last))
}

pub(super) fn tokens(text: &str) -> Parsed<Vec<Token<'_>>> {
    let (text, mut tokens, mut open) = (unended(text), Vec::<Token>::new(), Vec::<Bracket>::new());
    let rest = &mut &*text;
    loop {
        scan::run(rest, is_blank);
        let (start, mut ahead) = (text.len() - rest.len(), rest.chars());
        let (first, second) = (ahead.next(), ahead.next().unwrap_or(' '));
        let own = if first.is_some_and(char::is_alphabetic) {
            letter(rest, start, &tokens, &mut open)?
        } else {
            None
        };
        let kind = match (first, second) {
            (None, _) => return Ok(tokens),
            _ if own.is_some() => own.expect("it is some"),
            (Some('\\'), next) if next.is_ascii_alphabetic() => {
                let command = scan::run(&mut &rest[1..], char::is_alphabetic);
                scan::take(rest, 1 + if ["left", "right"].contains(&command) { command.len() } else { 0 });
                continue;
            }
            (Some(first), _) if first.is_ascii_alphabetic() => words(rest, start)?,
            (Some('0'..='9'), _) | (Some('.'), '0'..='9') => number(rest, start, open.is_empty())?,
            // Past 126, only the parity of an exponent matters.
            (Some(first), _) if raised_digit(first).is_some() => Kind::Raised(Number::Small(
                scan::superscript(rest).fold(0, |sum, digit| 10 * sum.min(100) + i64::from(digit)),
            )),
            (Some('>'), _) if open.last().is_some_and(|bracket| bracket.closing == '⟩') => {
                scan::take(rest, 1);
                Kind::Sign(Sign::Close('⟩'))
            }
            (Some(first), _) => {
                let sign = vocabulary::sign_written(scan::formula_sign(rest, vocabulary::COMPOUND_SIGNS));
                let span = start..start + first.len_utf8();
                Kind::Sign(match sign.ok_or_else(|| Mistake::at(&span, advice_on(first)))? {
                    Sign::Compare(Relation::LESS) if rest.contains('>') && starts_generators(&tokens) => {
                        Sign::Open('⟩')
                    }
                    Sign::Comma if open.last().is_none_or(|bracket| bracket.has_colon) => Sign::Also,
                    sign => sign,
                })
            }
        };
        match kind {
            Kind::Sign(Sign::Open(closing)) => {
                open.push(Bracket { closing, variable: None, has_colon: false })
            }
            Kind::Sign(Sign::Close(_)) => open.truncate(open.len().saturating_sub(1)),
            Kind::Sign(Sign::Colon) => {
                open.last_mut().into_iter().for_each(|bracket| bracket.has_colon = true)
            }
            _ => {}
        }
        let span = start..text.len() - rest.len();
        append(&mut tokens, Token { kind, text: &text[span.clone()], span }, text);
    }
}

/// Whether a `<` that comes next is a bracket. In `g is < 5` and `g not < 5` it is not.
fn starts_generators(tokens: &[Token]) -> bool {
    match tokens {
        [.., before, last] if last.sign() == Some(Sign::Not) => !before.ends_operand(),
        [.., last] => !last.ends_operand() && !last.text.eq_ignore_ascii_case("is"),
        [] => true,
    }
}

/// Takes a variable, a letter with an index, or a letter whose case matters, if one comes next.
fn letter<'a>(
    rest: &mut &'a str,
    start: usize,
    tokens: &[Token],
    open: &mut [Bracket<'a>],
) -> Parsed<Option<Kind>> {
    let mut after = *rest;
    let word = match scan::run(&mut after, |symbol| symbol.is_ascii_alphabetic()) {
        "" => scan::take(&mut after, rest.chars().next().map_or(0, char::len_utf8)),
        word => word,
    };
    let entry = Entry::ALL.into_iter().find(|entry| entry.letter() == word);
    let in_use =
        || open.iter().rev().filter(|bracket| bracket.has_colon).filter_map(|bracket| bracket.variable);
    let known = in_use().find(|(typed, _)| *typed == word).map(|(_, letter)| letter);
    let kind = if let Some(entry) = entry.filter(|_| after.trim_start().starts_with('[')) {
        Kind::Entry(entry)
    } else if declares(tokens, after) {
        let own =
            word.bytes().next().map(|first| first.to_ascii_lowercase()).filter(|own| LETTERS.contains(own));
        let is_free = |letter: &Letter| in_use().all(|(_, other)| other != *letter);
        let free = known.or_else(|| own.into_iter().chain(LETTERS.iter().copied()).find(is_free));
        let letter =
            free.ok_or_else(|| Mistake::at(&(start..start + word.len()), "{} is one variable too many."))?;
        open.last_mut().into_iter().for_each(|bracket| bracket.variable = Some((word, letter)));
        Kind::Variable(letter)
    } else if let Some(letter) = known {
        Kind::Variable(letter)
    } else if let Some(invariant) = vocabulary::invariant_lettered(word) {
        Kind::Name(invariant)
    } else if let Some(list) = vocabulary::list_spelt(word).filter(|_| word.len() == 1) {
        Kind::List(list)
    } else if word == "N" {
        Kind::Sign(Sign::Naturals)
    } else {
        return Ok(None);
    };
    *rest = after;
    Ok(Some(kind))
}

/// Whether the word between `tokens` and `after` is the `k` of `all(k in …: …)` or of `{k in …: …}`.
fn declares(tokens: &[Token], after: &str) -> bool {
    let (after, mut depth) = (after.trim_start(), 0);
    let is_first = match tokens {
        [.., before, last] if last.sign() == Some(Sign::Open(')')) => {
            matches!(before.sign(), Some(Sign::Function(_)))
        }
        _ => tokens.last().and_then(Token::sign) == Some(Sign::Open('}')),
    };
    let next = scan::run(&mut after.trim_start_matches('\\'), |symbol| symbol.is_ascii_alphabetic());
    let own_end = |symbol: &char| {
        depth += i32::from("([{".contains(*symbol)) - i32::from(")]}".contains(*symbol));
        depth < 0 || depth == 0 && *symbol == ':'
    };
    is_first && (next == "in" || after.starts_with('∈')) && after.chars().find(own_end) == Some(':')
}

fn advice_on(symbol: char) -> &'static str {
    match symbol {
        '|' | '∣' => "{} could mean several things. Write “or”, abs(x), count(gaps), or “3 divides genus”.",
        '.' | '…' => "{} has no meaning here. Write a range as 3..9.",
        '_' => "{} marks an index, as in m_2 or generator_2, and there is no such list here.",
        'δ' => "{} is the genus for some authors, and a distance for others. Write “genus”.",
        '∪' => "{} is read only in S ∪ {F}. Write “x in A or x in B”.",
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
    } else if let [b'e', b'+' | b'-', b'0'..=b'9', ..] | [b'e', b'0'..=b'9', ..] = rest.as_bytes()
        && (digits == "1" || digits.contains('.') || rest.as_bytes()[1].is_ascii_digit())
    {
        return Err(Mistake::at(
            &(span.end..span.end + 1),
            "{} is the embedding dimension. Write a power of ten as 10^3.",
        ));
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
    // "Arf irreducable" is one misspelt name, though its first word is a name too.
    let starts_misspelling = |phrase: &str| {
        phrases.iter().find(|longer| longer.0.len() > phrase.len()).is_some_and(|(longer, _)| {
            spelt(&longer[phrase.len()..]).is_none()
                && vocabulary::nearest(longer)
                    .is_some_and(|(_, name)| name.len() > phrase.len() + 3 && name.starts_with(phrase))
        })
    };
    for (phrase, length) in phrases.iter().rev() {
        if let Some(kind) = spelt(phrase).filter(|_| !starts_misspelling(phrase)) {
            scan::take(rest, *length);
            return Ok(kind);
        }
    }
    Err(unknown_name(start, &phrases))
}

/// What the [`letters`] of some words name.
pub(super) fn spelt(phrase: &str) -> Option<Kind> {
    let name = vocabulary::invariant_spelt(phrase).map(Kind::Name);
    let list = || vocabulary::list_spelt(phrase).map(Kind::List);
    name.or_else(list).or_else(|| vocabulary::sign_spelt(phrase).map(Kind::Sign))
}

fn unknown_name(start: usize, phrases: &[(String, usize)]) -> Mistake {
    // More words win unless they take more edits: "almost symetric" is one misspelling, and "wlif and" is not.
    let guesses = phrases.iter().rev().filter_map(|(phrase, length)| {
        // "no plane" is near to "plane", but dropping a word changes the meaning.
        let later =
            vocabulary::invariant_spelt(&phrase[phrases[0].0.len()..]).map(|invariant| invariant.name);
        Some((
            vocabulary::nearest(phrase).filter(|&(edits, name)| edits > 0 && Some(name) != later)?,
            *length,
        ))
    });
    // A remark on some words rules out guesses at those, but "Arf irreducable" is more than its first word.
    let remarked =
        phrases.iter().rev().find_map(|(phrase, length)| Some((vocabulary::remark_on(phrase)?, *length)));
    let (remark, covered) = (remarked.map(|(remark, _)| remark), remarked.map_or(0, |(_, length)| length));
    let guess = guesses.filter(|(_, length)| *length > covered).min_by_key(|((edits, _), _)| *edits);
    let advice = match (guess, remark) {
        (None, Some(remark)) => remark.into(),
        (Some(((_, name), _)), _) => format!("Did you mean “{name}”?"),
        (None, _) if phrases[0].0.len() == 1 => {
            "A variable needs a range, as in all(k in 1..length: m[k] > 2).".into()
        }
        (None, _) => {
            invariants::ALL.iter().fold("The names are".to_owned(), |all, one| all + " " + one.name + ",")
                + " letters such as g, c, F, m and n, and sets such as gaps and generators."
        }
    };
    let span = start..start + guess.map_or(covered.max(phrases[0].1), |(_, length)| length);
    Mistake::suggesting(guess.map(|((_, name), _)| name), span, format!("{{}} is an unknown name. {advice}"))
}

/// Adds a token, and rewrites the idioms that it completes.
fn append<'a>(tokens: &mut Vec<Token<'a>>, mut token: Token<'a>, text: &'a str) {
    let back = |places: usize| tokens.len().checked_sub(places).map(|at| tokens[at].kind);
    let sign_back = |places| if let Some(Kind::Sign(sign)) = back(places) { Some(sign) } else { None };
    let is_letter = tokens.last().is_some_and(Token::is_letter);
    let follows_operand = tokens.len() > 1 && tokens[tokens.len() - 2].ends_operand();
    let follows_is = tokens.last().is_some_and(|last| letters(last.text).starts_with("is"));
    let beside = Token { kind: Kind::Sign(Sign::Beside), span: token.span.start..token.span.start, text: "" };
    match (back(1), token.kind) {
        // genus(S). Beside an s[1], the grammar has to see whether s is the semigroup, as GAP's s[1] is 0.
        (Some(Kind::Sign(Sign::Semigroup)), Kind::Sign(Sign::Close(')')))
            if sign_back(2) == Some(Sign::Open(')'))
                && matches!(back(3), Some(Kind::Name(_)))
                && !text.contains("s[") =>
        {
            tokens.truncate(tokens.len() - 2);
            return tokens.last_mut().into_iter().for_each(|name| {
                name.span.end = token.span.end;
                name.text = &text[name.span.clone()];
            });
        }
        // g(S/2) is no product.
        (
            _,
            Kind::Sign(
                Sign::Semigroup | Sign::Naturals | Sign::Open('⟩') | Sign::Function(Function::Derived(_)),
            ),
        ) => {
            let before = tokens.iter().rposition(|token| token.sign() != Some(Sign::Open(')')));
            before.filter(|&at| tokens[at].sign() == Some(Sign::Beside)).map(|at| tokens.remove(at));
        }
        // not divisible by, is ≤. A “!” there may be a factorial.
        (Some(Kind::Sign(Sign::Not)), Kind::Sign(sign))
            if follows_operand && sign.negated().is_some() && tokens[tokens.len() - 1].text != "!" =>
        {
            token.span.start = tokens.pop().map_or(0, |not| not.span.start);
            token.kind = Kind::Sign(sign.negated().unwrap_or(sign));
        }
        (Some(Kind::Sign(Sign::Compare(Relation::EQUAL))), Kind::Sign(sign))
            if follows_is && sign.negated().is_some() =>
        {
            tokens.pop();
        }
        // g is not 5
        (Some(Kind::Sign(Sign::Not)), kind)
            if follows_operand && follows_is && !matches!(kind, Kind::Name(name) if name.is_property()) =>
        {
            tokens
                .last_mut()
                .into_iter()
                .for_each(|not| not.kind = Kind::Sign(Sign::Compare(Relation::UNEQUAL)));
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
        (Some(Kind::Sign(Sign::Comma | Sign::Also)), Kind::Sign(Sign::Implies | Sign::And)) => {
            tokens.truncate(tokens.len() - 1)
        }
        (_, Kind::Name(name)) if name.is_property() => {}
        // 2g, 2(m − 1), (m − 1)c, m(m − 1) and e n
        (
            Some(Kind::Number(_) | Kind::Raised(_) | Kind::Sign(Sign::Close(_))),
            Kind::Name(_)
            | Kind::List(_)
            | Kind::Entry(_)
            | Kind::Variable(_)
            | Kind::Sign(Sign::Open(_) | Sign::Function(_)),
        ) => tokens.push(beside),
        (_, Kind::Entry(_) | Kind::Sign(Sign::Open(_) | Sign::Function(_))) if is_letter => {
            tokens.push(beside)
        }
        _ if is_letter && token.is_letter() => tokens.push(beside),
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

//! The few conditions by which papers and GAP give a set. Any other is left to the grammar, and then refused.

use winnow::ascii::dec_uint;
use winnow::combinator::{opt, separated};
use winnow::prelude::*;

use super::{Idiom, is_naturals};
use crate::text::Mistake::NoMatch;
use crate::text::Parsed;
use crate::text::scan::{self, is_digit};

type Rule<T> = fn(&mut &str) -> Parsed<T>;

/// Takes an idiom from the start of `text`, if there is one.
pub(super) fn idiom(text: &mut &str) -> Option<Idiom> {
    let rules: &[Rule<Idiom>] = match text.as_bytes() {
        [b'{', ..] => &[set_of_numbers, set_of_combinations],
        [b'N' | b'Z', b'_', ..] => &[subscripted],
        [b'0'..=b'9', ..] if text.trim_start_matches(is_digit).starts_with('x') => &[modular],
        _ => &[],
    };
    rules.iter().find_map(|&rule| opt(rule).parse_next(text).ok().flatten())
}

/// One of `spellings`, after any space.
fn sign(text: &mut &str, spellings: &[&str]) -> Parsed<()> {
    let rest = text.trim_start();
    *text = spellings.iter().find_map(|spelling| rest.strip_prefix(spelling)).ok_or(NoMatch)?;
    Ok(())
}

fn number(text: &mut &str) -> Parsed<i64> {
    scan::space(text);
    dec_uint::<_, u32, _>(text).map(i64::from)
}

fn variable<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    scan::space(text);
    let name = scan::run(text, |symbol| symbol.is_alphanumeric() || symbol == '_');
    name.starts_with(char::is_alphabetic).then_some(name).ok_or(NoMatch)
}

/// `4a`, `4 * a` or `a`.
fn term<'a>(text: &mut &'a str) -> Parsed<(i64, &'a str)> {
    let coefficient = opt(number).parse_next(text)?;
    let _ = sign(text, &["*"]);
    Ok((coefficient.unwrap_or(1), variable(text)?))
}

/// The least number that `≥ 5`, `> 4` or `∈ ℕ` allows.
fn least(text: &mut &str) -> Parsed<i64> {
    if sign(text, &["≥", ">="]).is_ok() {
        return number(text);
    } else if sign(text, &[">"]).is_ok() {
        return Ok(number(text)? + 1);
    }
    sign(text, &["∈", "in "])?;
    scan::space(text);
    match opt(subscripted).parse_next(text)? {
        Some(Idiom::From(least)) => Ok(least),
        _ => is_naturals(variable(text)?).then_some(0).ok_or(NoMatch),
    }
}

/// `ℤ_(≥ 5)`
fn subscripted(text: &mut &str) -> Parsed<Idiom> {
    sign(text, &["N_(", "Z_("])?;
    let least = if text.trim_start().starts_with(['≥', '>']) { least(text)? } else { return Err(NoMatch) };
    sign(text, &[")"]).map(|()| Idiom::From(least))
}

/// `3x mod 11 ≤ 2x`
fn modular(text: &mut &str) -> Parsed<Idiom> {
    let (factor, name) = term(text)?;
    sign(text, &["mod"])?;
    let modulus = number(text)?;
    sign(text, &["≤", "<="])?;
    let (proportion, same) = term(text)?;
    let is_whole = name == same && !text.trim_start().starts_with(['+', '-', '*', '/', '^']);
    is_whole.then_some(Idiom::Modular([factor, modulus, proportion])).ok_or(NoMatch)
}

/// `{n ≥ 5}`, `{n ∈ ℕ : n ≥ 5}` or `{x ∈ ℕ : 3x mod 11 ≤ x}`
fn set_of_numbers(text: &mut &str) -> Parsed<Idiom> {
    sign(text, &["{"])?;
    let name = variable(text)?;
    let bound = opt(least).parse_next(text)?;
    // Among all integers, only the condition that follows gives a least one.
    if bound.is_none() && sign(text, &["∈"]).is_ok() {
        sign(text, &["Z"])?;
    }
    let idiom = match sign(text, &[":", "|"]) {
        Err(_) => Idiom::From(bound.ok_or(NoMatch)?),
        Ok(()) => match opt(modular).parse_next(text)? {
            Some(modular) if bound.unwrap_or(0) == 0 => modular,
            None if variable(text)? == name => Idiom::From(least(text)?.max(bound.unwrap_or(0))),
            _ => return Err(NoMatch),
        },
    };
    sign(text, &["}"]).map(|()| idiom)
}

/// `{4a + 7b : a, b ∈ ℕ}`
fn set_of_combinations(text: &mut &str) -> Parsed<Idiom> {
    sign(text, &["{"])?;
    let terms: Vec<_> = separated(1..=100, term, |text: &mut &str| sign(text, &["+"])).parse_next(text)?;
    sign(text, &[":", "|", ";"])?;
    // One `x_i` may stand for x_1, x_2 and the rest.
    let stem = opt(variable.verify_map(|name: &str| name.strip_suffix("_i"))).parse_next(text)?;
    for (place, (_, name)) in terms.iter().enumerate() {
        let is_listed = match stem {
            Some(stem) => name.split('_').next() == Some(stem),
            None => (place == 0 || sign(text, &[","]).is_ok()) && variable(text)? == *name,
        };
        if !is_listed || terms[..place].iter().any(|(_, earlier)| earlier == name) {
            return Err(NoMatch);
        }
    }
    let coefficients = terms.iter().map(|&(coefficient, _)| coefficient).collect();
    (least(text)? == 0).then_some(()).ok_or(NoMatch)?;
    sign(text, &["}"]).map(|()| Idiom::Combinations(coefficients))
}

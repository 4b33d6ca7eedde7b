//! Takes one number, name or sign from the start of a text. What is taken is a slice of that text, and is empty if
//! there is none. Which to take next is the grammar's choice, since `3 -5` is two numbers in a list and one in a formula.

use super::spellings::{Use, raised_digit};

/// Signs of several characters, and the symbols that they stand for.
const COMPOUNDS: [(&str, &str); 7] =
    [("**", "^"), ("==", "="), ("->", "→"), ("-->", "→"), ("--->", "→"), ("=>", "→"), ("...", "…")];

pub(crate) fn is_digit(symbol: char) -> bool {
    symbol.is_ascii_digit()
}

/// After any space.
pub(crate) fn starts_with_digit(text: &str) -> bool {
    text.trim_start().starts_with(is_digit)
}

/// Whether `word` is one of some that spaces part, in any case.
pub(crate) fn is_among(word: &str, known: &str) -> bool {
    known.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether a number is like `007`, and so may be the end of `1,007`.
pub(crate) fn has_leading_zero(number: &str) -> bool {
    number.strip_prefix('0').is_some_and(|rest| rest.starts_with(is_digit))
}

pub(crate) fn take<'a>(text: &mut &'a str, length: usize) -> &'a str {
    let taken;
    (taken, *text) = text.split_at(length);
    taken
}

pub(crate) fn run<'a>(text: &mut &'a str, belongs: impl Fn(char) -> bool) -> &'a str {
    take(text, text.find(|symbol| !belongs(symbol)).unwrap_or(text.len()))
}

pub(crate) fn space<'a>(text: &mut &'a str) -> &'a str {
    run(text, |symbol| matches!(symbol, ' ' | '\t' | '\r' | '\n'))
}

pub(crate) fn character(text: &mut &str) -> Option<char> {
    text.chars().next().inspect(|first| *text = &text[first.len_utf8()..])
}

/// `12`, `3.5` or `.5`.
pub(crate) fn number<'a>(text: &mut &'a str) -> &'a str {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    let decimals = text[whole..].strip_prefix('.').map_or(0, digits);
    take(text, whole + usize::from(decimals > 0) + decimals)
}

/// The digits of the `¹²` in `g¹²`.
pub(crate) fn superscript<'a>(text: &mut &'a str) -> impl Iterator<Item = u8> + use<'a> {
    run(text, |symbol| raised_digit(symbol).is_some()).chars().filter_map(raised_digit)
}

/// A word or a LaTeX command, with its subscripts and primes: `t`, `\tau`, `x_1'`.
pub(crate) fn name<'a>(text: &mut &'a str) -> &'a str {
    let mut rest = text.strip_prefix('\\').unwrap_or(text);
    if run(&mut rest, char::is_alphabetic).is_empty() {
        return "";
    }
    while let Some(mut index) = rest.strip_prefix('_')
        && !(run(&mut index, char::is_alphabetic).is_empty() && run(&mut index, is_digit).is_empty())
    {
        rest = index;
    }
    take(text, text.len() - rest.trim_start_matches('\'').len())
}

/// The longest sign: one of the grammar's `own`, a compound as the symbol that it stands for, or any one character.
pub(crate) fn sign<'a>(text: &mut &'a str, own: &[&'static str]) -> &'a str {
    // A list may have millions of these, and no longer sign starts with one.
    if let [b',' | b'\n' | b'0'..=b'9', ..] = text.as_bytes() {
        return take(text, 1);
    }
    let known = own.iter().map(|&sign| (sign, sign)).chain(COMPOUNDS);
    match known.filter(|(typed, _)| text.starts_with(typed)).max_by_key(|(typed, _)| typed.len()) {
        Some((typed, plain)) => {
            *text = &text[typed.len()..];
            plain
        }
        None => take(text, text.chars().next().map_or(0, char::len_utf8)),
    }
}

/// The same in a formula, which has not had the spellings of its signs cleaned up.
pub(crate) fn formula_sign<'a>(text: &mut &'a str, own: &[&'static str]) -> &'a str {
    let sign = sign(text, own);
    sign.parse().ok().and_then(|symbol| Use::Formulas.symbol(symbol)).unwrap_or(sign)
}

/// The words of a text as a program has them, each with what follows it.
pub(crate) fn words(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        text = &text[text.find(char::is_alphabetic)?..];
        Some((run(&mut text, |next| next.is_alphanumeric() || next == '_'), text))
    })
}

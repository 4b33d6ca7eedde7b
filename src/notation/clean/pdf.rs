//! Mends text copied from a PDF whose mathematical fonts have no Unicode names.
//!
//! TeX's symbol font has ⟨ ⟩ where ASCII has `h i`, { } at `f g`, → at `!` and ∖ at `n`. Its italic font has the
//! comma at `;` and the point at `:`. Exponents come down to the line.

use crate::text::scan;

const REPLACEMENTS: &[(&str, &str)] = &[
    ("(cid:104)", "<"),
    ("(cid:105)", ">"),
    (": : :", "…"),
    (":::", "…"),
    ("* * *", "…"),
    ("***", "…"),
    ("-→", "→"),
];

pub(super) fn mended(text: &str) -> String {
    let text = super::replaced(text, REPLACEMENTS);
    let mut mended = String::with_capacity(text.len());
    let mut rest = &text[..];
    while let Some(symbol) = scan::character(&mut rest) {
        let starts_word = !mended.ends_with(char::is_alphanumeric);
        let whole = match symbol {
            'h' if starts_word => bracketed(rest, 'i', "<>"),
            'f' if starts_word || mended.ends_with("Nn") => bracketed(rest, 'g', "{}"),
            '[' => monomials(rest, mended.ends_with('[')),
            '-' if !starts_word => hyphenated(rest),
            _ => None,
        };
        match whole {
            Some((replacement, after)) => {
                mend_sign_before(symbol, &mut mended);
                mended += &replacement;
                rest = after;
            }
            None => mended.push(symbol),
        }
    }
    mended
}

/// A list between two letters that stand for `brackets`, and what follows it.
fn bracketed<'a>(text: &'a str, closing: char, brackets: &str) -> Option<(String, &'a str)> {
    let length = text.find(|symbol: char| !symbol.is_ascii_digit() && !" \n,;.:…!→+-".contains(symbol))?;
    let (list, after) = (&text[..length], text[length..].strip_prefix(closing)?);
    let is_list = scan::starts_with_digit(list);
    let list = list.replace("-!", "→").replace('!', "→").replace(';', ",");
    (is_list && !after.starts_with(char::is_alphanumeric))
        .then(|| ([&brackets[..1], &list, &brackets[1..]].concat(), after))
}

/// A letter before such a list is a sign from the same fonts. Another family has “=” at `D`.
fn mend_sign_before(opening: char, mended: &mut String) {
    let before = mended.trim_end();
    let signs = [(" n", "∖"), ("Nn", "N∖"), (" [", "∪"), (" D", "=")];
    let found = signs.iter().find(|(letter, _)| "fh".contains(opening) && before.ends_with(letter));
    if let Some((letter, sign)) = found {
        mended.replace_range(before.len() - letter.len().., sign);
    }
}

/// `[t4, t7]` with its exponents raised. In single brackets, `[x1, x2]` are variables.
fn monomials(text: &str, is_doubled: bool) -> Option<(String, &str)> {
    let variable = text.trim_start().chars().next().filter(|&letter| letter.is_ascii_alphabetic())?;
    let length = text
        .find(|symbol: char| symbol != variable && !symbol.is_ascii_digit() && !" \n,;".contains(symbol))?;
    let (list, after) = text.split_at(length);
    let exponents =
        || list.split(variable).skip(1).map(|exponent| exponent.trim_matches([' ', '\n', ',', ';']));
    let are_exponents =
        exponents().all(|exponent| exponent.parse::<u32>().is_ok_and(|exponent| exponent > 1));
    let raised = || ["[", &list.replace(variable, &format!("{variable}^"))].concat();
    (after.starts_with(']') && are_exponents && (is_doubled || !"xX".contains(variable)))
        .then(|| (raised(), after))
}

/// Joins a word that was broken at the end of a line.
fn hyphenated(text: &str) -> Option<(String, &str)> {
    let after = text.strip_prefix('\n')?;
    after.chars().take(2).all(char::is_lowercase).then(|| (String::new(), after))
}

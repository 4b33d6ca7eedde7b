//! Reduces the many ways to spell a symbol in Unicode to one.

use crate::text::scan::is_digit;
use crate::text::spellings::{Use, plain_letter, raised_digit};

/// Line ends, accents, and HTML's names for symbols.
const ESCAPES: &[(&str, &str)] = &[
    ("\r\n", "\n"),
    ("´e", "e"),
    ("\\'", ""),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&lang;", "<"),
    ("&rang;", ">"),
    ("&nbsp;", " "),
];

pub(super) fn plain_symbols(text: &str) -> String {
    let text = super::replaced(text, ESCAPES);
    let mut plain = String::with_capacity(text.len());
    let (mut previous, mut is_quoting) = (' ', false);
    for (at, symbol) in text.char_indices() {
        match symbol {
            '₀'..='₉' if !('₀'..='₉').contains(&previous) => plain.push('_'),
            _ if is_superscript(symbol) && !is_superscript(previous) => plain.push('^'),
            _ => {}
        }
        let follows_name = plain.ends_with(|last: char| last.is_alphabetic() || last == '\'');
        push_plain(symbol, &mut plain);
        // After a name and outside a quotation, the mark is a prime or an apostrophe.
        let leads_number = || text[at + symbol.len_utf8()..].starts_with(is_digit);
        if plain.ends_with('\'') && (is_quoting || !follows_name || leads_number()) {
            plain.pop();
            plain.push(' ');
            is_quoting = !is_quoting;
        }
        previous = symbol;
    }
    plain
}

fn is_superscript(symbol: char) -> bool {
    !symbol.is_ascii() && raised_digit(symbol).is_some()
}

fn push_plain(symbol: char, plain: &mut String) {
    let shifted = |first: char, to: u8| char::from(to + (symbol as u32 - first as u32) as u8);
    let place = |first: char, period: u32| ((symbol as u32 - first as u32) % period) as u8;
    let replacement = match symbol {
        '0'..='9' | ',' | ' ' | '('..='+' | '-'..='/' | ':'..='_' | 'a'..='}' => symbol,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => return,
        '\u{feff}' | '\u{fe00}'..='\u{fe0f}' | '\u{300}'..='\u{337}' | '\u{339}'..='\u{36f}' => return,
        '！'..='～' => return push_plain(shifted('！', b'!'), plain),
        '₀'..='₉' => shifted('₀', b'0'),
        '\u{1d7ce}'..='\u{1d7ff}' => char::from(b'0' + place('\u{1d7ce}', 10)),
        '\u{1d400}'..='\u{1d6a3}' => plain_letter(symbol).unwrap_or(symbol),
        // GAP breaks a long line with a backslash, even inside a number. Two are a LaTeX line break.
        '\n' | '\r' if plain.ends_with('\\') && !plain.ends_with("\\\\") => {
            return plain.truncate(plain.len() - 1);
        }
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => '\n',
        _ if symbol.is_whitespace() => ' ',
        _ => match Use::Pasted.symbol(symbol) {
            Some(spelling) => return plain.push_str(spelling),
            None => raised_digit(symbol).map_or(symbol, |digit| char::from(b'0' + digit)),
        },
    };
    plain.push(replacement);
}

//! Clean text as statements, each an input with its output or a sentence, so that a reader can set some aside.

use super::clean::ANSWER;
use super::syntax::BREAK;
use crate::text::scan::words;

/// A longer text gets no second look, which compares each statement with the names of all before it.
pub(super) const LONGEST: usize = 20_000;

pub(super) struct Statement<'a> {
    /// With its output and the mark that ends it.
    pub whole: &'a str,
    pub input: &'a str,
    pub output: &'a str,
}

/// Cuts outside brackets, at a semicolon, a prompt, the end of a sentence, and the end of a line that no sign carries on.
pub(super) fn statements(text: &str) -> Vec<Statement<'_>> {
    let (mut found, mut start, mut depth) = (Vec::new(), 0, 0_u32);
    for (at, symbol) in text.char_indices() {
        let end = at + symbol.len_utf8();
        let (before, after) = (&text[start..at], &text[end..]);
        depth = (depth + u32::from("([{".contains(symbol))).saturating_sub(")]}".contains(symbol).into());
        let is_end = match symbol {
            ';' | BREAK => true,
            '\n' => !is_carried(before, after),
            '.' => after.starts_with([' ', '\n']) && !before.ends_with('.'),
            _ => false,
        };
        if is_end && depth == 0 || after.is_empty() {
            let whole = &text[start..end];
            let (input, output) = whole.split_once(ANSWER).unwrap_or((whole, ""));
            found.push(Statement { whole, input, output });
            start = end;
        }
    }
    found
}

/// Whether a sign carries a formula over the end of a line.
pub(super) fn is_carried(before: &str, after: &str) -> bool {
    before.trim_end_matches(' ').ends_with(['+', '-', '*', ',', '=', ':', '→', ANSWER])
        || after.trim_start_matches(' ').starts_with(['+', '-', '*', '=', ','])
}

/// The names that a text gives a value to.
pub(super) fn assigned(text: &str) -> impl Iterator<Item = &str> {
    words(text)
        .filter(|(_, after)| after.trim_start_matches([' ', ':']).starts_with('='))
        .map(|(name, _)| name)
}

impl<'a> Statement<'a> {
    /// The functions that it calls. A single letter before a bracket is mathematics.
    pub fn functions(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        words(self.input)
            .filter(|(word, after)| word.chars().count() > 1 && after.starts_with('('))
            .map(|(word, _)| word)
    }

    /// The name that it gives a value to, and whether a type stands before that, as in Singular's `list L = …`.
    pub fn assigned(&self) -> Option<(&'a str, bool)> {
        let name = assigned(self.input).next()?;
        let place = words(self.input).take(2).position(|(word, _)| word.as_ptr() == name.as_ptr())?;
        let is_before_calls = self.functions().next().is_none_or(|first| first.as_ptr() > name.as_ptr());
        is_before_calls.then_some((name, place > 0))
    }
}

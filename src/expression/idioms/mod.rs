//! A second look at text that the grammar refuses: it may be LaTeX, GAP or prose.
//!
//! The text is cut into `pieces`, and each of the `rules` rewrites what its `pattern` matches. The result is a text for
//! the grammar, which thus stays small and decides every meaning. Text that it accepts never comes here.

mod bars;
mod names;
mod pattern;
mod pieces;
mod rules;

use std::ops::Range;

use crate::text::Parsed;

/// A text in the grammar's own words.
pub(super) struct Rewritten {
    pub text: String,
    /// Where each piece starts in it, with the place of what was typed for that piece.
    origins: Vec<(usize, Range<usize>)>,
}

impl Rewritten {
    pub fn of(typed: &str) -> Parsed<Self> {
        let mut pieces = pieces::cut(typed);
        let mut rewriter = pattern::Rewriter::new(typed, &pieces);
        rewriter.apply(rules::PRINT, &mut pieces)?;
        pieces = bars::resolved(names::with_one_semigroup(names::resolved(pieces))?);
        for rules in [rules::GAP, rules::FORMULAS, rules::PROSE, rules::QUANTIFIERS] {
            rewriter.apply(rules, &mut pieces)?;
        }
        let (mut text, mut origins) = (String::new(), Vec::new());
        for piece in pieces {
            let joins = |is: fn(char) -> bool| text.ends_with(is) && piece.text.starts_with(is);
            if piece.is_spaced || joins(char::is_alphabetic) || joins(char::is_numeric) {
                text.push(' ');
            }
            origins.push((text.len(), piece.span));
            text += &piece.text;
        }
        Ok(Rewritten { text, origins })
    }

    /// The place of what was typed for a part of the text.
    pub fn origin(&self, part: Range<usize>) -> Range<usize> {
        let first = self.origins.partition_point(|(start, _)| *start <= part.start).saturating_sub(1);
        let later = self.origins.iter().skip(first + 1).take_while(|(start, _)| *start < part.end);
        let own = self.origins.get(first).map_or(0..0, |(_, span)| span.clone());
        later.fold(own, |all, (_, span)| all.start.min(span.start)..all.end.max(span.end))
    }
}

//! Reads a Puiseux characteristic, which its semicolon or its name tells from a list of generators.

use super::tokens::Tokens;
use super::{Fault, Outcome};
use crate::curve::Characteristic;

impl Tokens<'_> {
    /// Gives nothing if the text is no characteristic and does not claim to be one.
    pub fn characteristic(&self) -> Option<Outcome<Characteristic>> {
        let is_named = self.places().any(|place| self.at(place).text.to_lowercase().contains("puiseux"));
        let start = self.lead_end();
        let closing = self.closing(start).filter(|_| self.at(start).is("( [") || is_named);
        let (mut place, mut numbers, mut marks) =
            (start + usize::from(closing.is_some()), Vec::new(), Vec::new());
        while let Some(number) = self.at(place).natural() {
            numbers.push(number);
            let mark = self.at(place + 1);
            marks.extend(mark.is(", ;").then_some(mark.text));
            place += 1 + usize::from(mark.is(", ;"));
        }
        let has_head = closing.is_some()
            && marks.split_first().is_some_and(|(&first, rest)| first == ";" && !rest.contains(&";"));
        let is_generating = (0..start).any(|place| self.at(place).text.to_lowercase().contains("gen"));
        let is_whole = closing.is_none_or(|closing| closing == place)
            && self.check_tail(place + usize::from(closing.is_some())).is_ok();
        if numbers.is_empty() || !is_whole || !(is_named || has_head && !is_generating) {
            return None;
        }
        // As generators, (2; 3) is the same semigroup, and (5; 3) is no mistake.
        let is_pair = numbers.len() <= 2 && !is_named;
        Some(Characteristic::new(numbers).map_err(Fault::from)).filter(|read| read.is_ok() || !is_pair)
    }
}

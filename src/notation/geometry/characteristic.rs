//! Reads a Puiseux characteristic, which its semicolon or its name tells from a list of generators.

use super::tokens::Tokens;
use crate::curve::Characteristic;
use crate::error::Error;
use crate::text::{Mistake, Parsed};

impl Tokens<'_> {
    /// Gives nothing if the text is no characteristic and does not claim to be one.
    pub fn characteristic(&self) -> Option<Parsed<Characteristic>> {
        let says = |part: &str| self.places().any(|place| self.at(place).text.to_lowercase().contains(part));
        let is_named = (says("puiseux") || says("characteristic") && says("exponents")) && !says("pair");
        let Some((numbers, has_head)) = self.numbers() else {
            let advice = "A Puiseux characteristic is a list of whole numbers. Type (4; 6, 7) for the exponents 3/2, 7/4.";
            return (is_named && self.has("/") && !self.suggests_branch())
                .then(|| Err(Mistake::of(advice).certain()));
        };
        // What is no characteristic may still be generators, as (5; 3) is.
        let refusal = |error| match error {
            Error::Unreadable(message) => Mistake::of(message),
            _ => error.into(),
        };
        (is_named || has_head && !says("gen")).then(|| Characteristic::new(numbers).map_err(refusal))
    }

    /// The list that is all the text gives, and whether it is in brackets with a semicolon after its first number alone.
    pub fn numbers(&self) -> Option<(Vec<u32>, bool)> {
        let start = self.lead_end();
        let closing = self.closing(start).filter(|_| !self.at(start).is("<"));
        let (mut place, mut numbers, mut marks) =
            (start + usize::from(closing.is_some()), Vec::new(), Vec::new());
        while let Some(number) = self.at(place).natural() {
            numbers.push(number);
            let mark = self.at(place + 1);
            marks.extend(mark.is(", ;").then_some(mark.text));
            place += 1 + usize::from(mark.is(", ;"));
        }
        let has_head = self.at(start).is("( [")
            && self.at(start + 2).is(";")
            && marks.iter().filter(|&&mark| mark == ";").count() == 1;
        let is_whole = closing.is_none_or(|closing| closing == place) && self.check_tail(place).is_ok();
        (is_whole && !numbers.is_empty()).then_some((numbers, has_head))
    }
}

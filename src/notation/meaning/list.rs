//! Lists of numbers, with their ranges and dots written out.

use num_integer::Integer;
use rustc_hash::FxHashSet;

use crate::notation::syntax::Mark;
use crate::notation::unreadable;
use crate::{Result, limits};

/// Stands in a list for any number past the limit. That is past every conductor too, so as a generator it is needless
/// if the others have gcd 1. As a prime, it shares no divisor with them.
pub(super) const TOO_LARGE: u32 = 1_000_000_007;

/// Passes a number to compute with. The limit keeps sums of two inside 32 bits.
pub(super) fn natural(number: i64) -> Result<u32> {
    Ok(limits::TEXT_NUMBER.check(number)?)
}

/// A number that is only listed.
fn item(number: i64) -> u32 {
    natural(number).unwrap_or(TOO_LARGE)
}

#[derive(Default, Clone)]
pub(super) struct List {
    pub numbers: Vec<u32>,
    /// The brackets nearest to the numbers.
    pub brackets: Option<(char, char)>,
    /// The arrow or dots that end it.
    pub ending: Option<Mark>,
    /// Where it has an item such as `2^6`, which stands in `numbers` as its base, and the exponent.
    pub powers: Vec<(usize, u32)>,
    /// The letter whose exponents the numbers are, as in K[[t³, t⁵]].
    pub variable: Option<char>,
    /// Where it has a number that may be an equation's or a citation's instead, as in `5, 7, 9 (3)`.
    pub tag: Option<usize>,
    /// Whether a semicolon sets its first number apart from the others, as in `(4; 6, 7)`.
    pub has_head: bool,
    /// Whether it is lists of two numbers, run together.
    pub is_paired: bool,
    /// Where a line's end or a semicolon has started a new row, and whether a comma came before it.
    rows: Vec<(usize, bool)>,
    /// The gcd of the numbers that are `TOO_LARGE`, or 1 if that is not known.
    pub divisor_of_large: u64,
    /// Dots that wait for the number that ends their range.
    dots: Option<Mark>,
    /// The length of the list after its latest range.
    range_end: usize,
}

impl List {
    pub fn of(numbers: Vec<u32>) -> Self {
        List { numbers, ..List::default() }
    }

    pub fn in_braces(numbers: Vec<u32>) -> Result<Self> {
        limits::TEXT_NUMBERS.check(numbers.len())?;
        Ok(List { brackets: Some(('{', '}')), ..List::of(numbers) })
    }

    /// Whether dots after it can only go on by ones.
    pub fn ends_in_run(&self) -> bool {
        !matches!(self.numbers[..], [.., before, last] if before + 1 != last)
    }

    pub fn repeats_a_number(&self) -> bool {
        let mut numbers = self.numbers.clone();
        numbers.sort_unstable();
        !numbers.is_sorted_by(|a, b| a < b)
    }

    /// Whether it has one likely form. Gaps, sequences and partitions have a 1 or a number twice, and elements from 0
    /// may be an Apéry set only if their residues differ.
    pub fn has_one_form(&self) -> bool {
        let numbers = &self.numbers;
        let residues =
            || numbers.iter().map(|&number| number as usize % numbers.len()).collect::<FxHashSet<_>>();
        let are_elements = || numbers[0] == 0 && numbers.is_sorted() && residues().len() < numbers.len();
        numbers.len() > 1
            && !numbers.contains(&1)
            && !self.repeats_a_number()
            && (!numbers.contains(&0) || are_elements())
    }

    pub fn end_row(&mut self, has_comma: bool) {
        if self.rows.last().is_none_or(|row| row.0 < self.numbers.len()) {
            self.rows.push((self.numbers.len(), has_comma));
        }
    }

    /// Its rows, if they may be those of a table. It takes two signs to show that they are one list instead: numbers in
    /// order, a comma at the end of each row, and brackets, a word (`is_named`) or a first number that no generator is.
    pub fn table(&self, is_named: bool) -> Option<Vec<&[u32]>> {
        let numbers = &self.numbers[..];
        let breaks = self.rows.iter().filter(|row| row.0 < numbers.len());
        let ends: Vec<usize> =
            [0].into_iter().chain(breaks.clone().map(|row| row.0)).chain([numbers.len()]).collect();
        let rows: Vec<&[u32]> = ends.windows(2).map(|pair| &numbers[pair[0]..pair[1]]).collect();
        let signs = [
            numbers.is_sorted() || numbers.is_sorted_by(|a, b| a >= b),
            breaks.clone().all(|row| row.1),
            self.brackets.is_some() || is_named || numbers.first().is_some_and(|&first| first <= 1),
        ];
        let is_one_list = signs.into_iter().filter(|&sign| sign).count() > 1 || self.describes_itself();
        (!is_one_list && rows.iter().filter(|row| row.len() > 1).count() > 1).then_some(rows)
    }

    pub fn without_tag(&self) -> Option<List> {
        let place = self.tag.filter(|_| self.powers.is_empty())?;
        let mut rest = List { tag: None, ..self.clone() };
        rest.numbers.remove(place);
        Some(rest)
    }

    pub fn opens_with(&self, bracket: char) -> bool {
        self.brackets.is_some_and(|(opening, _)| opening == bracket)
    }

    /// Whether its notation tells what its numbers are, whatever the words say.
    pub fn describes_itself(&self) -> bool {
        self.are_generators() || (self.ending.is_some() && self.numbers.is_sorted())
    }

    pub fn may_be_partition(&self) -> bool {
        self.numbers.len() > 1 && self.numbers.is_sorted_by(|a, b| a >= b) && self.ending.is_none()
    }

    pub fn are_generators(&self) -> bool {
        self.opens_with('<') || self.variable.is_some()
    }

    /// The number, if it is a single one and nothing else.
    pub fn lone(&self) -> Option<u32> {
        let is_bare = self.brackets.is_none() && self.ending.is_none() && self.variable.is_none();
        let is_single = self.numbers.len() == 1 && is_bare && self.powers.is_empty();
        self.numbers.first().copied().filter(|&number| is_single && number != TOO_LARGE)
    }

    /// `ends_gap_range` tells that it closes the square brackets of a list such as GAP's `[1, 3 .. 9]`.
    pub fn push(&mut self, exact: i64, ends_gap_range: bool) -> Result<()> {
        let number = item(exact);
        if number == TOO_LARGE {
            self.divisor_of_large =
                if exact == i64::MAX { 1 } else { exact.unsigned_abs().gcd(&self.divisor_of_large) };
        }
        if self.ending == Some(Mark::Arrow) {
            return Err(unreadable("An arrow belongs at the end of the list, as in {0, 3, 5, →}."));
        }
        self.ending = None;
        if let Some(dots) = self.dots.take() {
            return self.fill_to(number, dots == Mark::Dots || (ends_gap_range && self.numbers.len() == 2));
        }
        self.numbers.push(number);
        Ok(limits::TEXT_NUMBERS.check(self.numbers.len()).map(drop)?)
    }

    /// Takes dots or an arrow.
    pub fn go_on(&mut self, mark: Mark) {
        if self.ending != Some(Mark::Arrow) {
            self.ending = Some(if mark == Mark::Arrow { mark } else { Mark::Dots });
            self.dots = Some(mark);
        }
    }

    /// Continues the list to `last`, in the step of its last two numbers if that is meant and fits, or else by ones.
    fn fill_to(&mut self, last: u32, may_step: bool) -> Result<()> {
        let Some(&first) = self.numbers.last().filter(|&&first| first <= last) else {
            return Err(unreadable(format!(
                "The range that ends at {last} needs a smaller number before it."
            )));
        };
        if self.powers.last().is_some_and(|&(place, _)| place + 2 >= self.numbers.len()) {
            return Err(powers_with_dots());
        }
        // In `1, …, 4, 6, …, 8` the 4 belongs to the first range, and sets no step for the second.
        let fits = |step| may_step && (last - first).is_multiple_of(step);
        let step = match self.numbers[self.range_end..] {
            [.., before, _] if before < first && fits(first - before) => first - before,
            _ => 1,
        };
        limits::TEXT_NUMBERS.check(self.numbers.len() + ((last - first) / step) as usize)?;
        self.numbers.extend((first..=last).step_by(step as usize).skip(1));
        self.range_end = self.numbers.len();
        Ok(())
    }

    pub fn push_power(&mut self, base: u32, exponent: u32) -> Result<()> {
        if self.dots.is_some() {
            return Err(powers_with_dots());
        }
        self.powers.push((self.numbers.len(), exponent));
        self.push(base.into(), false)
    }

    /// The numbers, with `2^6` as six 2s if it `repeats`, and otherwise as 64.
    pub fn written_out(&self, repeats: bool) -> Result<Vec<u32>> {
        let (mut numbers, mut from) = (Vec::with_capacity(self.numbers.len()), 0);
        for &(place, exponent) in &self.powers {
            numbers.extend(&self.numbers[from..place]);
            let base = self.numbers[place];
            if repeats {
                let length = limits::TEXT_NUMBERS.check(numbers.len() as u64 + u64::from(exponent))?;
                numbers.resize(length as usize, base);
            } else {
                numbers.push(item(i64::from(base).saturating_pow(exponent)));
            }
            from = place + 1;
        }
        numbers.extend(&self.numbers[from..]);
        Ok(numbers)
    }
}

fn powers_with_dots() -> crate::Error {
    unreadable("Dots beside a power could continue it in several ways. Write the numbers out.")
}

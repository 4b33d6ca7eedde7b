//! A value in one machine word, since a [`Number`] takes six and nearly every value is a small integer.

use crate::expression::Number;

/// An integer from [`LEAST`] on stands for itself. Below that are [`NONE`] and the numbers in [`Wide`].
pub(super) type Word = i64;

pub(super) const NONE: Word = i64::MIN;
const LEAST: Word = i64::MIN / 2;

#[inline(always)]
pub(super) fn is_integer(word: Word) -> bool {
    word >= LEAST
}

/// Whether a sum or a product of two such words is an integer's word again.
#[inline(always)]
pub(super) fn is_short(word: Word) -> bool {
    word.unsigned_abs() < 1 << 31
}

/// The numbers that fit no word.
#[derive(Default)]
pub(super) struct Wide(pub Vec<Number>);

impl Wide {
    #[inline(always)]
    pub fn word(&mut self, number: Number) -> Word {
        match number {
            Number::Small(integer) if is_integer(integer) => integer,
            Number::Undefined => NONE,
            wide => {
                self.0.push(wide);
                NONE + self.0.len() as i64
            }
        }
    }

    #[inline(always)]
    pub fn number(&self, word: Word) -> Number {
        match word {
            _ if is_integer(word) => Number::Small(word),
            NONE => Number::Undefined,
            _ => self.0[(word - NONE - 1) as usize],
        }
    }
}

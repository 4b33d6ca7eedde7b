//! The language's numbers and conditions as terms. A number is a fraction that may have no value, and a condition has
//! one term for being true and one for being false.

use super::linear::gcd;
use super::terms::{FALSE, Id, ONE, Obstacle, Sign, TRUE, Terms, ZERO};
use crate::expression::{Number, Operation, Relation};

/// A higher power of a number that is not fixed is hardly meant.
const GREATEST_EXPONENT: u128 = 16;

type Reduced<T> = Result<T, Obstacle>;

#[derive(Clone, Copy)]
pub(super) struct Fraction {
    pub top: Id,
    /// Positive, where the fraction is defined.
    pub bottom: Id,
    pub is_defined: Id,
}

impl Fraction {
    pub const fn whole(top: Id) -> Self {
        Fraction { top, bottom: ONE, is_defined: TRUE }
    }
}

/// Where it has no value, neither is true.
#[derive(Clone, Copy)]
pub(crate) struct Condition {
    pub holds: Id,
    pub fails: Id,
}

impl Condition {
    pub(super) fn opposite(self) -> Self {
        Condition { holds: self.fails, fails: self.holds }
    }
}

impl Terms {
    pub(super) fn constant(&mut self, number: Number) -> Reduced<Fraction> {
        let Some((top, bottom)) = number.parts() else {
            return Ok(Fraction { is_defined: FALSE, ..Fraction::whole(ZERO) });
        };
        Ok(Fraction { top: self.integer(top)?, bottom: self.integer(bottom)?, is_defined: TRUE })
    }

    pub(super) fn condition(&mut self, is_defined: Id, truth: Id) -> Reduced<Condition> {
        let opposite = self.apply(Sign::Not, &[truth])?;
        Ok(Condition { holds: self.both(is_defined, truth)?, fails: self.both(is_defined, opposite)? })
    }

    pub(super) fn both(&mut self, one: Id, other: Id) -> Reduced<Id> {
        if one == other { Ok(one) } else { self.apply(Sign::And, &[one, other]) }
    }

    /// Whether it has a value.
    pub(super) fn has_value(&mut self, Condition { holds, fails }: Condition) -> Reduced<Id> {
        if self.apply(Sign::Not, &[holds])? == fails {
            Ok(TRUE)
        } else {
            self.apply(Sign::Or, &[holds, fails])
        }
    }

    /// Either side settles it by having the truth value `settling`.
    pub(super) fn junction(
        &mut self,
        settling: bool,
        one: Condition,
        other: Condition,
    ) -> Reduced<Condition> {
        let signs = if settling { [Sign::Or, Sign::And] } else { [Sign::And, Sign::Or] };
        let holds = self.apply(signs[0], &[one.holds, other.holds])?;
        if self.has_value(one)? == TRUE && self.has_value(other)? == TRUE {
            return self.condition(TRUE, holds);
        }
        Ok(Condition { holds, fails: self.apply(signs[1], &[one.fails, other.fails])? })
    }

    /// The numerators over a common denominator, and that as the fraction 1 over it.
    fn side_by_side(&mut self, one: Fraction, other: Fraction) -> Reduced<(Id, Id, Fraction)> {
        let factors = match self.literal(one.bottom).zip(self.literal(other.bottom)) {
            _ if one.bottom == other.bottom => [ONE, ONE],
            Some((a @ 1.., b)) => [self.integer(b / gcd(a, b))?, self.integer(a / gcd(a, b))?],
            _ => [other.bottom, one.bottom],
        };
        let is_defined = self.both(one.is_defined, other.is_defined)?;
        let mut times = |factor, term| self.apply(Sign::Multiply, &[factor, term]);
        let unit = Fraction { top: ONE, bottom: times(factors[0], one.bottom)?, is_defined };
        Ok((times(factors[0], one.top)?, times(factors[1], other.top)?, unit))
    }

    pub(super) fn compare(
        &mut self,
        one: Fraction,
        relation: Relation,
        other: Fraction,
    ) -> Reduced<Condition> {
        let (left, right, unit) = self.side_by_side(one, other)?;
        let truth = match relation {
            Relation::EQUAL => self.apply(Sign::Equal, &[left, right])?,
            Relation::AT_MOST => self.apply(Sign::AtMost, &[left, right])?,
            Relation::AT_LEAST => self.apply(Sign::AtMost, &[right, left])?,
            _ => return Ok(self.compare(one, relation.opposite(), other)?.opposite()),
        };
        self.condition(unit.is_defined, truth)
    }

    /// `term`, with the opposite sign where `of` is negative.
    pub(super) fn signed(&mut self, term: Id, of: Id) -> Reduced<Id> {
        let (is_kept, opposite) =
            (self.apply(Sign::AtMost, &[ZERO, of])?, self.apply(Sign::Subtract, &[ZERO, term])?);
        self.apply(Sign::If, &[is_kept, term, opposite])
    }

    fn inverse(&mut self, Fraction { top, bottom, is_defined }: Fraction) -> Reduced<Fraction> {
        let is_zero = self.apply(Sign::Equal, &[top, ZERO])?;
        let is_defined = self.condition(is_defined, is_zero)?.fails;
        Ok(Fraction { top: self.signed(bottom, top)?, bottom: self.signed(top, top)?, is_defined })
    }

    /// The number rounded down, and whether that leaves it as it is.
    pub(super) fn floor(&mut self, number: Fraction) -> Reduced<(Fraction, Id)> {
        let top = self.apply(Sign::Quotient, &[number.top, number.bottom])?;
        let rest = self.apply(Sign::Remainder, &[number.top, number.bottom])?;
        Ok((Fraction { top, bottom: ONE, ..number }, self.apply(Sign::Equal, &[rest, ZERO])?))
    }

    pub(super) fn arithmetic(
        &mut self,
        one: Fraction,
        operation: Operation,
        other: Fraction,
    ) -> Reduced<Fraction> {
        let is_defined = self.both(one.is_defined, other.is_defined)?;
        match operation {
            Operation::Multiply => {
                let top = self.apply(Sign::Multiply, &[one.top, other.top])?;
                Ok(Fraction {
                    top,
                    bottom: self.apply(Sign::Multiply, &[one.bottom, other.bottom])?,
                    is_defined,
                })
            }
            Operation::Divide => {
                let inverse = self.inverse(other)?;
                self.arithmetic(one, Operation::Multiply, inverse)
            }
            Operation::Power => {
                let is_small =
                    |exponent: &i128| other.bottom == ONE && exponent.unsigned_abs() <= GREATEST_EXPONENT;
                let exponent = self.literal(other.top).filter(is_small).ok_or(Obstacle::NotLinear)?;
                let operation = if exponent < 0 { Operation::Divide } else { Operation::Multiply };
                let start = Fraction { is_defined, ..Fraction::whole(ONE) };
                (0..exponent.abs()).try_fold(start, |power, _| self.arithmetic(power, operation, one))
            }
            Operation::Gcd => Err(Obstacle::NoRule),
            _ => self.over_one_denominator(one, operation, other),
        }
    }

    fn over_one_denominator(
        &mut self,
        one: Fraction,
        operation: Operation,
        other: Fraction,
    ) -> Reduced<Fraction> {
        let (left, right, mut result) = self.side_by_side(one, other)?;
        result.top = match operation {
            Operation::Add => self.apply(Sign::Add, &[left, right])?,
            Operation::Subtract => self.apply(Sign::Subtract, &[left, right])?,
            Operation::Remainder => {
                let inverse = self.inverse(Fraction { top: right, bottom: ONE, ..result })?;
                result.is_defined = inverse.is_defined;
                self.apply(Sign::Remainder, &[left, inverse.bottom])?
            }
            _ => {
                let [first, second] =
                    if operation == Operation::Least { [left, right] } else { [right, left] };
                let is_in_order = self.apply(Sign::AtMost, &[left, right])?;
                self.apply(Sign::If, &[is_in_order, first, second])?
            }
        };
        Ok(result)
    }
}

//! Exact arithmetic. Nearly every value is a small integer, so those take a short way.

use std::cmp::Ordering;
use std::fmt;

use num_integer::Integer;
use num_rational::Ratio;
use serde::{Deserialize, Serialize};

use crate::limits::Limit;

/// A rational number in lowest terms, or no value. True is 1 and false is 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Number {
    Small(i64),
    /// Any other number, with a positive denominator.
    Fraction(i128, i128),
    Undefined,
}

/// Why an exact result cannot be given.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Inexact {
    Overflow,
    Root,
    /// A set was given an item that is no integer.
    Fraction,
    Limit(&'static Limit),
}

pub(crate) type Exact = Result<Number, Inexact>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// From 0 up to the size of the divisor.
    Remainder,
    Power,
    Least,
    Greatest,
    Gcd,
}

use Number::{Fraction, Small, Undefined};

impl From<bool> for Number {
    fn from(holds: bool) -> Self {
        Small(holds.into())
    }
}

impl Number {
    pub fn ratio(numerator: i128, denominator: i128) -> Exact {
        if denominator == 0 {
            return Ok(Undefined);
        }
        if numerator == i128::MIN || denominator == i128::MIN {
            return Err(Inexact::Overflow);
        }
        // WebAssembly divides 128 bits in software.
        let (numerator, denominator) = match (i32::try_from(numerator), i32::try_from(denominator)) {
            _ if denominator == 1 => (numerator, 1),
            (Ok(top), Ok(bottom @ 1..)) => {
                let divisor = top.unsigned_abs().gcd(&bottom.unsigned_abs()) as i32;
                ((top / divisor).into(), (bottom / divisor).into())
            }
            _ => {
                let divisor = numerator.gcd(&denominator) * denominator.signum();
                (numerator / divisor, denominator / divisor)
            }
        };
        let small = i64::try_from(numerator).ok().filter(|_| denominator == 1);
        Ok(small.map_or(Fraction(numerator, denominator), Small))
    }

    pub fn parts(self) -> Option<(i128, i128)> {
        match self {
            Small(number) => Some((number.into(), 1)),
            Fraction(numerator, denominator) => Some((numerator, denominator)),
            Undefined => None,
        }
    }

    /// A number that was typed, in the fewest digits.
    pub fn in_decimals(self) -> String {
        let (top, bottom) = self.parts().expect("a typed number has a value");
        let places = (0..).find(|&places| 10_i128.pow(places) % bottom == 0).unwrap_or(0);
        let decimals = top % bottom * (10_i128.pow(places) / bottom);
        match places as usize {
            0 => top.to_string(),
            places => format!("{}.{decimals:0places$}", top / bottom),
        }
    }

    pub fn floor(self) -> Exact {
        match self {
            Fraction(numerator, denominator) => Number::ratio(numerator.div_euclid(denominator), 1),
            _ => Ok(self),
        }
    }

    /// An operand with no value gives none, and so does a division by zero.
    #[inline(always)]
    pub fn apply(self, operation: Operation, other: Number) -> Exact {
        let small = match (self, operation, other) {
            (Small(a), Operation::Add, Small(b)) => a.checked_add(b),
            (Small(a), Operation::Subtract, Small(b)) => a.checked_sub(b),
            (Small(a), Operation::Multiply, Small(b)) => a.checked_mul(b),
            (Small(a), Operation::Remainder, Small(b)) => a.checked_rem_euclid(b),
            (Small(a), Operation::Divide, Small(b)) => return Number::ratio(a.into(), b.into()),
            _ => None,
        };
        small.map_or_else(|| self.apply_to_fractions(operation, other), |number| Ok(Small(number)))
    }

    #[inline(never)]
    pub fn apply_to_fractions(self, operation: Operation, other: Number) -> Exact {
        let Some(((a, b), (c, d))) = self.parts().zip(other.parts()) else { return Ok(Undefined) };
        let fits = |result: Option<i128>| result.ok_or(Inexact::Overflow);
        let (left, right, common) = match operation {
            Operation::Multiply => return Number::ratio(times(a, c)?, times(b, d)?),
            Operation::Power if d != 1 => return Err(Inexact::Root),
            Operation::Power if c < 0 => return Number::ratio(power(b, -c)?, power(a, -c)?),
            Operation::Power => return Number::ratio(power(a, c)?, power(b, c)?),
            Operation::Least => return Ok(self.min(other)),
            Operation::Greatest => return Ok(self.max(other)),
            _ => (times(a, d)?, times(c, b)?, times(b, d)?),
        };
        match operation {
            Operation::Add => Number::ratio(fits(left.checked_add(right))?, common),
            Operation::Subtract => Number::ratio(fits(left.checked_sub(right))?, common),
            Operation::Remainder if right != 0 => Number::ratio(left.rem_euclid(right), common),
            Operation::Gcd => Number::ratio(left.gcd(&right), common),
            _ => Number::ratio(left, right),
        }
    }
}

#[inline(never)]
fn times(one: i128, other: i128) -> Result<i128, Inexact> {
    match (i32::try_from(one), i32::try_from(other)) {
        (Ok(one), Ok(other)) => Ok((i64::from(one) * i64::from(other)).into()),
        _ => one.checked_mul(other).filter(|&product| product != i128::MIN).ok_or(Inexact::Overflow),
    }
}

fn power(base: i128, exponent: i128) -> Result<i128, Inexact> {
    if exponent == 0 || base == 1 {
        return Ok(1);
    }
    let root = power(base, exponent >> 1)?;
    times(times(root, root)?, if exponent & 1 == 1 { base } else { 1 })
}

/// By size, with no value last.
impl Ord for Number {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(one), Small(other)) => one.cmp(other),
            _ => compare_fractions(*self, *other),
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[inline(never)]
fn compare_fractions(one: Number, other: Number) -> Ordering {
    let Some(((a, b), (c, d))) = one.parts().zip(other.parts()) else {
        return (one == Undefined).cmp(&(other == Undefined));
    };
    match (times(a, d), times(c, b)) {
        (Ok(left), Ok(right)) => left.cmp(&right),
        _ => Ratio::new_raw(a, b).cmp(&Ratio::new_raw(c, d)),
    }
}

/// `-7/2`, or nothing for no value.
impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.parts() {
            Some((numerator, 1)) => write!(formatter, "{numerator}"),
            Some((numerator, denominator)) => write!(formatter, "{numerator}/{denominator}"),
            None => Ok(()),
        }
    }
}

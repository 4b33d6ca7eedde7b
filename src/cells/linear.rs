//! Linear functions of integer variables, in arithmetic that is exact or fails.

use num_integer::Integer;
use smallvec::{SmallVec, smallvec};

use crate::{Error, Result};

/// The constant, and then a coefficient for each variable, from number 1. No coefficient at the end is 0.
///
/// As a *row*, it stands for the inequality that it is at least 0.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Linear(SmallVec<[i128; 6]>);

/// Every number stays below this, so that a sum of a few cannot overflow.
const TOO_LARGE: u128 = 1 << 120;

pub(crate) fn checked(number: Option<i128>) -> Result<i128> {
    match number {
        Some(number) if number.unsigned_abs() < TOO_LARGE => Ok(number),
        _ => Err(Error::Overflow),
    }
}

// WebAssembly has 128 bits only in software, and nearly every number is small.

#[inline(always)]
pub(crate) fn product(one: i128, other: i128) -> Result<i128> {
    match (i32::try_from(one), i32::try_from(other)) {
        (Ok(one), Ok(other)) => Ok((i64::from(one) * i64::from(other)).into()),
        _ => checked(one.checked_mul(other)),
    }
}

/// Rounds down. The divisor is positive.
pub(crate) fn quotient(number: i128, divisor: i128) -> i128 {
    match (i32::try_from(number), i32::try_from(divisor)) {
        (Ok(number), Ok(divisor)) => number.div_euclid(divisor).into(),
        _ => number.div_euclid(divisor),
    }
}

pub(crate) fn gcd(one: i128, other: i128) -> i128 {
    match (u32::try_from(one.abs()), u32::try_from(other.abs())) {
        (Ok(one), Ok(other)) => one.gcd(&other).into(),
        _ => one.gcd(&other),
    }
}

impl From<i128> for Linear {
    fn from(constant: i128) -> Self {
        Linear(smallvec![constant])
    }
}

impl FromIterator<i128> for Linear {
    fn from_iter<Numbers: IntoIterator<Item = i128>>(numbers: Numbers) -> Self {
        Linear(numbers.into_iter().collect()).trimmed()
    }
}

impl Linear {
    pub fn variable(number: usize) -> Self {
        (0..=number).map(|place| i128::from(place == number)).collect()
    }

    fn trimmed(mut self) -> Self {
        while let [_, .., 0] = self.0[..] {
            self.0.pop();
        }
        self
    }

    pub fn constant(&self) -> i128 {
        self.0[0]
    }

    pub fn slopes(&self) -> &[i128] {
        &self.0[1..]
    }

    /// The coefficient of a variable, or with 0 the constant.
    pub fn at(&self, place: usize) -> i128 {
        self.0.get(place).copied().unwrap_or(0)
    }

    pub fn plus(mut self, constant: i128) -> Result<Self> {
        self.0[0] = checked(self.0[0].checked_add(constant))?;
        Ok(self)
    }

    /// `own` times this, and `times` times the other.
    pub fn combined(&self, own: i128, times: i128, other: &Linear) -> Result<Self> {
        let mut sum = SmallVec::new();
        for place in 0..self.0.len().max(other.0.len()) {
            sum.push(checked(Some(product(own, self.at(place))? + product(times, other.at(place))?))?);
        }
        Ok(Linear(sum).trimmed())
    }

    pub fn minus(&self, other: &Linear) -> Result<Self> {
        self.combined(1, -1, other)
    }

    pub fn negated(&self) -> Self {
        self.0.iter().map(|number| -number).collect()
    }

    /// The row that holds just where this one does not.
    pub fn opposite(&self) -> Self {
        let mut row = self.negated();
        row.0[0] -= 1;
        row
    }

    /// The gcd of its slopes and of `start`.
    pub fn divisor(&self, start: i128) -> i128 {
        self.slopes().iter().fold(start, |divisor, &slope| if divisor == 1 { 1 } else { gcd(divisor, slope) })
    }

    /// Rounds each number down.
    pub fn divided(&self, divisor: i128) -> Self {
        self.0.iter().map(|&number| quotient(number, divisor)).collect()
    }

    /// The same row for integers, with coprime slopes.
    pub fn tighten(&mut self) {
        let divisor = self.divisor(0);
        if divisor > 1 {
            *self = self.divided(divisor);
        }
    }

    /// Whether the row holds, if its signs alone tell that for variables from 0 on.
    pub fn evident(&self) -> Option<bool> {
        let holds = self.constant() >= 0;
        self.slopes().iter().all(|&slope| if holds { slope >= 0 } else { slope <= 0 }).then_some(holds)
    }
}

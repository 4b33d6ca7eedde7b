//! Sparse lists of terms with integer coefficients, on which polynomials and series are both built.
//!
//! Every operation pays for its work in steps of about one product of two 64-bit words.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;

use crate::{Result, Work, limits};

/// An exponent with its coefficient. In a list the exponents ascend, and no coefficient is 0.
pub(super) type Term = (u32, BigInt);

/// Making a number at all costs as much as this many steps.
const STEPS_PER_NUMBER: u64 = 24;

/// The allowance for one branch.
pub fn metered() -> Work<'static> {
    let mut work = Work::silent();
    work.allow(u64::from(limits::CURVE_STEPS.most) * 1_000_000, &limits::CURVE_STEPS);
    work
}

fn words(number: &BigInt) -> u64 {
    number.bits() / 64 + 1
}

pub(super) fn is_zero(number: &BigInt) -> bool {
    number.sign() == Sign::NoSign
}

pub(super) fn is_unit(number: &BigInt) -> bool {
    number.bits() == 1
}

pub(super) fn times(one: &BigInt, other: &BigInt, work: &mut Work) -> Result<BigInt> {
    work.spend(STEPS_PER_NUMBER + (words(one) + 1) * words(other))?;
    Ok(one * other)
}

/// The quotient and the remainder.
pub(super) fn divided(number: &BigInt, divisor: &BigInt, work: &mut Work) -> Result<(BigInt, BigInt)> {
    let length = words(number).saturating_sub(words(divisor)) + 2;
    work.spend(2 * STEPS_PER_NUMBER + 2 * length * (words(divisor) + 2))?;
    Ok(number.div_rem(divisor))
}

/// Euclid's, as the library's binary gcd takes a step for each bit even when one number nearly divides the other.
pub(super) fn gcd(one: &BigInt, other: &BigInt, work: &mut Work) -> Result<BigInt> {
    let (mut larger, mut smaller) = (one.clone(), other.clone());
    while !is_zero(&smaller) {
        let (_, remainder) = divided(&larger, &smaller, work)?;
        larger = std::mem::replace(&mut smaller, remainder);
    }
    Ok(BigInt::from(larger.into_parts().1))
}

/// The two with their gcd taken out.
pub(super) fn coprime(one: &BigInt, other: &BigInt, work: &mut Work) -> Result<(BigInt, BigInt)> {
    let common = gcd(one, other, work)?;
    Ok((divided(one, &common, work)?.0, divided(other, &common, work)?.0))
}

pub(super) fn fraction(numerator: &BigInt, denominator: &BigInt, work: &mut Work) -> Result<BigRational> {
    let (top, bottom) = coprime(numerator, denominator, work)?;
    let (top, bottom) = if bottom.sign() == Sign::Minus { (-top, -bottom) } else { (top, bottom) };
    Ok(BigRational::new_raw(top, bottom))
}

/// Divides by the gcd of `seed` and all coefficients, and gives that.
pub(super) fn take_content(terms: &mut [Term], seed: &BigInt, work: &mut Work) -> Result<BigInt> {
    let mut content = seed.clone();
    for (_, coefficient) in terms.iter().rev() {
        content = gcd(coefficient, &content, work)?;
        if is_unit(&content) {
            return Ok(content);
        }
    }
    for (_, coefficient) in terms {
        *coefficient = divided(coefficient, &content, work)?.0;
    }
    Ok(content)
}

/// How far the last exponent is from the first.
pub(super) fn span(terms: &[Term]) -> u32 {
    terms.last().map_or(0, |last| last.0 - terms[0].0)
}

/// The terms of coefficients that are listed from the exponent `first` on.
pub(super) fn sparse(first: u32, coefficients: Vec<BigInt>) -> Vec<Term> {
    (first..).zip(coefficients).filter(|(_, coefficient)| !is_zero(coefficient)).collect()
}

/// The first `length` coefficients of a product, counted from its order.
pub(super) fn product(one: &[Term], other: &[Term], length: u32, work: &mut Work) -> Result<Vec<Term>> {
    let (Some(first), Some(second)) = (one.first(), other.first()) else { return Ok(Vec::new()) };
    let (order, length) = (first.0 + second.0, length.min(span(one) + span(other) + 1));
    work.spend(length.into())?;
    let mut sums = vec![BigInt::ZERO; length as usize];
    for (exponent, coefficient) in one {
        for (later, factor) in other {
            let Some(sum) = sums.get_mut((exponent + later - order) as usize) else { break };
            *sum += times(coefficient, factor, work)?;
        }
    }
    Ok(sparse(order, sums))
}

/// The terms below the exponent `end` of a sum of two lists, each with a factor.
pub(super) fn combination(parts: [(&BigInt, &[Term]); 2], end: u32, work: &mut Work) -> Result<Vec<Term>> {
    let mut rests = parts.map(|(factor, terms)| (factor, terms.iter().peekable()));
    let mut combined = Vec::new();
    loop {
        let next = rests.iter_mut().filter_map(|(_, rest)| rest.peek().map(|term| term.0)).min();
        let Some(exponent) = next.filter(|&exponent| exponent < end) else { return Ok(combined) };
        let mut sum = BigInt::ZERO;
        for (factor, rest) in &mut rests {
            if let Some((_, coefficient)) = rest.next_if(|term| term.0 == exponent) {
                sum += times(factor, coefficient, work)?;
            }
        }
        combined.extend((!is_zero(&sum)).then_some((exponent, sum)));
    }
}

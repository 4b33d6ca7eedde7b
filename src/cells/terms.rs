//! The small language that statements are reduced to at one multiplicity: integers, and logic with unknown parts.

use rustc_hash::FxHashMap;

use super::linear::{checked, product, quotient};
use crate::invariants::{Invariant, OnCell};

/// Evaluating recurses, and each part of a cell evaluates the terms again.
const MOST_DEPTH: u32 = 200;
const MOST_TERMS: usize = 20_000;

/// The place of a term among the [`Terms`].
pub(crate) type Id = usize;

pub(crate) const FALSE: Id = 0;
pub(crate) const TRUE: Id = 1;
pub(super) const ZERO: Id = 2;
pub(super) const ONE: Id = 3;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Truth(bool),
    Integer(i128),
    /// The invariant at this place of [`Terms::invariants`].
    Invariant(usize),
    /// It may be true or false, for the reason at this place of [`Terms::reasons`].
    Unknown(usize),
    /// With the operands that it takes, and then `FALSE`.
    Apply(Sign, [Id; 3]),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Sign {
    Add,
    Subtract,
    /// At most one factor grows.
    Multiply,
    /// For these two, the divisor is positive and does not grow.
    Quotient,
    Remainder,
    /// A condition with no unknown part, and two integers.
    If,
    /// `m[k]` from 1, and `s[k]` from 0.
    Entry,
    Element,
    AtMost,
    Equal,
    IsElement,
    Not,
    And,
    Or,
}

/// Why a part of a statement cannot be reduced.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Obstacle {
    NotLinear,
    Product,
    Range,
    NoRule,
    Overflow,
    Length,
}

impl Obstacle {
    pub fn in_words(self) -> &'static str {
        match self {
            Obstacle::NotLinear => "is not piecewise linear",
            Obstacle::Product => "needs a product or a quotient of two numbers that grow with the genus",
            Obstacle::Range => "ranges over a set that the multiplicity does not fix",
            Obstacle::NoRule => "is outside the class that can be decided",
            Obstacle::Overflow => "has a number that cannot be held exactly",
            Obstacle::Length => "is too long once it is written out",
        }
    }
}

impl From<crate::Error> for Obstacle {
    fn from(_: crate::Error) -> Self {
        Obstacle::Overflow
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Traits {
    /// Whether it may be other than constant on a piece.
    pub grows: bool,
    /// The place of the reason for its first unknown part.
    pub unknown: Option<usize>,
    depth: u32,
}

/// Each term stands once, after its operands.
pub(crate) struct Terms {
    pub(super) list: Vec<(Term, Traits)>,
    ids: FxHashMap<Term, Id>,
    pub(super) invariants: Vec<&'static Invariant>,
    /// Each quotes a part of a statement, and goes on with its obstacle.
    pub reasons: Vec<String>,
}

impl Terms {
    pub fn new() -> Self {
        let mut terms = Terms {
            list: Vec::new(),
            ids: FxHashMap::default(),
            invariants: Vec::new(),
            reasons: Vec::new(),
        };
        for term in [Term::Truth(false), Term::Truth(true), Term::Integer(0), Term::Integer(1)] {
            terms.add(term, Traits::default());
        }
        terms
    }

    fn add(&mut self, term: Term, traits: Traits) -> Id {
        *self.ids.entry(term).or_insert_with(|| {
            self.list.push((term, traits));
            self.list.len() - 1
        })
    }

    pub(super) fn integer(&mut self, number: i128) -> Result<Id, Obstacle> {
        Ok(self.add(Term::Integer(checked(Some(number))?), Traits::default()))
    }

    pub(super) fn literal(&self, id: Id) -> Option<i128> {
        if let Term::Integer(number) = self.list[id].0 { Some(number) } else { None }
    }

    pub(super) fn invariant(&mut self, invariant: &'static Invariant) -> Id {
        let place =
            self.invariants.iter().position(|&known| known == invariant).unwrap_or(self.invariants.len());
        self.invariants.extend((place == self.invariants.len()).then_some(invariant));
        let grows = !matches!(invariant.on_cell, OnCell::Constant);
        self.add(Term::Invariant(place), Traits { grows, ..Traits::default() })
    }

    pub(super) fn unknown(&mut self, reason: String) -> Id {
        self.reasons.push(reason);
        let place = self.reasons.len() - 1;
        self.add(Term::Unknown(place), Traits { unknown: Some(place), ..Traits::default() })
    }

    /// Whether nothing at all is known of a condition.
    pub fn is_unknown(&self, id: Id) -> bool {
        matches!(self.list[id].0, Term::Unknown(_))
    }

    pub(super) fn apply(&mut self, sign: Sign, given: &[Id]) -> Result<Id, Obstacle> {
        let operands @ [a, b, c] = [0, 1, 2].map(|place| given.get(place).copied().unwrap_or(FALSE));
        match (sign, a, b, self.literal(a).zip(self.literal(b))) {
            (Sign::Add, .., Some((a, b))) => return self.integer(a + b),
            (Sign::Subtract, .., Some((a, b))) => return self.integer(a - b),
            (Sign::Multiply, .., Some((a, b))) => return self.integer(product(a, b)?),
            (Sign::Quotient, .., Some((a, b @ 1..))) => return self.integer(quotient(a, b)),
            (Sign::AtMost, .., Some((a, b))) => return Ok((a <= b).into()),
            (Sign::Equal, .., Some((a, b))) => return Ok((a == b).into()),
            (Sign::Not, FALSE | TRUE, ..) => return Ok(1 - a),
            (Sign::Not, ..) => {
                if let Term::Apply(Sign::Not, [inner, ..]) = self.list[a].0 {
                    return Ok(inner);
                }
            }
            (Sign::And, FALSE, ..) | (Sign::And, _, FALSE, _) => return Ok(FALSE),
            (Sign::Or, TRUE, ..) | (Sign::Or, _, TRUE, _) => return Ok(TRUE),
            (Sign::Remainder, _, ONE, _) => return Ok(ZERO),
            (Sign::And | Sign::If, TRUE, ..) | (Sign::Or, FALSE, ..) => return Ok(b),
            (Sign::Add, ZERO, ..) | (Sign::Multiply, ONE, ..) => return Ok(b),
            (Sign::And, _, TRUE, _) | (Sign::Or, _, FALSE, _) => return Ok(a),
            (Sign::Add | Sign::Subtract, _, ZERO, _) | (Sign::Multiply | Sign::Quotient, _, ONE, _) => {
                return Ok(a);
            }
            (Sign::If, ..) if a == FALSE || b == c => return Ok(c),
            _ => {}
        }
        let of = operands.map(|operand| self.list[operand].1);
        let grows = match sign {
            Sign::Multiply if of[0].grows && of[1].grows => return Err(Obstacle::Product),
            Sign::Quotient | Sign::Remainder if of[1].grows => return Err(Obstacle::Product),
            Sign::Entry | Sign::AtMost | Sign::Equal | Sign::IsElement => false,
            _ => sign == Sign::Element || of.iter().any(|operand| operand.grows),
        };
        let depth = 1 + of.iter().map(|operand| operand.depth).max().unwrap_or(0);
        if depth > MOST_DEPTH || self.list.len() > MOST_TERMS {
            return Err(Obstacle::Length);
        }
        let unknown = of.iter().find_map(|operand| operand.unknown);
        Ok(self.add(Term::Apply(sign, operands), Traits { grows, unknown, depth }))
    }
}

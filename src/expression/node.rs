//! A parsed expression, and its value at one semigroup.
//!
//! Logic has three values, as in SQL: a comparison with no value on one side is neither true nor false, and stays so
//! unless the other operand of `and` or `or` settles the matter.

use std::cmp::Ordering;

use super::number::{Exact, Number, Operation};
use crate::invariants::{Invariant, Subject};

/// Whatever walks it recurses. Two signs or negations cancel, so a text within the limit on length has fewer than 700
/// levels, as `1^-1^-1…` does. A test holds each walk of those to half of the module's stack.
#[derive(Debug, Clone)]
pub(crate) enum Node {
    Constant(Number),
    Invariant(&'static Invariant),
    Unary(Unary, Box<Node>),
    Arithmetic(Operation, Box<[Node; 2]>),
    /// Each operand in its relation to the one before.
    Chain(Box<Node>, Vec<(Relation, Node)>),
    /// Either operand settles it by having this truth value: `true` makes it an `or`, and `false` an `and`.
    Junction(bool, Box<[Node; 2]>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unary {
    Not,
    IsElement,
    IsDefined,
    Floor,
    Size,
}

/// A comparison, as the orderings that it accepts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Relation(u8);

impl Relation {
    pub const LESS: Self = Relation(0b001);
    pub const EQUAL: Self = Relation(0b010);
    pub const AT_MOST: Self = Relation(0b011);
    pub const GREATER: Self = Relation(0b100);
    pub const UNEQUAL: Self = Relation(0b101);
    pub const AT_LEAST: Self = Relation(0b110);

    pub fn accepts(self, ordering: Ordering) -> bool {
        self.0 >> (ordering as i8 + 1) & 1 == 1
    }

    pub fn is_about_size(self) -> bool {
        self != Self::EQUAL && self != Self::UNEQUAL
    }
}

impl Node {
    pub fn unary(self, unary: Unary) -> Node {
        match (unary, self) {
            (Unary::Not, Node::Unary(Unary::Not, operand)) => *operand,
            (_, operand) => Node::Unary(unary, Box::new(operand)),
        }
    }

    pub fn with(self, operation: Operation, other: Node) -> Node {
        Node::Arithmetic(operation, Box::new([self, other]))
    }

    pub fn negated(self) -> Node {
        match (self.subtracted_from_zero().is_some(), self) {
            (true, Node::Arithmetic(_, pair)) => {
                let [_, operand] = *pair;
                operand
            }
            (_, operand) => Node::Constant(Number::Small(0)).with(Operation::Subtract, operand),
        }
    }

    pub fn subtracted_from_zero(&self) -> Option<&Node> {
        let Node::Arithmetic(Operation::Subtract, pair) = self else { return None };
        matches!(pair[0], Node::Constant(Number::Small(0))).then_some(&pair[1])
    }

    /// The opposite condition. That of `a implies b` is `a and not b`, which needs no brackets beside another `and`.
    pub fn opposite(&self) -> Node {
        match self {
            Node::Junction(true, pair) => pair[0].opposite().junction(false, pair[1].opposite()),
            _ => self.clone().unary(Unary::Not),
        }
    }

    pub fn junction(self, settling: bool, other: Node) -> Node {
        Node::Junction(settling, Box::new([self, other]))
    }

    pub fn compared(self, relation: Relation, other: Node) -> Node {
        Node::Chain(Box::new(self), vec![(relation, other)])
    }

    /// Whether it is true or false. Those two words themselves are held as 1 and 0, and count as numbers here.
    pub fn is_truth(&self) -> bool {
        match self {
            Node::Invariant(invariant) => invariant.is_property(),
            Node::Constant(_) | Node::Arithmetic(..) | Node::Unary(Unary::Floor | Unary::Size, _) => false,
            Node::Unary(..) | Node::Chain(..) | Node::Junction(..) => true,
        }
    }

    /// Whether it has the same value at every semigroup.
    pub fn is_constant(&self) -> bool {
        match self {
            Node::Constant(_) => true,
            Node::Invariant(_) | Node::Unary(Unary::IsElement, _) => false,
            Node::Unary(_, operand) => operand.is_constant(),
            Node::Arithmetic(_, pair) | Node::Junction(_, pair) => {
                pair[0].is_constant() && pair[1].is_constant()
            }
            Node::Chain(first, links) => {
                first.is_constant() && links.iter().all(|(_, node)| node.is_constant())
            }
        }
    }

    /// That value, if it is exact.
    #[inline(never)]
    pub fn constant(&self) -> Option<Number> {
        self.is_constant().then(|| self.value(&mut Subject::new(&[], &mut Vec::new())).ok())?
    }

    /// Computes an invariant only when the result depends on it.
    #[inline(always)]
    pub fn value(&self, subject: &mut Subject) -> Exact {
        match self {
            Node::Constant(number) => Ok(*number),
            Node::Invariant(invariant) => {
                Ok(invariant.value(subject).map_or(Number::Undefined, Number::Small))
            }
            _ => self.compound_value(subject),
        }
    }

    #[inline(never)]
    fn compound_value(&self, subject: &mut Subject) -> Exact {
        Ok(match self {
            Node::Constant(_) | Node::Invariant(_) => unreachable!("a leaf has its value at once"),
            Node::Arithmetic(operation, pair) => {
                pair[0].value(subject)?.apply(*operation, pair[1].value(subject)?)?
            }
            Node::Unary(unary, operand) => match (unary, operand.value(subject)?) {
                (Unary::IsDefined, value) => (value != Number::Undefined).into(),
                (_, Number::Undefined) => Number::Undefined,
                (Unary::Not, value) => (value == false.into()).into(),
                (Unary::IsElement, Number::Small(number)) => subject.contains(number).into(),
                (Unary::IsElement, large) => matches!(large, Number::Fraction(1.., 1)).into(),
                (Unary::Floor, value) => value.floor()?,
                (Unary::Size, value) => value.apply_to_fractions(Operation::Gcd, Number::Small(0))?,
            },
            Node::Chain(first, links) => {
                let (mut left, mut verdict) = (first.value(subject)?, true.into());
                for (relation, node) in links {
                    let right = node.value(subject)?;
                    if matches!((left, right), (Number::Undefined, _) | (_, Number::Undefined)) {
                        verdict = Number::Undefined;
                    } else if !relation.accepts(left.cmp(&right)) {
                        return Ok(false.into());
                    }
                    left = right;
                }
                verdict
            }
            Node::Junction(settling, pair) => {
                let mut verdict = (!settling).into();
                for operand in pair.iter() {
                    match operand.value(subject)? {
                        Number::Small(truth) if truth == i64::from(*settling) => {
                            return Ok((*settling).into());
                        }
                        Number::Undefined => verdict = Number::Undefined,
                        _ => {}
                    }
                }
                verdict
            }
        })
    }
}

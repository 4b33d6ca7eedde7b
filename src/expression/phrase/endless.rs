//! Papers range over S or over every index. That is taken where the condition itself leaves only finitely many cases.

use super::Phrase;
use crate::expression::node::{Call, Entry, Letter, Node, Quantifier, Relation, Sort, Unary};
use crate::expression::vocabulary::{Function, Sign};
use crate::expression::{Number, Operation};
use crate::invariants;
use crate::text::Parsed;

impl Phrase<'_> {
    /// Whether it is a range that ends at `∞`.
    pub(super) fn is_endless(&self) -> bool {
        self.all[self.tokens.end - 1].sign() == Some(Sign::Infinity)
    }

    /// The finite set that `letter` need only go through, where `function` is to be taken of `body`.
    pub(super) fn range_for(self, letter: Letter, body: &Node, function: Option<Function>) -> Parsed<Node> {
        let (low, semigroup) = match &self.node {
            Node::Call(Call::Range, ends) if self.is_endless() => (ends[0].clone(), None),
            _ if self.sort() == Sort::Semigroup => (Node::integer(0), Some(&self.node)),
            _ => return self.set(),
        };
        let settling = match function {
            None | Some(Function::Count) => false,
            Some(Function::Every(is_all) | Function::Loosely(is_all)) => is_all,
            Some(Function::Fold(Operation::Add)) => false,
            _ => return self.set(),
        };
        let is_counted = !matches!(function, Some(Function::Every(_) | Function::Loosely(_)));
        let high = upper_end(body, letter, settling)
            .or_else(|| last_index(body, letter, &low, is_counted).filter(|_| semigroup.is_none()));
        let Some(range) = high.map(|high| low.call(Call::Range, high)) else { return self.set() };
        Ok(
            match semigroup
                .filter(|semigroup| !matches!(semigroup, Node::Given(given) if given.conductor() == 0))
            {
                Some(semigroup) if semigroup.uses(letter) => return self.set(),
                Some(semigroup) => Node::over(
                    Quantifier::Filter,
                    letter,
                    range,
                    Node::Variable(letter).within(semigroup.clone()),
                ),
                None => range,
            },
        )
    }
}

/// A value of the variable past which `condition` has the truth value `settling`.
fn upper_end(condition: &Node, letter: Letter, settling: bool) -> Option<Node> {
    match condition {
        Node::Unary(Unary::Not, operand) => upper_end(operand, letter, !settling),
        Node::Junction(own, pair) if *own == settling => {
            pair.iter().find_map(|side| upper_end(side, letter, settling))
        }
        Node::Chain(first, links) if !settling => {
            let lefts = [&**first].into_iter().chain(links.iter().map(|(_, node)| node));
            lefts.zip(links).find_map(|(left, (relation, right))| {
                let (variable, end) = match *relation {
                    Relation::LESS | Relation::AT_MOST => (left, right),
                    Relation::GREATER | Relation::AT_LEAST => (right, left),
                    _ => return None,
                };
                // One that has a quantifier is not copied, or a nest of them would double at each level.
                let is_plain = !end.uses(letter) && !end.has(&|node| matches!(node, Node::Over(..)));
                (*variable == Node::Variable(letter) && is_plain).then(|| end.clone())
            })
        }
        _ => None,
    }
}

/// The entries of the sequence are all 1 past its end, so a condition that has its variable only as their index stays
/// the same from there on. To be counted it must be false there, and to be summed 0.
fn last_index(condition: &Node, letter: Letter, low: &Node, is_counted: bool) -> Option<Node> {
    fn past_end(node: &mut Node, letter: Letter) {
        let is_index = |index: &Node| match index {
            Node::Arithmetic(Operation::Add, pair) => {
                pair[0] == Node::Variable(letter) && matches!(pair[1], Node::Constant(Number::Small(_)))
            }
            _ => *index == Node::Variable(letter),
        };
        match node {
            Node::Call(Call::Entry(Entry::Multiplicity), of) if of[0].is_whole() && is_index(&of[1]) => {
                *node = Node::integer(1)
            }
            _ => node.operands_mut().for_each(|operand| past_end(operand, letter)),
        }
    }
    let (mut later, length) = (condition.clone(), Node::Invariant(invariants::named("length")?));
    past_end(&mut later, letter);
    let next = || length.clone().with(Operation::Add, Node::integer(1));
    match low.constant()? {
        _ if later.uses(letter) => None,
        _ if is_counted => (later.constant()? == false.into()).then_some(length),
        Number::Small(1) => Some(next()),
        _ => Some(next().with(Operation::Greatest, low.clone())),
    }
}

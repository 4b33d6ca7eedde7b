//! An expression compiled for a search, which evaluates it millions of times.
//!
//! Compiling gives each set and semigroup a *place* to be held in, so that evaluating seldom allocates. It also moves
//! to a place whatever is asked for more often than it changes: a constant is computed once, and a part of a
//! quantifier's body that uses no variable once for each semigroup. A place is filled only when its value is needed.
//! The numbers and conditions then become `code`.

mod code;
mod evaluator;
mod places;
mod word;

pub(crate) use evaluator::Evaluator;
pub(super) use places::generated;

use super::node::{Call, Entry, Letter, Node, Sort, Unary};
use super::number::{Exact, Number};
use crate::invariants::lists;
use crate::steps::Member;
use code::Assembly;

#[derive(Debug, Clone)]
pub(crate) struct Program {
    root: Node,
    /// What `Node::Kept` stands for.
    places: Vec<(Node, Changes)>,
    assembly: Assembly,
}

/// How often a value changes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Changes {
    Never,
    WithSemigroup,
    WithVariable,
}

impl Program {
    pub fn of(node: &Node) -> Self {
        let (mut program, mut root) = (Program::empty(), node.clone());
        program.compile(&mut root, Changes::WithSemigroup);
        for (kept, _) in &mut program.places {
            if is_collection(kept) {
                program.assembly.replace_within(kept)
            } else {
                program.assembly.replace(kept)
            }
        }
        program.with_root(root)
    }

    /// Plain arithmetic needs no places.
    pub(super) fn value_of_constant(node: &Node) -> Exact {
        Program::empty().with_root(node.clone()).evaluator().value(&Member::arf(&[], 0))
    }

    fn empty() -> Self {
        Program { root: Node::integer(0), places: Vec::new(), assembly: Assembly::new() }
    }

    fn with_root(mut self, mut root: Node) -> Self {
        if is_collection(&root) {
            self.assembly.replace_within(&mut root)
        } else if !matches!(root, Node::Kept(_)) {
            self.assembly.replace(&mut root)
        }
        Program { root, ..self }
    }

    pub fn evaluator(&self) -> Evaluator<'_> {
        Evaluator::new(self)
    }

    /// `asked` is how often the value of `node` is asked for.
    fn compile(&mut self, node: &mut Node, asked: Changes) {
        if matches!(node, Node::Constant(_) | Node::Variable(_)) {
            return;
        }
        let changes = Changes::of(node, 0);
        expand(node);
        let is_kept = changes < asked && !is_carried(node) || is_collection(node);
        let is_loop = matches!(node, Node::Over(..));
        // The entries of S's own sequence are at hand.
        let skipped = matches!(node, Node::Call(Call::Entry(Entry::Multiplicity), of) if of[0].is_whole());
        for (position, operand) in node.operands_mut().enumerate().skip(skipped.into()) {
            self.compile(operand, if is_loop && position == 1 { Changes::WithVariable } else { changes });
        }
        if is_kept && !matches!(node, Node::Call(Call::Range, _)) {
            self.keep(node, changes);
        }
    }

    #[inline(never)]
    fn keep(&mut self, node: &mut Node, changes: Changes) {
        // A constant that fails does so only where it is reached.
        if let Some(number @ Number::Small(_)) = node.constant() {
            *node = Node::Constant(number);
            return;
        }
        let is_same = |(other, _): &(Node, Changes)| changes != Changes::WithVariable && other == node;
        let place = self.places.iter().position(is_same).unwrap_or(self.places.len());
        let kept = std::mem::replace(node, Node::Kept(place));
        self.places.extend((place == self.places.len()).then_some((kept, changes)));
    }
}

fn is_collection(node: &Node) -> bool {
    matches!(node.sort(), Sort::Set | Sort::Semigroup)
}

fn is_carried(node: &Node) -> bool {
    matches!(node, Node::Invariant(invariant) if code::CARRIED.contains(&invariant.name))
}

/// An element of the Apéry set is found in that list.
#[inline(never)]
fn expand(node: &mut Node) {
    if let Node::Call(Call::Entry(Entry::Apery), operands) = node {
        operands[0] = Node::Call(Call::List(&lists::APERY), vec![operands[0].clone()]);
    }
}

impl Changes {
    /// `bound` has a bit for each variable that is bound around `node`, inside the node that was first asked about.
    fn of(node: &Node, bound: u32) -> Self {
        let bit = |letter: Letter| 1 << (letter - b'a');
        let own = match node {
            Node::Variable(letter) if bound & bit(*letter) == 0 => return Changes::WithVariable,
            Node::Over(_, letter, pair) => {
                return Changes::of(&pair[0], bound).max(Changes::of(&pair[1], bound | bit(*letter)));
            }
            Node::Invariant(_) | Node::Unary(Unary::IsElement, _) | Node::Call(Call::Whole, _) => {
                Changes::WithSemigroup
            }
            _ => Changes::Never,
        };
        node.operands().fold(own, |most, operand| most.max(Changes::of(operand, bound)))
    }
}

/// The steps that a node takes if its quantifiers go through all of their constant ranges. Any other set counts as one
/// item, as only evaluating can tell its size.
pub(super) fn steps_of(node: &Node) -> u64 {
    match node {
        Node::Over(_, _, pair) => {
            steps_of(&pair[0]).saturating_add(turns(&pair[0]).saturating_mul(steps_of(&pair[1])))
        }
        _ => node.operands().map(steps_of).fold(1, u64::saturating_add),
    }
}

#[inline(never)]
fn turns(set: &Node) -> u64 {
    let Node::Call(Call::Range, ends) = set else { return 1 };
    let end = |node: &Node| node.constant()?.floor().ok()?.parts().map(|(end, _)| end);
    let apart = end(&ends[0]).zip(end(&ends[1])).map_or(0, |(low, high)| high.saturating_sub(low));
    apart.clamp(0, u32::MAX.into()) as u64 + 1
}

//! An expression compiled for a search, which evaluates it millions of times.

mod code;
mod evaluator;
mod word;

pub(crate) use evaluator::Evaluator;

use super::node::Node;
use super::number::Exact;
use code::Assembly;

#[derive(Debug, Clone)]
pub(crate) struct Program {
    root: Node,
    assembly: Assembly,
}

impl Program {
    pub fn of(node: &Node) -> Self {
        let (mut assembly, mut root) = (Assembly::new(), node.clone());
        assembly.replace(&mut root);
        Program { root, assembly }
    }

    pub(super) fn value_of_constant(node: &Node) -> Exact {
        Program::of(node).evaluator().value(&[], 0)
    }

    pub fn evaluator(&self) -> Evaluator<'_> {
        Evaluator::new(self)
    }
}

//! Arithmetic and logic as straight runs of instructions on registers, which spares a call for each node.

use crate::expression::node::{Call, Entry, Node, Relation, Unary};
use crate::expression::{Number, Operation};
use crate::invariants::Invariant;

use super::word::{Word, is_integer};

/// The first registers hold the variables from `a` to `z`. Then come these invariants, which a walk has at hand.
pub(super) const CARRIED: [&str; 4] = ["multiplicity", "genus", "conductor", "length"];
pub(super) const FIRST_CARRIED: usize = 26;

#[derive(Debug, Clone)]
pub(super) struct Code {
    pub instructions: Vec<Instruction>,
    pub result: usize,
}

/// Puts in the register `to` what its action makes of the registers `a` and `b`.
#[derive(Debug, Clone)]
pub(super) struct Instruction {
    pub action: Action,
    pub to: usize,
    pub a: usize,
    pub b: usize,
}

/// The commonest operations have variants of their own, so that one jump finds them.
#[derive(Debug, Clone)]
#[repr(u8)]
pub(super) enum Action {
    Add,
    Subtract,
    Multiply,
    Remainder,
    Apply(Operation),
    Compare(Relation),
    Not,
    IsElement,
    Unary(Unary),
    /// If `a` has this truth value, it is the result, and the next `b` instructions are skipped.
    Settle(bool),
    /// The rest of that `or` or `and`.
    Join(bool),
    Invariant(&'static Invariant),
    /// Of S's multiplicity sequence.
    Entry,
    /// A quantifier, a call or a kept value. Its own numbers are code in turn.
    Other(Box<Node>),
}

/// Collects the code of a program.
#[derive(Debug, Clone)]
pub(super) struct Assembly {
    /// What `Node::Code` stands for.
    pub codes: Vec<Code>,
    /// As they start, with the constants in them. Each instruction has one of its own.
    pub registers: Vec<Word>,
}

impl Assembly {
    pub fn new() -> Self {
        Assembly { codes: Vec::new(), registers: vec![0; FIRST_CARRIED + CARRIED.len()] }
    }

    /// Puts code in the place of a number or a condition.
    pub fn replace(&mut self, node: &mut Node) {
        let mut instructions = Vec::new();
        let result = self.emit(node, &mut instructions);
        *node = Node::Code(self.codes.len());
        self.codes.push(Code { instructions, result });
    }

    /// The same for the operands of a node that is not itself code.
    #[inline(never)]
    pub fn replace_within(&mut self, node: &mut Node) {
        for operand in node.operands_mut() {
            match operand {
                Node::Kept(_) => {}
                Node::Call(Call::Range, _) => self.replace_within(operand),
                _ => self.replace(operand),
            }
        }
    }

    fn register(&mut self, value: Word) -> usize {
        self.registers.push(value);
        self.registers.len() - 1
    }

    #[inline(never)]
    fn push(&mut self, action: Action, a: usize, b: usize, code: &mut Vec<Instruction>) -> usize {
        code.push(Instruction { action, to: self.register(0), a, b });
        self.registers.len() - 1
    }

    /// Gives the register that will hold the value.
    fn emit(&mut self, node: &mut Node, code: &mut Vec<Instruction>) -> usize {
        match node {
            Node::Arithmetic(operation, pair) => {
                let (a, b) = (self.emit(&mut pair[0], code), self.emit(&mut pair[1], code));
                let action = match operation {
                    Operation::Add => Action::Add,
                    Operation::Subtract => Action::Subtract,
                    Operation::Multiply => Action::Multiply,
                    Operation::Remainder => Action::Remainder,
                    other => Action::Apply(*other),
                };
                self.push(action, a, b, code)
            }
            Node::Unary(unary, operand) => {
                let a = self.emit(operand, code);
                let action = match unary {
                    Unary::Not => Action::Not,
                    Unary::IsElement => Action::IsElement,
                    other => Action::Unary(*other),
                };
                self.push(action, a, a, code)
            }
            Node::Junction(settling, pair) => {
                let first = self.emit(&mut pair[0], code);
                self.junction(*settling, first, code, &mut |assembly, code| assembly.emit(&mut pair[1], code))
            }
            Node::Chain(first, links) => {
                let (mut left, mut verdict) = (self.emit(first, code), None);
                for (relation, node) in links {
                    let link = &mut |assembly: &mut Self, code: &mut _| {
                        let right = assembly.emit(node, code);
                        assembly.push(
                            Action::Compare(*relation),
                            std::mem::replace(&mut left, right),
                            right,
                            code,
                        )
                    };
                    verdict = Some(match verdict {
                        Some(earlier) => self.junction(false, earlier, code, link),
                        None => link(self, code),
                    });
                }
                verdict.expect("a chain has a link")
            }
            _ => self.operand(node, code),
        }
    }

    fn junction(
        &mut self,
        settling: bool,
        first: usize,
        code: &mut Vec<Instruction>,
        second: &mut dyn FnMut(&mut Self, &mut Vec<Instruction>) -> usize,
    ) -> usize {
        let (at, to) = (code.len(), self.push(Action::Settle(settling), first, 0, code));
        let b = second(self, code);
        code.push(Instruction { action: Action::Join(settling), to, a: first, b });
        code[at].b = code.len() - at - 1;
        to
    }

    #[inline(never)]
    fn operand(&mut self, node: &mut Node, code: &mut Vec<Instruction>) -> usize {
        match node {
            Node::Constant(Number::Small(integer)) if is_integer(*integer) => self.register(*integer),
            Node::Variable(letter) => usize::from(*letter - b'a'),
            Node::Invariant(invariant) => match CARRIED.iter().position(|&name| name == invariant.name) {
                Some(position) => FIRST_CARRIED + position,
                None => self.push(Action::Invariant(invariant), 0, 0, code),
            },
            Node::Call(Call::Entry(Entry::Multiplicity), operands) if operands[0].is_whole() => {
                let index = self.emit(&mut operands[1], code);
                self.push(Action::Entry, index, index, code)
            }
            _ => {
                self.replace_within(node);
                self.push(Action::Other(Box::new(node.clone())), 0, 0, code)
            }
        }
    }
}

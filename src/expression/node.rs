//! A parsed expression.

use std::cmp::Ordering;

use super::number::{Number, Operation};
use super::program::Program;
use crate::Semigroup;
use crate::invariants::Invariant;
use crate::invariants::lists::List;

/// Whatever walks it recurses. Two signs or negations cancel, so a text within the limit on length has fewer than 700
/// levels, as `1^-1^-1…` does. A test holds each walk of those to half of the module's stack.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Node {
    Constant(Number),
    /// Of S.
    Invariant(&'static Invariant),
    Variable(Letter),
    /// A semigroup whose generators are constants.
    Given(Box<Semigroup>),
    Unary(Unary, Box<Node>),
    Arithmetic(Operation, Box<[Node; 2]>),
    /// Each operand in its relation to the one before.
    Chain(Box<Node>, Vec<(Relation, Node)>),
    /// Either operand settles it by having this truth value: `true` makes it an `or`, and `false` an `and`.
    Junction(bool, Box<[Node; 2]>),
    /// The letter takes each value in the first node, which is a set, and the second is evaluated there.
    Over(Quantifier, Letter, Box<[Node; 2]>),
    Call(Call, Vec<Node>),
    /// Only in a program: the value that it keeps at this place, and that of its code with this number.
    Kept(usize),
    Code(usize),
}

/// The name of a variable, from `a` to `z`.
pub(crate) type Letter = u8;

/// The letters that a variable may have, in the order in which they are handed out. The others are names in a canonical
/// form.
pub(super) const LETTERS: &[u8] = b"xykijzabdhuvprqlnte";

/// What kind of value a node has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sort {
    Number,
    Truth,
    /// Finitely many integers, in an order.
    Set,
    Semigroup,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Quantifier {
    All,
    Any,
    Count,
    /// A sum, a product, a least or greatest value, or a gcd.
    Fold(Operation),
    /// The set of those that meet the condition.
    Filter,
}

/// What is done with sets and semigroups. Each comment gives the operands, where T and U are semigroups.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Call {
    /// T.
    Invariant(&'static Invariant),
    /// T and an index.
    Entry(Entry),
    /// A set and a position in it, from 1.
    Item,
    /// A number, and a set or a semigroup.
    In,
    /// Two numbers. Unlike a remainder, it has a value where the first is 0.
    Divides,
    /// T and U.
    Subset,
    /// T and U, or two sets.
    Equal,
    /// T.
    List(&'static List),
    /// Its two ends.
    Range,
    /// The items, which are sorted and made distinct if this is true.
    Listed(bool),
    /// S, with no operand.
    Whole,
    /// The generators.
    Generated,
    /// T and a divisor.
    Quotient,
    /// T.
    Derived(Derived),
}

/// The numbers of a semigroup that are written as a letter with an index.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Entry {
    Multiplicity,
    Element,
    Apery,
}

impl Entry {
    pub const ALL: [Entry; 3] = [Entry::Multiplicity, Entry::Element, Entry::Apery];

    pub fn meaning(self) -> &'static str {
        [
            "m[k] is entry k of the multiplicity sequence, from 1, and is 1 past its end.",
            "s[k] is the k-th positive element, and s[0] is 0.",
            "w[i] is the least element congruent to i modulo the multiplicity.",
        ][self as usize]
    }

    pub fn letter(self) -> &'static str {
        ["m", "s", "w"][self as usize]
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Derived {
    BlowUp,
    Parent,
    SaturatedClosure,
    ArfClosure,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unary {
    Not,
    IsElement,
    IsDefined,
    IsPrime,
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

    pub fn opposite(self) -> Self {
        Relation(self.0 ^ 0b111)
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

    pub fn integer(value: i64) -> Node {
        Node::Constant(Number::Small(value))
    }

    pub fn whole() -> Node {
        Node::Call(Call::Whole, Vec::new())
    }

    pub fn is_whole(&self) -> bool {
        matches!(self, Node::Call(Call::Whole, _))
    }

    pub fn call(self, call: Call, other: Node) -> Node {
        Node::Call(call, vec![self, other])
    }

    pub fn over(quantifier: Quantifier, letter: Letter, set: Node, body: Node) -> Node {
        Node::Over(quantifier, letter, Box::new([set, body]))
    }

    /// That it belongs to a set or a semigroup.
    pub fn within(self, other: Node) -> Node {
        if other.is_whole() { self.unary(Unary::IsElement) } else { self.call(Call::In, other) }
    }

    /// The words true and false are held as 1 and 0, and count as numbers here.
    pub fn sort(&self) -> Sort {
        match self {
            Node::Invariant(invariant) | Node::Call(Call::Invariant(invariant), _)
                if invariant.is_property() =>
            {
                Sort::Truth
            }
            Node::Unary(Unary::Floor | Unary::Size, _) => Sort::Number,
            Node::Unary(..)
            | Node::Chain(..)
            | Node::Junction(..)
            | Node::Over(Quantifier::All | Quantifier::Any, ..)
            | Node::Call(Call::In | Call::Divides | Call::Subset | Call::Equal, _) => Sort::Truth,
            Node::Over(Quantifier::Filter, ..)
            | Node::Call(Call::List(_) | Call::Range | Call::Listed(_), _) => Sort::Set,
            Node::Given(_)
            | Node::Call(Call::Whole | Call::Generated | Call::Quotient | Call::Derived(_), _) => {
                Sort::Semigroup
            }
            _ => Sort::Number,
        }
    }

    pub fn is_truth(&self) -> bool {
        self.sort() == Sort::Truth
    }

    pub fn operands(&self) -> impl Iterator<Item = &Node> {
        let (first, links): (&[Node], &[_]) = match self {
            Node::Unary(_, operand) => (std::slice::from_ref(operand), &[]),
            Node::Arithmetic(_, pair) | Node::Junction(_, pair) | Node::Over(_, _, pair) => (&pair[..], &[]),
            Node::Chain(first, links) => (std::slice::from_ref(first), links),
            Node::Call(_, operands) => (operands, &[]),
            _ => (&[], &[]),
        };
        first.iter().chain(links.iter().map(|(_, node)| node))
    }

    pub fn operands_mut(&mut self) -> impl Iterator<Item = &mut Node> {
        let (first, links): (&mut [Node], &mut [_]) = match self {
            Node::Unary(_, operand) => (std::slice::from_mut(operand), &mut []),
            Node::Arithmetic(_, pair) | Node::Junction(_, pair) | Node::Over(_, _, pair) => {
                (&mut pair[..], &mut [])
            }
            Node::Chain(first, links) => (std::slice::from_mut(first), links),
            Node::Call(_, operands) => (operands, &mut []),
            _ => (&mut [], &mut []),
        };
        first.iter_mut().chain(links.iter_mut().map(|(_, node)| node))
    }

    /// Whether it or any node in it passes `test`.
    pub fn has(&self, test: &dyn Fn(&Node) -> bool) -> bool {
        test(self) || self.operands().any(|operand| operand.has(test))
    }

    /// The title and the definition of the first thing that it asks of S and that only an Arf semigroup has.
    pub fn arf_only(&self) -> Option<[&'static str; 2]> {
        let is_of_whole = matches!(self.operands().next(), Some(Node::Call(Call::Whole, _)));
        let of_list = |list: &List| [list.names[1], list.definition];
        match self {
            Node::Invariant(invariant) if invariant.needs_arf() => {
                Some([invariant.title, invariant.definition])
            }
            Node::Call(Call::List(list), _) if is_of_whole && list.needs_arf => Some(of_list(list)),
            Node::Call(Call::Entry(Entry::Multiplicity), _) if is_of_whole => {
                List::named("sequence").map(of_list)
            }
            _ => self.operands().find_map(Node::arf_only),
        }
    }

    /// It is false only if it certainly has a value at every semigroup.
    pub fn may_lack_value(&self) -> bool {
        self.has(&|node| match node {
            Node::Invariant(invariant) => invariant.is_partial(),
            Node::Arithmetic(operation, _) => {
                matches!(operation, Operation::Divide | Operation::Remainder | Operation::Power)
            }
            _ => matches!(node, Node::Call(..) | Node::Over(..)),
        })
    }

    /// Whether it takes an item of a list that starts at 1 with the index 0, or with a variable that starts there.
    pub fn counts_from_zero(&self) -> bool {
        let has_index = |node: &Node, index: &Node| match node {
            Node::Call(Call::Entry(Entry::Multiplicity) | Call::Item, of) => of[1] == *index,
            _ => false,
        };
        let zero = Node::integer(0);
        self.has(&|node| match node {
            Node::Over(_, letter, pair) if matches!(&pair[0], Node::Call(Call::Range, ends) if ends[0] == zero) => {
                pair[1].has(&|inner| has_index(inner, &Node::Variable(*letter)))
            }
            _ => has_index(node, &zero),
        })
    }

    /// Whether it depends on a variable that it does not bind.
    pub fn uses(&self, letter: Letter) -> bool {
        match self {
            Node::Variable(own) => *own == letter,
            Node::Over(_, own, pair) if *own == letter => pair[0].uses(letter),
            _ => self.operands().any(|operand| operand.uses(letter)),
        }
    }

    /// Whether it is plain arithmetic or logic, with the same value at every semigroup.
    pub fn is_constant(&self) -> bool {
        match self {
            Node::Constant(_) => true,
            Node::Unary(Unary::IsElement | Unary::IsPrime, _) => false,
            Node::Unary(..) | Node::Arithmetic(..) | Node::Junction(..) | Node::Chain(..) => {
                self.operands().all(Node::is_constant)
            }
            _ => false,
        }
    }

    /// That value, if it is exact.
    #[inline(never)]
    pub fn constant(&self) -> Option<Number> {
        self.is_constant().then(|| Program::value_of_constant(self).ok())?
    }
}

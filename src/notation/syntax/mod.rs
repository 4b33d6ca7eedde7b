//! The grammar of clean text. It knows brackets, calls and operators, and nothing of what words mean.
//!
//! ```text
//! nodes      = (expression | mark)*
//! expression = operand (operator operand)*       ^ _ before * / ∩ before + - ∪ ∖
//! operand    = idiom | number | group | word group? ("." word group?)*
//! group      = opening nodes closing
//! ```

mod grammar;
mod idioms;

pub(super) use grammar::parse;

/// Starts a new statement, as a prompt does.
pub(super) const BREAK: char = '¶';
/// Stands for any accent on a name.
pub(super) const ACCENT: char = '¯';

pub(super) enum Node<'a> {
    Number(i64),
    /// Digits that are no natural number: `3.5`, `-5`, `007`.
    Numeral(&'a str),
    Word(&'a str),
    Group(Box<Group<'a>>),
    Call(Box<Call<'a>>),
    Operation(Box<Operation<'a>>),
    Idiom(Box<Idiom>),
    Mark(Mark),
    /// Any other symbol.
    Sign(&'a str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    Comma,
    Semicolon,
    Colon,
    /// The end of a sentence.
    Stop,
    Line,
    Break,
    Equals,
    /// `..`
    Range,
    /// `...`
    Dots,
    Arrow,
}

/// Any bracket may close any other, as in `[5, ∞)`.
pub(super) struct Group<'a> {
    pub opening: char,
    pub closing: char,
    /// Whether another round bracket opens right after it.
    pub is_touched: bool,
    pub nodes: Vec<Node<'a>>,
}

pub(super) struct Call<'a> {
    pub name: &'a str,
    /// What stands before the point in `S.gaps()`.
    pub receiver: Option<Node<'a>>,
    pub arguments: Vec<Node<'a>>,
}

/// Operators that apply from left to right. A long sum is one node, so that only brackets make the tree deep.
pub(super) struct Operation<'a> {
    pub text: &'a str,
    pub first: Node<'a>,
    pub rest: Vec<(char, Node<'a>)>,
}

/// A set given by a condition.
pub(super) enum Idiom {
    /// `{n : n ≥ 5}`
    From(i64),
    /// `{4a + 7b : a, b ∈ ℕ}`
    Combinations(Vec<i64>),
    /// `ax mod b ≤ cx`
    Modular([i64; 3]),
}

impl<'a> Node<'a> {
    /// What to call it in a message, unless it is a number, a mark or in brackets.
    pub fn text(&self) -> Option<&'a str> {
        match self {
            Node::Numeral(text) | Node::Word(text) | Node::Sign(text) => Some(text),
            Node::Call(call) => Some(call.name),
            Node::Operation(operation) => Some(operation.text),
            _ => None,
        }
    }

    pub fn number(&self) -> Option<i64> {
        if let Node::Number(number) = *self { Some(number) } else { None }
    }

    pub fn is(&self, mark: Mark) -> bool {
        matches!(self, Node::Mark(own) if *own == mark)
    }
}

/// Whether a number comes first, with or without a comma before it.
pub(super) fn continues_list(nodes: &[Node]) -> bool {
    matches!(nodes, [Node::Mark(Mark::Comma), Node::Number(_), ..] | [Node::Number(_), ..])
}

/// Whether a word stands for ℕ.
pub(super) fn is_naturals(word: &str) -> bool {
    ["N", "N0", "N_0", "NN", "n0", "n_0", "n"].contains(&word)
}

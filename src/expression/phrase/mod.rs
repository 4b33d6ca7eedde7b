//! What the operators make of their operands. Numbers, conditions, sets and semigroups are kept apart, and what reads
//! two ways is refused.

mod endless;
mod semigroups;
mod sets;

use std::ops::Range;

use super::grammar::unexpected;
use super::node::{Call, Sort};
use super::vocabulary::{Function, Sign, Trait};
use super::{Kind, Node, Number, Operation, Relation, Token, Unary};
use crate::text::{Mistake, Parsed};

/// A stretch of the tokens that has been understood.
pub(super) struct Phrase<'a> {
    all: &'a [Token<'a>],
    tokens: Range<usize>,
    node: Node,
    pub is_truth: bool,
    /// The last operator applied, unless brackets enclose it.
    pub operator: Option<Sign>,
    /// Whether it ends in a divisor, modulus or exponent, of which a factor written beside it might be part.
    has_open_end: bool,
    /// Whether its last term is a constant `mod` something, as the side of a congruence would be parsed.
    ends_in_residue: bool,
}

impl<'a> Phrase<'a> {
    pub fn new(all: &'a [Token], tokens: Range<usize>, node: Node, is_truth: bool) -> Self {
        Phrase { all, tokens, node, is_truth, operator: None, has_open_end: false, ends_in_residue: false }
    }

    /// For any node but the words true and false.
    pub fn of(all: &'a [Token], tokens: Range<usize>, node: Node) -> Self {
        let is_truth = node.is_truth();
        Phrase::new(all, tokens, node, is_truth)
    }

    /// A number or a condition.
    pub fn into_node(self) -> Parsed<Node> {
        match (self.operator, self.sort()) {
            (Some(Sign::Congruent(_)), _) => Err(self.mistake("{} needs a modulus, as in c ≡ 1 mod 3.")),
            (_, Sort::Set | Sort::Semigroup) => Err(self.misplaced("a number or a condition")),
            _ => Ok(self.node),
        }
    }

    fn sort(&self) -> Sort {
        if self.is_truth { Sort::Truth } else { self.node.sort() }
    }

    #[inline(never)]
    fn misplaced(&self, needed: &str) -> Mistake {
        let (own, advice) = match self.sort() {
            Sort::Number if needed == "a condition" => {
                ("a number", " Compare it with something, as with >= 1.")
            }
            Sort::Number => ("a number", ""),
            Sort::Truth => ("true or false", ""),
            Sort::Set => ("a set", " Try count(…), max(…), an index or “in”."),
            Sort::Semigroup => ("a semigroup", " Try genus(…), “in” or “subset”."),
        };
        self.mistake(&format!("{{}} is {own}, but {needed} is needed.{advice}"))
    }

    #[inline(never)]
    fn mistake(&self, complaint: &str) -> Mistake {
        Mistake::at(&span(self.all, &self.tokens), complaint)
    }

    #[inline(never)]
    pub fn number(self) -> Parsed<Node> {
        if self.sort() == Sort::Number { Ok(self.node) } else { Err(self.misplaced("a number")) }
    }

    #[inline(never)]
    pub fn truth(self) -> Parsed<Node> {
        if self.is_truth { self.into_node() } else { Err(self.misplaced("a condition")) }
    }

    pub fn bracketed(self, closing: char, tokens: Range<usize>) -> Parsed<Self> {
        match closing {
            ')' | ']' | '}' if self.may_be_index(closing, tokens.start) => Err(Mistake::at(
                &span(self.all, &(tokens.start - 2..tokens.end)),
                "{} is ambiguous: it may be a product, or an entry of a list. Write an entry as m[2], generator[2] or gap[2], and a product with its *.",
            )),
            ')' | ']' if self.may_be_tag() => Err(Mistake::at(
                &span(self.all, &tokens),
                "{} is ambiguous: it may be a factor, a modulus or the number of an equation. Write the * or the “mod”, or leave it out.",
            )),
            '⌋' => Self::call(Function::Floor, vec![self], tokens),
            '⌉' => Self::call(Function::Ceiling, vec![self], tokens),
            ']' if self.operator == Some(Sign::Arithmetic(Operation::Divide)) => Err(Mistake::at(
                &span(self.all, &tokens),
                "{} is ambiguous. Write floor(…) for the whole part, or use round brackets.",
            )),
            _ if self.is_pair() => Err(self.mistake(sets::PAIR)),
            _ if matches!(self.sort(), Sort::Set | Sort::Semigroup) => {
                Ok(Phrase::of(self.all, tokens, self.node))
            }
            _ => {
                let (all, is_truth) = (self.all, self.is_truth);
                Ok(Phrase::new(all, tokens, self.into_node()?, is_truth))
            }
        }
    }

    /// Whether its brackets, which open at the token `opening`, may index the letter before them. Nobody writes 2m as
    /// `m(2)`, and the entries of the sequence are called m.
    fn may_be_index(&self, closing: char, opening: usize) -> bool {
        let [.., Token { kind: Kind::Name(letter), .. }, Token { kind: Kind::Sign(Sign::Beside), .. }] =
            self.all[..opening]
        else {
            return false;
        };
        matches!(self.node.constant(), Some(Number::Small(_)))
            || letter.name == "multiplicity" && (closing == ']' || self.tokens.len() == 1)
    }

    /// Whether it is a single number whose brackets stand apart from the operand before them, as in `c <= g + 1 (12)`.
    fn may_be_tag(&self) -> bool {
        matches!(&self.all[..self.tokens.end], [.., operand, beside, bracket, Token { kind: Kind::Number(_), .. }]
            if self.tokens.len() == 1 && beside.sign() == Some(Sign::Beside) && operand.span.end < bracket.span.start)
    }

    pub fn call(function: Function, mut arguments: Vec<Self>, tokens: Range<usize>) -> Parsed<Self> {
        let first = arguments.remove(0);
        let all = first.all;
        let wrong = |complaint| Err(Mistake::at(&all[tokens.start].span, complaint));
        let node = match (function, arguments.is_empty()) {
            (Function::Fold(_) | Function::Count, true) if first.may_be_set() => first.folded(function)?,
            (Function::Abs, true) if first.sort() == Sort::Set => first.folded(Function::Count)?,
            (Function::Fold(_), true) => return wrong("{} takes two numbers or more, or a set."),
            (Function::Count | Function::Every(_) | Function::Loosely(_), _) => {
                return wrong(
                    "{} takes a variable, its range and a condition, as in (k in 1..length: m[k] > 2).",
                );
            }
            (Function::Fold(operation), _) => {
                let with = |node: Node, next: Self| next.number().map(|next| node.with(operation, next));
                arguments.into_iter().try_fold(first.number()?, with)?
            }
            (_, false) => return wrong("{} takes just one argument."),
            (Function::Abs, _) => first.number()?.unary(Unary::Size),
            (Function::Floor, _) => first.number()?.unary(Unary::Floor),
            (Function::Ceiling, _) => first.number()?.negated().unary(Unary::Floor).negated(),
            (Function::Derived(derived), _) => Node::Call(Call::Derived(derived), vec![first.semigroup()?]),
            (Function::Defined, _) => first.into_node()?.unary(Unary::IsDefined),
        };
        Ok(Phrase::of(all, tokens, node))
    }

    pub fn opposite(self) -> Parsed<Self> {
        Ok(Phrase::new(self.all, self.tokens.clone(), self.truth()?.unary(Unary::Not), true))
    }

    /// With the sign before it.
    pub fn prefixed(self) -> Parsed<Self> {
        let Phrase { all, is_truth, has_open_end, .. } = self;
        let tokens = self.tokens.start - 1..self.tokens.end;
        let node = match all[tokens.start].sign() {
            Some(Sign::Not) => self.truth()?.unary(Unary::Not),
            Some(Sign::Arithmetic(Operation::Add)) => self.number()?,
            _ => self.number()?.negated(),
        };
        Ok(Phrase { has_open_end, ..Phrase::new(all, tokens, node, is_truth) })
    }

    /// With the postfix operator that ends at the token `end`.
    pub fn followed_up_to(self, end: usize) -> Parsed<Self> {
        let (all, tokens, kind) = (self.all, self.tokens.start..end, self.all[self.tokens.end].kind);
        let remainder = |node: Node, divisor, rest| {
            node.with(Operation::Remainder, Node::integer(divisor))
                .compared(Relation::EQUAL, Node::integer(rest))
        };
        let node = match kind {
            Kind::Raised(exponent) => self.number()?.with(Operation::Power, Node::Constant(exponent)),
            Kind::Sign(Sign::Trait(kind, holds)) => as_said(
                holds,
                match kind {
                    Trait::Even | Trait::Odd => remainder(self.number()?, 2, (kind == Trait::Odd).into()),
                    Trait::Integer => remainder(self.number()?, 1, 0),
                    Trait::Prime => self.number()?.unary(Unary::IsPrime),
                },
            ),
            _ if self.sort() != Sort::Semigroup => return Err(unexpected(&all[self.tokens.end])),
            _ => as_said(matches!(kind, Kind::Name(_)), self.having(end)?),
        };
        Ok(Phrase::of(all, tokens, node))
    }

    /// With the operator that follows it, and that one's right operand.
    pub fn joined(self, right: Self) -> Parsed<Self> {
        if self.is_about_sets(&right) {
            return self.joined_as_sets(right);
        }
        let (all, tokens, token) =
            (self.all, self.tokens.start..right.tokens.end, &self.all[self.tokens.end]);
        let (operator, mut has_open_end) = (token.sign(), right.has_open_end);
        let ends_in_residue = match operator {
            Some(Sign::Arithmetic(Operation::Remainder)) => self.node.is_constant(),
            Some(Sign::Arithmetic(Operation::Add | Operation::Subtract)) => right.ends_in_residue,
            _ => false,
        };
        let has_comma =
            |side: &Self| all[side.tokens.clone()].iter().any(|token| token.sign() == Some(Sign::Also));
        let refuse = |complaint| Err(Mistake::at(&span(all, &tokens), complaint));
        let node = match operator {
            Some(Sign::Beside) if self.has_open_end => {
                return refuse("{} is ambiguous. Add brackets, or write the *.");
            }
            Some(Sign::Beside) => self.number()?.with(Operation::Multiply, right.number()?),
            Some(Sign::Arithmetic(operation)) => {
                has_open_end |=
                    matches!(operation, Operation::Divide | Operation::Remainder | Operation::Power);
                self.number()?.with(operation, right.number()?)
            }
            Some(Sign::Compare(Relation::EQUAL | Relation::UNEQUAL)) if self.may_be_congruent_to(&right) => {
                return refuse(
                    "{} is ambiguous. Write a congruence as c ≡ g + 1 mod 3, or add brackets, as in (c + 1) mod 3 = 0.",
                );
            }
            Some(Sign::Compare(relation)) => self.chained(relation, right)?,
            Some(Sign::Congruent(relation)) => self.number()?.compared(relation, right.number()?),
            Some(Sign::Modulo) => match self.modulo(right.number()?) {
                Some(congruence) => congruence,
                None => return refuse("{} is no congruence. Write one as c ≡ 1 mod 3."),
            },
            Some(Sign::Also)
                if [&self, &right].iter().any(|side| !side.is_truth || side.operator == Some(Sign::Or)) =>
            {
                return Err(unexpected(token));
            }
            Some(Sign::Also) if self.may_share_bounds(&right) => {
                return refuse("{} is ambiguous: both bounds may be meant for both. Write “and”.");
            }
            // The comma may part two statements.
            Some(Sign::Implies | Sign::Iff)
                if has_comma(&right) || has_comma(&self) && operator == Some(Sign::Iff) =>
            {
                return refuse("{} is ambiguous. Write “and” for the comma, and add brackets.");
            }
            Some(Sign::Implies) if !self.is_truth && !right.is_truth => {
                return Err(Mistake::at(&token.span, "{} means “implies”. For “at least”, write >=."));
            }
            Some(Sign::Implies) => self.truth()?.unary(Unary::Not).junction(true, right.truth()?),
            Some(Sign::Iff) => self.truth()?.compared(Relation::EQUAL, right.truth()?),
            _ => self.truth()?.junction(operator == Some(Sign::Or), right.truth()?),
        };
        let is_truth = !matches!(operator, Some(Sign::Beside | Sign::Arithmetic(_)));
        Ok(Phrase { all, tokens, node, is_truth, operator, has_open_end, ends_in_residue })
    }

    /// By precedence, `c = 1 mod 3` says that `c` is 1, and `c + 1 mod 3 = 0` that it is −1, which nobody means.
    fn may_be_congruent_to(&self, right: &Self) -> bool {
        let is_remainder = |side: &Self| side.operator == Some(Sign::Arithmetic(Operation::Remainder));
        let is_varying_sum =
            |side: &Self| side.ends_in_residue && !is_remainder(side) && !side.node.is_constant();
        is_varying_sum(self)
            || is_varying_sum(right)
            || (right.ends_in_residue && !self.node.is_constant() && !is_remainder(self))
    }

    /// As in `3 < m, g < 8`.
    fn may_share_bounds(&self, right: &Self) -> bool {
        let is_name = |at: usize| matches!(self.all[at].kind, Kind::Name(_) | Kind::Variable(_));
        let is_bound = |at: usize| matches!(self.all[at].sign(), Some(Sign::Compare(relation)) if relation.is_about_size());
        let (last, first) = (self.tokens.end - 1, right.tokens.start);
        let starts_with_constant = matches!(&self.node, Node::Chain(first, _) if first.is_constant());
        starts_with_constant
            && is_name(last)
            && is_bound(last - 1)
            && is_name(first)
            && right.tokens.len() > 1
            && is_bound(first + 1)
    }

    fn chained(self, relation: Relation, right: Self) -> Parsed<Node> {
        if !matches!(self.operator, Some(Sign::Compare(_))) {
            let are_truths = self.is_truth && right.is_truth && !relation.is_about_size();
            let operand = if are_truths { Self::truth } else { Self::number };
            return Ok(operand(self)?.compared(relation, operand(right)?));
        }
        let Node::Chain(first, mut links) = self.node else { unreachable!("a comparison is a chain") };
        if links.iter().any(|(_, node)| node.is_truth()) {
            return Err(right
                .mistake("only numbers are compared in a chain. Put the comparison before {} in brackets."));
        }
        links.push((relation, right.number()?));
        Ok(Node::Chain(first, links))
    }

    fn modulo(self, modulus: Node) -> Option<Node> {
        let (Some(Sign::Compare(_) | Sign::Congruent(_)), Node::Chain(left, mut links)) =
            (self.operator, self.node)
        else {
            return None;
        };
        let (relation, right) =
            links.pop().filter(|(relation, right)| !relation.is_about_size() && !right.is_truth())?;
        let remainder = left.with(Operation::Subtract, right).with(Operation::Remainder, modulus);
        links.is_empty().then(|| remainder.compared(relation, Node::Constant(Number::Small(0))))
    }
}

fn as_said(holds: bool, condition: Node) -> Node {
    if holds { condition } else { condition.unary(Unary::Not) }
}

/// The bytes of some tokens. In `(mod 3)`, the first two have changed places.
fn span(all: &[Token], tokens: &Range<usize>) -> Range<usize> {
    let start = all[tokens.start].span.start;
    start..all[tokens.end - 1].span.end.max(start)
}

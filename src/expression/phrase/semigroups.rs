//! Phrases that name a semigroup, or take something of one.

use std::ops::Range;

use super::{Phrase, span};
use crate::Error;
use crate::expression::grammar::unexpected;
use crate::expression::node::{Call, Node, Sort};
use crate::expression::program::generated;
use crate::expression::vocabulary::{Function, Sign, letters};
use crate::expression::{Kind, Number, Token};
use crate::text::{Mistake, Parsed};

impl<'a> Phrase<'a> {
    pub(super) fn semigroup(self) -> Parsed<Node> {
        if self.sort() == Sort::Semigroup { Ok(self.node) } else { Err(self.misplaced("a semigroup")) }
    }

    /// `<3, 5, 7>`. Constants are checked at once.
    pub fn generated(items: Vec<Self>, tokens: Range<usize>) -> Parsed<Self> {
        let all = items[0].all;
        let refusal = |complaint: &str| Mistake::at(&span(all, &tokens), complaint);
        let numbers = items.into_iter().map(Self::number).collect::<Parsed<Vec<_>>>()?;
        if !numbers.iter().all(Node::is_constant) {
            return Ok(Phrase::of(all, tokens, Node::Call(Call::Generated, numbers)));
        }
        let natural = |node: &Node| {
            if let Number::Small(number) = node.constant()? { number.try_into().ok() } else { None }
        };
        let numbers: Option<Vec<u64>> = numbers.iter().map(natural).collect();
        match generated(&numbers.ok_or_else(|| refusal("{} needs natural numbers as its generators."))?) {
            Ok(semigroup) => Ok(Phrase::of(all, tokens, Node::Given(Box::new(semigroup)))),
            Err(Error::Limit(limit)) => Err(limit.into()),
            Err(error) => Err(refusal(&format!("{{}} is no numerical semigroup. {error}"))),
        }
    }

    /// A name with its argument, whose bracket ends at the token `end`.
    pub fn applied(self, argument: Self, end: usize) -> Parsed<Self> {
        let (all, tokens, typed) =
            (self.all, self.tokens.start..end, letters(self.all[self.tokens.start].text));
        let node = match argument.sort() {
            Sort::Semigroup => self.taken_of(argument.node)?,
            _ if typed == "length" && argument.may_be_set() => argument.folded(Function::Count)?,
            _ => return Err(unexpected(&all[self.tokens.end])),
        };
        Ok(Phrase::of(all, tokens, node))
    }

    /// That it has the property which is the token before `end`.
    pub(super) fn having(self, end: usize) -> Parsed<Node> {
        let Kind::Name(property) = self.all[end - 1].kind else { unreachable!("a property follows") };
        // “S is not symmetric or plane” may deny both.
        let may_deny_both =
            end - self.tokens.end == 2 && self.all.get(end).is_some_and(|next| next.sign() == Some(Sign::Or));
        let is_denied = may_deny_both && self.all.get(end + 1).is_some_and(|next| next.sign().is_none());
        if let Some(next) = self.bare_property_from(end).filter(|_| is_denied) {
            let complaint = "the “not” may or may not reach {}. Write “neither … nor …”, or add brackets.";
            return Err(Mistake::at(&next.span, complaint));
        }
        self.check_next_subject(end, true)?;
        Phrase::of(self.all, end - 1..end, Node::Invariant(property)).taken_of(self.node)
    }

    /// The property that comes next after the token before `end`, if it is said of no semigroup.
    fn bare_property_from(&self, end: usize) -> Option<&'a Token<'a>> {
        let mut later = self.all[end..]
            .iter()
            .skip_while(|token| matches!(token.sign(), Some(Sign::And | Sign::Or | Sign::Also | Sign::Not)));
        let next = later.next()?;
        let is_bare = matches!(next.kind, Kind::Name(name) if name.is_property() && !next.text.ends_with(')'))
            && later.next().is_none_or(|token| token.sign() != Some(Sign::Open(')')));
        is_bare.then_some(next)
    }

    /// Refuses a property that may be said of it rather than of S. It is the subject of a clause that ends at the token
    /// `end`. After a formula, only the “is” of “and is plane” refers back.
    pub(super) fn check_next_subject(&self, end: usize, is_prose: bool) -> Parsed<()> {
        let is_other = self.sort() == Sort::Semigroup && !self.node.is_whole();
        let has_verb = || self.all[end..].iter().take(2).any(|token| token.text.starts_with("is "));
        match self.bare_property_from(end).filter(|_| is_other && (is_prose || has_verb())) {
            Some(next) => Err(Mistake::at(
                &next.span,
                "{} may be said of either semigroup. Name it, as in plane(S/2) or plane(S).",
            )),
            None => Ok(()),
        }
    }

    /// The same of another semigroup.
    fn taken_of(self, other: Node) -> Parsed<Node> {
        let typed = self.all[self.tokens.start].text;
        let needs_arf = match &self.node {
            Node::Invariant(invariant) => invariant.needs_arf(),
            Node::Call(Call::List(list), _) => list.needs_arf,
            _ => typed == "m",
        };
        if needs_arf && matches!(&other, Node::Given(given) if !given.is_arf()) {
            return Err(self.mistake("{} is known here only for Arf semigroups, and this one is not Arf."));
        }
        Ok(match self.node {
            node if other.is_whole() => node,
            Node::Invariant(invariant) => Node::Call(Call::Invariant(invariant), vec![other]),
            Node::Call(call, mut operands) => {
                operands[0] = other;
                Node::Call(call, operands)
            }
            _ => unreachable!("it is a name"),
        })
    }
}

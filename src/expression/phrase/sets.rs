//! Phrases that make finite sets, range over them, or relate them to numbers and semigroups.

use std::ops::Range;

use super::{Phrase, as_said, span};
use crate::expression::node::{Call, Entry, LETTERS, Letter, Node, Quantifier, Relation, Sort, Unary};
use crate::expression::vocabulary::{Function, Sign, Test, letters};
use crate::expression::{Number, Operation};
use crate::invariants::lists::{self, List};
use crate::text::{Mistake, Parsed};

pub(super) const PAIR: &str = "{} may be two numbers or an interval. Write {3, 7} or 3..7.";

impl<'a> Phrase<'a> {
    /// Two numbers or more in brackets. What a pair stands for depends on where it is.
    pub fn listed(items: Vec<Self>, closing: char, tokens: Range<usize>) -> Parsed<Self> {
        let all = items[0].all;
        if !"])}".contains(closing) {
            return Err(Mistake::at(&span(all, &tokens), "{} takes just one number."));
        }
        let numbers = items.into_iter().map(Self::number).collect::<Parsed<_>>()?;
        Ok(Phrase::of(all, tokens, Node::Call(Call::Listed(closing == '}'), numbers)))
    }

    /// The list that an invariant counts, where the two have one name. G(S) is the gaps in many papers.
    fn counted_list(&self) -> Option<&'static List> {
        let (Node::Invariant(invariant) | Node::Call(Call::Invariant(invariant), _)) = self.node else {
            return None;
        };
        let typed = self.all[self.tokens.start].text;
        let is_g = typed == "G" || typed.starts_with("G(");
        if is_g { Some(&lists::GAPS) } else { List::named(invariant.name) }
    }

    pub fn may_be_list(&self) -> bool {
        matches!(self.node, Node::Call(Call::List(_), _))
            || self.counted_list().is_some_and(|list| *list != lists::GAPS)
    }

    /// `{3}` is a number unless a set is needed.
    fn is_singleton(&self) -> bool {
        let ends = [self.tokens.start, self.tokens.end - 1].map(|at| self.all[at].text);
        self.sort() == Sort::Number && self.operator.is_none() && matches!(ends, ["{", "}"] | ["[", "]"])
    }

    pub(super) fn may_be_set(&self) -> bool {
        self.sort() == Sort::Set || self.counted_list().is_some() || self.is_singleton()
    }

    pub(super) fn is_pair(&self) -> bool {
        matches!(&self.node, Node::Call(Call::Listed(false), items) if items.len() == 2)
    }

    /// Whether each end is left out, if it is a pair that stands for an interval. Beside `∈`, `⊂` or `∩`, `[3, 7]` does.
    /// Beside a word such as `in`, it may be GAP's list instead.
    fn interval(&self) -> Parsed<Option<[bool; 2]>> {
        let ends = [self.tokens.start, self.tokens.end - 1].map(|at| self.all[at].text);
        let mut neighbours = [self.tokens.start.wrapping_sub(1), self.tokens.end]
            .into_iter()
            .filter_map(|at| self.all.get(at));
        let operator = neighbours.find(|token| {
            matches!(token.sign(), Some(Sign::Test(..) | Sign::Intersection | Sign::Difference))
        });
        match (ends, operator) {
            _ if !self.is_pair() => Ok(None),
            (["[", "]"] | ["(", ")"], None) => Ok(None),
            (["[", "]"] | ["(", ")"], Some(word)) if word.text.is_ascii() => Err(self.mistake(PAIR)),
            _ => Ok(Some([ends[0] == "(", ends[1] == ")"])),
        }
    }

    pub(super) fn set(self) -> Parsed<Node> {
        let (interval, list, is_singleton) = (self.interval()?, self.counted_list(), self.is_singleton());
        let typed = self.all[self.tokens.start].text;
        if list == Some(&lists::SPECIAL_GAPS) && typed.starts_with("Special") {
            return Err(
                self.mistake("GAP’s {} are not the Arf special gaps. For those, write ArfSpecialGaps.")
            );
        } else if self.is_endless() {
            return Err(self.mistake("{} has no end. Give it one, as in 1 ≤ i ≤ e, or name a set, as in all(x in generators: x is odd)."));
        } else if self.sort() == Sort::Semigroup {
            return Err(self.mistake(
                "{} is infinite, and a finite set is needed. Try smallElements, gaps or 1..length.",
            ));
        } else if !self.may_be_set() {
            return Err(self.misplaced("a set"));
        }
        Ok(match (self.node, interval, list) {
            (Node::Call(_, mut ends), Some([omits_low, omits_high]), _) => {
                let (high, low) = (ends.remove(1), ends.remove(0));
                let low =
                    if omits_low { rounded(low, false).with(Operation::Add, Node::integer(1)) } else { low };
                let high = if omits_high {
                    rounded(high, true).with(Operation::Subtract, Node::integer(1))
                } else {
                    high
                };
                low.call(Call::Range, high)
            }
            (Node::Call(_, of), _, Some(list)) => Node::Call(Call::List(list), of),
            (_, _, Some(list)) => Node::Call(Call::List(list), vec![Node::whole()]),
            (node, ..) if is_singleton => Node::Call(Call::Listed(true), vec![node]),
            (node, ..) => node,
        })
    }

    fn set_or_semigroup(self) -> Parsed<Node> {
        if self.sort() == Sort::Semigroup { Ok(self.node) } else { self.set() }
    }

    /// A list with its index, whose bracket ends at the token `end`.
    pub fn indexed(self, index: Self, end: usize) -> Parsed<Self> {
        let (all, tokens, index) = (self.all, self.tokens.start..end, index.number()?);
        let is_by_residue = letters(all[tokens.start].text).starts_with("aperylist");
        let node = match self.set()? {
            Node::Call(Call::List(list), mut of) if *list == lists::SEQUENCE => {
                of.remove(0).call(Call::Entry(Entry::Multiplicity), index)
            }
            Node::Call(Call::List(list), mut of) if *list == lists::APERY && is_by_residue => {
                let residue = match index {
                    Node::Constant(Number::Small(position @ 1..)) => Node::integer(position - 1),
                    _ => index.with(Operation::Subtract, Node::integer(1)),
                };
                of.remove(0).call(Call::Entry(Entry::Apery), residue)
            }
            Node::Call(Call::List(list), _) if *list == lists::APERY => {
                let complaint =
                    "{} is ambiguous. Write w[i] for the element congruent to i, or generator[k].";
                return Err(Mistake::at(&span(all, &tokens), complaint));
            }
            list => list.call(Call::Item, index),
        };
        Ok(Phrase::of(all, tokens, node))
    }

    /// The size, the sum or an extreme of a set.
    pub(super) fn folded(self, function: Function) -> Parsed<Node> {
        if self.is_pair()
            && !matches!(function, Function::Fold(Operation::Least | Operation::Greatest | Operation::Gcd))
            && self.interval()?.is_none()
        {
            return Err(self.mistake(PAIR));
        }
        let item = Node::Variable(LETTERS[0]);
        Ok(match (function, self.set()?) {
            (Function::Fold(operation), set) => {
                Node::over(Quantifier::Fold(operation), LETTERS[0], set, item)
            }
            (_, Node::Over(_, letter, pair)) => Node::Over(Quantifier::Count, letter, pair),
            (_, set) => Node::over(Quantifier::Count, LETTERS[0], set, Node::integer(1)),
        })
    }

    /// `all(k in …: …)` and its like, or with no function `{k in …: …}`.
    pub fn quantified(
        function: Option<Function>,
        letter: Letter,
        set: Self,
        body: Self,
        tokens: Range<usize>,
    ) -> Parsed<Self> {
        let (all, set) = (set.all, set.range_for(letter, &body.node, function)?);
        let every = |is_all| if is_all { Quantifier::All } else { Quantifier::Any };
        let node = match function {
            None => Node::over(Quantifier::Filter, letter, set, body.truth()?),
            Some(Function::Count) => Node::over(Quantifier::Count, letter, set, body.truth()?),
            Some(Function::Fold(operation)) => {
                Node::over(Quantifier::Fold(operation), letter, set, body.number()?)
            }
            Some(Function::Every(is_all)) => Node::over(every(is_all), letter, set, body.truth()?),
            Some(Function::Loosely(is_all)) => around_uses(
                body.truth()?,
                letter,
                Box::new(|part| Node::over(every(is_all), letter, set, part)),
            ),
            _ => return Err(Mistake::at(&all[tokens.start].span, "{} takes no variable.")),
        };
        Ok(Phrase::of(all, tokens, node))
    }

    /// Whether the operator that follows it is one for [`Self::joined_as_sets`].
    pub(super) fn is_about_sets(&self, right: &Self) -> bool {
        let has_set = [self, right].iter().any(|side| matches!(side.sort(), Sort::Set | Sort::Semigroup));
        match self.all[self.tokens.end].sign() {
            Some(Sign::Test(..) | Sign::Range | Sign::Intersection | Sign::Difference) => true,
            Some(Sign::Arithmetic(Operation::Divide)) => self.sort() == Sort::Semigroup,
            Some(Sign::Compare(Relation::EQUAL | Relation::UNEQUAL)) => has_set,
            _ => false,
        }
    }

    #[inline(never)]
    pub(super) fn joined_as_sets(self, right: Self) -> Parsed<Self> {
        let (all, tokens) = (self.all, self.tokens.start..right.tokens.end);
        let operator = all[self.tokens.end].sign().expect("an operator is a sign");
        if matches!(operator, Sign::Test(..) | Sign::Compare(_)) {
            let verb = all[self.tokens.end].text;
            self.check_next_subject(tokens.end, verb.contains("contain") || verb.starts_with("is"))?;
        }
        let node = match operator {
            Sign::Range => self.number()?.call(Call::Range, right.number()?),
            Sign::Test(test, holds) => as_said(holds, self.tested(test, right)?),
            Sign::Compare(relation) => as_said(relation == Relation::EQUAL, self.equated(right)?),
            Sign::Intersection if self.sort() == Sort::Semigroup => {
                right.ranged(Quantifier::Filter, self, true)?
            }
            Sign::Intersection | Sign::Difference => {
                self.ranged(Quantifier::Filter, right, operator == Sign::Intersection)?
            }
            _ if right.node.constant().is_some_and(|divisor| !matches!(divisor, Number::Small(1..))) => {
                return Err(right.mistake("a semigroup is divided by a positive integer, and {} is none."));
            }
            _ => self.node.call(Call::Quotient, right.number()?),
        };
        // No chain goes on from a condition, and a minus before one is the direction of a sort order.
        let operator = Some(operator).filter(|_| !node.is_truth());
        let has_open_end = operator == Some(Sign::Arithmetic(Operation::Divide));
        Ok(Phrase { operator, has_open_end, ..Phrase::of(all, tokens, node) })
    }

    /// Over its items, whether each is in `other` or else is not.
    fn ranged(self, quantifier: Quantifier, other: Self, is_in: bool) -> Parsed<Node> {
        let letter = LETTERS.iter().copied().find(|&letter| !other.node.uses(letter));
        let letter = letter.ok_or_else(|| other.mistake("{} has too many variables."))?;
        let (set, other) = (self.set()?, other.set_or_semigroup()?);
        Ok(Node::over(quantifier, letter, set, as_said(is_in, Node::Variable(letter).within(other))))
    }

    fn tested(self, test: Test, right: Self) -> Parsed<Node> {
        Ok(match test {
            Test::Multiple => right.tested(Test::Divides, self)?,
            Test::Contains if right.sort() == Sort::Number && !right.is_singleton() => {
                right.tested(Test::In, self)?
            }
            Test::Contains => right.tested(Test::Subset, self)?,
            Test::Divides => match (self.number()?, right.number()?) {
                (divisor @ Node::Constant(Number::Small(1..)), number) => {
                    number.with(Operation::Remainder, divisor).compared(Relation::EQUAL, Node::integer(0))
                }
                (divisor, number) => divisor.call(Call::Divides, number),
            },
            // An interval has fractions too.
            Test::In => match (right.interval()?, &right.node, self.number()?) {
                (Some(omitted), Node::Call(_, ends), number) => {
                    let [low, high] =
                        omitted.map(|is_omitted| if is_omitted { Relation::LESS } else { Relation::AT_MOST });
                    Node::Chain(Box::new(ends[0].clone()), vec![(low, number), (high, ends[1].clone())])
                }
                (.., number) => number.within(right.set_or_semigroup()?),
            },
            Test::Subset if self.sort() != Sort::Semigroup => self.ranged(Quantifier::All, right, true)?,
            Test::Subset => self.node.call(Call::Subset, right.semigroup()?),
            Test::ProperSubset => {
                let pair = vec![self.semigroup()?, right.semigroup()?];
                Node::Call(Call::Subset, pair.clone())
                    .junction(false, Node::Call(Call::Equal, pair).unary(Unary::Not))
            }
        })
    }

    /// A multiplicity sequence. One that is written out may have `2^6` for six 2s, and any number of final 1s.
    fn entries(self) -> Parsed<Node> {
        const MOST_COPIES: i64 = 300;

        let refusal =
            self.mistake("in {}, a power is a number of copies, which must be a constant up to 300.");
        let (written, mut entries) = match self.set()? {
            Node::Call(Call::Listed(_), written) => (written, Vec::new()),
            other => return Ok(other),
        };
        for entry in written {
            match entry {
                Node::Arithmetic(Operation::Power, pair) => match *pair {
                    [
                        entry @ (Node::Constant(_) | Node::Invariant(_)),
                        Node::Constant(Number::Small(copies @ 0..=MOST_COPIES)),
                    ] => {
                        entries.extend(std::iter::repeat_n(entry, copies as usize));
                    }
                    _ => return Err(refusal),
                },
                entry => entries.push(entry),
            }
        }
        while entries.pop_if(|last| *last == Node::integer(1)).is_some() {}
        entries.push(Node::integer(1));
        Ok(Node::Call(Call::Listed(false), entries))
    }

    fn equated(self, right: Self) -> Parsed<Node> {
        let is = |side: &Self, call| matches!(side.node, Node::Call(own, _) if own == call);
        let has = |call| is(&self, call) || is(&right, call);
        if self.sort() == Sort::Semigroup || right.sort() == Sort::Semigroup {
            return Ok(self.semigroup()?.call(Call::Equal, right.semigroup()?));
        } else if has(Call::List(&lists::SEQUENCE)) && has(Call::Listed(true)) {
            return Err(right.mistake("a sequence has an order and repeats, so write {} as in [3, 2, 1]."));
        } else if has(Call::List(&lists::APERY)) && has(Call::Listed(false)) {
            return Err(right.mistake(
                "an Apéry set may be listed by size or by residue, so write {} as a set, as in {0, 5, 7}.",
            ));
        } else if has(Call::List(&lists::SEQUENCE)) {
            return Ok(self.entries()?.call(Call::Equal, right.entries()?));
        } else if !self.may_be_set() && is(&right, Call::Range) {
            // genus = 3..9, as in the page's boxes.
            return self.tested(Test::In, right);
        }
        Ok(self.set()?.call(Call::Equal, right.set()?))
    }
}

/// Up or down to an integer, unless it is plainly one.
fn rounded(node: Node, is_up: bool) -> Node {
    let may_be_fraction = |node: &Node| {
        matches!(
            node,
            Node::Constant(Number::Fraction(..)) | Node::Arithmetic(Operation::Divide | Operation::Power, _)
        )
    };
    match node.has(&may_be_fraction) {
        true if is_up => node.negated().unary(Unary::Floor).negated(),
        true => node.unary(Unary::Floor),
        false => node,
    }
}

/// Applies `quantify` to just the clauses of a condition that use the variable. So “perfect iff m[k] > 2 for all k”
/// has “perfect” outside, and “m = 3 and … for all k” asks for m = 3 even where there is no k.
fn around_uses(condition: Node, letter: Letter, quantify: Box<dyn FnOnce(Node) -> Node + '_>) -> Node {
    let is_iff = matches!(&condition, Node::Chain(first, links) if first.is_truth() && links.len() == 1);
    let mut users =
        condition.operands().enumerate().filter(|(_, operand)| operand.uses(letter)).map(|(at, _)| at);
    let only_user = users.next().filter(|_| users.next().is_none());
    drop(users);
    match (condition, only_user) {
        (mut condition, Some(at)) if is_iff || matches!(condition, Node::Junction(..)) => {
            let user = condition.operands_mut().nth(at).expect("it was found there");
            *user = around_uses(std::mem::replace(user, Node::integer(0)), letter, quantify);
            condition
        }
        // (a and b(k)) and c(k) is a and (b(k) and c(k)).
        (Node::Junction(settling, pair), None) if matches!(&pair[0], Node::Junction(own, _) if *own == settling) =>
        {
            let [Node::Junction(_, inner), last] = *pair else { unreachable!("it is a junction") };
            let [first, second] = *inner;
            around_uses(first.junction(settling, second.junction(settling, last)), letter, quantify)
        }
        (condition, _) => quantify(condition),
    }
}

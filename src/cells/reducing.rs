//! Reduces a statement to terms, at one multiplicity. This is what defines the class that can be decided. Whatever the
//! multiplicity fixes is simply evaluated, and a condition with a part outside the class becomes unknown.

use super::fractions::{Condition, Fraction};
use super::terms::{FALSE, ONE, Obstacle, Sign, TRUE, Terms, ZERO};
use crate::expression::{
    Call, Entry, Evaluator, Letter, Node, Operation, Program, Quantifier, Relation, Unary,
};
use crate::invariants::{OnCell, lists};
use crate::steps::Member;
use crate::text::quoted;
use crate::{Expression, Work};

/// Reducing recurses, in larger frames than the other walks of a node.
const MOST_DEPTH: u32 = 100;
/// A quantifier is written out for each of its values.
const MOST_ITEMS: u64 = 1_000;
/// The language has no entry at an index past 2⁶³.
const GREATEST_INDEX: i128 = 1 << 62;

/// An obstacle, and the innermost part that has it once that is known.
struct Fault(Obstacle, Option<String>);

impl From<Obstacle> for Fault {
    fn from(obstacle: Obstacle) -> Self {
        Fault(obstacle, None)
    }
}

type Reduced<T> = Result<T, Fault>;

pub(super) struct Reducer<'a, 'w> {
    pub terms: &'a mut Terms,
    pub multiplicity: u32,
    pub work: &'a mut Work<'w>,
    pub variables: Vec<(Letter, i64)>,
    pub depth: u32,
}

impl Reducer<'_, '_> {
    /// Whether every semigroup of the multiplicity gives it one value.
    fn is_fixed(&self, node: &Node) -> bool {
        let varies = |node: &Node| match node {
            Node::Invariant(invariant) => !matches!(invariant.on_cell, OnCell::OfMultiplicity),
            _ => node.is_whole() || matches!(node, Node::Unary(Unary::IsElement, _)),
        };
        self.multiplicity == 1 || !node.has(&varies)
    }

    /// Evaluates at the least semigroup of the multiplicity.
    #[inline(never)]
    fn evaluate<T>(&mut self, node: &Node, task: impl FnOnce(&mut Evaluator, &Member) -> T) -> Reduced<T> {
        let (program, steps) = (Program::of(node), [self.multiplicity]);
        let mut evaluator = program.evaluator();
        self.variables.iter().for_each(|&(letter, value)| evaluator.set(letter, value));
        let steps = &steps[..usize::from(self.multiplicity > 1)];
        let result = task(&mut evaluator, &Member::arf(steps, steps.iter().sum()));
        self.work.spend(20 + evaluator.steps / 8).map_err(|_| Obstacle::Length)?;
        Ok(result)
    }

    #[inline(never)]
    fn fixed(&mut self, node: &Node) -> Reduced<Fraction> {
        let number = self.evaluate(node, |evaluator, least| evaluator.value(least))?;
        Ok(self.terms.constant(number.map_err(|_| Obstacle::Overflow)?)?)
    }

    fn within<T>(&mut self, node: &Node, reduce: fn(&mut Self, &Node) -> Reduced<T>) -> Reduced<T> {
        self.depth += 1;
        let may_go_on = self.depth <= MOST_DEPTH && self.work.spend(2).is_ok();
        let result = if may_go_on { reduce(self, node) } else { Err(Obstacle::Length.into()) };
        self.depth -= 1;
        result.map_err(|Fault(obstacle, part)| Fault(obstacle, part.or_else(|| Some(node.text()))))
    }

    pub fn condition(&mut self, node: &Node) -> Condition {
        self.within(node, Self::known_condition).unwrap_or_else(|Fault(obstacle, part)| {
            let reason = format!("{} {}", quoted(&part.unwrap_or_default()), obstacle.in_words());
            Condition { holds: self.terms.unknown(reason.clone()), fails: self.terms.unknown(reason) }
        })
    }

    fn known_condition(&mut self, node: &Node) -> Reduced<Condition> {
        if self.is_fixed(node) {
            let truth = self.fixed(node)?;
            return Ok(self.terms.compare(truth, Relation::EQUAL, Fraction::whole(ONE))?);
        }
        Ok(match node {
            Node::Invariant(invariant) if matches!(invariant.on_cell, OnCell::Constant) => {
                let truth = self.terms.invariant(invariant);
                self.terms.condition(TRUE, truth)?
            }
            Node::Unary(Unary::Not, operand) => self.condition(operand).opposite(),
            Node::Junction(settling, pair) => {
                let [one, other] = [self.condition(&pair[0]), self.condition(&pair[1])];
                self.terms.junction(*settling, one, other)?
            }
            Node::Chain(first, links) if links.len() == 1 => {
                self.comparison(first, links[0].0, &links[0].1)?
            }
            Node::Chain(_, links) => {
                let link = |(left, (relation, right)): (&Node, &(Relation, Node))| {
                    left.clone().compared(*relation, right.clone())
                };
                self.joined(false, node.operands().zip(links).map(link))?
            }
            Node::Over(quantifier @ (Quantifier::All | Quantifier::Any), letter, pair) => {
                let cases = self.cases(*letter, pair, |reducer, body| Ok(reducer.condition(body)))?;
                self.junction(*quantifier == Quantifier::Any, cases)?
            }
            Node::Unary(Unary::IsDefined, operand) => {
                let is_defined = self.number(operand)?.is_defined;
                self.terms.condition(TRUE, is_defined)?
            }
            Node::Unary(Unary::IsElement, operand) => {
                let (number, is_whole) =
                    self.number(operand).and_then(|number| Ok(self.terms.floor(number)?))?;
                let is_element = self.terms.apply(Sign::IsElement, &[number.top])?;
                let truth = self.terms.both(is_whole, is_element)?;
                self.terms.condition(number.is_defined, truth)?
            }
            Node::Call(call, pair) if pair.len() == 2 => self.relation(*call, &pair[0], &pair[1])?,
            _ => return Err(Obstacle::NoRule.into()),
        })
    }

    #[inline(never)]
    fn comparison(&mut self, left: &Node, relation: Relation, right: &Node) -> Reduced<Condition> {
        if !(left.is_truth() && right.is_truth()) || relation.is_about_size() {
            let [left, right] = [self.number(left)?, self.number(right)?];
            return Ok(self.terms.compare(left, relation, right)?);
        }
        let [one, other] = [self.condition(left), self.condition(right)];
        let forth = self.terms.junction(true, one.opposite(), other)?;
        let back = self.terms.junction(true, one, other.opposite())?;
        let same = self.terms.junction(false, forth, back)?;
        Ok(if relation == Relation::EQUAL { same } else { same.opposite() })
    }

    /// Membership and divisibility are said again in plainer words.
    #[inline(never)]
    fn relation(&mut self, call: Call, left: &Node, right: &Node) -> Reduced<Condition> {
        let is = |relation, other: &Node| left.clone().compared(relation, other.clone());
        let (zero, is_whole) = (Node::integer(0), is(Relation::EQUAL, &left.clone().unary(Unary::Floor)));
        let (truth, parts) = match (call, left, right) {
            (Call::In, _, Node::Call(Call::Listed(_), items)) => {
                (self.joined(true, items.iter().map(|item| is(Relation::EQUAL, item)))?, vec![left])
            }
            (Call::In, _, Node::Call(Call::Range, ends)) => {
                let parts = [is(Relation::AT_LEAST, &ends[0]), is(Relation::AT_MOST, &ends[1]), is_whole];
                (self.joined(false, parts)?, vec![left, &ends[0], &ends[1]])
            }
            (Call::In, _, Node::Call(Call::List(list), of)) if **list == lists::GAPS && of[0].is_whole() => {
                let is_missing = left.clone().unary(Unary::IsElement).unary(Unary::Not);
                return self.joined(false, [is(Relation::GREATER, &zero), is_whole, is_missing]);
            }
            (Call::Divides, ..) => {
                let is_zero = |node: Node| node.compared(Relation::EQUAL, zero.clone());
                let goes_in = is_zero(right.clone().with(Operation::Remainder, left.clone()));
                let by_other = is(Relation::UNEQUAL, &zero).junction(false, goes_in);
                (self.joined(true, [by_other, is_zero(right.clone())])?, vec![left, right])
            }
            (Call::Subset, Node::Given(given), _) if right.is_whole() => {
                let has = |&generator: &u32| Node::integer(generator.into()).unary(Unary::IsElement);
                return self.joined(false, given.generators().iter().map(has));
            }
            _ => return Err(Obstacle::NoRule.into()),
        };
        // These have no value where one of their parts has none.
        let mut is_defined = TRUE;
        for part in parts {
            let part = self.number(part)?;
            is_defined = self.terms.both(is_defined, part.is_defined)?;
        }
        Ok(Condition {
            holds: self.terms.both(is_defined, truth.holds)?,
            fails: self.terms.both(is_defined, truth.fails)?,
        })
    }

    fn joined(&mut self, settling: bool, nodes: impl IntoIterator<Item = Node>) -> Reduced<Condition> {
        let cases = nodes.into_iter().map(|node| self.condition(&node)).collect();
        self.junction(settling, cases)
    }

    fn junction(&mut self, settling: bool, cases: Vec<Condition>) -> Reduced<Condition> {
        let empty = self.terms.condition(TRUE, if settling { FALSE } else { TRUE })?;
        Ok(in_halves(&cases, &mut |one, other| self.terms.junction(settling, one, other))?.unwrap_or(empty))
    }

    /// The body of a quantifier for each value of its letter.
    #[inline(never)]
    fn cases<T>(
        &mut self,
        letter: Letter,
        [set, body]: &[Node; 2],
        reduce: fn(&mut Self, &Node) -> Reduced<T>,
    ) -> Reduced<Vec<T>> {
        if !self.is_fixed(set) {
            return Err(Obstacle::Range.into());
        }
        let items = self
            .evaluate(set, |evaluator, least| evaluator.listed(least, MOST_ITEMS + 1))?
            .ok_or(Obstacle::NoRule)?;
        if items.len() as u64 > MOST_ITEMS {
            return Err(Obstacle::Length.into());
        }
        let case = |item| {
            self.variables.push((letter, item));
            let case = reduce(self, body);
            self.variables.pop();
            case
        };
        items.into_iter().map(case).collect()
    }

    fn number(&mut self, node: &Node) -> Reduced<Fraction> {
        self.within(node, Self::known_number)
    }

    fn known_number(&mut self, node: &Node) -> Reduced<Fraction> {
        Ok(match node {
            Node::Constant(number) => self.terms.constant(*number)?,
            _ if self.is_fixed(node) => self.fixed(node)?,
            _ if node.is_truth() => {
                let truth = self.known_condition(node)?;
                if self.terms.list[truth.holds].1.unknown.or(self.terms.list[truth.fails].1.unknown).is_some()
                {
                    return Err(Obstacle::NoRule.into());
                }
                let top = self.terms.apply(Sign::If, &[truth.holds, ONE, ZERO])?;
                Fraction { is_defined: self.terms.has_value(truth)?, ..Fraction::whole(top) }
            }
            Node::Invariant(invariant) => match invariant.on_cell {
                OnCell::Other => return Err(Obstacle::NotLinear.into()),
                OnCell::Expression(text) => {
                    self.number(Expression::parse(text).map_err(Obstacle::from)?.node())?
                }
                _ => Fraction::whole(self.terms.invariant(invariant)),
            },
            Node::Arithmetic(operation, pair) => {
                let [one, other] = [self.number(&pair[0])?, self.number(&pair[1])?];
                self.terms.arithmetic(one, *operation, other)?
            }
            Node::Unary(unary, operand) => {
                let number = self.number(operand)?;
                match unary {
                    Unary::Floor => self.terms.floor(number)?.0,
                    _ => Fraction { top: self.terms.signed(number.top, number.top)?, ..number },
                }
            }
            Node::Call(Call::Entry(Entry::Multiplicity), of) if of[0].is_whole() => {
                self.indexed(Sign::Entry, &of[1])?
            }
            Node::Call(Call::Entry(Entry::Element), of) if of[0].is_whole() => {
                self.indexed(Sign::Element, &of[1])?
            }
            Node::Over(quantifier, letter, pair) => self.folded(*quantifier, *letter, pair)?,
            _ => return Err(Obstacle::NoRule.into()),
        })
    }

    #[inline(never)]
    fn indexed(&mut self, sign: Sign, index: &Node) -> Reduced<Fraction> {
        let (index, is_whole) = self.number(index).and_then(|index| Ok(self.terms.floor(index)?))?;
        if self.terms.literal(index.top).is_some_and(|index| index > GREATEST_INDEX) {
            return Err(Obstacle::Overflow.into());
        }
        let is_late_enough =
            self.terms.apply(Sign::AtMost, &[if sign == Sign::Entry { ONE } else { ZERO }, index.top])?;
        let exists = self.terms.both(is_whole, is_late_enough)?;
        let is_defined = self.terms.both(index.is_defined, exists)?;
        Ok(Fraction { is_defined, ..Fraction::whole(self.terms.apply(sign, &[index.top])?) })
    }

    #[inline(never)]
    fn folded(&mut self, quantifier: Quantifier, letter: Letter, pair: &[Node; 2]) -> Reduced<Fraction> {
        let operation = if let Quantifier::Fold(operation) = quantifier { operation } else { Operation::Add };
        let cases = self.cases(letter, pair, Self::number)?;
        let empty = match operation {
            Operation::Least | Operation::Greatest => Fraction { is_defined: FALSE, ..Fraction::whole(ZERO) },
            Operation::Gcd => return Err(Obstacle::NoRule.into()),
            Operation::Multiply => Fraction::whole(ONE),
            _ => Fraction::whole(ZERO),
        };
        Ok(in_halves(&cases, &mut |one, other| self.terms.arithmetic(one, operation, other))?
            .unwrap_or(empty))
    }
}

/// Joins items so that the result is no deeper than it must be.
pub(super) fn in_halves<T: Clone, E>(
    items: &[T],
    join: &mut dyn FnMut(T, T) -> Result<T, E>,
) -> Result<Option<T>, E> {
    let (first, second) = items.split_at(items.len() / 2);
    if first.is_empty() {
        return Ok(second.first().cloned());
    }
    in_halves(first, join)?.zip(in_halves(second, join)?).map(|(one, other)| join(one, other)).transpose()
}

//! The value of an expression on all the extensions of a prefix at once, as a [`Range`].
//!
//! It may always know less than is true, and never more. Where evaluating might fail, it gives up, so that a search
//! meets the same overflow whether or not it skips.

use super::node::{Call, Derived, Entry, Letter, Node, Quantifier, Relation, Unary};
use super::{Number, Operation};
use crate::invariants::lists::{self, List};
use crate::invariants::range::EXACT;
use crate::invariants::{Outlook, Range};

/// After this many nodes, the quantifiers take what is left of their sets in one turn.
const PATIENCE: u64 = 2_000;
/// A finite end past this may stand for an overflow.
const HUGE: f64 = 1e30;

#[derive(Default)]
pub(crate) struct Foresight {
    /// Those that are bound, with the innermost last.
    variables: Vec<(Letter, Range)>,
    /// About as an evaluator counts them. The caller takes them after each prefix.
    pub steps: u64,
}

/// A set, as the items that it has at every extension, and then some number of others.
struct Items {
    certain: Vec<Range>,
    /// One more that it always has.
    greatest: Option<Range>,
    other: Range,
    others: Range,
}

impl Foresight {
    /// Whether a condition is true at every extension or at none, if that can be told.
    pub fn verdict(&mut self, condition: &Node, outlook: &mut Outlook) -> Option<bool> {
        let truth = self.range(condition, outlook)?;
        if truth.may_be(true) { truth.is_always(true).then_some(true) } else { Some(false) }
    }

    /// No extension has a smaller value. One that has none comes after every number.
    pub fn least(&mut self, number: &Node, outlook: &mut Outlook) -> f64 {
        self.range(number, outlook).map_or(f64::NEG_INFINITY, |range| outlook.flat(range).low)
    }

    /// Each kind of node has a function of its own, which keeps this frame small in a deep expression.
    fn range(&mut self, node: &Node, o: &mut Outlook) -> Option<Range> {
        self.steps += 4;
        match node {
            Node::Arithmetic(operation, pair) => {
                let (left, right) = (self.range(&pair[0], o)?, self.range(&pair[1], o)?);
                arithmetic(o, left, *operation, right)
            }
            Node::Junction(settling, pair) => {
                let left = self.range(&pair[0], o)?;
                Some(if left.is_always(*settling) {
                    left
                } else {
                    junction(*settling, left, self.range(&pair[1], o)?)
                })
            }
            Node::Unary(kind, operand) => self.range(operand, o).map(|operand| unary(o, *kind, operand)),
            Node::Chain(first, links) => self.chain(first, links, o),
            Node::Over(quantifier, letter, pair) => self.over(*quantifier, *letter, pair, o),
            Node::Call(call, operands) => self.call(call, operands, o),
            _ => self.leaf(node, o),
        }
    }

    #[inline(never)]
    fn leaf(&mut self, node: &Node, o: &mut Outlook) -> Option<Range> {
        Some(match node {
            Node::Constant(Number::Small(integer)) => Range::exactly(*integer),
            Node::Constant(number) => {
                let [top, bottom] = <[i128; 2]>::from(number.parts()?)
                    .map(|part| i64::try_from(part).ok().map(Range::exactly));
                o.quotient(top?, bottom?)
            }
            Node::Invariant(invariant) => {
                self.steps += o.prefix.steps.len() as u64 / 4;
                (invariant.ahead)(o)
            }
            Node::Variable(letter) => self.variables.iter().rfind(|(own, _)| own == letter)?.1,
            _ => Range::ANY,
        })
    }

    #[inline(never)]
    fn chain(&mut self, first: &Node, links: &[(Relation, Node)], o: &mut Outlook) -> Option<Range> {
        let (mut left, mut verdict) = (self.fraction(first, o)?, Range::exactly(1));
        for (relation, node) in links {
            let right = self.fraction(node, o)?;
            verdict = junction(
                false,
                verdict,
                compared(o, o.times(left.0, right.1), *relation, o.times(right.0, left.1)),
            );
            left = right;
        }
        Some(verdict)
    }

    /// As a numerator and a positive denominator, so that `c/2 <= g` is as plain as `c <= 2g`.
    fn fraction(&mut self, node: &Node, o: &mut Outlook) -> Option<(Range, Range)> {
        let Node::Arithmetic(Operation::Divide, pair) = node else {
            return Some((self.range(node, o)?, Range::exactly(1)));
        };
        let (top, bottom) = (self.range(&pair[0], o)?, self.range(&pair[1], o)?);
        Some(if o.flat(bottom).low > 0.0 {
            (top, bottom)
        } else {
            (o.quotient(top, bottom), Range::exactly(1))
        })
    }

    #[inline(never)]
    fn over(
        &mut self,
        quantifier: Quantifier,
        letter: Letter,
        [set, body]: &[Node; 2],
        o: &mut Outlook,
    ) -> Option<Range> {
        let Items { certain, greatest, mut other, mut others } = self.items(set, o)?;
        let (settling, operation) = match quantifier {
            Quantifier::All | Quantifier::Any => (Some(quantifier == Quantifier::Any), Operation::Add),
            Quantifier::Fold(operation) => (None, operation),
            _ => (None, Operation::Add),
        };
        let with = |o: &Outlook, total: Option<Range>, value| match (total, settling) {
            (None, _) => Some(value),
            (Some(total), Some(settling)) => Some(junction(settling, total, value)),
            (Some(total), None) => arithmetic(o, total, operation, value),
        };
        let is_extreme = matches!(operation, Operation::Least | Operation::Greatest);
        let mut total = (!is_extreme)
            .then(|| Range::exactly((settling == Some(false) || operation == Operation::Multiply).into()));
        for item in greatest.into_iter().chain(certain) {
            if self.steps > PATIENCE {
                (other, others) = (other.join(o.flat(item)), others + 1);
            } else {
                let value = self.at(letter, item, body, o)?;
                total = Some(with(o, total, value)?);
            }
            if settling.zip(total).is_some_and(|(settling, total)| total.is_always(settling)) {
                return total.map(|total| total.or_none(others.may_lack));
            }
        }
        let (so_far, count) = (total.unwrap_or(Range::NONE), o.flat(others));
        if count.high <= 0.0 {
            return Some(so_far.or_none(others.may_lack));
        }
        let value = self.at(letter, other, body, o).map(|value| o.flat(value))?;
        let with_others = match operation {
            _ if settling.is_some() || is_extreme => o.flat(with(o, total, value)?),
            Operation::Add if value.is_whole && !value.is_none() => {
                return Some(so_far + o.times(others, value));
            }
            _ if value.is_whole && operation != Operation::Multiply => Range::ANY,
            _ => return None,
        };
        Some(
            if count.low > 0.0 { with_others } else { with_others.join(o.flat(so_far)) }
                .or_none(others.may_lack),
        )
    }

    fn at(&mut self, letter: Letter, item: Range, body: &Node, o: &mut Outlook) -> Option<Range> {
        self.variables.push((letter, item));
        let value = self.range(body, o);
        self.variables.pop();
        value
    }

    /// The number of the others may lack a value if the set may.
    #[inline(never)]
    fn items(&mut self, set: &Node, o: &mut Outlook) -> Option<Items> {
        let integers = Range::at_least(f64::NEG_INFINITY);
        let unknown = Items {
            certain: Vec::new(),
            greatest: None,
            other: integers,
            others: Range::at_least(0.0).or_none(true),
        };
        Some(match set {
            Node::Call(Call::Range, ends) => {
                let (first, last) = (self.range(&ends[0], o)?, self.range(&ends[1], o)?);
                let (first, last) = (-o.floor(-first), o.floor(last));
                let (low, high) = (o.flat(first), o.flat(last));
                // The limit on steps refuses a longer one.
                if high.high - low.low > 1e7 && (high.high - low.low).is_finite() {
                    return None;
                } else if low.is_none() || high.is_none() {
                    return Some(unknown);
                }
                let start = low.only().filter(|_| self.steps <= PATIENCE);
                let known = start.map_or(0.0, |_| (high.low - low.low + 1.0).clamp(0.0, 64.0));
                let certain =
                    (0..known as i64).map(|ahead| Range::exactly(start.unwrap_or(0) + ahead)).collect();
                let others = last - first + (1 - known as i64);
                let count = o.flat(others);
                let others = if count.low >= 0.0 {
                    others
                } else {
                    Range { low: 0.0, high: count.high.max(0.0), ..count }
                };
                Items { certain, greatest: None, other: Range::between(low.low + known, high.high), others }
            }
            Node::Call(Call::List(list), of) if of[0].is_whole() && **list == lists::SEQUENCE => {
                self.steps += o.prefix.steps.len() as u64;
                let certain =
                    o.prefix.steps.iter().chain(&[1]).map(|&step| Range::exactly(step.into())).collect();
                Items {
                    certain,
                    greatest: None,
                    other: Range::between(2.0, o.next.1),
                    others: o.length() + -o.prefix.length(),
                }
            }
            Node::Call(Call::List(list), of) if of[0].is_whole() && list.is_settled_early => {
                let certain: Vec<_> = self.early_items(list, o).into_iter().map(Range::exactly).collect();
                let (all, last) = if **list == lists::GAPS {
                    (o.genus(), o.conductor() + -1)
                } else if **list == lists::SMALL_ELEMENTS {
                    (o.length() + 1, o.conductor())
                } else {
                    (o.entry(0), o.conductor() + o.entry(0) + -1)
                };
                let other = Range::between(o.prefix.conductor() as f64 + 1.0, o.flat(last).high);
                Items { others: all + -(certain.len() as i64 + 1), certain, greatest: Some(last), other }
            }
            Node::Call(Call::List(List { size: Some(size), .. }), of) if of[0].is_whole() => {
                Items { others: self.leaf(&Node::Invariant(crate::invariants::named(size)?), o)?, ..unknown }
            }
            Node::Call(Call::Listed(_), items)
                if items.iter().all(|item| matches!(item, Node::Constant(Number::Small(_)))) =>
            {
                let mut certain = items.iter().map(|item| self.range(item, o)).collect::<Option<Vec<_>>>()?;
                if matches!(set, Node::Call(Call::Listed(true), _)) {
                    certain.sort_by(|one, other| one.low.total_cmp(&other.low));
                    certain.dedup();
                }
                Items {
                    certain,
                    greatest: None,
                    other: Range { may_lack: false, ..Range::NONE },
                    others: Range::exactly(0),
                }
            }
            _ if may_fail(set) => return None,
            _ => unknown,
        })
    }

    /// The items of a list up to the prefix's conductor.
    fn early_items(&mut self, list: &List, o: &mut Outlook) -> Vec<i64> {
        let mut items = Vec::new();
        (list.fill)(&mut o.prefix, &mut items);
        self.steps += 8 + items.len() as u64;
        items.retain(|&item| item <= o.prefix.conductor());
        items
    }

    #[inline(never)]
    fn call(&mut self, call: &Call, operands: &[Node], o: &mut Outlook) -> Option<Range> {
        Some(match (call, operands) {
            (Call::Invariant(_) | Call::Entry(_), [of, rest @ ..]) => {
                let index = rest.first().map_or(Some(Range::NONE), |index| self.range(index, o))?;
                let index = o.flat(index);
                match self.of_semigroup(call, index, of, o) {
                    Some(range) => range,
                    None if may_fail(of) => return None,
                    None => unknown(call),
                }
            }
            (Call::Item, [list, index]) => {
                let (index, Items { certain, other, others, .. }) =
                    (self.range(index, o)?, self.items(list, o)?);
                let known = index.only().and_then(|only| certain.get(usize::try_from(only - 1).ok()?));
                let later = Range { high: other.high.max(other.low), ..other }.or_none(true);
                let is_later = o.flat(index).low > certain.len() as f64;
                known.map_or(if is_later { later } else { Range::ANY }, |item| {
                    item.or_none(index.may_lack || others.may_lack)
                })
            }
            (Call::In, [number, set]) => {
                let number = self.range(number, o)?;
                self.is_in(number, set, o)?
            }
            (Call::Divides, [divisor, number]) => {
                let (divisor, number) = (self.range(divisor, o)?, self.range(number, o)?);
                let rest = arithmetic(o, number, Operation::Remainder, divisor)?;
                if o.signs(divisor)[1] { unknown(call) } else { o.is_zero(rest) }
            }
            (Call::Subset | Call::Equal, [Node::Given(given), other] | [other, Node::Given(given)])
                if other.is_whole() =>
            {
                self.steps += (given.generators().len() * (1 + o.prefix.steps.len())) as u64;
                let elements = given.generators().iter().map(|&one| o.contains(Range::exactly(one.into())));
                let holds_it = elements.fold(Range::exactly(1), |all, one| junction(false, all, one));
                let is_in_it = Range::unless_lost(
                    o.prefix.small_elements().all(|element| given.contains(element as u32)),
                );
                match call {
                    Call::Equal => junction(false, holds_it, is_in_it),
                    _ if operands[0].is_whole() => is_in_it,
                    _ => holds_it,
                }
            }
            (Call::Equal, [Node::Call(Call::List(list), of), Node::Call(Call::Listed(_), entries)])
                if **list == lists::SEQUENCE
                    && of[0].is_whole()
                    && entries.iter().all(|entry| matches!(entry, Node::Constant(_))) =>
            {
                let mut may_hold = true;
                for (position, entry) in entries.iter().enumerate() {
                    let entry = self.range(entry, o)?;
                    may_hold &= compared(o, o.entry(position), Relation::EQUAL, entry).may_be(true);
                }
                Range::unless_lost(may_hold)
            }
            _ if operands.iter().any(may_fail) => return None,
            _ => unknown(call),
        })
    }

    /// An invariant or an entry of S or of one of its blow-ups, whose sequence only lacks the first entries.
    fn of_semigroup(&mut self, call: &Call, index: Range, of: &Node, o: &mut Outlook) -> Option<Range> {
        if let Node::Call(Call::Derived(Derived::BlowUp), inner) = of {
            return self.of_semigroup(call, index, &inner[0], &mut o.blown_up()?);
        }
        self.steps += o.prefix.steps.len() as u64 / 4;
        let at = index.only().and_then(|only| usize::try_from(only).ok());
        let range = match (Some(call).filter(|_| of.is_whole())?, at) {
            (Call::Invariant(invariant), _) => return Some((invariant.ahead)(o)),
            _ if index.high < 0.0 => Range::NONE,
            (Call::Entry(Entry::Multiplicity), _) => {
                // The entries descend.
                let [high, low] =
                    [index.low.ceil().max(1.0), index.high.max(1.0)].map(|end| o.entry((end - 1.0) as usize));
                Range::between(if index.high < EXACT { low.low } else { 1.0 }, high.high)
                    .or_none(index.low < 1.0 || !index.is_whole)
            }
            (Call::Entry(Entry::Element), Some(at)) => match o.prefix.small_elements().nth(at) {
                Some(element) => Range::exactly(element),
                None if at == o.prefix.steps.len() + 1 => o.entry(at - 1) + o.prefix.conductor(),
                None => o.later_elements(),
            },
            (Call::Entry(Entry::Apery), Some(at)) => {
                let modulus = o.entry(0).only()?;
                let early =
                    self.early_items(&lists::APERY, o).into_iter().find(|item| item % modulus == at as i64);
                early.map_or(
                    if (at as i64) < modulus { o.later_elements() } else { Range::NONE },
                    Range::exactly,
                )
            }
            _ => return None,
        };
        Some(range.or_none(index.may_lack))
    }

    fn is_in(&mut self, number: Range, set: &Node, o: &mut Outlook) -> Option<Range> {
        let unknown = unknown(&Call::In);
        Some(match set {
            Node::Call(Call::Whole, _) => o.contains(number),
            Node::Call(Call::Quotient, of) if of[0].is_whole() && number.is_whole => {
                let divisor = self.range(&of[1], o)?;
                if divisor.only().is_some_and(|only| only > 0) {
                    o.contains(o.times(number, divisor))
                } else {
                    unknown
                }
            }
            Node::Call(Call::List(list), of)
                if of[0].is_whole() && **list == lists::GAPS && number.is_whole =>
            {
                let is_positive = compared(o, number, Relation::GREATER, Range::exactly(0));
                junction(false, is_positive, unary(o, Unary::Not, o.contains(number)))
            }
            Node::Call(Call::Listed(_), items) => {
                items.iter().try_fold(Range::exactly(0).or_none(number.may_lack), |any, item| {
                    let item = self.range(item, o)?;
                    Some(junction(true, any, compared(o, number, Relation::EQUAL, item)))
                })?
            }
            Node::Call(Call::Range, ends) => {
                let (low, high) = (self.range(&ends[0], o)?, self.range(&ends[1], o)?);
                let sides = [(low, number), (number, high)]
                    .map(|(one, other)| compared(o, one, Relation::AT_MOST, other));
                let within = junction(false, sides[0], sides[1]).or_none(low.may_lack || high.may_lack);
                if number.is_whole { within } else { within.join(Range::exactly(0)) }
            }
            _ if may_fail(set) => return None,
            _ => unknown,
        })
    }
}

fn unknown(call: &Call) -> Range {
    match call {
        Call::Invariant(invariant) if !invariant.is_property() => Range { is_whole: true, ..Range::ANY },
        Call::Entry(_) => Range::at_least(0.0).or_none(true),
        _ => Range::EITHER.or_none(true),
    }
}

/// For a node that is not looked into.
fn may_fail(node: &Node) -> bool {
    node.has(&|node| {
        matches!(
            node,
            Node::Arithmetic(Operation::Power, _) | Node::Over(Quantifier::Fold(Operation::Multiply), ..)
        )
    })
}

#[inline(never)]
fn junction(settling: bool, one: Range, other: Range) -> Range {
    let (may_settle, may_pass) =
        (one.may_be(settling) || other.may_be(settling), one.may_be(!settling) && other.may_be(!settling));
    let may_lack = one.may_lack && !other.is_always(settling) || other.may_lack && !one.is_always(settling);
    if settling { Range::truth(may_pass, may_settle) } else { Range::truth(may_settle, may_pass) }
        .or_none(may_lack)
}

#[inline(never)]
fn compared(o: &Outlook, left: Range, relation: Relation, right: Range) -> Range {
    let (difference, mut truths) = (left - right, [false; 2]);
    for (may_be, sign) in o.signs(difference).into_iter().zip(-1..) {
        truths[usize::from(relation.accepts(i8::cmp(&sign, &0)))] |= may_be;
    }
    Range::truth(truths[0], truths[1]).or_none(difference.may_lack)
}

#[inline(never)]
fn unary(o: &Outlook, kind: Unary, operand: Range) -> Range {
    let flat = o.flat(operand);
    match kind {
        Unary::IsDefined => Range::truth(operand.may_lack, !operand.is_none()),
        _ if operand.is_none() => Range::NONE,
        Unary::Not => Range::exactly(1) - operand,
        Unary::IsElement => o.contains(operand),
        Unary::IsPrime => match flat.only().filter(|&only| only < 1 << 20) {
            Some(only) => {
                Range::exactly((only > 1 && (2..only.isqrt() + 1).all(|divisor| only % divisor != 0)).into())
            }
            None => Range::EITHER,
        }
        .or_none(operand.may_lack),
        Unary::Floor => o.floor(operand),
        Unary::Size if flat.low >= 0.0 => operand,
        Unary::Size => Range { low: (-flat.high).max(0.0), high: flat.high.max(-flat.low), ..flat },
    }
}

#[inline(never)]
fn arithmetic(o: &Outlook, left: Range, operation: Operation, right: Range) -> Option<Range> {
    let result = match operation {
        _ if left.is_none() || right.is_none() => Range::NONE,
        Operation::Add => left + right,
        Operation::Subtract => left - right,
        Operation::Multiply => o.times(left, right),
        Operation::Divide => o.quotient(left, right),
        Operation::Least => o.corners(left, right, f64::min),
        Operation::Greatest => o.corners(left, right, f64::max),
        Operation::Power => power(o, o.flat(left), o.flat(right))?,
        Operation::Remainder | Operation::Gcd => {
            let (left, right) = (o.flat(left), o.flat(right));
            let (both, size) = (left.join(right), right.high.max(-right.low));
            match (left.only().zip(right.only()), operation) {
                (Some((one, other)), _) => match Number::Small(one).apply(operation, Number::Small(other)) {
                    Ok(Number::Small(result)) => Range::exactly(result).or_none(both.may_lack),
                    _ => Range::NONE,
                },
                (_, Operation::Gcd) => Range { low: 0.0, high: both.high.max(-both.low), ..both },
                _ => Range { low: 0.0, high: size - f64::from(u8::from(both.is_whole)), ..both }
                    .rounded_outward()
                    .or_none(o.signs(right)[1]),
            }
        }
    };
    let is_huge = |end: f64| end.is_finite() && end.abs() > HUGE;
    (!is_huge(result.low) && !is_huge(result.high)).then_some(result)
}

fn power(o: &Outlook, base: Range, exponent: Range) -> Option<Range> {
    let raised = |base: Range, times: f64| {
        (0..times as u32).fold(Range::exactly(1).or_none(base.may_lack), |power, _| o.times(power, base))
    };
    if !exponent.is_whole || !base.is_whole || exponent.low < 0.0 || exponent.high > 100.0 {
        return None;
    }
    // A float would overflow to an end that looks harmless.
    let size = base.high.max(-base.low);
    if size.is_finite() && size > 2.0 && (size as u128).checked_pow(exponent.high as u32).is_none() {
        return None;
    }
    let (least, greatest) = (raised(base, exponent.low), raised(base, exponent.high));
    Some(
        if exponent.low == exponent.high || base.low >= 1.0 { least.join(greatest) } else { return None }
            .or_none(exponent.may_lack),
    )
}

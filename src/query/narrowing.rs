//! Turns what is simple in a condition into the bounds of a query, so that a scan has an end and looks at less.

use std::cmp::Ordering;

use super::{Among, Axis, Bound, Query};
use crate::expression::{Node, Number, Operation, Relation, Unary};

/// The invariants that a selection can bound. A Frobenius number is taken as its conductor.
const BOUNDED: [&str; 4] = ["genus", "conductor", "multiplicity", "children"];
const GENUS: usize = 0;
const CONDUCTOR: usize = 1;
const CHILDREN: usize = 3;
const OPEN: i64 = i64::MAX;
/// Past every limit, and far from overflow.
const HUGE: i128 = 1 << 50;

/// A coefficient for each of [`BOUNDED`], and then the constant. The box keeps it out of the frames of a deep sum.
type Linear = Box<[Number; 5]>;

/// A selection that holds every semigroup that meets some condition.
struct Implied {
    ranges: [(i64, i64); 4],
    contains: Vec<u64>,
    saturated: bool,
    /// Whether it holds no others.
    is_exact: bool,
}

/// Narrows `query` by `condition`, and says whether nothing is then left to test.
pub(super) fn narrow(query: &mut Query, condition: &Node) -> bool {
    let mut implied = Implied::by(condition, true, &query.among);
    if let Some(children) = query.children {
        implied = implied.meet(Implied::range(CHILDREN, children.into(), children.into()));
    }
    let mut is_empty = implied.is_empty();
    for (axis, (low, high)) in
        [Axis::Genus, Axis::Conductor, Axis::Multiplicity].into_iter().zip(implied.ranges)
    {
        let bound = query.bound_mut(axis);
        let own = bound.unwrap_or(Bound::at_least(0));
        let met = Bound::between(own.low.max(low), own.high.min(high));
        is_empty |= met.low > met.high;
        // A malformed bound stays as it is, to be refused.
        if (0..=own.high).contains(&own.low) && (is_empty || met != own) {
            *bound = Some(if is_empty { Bound::exactly(0) } else { met });
        }
    }
    query.contains.extend(implied.contains);
    query.saturated |= implied.saturated;
    let (fewest, most) = implied.ranges[CHILDREN];
    // Enumerating by children is slower than testing them, so that is left to a scan if there is one anyway.
    if implied.is_exact && fewest == most {
        query.children.get_or_insert(most as u32);
    }
    is_empty || (implied.is_exact && most - fewest != 1)
}

impl Implied {
    fn all(is_exact: bool) -> Self {
        let ranges = [(0, OPEN), (0, OPEN), (0, OPEN), (0, 2)];
        Implied { ranges, contains: Vec::new(), saturated: false, is_exact }
    }

    fn range(invariant: usize, low: i64, high: i64) -> Self {
        let mut implied = Implied::all(true);
        implied.ranges[invariant] = (low.max(0), high.min(implied.ranges[invariant].1));
        implied
    }

    fn is_empty(&self) -> bool {
        self.ranges.iter().any(|(low, high)| low > high)
    }

    fn meet(mut self, other: Implied) -> Self {
        for (range, (low, high)) in self.ranges.iter_mut().zip(other.ranges) {
            *range = (range.0.max(low), range.1.min(high));
        }
        self.contains.extend(other.contains);
        Implied {
            saturated: self.saturated | other.saturated,
            is_exact: self.is_exact & other.is_exact,
            ..self
        }
    }

    fn join(mut self, other: Implied) -> Self {
        if self.is_empty() || other.is_empty() {
            return if self.is_empty() { other } else { self };
        }
        // One side may bound the genus and the other the conductor, and the genus is never the larger.
        let deepest = |side: &Implied| side.ranges[GENUS].1.min(side.ranges[CONDUCTOR].1);
        let genus = deepest(&self).max(deepest(&other));
        for (range, (low, high)) in self.ranges.iter_mut().zip(other.ranges) {
            *range = (range.0.min(low), range.1.max(high));
        }
        self.ranges[GENUS].1 = genus;
        self.contains.retain(|number| other.contains.contains(number));
        Implied { saturated: self.saturated & other.saturated, is_exact: false, ..self }
    }

    /// For the semigroups at which `node` has the truth value `wanted`.
    fn by(node: &Node, wanted: bool, among: &Among) -> Self {
        let combine = |needs_all| if needs_all { Implied::meet } else { Implied::join };
        match (node, node.constant()) {
            (_, Some(truth)) if truth == wanted.into() => Implied::all(true),
            (_, Some(_)) => Implied::range(GENUS, 1, 0),
            (Node::Unary(Unary::Not, operand), _) => Implied::by(operand, !wanted, among),
            (Node::Junction(settling, pair), _) => combine(wanted != *settling)(
                Implied::by(&pair[0], wanted, among),
                Implied::by(&pair[1], wanted, among),
            ),
            (Node::Chain(first, links), _) => {
                let (mut left, mut implied) =
                    (&**first, Implied::range(GENUS, 0, if wanted { OPEN } else { -1 }));
                for (relation, right) in links {
                    let link = Implied::by_comparison(left, *relation, right, wanted, among);
                    (left, implied) = (right, combine(wanted)(implied, link.unwrap_or(Implied::all(false))));
                }
                implied
            }
            (Node::Invariant(invariant), _) if wanted && invariant.name == "saturated" => {
                Implied { saturated: true, ..Implied::all(true) }
            }
            (Node::Invariant(invariant), _)
                if wanted && *among == Among::Arf && ["arf", "med"].contains(&invariant.name) =>
            {
                Implied::all(true)
            }
            (Node::Unary(Unary::IsElement, element), _) if wanted => match element.constant() {
                Some(Number::Small(number @ 0..)) => {
                    Implied { contains: vec![number as u64], ..Implied::all(true) }
                }
                _ => Implied::all(false),
            },
            _ => Implied::all(false),
        }
    }

    /// One invariant is bounded exactly. Several are each bounded above, if their coefficients have one sign.
    fn by_comparison(
        left: &Node,
        relation: Relation,
        right: &Node,
        wanted: bool,
        among: &Among,
    ) -> Option<Self> {
        let [coefficients @ .., constant] =
            *combined(linear(left, among)?, Operation::Subtract, linear(right, among)?)?;
        let zero = Number::Small(0);
        let terms: Vec<usize> = (0..BOUNDED.len()).filter(|&term| coefficients[term] != zero).collect();
        let rising = coefficients[*terms.first()?].cmp(&zero);
        let [below, at, above] =
            [rising.reverse(), Ordering::Equal, rising].map(|ordering| relation.accepts(ordering) == wanted);
        let mut implied = Implied::all(terms.len() == 1 && !(below && above));
        for &term in &terms {
            let coefficient = Some(coefficients[term]).filter(|other| other.cmp(&zero) == rising)?;
            let (top, bottom) = constant.apply_to_fractions(Operation::Divide, coefficient).ok()?.parts()?;
            let [floor, ceiling] = [(-top).div_euclid(bottom), -top.div_euclid(bottom)];
            // Clamping comes last, or the range between two huge numbers would seem empty.
            let clamped = |end: i128, shift| end.saturating_add(shift).clamp(-HUGE, HUGE) as i64;
            let low = if below || terms.len() > 1 {
                0
            } else if at {
                clamped(ceiling, 0)
            } else {
                clamped(floor, 1)
            };
            let high = if above {
                OPEN
            } else if at {
                clamped(floor, 0)
            } else {
                clamped(ceiling, -1)
            };
            implied = implied.meet(Implied::range(term, low, high));
        }
        Some(implied)
    }
}

fn linear(node: &Node, among: &Among) -> Option<Linear> {
    let mut form = repeated(Number::Small(0));
    match (node, node.constant()) {
        (_, Some(number)) => form[4] = number,
        (Node::Invariant(invariant), _) if invariant.name == "frobenius" => {
            (form[CONDUCTOR], form[4]) = (Number::Small(1), Number::Small(-1));
        }
        (Node::Invariant(invariant), _) => {
            let own = match among.simplest(invariant.name) {
                // The others have no value, which no range of children says.
                "children" if *among != Among::Arf => return None,
                name => name,
            };
            form[BOUNDED.iter().position(|&name| name == own)?] = Number::Small(1);
        }
        (Node::Arithmetic(operation, pair), _) => {
            let [left, right] = &**pair;
            return match (*operation, left.constant(), right.constant()) {
                (Operation::Add | Operation::Subtract, ..) => {
                    combined(linear(left, among)?, *operation, linear(right, among)?)
                }
                (Operation::Multiply | Operation::Divide, _, Some(factor)) => {
                    combined(linear(left, among)?, *operation, repeated(factor))
                }
                (Operation::Multiply, Some(factor), _) => {
                    combined(linear(right, among)?, *operation, repeated(factor))
                }
                _ => None,
            };
        }
        _ => return None,
    }
    Some(form)
}

#[inline(never)]
fn repeated(number: Number) -> Linear {
    Box::new([number; 5])
}

#[inline(never)]
fn combined(mut form: Linear, operation: Operation, other: Linear) -> Option<Linear> {
    for (term, operand) in form.iter_mut().zip(*other) {
        *term = term.apply_to_fractions(operation, operand).ok().filter(|&term| term != Number::Undefined)?;
    }
    Some(form)
}

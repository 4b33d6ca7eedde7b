//! Infinite sets on their way to a semigroup, and their sums, multiples, unions and differences: `4ℕ + 7ℕ`,
//! `{0} ∪ (5 + ℕ)`, `⟨4, 6⟩ ∪ [9, ∞)`.

use num_integer::Integer;

use super::forms::{Form, build, reading};
use super::{Budget, Content, Label, List, Reader, Value, natural};
use crate::notation::syntax::Mark;
use crate::notation::{Reading, unreadable};
use crate::{Result, Semigroup, limits};

/// A union of single numbers and of shifted monoids.
#[derive(Default, Clone)]
pub(super) struct Set {
    listed: Vec<u32>,
    /// Each is a shift, and the generators of the monoid.
    rays: Vec<(u32, Vec<u32>)>,
}

impl Set {
    pub fn finite(listed: Vec<u32>) -> Self {
        Set { listed, rays: Vec::new() }
    }

    pub fn generated_by(generators: Vec<u32>) -> Self {
        Set { listed: Vec::new(), rays: vec![(0, generators)] }
    }

    /// Every integer from `least` on.
    pub fn from(least: u32) -> Self {
        Set { listed: Vec::new(), rays: vec![(least, vec![1])] }
    }

    pub fn size(&self) -> usize {
        self.listed.len() + self.rays.iter().map(|(_, generators)| generators.len() + 1).sum::<usize>()
    }

    pub fn is_naturals(&self) -> bool {
        self.listed.is_empty() && matches!(&self.rays[..], [(0, generators)] if generators == &[1])
    }

    pub fn union(mut self, other: Set) -> Self {
        self.listed.extend(other.listed);
        self.rays.extend(other.rays);
        self
    }

    /// The set of `factor × x + shift` for each element `x`.
    fn mapped(mut self, factor: i64, shift: i64) -> Result<Self> {
        let map = |number: &mut u32, shift: i64| {
            natural(i64::from(*number).saturating_mul(factor).saturating_add(shift))
                .map(|image| *number = image)
        };
        self.listed.iter_mut().try_for_each(|number| map(number, shift))?;
        for (start, generators) in &mut self.rays {
            map(start, shift)?;
            generators.iter_mut().try_for_each(|generator| map(generator, 0))?;
        }
        Ok(self)
    }

    /// The sums of an element of each, if both are one shifted monoid.
    pub fn sum(mut self, mut other: Set) -> Option<Self> {
        let ([(shift, generators)], [(more, others)]) = (&mut self.rays[..], &mut other.rays[..]) else {
            return None;
        };
        *shift = natural(i64::from(*shift) + i64::from(*more)).ok()?;
        generators.append(others);
        (self.listed.is_empty() && other.listed.is_empty()).then_some(self)
    }

    pub fn read(&self, budget: &mut Budget) -> Result<Reading> {
        if let ([], [(0, generators)]) = (&self.listed[..], &self.rays[..]) {
            let semigroup = budget.built(Semigroup::generated_by(generators))?;
            return Ok(reading(Form::Generators, generators, semigroup));
        }
        if self.listed.is_empty() && self.rays.iter().all(|(shift, _)| *shift > 0) {
            return Err(unreadable(
                "This set lacks 0, so it is an ideal at most, and no numerical semigroup.",
            ));
        }
        let mut rays = Vec::new();
        for (shift, generators) in &self.rays {
            let divisor = generators.iter().fold(0, |divisor, generator| generator.gcd(&divisor));
            let reduced: Vec<u32> = generators.iter().map(|generator| generator / divisor.max(1)).collect();
            let semigroup = budget.built(Semigroup::generated_by(&reduced))?;
            let settles = u64::from(*shift) + u64::from(divisor) * u64::from(semigroup.conductor());
            rays.push((*shift, divisor, semigroup, settles));
        }
        // Past every ray's conductor the set repeats, so one whole period tells whether it has finitely many gaps.
        let whole = rays.iter().filter(|ray| ray.1 == 1).map(|ray| (ray.3, 1)).min();
        let (bound, period) = whole.unwrap_or_else(|| {
            rays.iter().fold((0, 1), |(bound, period), ray| {
                (ray.3.max(bound), u64::from(ray.1).lcm(&period).min(1 << 30))
            })
        });
        let end = limits::CONDUCTOR.check(bound + period - 1)? + 1;
        budget.spend(end as usize * rays.len())?;
        let mut belongs = vec![false; end as usize];
        for &number in self.listed.iter().filter(|&&number| number < end) {
            belongs[number as usize] = true;
        }
        for (shift, divisor, semigroup, _) in &rays {
            for (number, multiple) in (*shift..end).step_by(*divisor as usize).zip(0..) {
                belongs[number as usize] |= semigroup.contains(multiple);
            }
        }
        let is_in_ray =
            |number: u32| rays.iter().any(|ray| (number - ray.0.min(number)).is_multiple_of(ray.1));
        if rays.is_empty() || !(bound as u32..end).all(is_in_ray) {
            return Err(unreadable("This set has infinitely many gaps, so it is no numerical semigroup."));
        }
        by_elements(Semigroup::from_membership(bound as u32, |number| belongs[number as usize]), budget)
    }
}

/// The reading of a set that no list in the text gives.
pub(super) fn by_elements(semigroup: Result<Semigroup>, budget: &mut Budget) -> Result<Reading> {
    let semigroup = budget.built(semigroup)?;
    Ok(reading(Form::SmallElements, &semigroup.small_elements().collect::<Vec<_>>(), semigroup))
}

impl<'a> Reader<'a> {
    /// Gives `None` for an operation that has no plain meaning.
    pub(super) fn on_sets(
        &mut self,
        left: Value<'a>,
        sign: char,
        right: Value<'a>,
    ) -> Result<Option<Value<'a>>> {
        self.budget.spend(left.size() + right.size())?;
        let content = match (left.number(), sign, right.number()) {
            (Some(number), '+' | '*', _) => {
                return self.on_sets(right, sign, Value::of(Content::Number(number)));
            }
            // GAP's `10 + [0, 1, 3]` is a list again.
            (None, '+' | '*', Some(number @ 0..)) if finite(&left).is_some() => {
                let operation = if sign == '+' { i64::saturating_add } else { i64::saturating_mul };
                let mapped = |item: u32| natural(operation(number, item.into()));
                let items = finite(&left).map_or(Ok(Vec::new()), |list| list.written_out(false))?;
                Content::List(List::in_braces(items.into_iter().map(mapped).collect::<Result<_>>()?)?)
            }
            (None, '+', Some(shift @ 0..)) => Content::Set(as_set(left, false)?.mapped(1, shift)?),
            (None, '*', Some(factor @ 1..)) => Content::Set(as_set(left, false)?.mapped(factor, 0)?),
            (None, '/', Some(divisor)) => Content::Semigroup(self.quotient(left, divisor)?),
            // ⟨4, 6⟩₉ has every integer from 9 on as well.
            (None, '_', Some(least)) if left.list().is_some_and(|list| list.opens_with('<')) => {
                Content::Set(as_set(left, false)?.union(Set::from(natural(least)?)))
            }
            (None, '_', None) if is_naturals(&right) => left.content,
            (None, '+', None) => match as_set(left, false)?.sum(as_set(right, false)?) {
                Some(sum) => Content::Set(sum),
                None => return Ok(None),
            },
            (None, '∪', None) => match (finite(&left), finite(&right)) {
                (Some(first), Some(second)) => {
                    let numbers = [elements(first, true)?, elements(second, true)?].concat();
                    Content::List(List::in_braces(numbers)?)
                }
                _ => Content::Set(as_set(left, true)?.union(as_set(right, true)?)),
            },
            (None, '∩', None) => {
                match finite(&left).filter(|list| list.opens_with('[') && is_naturals(&right)) {
                    Some(interval) => Content::List(List::in_braces(elements(interval, true)?)?),
                    None => Content::Semigroup(self.intersection(left, right)?),
                }
            }
            (None, '∖' | '-', None) => return self.difference(left, right),
            _ => return Ok(None),
        };
        Ok(Some(Value::of(content)))
    }

    fn difference(&mut self, left: Value<'a>, right: Value<'a>) -> Result<Option<Value<'a>>> {
        let reading = match (is_naturals(&left), finite(&right)) {
            (true, Some(gaps)) => {
                // As a list, [1, 3] is the gaps of ⟨2, 5⟩, and as an interval those of ⟨4, …, 7⟩.
                let as_list = build(Form::Gaps, gaps, None, &mut self.budget);
                let as_interval = build(Form::Gaps, &List::of(elements(gaps, true)?), None, &mut self.budget);
                as_list.map(|reading| reading.with_alternatives(as_interval.clone())).or(as_interval)?
            }
            (true, None) => {
                let mut label = Label::saying(Form::Gaps);
                label.complement = Some("ℕ ∖");
                return Ok(Some(Value { content: Content::Semigroup(self.semigroup(right)?), label }));
            }
            (false, Some(removed)) if finite(&left).is_none() => {
                self.without(left, elements(removed, true)?)?
            }
            _ => return Ok(None),
        };
        Ok(Some(Value::of(Content::Semigroup(reading))))
    }
}

pub(super) fn is_naturals(value: &Value) -> bool {
    matches!(&value.content, Content::Set(set) if set.is_naturals())
}

fn finite<'v>(value: &'v Value) -> Option<&'v List> {
    value.list().filter(|list| list.ending.is_none() && !list.are_generators())
}

/// The numbers of a list. Among sets, `[5, 8]` is an interval, and a round bracket leaves its end out.
fn elements(list: &List, is_among_sets: bool) -> Result<Vec<u32>> {
    let numbers = list.written_out(false)?;
    match (list.brackets.filter(|_| is_among_sets), &numbers[..]) {
        (Some((opening @ ('[' | '('), closing)), &[first, last]) if first < last && list.ending.is_none() => {
            limits::TEXT_NUMBERS.check(last - first)?;
            Ok((first + u32::from(opening == '(')..last + u32::from(closing == ']')).collect())
        }
        (Some(('(', _)), &[first]) if list.ending.is_some() => Ok(vec![first + 1]),
        _ => Ok(numbers),
    }
}

fn as_set(value: Value, is_among_sets: bool) -> Result<Set> {
    Ok(match value.content {
        Content::Set(set) => set,
        Content::Semigroup(reading) => Set::generated_by(reading.semigroup.generators().to_vec()),
        Content::List(list) if list.are_generators() && list.ending.is_none() => {
            Set::generated_by(list.written_out(false)?)
        }
        Content::List(list) if list.ending == Some(Mark::Dots) && !list.ends_in_run() => {
            return Err(unreadable(
                "Dots in a union may go on in several ways. Use an arrow, as in {0, 3} ∪ {5, →}.",
            ));
        }
        Content::List(list) => {
            let numbers = elements(&list, is_among_sets)?;
            let tail = numbers.iter().max().filter(|_| list.ending.is_some()).map(|&last| Set::from(last));
            Set::finite(numbers).union(tail.unwrap_or_default())
        }
        _ => Set::default(),
    })
}

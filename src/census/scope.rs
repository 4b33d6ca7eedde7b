//! A query's bounds, checked and reduced to those that matter.

use num_integer::Integer;

use super::walk::{Fork, Span, Tail};
use crate::arf::{Required, Sequence, characters_of_closure};
use crate::{Axis, Bound, Error, Query, Result, limits};

#[derive(Debug, Clone)]
pub(crate) struct Scope {
    pub genus: Span,
    pub conductor: Span,
    pub multiplicity: Span,
    pub required: Required,
    pub children: Option<u32>,
}

impl Scope {
    pub fn new(query: &Query) -> Result<Self> {
        let [genus, conductor, multiplicity] = Scope::spans(query)?;
        let mut scope =
            Scope { genus, conductor, multiplicity, required: Required::default(), children: query.children };
        let mut numbers: Vec<u64> = query.contains.iter().copied().filter(|&number| number > 0).collect();
        numbers.sort_unstable();
        // Past the largest conductor allowed, only what a number does to the gcd matters.
        let ceiling = limits::CONDUCTOR.most + 3;
        let near: Vec<u32> =
            numbers.iter().map_while(|&n| u32::try_from(n).ok().filter(|&n| n < ceiling)).collect();
        scope.required = Required::new(&characters_of_closure(&near), query.saturated);
        let depths = [query.genus, query.conductor, query.frobenius];
        let is_bounded = depths.into_iter().flatten().any(Bound::has_end);
        let largest_multiplicity =
            numbers.first().map_or(u32::MAX, |&least| least.min(ceiling.into()) as u32);
        let multiplicities = scope.multiplicity.meet(Span::new(1, largest_multiplicity));
        let divisor = numbers.iter().fold(0, |divisor: u64, number| divisor.gcd(number));
        let is_infinite =
            |scope: &Scope| multiplicities.values().any(|m| scope.goes_on(u64::from(m).gcd(&divisor)));
        let is_deep = scope.genus.high.min(scope.conductor.high.saturating_sub(1)) > limits::GENUS.most;
        if query.saturated && scope.children == Some(0) {
            // Where a cover ends at the last entry, all end at multiples of it, and so a 2 can be appended.
            (scope.genus, scope.conductor) = (Span::new(1, 0), Span::new(0, 0));
        } else if is_deep && !is_bounded && is_infinite(&scope) {
            return Err(Error::InfiniteSelection);
        } else if (is_deep || scope.children.is_some() && divisor != 1) && !is_infinite(&scope) {
            scope.conductor.high =
                scope.conductor.high.min(scope.deepest_conductor(multiplicities, divisor, ceiling));
        } else if !near.is_empty() {
            scope.conductor.high = scope.conductor.high.min(Self::depth_or(&scope.required, ceiling));
        }
        if !scope.is_empty() {
            limits::GENUS.check(scope.largest_genus())?;
        }
        scope.required.forget_from(scope.conductor.high.min(scope.genus.high.saturating_mul(2)));
        Ok(scope)
    }

    /// The genus, the conductor and the multiplicity, as the query bounds them. Refuses a malformed query.
    pub fn spans(query: &Query) -> Result<[Span; 3]> {
        if let Some(children @ 3..) = query.children {
            return Err(Error::malformed("children", "0, 1 or 2", children));
        }
        Ok([
            span("genus", query.genus, 0)?,
            span("conductor", query.conductor, 0)?.meet(span("frobenius", query.frobenius, 1)?),
            span("multiplicity", query.multiplicity, 0)?.meet(Span::new(1, u32::MAX)),
        ])
    }

    /// Whether members may have any number of copies of the entry `d`. Such a run settles nothing about the children,
    /// and it can end with one. It ends with two in a 2 if d ≥ 4, and with none in Euclid's entries for d and a coprime
    /// number from 2 to d/2, which there is unless d is 2, 3, 4 or 6.
    fn goes_on(&self, d: u64) -> bool {
        match self.children {
            Some(0) => d == 5 || d > 6,
            Some(2) => d > 3,
            _ => d > 1,
        }
    }

    /// The conductor of the closure of `required`, or `u32::MAX` if that is near `ceiling` or past it.
    fn depth_or(required: &Required, ceiling: u32) -> u32 {
        let (_, conductor) = required.depth(ceiling, |_, _| false);
        if conductor + 1 >= ceiling { u32::MAX } else { conductor }
    }

    /// A bound on the conductor of a selection that is finite without one. `divisor` is the gcd of its numbers.
    fn deepest_conductor(&self, multiplicities: Span, divisor: u64, ceiling: u32) -> u32 {
        let mut deepest = 0;
        let overall = Self::depth_or(&self.required, ceiling);
        for multiplicity in (multiplicities.low.max(2)..=multiplicities.high.min(ceiling)).rev() {
            let required = self.required.after(multiplicity);
            let below = match u64::from(multiplicity).gcd(&divisor) as u32 {
                1 => Self::depth_or(&required, ceiling),
                // Once the entries are down to d, what the earlier ones require is passed within the multiplicity. After
                // that, no entry has a run longer than 2d, as it could then go on.
                d => {
                    let runs = required.closure_runs(ceiling).take_while(|&(entry, _)| entry > d);
                    runs.map(|(entry, times)| entry * times).sum::<u32>() + multiplicity + 2 * d * d
                }
            };
            deepest = deepest.max(below.saturating_add(multiplicity));
            if deepest >= overall {
                return overall;
            }
        }
        if multiplicities.low > ceiling && !multiplicities.is_empty() { u32::MAX } else { deepest }
    }

    fn is_empty(&self) -> bool {
        [Axis::Genus, Axis::Conductor, Axis::Multiplicity].into_iter().any(|axis| self.span(axis).is_empty())
    }

    /// No member is deeper than the closure of what is required, or has fewer steps than its multiplicity allows.
    pub fn largest_genus(&self) -> u32 {
        let conductor = self.conductor.high.min(self.genus.high.saturating_mul(2));
        let fewest_steps = conductor.div_ceil(self.multiplicity.high.max(1));
        self.genus.high.min(conductor - fewest_steps).min(self.required.depth(conductor, |_, _| false).0)
    }

    pub fn largest_conductor(&self) -> u32 {
        self.conductor.high.min(self.largest_genus().saturating_mul(2))
    }

    /// The values that `axis` can take at most. The Frobenius number is given as the conductor.
    pub fn span(&self, axis: Axis) -> Span {
        let least_genus = self.genus.low.max(self.conductor.low.div_ceil(2)).max(self.multiplicity.low - 1);
        match axis {
            Axis::Genus => Span::new(least_genus, self.largest_genus()),
            Axis::Conductor | Axis::Frobenius => {
                let least = least_genus.saturating_add(u32::from(least_genus > 0));
                Span::new(self.conductor.low.max(least), self.largest_conductor())
            }
            Axis::Multiplicity => self
                .multiplicity
                .meet(Span::new(1, self.required.least().min(self.largest_genus().saturating_add(1)))),
        }
    }

    pub fn narrowed(&self, axis: Axis, span: Span) -> Scope {
        let mut scope = self.clone();
        let bound = match axis {
            Axis::Genus => &mut scope.genus,
            Axis::Conductor | Axis::Frobenius => &mut scope.conductor,
            Axis::Multiplicity => &mut scope.multiplicity,
        };
        *bound = bound.meet(span);
        scope
    }

    /// The choice of a first entry, if the selection may have members.
    pub fn start(&self) -> Option<Fork> {
        let tail = Tail::new(self.required.clone(), self.genus, self.conductor, self.children)?;
        (!self.is_empty()).then(|| tail.fork().only(self.multiplicity))
    }

    /// The choices that lead to `root` and its descendants. A descendant keeps every step but the last,
    /// which it may raise.
    pub fn fork_below(&self, root: &Sequence) -> Option<Fork> {
        let mut fork = self.start()?;
        let Some((&last, earlier)) = root.steps().split_last() else { return Some(fork) };
        for &entry in earlier {
            fork = fork.tail.after(entry, 1).filter(|_| fork.entries.contains(entry))?.fork();
        }
        Some(fork.only(Span::new(last, u32::MAX)))
    }

    pub fn holds(&self, sequence: &Sequence) -> bool {
        let (elements, conductor) = (sequence.small_elements(), sequence.conductor());
        self.genus.contains(sequence.genus())
            && self.conductor.contains(conductor)
            && self.multiplicity.contains(sequence.multiplicity())
            && self.required.numbers().iter().all(|n| *n >= conductor || elements.binary_search(n).is_ok())
            && (!self.required.is_saturated() || sequence.is_saturated())
            && self.children.is_none_or(|children| sequence.children().len() == children as usize)
    }
}

/// Checks a bound whose least value is `-shift`, and moves it to start at 0.
fn span(name: &str, bound: Option<Bound>, shift: i64) -> Result<Span> {
    let Some(Bound { low, high }) = bound else { return Ok(Span::ALL) };
    if low < -shift {
        return Err(Error::malformed(name, if shift == 0 { "at least 0" } else { "at least -1" }, low));
    }
    if low > high {
        return Err(Error::malformed(
            name,
            "a range from a smaller number to a larger",
            format!("{low}..{high}"),
        ));
    }
    let clamp = |value: i64| u32::try_from(value.saturating_add(shift)).unwrap_or(u32::MAX);
    // A low end stays well inside u32, so that an absurd one still reads as past the limit rather than empty.
    Ok(Span::new(clamp(low).min(u32::MAX / 4), clamp(high)))
}

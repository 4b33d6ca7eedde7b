//! The rules for any numerical semigroup, where those for an Arf one do not hold.

use super::Subject;
use crate::arf::rounds::rounds;
use crate::factoring::{self, relation_count};
use crate::semigroup::GapSet;

/// What a rule gives. It gets the semigroup in both forms.
type Value = Option<i64>;

pub(super) fn embedding_dimension(_: &mut Subject, set: &GapSet) -> Value {
    Some(set.generators.len() as i64)
}

pub(super) fn ratio(_: &mut Subject, set: &GapSet) -> Value {
    set.generators.get(1).map(|&second| second.into())
}

#[inline(always)]
pub(super) fn pseudo_frobenius_count(s: &mut Subject, set: &GapSet) -> Value {
    s.effort += (u64::from(set.conductor / 64) + 1) * set.generators.len() as u64 / 4;
    Some(set.pseudo_frobenius_bits().map(u64::count_ones).sum::<u32>().max(1).into())
}

pub(super) fn wilf(s: &mut Subject, set: &GapSet) -> Value {
    Some(set.generators.len() as i64 * s.length() - s.conductor())
}

pub(super) fn eliahou(s: &mut Subject, set: &GapSet) -> Value {
    let left = set.left_generators().count() as i64;
    Some(s.eliahou(left, s.multiplicity() - (set.generators.len() as i64 - left)))
}

/// The count for `x` is `x` plus the elements that `x` carries to a gap. It is `m` at `m`, so no larger `x` matters.
pub(super) fn feng_rao(s: &mut Subject, set: &GapSet) -> Value {
    let (mut least, mut x) = (set.multiplicity(), 1);
    while x < least {
        let starts = (0..set.conductor).step_by(64);
        let carried = starts.map(|start| (!set.gaps_from(start) & set.gaps_from(start + x)).count_ones());
        (least, x) = (least.min(x + carried.sum::<u32>()), x + 1);
    }
    s.effort += u64::from(x) * u64::from(set.conductor / 64 + 1);
    Some(least.into())
}

pub(super) fn is_med(s: &mut Subject, set: &GapSet) -> Value {
    Some((set.generators.len() as i64 == s.multiplicity()).into())
}

pub(super) fn is_acute(s: &mut Subject, _: &GapSet) -> Value {
    let mut intervals = s.steps.iter().rev().filter(|&&step| step > 1);
    Some(intervals.next().zip(intervals.next()).is_none_or(|(last, previous)| last <= previous).into())
}

pub(super) fn is_perfect(s: &mut Subject, _: &GapSet) -> Value {
    Some((!s.steps.contains(&2)).into())
}

pub(super) fn is_almost_symmetric(s: &mut Subject, set: &GapSet) -> Value {
    Some((2 * s.genus() + 1 == s.conductor() + pseudo_frobenius_count(s, set)?).into())
}

/// By Moscariello and Strazzanti: each generator `g` has a pseudo-Frobenius number `f` such that `g + f − f′` is an
/// element for every pseudo-Frobenius number `f′`.
pub(super) fn is_nearly_gorenstein(s: &mut Subject, set: &GapSet) -> Value {
    let numbers: smallvec::SmallVec<[u32; 64]> = set.pseudo_frobenius().collect();
    let mut looks = 0;
    let is_met = set.generators.iter().all(|generator| {
        let may_do = numbers.iter().rev().take_while(|&own| generator + own + 1 >= set.conductor);
        may_do.into_iter().any(|own| {
            numbers.iter().rev().inspect(|_| looks += 1).all(|other| set.contains(generator + own - other))
        })
    });
    s.effort += looks / 2 + (numbers.len() + set.generators.len()) as u64;
    Some((is_met || numbers.is_empty()).into())
}

pub(super) fn closure_rounds(s: &mut Subject, set: &GapSet) -> Value {
    s.slowly(|work| Ok(rounds(&set.semigroup(), work)?.len() as i64))
}

pub(super) fn relations(s: &mut Subject, set: &GapSet) -> Value {
    s.slowly(|work| Ok(relation_count(set, work)? as i64))
}

pub(super) fn catenary_degree(s: &mut Subject, set: &GapSet) -> Value {
    s.slowly(|work| Ok(factoring::catenary_degree(set, work)?.into()))
}

/// Every complete intersection is symmetric, which is far quicker to test.
pub(super) fn is_complete_intersection(s: &mut Subject, set: &GapSet) -> Value {
    Some((2 * s.genus() == s.conductor() && relations(s, set)? == set.generators.len() as i64 - 1).into())
}

/// For an Arf semigroup, whose Betti elements are the sums of two generators other than the multiplicity `m`. Each such
/// pair is a component by itself, and one more component has all that take `m`. So no graph is needed.
pub(super) fn arf_catenary_degree(s: &mut Subject) -> i64 {
    let mut generators = Vec::new();
    s.apery(&mut generators);
    generators[0] = s.multiplicity();
    let generators: Vec<usize> = generators.into_iter().map(|generator| generator as usize).collect();
    let end = 2 * generators[generators.len() - 1];
    let degree = s.slowly(|work| {
        work.spend(40 + end as u64 * generators.len() as u64 / 4)?;
        let (mut shortest, mut degree) = (vec![0_u32; end + 1], 0);
        for number in 1..=end {
            let (mut least, mut has_pair) = (u32::MAX, false);
            for (position, &generator) in generators.iter().enumerate().take_while(|(_, own)| **own <= number)
            {
                let rest = number - generator;
                let is_pair = shortest[rest] == 1 && position > 0 && rest != generators[0];
                (least, has_pair) =
                    (if is_pair { least } else { least.min(shortest[rest]) }, has_pair | is_pair);
            }
            shortest[number] = if has_pair { 2 } else { least.saturating_add(1) };
            degree = if has_pair { degree.max(least + 1) } else { degree };
        }
        Ok(degree.into())
    });
    degree.unwrap_or(0)
}

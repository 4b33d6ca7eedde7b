//! Tests on the bare steps of a sequence, for searches that cannot afford a [`super::Sequence`] for each semigroup.

use num_integer::Integer;

/// Whether each step is at most the gcd of those before it.
pub(crate) fn is_saturated(steps: &[u32]) -> bool {
    let mut divisor = steps.first().copied().unwrap_or(1);
    steps.iter().all(|&step| {
        let fits = step <= divisor;
        if step < divisor {
            divisor = step.gcd(&divisor);
        }
        fits
    })
}

/// Whether appending a 2 gives a child, and whether raising the last step does.
pub(crate) fn offspring(steps: &[u32]) -> (bool, bool) {
    // A step that equals the sum of the later ones pins the conductor; one that exceeds it by 1 pins the next.
    let (mut may_append, mut may_raise, mut later) = (true, !steps.is_empty(), 0);
    for &step in steps.iter().rev() {
        may_append &= step != later + 1;
        may_raise &= step != later;
        later += step;
    }
    (may_append, may_raise)
}

/// Descendants keep the elements below the conductor, so there are finitely many just when those are coprime.
pub(crate) fn has_finite_branch(steps: &[u32]) -> bool {
    let mut divisor = 0;
    steps.iter().rev().skip(1).any(|step| {
        divisor = step.gcd(&divisor);
        divisor == 1
    })
}

/// Whether `other` is this node or lies below it: it keeps every step but the last, which it may raise.
pub(crate) fn is_ancestor(steps: &[u32], other: &[u32]) -> bool {
    steps.split_last().is_none_or(|(last, earlier)| {
        other.get(earlier.len()).is_some_and(|step| step >= last)
            && earlier.iter().zip(other).all(|(a, b)| a == b)
    })
}

/// Whether no point is proximate to three. Each is proximate to the one before it, so the runs of further points that
/// are proximate to two different ones must not meet.
pub fn is_plane(steps: &[u32]) -> bool {
    is_plane_to(steps, usize::MAX)
}

/// The same among the points up to `end`, counted from 0.
#[inline(always)]
pub(crate) fn is_plane_to(steps: &[u32], end: usize) -> bool {
    let mut last_satellite = 0;
    (0..steps.len()).all(|point| {
        let last = last_proximate(steps, point).min(end);
        last == point + 1 || std::mem::replace(&mut last_satellite, last) <= point + 1
    })
}

/// The last of the points after `point` whose multiplicities add up to its own, in the sequence continued with 1s.
#[inline(always)]
pub fn last_proximate(steps: &[u32], point: usize) -> usize {
    let (mut last, mut left) = (point, steps[point]);
    while left > 0 {
        last += 1;
        left -= steps.get(last).copied().unwrap_or(1);
    }
    last
}

/// The partial sums, from 0 to the conductor.
pub(crate) fn small_elements(steps: &[u32]) -> impl Iterator<Item = u32> {
    steps.iter().chain(&[1]).scan(0, |sum, step| Some(std::mem::replace(sum, *sum + step)))
}

/// Fills an empty vector with the minimal generators, ascending: the multiplicity, and the least element of each other
/// residue.
pub(crate) fn generators_into(generators: &mut Vec<u32>, steps: &[u32], conductor: u32) {
    let multiplicity = steps.first().copied().unwrap_or(1);
    let size = multiplicity as usize + 1;
    // The second half says which residues have been met. One is known by how far past the conductor it comes up, from
    // 1 to the multiplicity.
    generators.resize(2 * size, 0);
    let ((room, is_met), mut found) = (generators.split_at_mut(size), 0);
    let (mut element, mut residue) = (0, multiplicity - conductor % multiplicity);
    for step in steps {
        element += step;
        residue += step;
        residue -= if residue > multiplicity { multiplicity } else { 0 };
        room[found] = element;
        found += 1 - std::mem::replace(&mut is_met[residue as usize], 1) as usize;
    }
    for (generator, &is_met) in (conductor + 1..).zip(&is_met[1..]) {
        room[found] = generator;
        found += 1 - is_met as usize;
    }
    generators.truncate(found);
}

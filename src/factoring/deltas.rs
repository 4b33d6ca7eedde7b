//! The delta set, from the sets of lengths of one element after another.
//!
//! Let `d` be the gcd of the differences of the generators. It is the least member, and divides all the others. The
//! greatest occurs at a Betti element. So the search can stop once it has every multiple of `d` between those two.
//!
//! Otherwise it needs an end. Take the least element with successive lengths `l` and `l + j`. Its factorizations of
//! those lengths share no generator, and no part of one equals a part of the other, or an exchange would give a length
//! between them or a shared generator. With `j` zeros added, they are a primitive homogeneous partition identity, which
//! has at most `n` parts on a side for the largest generator `n` (Sturmfels, *Gröbner bases and convex polytopes*,
//! chapter 6). One side lacks `n`, so the element is at most `n` times the generator before it.

use std::collections::BTreeSet;

use crate::{Result, Work};

/// For three generators with three relations, it is every number that Euclid's algorithm meets when it subtracts, from the
/// relations' differences in length (García-Sánchez, Llena and Moscariello, *Delta sets for nonsymmetric numerical
/// semigroups with embedding dimension three*).
pub(super) fn delta_set_of_three(relations: &[(Vec<u32>, Vec<u32>)]) -> Vec<u32> {
    let length = |counts: &[u32]| counts.iter().sum::<u32>();
    let mut met =
        BTreeSet::from_iter(relations.iter().map(|(one, other)| length(one).abs_diff(length(other))));
    let (mut larger, mut smaller) = (*met.last().unwrap_or(&0), *met.first().unwrap_or(&0));
    while smaller > 0 {
        met.extend([larger, smaller]);
        (larger, smaller) = (smaller.max(larger - smaller), smaller.min(larger - smaller));
    }
    met.into_iter().filter(|&delta| delta > 0).collect()
}

/// Takes at least two generators, and the last Betti element.
pub(super) fn delta_set(generators: &[u32], last_betti: u32, work: &mut Work) -> Result<Vec<u32>> {
    let divisor = generators.iter().fold(0, |divisor, next| num_integer::gcd(divisor, next - generators[0]));
    let [_, .., before, largest] = *generators else { return Ok(vec![divisor]) };
    let end = u64::from(before) * u64::from(largest);
    let longest = largest.max(last_betti / generators[0]);
    let (mut reach, mut jumps) = (u64::from(last_betti), BTreeSet::from([1]));
    loop {
        find_jumps(generators, divisor, (reach, longest), &mut jumps, work)?;
        if reach >= end || jumps.last() == Some(&(jumps.len() as u32)) {
            return Ok(jumps.into_iter().map(|jump| jump * divisor).collect());
        }
        reach = end.min(8 * reach);
    }
}

/// Adds the differences of successive lengths, in units of `divisor`, for elements and lengths up to two ends.
///
/// Bit `l / divisor` of an element's row says that it has the length `l`. Its lengths share one residue modulo the
/// divisor, which is 0 just when the element's is. So only then does adding a generator move the bits.
fn find_jumps(
    generators: &[u32],
    divisor: u32,
    (reach, longest): (u64, u32),
    jumps: &mut BTreeSet<u32>,
    work: &mut Work,
) -> Result<()> {
    let [least, largest] = [generators[0], generators[generators.len() - 1]].map(u64::from);
    let word_of = |length: u64| (length.min(longest.into()) / u64::from(divisor) / 64) as usize;
    let words_of =
        |element: u64| word_of((element / largest).saturating_sub(1))..word_of(element / least) + 1;
    // Only the latest rows are kept. They take memory too.
    let (width, rows) = (words_of(reach).end, largest as usize + 1);
    let each = generators.len() as u64 * (words_of(reach / 2).len() as u64 + 2) / 4 + 4;
    work.spend(reach.saturating_mul(each).saturating_add(8 * width as u64 * rows as u64) / 2)?;
    let (mut table, mut row) = (vec![0_u64; width * rows], vec![0_u64; width]);
    let mut is_jump = vec![false; 64 * width];
    table[0] = 1;
    for element in 1..=reach {
        let (words, place) = (words_of(element), (element % rows as u64) as usize);
        let row = &mut row[words.clone()];
        row.fill(0);
        for &generator in generators.iter().take_while(|&&generator| u64::from(generator) <= element) {
            let from = place.checked_sub(generator as usize).unwrap_or(place + rows - generator as usize);
            row.iter_mut().zip(&table[from * width..][words.clone()]).for_each(|(word, more)| *word |= more);
        }
        if element.is_multiple_of(divisor.into()) {
            row.iter_mut().fold(0, |carry, word| std::mem::replace(word, *word << 1 | carry) >> 63);
        }
        table[place * width..][words].copy_from_slice(row);
        let mut runs = 0;
        each_jump(row, |jump| (is_jump[jump as usize], runs) = (true, runs + 1));
        work.spend(runs)?;
    }
    jumps.extend((0..).zip(is_jump).filter_map(|(jump, is_found)| is_found.then_some(jump)));
    Ok(())
}

/// Gives `take` the distance from the end of each run of set bits to the start of the next.
fn each_jump(row: &[u64], mut take: impl FnMut(u32)) {
    let mut last = None;
    for (base, mut rest) in (0..).step_by(64).zip(row.iter().copied()) {
        while rest != 0 {
            let start = rest.trailing_zeros();
            last.map(|last| base + start - last).filter(|&jump| jump > 1).into_iter().for_each(&mut take);
            last = Some(base + start + (rest >> start).trailing_ones() - 1);
            rest &= rest.wrapping_add(1 << start);
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Semigroup;
    use crate::factoring::limited;

    #[test]
    fn euclid_s_algorithm_gives_what_the_search_does() {
        let triples = (3..40)
            .flat_map(|m| (m + 1..60).flat_map(move |n| (n + 1..90).step_by(7).map(move |p| [m, n, p])));
        for semigroup in triples.chain([[701, 902, 1041]]).flat_map(|triple| Semigroup::generated_by(&triple))
        {
            let last = *semigroup.betti_elements().unwrap().last().unwrap();
            assert_eq!(semigroup.delta_set(), super::delta_set(semigroup.generators(), last, &mut limited()));
        }
    }
}

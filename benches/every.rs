//! Counts all numerical semigroups by genus, as a native peer on one thread. Usage: every genus TOP.
//!
//! The method is that of Fromentin and Hivert, *Exploring the tree of numerical semigroups*. A node holds, for each
//! number, in how many ways it is a sum of two elements. A gap has none, and a generator has just the one with 0.

/// Three times the greatest genus, past which no generator lies.
const SIZE: usize = 128;

/// With zeros in front, so that a shifted copy is a slice.
type Ways = [u8; 2 * SIZE];

/// Adds the descendants to `counts`, whose first entry is for the children.
fn walk(ways: &Ways, conductor: usize, multiplicity: usize, counts: &mut [u64]) {
    let [children, deeper @ ..] = counts else { return };
    for removed in (conductor..conductor + multiplicity).filter(|&number| ways[SIZE + number] == 1) {
        *children += 1;
        if !deeper.is_empty() {
            let mut child = *ways;
            for (own, &rest) in child[SIZE..].iter_mut().zip(&ways[SIZE - removed..]) {
                *own -= u8::from(rest > 0);
            }
            walk(&child, removed + 1, multiplicity + usize::from(removed == multiplicity), deeper);
        }
    }
}

fn main() {
    let top =
        std::env::args().nth(2).and_then(|text| text.parse::<usize>().ok()).filter(|&top| top <= SIZE / 3);
    let mut counts = vec![0; top.expect("a genus up to 42") + 1];
    counts[0] = 1;
    let naturals = std::array::from_fn(|at| at.checked_sub(SIZE).map_or(0, |number| number as u8 / 2 + 1));
    walk(&naturals, 1, 1, &mut counts[1..]);
    for (genus, count) in counts.iter().enumerate() {
        println!("{genus},{count}");
    }
}

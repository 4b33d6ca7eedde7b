//! The quick rules against the tables. `tests/core/codes.rs` has both against the definition and GAP.

use super::{arf::Rules, general::Tables};
use crate::{Bound, Census, Query, Sequence, Work};

#[test]
fn the_rules_agree_with_the_tables() {
    let selection = Query { genus: Some(Bound { low: 0, high: 24 }), ..Query::new() };
    let mut all = Census::of(&selection).unwrap().list(0, 10_000, &mut Work::silent()).unwrap();
    assert!(all.len() > 1000);
    let deep = [&[48, 120, 300, 331][..], &[89, 144], &[2, 301], &[64, 96, 200, 301]];
    all.extend(deep.map(|numbers| Sequence::closure_of(numbers, false).unwrap()));
    for sequence in all {
        let (rules, tables) = (Rules::new(&sequence), Tables::new(&sequence.semigroup()).unwrap());
        for x in (0..3 * u64::from(sequence.conductor()) + 3).chain([1 << 53]) {
            assert_eq!(
                (rules.first(0, x), rules.second(x)),
                (tables.first(x), tables.second(x)),
                "{sequence} at {x}"
            );
        }
    }
}

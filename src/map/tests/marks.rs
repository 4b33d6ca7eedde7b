use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::to_genus;
use crate::Sequence;
use crate::diagram::Mark;
use crate::map::marks::{read, write};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2017), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn marks_are_read_back_and_a_cut_loses_only_the_last(chosen in prop::collection::btree_map(0..400_usize, any::<bool>(), 0..40), cut in 0..30_usize) {
        let (nodes, root) = (to_genus(18), Sequence::naturals());
        let marks: Vec<_> = chosen.iter().map(|(&at, &is_open)| (nodes[at].clone(), if is_open { Mark::Open } else { Mark::Closed })).collect();
        let text = write(&root, &marks);
        prop_assert_eq!(read(&root, &text).unwrap(), (marks.clone(), 0));
        let (kept, lost) = read(&root, &text[..text.len().min(3 + cut)]).unwrap();
        prop_assert_eq!(&kept[..], &marks[..marks.len() - lost]);
    }

    #[test]
    fn any_text_gives_distinct_nodes_in_order(text in "[0-9]{1,3}-[0-9a-v]{0,40}") {
        let (marks, _) = read(&Sequence::naturals(), &text).unwrap_or_default();
        prop_assert!(marks.windows(2).all(|pair| pair[0].0 < pair[1].0));
    }
}

#[test]
fn five_hundred_scattered_nodes_take_under_2000_characters() {
    let ends: Vec<_> = to_genus(48).into_iter().filter(|node| node.genus() == 48).collect();
    let marks: Vec<_> =
        ends.iter().step_by(ends.len() / 500).take(500).map(|node| (node.clone(), Mark::Open)).collect();
    assert!(write(&Sequence::naturals(), &marks).len() < 2000);
}

//! The tables, figures and examples of *Parametrizing Arf numerical semigroups*.

use arf_explorer::arf::Branch;
use arf_explorer::{Axis, Census, Sequence, Work, diagram};
use serde_json::Value;

use crate::plain::{arf, count, count_by, members, narrow, select};

fn table(name: &str) -> Value {
    serde_json::from_str::<Value>(include_str!("../data/paper-tables.json")).unwrap()[name].clone()
}

fn sorted(names: &str) -> Vec<Sequence> {
    let mut sequences: Vec<Sequence> = names.split(' ').map(arf).collect();
    sequences.sort();
    sequences
}

#[test]
fn the_tables_to_100() {
    let saturated = select(Axis::Frobenius, 1, 100).saturated();
    for (name, axis, selection) in [
        ("arfByFrobenius1To100", Axis::Frobenius, select(Axis::Frobenius, 1, 100)),
        ("arfByGenus1To100", Axis::Genus, select(Axis::Genus, 1, 100)),
        ("saturatedByFrobenius1To100", Axis::Frobenius, saturated),
    ] {
        let expected: Vec<u128> = serde_json::from_value(table(name)).unwrap();
        assert_eq!(count_by(axis, &selection), (1..).zip(expected.clone()).collect::<Vec<_>>(), "{name}");
        assert_eq!(members(&narrow(selection, axis, 100, 100)).len() as u128, expected[99]);
    }
}

#[test]
fn the_table_by_genus_and_conductor() {
    let rows: Vec<Vec<u128>> =
        serde_json::from_value(table("arfByGenus1To20AndConductorGenusPlus1ToTwiceGenus")).unwrap();
    assert_eq!(rows.len(), 20);
    for (genus, row) in (1..).zip(rows) {
        let cell =
            |conductor| narrow(select(Axis::Genus, genus, genus), Axis::Conductor, conductor, conductor);
        assert_eq!((genus + 1..=2 * genus).map(|c| count(&cell(c))).collect::<Vec<_>>(), row);
        assert_eq!((genus + 1..=2 * genus).map(|c| members(&cell(c)).len() as u128).collect::<Vec<_>>(), row);
    }
}

#[test]
fn the_tree_to_genus_6_has_25_nodes_and_one_leaf() {
    let nodes = members(&select(Axis::Genus, 0, 6));
    assert_eq!(nodes.len(), 25);
    let leaves: Vec<&Sequence> = nodes.iter().filter(|node| node.branch() == Branch::Leaf).collect();
    assert_eq!(leaves, [&arf("Arf(5,7)")]);
}

#[test]
fn conductor_up_to_6_has_11_nodes_and_15_covers() {
    let hasse = diagram::hasse(&mut Census::of(&select(Axis::Conductor, 0, 6)).unwrap(), &mut Work::silent())
        .unwrap();
    assert_eq!(hasse.nodes, sorted("1 2,3 3..5 4..7 5..9 6..11 2,5 3,5,7 4,6,7,9 3,7,8 2,7"));
    assert_eq!(hasse.covers.len(), 15);
}

#[test]
fn the_worked_examples() {
    let genus_5 =
        "1 2,3 2,5 2,7 2,9 2,11 4,6,9,11 3,5,7 3,8,10 4,6,7,9 5,7,8,9,11 3..5 3,7,8 4,7,9,10 4..7 5..9 6..11";
    assert_eq!(members(&select(Axis::Genus, 0, 5)), sorted(genus_5));
    let with = |m, c| members(&narrow(select(Axis::Multiplicity, m, m), Axis::Conductor, c, c));
    assert_eq!(with(3, 11), sorted("3,11,13"));
    assert_eq!(with(3, 12), sorted("3,13,14"));
    assert_eq!(with(4, 23), sorted("4,23,25,26"));
    assert_eq!(with(5, 30), sorted("5,28,31,32,34 5,31..34"));
    assert_eq!([with(4, 20), with(4, 22), with(5, 34), with(6, 30)].map(|found| found.len()), [5, 5, 2, 13]);
}

#[test]
fn the_two_errors_in_the_paper_are_corrected() {
    assert_eq!(members(&narrow(select(Axis::Multiplicity, 5, 5), Axis::Conductor, 5, 5)), sorted("5..9"));
    assert!(Sequence::new(vec![4, 3, 2, 1]).is_err());
    assert_eq!(Sequence::new(vec![3, 3, 2, 1]).unwrap().genus(), 5);
}

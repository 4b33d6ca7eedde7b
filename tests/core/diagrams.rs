//! The graphs behind the tree and the Hasse diagram.

use arf_explorer::diagram::{self, Focus, Graph, Label, Mark, TreeShape};
use arf_explorer::notation::{self, Notation};
use arf_explorer::{Axis, Census, Error, Query, Work, limits};

use crate::plain::{Gaps, arf, members, narrow, read, select};

pub const LABEL: Label = Label { notation: Notation::Generators, young: false, irreducible: false };

fn hasse(selection: &Query, node: &str, other: &str, distance: u32) -> Result<Graph, Error> {
    let focus = Focus { node: node.into(), other: other.into(), distance };
    diagram::hasse_graph(&mut Census::of(selection)?, &focus, LABEL, &mut Work::silent())
}

pub fn names(graph: &Graph) -> String {
    let name = |key| notation::name(&read(&format!("sequence {key}")));
    let mut names: Vec<String> = graph.nodes.iter().map(|node| name(&node.key)).collect();
    names.sort_unstable();
    names.join(" ")
}

#[test]
fn covers_are_the_transitive_reduction_of_inclusion() {
    for selection in [
        select(Axis::Conductor, 0, 16),
        select(Axis::Frobenius, 23, 23),
        narrow(select(Axis::Genus, 5, 14), Axis::Multiplicity, 4, 8),
        select(Axis::Conductor, 0, 20).saturated(),
        Query::new().containing([12, 18, 23]),
        select(Axis::Genus, 9, 9),
    ] {
        let mut found = diagram::hasse(&mut Census::of(&selection).unwrap(), &mut Work::silent()).unwrap();
        assert_eq!(found.nodes, members(&selection));
        let sets: Vec<Gaps> = found.nodes.iter().map(|node| Gaps::of(&node.semigroup())).collect();
        let above = |a: usize, b: usize| a != b && sets[a].includes(sets[b]);
        let pairs = (0..sets.len()).flat_map(|a| (0..sets.len()).map(move |b| (a, b)));
        let expected: Vec<_> = pairs
            .filter(|&(a, b)| above(a, b) && !(0..sets.len()).any(|c| above(a, c) && above(c, b)))
            .collect();
        found.covers.sort_unstable();
        assert_eq!(found.covers, expected);
    }
}

#[test]
fn hasse_diagrams_cross_no_more_than_dot_s() {
    for (conductor, nodes, covers, dot) in [(6, 11, 15, 0), (12, 63, 127, 76), (16, 152, 349, 627)] {
        let graph = hasse(&select(Axis::Conductor, 0, conductor), "", "", 0).unwrap();
        assert_eq!((graph.nodes.len(), graph.edges.len()), (nodes, covers));
        let pairs = graph.edges.iter().flat_map(|a| graph.edges.iter().map(move |b| (a, b)));
        let same_band = pairs.filter(|(a, b)| graph.nodes[a.larger].genus == graph.nodes[b.larger].genus);
        let crossings = same_band.filter(|(a, b)| a.larger < b.larger && a.smaller > b.smaller).count();
        assert!(crossings <= dot, "{crossings} crossings to conductor {conductor}");
    }
}

#[test]
fn parts_of_a_lattice_need_no_more_than_their_own_nodes() {
    let huge = select(Axis::Conductor, 0, 500);
    assert_eq!(hasse(&huge, "", "", 0).err(), Some(Error::Limit(&limits::DIAGRAM_NODES)));
    assert_eq!(names(&hasse(&huge, "3,5,7", "", 1).unwrap()), "3,4,5 3,5,7 3,7,8 5..9");
    assert_eq!(names(&hasse(&huge, "5..9", "3,4,5", 0).unwrap()), "3,4,5 3,5,7 4..7 5..9");
    assert!(matches!(hasse(&huge, "2,7", "3,5,7", 0), Err(Error::Incomparable(..))));
    assert!(matches!(hasse(&huge, "3,5", "", 1), Err(Error::NotArf(_))));
    assert!(matches!(hasse(&select(Axis::Genus, 0, 2), "3,5,7", "", 1), Err(Error::NotSelected(_))));
}

#[test]
fn the_part_offered_is_the_largest_that_fits() {
    let part =
        diagram::fitting_part(&select(Axis::Genus, 0, 1000), Some(&TreeShape::default())).unwrap().unwrap();
    let size = |genus: i32| members(&select(Axis::Genus, 0, genus.into())).len() as u32;
    assert!(
        size(part.high) <= limits::DIAGRAM_NODES.most && size(part.high + 1) > limits::DIAGRAM_NODES.most
    );
    assert_eq!(
        diagram::fitting_part(&select(Axis::Genus, 100, 100), None).unwrap().unwrap().axis,
        Axis::Multiplicity
    );
}

#[test]
fn a_shape_opens_and_closes_nodes_below_its_root() {
    let marked = [(arf("3,4,5"), Mark::Closed), (arf("2,7"), Mark::Open)];
    let census = &mut Census::of(&select(Axis::Genus, 0, 3)).unwrap();
    let graph = TreeShape::new(&arf("2,3"), &marked).unwrap().graph(census, LABEL, &mut Work::silent());
    assert_eq!(names(&graph.unwrap()), "2,3 2,5 2,7 2,9 3,4,5");
    assert!(TreeShape::new(&arf("2,5"), &marked).unwrap_err().to_string().contains("below the root"));
}

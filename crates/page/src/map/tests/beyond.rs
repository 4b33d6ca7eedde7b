//! The maps of MED and all semigroups, beside their members' own parents and inclusions.

use arf_explorer::diagram::{Focus, TreeAction, TreeShape};
use arf_explorer::internal::Steps;
use arf_explorer::{Among, Census, Query, Semigroup, Work};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{sight, sights, total};
use crate::map::hasse::HasseMap;
use crate::map::shown::TreeMap;
use crate::map::slice::{Sight, Slice, from_key};

fn members(query: &Query) -> Vec<Semigroup> {
    Census::of(query).unwrap().semigroups(0, usize::MAX, &mut Work::silent()).unwrap()
}

fn tree(query: &Query, shape: &TreeShape) -> TreeMap {
    TreeMap::new(None, &Census::of(query).unwrap(), Steps::naturals(), shape, &mut Work::silent()).unwrap()
}

fn whole() -> Sight {
    Sight { whole: true, ..sight(0.0, 1.0) }
}

fn parent(child: &Semigroup) -> Option<Semigroup> {
    let frobenius = child.conductor().checked_sub(1)?;
    Semigroup::from_membership(frobenius, |number| child.contains(number)).ok()
}

fn at(slice: &Slice, spot: usize) -> Semigroup {
    from_key(&slice.spots[spot].node.key).unwrap().semigroup()
}

#[test]
fn a_tree_has_its_members_with_their_ancestors_and_each_bundle_their_number() {
    let all = Query::new().among(Among::All);
    for query in [
        all.clone().genus(0..=15),
        all.clone().frobenius(19),
        all.genus(0..=17).condition("type = 2").unwrap(),
        Query::new().among(Among::Med).genus(0..=19),
    ] {
        let (members, mut below) = (members(&query), FxHashMap::<Vec<u32>, u32>::default());
        for member in &members {
            for (rise, node) in std::iter::successors(Some(member.clone()), parent).enumerate() {
                *below.entry(node.generators().to_vec()).or_default() += u32::from(rise > 0);
            }
        }
        let mut map = tree(&query, &TreeShape::default());
        let slice = map.slice(&whole()).unwrap();
        assert_eq!(slice.spots.len(), below.len());
        assert_eq!(slice.breadth as usize, below.values().filter(|&&count| count == 0).count());
        for link in &slice.links {
            let child = at(&slice, link.smaller);
            assert_eq!((parent(&child), link.in_tree), (Some(at(&slice, link.larger)), child.is_arf()));
        }
        for slice in sights().map(|sight| map.slice(&sight).unwrap()) {
            assert_eq!(total(&slice), members.len() as u128);
            for (spot, bundle) in slice.spots.iter().enumerate().filter(|(_, spot)| spot.hidden > 0) {
                assert_eq!(bundle.hidden, below[at(&slice, spot).generators()]);
            }
        }
    }
}

#[test]
fn a_node_opens_to_the_children_that_its_tree_has() {
    for (among, children) in
        [(Among::All, &["4,5,6", "4,5,7", "4,2,1", "5,1"][..]), (Among::Med, &["4,2,1", "5,1"])]
    {
        let query = Query::new().among(among).genus(3).multiplicity(4);
        let (node, work) = (from_key("4,1").unwrap(), &mut Work::silent());
        let shape = tree(&query, &TreeShape::default()).edit(node, TreeAction::Expand(1), work).unwrap();
        let slice = tree(&query, &shape).slice(&whole()).unwrap();
        assert!(slice.spots[4..].iter().map(|spot| &spot.node.key).eq(children));
        assert_eq!(slice.spots[3].node.children, children.len());
    }
}

#[test]
fn a_hasse_diagram_has_the_covers_of_inclusion() {
    for query in
        [Query::new().among(Among::All).genus(0..=7), Query::new().among(Among::Med).conductor(0..=14)]
    {
        let slice = |focus| {
            let map = HasseMap::new(None, &Census::of(&query).unwrap(), &focus, &mut Work::silent());
            map.unwrap().slice(&whole()).unwrap()
        };
        let diagram = slice(Focus::default());
        let nodes: Vec<_> = (0..diagram.spots.len()).map(|spot| at(&diagram, spot)).collect();
        let is_above = |one: usize, other: usize| one != other && nodes[one].includes(&nodes[other]);
        let pairs = (0..nodes.len()).flat_map(|one| (0..nodes.len()).map(move |other| (one, other)));
        let covers = pairs.filter(|&(one, other)| {
            is_above(one, other)
                && !(0..nodes.len()).any(|between| is_above(one, between) && is_above(between, other))
        });
        assert_eq!(nodes.len(), members(&query).len());
        assert_eq!(
            FxHashSet::from_iter(diagram.links.iter().map(|link| (link.larger, link.smaller))),
            covers.collect()
        );

        let [top, bottom] =
            [&[3, 4, 5][..], &[4, 7, 10, 13]].map(|numbers| Semigroup::generated_by(numbers).unwrap());
        let interval = slice(Focus { node: "4,7,10,13".into(), other: "3,4,5".into(), distance: 0 });
        assert_eq!(
            interval.spots.len(),
            nodes.iter().filter(|node| top.includes(node) && node.includes(&bottom)).count()
        );
    }
}

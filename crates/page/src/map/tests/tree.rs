use arf_explorer::diagram::{Graph, TreeAction, TreeShape};
use arf_explorer::internal::{Steps, TreeKind};
use arf_explorer::notation::read_arf;
use arf_explorer::{Axis::*, Census, Error, Query, Sequence, Work, limits};
use rustc_hash::FxHashMap;

use super::{LABEL, select, sight, sights, total};
use crate::map::shown::TreeMap;
use crate::map::slice::{MOST_NODES, Sight, Slice, from_key};

fn map(selection: &Query, shape: &TreeShape) -> TreeMap {
    let root = read_arf(if shape.root.is_empty() { "1" } else { &shape.root }).unwrap();
    TreeMap::new(None, &Census::of(selection).unwrap(), root.into(), shape, &mut Work::silent()).unwrap()
}

fn plain(selection: &Query, shape: &TreeShape) -> Graph {
    shape.graph(&mut Census::of(selection).unwrap(), LABEL, &mut Work::silent()).unwrap()
}

fn whole(map: &mut TreeMap) -> Slice {
    map.slice(&Sight { whole: true, ..sight(0.0, 1.0) }).unwrap()
}

fn keys(slice: &Slice) -> Vec<&str> {
    slice.spots.iter().map(|spot| &spot.node.key[..]).collect()
}

fn selections() -> Vec<Query> {
    vec![
        select(&[(Genus, 0, 30)]),
        select(&[(Genus, 34, 34)]),
        select(&[(Conductor, 41, 41)]),
        select(&[(Conductor, 0, 36)]),
        select(&[(Genus, 20, 36), (Conductor, 40, 48), (Multiplicity, 4, 20)]),
        select(&[(Genus, 0, 700), (Multiplicity, 2, 3)]),
        select(&[(Genus, 0, 3)]),
        select(&[(Conductor, 1, 1)]),
        select(&[(Genus, 0, 0)]),
        select(&[(Genus, 0, 40)]).saturated(),
        select(&[(Genus, 0, 32)]).children(0),
        select(&[(Genus, 30, 30)]).children(2),
        Query::new().containing([24, 42, 59]),
    ]
}

#[test]
fn every_bundle_holds_what_the_plain_tree_has_there() {
    let conditions =
        ["plane", "wilf > 60", "genus mod 4 = 1"].map(|condition| (select(&[(Genus, 0, 38)]), condition));
    for (selection, condition) in selections().into_iter().map(|selection| (selection, "")).chain(conditions)
    {
        let (query, work) = (selection.clone().condition(condition).unwrap(), &mut Work::silent());
        let graph = TreeShape::default().graph(&mut Census::of(&query).unwrap(), LABEL, work).unwrap();
        // For each node: the members strictly below it, its ends, and its deepest genus.
        let mut below: Vec<_> = graph.nodes.iter().map(|node| (0, 0, node.genus)).collect();
        for edge in graph.edges.iter().rev() {
            let ((members, ends, deepest), parent) = (below[edge.smaller], &mut below[edge.larger]);
            let members = members + u32::from(graph.nodes[edge.smaller].member);
            *parent = (parent.0 + members, parent.1 + ends.max(1), parent.2.max(deepest));
        }
        let index: FxHashMap<&str, usize> = graph.nodes.iter().map(|node| &node.key[..]).zip(0..).collect();
        let mut map =
            TreeMap::new(None, &Census::of(&query).unwrap(), Steps::naturals(), &TreeShape::default(), work)
                .unwrap();
        assert!(keys(&whole(&mut map)).into_iter().eq(graph.nodes.iter().map(|node| &node.key)));
        for sight in sights() {
            let slice = map.slice(&sight).unwrap();
            assert_eq!(slice.is_whole, graph.nodes.len() <= MOST_NODES);
            assert_eq!(total(&slice), graph.nodes.iter().filter(|node| node.member).count() as u128);
            for (at, spot) in slice.spots.iter().enumerate() {
                let (members, ends, deepest) = below[index[&spot.node.key[..]]];
                let is_open = slice.links.iter().any(|link| link.larger == at);
                let expected = (if is_open { 0 } else { members }, ends.max(1), deepest);
                assert_eq!(
                    (spot.hidden, spot.ends, spot.deepest),
                    expected,
                    "{selection:?} {}",
                    spot.node.key
                );
                assert!((spot.band.1 - spot.band.0 - f64::from(spot.ends)).abs() < 1e-6);
                assert!(spot.band.0 <= spot.at && spot.at <= spot.band.1);
            }
        }
    }
}

#[test]
fn a_huge_tree_opens_down_to_single_members() {
    for selection in [select(&[(Genus, 0, 110)]), select(&[(Genus, 100, 110), (Conductor, 120, 150)])] {
        let mut census = Census::of(&selection).unwrap();
        let mut map = map(&selection, &TreeShape::default());
        let (mut reach, mut slices) = (0.5, Vec::new());
        while reach > 1e-6 {
            slices.push(map.slice(&sight(0.4 - reach, 0.4 + reach)).unwrap());
            reach /= 5.0;
        }
        let count = census.count(&mut Work::silent()).unwrap();
        for slice in &slices {
            assert_eq!(total(slice), count);
            assert!(slice.spots.len() < 2 * MOST_NODES);
        }
        for spot in slices[3].spots.iter().filter(|spot| spot.hidden > 0).step_by(9) {
            let listed = census
                .members_below(from_key(&spot.node.key).unwrap().arf().unwrap(), &mut Work::silent())
                .count();
            assert_eq!(listed as u32, spot.hidden + u32::from(spot.node.member));
        }
        let closest = slices.last().unwrap();
        let holds_middle = |band: (f64, f64)| (band.0..band.1).contains(&(0.4 * closest.breadth));
        let deepest = closest.spots.iter().rfind(|spot| holds_middle(spot.band)).unwrap();
        assert_eq!((deepest.hidden, deepest.ends, deepest.node.member), (0, 1, true));
    }
}

#[test]
fn a_kept_node_comes_with_its_parent_and_children() {
    let mut map = map(&select(&[(Genus, 0, 100)]), &TreeShape::default());
    for key in ["1", "30,1", "30,2,1", "24,12,6,6,1", "2,2,2,2,2,2,2,2,2,1"] {
        let (slice, node) = (
            map.slice(&Sight { keep: vec![key.into()], ..sight(0.0, 1.0) }).unwrap(),
            from_key(key).unwrap(),
        );
        for near in TreeKind::Arf.children(&node).iter().chain(&node.parent()).chain([&node]) {
            assert!(keys(&slice).contains(&&near.to_string()[..]), "{near} beside {key}");
        }
        assert_eq!(total(&slice), 786_603);
    }
}

#[test]
fn the_limit_is_on_the_genus_that_members_have() {
    let refusal = |selection: Query| {
        TreeMap::new(
            None,
            &Census::of(&selection).unwrap(),
            Steps::naturals(),
            &TreeShape::default(),
            &mut Work::silent(),
        )
        .err()
    };
    assert_eq!(refusal(select(&[(Genus, 301, 301)])), Some(Error::Limit(&limits::TREE_GENUS)));
    assert_eq!(refusal(select(&[(Genus, 300, 300)])), None);
    assert_eq!(refusal(select(&[(Genus, 0, 2000), (Multiplicity, 2, 2)])), None);
    // The conductor allows genus 329, but a multiplicity up to 10 keeps it below 300.
    assert_eq!(refusal(select(&[(Conductor, 0, 330), (Multiplicity, 1, 10)])), None);
}

#[test]
#[allow(deprecated, reason = "the released edits are a second program to compare with")]
fn edits_give_the_plain_tree_s_nodes_and_positions_are_still_read() {
    use arf_explorer::diagram::{self, TreeEdit, TreeView};

    let selection = select(&[(Genus, 2, 4)]);
    let (mut shape, mut view) = (TreeShape::default(), TreeView::default());
    for (node, action) in [
        ("2,9", TreeAction::Expand(3)),
        ("5..9", TreeAction::Expand(6)),
        ("6..11", TreeAction::Collapse),
        ("4,6,7,9", TreeAction::Expand(1)),
        ("3,5,7", TreeAction::Collapse),
        ("3,13,14", TreeAction::Reveal),
        ("4..7", TreeAction::Root),
        ("1", TreeAction::Root),
        ("2,1001", TreeAction::Reveal),
    ] {
        let (edit, work) = (TreeEdit { node: node.into(), action }, &mut Work::silent());
        shape = map(&selection, &shape).edit(read_arf(node).unwrap().into(), action, work).unwrap();
        view = diagram::edit_tree(&mut Census::of(&selection).unwrap(), &view, &edit, work).unwrap();
        let expected = plain(&selection, &(&view).into());
        for shape in [&shape, &(&view).into()] {
            let slice = whole(&mut map(&selection, shape));
            assert_eq!(format!("{:?}", plain(&selection, shape)), format!("{expected:?}"));
            assert!(keys(&slice).into_iter().eq(expected.nodes.iter().map(|node| &node.key)), "{node}");
        }
    }
}

#[test]
fn closed_and_opened_nodes_of_a_huge_tree_keep_the_total() {
    let (selection, mut shape) = (select(&[(Genus, 0, 100)]), TreeShape::default());
    let breadth = map(&selection, &shape).slice(&sight(0.0, 1.0)).unwrap().breadth;
    for (node, action) in [("sequence 101", TreeAction::Expand(12)), ("sequence 40,20", TreeAction::Collapse)]
    {
        shape = map(&selection, &shape)
            .edit(read_arf(node).unwrap().into(), action, &mut Work::silent())
            .unwrap();
        let slice = map(&selection, &shape).slice(&sight(0.0, 1.0)).unwrap();
        assert_eq!((total(&slice), slice.genera), (786_603, (0, 112)));
        assert_eq!(slice.breadth > breadth, node.ends_with("101"));
        assert!(slice.spots.iter().any(|spot| spot.outside > 0));
    }
    let mut by_position = TreeShape::default();
    by_position.open = vec![3, 8];
    assert_eq!(map(&selection, &by_position).slice(&sight(0.0, 1.0)).unwrap().strays, 2);
    let refusal =
        map(&selection, &shape).edit(Steps::naturals(), TreeAction::Expand(60), &mut Work::silent()).err();
    assert_eq!(refusal, Some(Error::Limit(&limits::DIAGRAM_NODES)));
}

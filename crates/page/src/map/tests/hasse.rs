use arf_explorer::diagram::{self, Focus};
use arf_explorer::internal::Steps;
use arf_explorer::{Axis, Census, Work};
use rustc_hash::FxHashSet;

use super::{select, sight, sights, total};
use crate::map::hasse::HasseMap;
use crate::map::hasse::readable_part;
use crate::map::slice::Slice;
use crate::map::slice::{MOST_NODES, Sight, from_key};

#[test]
fn every_node_is_drawn_or_bundled_and_every_cover_drawn_or_shaded() {
    for conductor in [6, 20, 34] {
        let (selection, work) = (select(&[(Axis::Conductor, 0, conductor)]), &mut Work::silent());
        let plain = diagram::hasse(&mut Census::of(&selection).unwrap(), work).unwrap();
        let key = |node: usize| plain.nodes[node].to_string();
        let covers: FxHashSet<_> =
            plain.covers.iter().map(|&(larger, smaller)| (key(larger), key(smaller))).collect();
        let map = HasseMap::new(None, &Census::of(&selection).unwrap(), &Focus::default(), work).unwrap();
        let kept = key(plain.nodes.len() / 2);
        for sight in sights() {
            let slice = map.slice(&Sight { keep: vec![kept.clone()], ..sight.clone() }).unwrap();
            assert_eq!(total(&slice), plain.nodes.len() as u128);
            assert_eq!(slice.is_whole, plain.nodes.len() <= MOST_NODES);
            let key = |spot: usize| slice.spots[spot].node.key.clone();
            let drawn: FxHashSet<_> =
                slice.links.iter().map(|link| (key(link.larger), key(link.smaller))).collect();
            assert!(drawn.is_subset(&covers));
            for spot in &slice.spots {
                let is_seen = sight.has_genus(spot.node.genus)
                    && (sight.across.0..=sight.across.1).contains(&(spot.at / slice.breadth));
                let is_shaded = slice.shades.iter().any(|shade| shade.genera.0 == spot.node.genus);
                if spot.node.key == kept || (is_seen && !is_shaded) {
                    assert!(
                        covers
                            .iter()
                            .filter(|cover| cover.0 == spot.node.key)
                            .all(|cover| drawn.contains(cover))
                    );
                }
            }
        }
        let whole = map.slice(&Sight { whole: true, ..sight(0.0, 1.0) }).unwrap();
        assert_eq!((whole.spots.len(), whole.links.len()), (plain.nodes.len(), covers.len()));
        for pair in whole.spots.windows(2).filter(|pair| pair[0].node.genus == pair[1].node.genus) {
            assert!(pair[1].at - pair[0].at > 0.999);
        }
    }
}

#[test]
fn a_cover_that_skips_layers_passes_each_of_them_clear_of_the_nodes() {
    let query = select(&[(Axis::Genus, 0, 14)]).condition("wilf mod 4 = 0").unwrap();
    let map =
        HasseMap::new(None, &Census::of(&query).unwrap(), &Focus::default(), &mut Work::silent()).unwrap();
    let Slice { spots, links, .. } = map.slice(&sight(0.0, 1.0)).unwrap();
    assert!(links.iter().any(|link| link.bends.len() > 1));
    for link in links {
        let between = spots[link.larger].node.genus + 1..spots[link.smaller].node.genus;
        for spot in spots.iter().filter(|spot| between.contains(&spot.node.genus)) {
            let (_, at) = link.bends.iter().find(|(genus, _)| *genus == spot.node.genus).unwrap();
            assert!((at - spot.at).abs() > 0.55);
        }
    }
}

#[test]
fn a_part_of_a_diagram_whose_covers_skip_layers_is_that_part_of_the_whole() {
    let query = select(&[(Axis::Genus, 0, 14)]).condition("wilf mod 4 = 0").unwrap();
    let census = &mut Census::of(&query).unwrap();
    let whole = diagram::hasse(census, &mut Work::silent()).unwrap();
    let mut part = |node: usize, other: &str| {
        let focus =
            Focus { node: format!("sequence {}", whole.nodes[node]), other: other.into(), distance: 1 };
        arf_explorer::internal::focused_diagram(census, &focus, &mut Work::silent()).unwrap().0
    };
    for (centre, node) in whole.nodes.iter().enumerate() {
        let is_near = |&at: &usize| {
            at == centre || [(at, centre), (centre, at)].iter().any(|cover| whole.covers.contains(cover))
        };
        assert!(
            part(centre, "")
                .iter()
                .flat_map(Steps::arf)
                .eq((0..whole.nodes.len()).filter(is_near).map(|at| &whole.nodes[at]))
        );
        let above = whole.nodes.iter().filter(|other| other.semigroup().includes(&node.semigroup()));
        assert!(part(centre, "1").iter().flat_map(Steps::arf).eq(above));
    }
}

#[test]
fn the_readable_part_is_the_largest_of_300_nodes() {
    let part = readable_part(&select(&[(Axis::Conductor, 0, 200)])).unwrap().part.unwrap();
    let size = |top: i32| {
        Census::of(&select(&[(Axis::Conductor, 0, top.into())])).unwrap().count(&mut Work::silent()).unwrap()
    };
    assert!(size(part.high) <= 300 && size(part.high + 1) > 300);
}

#[test]
fn the_covariety_edges_make_one_tree_for_each_frobenius_number() {
    let census = Census::of(&select(&[(Axis::Conductor, 0, 16)])).unwrap();
    let map = HasseMap::new(None, &census, &Focus::default(), &mut Work::silent()).unwrap();
    let Slice { spots, links, .. } = map.slice(&sight(0.0, 1.0)).unwrap();
    let elements = |spot: usize| from_key(&spots[spot].node.key).unwrap().small_elements();
    for spot in 0..spots.len() {
        let edges = links.iter().filter(|link| link.in_covariety && link.larger == spot);
        let parents: Vec<_> = edges.map(|link| elements(link.smaller)).collect();
        let own = elements(spot);
        // The roots are ℕ and the sets {0, F + 1, →}.
        let expected = (own.len() > 2).then(|| [&[0], &own[2..]].concat());
        assert_eq!(parents, Vec::from_iter(expected), "{own:?}");
    }
}

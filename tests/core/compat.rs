//! The deprecated items, at the paths where they were released.

#![allow(deprecated)]

use arf_explorer::census::{CountJob, CountPlan};
use arf_explorer::diagram::{self, TreeAction, TreeEdit, TreeView};
use arf_explorer::report::{self, Chunk, Column, Format};
use arf_explorer::{Axis, Bound, Census, Error, Query, Selection, Work, census, limits};

use crate::diagrams::{LABEL, names};
use crate::plain::{arf, count_by, members, select};

fn to_genus(genus: i64) -> census::Selection {
    Selection { genus: Some(Bound::between(0, genus)), ..Selection::default() }
}

#[test]
fn a_selection_keeps_each_of_its_conditions() {
    let [genus, conductor, frobenius, multiplicity] =
        [(9, 30), (16, 50), (0, 39), (4, 8)].map(|(low, high)| Some(Bound { low, high }));
    let (contains, saturated, children) = (vec![24], true, Some(1));
    let selection = Selection { genus, conductor, frobenius, multiplicity, contains, saturated, children };
    let query = Query::new().genus(9..=30).conductor(16..=50).frobenius(0..=39).multiplicity(4..=8);
    let query = query.containing([24]).saturated().children(1);
    assert_eq!(Census::new(&selection).unwrap().query(), &query);
    let part = diagram::part_that_fits(&to_genus(1000), Some(&TreeView::default())).unwrap().unwrap();
    assert_eq!(
        (part.axis, members(&select(Axis::Genus, 0, part.high.into())).len() / 5000),
        (Axis::Genus, 4)
    );
}

#[test]
fn the_jobs_of_a_plan_add_up_to_the_count() {
    let mut census = Census::new(&Selection { contains: vec![30], ..to_genus(70) }).unwrap();
    let CountPlan { rows, jobs } = census.plan(Some(Axis::Multiplicity), &mut Work::silent()).unwrap();
    assert!(rows.is_empty() && jobs.len() > 1);
    let found = jobs.iter().flat_map(|job: &CountJob| census.run(job).unwrap());
    let found: Vec<_> = found.map(|row| (row.value, row.count)).collect();
    assert_eq!(found, count_by(Axis::Multiplicity, census.query()));
}

#[test]
fn each_column_keeps_its_heading_and_its_value() {
    use Column::*;
    let columns = [
        Generators,
        Elements,
        Sequence,
        Characters,
        Gaps,
        Kunz,
        Multiplicity,
        Genus,
        Conductor,
        Frobenius,
        Saturated,
        Children,
    ];
    let header = "generators,smallElements,multiplicitySequence,arfCharacters,gaps,kunz,\
                  multiplicity,genus,conductor,frobenius,isSaturated,children\r\n";
    let line = "\"<2,3>\",\"{0,2,->}\",\"[2,1]\",\"Arf(2,3)\",\"Gaps(1)\",\"Kunz(1)\",2,1,2,1,true,2\r\n";
    assert_eq!([Format::Csv.header(&columns), Format::Csv.line(&arf("2,3"), &columns)], [header, line]);
    let census = &mut Census::of(&Query::new().genus(1)).unwrap();
    let Chunk { text, rows } =
        report::download(census, 0, Format::Csv, &columns, &mut Work::silent()).unwrap();
    assert_eq!((text, rows), (format!("{header}{line}"), 1));
    assert_eq!(report::rows(&[arf("<1>")], &[Generators, Frobenius, Saturated])[0].cells, ["ℕ", "−1", "yes"]);
}

#[test]
fn a_tree_opens_closes_and_changes_root() {
    let mut census = Census::of(&select(Axis::Genus, 2, 2)).unwrap();
    let mut view = TreeView::default();
    let mut after = |node: &str, action| {
        view = diagram::edit_tree(
            &mut census,
            &view,
            &TreeEdit { node: node.into(), action },
            &mut Work::silent(),
        )?;
        diagram::tree_graph(&mut census, &view, LABEL, &mut Work::silent())
    };
    let plain = after("1", TreeAction::Expand(1)).unwrap();
    assert_eq!(plain.nodes.iter().map(|node| node.member).collect::<Vec<_>>(), [false, false, true, true]);
    assert_eq!(plain.edges.iter().map(|edge| edge.element).collect::<Vec<_>>(), [1, 3, 2]);
    assert_eq!(names(&after("2,5", TreeAction::Expand(2)).unwrap()), "1 2,3 2,5 2,7 2,9 3,4,5");
    assert_eq!(
        names(&after("3,7,8", TreeAction::Reveal).unwrap()),
        "1 2,3 2,5 2,7 2,9 3,4,5 3,5,7 3,7,8 4..7"
    );
    assert_eq!(names(&after("2,5", TreeAction::Collapse).unwrap()), "1 2,3 2,5 3,4,5 3,5,7 3,7,8 4..7");
    assert_eq!(after("1", TreeAction::Expand(99)).err(), Some(Error::Limit(&limits::DIAGRAM_NODES)));
    assert_eq!(names(&after("3,5,7", TreeAction::Root).unwrap()), "3,5,7 3,7,8");
    assert_eq!(names(&after("1", TreeAction::Root).unwrap()), "1 2,3 2,5 3,4,5 3,5,7 3,7,8 4..7");
    assert_eq!(names(&after("2,1001", TreeAction::Reveal).unwrap()), "2,1001 2,1003");
}

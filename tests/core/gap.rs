//! Against invariants that GAP's numericalsgps computed.

use arf_explorer::report::describe;

use crate::plain::json_lines;

#[test]
fn every_field_is_gap_s() {
    let rows = json_lines(include_str!("../data/gap-semigroups.jsonl"));
    assert_eq!(rows.len(), 203);
    for row in rows {
        let ours = serde_json::to_value(describe(&format!("<{}>", row["generators"])).unwrap()).unwrap();
        for (field, expected) in row.as_object().unwrap() {
            assert_eq!(&ours[field], expected, "{field} of {}", row["generators"]);
        }
    }
}

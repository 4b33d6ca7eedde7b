//! The reader of links here, against the page's: tests/data/links.json has the state that each link restores there.

use arf_explorer::{Among, Axis, Bound, Query, Table, notation};
use arf_explorer_batch::link::Link;
use serde_json::Value;

fn query_of(selection: &Value, sort: &Value) -> Query {
    let mut query = Query::new().order(sort.as_str().unwrap_or("")).unwrap();
    for (key, value) in selection.as_object().unwrap() {
        let bound = || match value.as_array() {
            Some(ends) => Bound::between(ends[0].as_i64().unwrap(), ends[1].as_i64().unwrap_or(i64::MAX)),
            None => Bound::exactly(value.as_i64().unwrap()),
        };
        query = match (&**key, value.as_str()) {
            ("among", Some(kind)) => query.among(if kind == "med" { Among::Med } else { Among::All }),
            ("among", None) => {
                let rows = notation::read_table(value["table"].as_str().unwrap()).unwrap().whole().unwrap();
                query.among(Among::Table(Table::new(rows).unwrap()))
            }
            ("contains", _) => query.containing(serde_json::from_value::<Vec<u64>>(value.clone()).unwrap()),
            ("saturated", _) => query.saturated(),
            ("children", _) => query.children(value.as_u64().unwrap() as u32),
            ("where", text) => query.condition(text.unwrap()).unwrap(),
            (axis, _) => query.with_bound(serde_json::from_value::<Axis>(axis.into()).unwrap(), bound()),
        };
    }
    query
}

#[test]
fn every_stored_link_has_the_selection_that_it_has_on_the_page() {
    let stored: Value = serde_json::from_str(include_str!("../../../tests/data/links.json")).unwrap();
    for own in stored["links"].as_array().unwrap() {
        let text = format!("https://example.org/arf/{}", own["link"].as_str().unwrap());
        let (link, state) = (Link::read(&text).unwrap(), &own["state"]);
        if text.contains("kept-") {
            assert!(
                link.selection(&[]).is_err_and(|failure| failure.to_string().contains("only in the browser"))
            );
            continue;
        }
        let selection = state.get("selection").unwrap_or(&stored["defaults"]["selection"]);
        let query = link.selection(&[]).unwrap_or_else(|failure| panic!("{text}: {failure}")).query;
        assert_eq!(query, query_of(selection, &state["sort"]), "{text}");
        for key in ["s", "claim"] {
            assert_eq!(link.get(key).unwrap().as_deref(), state[key].as_str(), "{text}");
        }
        assert!(link.columns(&query.among).is_ok(), "{text}");
    }
}

#[test]
fn a_damaged_link_is_refused_with_its_cause() {
    for (text, cause) in [
        ("#genus=0..6&wher=plane", "unknown key “wher”"),
        ("#where=g>3&where=m>3", "more than once"),
        ("#genus=0..6&where=g%3E3%2", "cut off"),
        ("#genus=0..6&where=g%E2%89", "cut off"),
        ("#among=%283,5;4,7", "last rows of its table are lost"),
        ("#genus=0..6).", "genus must be a number"),
        ("#genus=", "genus must be a number"),
    ] {
        let failure = Link::read(text).and_then(|link| link.selection(&[])).err().unwrap();
        assert!(failure.to_string().contains(cause), "{text}: {failure}");
    }
}

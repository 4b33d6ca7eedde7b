//! The exports behind the two diagrams. Each keeps its latest map, so that moving over it counts nothing twice.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::page::{exports, typed};
use super::session::{query, with_progress};
use super::{arguments, to_js};
use crate::map::hasse::HasseMap;
use crate::map::shown::TreeMap;
use crate::map::{facts, parts};
use crate::{Result, Work};

thread_local! {
    static TREE: RefCell<Option<TreeMap>> = const { RefCell::new(None) };
    static HASSE: RefCell<Option<HasseMap>> = const { RefCell::new(None) };
}

fn with_tree<T>(
    selection: &JsValue,
    shape: &JsValue,
    task: impl FnOnce(&mut TreeMap, &mut Work) -> Result<T>,
) -> Result<T> {
    let (selection, shape) = (query(selection)?, typed(shape)?);
    with_progress(|work| {
        let map = TreeMap::new(TREE.take(), &selection, &shape, work)?;
        TREE.with_borrow_mut(|kept| task(kept.insert(map), work))
    })
}

exports! {
    fn treeSlice(selection: "Selection", shape: "TreeShape", sight: "Sight") -> "Slice" {
        with_tree(&selection, &shape, |map, _| map.slice(&typed(&sight)?))?
    }
    fn reshapeTree(selection: "Selection", shape: "TreeShape", edit: "TreeEdit") -> "TreeShape" {
        with_tree(&selection, &shape, |map, work| map.edit(&typed(&edit)?, work))?
    }
    fn hasseSlice(selection: "Selection", focus: "Focus", sight: "Sight") -> "Slice" {
        let (selection, focus) = (query(&selection)?, typed(&focus)?);
        let map = with_progress(|work| HasseMap::new(HASSE.take(), &selection, &focus, work))?;
        HASSE.with_borrow_mut(|kept| kept.insert(map).slice(&typed(&sight)?))?
    }
    fn readablePart(selection: "Selection") -> "ReadablePart" { parts::readable_part(&query(&selection)?)? }
    fn nodeFacts(key: "string") -> "Facts" { facts::facts(&arguments::text(&key)?)? }
    fn pathTo(key: "string") -> "Station[]" { facts::path_to(&arguments::text(&key)?)? }
    fn characterNames(keys: "string[]") -> "string[]" { facts::character_names(&typed::<Vec<_>>(&keys)?)? }
    fn cones(key: "string", others: "string[]") -> "Cones" { facts::cones(&arguments::text(&key)?, typed(&others)?)? }
}

//! The exports behind the two diagrams. Each keeps its latest map, so that moving over it counts nothing twice.

use std::cell::RefCell;

use arf_explorer::internal::Steps;
use arf_explorer::wasm::arguments::{self, read, typed};
use arf_explorer::wasm::session::{with_census, with_census_of};
use arf_explorer::{Result, Work, exports, notation};
use wasm_bindgen::prelude::*;

use crate::map::hasse::HasseMap;
use crate::map::shown::TreeMap;
use crate::map::slice::from_key;
use crate::map::{facts, hasse};

#[wasm_bindgen(typescript_custom_section)]
const TREE_SHAPE: &str = "export interface TreeShape { root: string; marks: string | undefined; open: number[]; closed: number[] }";

thread_local! {
    /// With the stage of the search that it shows.
    static TREE: RefCell<Option<(TreeMap, u32)>> = const { RefCell::new(None) };
    static HASSE: RefCell<Option<HasseMap>> = const { RefCell::new(None) };
}

fn node(key: &JsValue) -> Result<Steps> {
    from_key(&arguments::text(key)?)
}

fn with_tree<T>(
    selection: &JsValue,
    root: &JsValue,
    shape: &JsValue,
    task: impl FnOnce(&mut TreeMap, &mut Work) -> Result<T>,
) -> Result<T> {
    let (query, stage) = arguments::query(selection)?;
    with_census_of(&query, stage, |census, work| {
        let kept = TREE.take().filter(|kept| kept.1 == stage).map(|kept| kept.0);
        let map = TreeMap::new(kept, census, node(root)?, &typed(shape)?, work)?;
        TREE.with_borrow_mut(|kept| task(&mut kept.insert((map, stage)).0, work))
    })
}

exports! {
    fn treeSlice(selection: "Selection", root: "string", shape: "TreeShape", sight: "Sight") -> "Slice" {
        with_tree(&selection, &root, &shape, |map, _| map.slice(&typed(&sight)?))?
    }
    fn reshapeTree(selection: "Selection", root: "string", shape: "TreeShape", key: "string", action: "TreeAction") -> "TreeShape" {
        with_tree(&selection, &root, &shape, |map, work| map.edit(node(&key)?, typed(&action)?, work))?
    }
    fn hasseSlice(selection: "Selection", focus: "Focus", sight: "Sight") -> "Slice" {
        let map = with_census(&selection, |census, work| HasseMap::new(HASSE.take(), census, &typed(&focus)?, work))?;
        HASSE.with_borrow_mut(|kept| kept.insert(map).slice(&typed(&sight)?))?
    }
    fn fittingPart(selection: "Selection", tree: "TreeShape | undefined") -> "Part | undefined" {
        arf_explorer::diagram::fitting_part(&arguments::query(&selection)?.0, typed::<Option<_>>(&tree)?.as_ref())?
    }
    fn readablePart(selection: "Selection") -> "ReadablePart" { hasse::readable_part(&arguments::query(&selection)?.0)? }
    fn keyOf(text: "string") -> "string" { Steps::from(&read(&text)?).to_string() }
    fn nodeName(key: "string") -> "string" { notation::name(&node(&key)?.semigroup()) }
    fn nodeFacts(key: "string") -> "Facts" { facts::facts(&arguments::text(&key)?)? }
    fn pathTo(key: "string") -> "Station[]" { facts::path_to(&arguments::text(&key)?)? }
    fn characterNames(keys: "string[]") -> "string[]" { facts::character_names(&typed::<Vec<_>>(&keys)?)? }
    fn comparables(key: "string", others: "string[]") -> "Comparables" { facts::comparables(&arguments::text(&key)?, typed(&others)?)? }
}

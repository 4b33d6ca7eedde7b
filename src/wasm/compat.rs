//! The released exports that take or give the types in `compat`.

#![allow(deprecated)]

use wasm_bindgen::prelude::*;

use super::arguments;
use super::arguments::typed;
use super::session::with_census;
use crate::diagram::{self, TreeShape, TreeView};
use crate::{exports, report};

exports! {
    fn rows(selection: "Selection", offset: "bigint", limit: "number", columns: "Column[]") -> "Row[]" {
        let members = with_census(&selection, |census, work| census.list(arguments::offset(&offset)?, typed(&limit)?, work))?;
        report::rows(&members, &typed::<Vec<_>>(&columns)?)
    }
    fn download(selection: "Selection", offset: "bigint", format: "Format", columns: "Column[]") -> "Chunk" {
        let (offset, format, columns) = (arguments::offset(&offset)?, typed(&format)?, typed::<Vec<_>>(&columns)?);
        with_census(&selection, |census, work| report::download(census, offset, format, &columns, work))?
    }
    fn countPlan(selection: "Selection", axis: "Axis | undefined") -> "CountPlan" {
        with_census(&selection, |census, work| census.plan(typed(&axis)?, work))?
    }
    fn countJob(selection: "Selection", job: "CountJob") -> "CountRow[]" {
        with_census(&selection, |census, work| census.counting()?.run(&typed(&job)?, work))?
    }
    fn treeGraph(selection: "Selection", view: "TreeView", label: "Label") -> "Graph" {
        with_census(&selection, |census, work| diagram::tree_graph(census, &typed(&view)?, typed(&label)?, work))?
    }
    fn editTree(selection: "Selection", view: "TreeView", edit: "TreeEdit") -> "TreeView" {
        with_census(&selection, |census, work| diagram::edit_tree(census, &typed(&view)?, &typed(&edit)?, work))?
    }
    fn partThatFits(selection: "Selection", tree: "TreeView | undefined") -> "Part | undefined" {
        diagram::fitting_part(&arguments::query(&selection)?.0, typed::<Option<TreeView>>(&tree)?.as_ref().map(TreeShape::from).as_ref())?
    }
}

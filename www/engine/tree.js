// Calls about the tree. Its map takes nodes by key, so that only a typed root needs the reader and the whole module.

import { shapeOf } from "../state/state.js";

/** @import { Sight, TreeAction, TreeShape } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Job, Lane } from "./lane.js" */

/** @typedef {Pick<State, "selection"> & TreeShape} Tree */

export const NATURALS = "1";

/** @type {(lane: Lane, job: Job, tree: Tree) => string | Promise<string>} */
const rootKey = (lane, job, { root }) => (root ? lane.call(job, "keyOf", root) : NATURALS);

/**
 * @param {Lane} lane
 * @param {Job} job
 * @param {Tree} tree
 * @param {Sight} sight
 */
export const treeSlice = async (lane, job, tree, sight) =>
  lane.call(job, "treeSlice", tree.selection, await rootKey(lane, job, tree), shapeOf(tree), sight);

/**
 * The shape of the tree after something is done to a node.
 * @param {Lane} lane
 * @param {Job} job
 * @param {Tree} tree
 * @param {string} key
 * @param {TreeAction} action
 */
export const reshaped = async (lane, job, tree, key, action) =>
  shapeOf(
    await lane.call(
      job,
      "reshapeTree",
      tree.selection,
      await rootKey(lane, job, tree),
      shapeOf(tree),
      key,
      action,
    ),
  );

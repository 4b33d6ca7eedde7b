// Calls about the tree. Its map takes nodes by key, so that only a typed root needs the reader and the whole module.

import { shapeOf } from "../state/state.js";

/** @import { Sight, TreeAction, TreeShape } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/** @typedef {Pick<State, "selection"> & TreeShape} Tree */

export const NATURALS = "1";

/** @type {(worker: CoreWorker, caller: Caller, tree: Tree) => string | Promise<string>} */
const rootKey = (worker, caller, { root }) => (root ? worker.call(caller, "keyOf", root) : NATURALS);

/**
 * @param {CoreWorker} worker
 * @param {Caller} caller
 * @param {Tree} tree
 * @param {Sight} sight
 */
export const treeSlice = async (worker, caller, tree, sight) =>
  worker.call(caller, "treeSlice", tree.selection, await rootKey(worker, caller, tree), shapeOf(tree), sight);

/**
 * The shape of the tree after something is done to a node.
 * @param {CoreWorker} worker
 * @param {Caller} caller
 * @param {Tree} tree
 * @param {string} key
 * @param {TreeAction} action
 */
export const reshaped = async (worker, caller, tree, key, action) =>
  shapeOf(
    await worker.call(
      caller,
      "reshapeTree",
      tree.selection,
      await rootKey(worker, caller, tree),
      shapeOf(tree),
      key,
      action,
    ),
  );

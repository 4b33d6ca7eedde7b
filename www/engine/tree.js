// Calls about the tree. Its map takes nodes by key, so that only a typed root needs the reader and the whole module.

import { shapeOf } from "../state/state.js";

/** @import { Selection, Sight, TreeAction, TreeShape } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Index } from "./answers.js" */
/** @import { Caller, CoreWorker } from "./workers.js" */

/** @typedef {Pick<State, "selection"> & TreeShape} Tree */

export const NATURALS = "1";

/** @type {(worker: CoreWorker, caller: Caller, tree: Tree) => string | Promise<string>} */
const rootKey = (worker, caller, { root }) => (root ? worker.call(caller, "keyOf", root) : NATURALS);

/**
 * The selection to ask about. An index goes with the very next call, since that of another stage may soon replace it.
 * @type {(worker: CoreWorker, tree: Tree, index: Index | undefined) => Selection}
 */
function selectionOf(worker, { selection }, index) {
  worker.adopt(index);
  return index?.selection ?? selection;
}

/**
 * @param {CoreWorker} worker
 * @param {Caller} caller
 * @param {Tree} tree
 * @param {Sight} sight
 * @param {Index} [index] of the tree's search, or of a stage of that
 */
export async function treeSlice(worker, caller, tree, sight, index) {
  const root = await rootKey(worker, caller, tree);
  return worker.call(caller, "treeSlice", selectionOf(worker, tree, index), root, shapeOf(tree), sight);
}

/**
 * The shape of the tree after something is done to a node.
 * @param {CoreWorker} worker
 * @param {Caller} caller
 * @param {Tree} tree
 * @param {string} key
 * @param {TreeAction} action
 * @param {Index} [index]
 */
export async function reshaped(worker, caller, tree, key, action, index) {
  const root = await rootKey(worker, caller, tree);
  const selection = selectionOf(worker, tree, index);
  return shapeOf(await worker.call(caller, "reshapeTree", selection, root, shapeOf(tree), key, action));
}

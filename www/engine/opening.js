/**
 * The exports that browsing the tree needs. The build cuts a smaller module down to these, so that the first screen
 * need not wait for the rest.
 */
export const OPENING_EXPORTS = ["onProgress", "treeSlice", "reshapeTree", "pathTo", "nodeFacts", "nodeName"];

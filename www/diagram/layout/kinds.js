// All that sets one kind of diagram apart from another, on the screen and on paper.

import { STRESSES } from "./stresses.js";

/** @import { SceneOptions } from "./scene.js" */
/** @import { Stress } from "./stresses.js" */

/**
 * @typedef {object} Kind
 * @property {string} name
 * @property {boolean} hasSubtrees whether a node has one parent, and all that is below it lies in a band of its own
 * @property {boolean} hasRows whether each end has a row to itself, by which the diagram is fitted, zoomed and named
 * @property {boolean} expands whether a click opens a node's children, which then need room
 * @property {boolean} edgesCross whether many edges make a tangle, which is drawn faintly and which names cannot avoid
 * @property {boolean} curvesEdges whether edges curve when the diagram lies on its side
 * @property {"wedge" | "bar"} bundleShape a wedge stands for nodes below its top node, and a bar for nodes beside it
 * @property {boolean} lightsCones whether a node lights what contains it and what it contains
 * @property {boolean} explainsChildren whether a node's tooltip says why it has its children
 * @property {string} edgeMeaning what the number on an edge is
 * @property {(options: SceneOptions) => boolean} namesEdges
 * @property {(options: SceneOptions) => Stress[]} stresses the trees whose edges stand out. Beyond Arf, the Arf tree always does.
 */

/** By the name of the view. @type {Record<string, Kind>} */
export const KINDS = {
  tree: {
    name: "tree",
    hasSubtrees: true,
    hasRows: true,
    expands: true,
    edgesCross: false,
    curvesEdges: true,
    bundleShape: "wedge",
    lightsCones: false,
    explainsChildren: true,
    edgeMeaning: "element removed",
    namesEdges: () => true,
    stresses: ({ selection }) => (selection?.among ? STRESSES.filter(({ key }) => key === "treeedges") : []),
  },
  hasse: {
    name: "Hasse diagram",
    hasSubtrees: false,
    hasRows: false,
    expands: false,
    edgesCross: true,
    curvesEdges: false,
    bundleShape: "bar",
    lightsCones: true,
    explainsChildren: false,
    edgeMeaning: "gap added",
    namesEdges: ({ added }) => added,
    stresses: (options) =>
      STRESSES.filter(({ key }) => options[key] || (key === "treeedges" && options.selection?.among)),
  },
};

// A slice of a map, joined up and coloured, with its names measured. It does not depend on the camera.

import { NOTATIONS, invariantKeyed, invariantNamed } from "../../state/invariants.js";
import { LABELS, colourOf } from "../../state/keys.js";
import { groupBy } from "../../ui/groups.js";
import { TONES } from "../../ui/palette.js";
import { inPrint } from "../../ui/typeset.js";
import { grouped, titleOf, titled } from "../../ui/words.js";
import { colouring, exactInWords } from "./colouring.js";
import { KINDS } from "./kinds.js";
import { labelOf } from "./labels.js";

/** @import { Branch, Link, Sight, Slice, Spot } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { LegendEntry } from "./colouring.js" */
/** @import { Kind } from "./kinds.js" */
/** @import { Label } from "./labels.js" */
/** @import { Stress } from "./stresses.js" */

/**
 * @typedef {object} SceneNode
 * @property {Spot} spot
 * @property {string} key
 * @property {number} genus
 * @property {number} at
 * @property {string} tone
 * @property {Branch} shape the kind of branch whose outline it has
 * @property {string} bundleTone
 * @property {Label} label
 * @property {Label | undefined} short
 * @property {Label | undefined} count what its bundle is labelled with, if it has one
 * @property {SceneNode[]} above
 * @property {SceneNode[]} below
 */
/** A run of only children in the tree is drawn as one edge. @typedef {{ from: SceneNode, to: SceneNode, link: Link, isRun: boolean, stress?: Stress }} SceneEdge */

/**
 * @typedef {object} Scene
 * @property {Slice} slice
 * @property {Kind} kind
 * @property {State["selection"]["among"]} among
 * @property {boolean} namesEdges
 * @property {Stress[]} stresses
 * @property {SceneNode[]} nodes
 * @property {SceneEdge[]} edges
 * @property {Map<string, SceneNode>} byKey
 * @property {Map<number, SceneNode[]>} layers the nodes of each genus, in their order across
 * @property {LegendEntry[]} legend
 * @property {(spot: Spot) => string[]} valuesOf those of the expressions that colour and label a node, in words
 */

/** @typedef {Pick<State, "view" | "labels" | "colour" | "added" | Stress["key"]> & Partial<Pick<State, "selection">>} SceneOptions */
/** @typedef {Pick<Sight, "label" | "quantities">} Details */

/**
 * The quantities that colour and label the nodes. Each is the empty text if something else does that.
 * @param {Pick<State, "labels" | "colour">} options
 */
export const quantitiesOf = ({ colour, labels }) => ({
  colour: colour === "branch" || colour === "none" ? "" : colourOf({ colour }),
  label: LABELS.includes(labels) ? (invariantKeyed(labels)?.name ?? "") : labels,
});

/**
 * What to ask about each node. Its values are those of its colour and of its label, where these are quantities.
 * @param {SceneOptions} options
 * @returns {Details}
 */
export function detailsOf(options) {
  const notation = NOTATIONS.find((notation) => notation === options.labels) ?? "generators";
  const { colour, label } = quantitiesOf(options);
  return { label: { notation, young: options.labels === "young" }, quantities: [colour, label] };
}

/**
 * Opened nodes outside the selection are counted in brackets.
 * @param {Spot} spot
 */
const countOf = ({ hidden, outside }) =>
  hidden + outside === 0 ? undefined : labelOf(hidden > 0 ? grouped(hidden) : `(${grouped(outside)})`);

/**
 * @param {Slice} slice
 * @param {SceneOptions} options
 * @returns {Scene}
 */
export function buildScene(slice, options) {
  const [kind, { colour, label: valued }] = [KINDS[options.view], quantitiesOf(options)];
  const { toneOf, shapeOf, bundleToneOf, legend } = colouring(slice, colourOf(options), kind);
  if (valued)
    legend.push({ text: `labels: ${titleOf(valued)}`, tone: TONES.grey, shape: "none", member: true });
  /** @type {SceneNode[]} */
  const nodes = slice.spots.map((spot) => ({
    spot,
    key: spot.node.key,
    genus: spot.node.genus,
    at: spot.at,
    tone: toneOf(spot),
    shape: shapeOf(spot),
    bundleTone: bundleToneOf(spot),
    label: labelOf(
      valued ? exactInWords(valued, spot.values[1]) : inPrint(spot.node.label),
      spot.node.partition,
    ),
    short: spot.short && !spot.node.partition && !valued ? labelOf(inPrint(spot.short)) : undefined,
    count: countOf(spot),
    above: [],
    below: [],
  }));
  const [namesEdges, stresses] = [kind.namesEdges(options), kind.stresses(options)];
  const edges = slice.links.map((link) => {
    const [from, to] = [nodes[link.larger], nodes[link.smaller]];
    from.below.push(to);
    to.above.push(from);
    const stress = stresses.find(({ has }) => has(link));
    return { from, to, link, isRun: kind.hasSubtrees && to.genus > from.genus + 1, stress };
  });
  const byKey = new Map(nodes.map((node) => [node.key, node]));
  const layers = groupBy(nodes, ({ genus }) => genus);
  const valuesOf = (/** @type {Spot} */ { values }) =>
    [...new Set([colour, valued])].flatMap((name, index) =>
      name && !invariantNamed(name) ? titled(name, exactInWords(name, values[index])) : [],
    );
  return {
    slice,
    kind,
    among: options.selection?.among,
    namesEdges,
    stresses,
    nodes,
    edges,
    byKey,
    layers,
    legend,
    valuesOf,
  };
}

/** Only an edge between successive layers has one element to be numbered with. @param {SceneEdge | undefined} edge */
export const isStep = (edge) => edge !== undefined && edge.to.genus === edge.from.genus + 1;

/** A node of the tree with nothing below it on show. @param {SceneNode} node */
export const isEnd = (node) => node.below.length === 0 && !node.count;

/**
 * A node of the tree whose bundle is what the user has collapsed.
 * @param {SceneNode} node
 */
export const isClosed = ({ count, spot, genus }) => count !== undefined && spot.deepest === genus;

/**
 * How much of the breadth each end below a node has, or at least has.
 * @param {SceneNode} node
 */
export const rowOf = ({ spot: { band, ends } }) => (ends === 0 ? 1 : (band[1] - band[0]) / ends);

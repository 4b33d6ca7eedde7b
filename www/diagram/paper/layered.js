// A figure in which every node has its place in a layer: as a box around its name or its number, or as a dot.

import { SIZE_FOR_POWERS, spelledFor } from "../../export/latex.js";
import { INK } from "../../ui/palette.js";
import { axisStride, turned } from "../layout/camera.js";
import { smallest } from "../layout/numbers.js";
import { Grid, around, meet } from "../layout/rectangles.js";
import { isStep } from "../layout/scene.js";
import { AXIS_TITLE_X, lineWidthFor } from "./figure.js";
import { legendOf, notesOf } from "./notes.js";
import { appearancesIn } from "./part.js";
import { AXIS, spacingOf } from "./spacing.js";
import { SIZES, formulaWidth, noteSize, wordsWidth } from "./sizes.js";

/** @import { Room } from "../../export/paper.js" */
/** @import { Rect } from "../layout/rectangles.js" */
/** @import { SceneNode } from "../layout/scene.js" */
/** @import { Figure, FigureEdge, FigureNode } from "./figure.js" */
/** @import { Item, Part, Style } from "./part.js" */
/** @import { Way } from "./spacing.js" */

/** @typedef {{ labels: Way["labels"], key: string[], isShort: boolean }} Writing */

/** A name gives way to the Arf generators only where that saves this many ems. */
const LEAST_SAVING = 0.8;

/**
 * The ways to write one kind of names in one size, the better first.
 * @param {Part} part
 * @param {Map<string, string>} characters each node's Arf generators
 * @param {Figure["names"]} names
 * @param {number} size
 * @returns {Writing[]}
 */
function writings({ layers }, characters, names, size) {
  if (names === "none") return [{ labels: undefined, key: [], isShort: false }];
  const items = layers.flat().flatMap((item) => (item.node ? { item, node: item.node } : []));
  const members = items.filter(({ item }) => !item.isBundle);
  const full = members.map(({ node }) => spelledFor(node.label.text, size));
  const short = members.map(({ node }, index) => {
    const [own, other] = [full[index], characters.get(node.key)];
    return own && !(other && formulaWidth(other, size) < formulaWidth(own, size) - LEAST_SAVING * size)
      ? own
      : other;
  });
  /** @type {(labelOf: (node: SceneNode, index: number) => NonNullable<FigureNode["label"]>) => Way["labels"]} */
  const labelled = (labelOf) => {
    const labels = new Map(members.map(({ item, node }, index) => [item, labelOf(node, index)]));
    for (const { item, node } of items) if (item.isBundle) labels.set(item, { text: `+${node.count?.text}` });
    return labels;
  };
  return (names === "numbers" ? [full, short] : names === "full" ? [full] : [short]).flatMap((some) => {
    const texts = some.flatMap((text) => text ?? []);
    if (texts.length < members.length) return [];
    const isShort = texts.some((text, index) => text !== full[index]);
    if (names === "numbers")
      return { labels: labelled((_, index) => ({ text: String(index + 1) })), key: texts, isShort };
    const labels = labelled(({ label }, index) => ({
      text: texts[index],
      young: names === "full" ? label.young : undefined,
    }));
    return { labels, key: [], isShort };
  });
}

/**
 * @typedef {object} LayeredOptions
 * @property {Room} room
 * @property {Style} style
 * @property {("full" | "short" | "numbers" | "none")[]} names the first that fits is taken
 * @property {boolean | undefined} sideways
 * @property {Map<string, string>} characters each node's Arf generators
 */

/** How far along its edge a number may stand. */
const SHARES = [0.5, 0.62];
/** Below a figure that may be of any width. */
const NOTES_WIDTH = 340;
/** A higher figure costs its paper more than larger type is worth. */
const MODEST_HEIGHT = 220;
/** What counts for a figure, on a scale where standing upright is worth 1. A squeeze moves parents off their children. */
const WORTH = { numbers: 1.2, betterNames: 3, unsqueezed: 7, unsqueezedTangle: 0.8, uncrowded: 2 };
/** On the same scale. @type {Record<number, number>} */
const WORTH_OF_SIZE = { 7: 0, 8: 1.6, 9: 2.3, 10: 2.5 };

/** @type {(part: Part, node: SceneNode) => FigureNode["stubs"]} */
const stubsOf = ({ items, scene }, { above, below }) =>
  /** @type {const} */ ([-1, 1]).filter(
    (way) => scene.kind.hasSubtrees && (way < 0 ? above : below).some((other) => !items.has(other)),
  );

/**
 * Numbers on only some edges would look arbitrary, so either all have room or none is written.
 * @type {(edges: FigureEdge[], figure: Room, size: number) => boolean}
 */
function numberEdges(edges, figure, size) {
  const numbered = edges.filter(({ source }) => isStep(source));
  return SHARES.some((share) => {
    /** @type {Grid<Rect>} */
    const taken = new Grid(figure);
    return numbered.every((edge) => {
      const [[x, y], [endX, endY]] = edge.points;
      const text = String(edge.source?.link.element);
      edge.label = { text, share, x: x + share * (endX - x), y: y + share * (endY - y) };
      const rect = around(edge.label.x, edge.label.y, formulaWidth(text, size) + 2, size);
      if (taken.some(rect, (other) => meet(rect, other))) return false;
      taken.add(rect, rect);
      return true;
    });
  });
}

/**
 * @param {Part} part
 * @param {Way} way
 * @param {NonNullable<ReturnType<typeof spacingOf>>} spacing
 * @returns {Figure["axis"]}
 */
function axisOf({ genus }, { size, sideways }, { middles, start }) {
  const small = noteSize(size);
  const needed = sideways ? wordsWidth(`${genus + middles.length}0`, small) : AXIS.line * small;
  const step = smallest(middles.slice(1).keys(), (layer) => middles[layer + 1] - middles[layer]);
  const every = axisStride(step, needed);
  const across = sideways ? AXIS.middle * small : (start - AXIS.gap * small) / 2;
  const marks = middles.flatMap((along, layer) => {
    const [x, y] = turned(sideways, across, along);
    return (genus + layer) % every === 0 ? { text: String(genus + layer), genus: genus + layer, x, y } : [];
  });
  return { title: { x: AXIS_TITLE_X, y: 0.5 * small }, marks };
}

/**
 * @param {Part} part
 * @param {Way} way
 * @param {NonNullable<ReturnType<typeof spacingOf>>} spacing
 * @param {Style} style
 */
function drawn(part, way, spacing, style) {
  const { sideways, labels } = way;
  const appearances = appearancesIn(part.scene, style);
  /** @type {(item: Item, side: number) => number[]} */
  const pointOf = (item, side) =>
    turned(
      sideways,
      spacing.centreOf(item),
      spacing.middles[item.layer] + (labels ? (side * spacing.lengthsOf(item)[1]) / 2 : 0),
    );
  /** @type {Map<Item, FigureNode>} */
  const nodes = new Map();
  for (const item of part.layers.flat()) {
    const { node: source, isBundle = false } = item;
    if (!source) continue;
    const [[x, y], [across, along]] = [pointOf(item, 0), spacing.lengthsOf(item)];
    const [width, height] = turned(sideways, across, along);
    const appearance = isBundle
      ? { ...appearances.ofNode(source), role: undefined, tone: INK }
      : appearances.ofNode(source);
    const stubs = isBundle ? [] : stubsOf(part, source);
    const box = { x, y, width, height };
    nodes.set(item, { ...appearance, ...box, source, isBundle, label: labels?.get(item), stubs });
  }
  /** @type {FigureEdge[]} */
  const edges = part.links.map(({ source, path }) => {
    const [first, last] = [path[0], path[path.length - 1]];
    const bends = path
      .slice(1, -1)
      .flatMap((bend) => (labels ? [-1, 1] : [0]).map((side) => pointOf(bend, side)));
    const points = [pointOf(first, 1), ...bends, pointOf(last, -1)];
    const [from, to] = [nodes.get(first), nodes.get(last)];
    return { source, from, to, points, isCurved: false, style: appearances.ofEdge(source) };
  });
  return { nodes: [...nodes.values()], edges };
}

/**
 * Every way to draw a part with one kind of names that fits, each with how well it reads.
 * @type {(part: Part, options: LayeredOptions, names: LayeredOptions["names"][number]) => { merit: number, draw: () => Figure | undefined }[]}
 */
function candidates(part, options, names) {
  const { room, style } = options;
  const { scene } = part;
  const sources = [...part.items.keys()];
  const hasStubs = sources.some((node) => stubsOf(part, node).length > 0);
  const edges = [...part.links.map(({ source }) => source), ...(hasStubs ? [undefined] : [])];
  const isBounded = room.width < Infinity;
  const mayNumber =
    style.hasEdgeNumbers && scene.namesEdges && edges.some(isStep) && (names === "full" || names === "short");
  const found = [];
  for (const size of isBounded && names !== "none" ? SIZES : [SIZE_FOR_POWERS]) {
    const ranked = writings(part, options.characters, names, size);
    for (const [rank, { labels, key, isShort }] of ranked.entries()) {
      for (const numbersEdges of mayNumber ? [true, false] : [false]) {
        const legend = legendOf(scene, { nodes: sources, edges, hasNumbers: numbersEdges, isShort }, style);
        const notes = notesOf(
          { legend, key, isBoxed: Boolean(labels) },
          size,
          isBounded ? room.width - 1 : Math.max(NOTES_WIDTH, 40 * Math.sqrt(key.length)),
        );
        if (!notes) continue;
        const left = {
          width: room.width,
          height: room.height - notes.height - (notes.height > 0 ? size : 0),
        };
        for (const sideways of options.sideways === undefined ? [false, true] : [options.sideways]) {
          const way = { size, sideways, labels, numbersEdges };
          const spacing = spacingOf(part, way, left, style, hasStubs);
          if (!spacing) continue;
          const [width, height] = turned(sideways, spacing.extents[0], spacing.extents[1]);
          const weight = scene.kind.edgesCross && labels ? WORTH.unsqueezedTangle : WORTH.unsqueezed;
          const strain = -weight * Math.log(spacing.squeeze) + WORTH.uncrowded * spacing.crowding;
          const sprawl = isBounded
            ? Math.max(height + notes.height - MODEST_HEIGHT, 0) / 130
            : 2 * Math.log(Math.max(width, height, 2 * NOTES_WIDTH));
          const worth = WORTH_OF_SIZE[size] + WORTH.numbers * Number(numbersEdges) - Number(sideways);
          const merit = worth - WORTH.betterNames * rank - strain - sprawl;
          const draw = () => {
            const { nodes, edges } = drawn(part, way, spacing, style);
            if (numbersEdges && !numberEdges(edges, { width, height }, noteSize(size))) return undefined;
            return {
              ...{ width, height, size, names, isShort, sideways, nodes, edges, notes, areas: [] },
              kind: scene.kind,
              isBoxed: Boolean(labels),
              hasYoung: nodes.some(({ label }) => label?.young),
              isPlain: style.isPlain,
              gaps: scene.kind.hasSubtrees && spacing.squeeze === 1 ? spacing.gaps : undefined,
              lineWidth: lineWidthFor(edges.length, scene.kind),
              axis: style.hasAxis ? axisOf(part, way, spacing) : undefined,
              classes: scene.legend,
            };
          };
          found.push({ merit, draw });
        }
      }
    }
  }
  return found;
}

/**
 * The best figure of a part that fits, if any does.
 * @param {Part} part
 * @param {LayeredOptions} options
 */
export function layeredFigure(part, options) {
  for (const names of part.isDrawable ? options.names : []) {
    for (const { draw } of candidates(part, options, names).sort((one, other) => other.merit - one.merit)) {
      const figure = draw();
      if (figure) return figure;
    }
  }
  return undefined;
}

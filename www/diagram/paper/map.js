// A figure that is laid out as the page does it: names where there is room, and bundles for what is too thin to draw.

import { SIZE_FOR_POWERS } from "../../export/latex.js";
import { INK, LINE } from "../../ui/palette.js";
import { USUAL_FONT_SIZE, axisRoom, cameraOf, regionOf, sightOf, turned } from "../layout/camera.js";
import { fitted } from "../layout/fitting.js";
import { largest } from "../layout/numbers.js";
import { hasShortNames, layOut } from "../layout/picture.js";
import { detailsOf } from "../layout/scene.js";
import { BUNDLE_OPACITY, SHADE_OPACITY } from "../screen/marks.js";
import { AXIS_TITLE_X, lineWidthFor } from "./figure.js";
import { legendOf, notesOf } from "./notes.js";
import { appearancesIn } from "./part.js";

/** @import { Room } from "../../export/paper.js" */
/** @import { Sight } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Projection } from "../layout/camera.js" */
/** @import { Name } from "../layout/geometry.js" */
/** @import { Picture } from "../layout/picture.js" */
/** @import { Scene } from "../layout/scene.js" */
/** @import { Figure, FigureNode, Notes } from "./figure.js" */
/** @import { Content } from "./notes.js" */
/** @import { Style } from "./part.js" */

/** How much wider than the page's font TeX's may be. */
const SLACK = 1.12;
/** A map's height as a share of its width. On its side it has a name in each row, and so more use for height. */
const SHAPE = { sideways: 1.25, upright: 0.9 };
/** In ems: the room kept for another line of the legend, which the finer slice may need, and that below the last node. */
const SPARE = { legend: 2.5, below: 2.2 };

/** @type {Notes} */
const NO_ROOM = { width: 0, height: 0, legend: [], isLeftOut: true };

/** Where the diagram starts, past the axis. @param {Picture} picture */
const cornerOf = ({ camera: { sideways }, viewport }) => turned(sideways, axisRoom(sideways, viewport), 0);

/** @param {Picture} picture */
function nodesInViewport(picture) {
  const [[left, top], { width, height }] = [cornerOf(picture), picture.viewport];
  return picture.nodes.filter(({ x, y }) => x >= left && y >= top && x <= width && y <= height);
}

/**
 * @param {Picture} picture
 * @param {{ size: number, unit: number, notes: Notes, names: Figure["names"] }} scale `unit` is the points for a pixel
 * @param {Style} style
 * @returns {Figure}
 */
function figureOf(picture, { size, unit, notes, names }, style) {
  const { scene, camera, viewport } = picture;
  const appearances = appearancesIn(scene, style);
  const corner = cornerOf(picture);
  const [left, top] = style.hasAxis ? [0, 0] : corner;
  const place = (/** @type {number[]} */ [x, y]) => [(x - left) * unit, (y - top) * unit];
  /** @type {(at: { x: number, y: number }) => { x: number, y: number }} */
  const placed = ({ x, y }) => ({ x: (x - left) * unit, y: (y - top) * unit });
  const noteOf = (/** @type {Name | undefined} */ name) => name && { ...placed(name), text: name.label.text };

  /** @type {Map<unknown, FigureNode>} */
  const nodes = new Map();
  for (const { node, name, isCovered, ...box } of nodesInViewport(picture)) {
    const leader = name?.leader?.map((length) => length * unit);
    nodes.set(node, {
      ...appearances.ofNode(node),
      ...placed(box),
      source: node,
      isBundle: false,
      width: box.width * unit,
      height: box.height * unit,
      label: isCovered ? undefined : name?.label,
      offset: name && { x: (name.x - box.x) * unit, y: (name.y - box.y) * unit, leader },
      stubs: [],
    });
  }
  const [width, height] = place([viewport.width, viewport.height]);
  const [, ...marks] = picture.axis.map((mark) => ({
    ...placed(mark),
    text: mark.text,
    genus: Number(mark.text),
  }));
  return {
    ...{ width, height, size, notes, names },
    kind: scene.kind,
    sideways: camera.sideways,
    isBoxed: false,
    isPlain: style.isPlain,
    lineWidth: lineWidthFor(picture.edges.length, scene.kind),
    nodes: [...nodes.values()],
    edges: picture.edges.map(({ edge, points, isCurved, name }) => {
      const label = style.hasEdgeNumbers ? noteOf(name) : undefined;
      const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
      const line = { points: points.map(place), isCurved, style: appearances.ofEdge(edge) };
      return { source: edge, from, to, ...line, label };
    }),
    areas: [
      ...picture.shades.map((corners) => ({
        tone: LINE,
        opacity: SHADE_OPACITY,
        corners: corners.map(place),
      })),
      ...picture.bundles.map(({ kind, tone, corners, top, count, name }) => ({
        tone: style.isPlain ? INK : tone,
        opacity: BUNDLE_OPACITY[kind],
        corners: corners.map(place),
        bundle: { key: top.key, count, isStrand: kind === "strand" },
        label: noteOf(name),
      })),
    ],
    clip: [place(corner), [width, height]],
    axis: style.hasAxis ? { title: { x: AXIS_TITLE_X, y: picture.axis[0].y * unit }, marks } : undefined,
    classes: scene.legend,
  };
}

/**
 * @param {(sight: Sight) => Promise<Scene>} fetch
 * @param {State} state
 * @param {Projection} projection the page's. Its scene is of the whole map, unless the figure is of the part in sight.
 * @param {{ room: Room, style: Style, sideways: boolean | undefined, isInSight: boolean, names: string, selected?: string }} options
 */
export async function mapFigure(fetch, state, projection, { room, style, isInSight, selected, ...options }) {
  const { scene: known, viewport: window } = projection;
  const size = ["sequence", "kunz"].includes(state.labels) ? SIZE_FOR_POWERS : 8;
  const unit = (size * SLACK) / USUAL_FONT_SIZE;
  const sideways = options.sideways ?? (isInSight ? projection.camera.sideways : known.kind.hasRows);
  const width = room.width < Infinity ? room.width - 1 : window.width * unit;
  const hasNumbers = style.hasEdgeNumbers && known.namesEdges;
  const isShort = options.names !== "none" && known.nodes.some(({ short }) => short);
  /** @type {(scene: Scene, content: Content) => Notes} */
  const notesFor = (scene, content) => {
    const legend = legendOf(scene, { ...content, hasAreas: true }, style);
    return notesOf({ legend, key: [], isBoxed: false }, size, width) ?? NO_ROOM;
  };
  const below = style.hasLegend
    ? notesFor(known, { ...known, hasNumbers, isShort }).height + SPARE.legend * size
    : 0;
  const shaped =
    room.width < Infinity ? width * (sideways ? SHAPE.sideways : SHAPE.upright) : window.height * unit;
  const [spareX, spareY] = style.hasAxis
    ? [0, 0]
    : turned(sideways, axisRoom(sideways, { ...window, fontSize: USUAL_FONT_SIZE }), 0);
  const viewport = {
    width: width / unit + spareX,
    height: Math.max(Math.min(shaped, room.height - below), 6 * size) / unit + spareY,
    fontSize: USUAL_FONT_SIZE,
  };
  const look = isInSight
    ? { ...regionOf(projection), sideways }
    : regionOf({ scene: known, camera: fitted(known, sideways, viewport), viewport });
  const keep = selected ? [selected] : [];
  const scene = known.slice.isWhole ? known : await fetch(sightOf(look, viewport, detailsOf(state), keep));
  // A scene that is not whole never has boxes, which would need this layout's own shapes.
  const inDots = { ...scene, slice: { ...scene.slice, isWhole: false } };
  const camera = isInSight ? cameraOf(look, scene.slice, viewport) : fitted(inDots, sideways, viewport);
  const names = options.names === "none" ? "none" : "some";
  const emphasis = names === "none" ? { named: new Set() } : { selected };
  const picture = layOut({ scene: inDots, camera, viewport }, { ...emphasis, overview: false });
  const notes = notesFor(scene, {
    nodes: nodesInViewport(picture).map(({ node }) => node),
    edges: picture.edges.map(({ edge }) => edge),
    hasNumbers: hasNumbers && picture.edges.some(({ name }) => name),
    isShort: hasShortNames(picture),
  });
  const figure = figureOf(picture, { size, unit, notes, names }, style);
  const lowest = largest([...figure.nodes, ...(figure.axis?.marks ?? [])], ({ y }) => y + SPARE.below * size);
  return isInSight || figure.areas.length > 0
    ? figure
    : { ...figure, height: Math.min(figure.height, lowest) };
}

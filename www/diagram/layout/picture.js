// The layout: a scene, a camera and a window give a picture, with no DOM. The page draws pictures, and so does a
// figure that has no room to name every node.

import { axisRoom, axisStride, inWindow, lengthsOf, showsAll, turned } from "./camera.js";
import { SHORT_NAMES } from "./colouring.js";
import { placeScene } from "./geometry.js";
import { boxesFor, staggers } from "./labels.js";
import { nameAll, nameLayers, optionsFor } from "./layer-names.js";
import { NamePlacer, nameEdges, nameEssentials, nameRows } from "./names.js";
import { cheapest } from "./numbers.js";
import { around, cornersOf, holds, meet } from "./rectangles.js";
import { isEnd } from "./scene.js";

/** @import { Projection, Viewport } from "./camera.js" */
/** @import { Geometry, Mark, PlacedNode } from "./geometry.js" */
/** @import { Rect } from "./rectangles.js" */

/**
 * @typedef {object} PictureParts
 * @property {boolean} isBoxed
 * @property {{ text: string, x: number, y: number }[]} axis
 * @property {Rect | undefined} overview where the overview goes, if the map does not fit
 */
/** @typedef {Projection & Geometry & PictureParts} Picture */

/**
 * @typedef {object} Emphasis
 * @property {string} [selected] is named before all others, with its neighbours
 * @property {string} [focused] is named next
 * @property {Set<string>} [named] the only other nodes to try names for
 * @property {Rect | false} [overview] where the overview has been, and stays if it can; or false for none
 */

/** A node of a Hasse diagram may have more neighbours than there is room to name. */
const MOST_NEIGHBOURS = 10;
const MOST_IN_MOTION = { marks: 450, edges: 1200 };
/** The overview's share of the window's width, and its shape. A larger one hides more of the picture. */
const OVERVIEW = { share: 0.24, widest: 156, heightShare: 0.66 };
/** In ems: the middle of the axis's title, and how far along the numbers start so as to clear it. */
const AXIS = { title: { x: 1.6, y: 0.85 }, start: { sideways: 4, upright: 2.2 } };
/** In ems, what a number on the axis needs: a line, or a space and its digits. With less, some genera go unnumbered. */
const NUMBER = { line: 1.5, space: 1.2, digit: 0.6 };

/**
 * @param {Projection} projection
 * @param {Emphasis} [emphasis]
 * @returns {Picture}
 */
export function layOut(projection, { selected, focused, named, overview: earlier } = {}) {
  const { scene, camera, viewport } = projection;
  const [{ sideways }, { hasRows }] = [camera, scene.kind];
  const boxes = boxesFor(projection);
  const geometry = placeScene(projection, boxes);
  const [left, top] = turned(sideways, axisRoom(sideways, viewport), 1);
  const bounds = { left, top, right: viewport.width - 1, bottom: viewport.height - 1 };
  const isInSight = (/** @type {PlacedNode} */ { x, y }) => holds(bounds, around(x, y, 0, 0));
  const inSight = { ...geometry, nodes: geometry.nodes.filter(isInSight) };

  const chosen = scene.byKey.get(selected ?? "");
  const family = chosen
    ? [chosen, ...chosen.below.slice(0, MOST_NEIGHBOURS), ...chosen.above.slice(0, MOST_NEIGHBOURS)]
    : [];
  const placedOf = new Map(inSight.nodes.map((placed) => [placed.node.key, placed]));
  const essentials = [...family.map(({ key }) => key), focused ?? ""].flatMap(
    (key) => placedOf.get(key) ?? [],
  );
  const needsOverview = earlier !== false && scene.nodes.length > 0 && !showsAll(projection);
  const overview = needsOverview
    ? freeCorner([...inSight.nodes, ...farEnds(inSight, sideways)], essentials, bounds, viewport, earlier)
    : undefined;

  const placer = new NamePlacer(geometry, projection, bounds, overview);
  if (!hasRows && !named) nameAll(placer, scene, inSight.nodes);
  nameEssentials(placer, { nodes: essentials, bundles: geometry.bundles }, (placed) =>
    hasRows ? [] : optionsFor(placer, scene, placed).map(({ name }) => name),
  );
  const nodes = named ? inSight.nodes.filter(({ node }) => named.has(node.key)) : inSight.nodes;
  if (hasRows) nameRows(placer, { ...inSight, nodes }, staggers(scene, camera, viewport));
  else nameLayers(placer, scene, { ...inSight, nodes });
  // Numbers on only some edges of a tree would look arbitrary.
  const isRoomy =
    !hasRows || (camera.step > 4 * viewport.fontSize && inSight.nodes.every(({ name }) => name));
  const hasRoomAtChosen = camera.step > 3 * viewport.fontSize;
  const numbered = (scene.namesEdges ? geometry.edges : []).filter(
    ({ edge }) => isRoomy || (hasRoomAtChosen && edge.from === chosen),
  );
  nameEdges(placer, numbered);
  const axis = genusAxis(projection);
  const explained = hasShortNames(geometry) ? { ...scene, legend: [...scene.legend, SHORT_NAMES] } : scene;
  return { ...geometry, scene: explained, camera, viewport, isBoxed: Boolean(boxes), overview, axis };
}

/** Whether some node is written by its Arf generators in place of its label. @param {Geometry} geometry */
export const hasShortNames = ({ nodes }) => nodes.some(({ node, name }) => name && name.label === node.short);

/**
 * A picture of a moving map. To keep the frame rate, a crowded one gets no new names, and loses its edges if they are
 * very many.
 * @param {Projection} projection
 * @param {Emphasis} emphasis
 * @param {Picture | undefined} last
 */
export function layOutInMotion({ scene, camera, viewport }, emphasis, last) {
  const isCrowded = last !== undefined && last.nodes.length + last.bundles.length > MOST_IN_MOTION.marks;
  const named = isCrowded
    ? new Set(last.nodes.flatMap(({ name, node }) => (name ? node.key : [])))
    : undefined;
  const lighter =
    scene.edges.length > MOST_IN_MOTION.edges && scene.kind.edgesCross ? { ...scene, edges: [] } : scene;
  return layOut({ scene: lighter, camera, viewport }, { ...emphasis, overview: last?.overview, named });
}

/**
 * About where the counts of bundles and the names of ends will be.
 * @param {Geometry} geometry
 * @param {boolean} sideways
 * @returns {Mark[]}
 */
function farEnds({ nodes, bundles }, sideways) {
  const places = [
    ...bundles.map(({ corners }) => corners[2]),
    ...nodes.filter(({ node }) => isEnd(node)).map(({ x, y }) => [x, y]),
  ];
  return places.map(([x, y]) => ({ x: x + (sideways ? 60 : 0), y, width: 120, height: 0 }));
}

/**
 * The corner where the overview hides least.
 * @param {Mark[]} nodes
 * @param {Mark[]} essentials
 * @param {Rect} bounds
 * @param {Viewport} viewport
 * @param {Rect | undefined} earlier
 */
function freeCorner(nodes, essentials, bounds, viewport, earlier) {
  const width = Math.round(Math.min(viewport.width * OVERVIEW.share, OVERVIEW.widest));
  const height = Math.round(width * OVERVIEW.heightShare);
  const [left, right] = [bounds.left + width / 2 + 6, bounds.right - width / 2 - 6];
  const [top, bottom] = [bounds.top + height / 2 + 6, bounds.bottom - height / 2 - 6];
  const corners = cornersOf(left, bottom, right, top).map(([x, y]) => around(x, y, width, height));
  /** @type {(some: Mark[], corner: Rect, air: number) => number} */
  const hidden = (some, corner, air) =>
    some.filter(({ x, y, width, height }) => meet(corner, around(x, y, width + 4 * air, height + air)))
      .length;
  const cost = (/** @type {Rect} */ corner) =>
    1000 * hidden(essentials, corner, 60) +
    hidden(nodes, corner, 20) -
    (corner.left === earlier?.left && corner.top === earlier.top ? 12 : 0);
  return cheapest(corners, cost);
}

/**
 * The genus of the layers, along the edge of the window.
 * @param {Projection} projection
 */
function genusAxis({ scene, camera, viewport }) {
  if (scene.nodes.length === 0) return [];
  const [{ genera }, { sideways, step, origin }, { fontSize }] = [scene.slice, camera, viewport];
  const apart = fontSize * (sideways ? NUMBER.space + NUMBER.digit * String(genera[1]).length : NUMBER.line);
  const every = axisStride(step, apart);
  const across = axisRoom(sideways, viewport) / 2;
  const from = fontSize * (sideways ? AXIS.start.sideways : AXIS.start.upright);
  const to = lengthsOf(sideways, viewport)[1] - fontSize;
  const marks = [{ text: "genus", x: AXIS.title.x * fontSize, y: AXIS.title.y * fontSize }];
  const first = Math.ceil(Math.max((from - origin) / step, genera[0]) / every) * every;
  for (let genus = first; genus <= Math.min((to - origin) / step, genera[1]); genus += every) {
    const [x, y] = turned(sideways, across, inWindow(camera, { at: 0, genus })[1]);
    marks.push({ text: String(genus), x, y });
  }
  return marks;
}

// Makes the figure that is asked for, or the nearest that fits, and finds what would fit.

import { Refusal, workers } from "../../engine/workers.js";
import { MM, PAPERS, roomOf } from "../../export/paper.js";
import { LIMITS } from "../../generated/limits.js";
import { AXES } from "../../state/invariants.js";
import { textOfKey } from "../../ui/node-keys.js";
import { inPrint } from "../../ui/typeset.js";
import { sightOf } from "../layout/camera.js";
import { detailsOf, quantitiesOf } from "../layout/scene.js";
import { layeredFigure } from "./layered.js";
import { mapFigure } from "./map.js";
import { nodesBelow, nodesInSight, partOf } from "./part.js";
import { figureTitle, nameInWords } from "./title.js";

/** @import { Caller, CoreWorker } from "../../engine/workers.js" */
/** @import { Room } from "../../export/paper.js" */
/** @import { Axis, Selection, Sight } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Projection } from "../layout/camera.js" */
/** @import { Scene } from "../layout/scene.js" */
/** @import { Figure } from "./figure.js" */
/** @import { LayeredOptions } from "./layered.js" */
/** @import { Style } from "./part.js" */

/**
 * The diagram on the page, and ways to others like it.
 * @typedef {object} Source
 * @property {State} state
 * @property {Projection} projection
 * @property {string | undefined} selected
 * @property {(state: State, sight: Sight, caller: Caller) => Promise<Scene>} sceneOf
 * @property {(state: State, key: string, caller: Caller) => Promise<State>} [rootedAt] for a tree
 * @property {(state: State, caller: Caller, worker: CoreWorker) => Promise<string>} partInWords empty if the state shows the whole diagram
 */

/**
 * @typedef {object} Choices
 * @property {Room} room
 * @property {"whole" | "sight" | "below"} part
 * @property {"any" | "some" | LayeredOptions["names"][number]} names
 * @property {boolean | undefined} sideways
 * @property {Omit<Style, "highlight">} style
 * @property {boolean} hasHighlight
 * @property {Selection} [selection] in place of the page's
 */

/** @typedef {{ figure: Figure, state: State, isPart?: boolean }} Composed */

/** Square points that a box takes at the very least, with the spaces around it. */
const LEAST_AREA = 230;
const WIDER = [
  PAPERS.text.room.width,
  ...[140, 160, 180, 210, 250, 300, 400, 500, 700, 1000].map((mm) => mm * MM),
];

/**
 * The nodes that the choices cover, if they are few enough to be worth trying in some room.
 * @param {Source} source
 * @param {State} state
 * @param {Choices} choices
 * @param {Caller} caller
 */
async function gather({ projection, selected, sceneOf, rootedAt, ...source }, state, choices, caller) {
  const sight = sightOf(undefined, projection.viewport, detailsOf(state), []);
  const isInSight = choices.part === "sight";
  const isOnPage = state.selection === source.state.selection && state.root === source.state.root;
  let scene =
    isInSight || (isOnPage && projection.scene.slice.isWhole)
      ? projection.scene
      : await sceneOf(state, sight, caller);
  const isCone = choices.part === "below" && !rootedAt;
  const most =
    isCone || choices.names === "none" ? Infinity : (choices.room.width * choices.room.height) / LEAST_AREA;
  const isWorthFetching =
    scene.slice.members <= Math.min(most, LIMITS.DIAGRAM_NODES.most) && (isCone || choices.names !== "some");
  if (!isInSight && !scene.slice.isWhole && isWorthFetching)
    scene = await sceneOf(state, { ...sight, whole: true }, caller).catch((error) =>
      error instanceof Refusal && error.code === "limit" ? scene : Promise.reject(error),
    );
  const nodes = isInSight
    ? nodesInSight(projection)
    : isCone
      ? nodesBelow(scene.byKey.get(selected ?? ""))
      : scene.nodes;
  if (nodes.length === 0 || !(isInSight || scene.slice.isWhole)) return { scene, nodes, isCone };
  const canShorten = !quantitiesOf(state).label && ["any", "short", "numbers"].includes(choices.names);
  const keys = canShorten ? nodes.map(({ key }) => key) : [];
  const names = await workers.download.call(caller, "characterNames", keys);
  const characters = new Map(keys.map((key, index) => [key, inPrint(names[index])]));
  // Whoever has chosen another notation wants to see it, even in a key.
  /** @type {LayeredOptions["names"]} */
  const order = state.labels === "generators" ? ["full", "short", "numbers"] : ["full", "numbers", "short"];
  return { scene, nodes, isCone, part: partOf(scene, nodes), characters, order };
}

/**
 * @param {Awaited<ReturnType<typeof gather>>} gathered
 * @param {Choices} choices
 * @param {Style} style
 */
function fitting({ part, characters, order }, { room, names, sideways }, style) {
  if (!part || names === "some") return undefined;
  if (names !== "none" && part.items.size * LEAST_AREA > room.width * room.height) return undefined;
  const tried = names === "any" ? order : [names];
  return layeredFigure(part, { room, style, sideways, characters, names: tried });
}

/**
 * @param {Source} source
 * @param {Choices} choices
 * @param {Caller} caller
 */
export async function compose(source, choices, caller) {
  const { selected, projection, rootedAt } = source;
  const isInSight = choices.part === "sight";
  const shown = { ...source.state, selection: choices.selection ?? source.state.selection };
  const rooted =
    choices.part === "below" && selected && rootedAt ? await rootedAt(shown, selected, caller) : shown;
  const state = isInSight ? rooted : { ...rooted, look: undefined };
  const gathered = await gather(source, state, choices, caller);
  const { scene, nodes, isCone } = gathered;
  const isBare = scene.slice.members === 0 && scene.nodes.length <= 1;
  if (isBare || (nodes.length === 0 && !isInSight))
    throw new Error("No selected semigroup is in this diagram, so there is nothing to export.");

  const key = choices.hasHighlight ? selected : undefined;
  /** @type {(scene: Scene) => Promise<Style["highlight"]>} */
  const highlightIn = async ({ kind, byKey }) => {
    if (!key || !kind.lightsCones) return key ? { key } : undefined;
    return { key, cones: await workers.download.call(caller, "comparables", key, [...byKey.keys()]) };
  };
  /** @type {Style} */
  const style = { ...choices.style, highlight: await highlightIn(scene) };
  const figure = fitting(gathered, choices, style);
  /** @type {(figure: Figure, hasCone: boolean) => Promise<Composed>} */
  const titled = async (figure, hasCone) => {
    const parts = [
      isInSight ? "what is in sight" : "",
      hasCone
        ? `what ${await nameInWords(textOfKey(selected ?? ""), caller, workers.download)} contains`
        : "",
      await source.partInWords(state, caller, workers.download),
    ].filter(Boolean);
    const isSlide = choices.room === PAPERS.slide.room;
    const title = figureTitle(state, parts);
    return { figure: { ...figure, isSlide, title }, state, isPart: parts.length > 0 };
  };
  if (figure) return { ...(await titled(figure, isCone)), shortfall: undefined };

  const fetch = async (/** @type {Sight} */ sight) => {
    const finer = await source.sceneOf(state, sight, caller);
    style.highlight = await highlightIn(finer);
    return finer;
  };
  const cone = isCone ? fitting(gathered, { ...choices, names: "none" }, style) : undefined;
  const nearest =
    cone ??
    (await mapFigure(fetch, state, { ...projection, scene }, { ...choices, style, isInSight, selected }));
  const count =
    isInSight && !scene.slice.isWhole ? undefined : gathered.part ? nodes.length : scene.slice.members;
  const remedies = async (/** @type {Caller} */ caller) => ({
    width: widthThatFits(gathered, choices, style),
    narrower: isInSight ? undefined : await selectionThatFits(source, state, choices, caller),
  });
  return {
    ...(await titled(nearest, Boolean(cone))),
    shortfall: choices.names === "some" ? undefined : { count, remedies },
  };
}

/**
 * The first of some round widths that has room, or Infinity if only a larger one has.
 * @type {(gathered: Awaited<ReturnType<typeof gather>>, choices: Choices, style: Style) => number | undefined}
 */
function widthThatFits(gathered, choices, style) {
  const { part, scene } = gathered;
  if (choices.room.width === Infinity || (part && !part.isDrawable)) return undefined;
  if (!part)
    return scene.slice.members <= LIMITS.DIAGRAM_NODES.most && choices.part !== "sight"
      ? Infinity
      : undefined;
  const fits = (/** @type {number} */ width) =>
    width > choices.room.width && fitting(gathered, { ...choices, room: roomOf(width) }, style);
  return WIDER.find(fits) ?? Infinity;
}

/**
 * The selection with its bound lowered until it fits. The search doubles its steps and then halves them, so that it
 * never draws much more than fits.
 * @param {Source} source
 * @param {State} state
 * @param {Choices} choices
 * @param {Caller} caller
 * @returns {Promise<{ selection: Selection, axis: Axis } | undefined>}
 */
async function selectionThatFits(source, state, choices, caller) {
  const endsOf = (/** @type {Axis} */ axis) => [state.selection[axis] ?? [0, Infinity]].flat();
  const axis = AXES.find((one) => one !== "multiplicity" && endsOf(one).at(-1) !== Infinity) ?? "genus";
  const [[low], [, high]] = [
    endsOf(axis),
    await workers.download.call(caller, "bounds", state.selection, axis),
  ];
  let [fits, fails, stride] = [-1, high, 4];
  let best;
  const isUnbounded = choices.room.width === Infinity || choices.names === "none";
  while (fails - fits > 1) {
    const bound = Math.min(fits + stride, Math.floor((fits + fails) / 2));
    const selection = { ...state.selection, [axis]: low < bound ? [low, bound] : bound };
    const gathered = await gather(source, { ...state, selection }, choices, caller).catch((error) =>
      error instanceof Refusal ? undefined : Promise.reject(error),
    );
    const hasMembers = gathered?.nodes.some(({ spot }) => spot.node.member);
    if (gathered && hasMembers && !(isUnbounded ? gathered.part : fitting(gathered, choices, choices.style)))
      fails = bound;
    else [fits, stride, best] = [bound, 2 * stride, hasMembers ? { selection, axis } : best];
  }
  return best;
}

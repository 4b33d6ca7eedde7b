// The view around a diagram, which the tree and the Hasse diagram share: picture, legend, path and buttons.

import { loadPart } from "../../engine/module.js";
import { indexOf } from "../../engine/answers.js";
import { checkQuantity } from "../../engine/expressions.js";
import { untracked } from "../../engine/tasks.js";
import { workers } from "../../engine/workers.js";
import { isSearched } from "../../state/among.js";
import { fingerprint, isSame } from "../../state/state.js";
import { fill, html, svg } from "../../ui/dom.js";
import { button, dialogButton } from "../../ui/widgets.js";
import { UNFINISHED, foundSoFar } from "../../ui/words.js";
import { buildScene, detailsOf, quantitiesOf } from "../layout/scene.js";
import { Diagram } from "../screen/diagram.js";
import { SWATCH, stressPaint, swatch } from "../screen/marks.js";
import { SceneLoader } from "../screen/scene-loader.js";
import { createDisplayMenu } from "./display-menu.js";
import { createPath } from "./path.js";

/** @import { Index } from "../../engine/answers.js" */
/** @import { Caller, CoreWorker } from "../../engine/workers.js" */
/** @import { Sight, Slice, Station } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { App, Move } from "../../ui/app.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Picture } from "../layout/picture.js" */
/** @import { SceneNode } from "../layout/scene.js" */
/** @import { Source } from "../paper/compose.js" */

/**
 * What a view adds to its diagram.
 * @typedef {object} DiagramOptions
 * @property {string} name
 * @property {(picture: Picture) => Child[]} hint
 * @property {() => Child[]} [keyToSelection] joins the legend while a node is selected
 * @property {HTMLElement[]} settings for the Display menu
 * @property {HTMLElement[]} actions for the selected node
 * @property {HTMLElement} note goes above the picture
 * @property {(state: State, sight: Sight, caller: Caller, worker: CoreWorker, index?: Index) => Promise<Slice>} slice
 * @property {(state: State) => string | undefined} whyWait for the end of a search, if a part would mislead
 * @property {Source["rootedAt"]} [rootedAt]
 * @property {Source["partInWords"]} partInWords
 * @property {(state: State) => unknown} subject what makes it the same map, however that is opened, named or coloured
 * @property {(state: State, slice: Slice) => void} onShow
 * @property {(node: SceneNode) => void} onActivate
 * @property {(node: SceneNode) => void} [onCollapse]
 * @property {(station: Station) => void} onAbsentStep for a step of the path that is not on the map
 */

/** Each drawing of a search's first results slows the search and moves the picture, so the next waits some milliseconds. */
const STAGE_PAUSE = { least: 1000, perDrawn: 2 };

/** @type {(caller: Caller, worker: CoreWorker, state: State) => Promise<void>} */
async function checkQuantities(caller, worker, state) {
  for (const quantity of Object.values(quantitiesOf(state))) await checkQuantity(caller, worker, quantity);
}

export class DiagramView {
  /** The state on show. @type {State | undefined} */
  shown;

  diagram;
  element;
  #app;
  #options;
  #display;
  #actions;
  /** @type {ReturnType<typeof import("../paper/dialog.js").createFigureDialog> | undefined} */
  #figures;
  /** @type {((isOn: boolean) => void)[]} */
  #modes = [];
  /** The stage of a search that is on show, and the look that its first drawing had. @type {{ stage: Index, look: State["look"] } | undefined} */
  #growing;
  #soFar = html("p", { class: "advice so-far" });
  #legend = html("ul", { class: "legend", "aria-label": "Legend", tabindex: -1 });

  /**
   * @param {App} app
   * @param {DiagramOptions} options
   */
  constructor(app, options) {
    this.#app = app;
    this.#options = options;
    const diagram = (this.diagram = new Diagram(app, options, () => {
      this.#showLegend();
      this.#display.showTurn();
      path.show();
      // Nothing is marked until the search ends, but a click selects.
      if (this.stage) this.#actions.disabled = !this.selected;
    }));
    const path = createPath(app, diagram, options);
    const [fullScreen, leaveFullScreen] = this.#fullScreenButtons();
    this.#display = createDisplayMenu(app, diagram, [...options.settings, fullScreen]);
    this.#actions = html(
      "fieldset",
      { class: "for-node", "aria-label": "The selected node", disabled: true },
      options.actions,
    );
    const zoom = html(
      "div",
      { class: "zoom" },
      leaveFullScreen,
      this.#display.element,
      dialogButton("Export", () => app.attempt(() => this.#openFigures())),
      button("+", () => diagram.zoom(1), { "aria-label": "Zoom in" }),
      button("−", () => diagram.zoom(-1), { "aria-label": "Zoom out" }),
      button("Fit", () => diagram.control.fit()),
    );
    const caption = html("figcaption", {}, path.element, this.#actions, this.#legend, zoom);
    this.element = html(
      "div",
      { class: "view with-diagram" },
      this.#soFar,
      options.note,
      html("figure", { class: "diagram" }, diagram.element, caption),
    );
    // The legend stands at the foot of the page's margin, and what is above it must end there.
    const { style } = document.documentElement;
    new ResizeObserver(() => style.setProperty("--legend", `${this.#legend.offsetHeight}px`)).observe(
      this.#legend,
    );
    // After a refusal, the picture is of an earlier state than the link.
    diagram.control.onLook = (look) => this.#isShown(app.store.state) && app.store.note({ look });
  }

  /**
   * Adds a mode that the link does not hold. It ends with Escape, with Back or Forward, and when the view is left, so
   * that it never outlasts the button that turns it off.
   * @param {(isOn: boolean) => void} onChange
   * @returns {(isOn?: boolean) => void} turns it on or off, and by default the other way
   */
  addMode(onChange) {
    let wasOn = false;
    const turn = (isOn = !wasOn) => void (isOn !== wasOn && onChange((wasOn = isOn)));
    addEventListener("popstate", () => turn(false));
    document.addEventListener("keydown", ({ key }) => key === "Escape" && turn(false));
    this.#modes.push(turn);
    return turn;
  }

  leave() {
    for (const turn of this.#modes) turn(false);
  }

  /** Leaves only the Display menu, with the expression that was refused. */
  empty() {
    this.shown = this.#growing = undefined;
    fill(this.#soFar);
    this.element.classList.add("empty");
    this.#display.element.open = true;
  }

  /** The picture alone on the screen, in larger type. Where a browser has no full screen, it still fills the window. */
  #fullScreenButtons() {
    const root = document.documentElement;
    const enter = button("Full screen", () => turn(true));
    const leave = button("Leave full screen", () => turn(false), { hidden: true });
    const turn = this.addMode((isOn) => {
      const hadFocus = this.element.querySelector(".zoom:focus-within");
      root.classList.toggle("presenting", isOn);
      [enter.hidden, leave.hidden, this.#display.element.open] = [isOn, !isOn, false];
      if (hadFocus) (isOn ? leave : this.#display.element.querySelector("summary"))?.focus();
      if (isOn) root.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || turn(false));
    return [enter, leave];
  }

  async #openFigures() {
    if (this.stage) throw new Error(UNFINISHED);
    const { createFigureDialog } = await loadPart(() => import("../paper/dialog.js"));
    const source = this.#source();
    if (source) (this.#figures ??= createFigureDialog(this.#app)).open(source);
  }

  /** The inspected node, if it is on the map. */
  get selected() {
    const { projection, emphasis } = this.diagram.control;
    return projection?.scene.byKey.get(emphasis.selected ?? "");
  }

  /**
   * @param {State} state
   * @param {Caller} caller
   * @param {() => void} mount
   */
  async show(state, caller, mount) {
    this.#display.show(state);
    await checkQuantities(caller, workers.view, state);
    const index = isSearched(state.selection) ? await this.#search(state, caller, mount) : undefined;
    await this.#draw(state, caller, mount, index);
  }

  /**
   * The index of the selection. Meanwhile the diagram shows what has been found, or says why it waits.
   * @param {State} state
   * @param {Caller} caller
   * @param {() => void} mount
   */
  async #search(state, caller, mount) {
    // The sentence above the picture then tells how the search is going.
    this.#app.startTotal();
    /** Whatever fails in a first drawing fails again in the last. @type {Promise<unknown> | undefined} */
    let drawing;
    let next = 0;
    const onStage = (/** @type {Index} */ stage) => {
      const [reason, start] = [this.#options.whyWait(state), performance.now()];
      if (reason) return this.#app.wait(reason, stage);
      if (start < next) return;
      next = Infinity;
      drawing = this.#draw(state, caller, mount, stage)
        .catch(() => {})
        .then(() => {
          const end = performance.now();
          next = end + Math.max(STAGE_PAUSE.least, STAGE_PAUSE.perDrawn * (end - start));
        });
    };
    return indexOf(caller, state.selection, onStage).finally(() => drawing);
  }

  /**
   * @param {State} state
   * @param {Caller} caller
   * @param {() => void} mount
   * @param {Index | undefined} index
   */
  async #draw(state, caller, mount, index) {
    const { sideways } = state;
    /** @type {Slice | undefined} */
    let slice;
    const loader = new SceneLoader(
      async (sight, caller) =>
        buildScene((slice = await this.#options.slice(state, sight, caller, workers.view, index)), state),
      detailsOf(state),
    );
    const isSameMap = this.#isShown(state) && this.element.isConnected;
    const growing = isSameMap ? this.#growing : undefined;
    const { look } = growing ? this.#app.store.state : untracked(state);
    const onMount = () => {
      mount();
      this.shown = state;
      this.#growing = index && index.done < 1 ? { look, ...growing, stage: index } : undefined;
      fill(this.#soFar, this.stage && `Only a part is drawn: ${foundSoFar(this.stage)}.`);
      this.element.classList.remove("empty");
      if (slice) this.#options.onShow(state, slice);
    };
    // A look is in fractions of a breadth that grows. What is found later comes last, so a camera can simply stay.
    const hasMoved =
      this.diagram.control.isHeld || (look?.across !== undefined && !isSame(look, growing?.look));
    await this.diagram.show(loader, caller, {
      mount: onMount,
      look,
      sideways: sideways === "never" ? false : sideways || undefined,
      isSameMap,
      staysPut: growing !== undefined && hasMoved,
    });
  }

  /** What an unfinished search has found, if that is on show. */
  get stage() {
    return this.#growing?.stage;
  }

  /**
   * Resolves to whether the node is marked, or is known to be absent.
   * @param {string | undefined} key
   * @param {Move} [move]
   */
  async mark(key, move) {
    const { state } = this.#app.store;
    const isDone = this.#isShown(state) && (await this.diagram.mark({ key, look: state.look, move }));
    if (isDone) this.#actions.disabled = !this.selected;
    return isDone;
  }

  /** @param {State} state */
  #isShown(state) {
    const subject = (/** @type {State} */ state) =>
      fingerprint(state.view, state.selection, state.sideways, this.#options.subject(state));
    return this.shown !== undefined && subject(this.shown) === subject(state);
  }

  /**
   * What a figure is made from. Another worker does that, so that this one keeps its map.
   * @returns {Source | undefined}
   */
  #source() {
    const [{ state: latest }, { projection }, { shown }] = [this.#app.store, this.diagram.control, this];
    if (!shown || !projection || this.stage) return undefined;
    const state = { ...shown, s: latest.s, look: this.#isShown(latest) ? latest.look : undefined };
    /** @type {Source["sceneOf"]} */
    const sceneOf = async (wanted, sight, caller) => {
      const hasIndex = isSearched(state.selection) && wanted.selection === state.selection;
      const index = hasIndex ? await indexOf(caller, state.selection) : undefined;
      await checkQuantities(caller, workers.download, wanted);
      return buildScene(await this.#options.slice(wanted, sight, caller, workers.download, index), wanted);
    };
    const { rootedAt, partInWords } = this.#options;
    return { state, projection, selected: this.selected?.key, sceneOf, rootedAt, partInWords };
  }

  #showLegend() {
    const { scene, isBoxed = false } = this.diagram.picture ?? {};
    const box = { viewBox: `-13 -8 ${SWATCH.width + 4} ${SWATCH.height + 4}`, "aria-hidden": "true" };
    fill(
      this.#legend,
      scene?.legend.map((entry) => html("li", {}, svg("svg", box, swatch(entry, isBoxed)), entry.text)),
      scene?.stresses
        .filter((stress) => scene.edges.some((edge) => edge.stress === stress))
        .map((stress) =>
          html(
            "li",
            {},
            svg("svg", box, svg("path", { d: "M-11 0H11", ...stressPaint(stress) })),
            stress.name,
          ),
        ),
      this.selected && this.#options.keyToSelection?.(),
    );
  }
}

// Shows the current view. The last view that worked stays until another has something to show.

import { Fault, loadPart } from "../engine/module.js";
import { fill, html } from "../ui/dom.js";
import { stateLink } from "../ui/links.js";
import { alertOf, button } from "../ui/widgets.js";
import { selectionInWords } from "../ui/words.js";
import { isTooLargeToDraw, partThatFits, remedies } from "./remedies.js";
import { VIEW_NAMES } from "./tabs.js";
import { Task } from "./task.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Job } from "../engine/lane.js" */
/** @import { State } from "../state/state.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Activity } from "./activity.js" */

/**
 * What views and the inspector can ask of the page.
 * @typedef {object} App
 * @property {Store} store
 * @property {Activity} activity
 * @property {(selection: Selection) => Promise<bigint>} total
 * @property {(work: (job: Job) => Promise<unknown>, options?: { inBackground?: boolean }) => Promise<void>} attempt
 *   runs what a click asked for, and shows its error if it fails
 */

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(state: State, job: Job, mount: () => void) => Promise<void>} show calls `mount` just before it draws
 * @property {(key: string | undefined, move?: "centre" | "reveal") => void} [mark] marks the inspected semigroup
 * @property {() => void} [leave]
 */

/** @type {Record<State["view"], () => Promise<{ createView: (app: App) => View }>>} */
const LOADERS = {
  tree: () => import("../views/tree.js"),
  hasse: () => import("../views/hasse.js"),
  list: () => import("../views/list/index.js"),
  counts: () => import("../views/counts/index.js"),
  families: () => import("../views/families/index.js"),
};

export class Stage {
  problem = html("div");
  /** The view on show. @type {View | undefined} */
  view;
  /** The state that it shows. @type {State | undefined} */
  #shown;
  /** @type {Map<State["view"], View>} */
  #views = new Map();
  #element;
  #app;
  #task;
  #advice;

  /**
   * @param {HTMLElement} element
   * @param {App} app
   */
  constructor(element, app) {
    this.#element = element;
    this.#app = app;
    this.#task = new Task(app.activity);
    this.#advice = new Task(app.activity);
  }

  /**
   * Resolves to whether the view now shows the state.
   * @param {State} state
   * @param {string} key changes with the parts of the state that views draw
   */
  show(state, key) {
    const work = async (/** @type {Job} */ job) => {
      this.#advice.stop();
      fill(this.problem);
      this.#element.classList.add("stale");
      for (const [name, view] of this.#views) if (name !== state.view) view.leave?.();
      const view = this.#views.get(state.view) ?? (await loadPart(LOADERS[state.view])).createView(this.#app);
      job.signal.throwIfAborted();
      this.#views.set(state.view, view);
      await view.show(state, job, () => {
        job.signal.throwIfAborted();
        if (this.view !== view) fill(this.#element, view.element);
        [this.view, this.#shown] = [view, state];
        this.#element.classList.remove("stale");
      });
    };
    return this.#task.run(key, work, (error) => this.#explain(error));
  }

  /** @param {unknown} error */
  #explain(error) {
    const { store } = this.#app;
    const actions = html("span", { class: "actions" }, remedies(store, error));
    if (error instanceof Fault) actions.append(button("Try again", () => location.reload()));
    const shown = this.#element.classList.contains("stale") ? this.#shown : undefined;
    const last =
      shown &&
      html(
        "span",
        {},
        "Below is the last view that worked: ",
        stateLink(store, shown, `${VIEW_NAMES[shown.view]}, ${selectionInWords(shown.selection)}`),
        ".",
      );
    fill(this.problem, alertOf(error, actions, last));
    if (!this.view) fill(this.#element);
    if (!isTooLargeToDraw(error)) return;
    const offer = async (/** @type {Job} */ job) => actions.append((await partThatFits(store, job)) ?? "");
    this.#advice.run("", offer, () => {});
  }
}

// Shows the current view. The last view that worked stays until another has something to show.

import { check } from "../engine/expressions.js";
import { CANCELLED, isInfinite, workers } from "../engine/workers.js";
import { Fault, loadPart } from "../engine/module.js";
import { VIEW_NAMES } from "../state/views.js";
import { fill, html } from "../ui/dom.js";
import { stateLink } from "../ui/links.js";
import { Task } from "../ui/task.js";
import { alertOf, button } from "../ui/widgets.js";
import { selectionInWords } from "../ui/words.js";
import { isTooLargeToDraw, isTooLargeToSearch, partsThatFit, remedies } from "./remedies.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { State } from "../state/state.js" */
/** @import { App, View } from "../ui/app.js" */

/**
 * Vite makes each folder that this could name a part of its own.
 * @param {State["view"]} name
 * @returns {Promise<{ createView: (app: App) => View }>}
 */
const loadView = (name) => loadPart(() => import(`../views/${name}/index.js`));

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
    const work = async (/** @type {Caller} */ caller) => {
      this.#advice.stop();
      fill(this.problem);
      this.#element.classList.add("stale");
      caller.signal.addEventListener(
        "abort",
        () => caller.signal.reason === CANCELLED && this.#markCancelled(),
      );
      for (const [name, view] of this.#views) if (name !== state.view) view.leave?.();
      const view = this.#views.get(state.view) ?? (await loadView(state.view)).createView(this.#app);
      caller.signal.throwIfAborted();
      this.#views.set(state.view, view);
      // The scripts have loaded, so the page's first words no longer apply.
      if (!this.view) fill(this.#element, html("p", { id: "starting" }, "Working it out…"));
      // A view's links add to the condition.
      if (state.selection.where) await check(caller, workers.view, state.selection.where, "condition");
      await view.show(state, caller, () => {
        caller.signal.throwIfAborted();
        if (this.view !== view) fill(this.#element, view.element);
        [this.view, this.#shown] = [view, state];
        this.#element.classList.remove("stale");
      });
    };
    return this.#task.run(key, work, (error) => this.#explain(error));
  }

  /** Names the view on show, if that is not of the present state. */
  #lastView() {
    const shown = this.#element.classList.contains("stale") ? this.#shown : undefined;
    if (!shown) return undefined;
    const link = stateLink(
      this.#app.store,
      shown,
      `${VIEW_NAMES[shown.view]}, ${selectionInWords(shown.selection)}`,
    );
    return html("span", {}, "Below is the last view that worked: ", link, ".");
  }

  #markCancelled() {
    if (!this.view) fill(this.#element);
    const last = this.#lastView();
    fill(this.problem, last && html("p", { class: "advice", role: "status" }, last));
  }

  /** @param {unknown} error */
  #explain(error) {
    const { store } = this.#app;
    const actions = html("span", { class: "actions" }, remedies(store, error));
    if (error instanceof Fault) actions.append(button("Try again", () => location.reload()));
    fill(this.problem, alertOf(error, actions, this.#lastView()));
    if (!this.view) fill(this.#element);
    if (!isInfinite(error) && !isTooLargeToDraw(error) && !isTooLargeToSearch(error)) return;
    const offer = async (/** @type {Caller} */ caller) => {
      const others = actions.firstChild;
      for await (const link of partsThatFit(store, caller, error)) actions.insertBefore(link, others);
    };
    this.#advice.run("", offer, () => {});
  }
}

// Shows the current view. The last view that worked stays until another has something to show.

import { check } from "../engine/expressions.js";
import { Task, untracked } from "../engine/tasks.js";
import { Refusal, isInfinite, limitOf, workers } from "../engine/workers.js";
import { Fault, loadPart } from "../engine/module.js";
import { whyMeaningless } from "../state/among.js";
import { typedQuantities } from "../state/state.js";
import { advice, fill, html, span } from "../ui/dom.js";
import { afterPress } from "../ui/leaving.js";
import { stateLink } from "../ui/links.js";
import { alertOf, button } from "../ui/widgets.js";
import { foundSoFar, viewInWords } from "../ui/words.js";
import { isTooLargeToDraw, isTooLargeToSearch, partsThatFit, remedies, waysBack } from "./remedies.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { State } from "../state/state.js" */
/** @import { App, CreateView, SoFar, View } from "../ui/app.js" */

/**
 * Vite makes each folder that this could name a part of its own.
 * @param {State["view"]} name
 * @returns {Promise<{ createView: CreateView }>}
 */
const loadView = (name) => loadPart(() => import(`../views/${name}/index.js`));

export class CurrentView {
  problem = html("div");
  /** Called when the view starts to be drawn anew. */
  onStart = () => {};
  /** The view on show. @type {View | undefined} */
  view;
  /** The state that it shows. @type {State | undefined} */
  #shown;
  /** @type {Map<State["view"], View>} */
  #views = new Map();
  #waiting = html("p", { class: "advice" });
  #element;
  #app;
  /** @type {Task<State, void>} */
  drawing = new Task((caller, state) => this.#draw(caller, state), {
    onError: (error, state) => this.#explain(error, state),
    onCancel: () => this.#markCancelled(),
  });
  /** Offers parts of a refused selection, and a command for the whole. @type {Task<{ state: State, error: unknown, actions: Element }, void>} */
  #advising = new Task(async (caller, { state, error, actions }) => {
    const others = actions.firstChild;
    if (isInfinite(error) || isTooLargeToDraw(error) || isTooLargeToSearch(error))
      for await (const link of partsThatFit(caller, state, error)) actions.insertBefore(link, others);
    if (!limitOf(error)) return;
    const offer = await (await loadPart(() => import("./terminal.js"))).offerFor(caller, state, error);
    caller.signal.throwIfAborted();
    if (offer) this.problem.append(offer);
  });

  /**
   * @param {HTMLElement} element
   * @param {App} app
   */
  constructor(element, app) {
    this.#element = element;
    this.#app = app;
  }

  /**
   * Resolves to whether the view now shows the state.
   * @param {State} state
   */
  show(state) {
    const isDrawn = this.drawing.run(state).then(
      () => true,
      () => false,
    );
    this.view?.follow?.(state);
    return isDrawn;
  }

  /** @type {(reason: string, soFar: SoFar) => void} */
  wait(reason, soFar) {
    fill(this.#waiting, `${reason} So far: ${foundSoFar(soFar)}.`);
  }

  async settled() {
    await afterPress(() => {});
    // The page may not have come to the state that the press has left.
    do await this.show(this.#app.store.state);
    while (this.drawing.status === "running");
  }

  /**
   * @param {Caller} caller
   * @param {State} state
   */
  async #draw(caller, state) {
    this.onStart();
    this.#advising.stop();
    fill(this.#waiting);
    fill(this.problem, this.#waiting);
    this.#element.classList.add("stale");
    const { view: name } = state;
    for (const [other, view] of this.#views) if (other !== name) view.leave?.();
    const reason = whyMeaningless(state);
    if (reason) throw new Error(reason);
    const view = this.#views.get(name) ?? (await loadView(name)).createView(this.#app);
    caller.signal.throwIfAborted();
    this.#views.set(name, view);
    // The scripts have loaded, so the page's first words no longer apply.
    if (!this.view) fill(this.#element, html("p", { id: "starting" }, "Working it out…"));
    // A view's links add to the condition.
    const where = name !== "semigroup" && state.selection.where;
    if (where) await check(caller, workers.view, where, "condition");
    const mount = () => {
      caller.signal.throwIfAborted();
      if (this.view !== view) fill(this.#element, view.element);
      [this.view, this.#shown] = [view, state];
      this.#element.classList.remove("stale");
      fill(this.#waiting);
    };
    await view.show(state, caller, mount).catch((error) => {
      const isOfExpression =
        error instanceof Refusal &&
        (error.details.expression !== undefined || typedQuantities(state).length > 0);
      if (isOfExpression && view !== this.view && view.empty) {
        mount();
        view.empty();
      }
      throw error;
    });
  }

  /** Names the view on show, if that is not of the present state. */
  #lastView() {
    const shown = this.#element.classList.contains("stale") ? this.#shown : undefined;
    if (!shown) return undefined;
    const link = stateLink(untracked(shown), viewInWords(untracked(shown), ", "));
    return html("span", {}, "Below is the last view that worked: ", link, ".");
  }

  #markCancelled() {
    if (!this.view) fill(this.#element);
    const last = this.#lastView();
    fill(this.problem, this.#waiting, last && advice(last));
  }

  /**
   * @param {unknown} error
   * @param {State} state
   */
  #explain(error, state) {
    const actions = span("actions", remedies(state, error), waysBack(state, error));
    if (error instanceof Fault) actions.append(button("Try again", () => location.reload()));
    fill(this.problem, alertOf(error, actions, this.#lastView()));
    if (!this.view) fill(this.#element);
    if (isInfinite(error) || limitOf(error)) this.#advising.start({ state, error, actions });
  }
}

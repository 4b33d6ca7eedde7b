// Wires the page together: each change of state redraws the parts that it concerns.

import { workerEvents } from "./engine/workers.js";
import { OPENING, WHOLE, load, loadPart } from "./engine/module.js";
import { keepOffline } from "./engine/offline.js";
import { Task } from "./engine/tasks.js";
import { Inspector } from "./inspector/index.js";
import { fitWhenPrinted } from "./shell/printing.js";
import { Activity } from "./ui/activity.js";
import { createControls } from "./shell/controls.js";
import { CurrentView } from "./shell/current-view.js";
import { createSummary } from "./shell/summary.js";
import { createTabs } from "./shell/tabs.js";
import { Store } from "./state/store.js";
import { VIEW_NAMES } from "./state/keys.js";
import { advice, byId, fill, html } from "./ui/dom.js";
import { afterPress } from "./ui/leaving.js";
import { connectLinks } from "./ui/links.js";
import { hideTip } from "./ui/tip.js";
import { alertOf, copyButton, dialogButton } from "./ui/widgets.js";
import { selectionInWords } from "./ui/words.js";

/** @import { App } from "./ui/app.js" */
/** @import { Manner } from "./state/store.js" */

const HEAD_START_MILLISECONDS = 80;

if (document.documentElement.matches(".outdated")) throw new Error(byId("outdated").innerText);

const store = new Store();

// The download starts now, beside that of the first view. That view reports a failure.
const { view, s, root, selection } = store.state;
load(view === "tree" && !s && !root && !selection.where ? OPENING : WHOLE).catch(() => {});

connectLinks(store);
const notice = html("div");
const activity = new Activity(/** @type {HTMLElement} */ (document.querySelector("main")), store, notice);
const summary = createSummary(byId("summary"));

/** @type {App} */
const app = {
  store,
  activity,
  attempt: (work, options) => activity.attempt(work, options),
  viewSettled: () => current.settled(),
  startTotal: () => summary.counting.run(store.state),
  advise: (text) => fill(notice, text && advice(text)),
};

const viewArea = byId("stage");
const current = new CurrentView(viewArea, app);
// The view gets the cores first, and its own work may give the total.
current.onStart = () => summary.counting.status === "done" || summary.counting.stop();
const inspector = new Inspector(byId("inspector"), app);
const showSelection = createControls(byId("controls"), app);
const showTab = createTabs(byId("tabs"), store);
fill(byId("messages"), notice, summary.conflict, current.problem, activity.element);
const cite = async () => (await loadPart(() => import("./shell/cite.js"))).showCitation(store.link);
fill(
  byId("share"),
  copyButton("Copy link", () => store.link),
  dialogButton("Cite", () => app.attempt(cite)),
);
fitWhenPrinted(viewArea);

let inspected = "";
let viewed = store.state.view;

/** @type {Task<Manner, void>} */
const rendering = new Task(
  async ({ signal }, manner) => {
    const held = afterPress(() => {});
    if (held) await held.then(() => signal.throwIfAborted());
    const { state, problems } = store;
    const nameThePage = () =>
      (document.title = `${VIEW_NAMES[state.view]}: ${selectionInWords(state.selection)} · Arf explorer`);
    nameThePage();
    fill(notice, problems.length > 0 && alertOf(`There is a problem with the link. ${problems.join(" ")}`));
    hideTip();
    if (state.view !== viewed || manner.centre) inspector.lower();
    viewed = state.view;
    showSelection(state.selection, manner.isRestored);
    showTab(state.view);
    summary.naming.run(state);

    const drawing = current.show(state);
    // Its words for a condition are known once the view has checked that.
    drawing.then(() => signal.aborted || nameThePage());
    const counting = drawing.then((isDrawn) => {
      if (signal.aborted || current.drawing.status === "cancelled") return;
      const total = summary.counting.run(state);
      // A refusal need not wait for it.
      if (isDrawn) return total.catch(() => {});
    });
    // The picture gets a head start, as on few cores the inspector would delay the answer to a click.
    await Promise.race([drawing, new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS))]);
    signal.throwIfAborted();
    const [key] = await Promise.all([inspector.show(state, manner.isRestored), drawing]);
    signal.throwIfAborted();
    // A link that says what is in sight has the last word.
    const isFound = state.s === inspected || (manner.isRestored && state.look);
    inspected = state.s;
    await current.view?.mark?.(key, manner.centre ? "centre" : isFound ? undefined : "reveal");
    await counting;
  },
  { onError: (error) => fill(notice, alertOf(error)) },
);

byId("skip").addEventListener("click", () => {
  const first = viewArea.querySelector('[tabindex="0"]') ?? viewArea.querySelector("a");
  /** @type {HTMLElement | null} */ (first)?.focus();
});
store.onChange = (manner) => {
  if (manner.inspects) inspector.dropTyped();
  rendering.start(manner);
  activity.follow(manner);
};
activity.onResume = () => rendering.start({});
workerEvents.addEventListener("death", () =>
  fill(notice, alertOf("A worker stopped unexpectedly. Another has taken its place, and nothing was lost.")),
);
// The rest of the site is fetched for use offline only once the first screen is complete.
rendering
  .start({ isRestored: true })
  .catch(() => {})
  .then(() => {
    setTimeout(keepOffline, 1000);
    // The inspector needs the whole module, which is no part of the first screen.
    for (const event of ["pointermove", "pointerdown", "keydown"])
      addEventListener(event, () => inspector.prepare(), { once: true });
  });

// Wires the page together: each change of state redraws the parts that it concerns.

import { workerEvents } from "./engine/workers.js";
import { OPENING, WHOLE, load } from "./engine/module.js";
import { keepOffline } from "./engine/offline.js";
import { Task } from "./engine/tasks.js";
import { Inspector } from "./inspector/index.js";
import { fitWhenPrinted } from "./shell/printing.js";
import { Activity } from "./ui/activity.js";
import { createAbout } from "./shell/about.js";
import { createControls } from "./shell/controls.js";
import { CurrentView } from "./shell/current-view.js";
import { createEmbedding } from "./shell/embedding.js";
import { MainBox } from "./shell/main-box.js";
import { Pasting } from "./shell/pasting.js";
import { createShareMenu } from "./shell/share.js";
import { createSummary } from "./shell/summary.js";
import { createTabs } from "./shell/tabs.js";
import { isSearched } from "./state/among.js";
import { typedQuantities } from "./state/state.js";
import { Store } from "./state/store.js";
import { advice, byId, fill, html } from "./ui/dom.js";
import { afterPress } from "./ui/leaving.js";
import { connectLinks } from "./ui/links.js";
import { hideTip } from "./ui/tip.js";
import { alertOf } from "./ui/widgets.js";
import { viewInWords } from "./ui/words.js";

/** @import { App } from "./ui/app.js" */
/** @import { Manner } from "./state/store.js" */

const HEAD_START_MILLISECONDS = 80;

if (document.documentElement.matches(".outdated")) throw new Error(byId("outdated").innerText);

const store = new Store();

// The download starts now, beside that of the first view. That view reports a failure.
const { view, s, root, selection } = store.state;
const isPlainTree =
  view === "tree" && !s && !root && !isSearched(selection) && typedQuantities(store.state).length === 0;
load(isPlainTree ? OPENING : WHOLE).catch(() => {});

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
  wait: (reason, soFar) => current.wait(reason, soFar),
  advise: (text) => fill(notice, text && advice(text)),
  askForTable: () => app.attempt(() => pasting.open()),
  focusView() {
    const first = viewArea.querySelector('[tabindex="0"]') ?? viewArea.querySelector("a");
    /** @type {HTMLElement | null} */ (first)?.focus({ preventScroll: true });
  },
};

const viewArea = byId("stage");
const current = new CurrentView(viewArea, app);
// The view gets the cores first, and its own work may give the total.
current.onStart = () => summary.counting.status === "done" || summary.counting.stop();
const inspector = new Inspector(byId("inspector"), app);
const showSelection = createControls(byId("controls"), app);
const showTab = createTabs(byId("tabs"), store);
const showAbout = createAbout(byId("about"), byId("help"));
const pasting = new Pasting(app);
const box = new MainBox(byId("ask"), app, pasting);
const share = createShareMenu(app);
const showEmbedding = createEmbedding(byId("whole"), store);
fill(
  byId("messages"),
  box.problem,
  notice,
  pasting.report,
  summary.caveat,
  summary.conflict,
  current.problem,
);
byId("share").append(share.element);
byId("share").before(activity.element);
fitWhenPrinted(viewArea);

let inspected = "";
let viewed = store.state.view;

/** @type {Task<Manner, void>} */
const rendering = new Task(
  async ({ signal }, manner) => {
    const held = afterPress(() => {});
    if (held) await held.then(() => signal.throwIfAborted());
    const { state, problems } = store;
    const nameThePage = () => {
      document.title = `${viewInWords(state, ": ")} · Arf explorer`;
      share.show();
    };
    nameThePage();
    fill(notice, problems.length > 0 && alertOf(`There is a problem with the link. ${problems.join(" ")}`));
    hideTip();
    if (state.view !== viewed || manner.centre) inspector.lower();
    viewed = state.view;
    showSelection(state.selection, manner.isRestored);
    showTab(state.view);
    showAbout(state);
    pasting.follow(state);
    showEmbedding();
    // A semigroup's own page has nothing to do with the selection.
    const hasSelection = state.view !== "semigroup";
    document.body.classList.toggle("without-selection", !hasSelection);
    if (hasSelection) for (const task of [summary.naming, summary.warning]) task.run(state);
    else summary.clear();

    const drawing = current.show(state);
    // Its words for a condition are known once the view has checked that.
    drawing.then(() => signal.aborted || nameThePage());
    const counting = drawing.then((isDrawn) => {
      if (signal.aborted || !hasSelection || current.drawing.status === "cancelled") return;
      const total = summary.counting.run(state);
      // A refusal need not wait for it.
      if (isDrawn) return total.catch(() => {});
    });
    // The picture gets a head start, as on few cores the inspector would delay the answer to a click.
    await Promise.race([drawing, new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS))]);
    signal.throwIfAborted();
    const [key] = await Promise.all([inspector.show(state, manner), drawing]);
    signal.throwIfAborted();
    // A link that says what is in sight has the last word.
    const isFound = state.s === inspected || (manner.isRestored && state.look);
    inspected = hasSelection ? state.s : "";
    await current.view?.mark?.(key, manner.centre ? "centre" : isFound ? undefined : "reveal");
    inspector.uncover();
    await counting;
  },
  { onError: (error) => fill(notice, alertOf(error)) },
);

byId("skip").addEventListener("click", app.focusView);
box.show(store.state, { isRestored: true });
store.onChange = (manner) => {
  box.show(store.state, manner);
  rendering.start(manner);
  activity.follow(manner);
};
activity.onResume = () => rendering.start({});
workerEvents.addEventListener("death", () =>
  fill(notice, alertOf("A worker stopped unexpectedly. Another has taken its place, and nothing was lost.")),
);
// The rest of the site is fetched for use offline only once the first screen is complete, and not for another page's sake.
rendering
  .start({ isRestored: true })
  .catch(() => {})
  .then(() => {
    if (!store.state.embed) setTimeout(keepOffline, 1000);
    // The inspector needs the whole module, which is no part of the first screen.
    for (const event of ["pointermove", "pointerdown", "keydown"])
      addEventListener(event, () => inspector.prepare(), { once: true });
  });

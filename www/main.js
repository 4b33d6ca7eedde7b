// Wires the page together: each change of state redraws the parts that it concerns.

import { workerEvents } from "./engine/workers.js";
import { OPENING, WHOLE, load, loadPart } from "./engine/module.js";
import { keepOffline } from "./engine/offline.js";
import { Inspector } from "./inspector/index.js";
import { fitWhenPrinted } from "./shell/printing.js";
import { Activity } from "./ui/activity.js";
import { Conflict } from "./shell/conflict.js";
import { createControls } from "./shell/controls.js";
import { Stage } from "./shell/stage.js";
import { Summary } from "./shell/summary.js";
import { createTabs } from "./shell/tabs.js";
import { fingerprint } from "./state/state.js";
import { Store } from "./state/store.js";
import { VIEW_NAMES } from "./state/views.js";
import { byId, fill, html } from "./ui/dom.js";
import { keepLinksCurrent } from "./ui/links.js";
import { hideTip } from "./ui/tip.js";
import { alertOf, button, copyButton } from "./ui/widgets.js";
import { selectionInWords } from "./ui/words.js";

/** @import { App } from "./ui/app.js" */
/** @import { Manner } from "./state/store.js" */

const HEAD_START_MILLISECONDS = 80;

if (document.documentElement.matches(".outdated")) throw new Error(byId("outdated").innerText);

const store = new Store();

// The download starts now, beside that of the first view. That view reports a failure.
const { view, s, root, selection } = store.state;
load(view === "tree" && !s && !root && !selection.where ? OPENING : WHOLE).catch(() => {});

keepLinksCurrent(store);
const activity = new Activity(/** @type {HTMLElement} */ (document.querySelector("main")));
const summary = new Summary(byId("summary"), store, activity);
const notice = html("div");

/** @type {App} */
const app = {
  store,
  activity,
  total: (selection) => summary.total(selection),
  deferTotal: () => summary.defer(),
  advise: (text) => fill(notice, text && html("p", { class: "advice", role: "status" }, text)),
  async attempt(work, options) {
    const controller = new AbortController();
    const reported = (/** @type {unknown} */ error) =>
      controller.signal.aborted || fill(notice, alertOf(error));
    await activity.track(controller, (caller) => work(caller).catch(reported), options);
  },
};

const stage = new Stage(byId("stage"), app);
const inspector = new Inspector(byId("inspector"), app);
const showSelection = createControls(byId("controls"), app);
const showTab = createTabs(byId("tabs"), store);
const conflict = new Conflict(app);
fill(byId("messages"), notice, conflict.element, stage.problem, activity.element);
fill(
  byId("share"),
  copyButton("Copy link", () => store.link),
  button(
    "Cite",
    () => app.attempt(async () => (await loadPart(() => import("./shell/cite.js"))).showCitation(store.link)),
    {
      "aria-haspopup": "dialog",
    },
  ),
);
fitWhenPrinted(byId("stage"));

let latest = new AbortController();
let inspected = "";
let viewed = store.state.view;

/** @param {Manner} manner */
function render(manner) {
  const { state, problems } = store;
  document.title = `${VIEW_NAMES[state.view]}: ${selectionInWords(state.selection)} · Arf explorer`;
  fill(notice, problems.length > 0 && alertOf(`There is a problem with the link. ${problems.join(" ")}`));
  hideTip();
  if (state.view !== viewed || manner.centre) inspector.lower();
  viewed = state.view;
  showSelection(state.selection);
  showTab(state.view);
  summary.announce(state.selection);
  conflict.outdate(state);

  latest.abort();
  latest = new AbortController();
  return activity.track(latest, async ({ signal }) => {
    const drawing = stage.show(state, fingerprint({ ...state, s: "", unfold: [], look: undefined }));
    // The picture gets a head start, as on few cores the inspector would delay the answer to a click.
    await Promise.race([drawing, new Promise((resolve) => setTimeout(resolve, HEAD_START_MILLISECONDS))]);
    if (signal.aborted) return;
    const [isDrawn, key] = await Promise.all([drawing, inspector.show(state, manner.isRestored)]);
    if (signal.aborted) return;
    // A link that says what is in sight has the last word.
    const isFound = state.s === inspected || (manner.isRestored && state.look);
    inspected = state.s;
    await stage.view?.mark?.(key, manner.centre ? "centre" : isFound ? undefined : "reveal");
    if (signal.aborted) return;
    // Counting comes second, as the view may have done it. A refusal need not wait for it.
    const counting = summary.total(state.selection).then(
      (total) => (signal.aborted ? undefined : conflict.show(state, total)),
      () => {},
    );
    if (isDrawn)
      await Promise.race([counting, new Promise((resolve) => signal.addEventListener("abort", resolve))]);
  });
}

byId("skip").addEventListener("click", () =>
  /** @type {HTMLElement | null} */ (
    byId("stage").querySelector('[tabindex="0"]') ?? byId("stage").querySelector("a")
  )?.focus(),
);
store.onChange = render;
activity.onResume = () => render({});
workerEvents.addEventListener("death", () =>
  fill(notice, alertOf("A worker stopped unexpectedly. Another has taken its place, and nothing was lost.")),
);
// The rest of the site is fetched for use offline only once the first screen is complete.
render({ isRestored: true }).then(() => {
  setTimeout(keepOffline, 1000);
  // The inspector needs the whole module, which is no part of the first screen.
  for (const event of ["pointermove", "pointerdown", "keydown"])
    addEventListener(event, () => inspector.prepare(), { once: true });
});

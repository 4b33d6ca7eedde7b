// The selection counted along its range.

import { PLOT_FORMATS, tableItems } from "../../export/menus.js";
import {
  COUNT_FORMATS,
  countsInPrint,
  downloadCounts,
  rowsOf,
  unfinishedAdvice,
} from "../../export/counts.js";
import { PANELS } from "../../state/keys.js";
import { DEFAULTS, fingerprint } from "../../state/state.js";
import { assign, fill, html, refill } from "../../ui/dom.js";
import { stateLink } from "../../ui/links.js";
import { button, checkbox, choice, menu } from "../../ui/widgets.js";
import { invariantOptions } from "../../ui/words.js";
import { computePanel } from "./panels.js";
import { plotOfPanel } from "./panel-plot.js";
import { countsTable } from "./table.js";

/** @import { App, View } from "../../ui/app.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Counts } from "./panels.js" */

const PANEL_NAMES = {
  counts: "Totals",
  growth: "Growth",
  saturated: "Arf and saturated",
  heat: "Genus × conductor",
  children: "Children",
};

/** From this width on, the table stands beside the plot, if it leaves that enough room. */
const [SPLIT_FROM_WIDTH, NARROWEST_PLOT] = [960, 400];

/** @type {[string, Partial<State>][]} */
const IN_THE_PAPER = [
  ["by Frobenius number", { selection: { frobenius: [1, 100] } }],
  ["Arf beside saturated", { selection: { frobenius: [1, 100] }, panel: "saturated" }],
  ["by genus", { selection: { genus: [1, 100] } }],
  ["by genus and conductor", { selection: { genus: [1, 20] }, panel: "heat" }],
];

/**
 * @param {App} app
 * @returns {View}
 */
export function createView({ store, attempt, advise }) {
  /** @type {{ counts: Counts, state: State, plot?: SVGSVGElement } | undefined} */
  let shown;
  const panels = PANELS.map((panel) => stateLink({ panel }, PANEL_NAMES[panel]));
  const by = choice("Count by", invariantOptions(), (by) => store.update({ by }));
  const log = checkbox("Log scale", (log) => store.update({ log }));
  const files = Object.entries(COUNT_FORMATS).map(([format, { name }]) =>
    button(name, () =>
      attempt(async () => shown && advise(await downloadCounts(format, shown.counts, shown.state))),
    ),
  );
  /** @param {(typeof PLOT_FORMATS)[string]} write */
  const savePlot = (write) =>
    attempt(async () => {
      if (!shown) return;
      const { counts, state, plot } = shown;
      if (!plot) throw new Error("There is no plot to save.");
      await write(plot, state);
      advise(unfinishedAdvice(counts));
    });
  const table = tableItems((saveTable) =>
    attempt(async () => {
      if (!shown) return;
      const { counts, state } = shown;
      await saveTable(...countsInPrint(counts, state), state);
      advise(unfinishedAdvice(counts));
    }),
  );
  const { panel, by: axis, log: isLog } = DEFAULTS;
  const presets = IN_THE_PAPER.map(([name, change]) =>
    stateLink({ panel, by: axis, log: isLog, ...change }, name),
  );
  const body = html("div", { class: "sheet counts", tabindex: 0, role: "region", "aria-label": "Counts" });
  /** How far the table on show is scrolled. The browser forgets that while another view has the stage. */
  let scrolled = { key: "", top: 0 };
  body.addEventListener("scroll", () => body.isConnected && (scrolled.top = body.scrollTop));

  /**
   * @param {Counts} counts
   * @param {State} state
   */
  function draw(counts, state) {
    panels.forEach((link, index) =>
      assign(link, { "aria-current": PANELS[index] === state.panel && "page" }),
    );
    by.input.value = counts.axis;
    by.element.hidden = state.panel === "heat" || state.panel === "children";
    log.input.checked = state.log;
    if (rowsOf(counts).length === 0) {
      shown = undefined;
      return refill(body, html("p", {}, "Nothing meets these conditions."));
    }
    const [numbers, figure] = [countsTable(counts, state.panel), html("div")];
    body.classList.toggle("split", state.panel !== "heat" && body.clientWidth > SPLIT_FROM_WIDTH);
    refill(body, figure, numbers);
    if (figure.clientWidth < NARROWEST_PLOT) body.classList.remove("split");
    const { plot, caption } = plotOfPanel(counts, state, Math.min(figure.clientWidth, 1000));
    fill(figure, plot, caption.length > 0 && html("p", {}, caption));
    const key = fingerprint(state.selection, state.panel, counts.axis);
    if (key !== scrolled.key) scrolled = { key, top: 0 };
    body.scrollTop = scrolled.top;
    shown = { counts, state, plot };
  }

  return {
    element: html(
      "div",
      { class: "view" },
      html(
        "div",
        { class: "toolbar" },
        html("nav", { class: "pills", "aria-label": "Panels" }, panels),
        by.element,
        log.element,
        menu(
          "Download",
          ...files,
          ...Object.entries(PLOT_FORMATS).map(([name, write]) => button(name, () => savePlot(write))),
          ...table,
        ),
      ),
      html(
        "nav",
        { class: "toolbar", "aria-label": "The paper’s tables and plots" },
        html("span", { class: "quiet" }, "As in the paper:"),
        presets,
      ),
      body,
    ),
    async show(state, caller, mount) {
      const update = (/** @type {Counts} */ counts) => {
        mount();
        draw(counts, state);
      };
      update(await computePanel(state, caller, update));
    },
  };
}

// The selection counted along its range.

import { savePicture } from "../../export/picture.js";
import { COUNT_FORMATS, downloadCounts, unfinishedAdvice } from "../../export/counts.js";
import { PANELS } from "../../state/keys.js";
import { DEFAULTS } from "../../state/state.js";
import { assign, fill, html, refill } from "../../ui/dom.js";
import { countLink, stateLink } from "../../ui/links.js";
import { button, checkbox, choice, menu } from "../../ui/widgets.js";
import { AXIS_NAMES, grouped } from "../../ui/words.js";
import { heatMap } from "./heat-map.js";
import { computePanel } from "./panels.js";
import { countsPlot, growthPlots } from "./plots.js";
import { countsTable, growthInWords } from "./table.js";

/** @import { App, View } from "../../ui/app.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Child } from "../../ui/dom.js" */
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

/** A table longer than this has its last count under the plot too. */
const ROWS_IN_REACH = 100;

/**
 * @param {Store} store
 * @param {Counts} counts
 * @param {State} state
 * @param {number} width
 * @returns {{ picture?: SVGSVGElement, caption?: Child | Child[] }}
 */
function pictureOf(store, counts, state, width) {
  if (state.panel === "heat") return { picture: heatMap(store, counts, state, width) };
  if (state.panel === "growth") return growthPlots(store, counts, state, width);
  const picture = countsPlot(store, counts, state, width);
  if (state.panel === "children") return { picture, caption: growthInWords(counts) };
  if (counts.values.length <= ROWS_IN_REACH || counts.axis === "multiplicity") return { picture };
  const { axis, values, series, isPartial } = counts;
  const last = values.length - 1;
  const numbers = series.flatMap(({ name, selection, counts }, index) => [
    index > 0 && " and ",
    countLink(store, counts[last], { ...selection, [axis]: values[last] }),
    series.length > 1 && ` ${name}`,
  ]);
  const place = `${isPartial ? "So far, at" : "At"} ${AXIS_NAMES[axis]} ${grouped(values[last])}: `;
  return { picture, caption: [place, ...numbers, "."] };
}

/**
 * @param {App} app
 * @returns {View}
 */
export function createView({ store, attempt, advise }) {
  /** @type {{ counts: Counts, state: State, picture?: SVGSVGElement } | undefined} */
  let shown;
  const panels = PANELS.map((panel) => stateLink(store, { panel }, PANEL_NAMES[panel]));
  const by = choice("Count by", AXIS_NAMES, (by) => store.update({ by }));
  const log = checkbox("Log scale", (log) => store.update({ log }));
  const files = Object.entries(COUNT_FORMATS).map(([format, { name }]) =>
    button(name, () =>
      attempt(async () => shown && advise(await downloadCounts(format, shown.counts, shown.state))),
    ),
  );
  const savePlot = () =>
    attempt(async () => {
      if (!shown) return;
      const { counts, state, picture } = shown;
      if (!picture) throw new Error("There is no plot to save.");
      await savePicture(picture, state, "plot");
      advise(unfinishedAdvice(counts));
    });
  const { panel, by: axis, log: isLog } = DEFAULTS;
  const presets = IN_THE_PAPER.map(([name, change]) =>
    stateLink(store, { panel, by: axis, log: isLog, ...change }, name),
  );
  const body = html("div", { class: "sheet counts", tabindex: 0, role: "region", "aria-label": "Counts" });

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
    if (counts.values.length === 0) {
      shown = undefined;
      return refill(body, html("p", {}, "Nothing meets these conditions."));
    }
    const [numbers, figure] = [countsTable(counts, state.panel, store), html("div")];
    body.classList.toggle("split", state.panel !== "heat" && body.clientWidth > SPLIT_FROM_WIDTH);
    refill(body, figure, numbers);
    if (figure.clientWidth < NARROWEST_PLOT) body.classList.remove("split");
    const { picture, caption } = pictureOf(store, counts, state, Math.min(figure.clientWidth, 1000));
    fill(figure, picture, caption ? html("p", {}, caption) : undefined);
    shown = { counts, state, picture };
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
        menu("Download", ...files, button("Plot as SVG", savePlot)),
      ),
      html(
        "nav",
        { class: "toolbar", "aria-label": "The paper’s tables and plots" },
        html("span", { class: "quiet" }, "As in the paper:"),
        presets,
      ),
      body,
    ),
    async show(state, job, mount) {
      const update = (/** @type {Counts} */ counts) => {
        mount();
        draw(counts, state);
      };
      update(await computePanel(state, job, update));
    },
  };
}

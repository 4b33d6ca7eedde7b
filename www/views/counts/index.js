// The selection counted along its range.

import { untracked } from "../../engine/tasks.js";
import { COUNT_FORMATS, countsInPrint, rowsOf, unfinishedAdvice } from "../../export/counts.js";
import { plotItems, tableItems } from "../../export/menus.js";
import { isAxis, isProperty, withValue } from "../../state/invariants.js";
import { PANELS } from "../../state/keys.js";
import { DEFAULTS, fingerprint, hasAxis } from "../../state/state.js";
import { fill, html, joined, paragraph, refill, scrolling, span, toolbar, viewOf } from "../../ui/dom.js";
import { countLink, linksAmong, stateLink } from "../../ui/links.js";
import { quantityChoice } from "../../ui/quantity-choice.js";
import { formula } from "../../ui/typeset.js";
import { button, checkbox, menu } from "../../ui/widgets.js";
import { AXIS_STARTS, grouped, titleOf, titled } from "../../ui/words.js";
import { heatMap } from "./heat-map.js";
import { makeRoomForPlot } from "./long-table.js";
import { computePanel } from "./panels.js";
import { countsPlot, growthPlots } from "./plots.js";
import { countsTable, growthInWords } from "./table.js";

/** @import { State } from "../../state/state.js" */
/** @import { CreateView } from "../../ui/app.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Counts } from "./panels.js" */

/** A table longer than this has its last counts under the plot too. */
const ROWS_IN_REACH = 100;

/**
 * @param {Counts} counts
 * @returns {Child[]}
 */
function lastCounts({ axis, values, series, isPartial }) {
  if (!isPartial && (values.length <= ROWS_IN_REACH || axis === "multiplicity" || !isAxis(axis))) return [];
  const last = values.length - 1;
  const numbers = series.map(({ name, selection, counts }) => {
    const link = countLink(counts[last], withValue(selection, axis, values[last]));
    return html("span", {}, link, name !== "count" && ` ${name}`);
  });
  return [
    `${isPartial ? "So far, at" : "At"} ${titled(axis, grouped(values[last]))}: `,
    ...joined(numbers, " and "),
    ". ",
  ];
}

const FURTHER_VALUES = 4;

/**
 * Where the series end that are too large to be counted quickly, each with a link to it alone.
 * @param {Counts} counts
 * @returns {Child[]}
 */
const reaches = ({ axis, series }) =>
  series.flatMap(({ name, selection, last }) => {
    if (last === undefined) return [];
    const subject = name === "all" ? "All numerical semigroups" : `${name} semigroups`;
    const reach =
      last === -Infinity ? "too many to count here" : `counted to ${titled(axis, grouped(last))} here`;
    // A few more values take seconds, where the whole selection might be refused.
    const bound = isAxis(axis) && selection[axis];
    const end = Array.isArray(bound) && last > 0 && Math.min(bound[1], last + FURTHER_VALUES);
    const further = end ? { ...selection, [axis]: [bound[0], end] } : selection;
    return [
      `${subject} are ${reach}, and `,
      stateLink({ panel: "counts", selection: further }, "go further alone"),
      ". ",
    ];
  });

/**
 * A link to the same table from the axis's first value on, if it starts later.
 * @param {Counts} counts
 * @param {State} state
 */
function fromTheStart({ axis }, { selection }) {
  if (!isAxis(axis)) return [];
  const [low = 0, high = low] = [selection[axis]].flat();
  const change = { selection: { ...selection, [axis]: [AXIS_STARTS[axis], high] } };
  return low > 2
    ? [" ", stateLink(change, `Count from ${titleOf(axis)} ${grouped(AXIS_STARTS[axis])}`), "."]
    : [];
}

/**
 * @param {Counts} counts
 * @param {State} state
 * @param {number} width
 * @returns {{ plot?: SVGSVGElement, caption: Child[] }}
 */
function plotOfPanel(counts, state, width) {
  if (counts.values.length === 0) return { caption: ["There is nothing to plot."] };
  if (state.panel === "heat") {
    const isPale = !state.log && counts.values.length > ROWS_IN_REACH;
    const hint = ["The ", stateLink({ log: true }, "log scale"), " tells the smaller counts apart."];
    return { plot: heatMap(counts, state, width), caption: isPale ? hint : [] };
  }
  if (state.panel === "growth") {
    if (isProperty(counts.axis))
      return { caption: ["Growth needs counts by a number, and this is a property."] };
    const { plot, caption } = growthPlots(counts, state, width);
    const unfinished = counts.isPartial ? lastCounts(counts) : [];
    return { plot, caption: [...unfinished, ...formula(caption), ...fromTheStart(counts, state)] };
  }
  if (state.panel === "among") return { plot: countsPlot(counts, state, width), caption: reaches(counts) };
  const caption = state.panel === "children" ? [growthInWords(counts)] : lastCounts(counts);
  return { plot: countsPlot(counts, state, width), caption };
}

const PANEL_NAMES = {
  counts: "Totals",
  growth: "Growth",
  saturated: "Arf and saturated",
  among: "Arf, MED and all",
  heat: "Genus × conductor",
  children: "Children",
};

const SIDE_BY_SIDE = { from: 960, leastForPlot: 400 };

/** @type {[string, Partial<State>][]} */
const IN_THE_PAPER = [
  ["by Frobenius number", { selection: { frobenius: [1, 100] } }],
  ["Arf beside saturated", { selection: { frobenius: [1, 100] }, panel: "saturated" }],
  ["beside MED and all", { selection: { frobenius: [1, 35] }, panel: "among", log: true }],
  ["by genus", { selection: { genus: [1, 100] } }],
  ["by genus and conductor", { selection: { genus: [1, 20] }, panel: "heat" }],
];

/** @type {CreateView} */
export function createView({ store, attempt, advise, wait }) {
  /** @type {{ counts: Counts, state: State, plot?: SVGSVGElement } | undefined} */
  let shown;
  const panels = linksAmong(PANELS, (panel) =>
    stateLink({ panel, ...(panel === "among" && { log: true }) }, PANEL_NAMES[panel]),
  );
  const by = quantityChoice("Count by", (by) => store.update({ by }));
  const log = checkbox("Log scale", (log) => store.update({ log }));
  /** @param {(what: NonNullable<typeof shown>) => Promise<string | void>} write may give advice on the file */
  const download = (write) =>
    attempt(async () => {
      if (!shown) return;
      const advice = [
        unfinishedAdvice(shown.counts),
        await write({ ...shown, state: untracked(shown.state) }),
      ];
      advise(advice.filter(Boolean).join(" "));
    });
  const files = menu(
    "Download",
    ...COUNT_FORMATS.map(({ name, write }) =>
      button(name, () => download(({ counts, state }) => write(counts, state))),
    ),
    ...plotItems((savePlot) =>
      download(({ plot, state }) => {
        if (!plot) throw new Error("There is no plot to save.");
        return savePlot(plot, state);
      }),
    ),
    ...tableItems((saveTable) =>
      download(({ counts, state }) => saveTable(...countsInPrint(counts, state), state)),
    ),
  );
  const { panel, by: axis, log: isLog } = DEFAULTS;
  const presets = IN_THE_PAPER.map(([name, change]) =>
    stateLink({ panel, by: axis, log: isLog, ...change }, name),
  );
  const body = scrolling("sheet counts", "Counts");
  /** How far the table on show is scrolled. The browser forgets that while another view is on show. */
  let scrolled = { key: "", top: 0 };
  body.addEventListener("scroll", () => body.isConnected && (scrolled.top = body.scrollTop));

  /** @type {(state: State, axis?: string) => void} */
  function showControls(state, axis) {
    panels.show(state.panel);
    panels.links[PANELS.indexOf("saturated")].textContent = state.selection.among
      ? "Beside saturated"
      : PANEL_NAMES.saturated;
    if (hasAxis(state)) by.show(state.by || (axis ?? "genus"));
    by.element.hidden = !hasAxis(state);
    log.input.checked = state.log;
  }

  /**
   * @param {Counts} counts
   * @param {State} state
   */
  function draw(counts, state) {
    showControls(state, counts.axis);
    if (rowsOf(counts).length === 0) {
      shown = undefined;
      return refill(body, paragraph("Nothing meets these conditions."));
    }
    const sideBySide = state.panel === "heat" ? { ...SIDE_BY_SIDE, from: Infinity } : SIDE_BY_SIDE;
    const { place, width } = makeRoomForPlot(body, countsTable(counts, state.panel), sideBySide);
    const { plot, caption } = plotOfPanel(counts, state, width);
    fill(place, plot, caption.length > 0 && paragraph(caption));
    const key = fingerprint(state.selection, state.panel, counts.axis);
    if (key !== scrolled.key) scrolled = { key, top: 0 };
    body.scrollTop = scrolled.top;
    shown = { counts, state, plot };
  }

  return {
    element: viewOf(
      toolbar(
        html("nav", { class: "pills", "aria-label": "Panels" }, panels.links),
        by.element,
        log.element,
        files,
      ),
      html(
        "nav",
        { class: "toolbar", "aria-label": "The paper’s tables and plots" },
        span("quiet", "As in the paper:"),
        presets,
      ),
      body,
    ),
    empty() {
      shown = undefined;
      fill(body);
    },
    async show(state, caller, mount) {
      // A refused expression stays in its box.
      if (hasAxis(state) && state.by) showControls(state);
      const update = (/** @type {Counts} */ counts) => {
        mount();
        draw(counts, state);
      };
      const onFound = wait.bind(
        null,
        "The counts wait for the search to end, as any of them may still rise.",
      );
      update(await computePanel(state, caller, update, onFound));
    },
  };
}

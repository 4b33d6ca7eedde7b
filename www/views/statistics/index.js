// The values that invariants and expressions take in the selection.

import { tally } from "../../engine/answers.js";
import { checkQuantity } from "../../engine/expressions.js";
import { workers } from "../../engine/workers.js";
import { plotItems, tableItems } from "../../export/menus.js";
import { save } from "../../export/save.js";
import { CHARTS } from "../../state/keys.js";
import { USUAL_QUANTITIES } from "../../state/state.js";
import { aside, fill, html, paragraph, refill, scrolling, toolbar, viewOf } from "../../ui/dom.js";
import { invariantNamed } from "../../state/invariants.js";
import { linksAmong, stateLink } from "../../ui/links.js";
import { quantityChoice } from "../../ui/quantity-choice.js";
import { withItalics } from "../../ui/typeset.js";
import { button, checkbox, menu } from "../../ui/widgets.js";
import { UNFINISHED, headingOf, percent } from "../../ui/words.js";
import { longTable, makeRoomForPlot } from "../counts/long-table.js";
import { distribution } from "./distribution.js";
import { extremes } from "./extremes.js";
import { pair } from "./pair.js";

/** @import { Tally } from "../../engine/answers.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { Selection } from "../../generated/core/arf_explorer.js" */
/** @import { State } from "../../state/state.js" */
/** @import { CreateView } from "../../ui/app.js" */
/** @import { Child } from "../../ui/dom.js" */
/** @import { Cell } from "../counts/long-table.js" */

/** @typedef {{ selection: Selection, of: string, against: string, log: boolean }} Question */

/**
 * @typedef {object} Chart
 * @property {number} done the share of the search that it is drawn from
 * @property {(width: number) => SVGSVGElement} plot
 * @property {Child[]} caption
 * @property {string[]} headings
 * @property {Cell[][]} rows
 * @property {(string | number | undefined)[][]} file the same numbers for a program, with their headings
 */

/**
 * What to tally for a chart, and how to make it from that.
 * @typedef {(question: Question, caller: Caller) => Promise<{ axes: [string, number][], measure?: string, chartOf: ChartOf }>} ChartMaker
 * @typedef {(question: Question, found: Tally) => Chart} ChartOf
 */

const MAKERS = { distribution, extremes, pair };
const CHART_NAMES = {
  distribution: "Distribution",
  extremes: "Extremes by genus",
  pair: "One against another",
};
const SIDE_BY_SIDE = { from: 900, leastForPlot: 520 };

const textsOf = (/** @type {Cell[]} */ row) => row.map(({ text }) => text);

/** @type {CreateView} */
export function createView({ store, attempt }) {
  /** @type {{ chart: Chart, state: State, plot: SVGSVGElement } | undefined} */
  let shown;
  const charts = linksAmong(CHARTS, (chart) => stateLink({ chart }, CHART_NAMES[chart]));
  const first = quantityChoice("Of", (of) => store.update({ of }));
  const second = quantityChoice("Against", (against) => store.update({ against }));
  const log = checkbox("Log scale", (log) => store.update({ log }));
  /** @param {(what: NonNullable<typeof shown>) => Promise<void>} write */
  const download = (write) =>
    attempt(async () => {
      if (!shown) throw new Error("There is nothing to save.");
      if (shown.chart.done < 1) throw new Error(UNFINISHED);
      await write(shown);
    });
  const files = menu(
    "Download",
    button("CSV", () =>
      download(({ chart, state }) =>
        save(chart.file.map((row) => `${row.join(",")}\r\n`).join(""), state, ".csv"),
      ),
    ),
    ...plotItems((savePlot) => download(({ plot, state }) => savePlot(plot, state))),
    ...tableItems((saveTable) =>
      download(({ chart, state }) => saveTable(chart.headings, chart.rows.map(textsOf), state)),
    ),
  );
  const body = scrolling("sheet counts", "Statistics");

  return {
    element: viewOf(
      toolbar(
        html("nav", { class: "pills", "aria-label": "Charts" }, charts.links),
        first.element,
        second.element,
        log.element,
        files,
      ),
      body,
    ),
    empty() {
      shown = undefined;
      fill(body);
    },
    async show(state, caller, mount) {
      const { selection, chart: kind = "distribution" } = state;
      let { of = USUAL_QUANTITIES.of, against = USUAL_QUANTITIES.against } = state;
      charts.show(kind);
      first.show(of);
      second.show(against);
      log.input.checked = state.log;
      [second.element.hidden, log.element.hidden] = [kind !== "pair", kind === "extremes"];
      of = await checkQuantity(caller, workers.view, of);
      if (kind === "pair") against = await checkQuantity(caller, workers.view, against);
      const question = { selection, of, against, log: state.log };
      const { axes, measure, chartOf } = await MAKERS[kind](question, caller);
      const draw = (/** @type {Tally} */ found) => {
        const chart = chartOf(question, found);
        mount();
        shown = undefined;
        if (chart.rows.length === 0)
          return refill(
            body,
            paragraph(chart.done < 1 ? "Nothing is found so far." : "There is nothing to plot."),
          );
        const numbers = longTable(`numbers ${kind}`, chart.headings, chart.rows);
        const { place, width } = makeRoomForPlot(body, numbers, SIDE_BY_SIDE);
        const plot = chart.plot(width);
        const definitions = [...new Set(kind === "pair" ? [of, against] : [of])]
          .flatMap((name) => invariantNamed(name) ?? [])
          .map(({ name, definition }) => aside(`${headingOf(name)}: `, withItalics(definition)));
        const soFar =
          chart.done < 1 &&
          html("p", { class: "advice" }, `Not final: only ${percent(chart.done)} of the search is done.`);
        fill(place, soFar, plot, paragraph(chart.caption), definitions);
        shown = { chart, state, plot };
      };
      draw(await tally(caller, selection, axes, { measure, onStage: draw }));
    },
  };
}

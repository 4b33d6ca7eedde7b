// Counts as a table, in which every count is a link to its semigroups.

import { rowsOf } from "../../export/counts.js";
import { isProperty, withValue } from "../../state/invariants.js";
import { valueInWords } from "../../ui/bins.js";
import { fill, html, paragraph } from "../../ui/dom.js";
import { countLink } from "../../ui/links.js";
import { choice } from "../../ui/widgets.js";
import { capitalised, grouped, headingOf } from "../../ui/words.js";
import { ratios } from "./growth.js";
import { longTable } from "./long-table.js";

/** @import { State } from "../../state/state.js" */
/** @import { Counts } from "./panels.js" */

/** A table by genus and conductor shows at most this many genera at once. */
const GENERA_AT_ONCE = 30;

/** @param {Counts} counts */
const rises = ({ series: [{ counts }] }) => ({
  name: "count rose",
  cells: counts.map((count, index) => {
    const rise = count - (counts[index - 1] ?? count);
    return index > 0 ? { text: rise > 0n ? `yes, by ${grouped(rise)}` : "no" } : undefined;
  }),
});

/**
 * @param {Counts} counts
 * @param {State["panel"]} panel
 */
function table(counts, panel) {
  const { axis, series } = counts;
  const isHeat = panel === "heat";
  const derived =
    panel === "counts" && !isProperty(axis)
      ? [ratios(counts)]
      : panel === "children"
        ? [rises(counts)]
        : (counts.measures ?? []);
  const corner = isHeat ? "Genus ∖ conductor" : headingOf(axis);
  const rows = rowsOf(counts).map(({ value, numbers }, index) => [
    { text: valueInWords(axis, value) },
    ...numbers.map((count, column) =>
      !count
        ? { text: isHeat || count === undefined ? "" : "0" }
        : {
            text: grouped(count),
            link: () => countLink(count, withValue(series[column].selection, axis, value)),
          },
    ),
    ...derived.map(({ cells }) => ({ text: cells[index]?.text.replace("-", "−") ?? "" })),
  ]);
  const names = [...series, ...derived].map(({ name }) => capitalised(name));
  return longTable(isHeat ? "numbers tight" : "numbers", [corner, ...names], rows);
}

/**
 * Thousands of links are built only for those who want them, and for a few genera at a time.
 * @param {Counts} counts with one series for each conductor
 */
function foldedTable({ axis, values, series }) {
  const holder = html("div");
  const show = (/** @type {number} */ first) => {
    const part = series.map((column) => ({
      ...column,
      counts: column.counts.slice(first, first + GENERA_AT_ONCE),
    }));
    const isUsed = part.map(({ counts }) => counts.some(Boolean));
    const used = part.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1);
    fill(holder, table({ axis, values: values.slice(first, first + GENERA_AT_ONCE), series: used }, "heat"));
  };
  const parts = values.flatMap((genus, index) => {
    const last = values[index + GENERA_AT_ONCE - 1] ?? values[values.length - 1];
    return index % GENERA_AT_ONCE === 0 ? [[index, last > genus ? `${genus} to ${last}` : genus]] : [];
  });
  const genera = choice("Rows of genus", Object.fromEntries(parts), (first) => show(Number(first)));
  return html(
    "details",
    { toggle: () => holder.firstChild || show(0) },
    html("summary", {}, "The table of these numbers"),
    parts.length > 1 && paragraph(genera.element),
    holder,
  );
}

/**
 * @param {Counts} counts
 * @param {State["panel"]} panel
 */
export const countsTable = (counts, panel) =>
  panel === "heat" &&
  (counts.values.length > GENERA_AT_ONCE || counts.values.length * counts.series.length > 2000)
    ? foldedTable(counts)
    : table(counts, panel);

/**
 * Whether the count rose at every step of the range, in words.
 * @param {Counts} counts
 */
export function growthInWords({ values, series: [{ counts }] }) {
  if (values.length < 2) return "";
  const stalls = values.filter((_, index) => index > 0 && counts[index] <= counts[index - 1]);
  const steps =
    stalls.length > 12
      ? `${grouped(values.length - 1 - stalls.length)} of its ${grouped(values.length - 1)} steps`
      : `every step${stalls.length > 0 ? `, except at genus ${stalls.join(", ")}` : ""}`;
  return `From genus ${values[0]} to ${values.at(-1)} the count rises at ${steps}. In the whole tree, the rise is the number of nodes one genus up that have two children, less the number of leaves there.`;
}

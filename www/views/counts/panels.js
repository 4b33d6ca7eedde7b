// What each panel of the counts view counts. Each gives a table, from which the plot and the downloads are made.

import {
  countBy,
  countSeries,
  membersIn,
  needsScan,
  sum,
  tally,
  totalWithoutScan,
} from "../../engine/answers.js";
import { checkQuantity } from "../../engine/expressions.js";
import { workers } from "../../engine/workers.js";
import { LIMITS } from "../../generated/limits.js";
import { AXES, isAxis, isProperty } from "../../state/invariants.js";
import { without } from "../../state/selection.js";
import { hasAxis } from "../../state/state.js";
import { groupBy } from "../../ui/groups.js";
import { amongInWords, counted } from "../../ui/words.js";
import { growthOf } from "./growth.js";

/** @import { Axis, CountRow, Selection, TallyCell } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { State } from "../../state/state.js" */
/** @import { SoFar } from "../../ui/app.js" */

/**
 * Counts along an axis, in one or more series.
 * @typedef {object} Counts
 * @property {string} axis a quantity, where a property is 0 or 1
 * @property {number[]} values
 * @property {{ name: string, selection: Selection, counts: bigint[], valueless?: bigint, last?: number }[]} series
 * `valueless` counts the members with no value, as ℕ has no ratio. A series is not counted past its `last` value.
 * @property {Measure[]} [measures] of the growth, in that panel
 * @property {boolean} [isPartial] later values or series are still to be counted
 */

/** @typedef {{ all: CountRow[], byKey: Map<number, CountRow[]> }} Series */
/** @typedef {{ name: string, cells: ({ number: number, text: string } | undefined)[] }} Measure */

/**
 * The axis that the link names, or else the one that the selection ranges over.
 * @param {State} state
 * @param {Caller} caller
 * @returns {Promise<string>}
 */
async function axisOf({ panel, by, selection }, caller) {
  if (!hasAxis({ panel })) return "genus";
  if (by) {
    const name = await checkQuantity(caller, workers.view, by);
    // These are the same for an Arf semigroup, and a count by multiplicity reaches much further.
    return name === "embeddingDimension" && !selection.among && panel !== "among" ? "multiplicity" : name;
  }
  const only = await workers.view.call(caller, "onlyAxis", selection);
  if (only) return only === "conductor" && selection.conductor === undefined ? "frobenius" : only;
  const varies = (/** @type {Axis} */ axis) => Array.isArray(selection[axis]);
  const hasConductor = (selection.conductor ?? selection.frobenius) !== undefined;
  const free = selection.genus === undefined ? "genus" : hasConductor ? "multiplicity" : "conductor";
  return panel === "saturated" ? "frobenius" : (AXES.find(varies) ?? free);
}

/**
 * Every integer from the least of these to the greatest, so that a count of 0 has its place too.
 * @param {number[]} present
 */
function valuesSpanning(present) {
  const [first, last] = [Math.min(...present), Math.max(...present)];
  return Array.from({ length: present.length && last - first + 1 }, (_, index) => first + index);
}

/**
 * Lines up several ascending counts, with 0 where one has no row.
 * @param {string} axis
 * @param {{ name: string, selection: Selection, rows: CountRow[], valueless?: bigint, last?: number }[]} parts
 * @returns {Counts}
 */
export function aligned(axis, parts) {
  const ends = parts.flatMap(({ rows }) => [...rows.slice(0, 1), ...rows.slice(-1)]);
  const values = valuesSpanning(ends.map((row) => row.value));
  const series = parts.map(({ rows, ...rest }) => {
    /** @type {bigint[]} */
    const counts = Array(values.length).fill(0n);
    for (const { value, count } of rows) counts[value - values[0]] = count;
    return { ...rest, counts };
  });
  return { axis, values, series };
}

/**
 * @param {State} state
 * @returns {[string, Selection][]}
 */
function seriesOf({ panel, selection }) {
  if (panel === "saturated")
    return [
      [selection.among === "all" ? "all" : amongInWords(selection), { ...selection, saturated: undefined }],
      ["saturated", { ...selection, saturated: true }],
    ];
  if (panel !== "among") return [["count", selection]];
  return [
    ["Arf", without(selection, "among")],
    ["MED", { ...selection, among: "med" }],
    ["all", { ...selection, among: "all" }],
  ];
}

/**
 * The part of a series that is quickly counted, where it stands beside the Arf semigroups, and its last value.
 * @type {(caller: Caller, selection: Selection, axis: string) => Promise<{ selection: Selection, last?: number }>}
 */
async function quickPart(caller, selection, axis) {
  const part = await workers.advice.call(caller, "quickPart", selection, isAxis(axis) ? undefined : axis);
  if (part === "whole") return { selection };
  if (part?.axis !== axis) return { selection, last: -Infinity };
  return { selection: { ...selection, [axis]: [part.low, part.high] }, last: part.high };
}

/** @param {(number | undefined)[]} values two that the table has */
function checkRows([one = 0, other = 0]) {
  if (Math.abs(other - one) >= LIMITS.TABLE_ROWS.most) throw new Error(LIMITS.TABLE_ROWS.refusal);
}

/**
 * The values of the first member and the last, which are quick to find and mostly far apart.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {Axis} axis
 */
async function valuesAtEnds(caller, selection, axis) {
  const total = sum(await countBy({ ...caller, progress: undefined }, selection, undefined));
  const values = [];
  for (const position of total > 0n ? [0n, total - 1n] : []) {
    const [{ cells }] = await workers.view.call(caller, "listRows", selection, position, 1, [axis]);
    values.push(Number(cells[0].replace("−", "-")));
  }
  return values;
}

/**
 * Refuses a table under a condition before a million rows are counted, if it has members far to both sides of its middle.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {Axis} axis
 */
async function checkDeepRows(caller, selection, axis) {
  const [low, high] = await workers.view.call(caller, "bounds", selection, axis);
  const { most, refusal } = LIMITS.TABLE_ROWS;
  const start = Math.floor((low + high - most) / 2);
  if (start - low < most) return;
  const hasMembers = (/** @type {number[]} */ ...range) =>
    totalWithoutScan(caller, { ...selection, [axis]: range });
  if ((await hasMembers(low, start)) && (await hasMembers(start + most, high))) throw new Error(refusal);
}

/**
 * Counts by looking at each member. That is asked as a statistic, which tells how many it has found on the way.
 * @param {Caller} caller
 * @param {Selection} selection
 * @param {string[]} axes the rows go along the first, and each series has one value of the second
 * @param {(soFar: SoFar) => void} onStage
 * @returns {Promise<Series>}
 */
async function search(caller, selection, axes, onStage) {
  const { cells } = await tally(
    caller,
    selection,
    axes.map((axis) => [axis, 1]),
    { onStage },
  );
  const rowsOf = (/** @type {TallyCell[]} */ some) =>
    [...groupBy(some, ({ values }) => values[0])].flatMap(([value, same]) =>
      value === undefined ? [] : { value, count: BigInt(membersIn(same)) },
    );
  const series = [...groupBy(cells, ({ values }) => values[1] ?? 0)];
  return { all: rowsOf(cells), byKey: new Map(series.map(([key, some]) => [key, rowsOf(some)])) };
}

/**
 * @param {State} state
 * @param {Caller} caller
 * @param {(counts: Counts) => void} onStage gets the counts that are final so far
 * @param {(soFar: SoFar) => void} onFound hears from a search, during which no count is final
 */
export async function computePanel(state, caller, onStage, onFound) {
  const axis = await axisOf(state, caller);
  const isSearch = !isAxis(axis) || (await needsScan(caller, state.selection));
  const isShort = async (/** @type {Selection} */ selection) =>
    isAxis(axis) &&
    (!isSearch || !selection.where || (await totalWithoutScan(caller, selection)) !== undefined);
  const seriesBy = async (/** @type {"conductor" | "children"} */ key) => {
    if (!isSearch) return countSeries(caller, state.selection, key);
    // Planning the count refuses a table that is too large, which a statistic would not.
    await workers.view.call(caller, "jobsFor", state.selection, { count: [key, axis] });
    return search(caller, state.selection, [axis, key], onFound);
  };
  if (state.panel === "heat") return byConductor(state.selection, await seriesBy("conductor"));
  if (isAxis(axis) && !isSearch) {
    const [low, high] = await workers.view.call(caller, "bounds", state.selection, axis);
    // The bounds need not be attained, so only members can show that the table is too long.
    if (high - low >= LIMITS.TABLE_ROWS.most) checkRows(await valuesAtEnds(caller, state.selection, axis));
  }
  if (isAxis(axis) && isSearch) await checkDeepRows(caller, state.selection, axis);
  if (state.panel === "children") {
    const series = isSearch ? await childrenWithoutScan(caller, state.selection) : undefined;
    return byChildren(state.selection, series ?? (await seriesBy("children")));
  }
  const wanted = seriesOf(state);
  /** @type {Parameters<typeof aligned>[1]} */
  const parts = [];
  const tableOf = (/** @type {typeof parts} */ known) => {
    const counts = aligned(axis, known);
    return state.panel === "growth" && !isProperty(axis) ? { ...counts, measures: growthOf(counts) } : counts;
  };
  const showStage = (/** @type {typeof parts} */ known) => onStage({ ...tableOf(known), isPartial: true });
  for (const [name, whole] of wanted) {
    const { selection, last } =
      state.panel === "among" && whole.among ? await quickPart(caller, whole, axis) : { selection: whole };
    if (last === -Infinity) {
      parts.push({ name, selection, rows: [], last });
      continue;
    }
    const share = {
      ...caller,
      progress: (/** @type {number} */ fraction) =>
        caller.progress?.((parts.length + fraction) / wanted.length),
    };
    const showFirst = (/** @type {CountRow[]} */ rows) =>
      parts.length === 0 && rows.length > 0 && showStage([{ name, selection, rows }]);
    const rows = (await isShort(selection))
      ? await countBy(share, selection, axis, showFirst)
      : (await search(share, selection, [axis], onFound)).all;
    checkRows([rows[0]?.value, rows.at(-1)?.value]);
    // The search has found the total too.
    const valueless = isAxis(axis) ? 0n : sum(await countBy(caller, selection, undefined)) - sum(rows);
    parts.push({ name, selection: whole, rows, valueless, last });
    if (parts.length < wanted.length) showStage(parts);
  }
  return tableOf(parts);
}

/**
 * The series by children under a condition, if each has a shortcut.
 * @param {Caller} caller
 * @param {Selection} selection
 * @returns {Promise<Series | undefined>}
 */
async function childrenWithoutScan(caller, selection) {
  const parts = [0, 1, 2].map((children) => ({ children, ...selection }));
  for (const part of [selection, ...parts])
    if ((await totalWithoutScan(caller, part)) === undefined) return undefined;
  const byKey = new Map();
  for (const part of parts) byKey.set(part.children, await countBy(caller, part, "genus"));
  return { all: await countBy(caller, selection, "genus"), byKey };
}

/**
 * The whole count, and a series for each number of children.
 * @param {Selection} selection
 * @param {Series} series
 */
function byChildren(selection, { all, byKey }) {
  checkRows([all[0]?.value, all.at(-1)?.value]);
  const asked = [0, 1, 2].filter((children) => (selection.children ?? children) === children);
  const parts = asked.map((children) => ({
    name: counted(children, "child", "children"),
    selection: { ...selection, children },
    rows: byKey.get(children) ?? [],
  }));
  return aligned("genus", [{ name: "all", selection, rows: all }, ...parts]);
}

/**
 * One series for each conductor.
 * @param {Selection} selection
 * @param {Series} series
 */
function byConductor(selection, { byKey }) {
  const columns = valuesSpanning([...byKey.keys()]).map((conductor) => ({
    name: String(conductor),
    selection: { ...selection, conductor },
    rows: byKey.get(conductor) ?? [],
  }));
  return aligned("genus", columns);
}

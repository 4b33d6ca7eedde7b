// The inspector's fold on codes: the Feng–Rao distances, and the redundancy for each designed distance.

import { distancesPlot } from "../plots/lines.js";
import { workers } from "../engine/workers.js";
import { ExcelCheck } from "../export/excel.js";
import { save } from "../export/save.js";
import { tableItems } from "../export/menus.js";
import { LIMITS } from "../generated/limits.js";
import "../styles/curves.css";
import { aside, html, paragraph, scrolling, span, table, tableRow, toolbar } from "../ui/dom.js";
import { semigroupName, stateLink } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { withItalics } from "../ui/typeset.js";
import { button, menu } from "../ui/widgets.js";
import { grouped } from "../ui/words.js";
import { captioned, originOf } from "./parts.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Section } from "./parts.js" */

/** @typedef {{ name: string, headings: string[], source: "distanceRows" | "redundancyRows", from: number, to: number }} Table */

const [SHOWN_ROWS, ROWS_PER_CALL] = [200, 100_000];
/** The least distance that a check can buy. */
const LEAST_DISTANCE = 2;
const REDUNDANCY = ["distance", "x", "redundancy", "by Goppa"];
const DISTANCES = ["x", "first", "second", "Goppa"];
const LARGE_PLOT = { width: 600, height: 340 };
const TOWER = "GS(16, 3)";

/** @type {Section} */
export async function codes(subject) {
  const { app, caller, name, overview } = subject;
  const report = await workers.inspector.call(caller, "codesReport", name);
  const { last, greatest, agreeing } = report;
  /** @type {Table[]} */
  const [redundancy, distances] = [
    {
      name: "Redundancy",
      headings: REDUNDANCY,
      source: "redundancyRows",
      from: LEAST_DISTANCE,
      to: greatest,
    },
    { name: "Distances", headings: DISTANCES, source: "distanceRows", from: 1, to: last },
  ];
  /** @type {(caller: Caller, table: Table, most: number) => Promise<number[][]>} */
  const firstRows = (caller, { source, from, to }, most) =>
    workers.inspector.call(caller, source, name, from, Math.min(from + most - 1, to));
  const [rows, count] = [await firstRows(caller, redundancy, SHOWN_ROWS), greatest - LEAST_DISTANCE + 1];

  const saveCsv = (/** @type {Table} */ table) =>
    app.attempt(async (caller) => {
      const { headings, from, to } = table;
      const [origin, check, parts] = [originOf(subject), new ExcelCheck(), [`${headings}\r\n`]];
      for (let first = from; first <= to; first += ROWS_PER_CALL) {
        const some = await firstRows(caller, { ...table, from: first }, ROWS_PER_CALL);
        parts.push(some.map((row) => `${row}\r\n`).join(""));
        caller.progress?.((first - from) / (to - from + 1));
      }
      await save(new Blob(parts), origin, `-${table.name.toLowerCase()}.csv`);
      parts.forEach((part) => check.read(part));
      app.advise(check.advice);
    });
  const files = [redundancy, distances].map((table) => button(`${table.name} as CSV`, () => saveCsv(table)));
  const latex = tableItems((saveTable) =>
    app.attempt(async (caller) => {
      if (count > LIMITS.TABLE_ROWS.most)
        throw new Error(`A LaTeX table is limited to ${grouped(LIMITS.TABLE_ROWS.most)} rows. Download CSV.`);
      const cells = (await firstRows(caller, redundancy, count)).map((row) => row.map(String));
      await saveTable(REDUNDANCY, cells, originOf(subject));
    }),
  );
  const headings = REDUNDANCY.map((heading) => (heading === "x" ? html("i", {}, heading) : heading));
  const lines = rows.map(([distance, ...others]) => tableRow(distance, others.map(grouped)));
  return [
    paragraph(
      "The ",
      term("Feng–Rao distances", "Feng–Rao distances"),
      " δ¹ and δ² of ",
      overview.reading.includes("tower") ? overview.reading : semigroupName(overview.subject),
      ", beside the ",
      term("Goppa bound"),
      ".",
    ),
    captioned(
      subject,
      "distances",
      "The code at x is checked by the functions of pole order below x.",
      distancesPlot(report, subject.isOnPage && innerWidth > LARGE_PLOT.width ? LARGE_PLOT : undefined),
    ),
    toolbar("Redundancy for each distance", menu("Download", ...files, ...latex)),
    scrolling("redundancy", "Redundancy for each designed distance", table("numbers", headings, lines)),
    aside(
      withItalics(
        "Each row has the least x at which δ¹ reaches the distance, the number of checks there, and the number that the Goppa bound asks for. ",
      ),
      count > rows.length
        ? `These are the first ${rows.length} of ${grouped(count)} rows, and a download has all. `
        : "",
      `From distance ${grouped(Math.max(agreeing, LEAST_DISTANCE))} on the two agree.`,
    ),
    aside(
      "For the Garcia–Stichtenoth tower, type its field size and level, as in ",
      span("whole", stateLink({ s: TOWER }, TOWER)),
      ".",
    ),
  ];
}

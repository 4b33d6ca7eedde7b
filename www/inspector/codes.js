// The inspector's fold on codes: the Feng–Rao distances, and the redundancy for each designed distance.

import { distancesPlot } from "../plots/lines.js";
import { workers } from "../engine/workers.js";
import { ExcelCheck } from "../export/excel.js";
import { save } from "../export/save.js";
import { tableItems } from "../export/menus.js";
import { LIMITS } from "../generated/limits.js";
import "../styles/curves.css";
import { aside, html, paragraph, scrolling, table, tableRow, toolbar } from "../ui/dom.js";
import { semigroupName, stateLink } from "../ui/links.js";
import { term } from "../ui/terms.js";
import { withItalics } from "../ui/typeset.js";
import { button, menu } from "../ui/widgets.js";
import { grouped } from "../ui/words.js";
import { captioned, originOf } from "./parts.js";

/** @import { Caller } from "../engine/workers.js" */
/** @import { Section } from "./parts.js" */

const [SHOWN_ROWS, ROWS_PER_CALL] = [200, 100_000];
/** The least distance that a check can buy. */
const LEAST_DISTANCE = 2;
const REDUNDANCY = ["distance", "x", "redundancy", "by Goppa"];
const TOWER = "GS(16, 3)";

/** @type {Section["build"]} */
export async function codes(subject) {
  const { app, caller, name, overview } = subject;
  const report = await workers.inspector.call(caller, "codesReport", name);
  const { last, greatest, agreeing } = report;
  /** @type {(caller: Caller, most: number) => Promise<number[][]>} */
  const redundancies = (caller, most) =>
    workers.inspector.call(
      caller,
      "redundancyRows",
      name,
      LEAST_DISTANCE,
      Math.min(greatest, LEAST_DISTANCE + most - 1),
    );
  const [rows, count] = [await redundancies(caller, SHOWN_ROWS), greatest - LEAST_DISTANCE + 1];

  /** @type {(file: string, headings: string[], source: "distanceRows" | "redundancyRows", from: number, to: number) => unknown} */
  const saveCsv = (file, headings, source, from, to) =>
    app.attempt(async (caller) => {
      const [origin, check, parts] = [originOf(subject), new ExcelCheck(), [`${headings}\r\n`]];
      for (let first = from; first <= to; first += ROWS_PER_CALL) {
        const some = await workers.inspector.call(
          caller,
          source,
          name,
          first,
          Math.min(first + ROWS_PER_CALL - 1, to),
        );
        parts.push(some.map((row) => `${row}\r\n`).join(""));
        caller.progress?.((first - from) / (to - from + 1));
      }
      await save(new Blob(parts), origin, `-${file}.csv`);
      parts.forEach((part) => check.read(part));
      app.advise(check.advice);
    });
  const latex = tableItems((saveTable) =>
    app.attempt(async (caller) => {
      if (count > LIMITS.TABLE_ROWS.most)
        throw new Error(`A LaTeX table is limited to ${grouped(LIMITS.TABLE_ROWS.most)} rows. Download CSV.`);
      const cells = (await redundancies(caller, count)).map((row) => row.map(String));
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
      distancesPlot(report),
    ),
    toolbar(
      "Redundancy for each distance",
      menu(
        "Download",
        button("Redundancy as CSV", () =>
          saveCsv("redundancy", REDUNDANCY, "redundancyRows", LEAST_DISTANCE, greatest),
        ),
        button("Distances as CSV", () =>
          saveCsv("distances", ["x", "first", "second", "Goppa"], "distanceRows", 1, last),
        ),
        ...latex,
      ),
    ),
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
      html("span", { class: "whole" }, stateLink({ s: TOWER }, TOWER)),
      ".",
    ),
  ];
}

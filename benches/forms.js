// The forms in generators, and the layout of figures.

import assert from "node:assert/strict";
import { chooseFigure, withSite } from "../scripts/browser.js";
import { visit } from "./browser.js";
import { measure } from "./module.js";
import { median, report } from "./report.js";

export async function measureForms() {
  for (const multiplicity of [12, 30, 60]) {
    const { result, milliseconds, memory } = await measure((core) => core.forms(multiplicity).length);
    report(`Derive the ${result} forms of multiplicity ${multiplicity}`, milliseconds, memory);
  }
  await withSite(async (open) => {
    for (const multiplicity of [12, 30, 60]) {
      const { page, milliseconds, megabytes } = await visit(
        open,
        `view=families&multiplicity=${multiplicity}`,
      );
      assert.ok((await page.locator(".forms tbody tr").count()) > 70);
      report(`Page: the families of multiplicity ${multiplicity}`, milliseconds, `${megabytes} MB`);
    }
    for (const link of ["view=tree&genus=0..6", "view=tree&genus=0..100", "view=hasse&conductor=0..16"]) {
      const page = await open(link);
      await chooseFigure(page, {});
      const times = [];
      for (const Width of ["column", "slide", "text"]) {
        const start = performance.now();
        await chooseFigure(page, { Width });
        times.push(performance.now() - start);
      }
      report(`Page: another width for ${link}`, median(times), "with any search for what would fit");
    }
  });
}

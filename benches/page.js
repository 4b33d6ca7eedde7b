// Counts, lists and downloads in Chromium, beside the native peers.

import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { downloaded, withSite } from "../scripts/browser.js";
import { nativePeer } from "../scripts/peers.js";
import { longestTask, moduleMegabytes, timeChange, visit, watchMemory } from "./browser.js";
import { beside, figure, report, timed } from "./report.js";

/** @import { Page } from "@playwright/test" */

/** @type {["genus" | "conductor", number, "baseline" | "trial"][]} */
const TABLES = [
  ["genus", 400, "baseline"],
  ["genus", 1000, "trial"],
  ["genus", 2000, "trial"],
  ["conductor", 2000, "trial"],
  ["genus", 3000, "trial"],
];

/** The longest count of each kind, as a link and the cores that the browser is to report, if not its own. */
const REACH = /** @type {[string, number?][]} */ ([
  ["view=counts&genus=0..4000"],
  ["view=counts&genus=0..4000", 8],
  ["view=counts&conductor=0..4001"],
  ["view=counts&genus=0..4000&panel=saturated"],
  ["view=counts&genus=0..4000&panel=children"],
  ["view=counts&genus=0..4000&panel=children", 8],
  ["view=counts&genus=0..500&panel=heat"],
  ["view=counts&genus=1000&by=conductor"],
  ["view=counts&genus=500&by=multiplicity"],
  ["view=counts&genus=1000&by=multiplicity"],
  ["view=list&genus=1000&at=12000000000"],
]);

/** @param {Page} page on the counts view */
async function lastCount(page) {
  const text = await page.locator(".numbers tbody:last-child tr:last-child td").first().textContent();
  return BigInt(String(text).replaceAll(",", ""));
}

/**
 * What the browser needs to store and save a file of this size, with nothing to compute.
 * @param {Page} page
 * @param {number} size
 */
async function timeSaving(page, size) {
  const [start, download] = [performance.now(), page.waitForEvent("download")];
  await page.evaluate(async (size) => {
    const bytes = new Uint8Array(4e6).fill(49);
    const parts = [];
    while (parts.length * bytes.length < size) {
      parts.push(new Blob([bytes]));
      await parts[parts.length - 1].slice(-1).arrayBuffer();
    }
    const href = URL.createObjectURL(new Blob(parts));
    Object.assign(document.createElement("a"), { href, download: "ones.csv" }).click();
  }, size);
  await (await download).path();
  return performance.now() - start;
}

export async function measurePage() {
  const peers = { baseline: nativePeer("baseline"), trial: nativePeer("trial") };
  await withSite(async (open) => {
    // Chromium has room for only 500 MiB of blobs until a page has stayed open long enough to end its start-up.
    await (await open("")).waitForTimeout(5000);
    for (const [axis, top, peer] of TABLES) {
      const native = timed(() => peers[peer](axis, top));
      const { page, milliseconds, task, megabytes } = await visit(open, `view=counts&${axis}=0..${top}`);
      assert.equal(await lastCount(page), native.result[top].count);
      report(
        `Page: counts for ${axis} 0 to ${figure(top)}`,
        milliseconds,
        `${beside(`${peer}.rs`, native.milliseconds, milliseconds)}; ${megabytes} MB; longest task ${figure(task)} ms`,
      );
    }
    const page = await open("view=counts&genus=0..3000");
    for (const change of ["panel=growth", "panel=growth&log=1", "log=1"])
      report(
        `Page: redraw 3,000 rows with ${change}`,
        await timeChange(page, `view=counts&genus=0..3000&${change}`),
      );
    for (const [genus, row] of [
      [200, 1_172_073],
      [300, 10_750_168],
    ]) {
      const { milliseconds, megabytes } = await visit(open, `view=list&genus=${genus}&at=${row}`);
      report(`Page: last row of genus ${genus}`, milliseconds, `${megabytes} MB`);
    }
    const list = await open("view=list&genus=200");
    const start = performance.now();
    const path = await downloaded(list, "CSV", "Download");
    const [milliseconds, { size }] = [performance.now() - start, statSync(path)];
    report(
      "Page: download the 1,172,073 of genus 200 as CSV",
      milliseconds,
      `${figure(size / 1e6)} MB; ${beside("saving ready bytes", await timeSaving(await open(""), size), milliseconds)}`,
    );
  });
}

export async function measureReach() {
  await withSite(async (open) => {
    for (const [link, cores] of REACH) {
      const page = await open(link.split("&")[0], cores);
      await Promise.all([longestTask(page), watchMemory(page)]);
      const milliseconds = await timeChange(page, link);
      const [megabytes, task] = [await moduleMegabytes(page), await longestTask(page)];
      assert.equal(await page.getByRole("alert").count(), 0);
      report(
        `Page: ${link}${cores ? `, as ${cores} cores` : ""}`,
        milliseconds,
        `${megabytes} MB; longest task ${figure(task)} ms`,
      );
    }
  });
}

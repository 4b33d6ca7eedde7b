// Measurements in the page.

import assert from "node:assert/strict";
import { figure, median, report } from "./report.js";

/** @import { Page } from "@playwright/test" */

/**
 * From a change of link to the frame after the view is complete.
 * @param {Page} page
 * @param {string} link
 * @returns {Promise<number>}
 */
export const timeChange = (page, link) =>
  page.evaluate(
    (link) =>
      new Promise((resolve) => {
        const main = /** @type {Element} */ (document.querySelector("main"));
        const start = performance.now();
        const observer = new MutationObserver(() => {
          if (main.ariaBusy !== "false") return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(main, { attributeFilter: ["aria-busy"] });
        location.hash = link;
      }),
    link,
  );

/**
 * The median of three new visitors, who each start at the view's default selection.
 * @param {(link: string) => Promise<Page>} open
 * @param {string} link
 */
export async function visit(open, link) {
  const [times, tasks] = [[], []].map(() => /** @type {number[]} */ ([]));
  for (;;) {
    const page = await open(link.split("&")[0]);
    await Promise.all([longestTask(page), watchMemory(page)]);
    times.push(await timeChange(page, link));
    const megabytes = await moduleMegabytes(page);
    if (tasks.push(await longestTask(page)) === 3)
      return { page, milliseconds: median(times), task: Math.max(...tasks), megabytes };
  }
}

/**
 * Reports the time and memory of a view, which must not be refused.
 * @param {(link: string) => Promise<Page>} open
 * @param {string} link
 */
export async function reportVisit(open, link) {
  const { page, milliseconds, megabytes } = await visit(open, link);
  assert.equal(await page.getByRole("alert").count(), 0);
  report(`Page: ${link}`, milliseconds, `${megabytes} MB`);
}

/**
 * The longest task on the main thread since the last call. Chromium reports only those of 50 ms or more.
 * @param {Page} page
 * @returns {Promise<number>}
 */
export const longestTask = (page) =>
  page.evaluate(async () => {
    const shared = /** @type {{ tasks?: number[] }} */ (/** @type {unknown} */ (window));
    const keep = (/** @type {PerformanceObserverEntryList} */ list) =>
      shared.tasks?.push(...list.getEntries().map(({ duration }) => duration));
    if (!shared.tasks) new PerformanceObserver(keep).observe({ type: "longtask" });
    await new Promise((resolve) => setTimeout(resolve, 100));
    return Math.max(0, ...(shared.tasks ??= []).splice(0));
  });

/**
 * From now on, adds up the memory of the workers that the page ends.
 * @param {Page} page
 */
export const watchMemory = (page) =>
  page.evaluate(() => {
    const { postMessage, terminate } = Worker.prototype;
    /** @type {Map<Worker, number>} */
    const sizes = new Map();
    let ended = 0;
    Worker.prototype.postMessage = function (/** @type {unknown} */ message) {
      this.onmessage ??= ({ data }) => data.memoryBytes && sizes.set(this, data.memoryBytes);
      postMessage.call(this, message);
    };
    Worker.prototype.terminate = function () {
      Object.assign(window, { endedBytes: (ended += sizes.get(this) ?? 0) });
      terminate.call(this);
    };
  });

/**
 * The memory of the module in all of the page's workers, with those that have ended. It never shrinks in a worker, so
 * this is at least its peak.
 * @param {Page} page
 */
export async function moduleMegabytes(page) {
  const sizes = await Promise.all([
    page.evaluate("window.endedBytes ?? 0"),
    ...page.workers().map((worker) => worker.evaluate("self.memory?.buffer.byteLength ?? 0")),
  ]);
  return figure(sizes.reduce((/** @type {number} */ sum, bytes) => sum + Number(bytes), 0) / 1e6);
}

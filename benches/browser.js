// Measurements in the page.

import { figure, median } from "./report.js";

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
    await longestTask(page);
    times.push(await timeChange(page, link));
    const megabytes = await moduleMegabytes(page);
    if (tasks.push(await longestTask(page)) === 3)
      return { page, milliseconds: median(times), task: Math.max(...tasks), megabytes };
  }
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
 * The memory of the module in all of the page's workers. It never shrinks, so this is its peak, until a worker that
 * holds much has been idle for some seconds.
 * @param {Page} page
 */
export async function moduleMegabytes(page) {
  const sizes = await Promise.all(
    page.workers().map((worker) => worker.evaluate("self.memory?.buffer.byteLength ?? 0")),
  );
  return figure(sizes.reduce((/** @type {number} */ sum, bytes) => sum + Number(bytes), 0) / 1e6);
}

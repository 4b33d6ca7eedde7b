// Both diagrams in Chromium, with the Hasse diagram beside Graphviz.

import { spawnSync } from "node:child_process";
import { hasse, hasseGraph } from "../node/index.js";
import { settled, withSite } from "../scripts/browser.js";
import { requireProgram } from "../scripts/toolchain.js";
import { longestTask, moduleMegabytes, visit } from "./browser.js";
import { beside, figure, median, report, timed } from "./report.js";

/** @import { Page } from "@playwright/test" */

const OPENED = [
  "view=tree&genus=0..12",
  "view=tree&genus=0..20",
  "view=tree&genus=0..40",
  "view=tree&genus=0..100",
  "view=tree&genus=0..300",
  "view=tree&genus=0..300&contains=400",
  "view=hasse&conductor=0..19",
  "view=hasse&conductor=0..30",
  "view=hasse&conductor=0..55",
];

/** A link, and what is clicked in it. */
const CLICKED = /** @type {const} */ ([
  ["view=tree&genus=0..6", "node"],
  ["view=tree&genus=0..22", "node"],
  ["view=tree&genus=0..100", "node"],
  ["view=tree&genus=0..300", "node"],
  ["view=tree&genus=0..300", "bundle"],
  ["view=hasse&conductor=0..30", "node"],
]);

/** @param {number} milliseconds */
const task = (milliseconds) => `longest task ${milliseconds > 0 ? `${milliseconds} ms` : "under 50 ms"}`;

/**
 * Clicks a named node, or a bundle, a share of the way through them. The answer to a node is the frame that has it
 * selected and named with its children, and to a bundle the first frame of the flight into it.
 * @param {Page} page
 * @param {"node" | "bundle"} kind
 * @param {number} share
 * @returns {Promise<number>}
 */
const timeClick = (page, kind, share) =>
  page.evaluate(
    ({ kind, share }) =>
      new Promise((resolve) => {
        const all = document.querySelectorAll(
          kind === "node" ? ".nodes > :not([aria-selected]) text" : ".bundles text",
        );
        const target = all[Math.floor(all.length * share)];
        const { x, y } = target.getBoundingClientRect();
        const start = performance.now();
        const observer = new MutationObserver(() => {
          observer.disconnect();
          // A flight draws inside its frame, and anything else waits for the next.
          const answer = () => setTimeout(() => resolve(performance.now() - start));
          if (kind === "bundle") answer();
          else requestAnimationFrame(answer);
        });
        // The axis is written with every drawing, and the canvas changes the window's class.
        const axis = /** @type {Element} */ (document.querySelector(".scale"));
        observer.observe(axis, { childList: true });
        observer.observe(axis.closest(".window") ?? axis, { attributeFilter: ["class"] });
        target.dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: x + 4, clientY: y + 6 }));
      }),
    { kind, share },
  );

/**
 * Frames a second over three seconds of a gesture, with one event a frame.
 * @param {Page} page
 * @param {"pan" | "zoom"} gesture
 */
const frameRate = (page, gesture) =>
  page.evaluate(async (gesture) => {
    const target = /** @type {Element} */ (document.querySelector(".window"));
    const at = (/** @type {number} */ shift) => ({
      bubbles: true,
      view: window,
      clientX: 500 + shift,
      clientY: 550 + shift / 3,
    });
    if (gesture === "pan") target.dispatchEvent(new MouseEvent("mousedown", at(0)));
    const start = performance.now();
    let frames = 0;
    for (; performance.now() - start < 3000; frames++) {
      const zoom = new WheelEvent("wheel", { ...at(0), deltaY: frames % 120 < 60 ? -20 : 20 });
      target.dispatchEvent(
        gesture === "pan" ? new MouseEvent("mousemove", at(200 * Math.sin(frames / 20))) : zoom,
      );
      await new Promise(requestAnimationFrame);
    }
    const rate = (1000 * frames) / (performance.now() - start);
    target.dispatchEvent(new MouseEvent("mouseup", at(0)));
    return rate;
  }, gesture);

/** @param {number} conductor */
function layOutWithDot(conductor) {
  const input = `digraph { ${hasse({ conductor: [0, conductor] })
    .covers.map((cover) => cover.join("->"))
    .join(";")} }`;
  const { result, milliseconds } = timed(() =>
    spawnSync(requireProgram("dot", "graphviz"), ["-v", "-Tplain"], { input, maxBuffer: 2 ** 30 }),
  );
  return { milliseconds, crossings: Number(String(result.stderr).match(/(\d+) crossings/)?.[1]) };
}

/** @param {number} conductor */
function ourCrossings(conductor) {
  const { nodes, edges } = hasseGraph(
    { conductor: [0, conductor] },
    { node: "", other: "", distance: 0 },
    { notation: "sequence", young: false },
  );
  const crossed = edges.map(
    (a) =>
      edges.filter(
        (b) =>
          a.larger < b.larger && a.smaller > b.smaller && nodes[a.larger].genus === nodes[b.larger].genus,
      ).length,
  );
  return crossed.reduce((sum, count) => sum + count, 0);
}

export async function measurePictures() {
  const dot = new Map([12, 16, 30].map((conductor) => [conductor, layOutWithDot(conductor)]));
  for (const [conductor, { crossings }] of dot)
    console.log(`Crossings to conductor ${conductor}: ${ourCrossings(conductor)}, and ${crossings} with dot`);

  await withSite(async (open) => {
    for (const link of OPENED) {
      const { page, milliseconds, task: opening } = await visit(open, link);
      const rates = [];
      for (const gesture of /** @type {const} */ (["pan", "zoom"])) {
        rates.push(`${gesture} ${figure(await frameRate(page, gesture))}`);
        await settled(page);
      }
      const remarks = [
        `${rates.join(" and ")} frames a second`,
        task(Math.max(opening, await longestTask(page))),
        `${await moduleMegabytes(page)} MB`,
        ...(link.endsWith("conductor=0..30")
          ? [beside("dot", dot.get(30)?.milliseconds ?? NaN, milliseconds)]
          : []),
      ];
      report(`Page: ${link}`, milliseconds, remarks.join("; "));
    }
    for (const [link, kind] of CLICKED) {
      const page = await open(link);
      await longestTask(page);
      const clicks = [];
      for (let tenth = 1; tenth < 10; tenth++) {
        // As a reader would, this looks at the picture before each click.
        await page.waitForTimeout(tenth === 1 ? 1500 : 400);
        clicks.push(await timeClick(page, kind, ((tenth * 7) % 10) / 10));
        await settled(page);
        if (kind === "bundle" && tenth % 3 === 0) await page.getByRole("button", { name: "Fit" }).click();
        await settled(page);
      }
      report(
        `Page: a click on a ${kind} in ${link}`,
        median(clicks),
        `slowest ${figure(Math.max(...clicks))} ms; ${task(await longestTask(page))}`,
      );
    }
  });
}

// The heart of a semigroup's page: the integers, which explain themselves when touched, and the rounds to the Arf closure.

import { loadPart } from "../../engine/module.js";
import { Task } from "../../engine/tasks.js";
import { workers } from "../../engine/workers.js";
import { saveSvg } from "../../export/menus.js";
import { save } from "../../export/save.js";
import { saveButtons } from "../../inspector/parts.js";
import { integersDrawing } from "../../plots/integers.js";
import { SETTINGS } from "../../state/keys.js";
import { permalink } from "../../state/store.js";
import { assign, bringIntoSight, div, fill, html, refill, span, toolbar } from "../../ui/dom.js";
import { alertOf, button, field } from "../../ui/widgets.js";
import { grouped } from "../../ui/words.js";
import { explainInteger, explainRound } from "./explanation.js";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { ClosureRound, IntegerBlock, Overview } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */

/** @typedef {{ overview: Overview, rounds: ClosureRound[], integer?: number, round?: number }} Input */

/** The share of the window that the picture aims at. */
const SHARE = { width: 0.38, height: 0.47 };
/** In pixels: a cell is no smaller than a finger needs, and no larger than looks well. A phone is filled. */
const [LEAST_SIDE, MOST_SIDE, LEAST_WIDTH] = [48, 96, 340];
/** In a narrow window the picture shrinks until its type is this small, and then scrolls. */
const LEAST_TYPE = 11;

/** @param {IntegerBlock} block */
function sideFor({ cells }) {
  const width = Math.max(SHARE.width * innerWidth, LEAST_WIDTH);
  const [across, down] = [width / cells[0].length, (SHARE.height * innerHeight) / cells.length];
  return Math.floor(Math.max(Math.min(across, down, MOST_SIDE), LEAST_SIDE));
}

/**
 * Brings a cell into sight, and out from under the explanation where that sticks to the foot of the window.
 * @param {Element} cell
 * @param {Element} explanation
 */
function uncover(cell, explanation) {
  bringIntoSight(cell, "nearest");
  if (getComputedStyle(explanation).position !== "sticky") return;
  for (const box of [cell.closest(".sheet"), window])
    box?.scrollBy(
      0,
      Math.max(cell.getBoundingClientRect().bottom - explanation.getBoundingClientRect().top, 0),
    );
}

/** @param {App} app */
export function createIntegers(app) {
  const { store } = app;
  const [frame, explanation, extent] = [div("frame"), div("explanation"), span("quiet")];
  explanation.ariaLive = "polite";
  /** What is drawn. @type {{ name: string, block: IntegerBlock, setting: { multiplicity: number, round: number } } | undefined} */
  let shown;
  /** The chosen cell that was last in sight. @type {Element | null} */
  let seen = null;
  let [lastRound, isRefocusing] = [0, false];
  /** @type {(change: { integer?: number, round?: number }) => void} */
  const change = (change) => store.update(change, { replace: true });
  const cellOf = (/** @type {number | undefined} */ number) =>
    /** @type {SVGElement | null} */ (frame.querySelector(`[data-integer="${number}"]`));

  /** @param {KeyboardEvent} event */
  function keydown(event) {
    if (!shown || event.ctrlKey || event.metaKey || event.altKey) return;
    const [{ columns, rows }, at] = [shown.block, store.state.integer ?? 0];
    const start = at - (at % columns);
    const next = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at - columns,
      ArrowDown: at + columns,
      Home: start,
      End: start + columns - 1,
    }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    if (next >= 0 && next < columns * rows) change({ integer: next });
  }

  /** @param {Event} event */
  function choose({ target }) {
    const number = /** @type {Element} */ (target).closest("[data-integer]")?.getAttribute("data-integer");
    if (number && !isRefocusing && Number(number) !== store.state.integer)
      change({ integer: Number(number) });
  }
  assign(frame, { keydown, click: choose, focusin: choose });

  /** @param {NonNullable<typeof shown>} next */
  function draw(next) {
    const { block, setting } = (shown = next);
    const { element, grid, groups, side, size } = integersDrawing(block.cells, setting, sideFor(block));
    assign(grid, { role: "grid", "aria-label": element.getAttribute("aria-label") });
    assign(element, { role: "none", "aria-label": null });
    element.lastElementChild?.setAttribute("aria-hidden", "true");
    for (const row of grid.children) row.setAttribute("role", "row");
    groups.forEach((row, i) =>
      row.forEach((cell, j) =>
        assign(cell, { role: "gridcell", tabindex: -1, "data-integer": block.cells[i][j].number }),
      ),
    );
    const least = (side * LEAST_TYPE) / size;
    element.style.minWidth = `${block.cells[0].length * least}px`;
    element.style.setProperty("--least-height", `${block.cells.length * least}px`);
    fill(frame, element);
    const [{ cells, rows, columns }, { number }] = [block, block.cells[0][0]];
    /** @type {(before: number, drawn: number, all: number) => string} */
    const range = (before, drawn, all) =>
      `${grouped(before + 1)} to ${grouped(before + drawn)} of ${grouped(all)}`;
    part.hidden = cells.length === rows && cells[0].length === columns;
    extent.textContent = `These are rows ${range(Math.floor(number / columns), cells.length, rows)}, and columns ${range(number % columns, cells[0].length, columns)}.`;
  }

  /** @param {number | undefined} integer */
  function mark(integer, takesFocus = false) {
    for (const cell of frame.querySelectorAll('[tabindex="0"]'))
      assign(cell, { tabindex: -1, "aria-selected": null });
    const chosen = cellOf(integer);
    const reached = chosen ?? /** @type {SVGElement} */ (frame.querySelector("[data-integer]"));
    assign(reached, { tabindex: 0, "aria-selected": chosen && "true" });
    isRefocusing = true;
    if (takesFocus && reached !== document.activeElement) reached.focus();
    isRefocusing = false;
  }

  /** @type {(caller: Caller, input: Input) => Promise<void>} */
  async function show(caller, { overview, rounds, integer, round: wanted = 0 }) {
    const [{ name }, { multiplicity }] = [overview.subject, overview];
    const round = Math.min(wanted, rounds.length);
    const kept = shown?.name === name && cellOf(integer ?? 0) ? shown.block : undefined;
    const block = kept ?? (await workers.inspector.call(caller, "integerBlock", name, integer ?? 0));
    const hadFocus = frame.contains(document.activeElement);
    if (!kept || shown?.setting.round !== round) draw({ name, block, setting: { multiplicity, round } });
    mark(integer, hadFocus);
    stepper.hidden = rounds.length === 0;
    assign(back, { "aria-disabled": round === 0 && "true" });
    assign(next, { "aria-disabled": round === rounds.length && "true" });
    fill(place, round === 0 ? "As it is" : `Round ${round} of ${rounds.length}`);
    goTo.show(integer ?? "");
    if (integer !== undefined) {
      const facts = await workers.inspector.call(caller, "integerFacts", name, integer);
      const factorizations = await workers.inspector.call(caller, "elementFactorizations", name, integer);
      return refill(explanation, explainInteger(integer, facts, overview, round, factorizations));
    }
    const hint = html("p", { class: "quiet on-screen" }, "Touch a number to learn what it is, and why.");
    refill(explanation, round > 0 ? explainRound(rounds, round) : hint);
  }

  /** @type {Parameters<typeof saveButtons>[2]} */
  const formats = {
    async SVG(origin) {
      if (!shown) return;
      await saveSvg(
        integersDrawing(shown.block.cells, shown.setting, LEAST_SIDE).element,
        origin,
        "integers",
      );
    },
    async TikZ(origin) {
      if (!shown) return;
      const { block, setting } = shown;
      const { integersTikz } = await loadPart(() => import("../../export/integers.js"));
      await save(integersTikz(block.cells, setting, permalink(origin)), origin, "-integers.tex");
    },
  };
  const buttons = saveButtons(
    app,
    "The integers in rows of the multiplicity.",
    formats,
    () => shown?.name ?? "",
  );

  /** A button at its end stays able to hold the focus. @type {(text: string, by: number) => HTMLElement} */
  const stepButton = (text, by) => {
    const step = () => {
      const round = Math.max(Math.min(store.state.round ?? 0, lastRound) + by, 0);
      if (round <= lastRound) change({ round: round || undefined, integer: undefined });
    };
    return button(text, step);
  };
  const [back, next, place] = [stepButton("Back a round", -1), stepButton("Next round", 1), span("place")];
  const stepper = html(
    "div",
    { class: "toolbar stepper", role: "group", "aria-label": "Rounds to the Arf closure" },
    back,
    place,
    next,
  );
  const goTo = field("Go to", SETTINGS.integer.codec, (integer) => change({ integer }), { size: 8 });
  const part = html("div", { class: "toolbar part" }, goTo.element, extent);
  const task = new Task(show, { onError: (error) => fill(explanation, alertOf(error)) });

  return {
    element: html(
      "figure",
      { class: "integers" },
      stepper,
      part,
      frame,
      explanation,
      toolbar(span("quiet", "Save as"), buttons),
    ),
    /** @param {Input} input */
    async show(input) {
      lastRound = input.rounds.length;
      await task.run(input).catch(() => {});
      const chosen = frame.querySelector("[aria-selected]");
      if (!frame.isConnected || chosen === seen) return;
      if ((seen = chosen)) uncover(chosen, explanation);
    },
  };
}

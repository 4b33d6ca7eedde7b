// The controls of the selection, which every view shares.

import { rowsIn, tableOf } from "../state/among.js";
import { AXES, conjoined } from "../state/invariants.js";
import { CONDITIONS } from "../state/keys.js";
import { fingerprint } from "../state/state.js";
import { inDigits, typedNaturals } from "../state/values.js";
import { div, fill, html, span } from "../ui/dom.js";
import { expressionBox } from "../ui/expression-box.js";
import { afterPress } from "../ui/leaving.js";
import { term } from "../ui/terms.js";
import { alertOf, checkbox, choice, dialogButton, readInput, textInput } from "../ui/widgets.js";
import { AXIS_STARTS, capitalised, counted, titleOf, upTo } from "../ui/words.js";
import { conditionMenu } from "./condition-menu.js";
import { choose } from "./preset.js";

/** @import { Axis, Bound, Selection } from "../generated/core/arf_explorer.js" */
/** @import { App } from "../ui/app.js" */

/** These are always in sight, and the rest when they are set or asked for. */
const MAIN_AXES = ["genus", "conductor"];
const TYPING_PAUSE_MILLISECONDS = 700;

/**
 * @param {Axis} axis
 * @param {(source: EventTarget) => void} onChange
 */
function boundControl(axis, onChange) {
  const apply = () => onChange(value);
  const name = capitalised(titleOf(axis));
  /** @type {HTMLInputElement} */
  const value = textInput({ id: axis, name: axis, size: 4, placeholder: "any", change: apply });
  const from = textInput({
    size: 3,
    placeholder: "any",
    "aria-label": `Least ${titleOf(axis)}`,
    change: apply,
  });
  const range = span("range", from, "to");
  let isExact = false;
  const mode = choice(
    `How to bound the ${titleOf(axis)}`,
    { exactly: "exactly", most: "up to", range: "from" },
    () => {
      // The number keeps its place in the condition: "exactly 5" widens to "from 5 to 5", and "from 5" has one to give.
      if (mode.value === "range" && isExact) from.value = value.value;
      if (!range.hidden && !value.value.trim()) value.value = from.value;
      range.hidden = mode.value !== "range";
      onChange(mode);
    },
  ).input;
  mode.value = axis === "multiplicity" ? "exactly" : "most";
  // A box that cut 1000000 short would show another number.
  const fitBoxes = () =>
    [value, from].forEach((box) => (box.style.minWidth = `calc(${Math.min(box.value.length, 16)}ch + 18px)`));
  for (const box of [value, from]) box.addEventListener("input", fitBoxes);
  value.addEventListener("keydown", (event) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const [high, low] = [value, from].map((box) => inDigits(box.value));
    if (!step || !/^\d*$/.test(high)) return;
    event.preventDefault();
    value.value = String(Math.max(high ? Number(high) + step : Number(low) || step, 0));
    apply();
  });
  return {
    element: html(
      "div",
      {},
      html("label", { for: axis }, term(titleOf(axis))),
      html("span", {}, mode, range, value),
    ),
    /** @returns {Bound | undefined} */
    read() {
      value.ariaInvalid = from.ariaInvalid = null;
      const typed = value.value.trim() ? readInput(value, name, CONDITIONS[axis]) : undefined;
      if (Array.isArray(typed) || mode.value === "exactly") return typed;
      if (mode.value === "most" || !from.value.trim()) return typed === undefined ? typed : upTo(axis, typed);
      return readInput(from, name, {
        ...CONDITIONS[axis],
        read: (low) => CONDITIONS[axis].read(`${low}..${typed ?? ""}`),
      });
    },
    /** @param {Bound | undefined} bound */
    show(bound) {
      const [low, high] = Array.isArray(bound) ? bound : [undefined, bound];
      isExact = typeof bound === "number";
      const isAtStart = low !== undefined && low <= AXIS_STARTS[axis] && high !== Infinity;
      const isLeftEmpty = mode.value === "range" && !from.value.trim();
      const staysRange =
        isLeftEmpty || (mode.value === "range" && mode.parentElement?.matches(":focus-within"));
      if (bound !== undefined)
        mode.value = !Array.isArray(bound) ? "exactly" : isAtStart && !staysRange ? "most" : "range";
      else if (mode.value === "range" && !staysRange) mode.value = "most";
      from.value = mode.value !== "range" || (isLeftEmpty && isAtStart) ? "" : String(low ?? "");
      value.value = high === Infinity ? "" : String(high ?? "");
      value.ariaInvalid = from.ariaInvalid = null;
      range.hidden = mode.value !== "range";
      fitBoxes();
    },
  };
}

/**
 * A table is chosen in its dialog, and the menu stays as it was until that is done.
 * @param {App} app
 * @param {() => void} onChange
 */
function amongControl({ store, askForTable }, onChange) {
  const options = {
    arf: "Arf semigroups",
    med: "MED semigroups",
    all: "all numerical semigroups",
    table: "",
  };
  const { element, input } = choice("Among", options, (value) => {
    if (value !== "table") return onChange();
    show(store.state.selection);
    askForTable();
  });
  const edit = dialogButton("Edit", askForTable, { "aria-label": "Edit the pasted table" });
  /** @param {Selection} selection */
  function show(selection) {
    const table = tableOf(selection);
    input.value = table ? "table" : String(selection.among ?? "arf");
    input.options[input.length - 1].text = table
      ? counted(rowsIn(table), "pasted semigroup")
      : "your own table…";
    edit.hidden = !table;
  }
  return {
    element: div(false, element, edit),
    show,
    /** @returns {Selection} */
    read() {
      if (input.value === "med" || input.value === "all") return { among: input.value };
      return input.value === "table" ? { among: store.state.selection.among } : {};
    },
  };
}

/**
 * @param {HTMLElement} form
 * @param {App} app
 * @returns {(selection: Selection, isRestored?: boolean) => void} shows a selection in the controls
 */
export function createControls(form, app) {
  const { store } = app;
  const problem = div("problem");
  /** The box with text that has not been applied yet. @type {EventTarget | null} */
  let typedIn = null;
  /** A checked condition that waits for a mistake in another box to be mended. @type {string | undefined} */
  let waiting;
  /** The fingerprint of the selection that the boxes were last set from, unless they have been applied since. */
  let shown = "";
  /**
   * @param {EventTarget | null} source the control that was changed
   * @param {string} [where] a condition that has been checked
   */
  const apply = (source, where = waiting ?? store.state.selection.where) => {
    typedIn = null;
    try {
      const selection = among.read();
      for (const [axis, control] of bounds) {
        const bound = control.read();
        if (bound !== undefined) selection[axis] = bound;
      }
      const numbers = readInput(contains, "Each number in “contains”", typedNaturals);
      if (numbers.length > 0) selection.contains = numbers;
      if (saturated.input.checked) selection.saturated = true;
      if (children.input.value !== "any") selection.children = Number(children.input.value);
      if (where) selection.where = where;
      afterPress(() => fill(problem));
      const isGenus = bounds.some(
        ([axis, { element }]) => axis === "genus" && element.contains(/** @type {Node} */ (source)),
      );
      [shown, waiting] = ["", undefined];
      const setBy = source instanceof HTMLSelectElement ? "menu" : "number";
      choose(app, { selection }, isGenus ? setBy : undefined);
    } catch (error) {
      waiting = where;
      afterPress(() => fill(problem, alertOf(error)));
    }
  };
  const bounds = AXES.map((axis) => /** @type {const} */ ([axis, boundControl(axis, apply)]));
  const among = amongControl(app, () => apply(null));
  const contains = textInput({
    // A form exposes its fields by name, and "contains" would hide its method of that name.
    id: "elements",
    size: 8,
    placeholder: "e.g. 5, 7",
    change: () => apply(null),
  });
  const saturated = checkbox(term("saturated"), () => apply(null));
  const children = choice("Children", { any: "any number", 0: "0", 1: "1", 2: "2" }, () => apply(null));
  const condition = expressionBox("condition", (where) => apply(null, where), {
    id: "where",
    placeholder: "e.g. plane and wilf > 0",
  });
  const builder = conditionMenu((further) => condition.submit(conjoined(condition.input.value, further)));
  let pause = 0;
  form.addEventListener("input", ({ target }) => {
    clearTimeout(pause);
    typedIn = target;
    // A plain number is complete at any point. Anything else waits for Enter.
    if (target instanceof HTMLInputElement && !target.closest(".condition") && /^\d+$/.test(target.value))
      pause = window.setTimeout(() => apply(target), TYPING_PAUSE_MILLISECONDS);
  });
  form.addEventListener("change", () => clearTimeout(pause));
  form.addEventListener("submit", (event) => event.preventDefault());
  /** The control of each condition. @type {Record<string, HTMLElement>} */
  const parts = {
    among: among.element,
    ...Object.fromEntries(bounds.map(([axis, { element }]) => [axis, element])),
    contains: html("div", {}, html("label", { for: "elements" }, "Contains"), contains),
    saturated: saturated.element,
    children: children.element,
    where: div("condition", html("label", { for: "where" }, "Where"), condition.element, builder),
  };
  const otherKeys = Object.keys(parts).filter((key) => !MAIN_AXES.includes(key));
  const others = div(
    "others",
    otherKeys.map((key) => parts[key]),
  );
  const showOthers = () => {
    for (const key of otherKeys) {
      const isAskedFor = more.ariaExpanded === "true" && key !== "children";
      const isInUse = parts[key].matches(':focus-within, :has([aria-invalid="true"])');
      parts[key].hidden = !(key in store.state.selection || isAskedFor || isInUse);
    }
    others.hidden = otherKeys.every((key) => parts[key].hidden);
  };
  const toggle = () => {
    more.ariaExpanded = String(more.ariaExpanded !== "true");
    showOthers();
  };
  const more = html(
    "button",
    { type: "button", class: "more", "aria-expanded": "false", click: toggle },
    "+",
    html("span", {}, " Condition"),
  );
  fill(
    form,
    div(
      "main",
      MAIN_AXES.map((axis) => parts[axis]),
      more,
    ),
    others,
    problem,
    condition.problem,
  );

  return (selection, isRestored) => {
    form.classList.toggle("preset", store.isPreset);
    showOthers();
    // Otherwise a click elsewhere would wipe what is being typed.
    if (fingerprint(selection) === shown && !isRestored) return;
    [shown, waiting] = [fingerprint(selection), undefined];
    // A change can arrive late, when the user is already typing the next.
    const typing = typedIn === document.activeElement && !isRestored ? document.activeElement : null;
    if (!typing) clearTimeout(pause);
    for (const [axis, control] of bounds)
      if (!control.element.contains(typing)) control.show(selection[axis]);
    if (typing !== contains)
      Object.assign(contains, { value: selection.contains?.join(", ") ?? "", ariaInvalid: null });
    among.show(selection);
    condition.show(selection.where);
    saturated.input.checked = selection.saturated ?? false;
    children.input.value = String(selection.children ?? "any");
    fill(problem);
  };
}

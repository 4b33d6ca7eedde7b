// The controls of the selection, which every view shares.

import { AXES, CONDITIONS } from "../state/keys.js";
import { fingerprint } from "../state/state.js";
import { fill, html } from "../ui/dom.js";
import { term } from "../ui/terms.js";
import { alertOf, checkbox, choice, readInput, textInput } from "../ui/widgets.js";
import { AXIS_NAMES, AXIS_STARTS, capitalised } from "../ui/words.js";

/** @import { Axis, Bound, Selection } from "../generated/core/arf_explorer.js" */
/** @import { Store } from "../state/store.js" */

const TYPING_PAUSE_MILLISECONDS = 700;

/**
 * @param {Axis} axis
 * @param {() => void} apply
 */
function boundControl(axis, apply) {
  const name = capitalised(AXIS_NAMES[axis]);
  const value = textInput({ id: axis, name: axis, size: 4, placeholder: "any", change: apply });
  const from = textInput({ size: 3, "aria-label": `Least ${AXIS_NAMES[axis]}`, change: apply });
  const range = html("span", { class: "range" }, from, "to");
  const mode = choice(
    `How to bound the ${AXIS_NAMES[axis]}`,
    { exactly: "exactly", most: "up to", range: "from" },
    () => {
      range.hidden = mode.value !== "range";
      from.value ||= String(AXIS_STARTS[axis]);
      apply();
    },
  ).input;
  mode.value = axis === "multiplicity" ? "exactly" : "most";
  value.addEventListener("keydown", (event) => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step || !/^\d*$/.test(value.value)) return;
    event.preventDefault();
    value.value = String(Math.max(Number(value.value) + step, 0));
    apply();
  });
  return {
    element: html(
      "div",
      {},
      html("label", { for: axis }, term(AXIS_NAMES[axis])),
      html("span", {}, mode, range, value),
    ),
    /** @returns {Bound | undefined} */
    read() {
      if (!value.value.trim()) return undefined;
      const typed = readInput(value, name, CONDITIONS[axis]);
      if (Array.isArray(typed) || mode.value === "exactly") return typed;
      if (mode.value === "most") return [Math.min(AXIS_STARTS[axis], typed), typed];
      return readInput(from, name, {
        ...CONDITIONS[axis],
        read: (low) => CONDITIONS[axis].read(`${low}..${typed}`),
      });
    },
    /** @param {Bound | undefined} bound */
    show(bound) {
      const isAtStart = Array.isArray(bound) && bound[0] <= AXIS_STARTS[axis];
      if (Array.isArray(bound)) from.value = String(bound[0]);
      const staysRange = mode.value === "range" && mode.parentElement?.matches(":focus-within");
      if (bound !== undefined)
        mode.value = !Array.isArray(bound) ? "exactly" : isAtStart && !staysRange ? "most" : "range";
      else if (mode.value === "range" && !staysRange) mode.value = "most";
      value.value = String((Array.isArray(bound) ? bound[1] : bound) ?? "");
      value.ariaInvalid = from.ariaInvalid = null;
      range.hidden = mode.value !== "range";
    },
  };
}

/**
 * @param {HTMLElement} form
 * @param {Store} store
 * @returns {(selection: Selection) => void} shows a selection in the controls
 */
export function createControls(form, store) {
  const problem = html("div", { class: "problem" });
  const apply = () => {
    try {
      /** @type {Selection} */
      const selection = {};
      for (const [axis, control] of bounds) selection[axis] = control.read();
      const numbers = readInput(contains, "Each number in “contains”", CONDITIONS.contains);
      if (numbers.length > 0) selection.contains = numbers;
      if (saturated.input.checked) selection.saturated = true;
      if (children.input.value !== "any") selection.children = Number(children.input.value);
      fill(problem);
      store.update({ selection: JSON.parse(JSON.stringify(selection)) });
    } catch (error) {
      fill(problem, alertOf(error));
    }
  };
  const bounds = AXES.map((axis) => /** @type {const} */ ([axis, boundControl(axis, apply)]));
  const contains = textInput({
    // A form exposes its fields by name, and "contains" would hide its method of that name.
    id: "elements",
    size: 8,
    placeholder: "e.g. 5, 7",
    change: apply,
  });
  const saturated = checkbox(term("saturated"), apply);
  const children = choice("Children", { any: "any number", 0: "0", 1: "1", 2: "2" }, apply);
  let pause = 0;
  form.addEventListener("input", ({ target }) => {
    clearTimeout(pause);
    // A plain number is complete at any point. Anything else waits for Enter.
    if (target instanceof HTMLInputElement && /^\d+$/.test(target.value))
      pause = window.setTimeout(apply, TYPING_PAUSE_MILLISECONDS);
  });
  form.addEventListener("change", () => clearTimeout(pause));
  form.addEventListener("submit", (event) => event.preventDefault());
  fill(
    form,
    bounds.map(([, control]) => control.element),
    html("div", {}, html("label", { for: "elements" }, "Contains"), contains),
    saturated.element,
    children.element,
    problem,
  );

  let shown = "";
  return (selection) => {
    // Otherwise a click elsewhere would wipe what is being typed.
    if (fingerprint(selection) === shown) return;
    shown = fingerprint(selection);
    clearTimeout(pause);
    for (const [axis, control] of bounds) control.show(selection[axis]);
    Object.assign(contains, { value: selection.contains?.join(", ") ?? "", ariaInvalid: null });
    saturated.input.checked = selection.saturated ?? false;
    children.input.value = String(selection.children ?? "any");
    children.element.hidden = selection.children === undefined;
    fill(problem);
  };
}

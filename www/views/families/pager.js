import { html } from "../../ui/dom.js";
import { button } from "../../ui/widgets.js";
import { grouped } from "../../ui/words.js";

/**
 * Buttons to move through a long list, or nothing if it fits one page.
 * @param {{ first: number, size: number, total: number, from: number }} page `from` is the number of the first item
 * @param {string} items
 * @param {(first: number) => void} go
 */
export function pager({ first, size, total, from }, items, go) {
  if (first === 0 && total <= size) return undefined;
  return html(
    "span",
    { class: "toolbar pager", role: "group", "aria-label": `Pages of ${items}` },
    button("Previous", () => go(Math.max(first - size, 0)), { disabled: first === 0 }),
    `${grouped(first + from)} to ${grouped(Math.min(first + size, total) - 1 + from)} of ${grouped(total)} ${items}`,
    button("Next", () => go(first + size), { disabled: first + size >= total }),
  );
}

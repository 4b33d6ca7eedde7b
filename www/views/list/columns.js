// The list's menu of columns.

import { invariantKeyed } from "../../state/invariants.js";
import { COLUMNS } from "../../state/keys.js";
import { div, html, refill, toolbar } from "../../ui/dom.js";
import { expressionBox } from "../../ui/expression-box.js";
import { checkbox, menu } from "../../ui/widgets.js";
import { NOTATION_NAMES, capitalised, shortened } from "../../ui/words.js";

/** @import { State } from "../../state/state.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {string} key */
export const columnName = (key) => invariantKeyed(key)?.title ?? NOTATION_NAMES[/** @type {"gaps"} */ (key)];

/** @param {Store} store */
export function columnsMenu(store) {
  const boxes = COLUMNS.map((column) =>
    checkbox(capitalised(columnName(column)), (isTicked) =>
      store.update({
        columns: COLUMNS.filter((other) =>
          other === column ? isTicked : store.state.columns.includes(other),
        ),
      }),
    ),
  );
  const setExtra = (/** @type {string[]} */ extra) =>
    store.update({ extra: extra.length > 0 ? extra : undefined });
  const add = (/** @type {string} */ text) => {
    // A link parts columns by semicolons, which sound text has only in its ending.
    if (text) setExtra([...new Set([...(store.state.extra ?? []), text.replaceAll(";", "").trim()])]);
    box.clear();
  };
  const box = expressionBox("any", add, { id: "new-column", placeholder: "e.g. weight / genus" });
  const added = div("choices");
  const element = menu(
    "Columns",
    toolbar(html("label", { for: box.input.id }, "Add an expression"), box.element),
    box.problem,
    added,
    div(
      "choices",
      boxes.map((one) => one.element),
    ),
  );
  element.classList.add("columns");
  return {
    element,
    /** @param {State} state */
    show({ columns, extra = [] }) {
      boxes.forEach((one, index) => (one.input.checked = columns.includes(COLUMNS[index])));
      const removable = (/** @type {string} */ text) => {
        const one = checkbox(shortened(text, 28), () => setExtra(extra.filter((other) => other !== text)));
        one.input.checked = true;
        return one.element;
      };
      refill(added, extra.map(removable));
      added.hidden = extra.length === 0;
    },
  };
}

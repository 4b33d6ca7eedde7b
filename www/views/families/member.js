// One member of a form, with a box for each of its values.

import { LASTING, workers } from "../../engine/workers.js";
import { integer } from "../../state/values.js";
import { html } from "../../ui/dom.js";
import { lettersOf } from "../../ui/forms.js";
import { semigroupLink } from "../../ui/links.js";
import { field } from "../../ui/widgets.js";
import { grouped } from "../../ui/words.js";

/** @import { FormPlace } from "../../generated/core/arf_explorer.js" */
/** @import { Store } from "../../state/store.js" */

/**
 * @param {Store} store
 * @param {FormPlace} place
 * @param {number | undefined} fixed the selection's conductor, if it has just one
 */
export function memberOfForm(store, { statement, values, named, genus }, fixed) {
  const letters = lettersOf(statement).slice(0, fixed === undefined ? undefined : -1);
  const boxes = letters.map((letter, place) => {
    const change = async (/** @type {number} */ value) => {
      const { selection } = store.state;
      const [{ name }, conductor] = await workers.view.call(
        LASTING,
        "movedInForm",
        named.name,
        place,
        Math.min(value, 2 ** 31),
      );
      if (fixed !== undefined && conductor !== fixed)
        throw new Error(
          `That needs conductor ${grouped(conductor)}, but the selection has ${grouped(fixed)}.`,
        );
      if (selection !== store.state.selection) return;
      const residue = store.state.residue === null ? null : conductor % statement.multiplicity;
      store.update({ member: name, s: name, residue });
    };
    const range = letter === "c" ? { min: statement.least, step: statement.modulus } : { min: 1 };
    const attributes = { type: "number", name: letter, class: "parameter", value: values[place], ...range };
    return field(`${letter} =`, integer(0), change, attributes).element;
  });
  return html(
    "div",
    { class: "toolbar parameters", role: "group", "aria-label": "A member of this form" },
    boxes,
    html("output", {}, "gives ", semigroupLink(store, named), `, of genus ${grouped(genus)}.`),
  );
}

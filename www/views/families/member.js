// One member of a form, with a box for each of its values.

import { LASTING, workers } from "../../engine/workers.js";
import { integer } from "../../state/values.js";
import { isSameSelection } from "../../state/state.js";
import { html } from "../../ui/dom.js";
import { beforeClick } from "../../ui/leaving.js";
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
  /** Each change builds on the one before, which may not be drawn yet. */
  let member = Promise.resolve(named.name);
  const boxes = letters.map((letter, place) => {
    /** @type {(from: string, value: number) => Promise<string>} */
    const move = async (from, value) => {
      const { selection } = store.state;
      const [{ name }, conductor] = await workers.view.call(
        LASTING,
        "movedInForm",
        from,
        place,
        Math.min(value, 2 ** 31),
      );
      if (fixed !== undefined && conductor !== fixed)
        throw new Error(
          `That needs conductor ${grouped(conductor)}, but the selection has ${grouped(fixed)}.`,
        );
      const residue = store.state.residue === null ? null : conductor % statement.multiplicity;
      if (isSameSelection(selection, store.state.selection)) store.update({ member: name, s: name, residue });
      return name;
    };
    const change = (/** @type {number} */ value) => {
      const [before, moved] = [member, member.then((from) => move(from, value))];
      member = moved.catch(() => before);
      return beforeClick(moved);
    };
    const range = letter === "c" ? { min: statement.least, step: statement.modulus } : { min: 1 };
    const attributes = { type: "number", name: letter, class: "parameter", value: values[place], ...range };
    return field(`${letter} =`, integer(0), change, attributes).element;
  });
  return html(
    "div",
    { class: "toolbar parameters", role: "group", "aria-label": "A member of this form" },
    boxes,
    html("output", {}, "gives ", semigroupLink(named), `, of genus ${grouped(genus)}.`),
  );
}

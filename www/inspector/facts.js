// What the inspector's sections are made of.

import { workers } from "../engine/workers.js";
import { copiedWhole, isCut } from "../ui/copying.js";
import { html } from "../ui/dom.js";
import { term } from "../ui/terms.js";
import { asGaps, inPrint } from "../ui/typeset.js";
import { copyButton } from "../ui/widgets.js";

/** @import { Notation, Overview } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "../engine/workers.js" */
/** @import { App } from "../ui/app.js" */
/** @import { Child } from "../ui/dom.js" */

/**
 * A fold of the inspector. It is built when it is first opened.
 * @typedef {object} Section
 * @property {string} title
 * @property {(subject: { app: App, caller: Caller, overview: Overview, name: string }) => Promise<Child[]>} build
 */

/**
 * @param {([string, Child | Child[]] | false | undefined)[]} entries
 * @param {string} [kind]
 */
export const facts = (entries, kind = "") =>
  html(
    "dl",
    { class: `facts ${kind}` },
    entries.map(
      (entry) => entry && html("div", {}, html("dt", {}, term(entry[0])), html("dd", {}, entry[1])),
    ),
  );

/**
 * A list, with a way to copy the whole of it if it was shortened.
 * @param {string} text
 * @param {{ name: string, caller: Caller }} subject
 * @param {Notation} notation
 */
export function listed(text, { name, caller }, notation) {
  const headed = notation === "gaps" ? asGaps : String;
  const whole = async () => headed(await workers.inspector.call(caller, "written", name, notation));
  return [copiedWhole(inPrint(headed(text)), whole), " ", isCut(text) && copyButton("Copy all", whole)];
}

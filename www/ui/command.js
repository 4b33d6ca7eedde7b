// Commands of `arf`, for what is too large for a tab.

import { isKept, tableOf } from "../state/among.js";
import { CONDITIONS } from "../state/keys.js";
import { isSame, usualColumns } from "../state/state.js";
import { html } from "./dom.js";
import { copyButton } from "./widgets.js";

/** @import { Format, Selection } from "../generated/core/arf_explorer.js" */
/** @import { State } from "../state/state.js" */
/** @import { Codec } from "../state/values.js" */

/**
 * One argument. Every shell takes double quotes, but those of Unix still act on some signs inside them.
 * @param {string} text
 */
function forShell(text) {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ");
  if (/^[\w.,-]+$/.test(line)) return line;
  return /["$`\\!%]/.test(line) ? `'${line.replaceAll("'", "'\\''")}'` : `"${line}"`;
}

/**
 * There is none for a table that only this browser has.
 * @param {string[]} words those that come before the selection
 * @param {Selection} selection
 */
export function commandFor(words, selection) {
  const table = tableOf(selection);
  if (table && isKept(table)) return undefined;
  const options = Object.entries(CONDITIONS).flatMap(([key, codec]) => {
    const value = selection[/** @type {keyof Selection} */ (key)];
    if (value === undefined || typeof value === "boolean") return value ? [`--${key}`] : [];
    const text = key === "among" && table ? table.replaceAll("\n", ";") : value;
    return [`--${key}`, typeof text === "string" ? text : /** @type {Codec<unknown>} */ (codec).write(text)];
  });
  return ["arf", ...words, ...options].map(forShell).join(" ");
}

/**
 * @param {Pick<State, "selection" | "sort" | "columns" | "extra">} state
 * @param {Format} [format]
 */
export function listCommand({ selection, sort, columns, extra = [] }, format) {
  const isUsual = format === "gap" || (extra.length === 0 && isSame(columns, usualColumns(selection)));
  const words = [
    ...(isUsual ? [] : ["--columns", [...columns, ...extra].join(",")]),
    ...(sort ? ["--sort", sort] : []),
    ...(format ? ["--format", format] : []),
  ];
  return commandFor(["list", ...words], selection);
}

/** @param {string | undefined} command */
export const commandOffer = (command) =>
  command === undefined
    ? undefined
    : html(
        "div",
        { class: "command" },
        html(
          "span",
          {},
          html("a", { href: "manual/terminal.html", target: "_blank" }, "In a terminal"),
          ", this answers it:",
        ),
        html("kbd", {}, command),
        copyButton("Copy the command", () => command),
      );

// Hands a file to the browser.

import { writeLink } from "../state/link.js";
import { DEFAULTS, usualColumns } from "../state/state.js";
import { html } from "../ui/dom.js";

/** @import { State } from "../state/state.js" */

/** A file is named for its view and selection, or else for the `subject` in the inspector. @typedef {State & { subject?: string }} Origin */

const NO_ROOM =
  "The browser has no room left for this file. Reload the page to free some, and download less at a time.";

/**
 * Puts content in the browser's store of blobs. A full store raises no error until the blob is read.
 * @param {Blob | string} content
 */
export async function stored(content) {
  const blob = typeof content === "string" ? new Blob([content]) : content;
  await blob
    .slice(-1)
    .arrayBuffer()
    .catch((cause) => {
      throw new Error(NO_ROOM, { cause });
    });
  return blob;
}

/**
 * @param {Blob | string} content
 * @param {Origin} state names the file
 * @param {string} ending
 */
export async function save(content, { view, selection, panel, by, chart, of, against, subject }, ending) {
  const link = writeLink({
    ...DEFAULTS,
    view,
    selection,
    columns: usualColumns(selection),
    ...(view === "counts" && { panel, by }),
    ...(view === "statistics" && { chart, of, against }),
  });
  const name = (subject?.replace(/^(arf\b)?\W*|\W+$/gi, "") ?? link)
    .replace(/among=(%28|kept)[^&]*/, "pasted")
    .replace(/%[0-9A-F]{2}/g, "-")
    .replace("#view=", "")
    .replace("=-", "=minus-")
    .replace(/\.\.(?=&|$)/g, "-up")
    .replaceAll("..", "-to-")
    .replace(/\W+/g, "-");
  const href = URL.createObjectURL(await stored(content));
  html("a", { href, download: `arf-${name.slice(0, 80)}${ending}` }).click();
  // The browser needs the address only until the download has started.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Downloads the WebAssembly module, which is compiled once for all workers, and the parts of the page that load late.

import { NAMES } from "../state/invariants.js";
import { OPENING_EXPORTS } from "./opening.js";

/** @typedef {{ url: URL, loading?: Promise<WebAssembly.Module>, module?: WebAssembly.Module }} Build */

/** @type {Build} */
export const WHOLE = { url: new URL("../generated/core/arf_explorer_bg.wasm", import.meta.url) };
/** @type {Build} */
export const OPENING = { url: new URL("../generated/core/opening_bg.wasm", import.meta.url) };

/**
 * Whether the smaller build can take a call. It has no code for expressions, which a selection or a sight may hold, nor
 * for a selection beyond Arf.
 * @param {{ name: string, args: unknown[] }} call
 */
export function fitsOpening({ name, args }) {
  const records =
    /** @type {({ among?: unknown, where?: string, sort?: string, quantities?: string[] } | undefined)[]} */ (
      args
    );
  const isPlain = (/** @type {(typeof records)[0]} */ { among, where, sort, quantities = [] } = {}) =>
    !among && !where && !sort && quantities.every((quantity) => !quantity || NAMES.includes(quantity));
  return OPENING_EXPORTS.includes(name) && records.every(isPlain);
}

/**
 * The build to run a call in. The smaller is used only if it was asked for first, and until the whole has come.
 * @param {Parameters<typeof fitsOpening>[0]} call
 */
export const buildFor = (call) =>
  fitsOpening(call) && !WHOLE.module && (OPENING.loading || !WHOLE.loading) ? OPENING : WHOLE;

/** @param {URL} url */
async function compile(url) {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    // Compiling from bytes works whatever content type the host gives the file.
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (error) {
    const cause = error instanceof Error ? error.message : error;
    throw new Error(
      `The explorer’s WebAssembly module could not be loaded (${cause}). Check the connection and try again.`,
      { cause: error },
    );
  }
}

/** @param {Build} build */
export const load = (build) =>
  (build.loading ??= compile(build.url).then(
    (module) => (build.module = module),
    (error) => {
      build.loading = undefined;
      throw new Fault(error.message);
    },
  ));

/** A failure of the page's machinery rather than of the question, so that trying again may help. */
export class Fault extends Error {}

/**
 * Loads a part of the page that is fetched on first use.
 * @template T
 * @param {() => Promise<T>} load
 */
export const loadPart = (load) =>
  load().catch(() => {
    throw new Fault("Part of the explorer could not be downloaded. Check the connection and try again.");
  });

// Downloads the WebAssembly module, which is compiled once for all workers, and the parts of the page that load late.

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

async function compile() {
  if (typeof WebAssembly !== "object" || typeof Worker !== "function") {
    throw new Error(
      "The explorer needs WebAssembly and Web Workers, which this browser lacks or has turned off. Try a current Firefox, Chrome or Safari.",
    );
  }
  try {
    const response = await fetch(new URL("../generated/core/arf_explorer_bg.wasm", import.meta.url));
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

export function compiledModule() {
  compiled ??= compile().catch((error) => {
    compiled = undefined;
    throw new Fault(error.message);
  });
  return compiled;
}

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

// Runs the module's functions, one message at a time.

import * as core from "../generated/core/arf_explorer.js";

const functions = /** @type {Record<string, (...args: unknown[]) => unknown>} */ (
  /** @type {unknown} */ ({ ...core })
);
const PAGE_BYTES = 2 ** 16;
const DENIED = {
  code: "memory",
  message: "There is not enough memory for this. Close other tabs or programs, or ask for less.",
};

/** @type {WebAssembly.Memory | undefined} */
let memory;

/** @param {WebAssembly.Module} module */
function start(module) {
  try {
    memory = core.initSync({ module }).memory;
  } catch (error) {
    if (error instanceof RangeError) return;
    throw error;
  }
  // The benchmark and the tests read the memory from here.
  Object.assign(self, { memory });
  core.onProgress((progress) => postMessage({ progress }));
}

/**
 * A trap does not say that an allocation failed. One that grows a list asks for at most as much again as there is.
 * @param {WebAssembly.Memory} memory
 */
function isDenied(memory) {
  try {
    memory.grow(memory.buffer.byteLength / PAGE_BYTES);
    return false;
  } catch {
    return true;
  }
}

/** @param {{ name: string, args: unknown[], index?: Parameters<typeof core.adoptIndex> }} call */
function answer({ name, args, index }) {
  if (!memory) return { error: DENIED };
  try {
    if (index) core.adoptIndex(...index);
    return { result: functions[name](...args), memoryBytes: memory.buffer.byteLength };
  } catch (error) {
    if (error instanceof Error && error.name === "Error") {
      return { error: { ...error, message: error.message } };
    }
    if (isDenied(memory)) return { error: DENIED };
    // A trap leaves the module in an unknown state, so it takes the worker down.
    throw error;
  }
}

addEventListener("message", ({ data }) => {
  if (!data.module) {
    const reply = answer(data);
    const { bytes } = /** @type {{ bytes?: Uint8Array }} */ (reply.result ?? {});
    return postMessage(reply, { transfer: bytes ? [bytes.buffer] : [] });
  }
  start(data.module);
  // The lock is freed when this worker dies, which no event would tell the page.
  navigator.locks
    ?.request(data.lock, () => new Promise(() => postMessage({ isLocked: true })))
    .catch(() => {});
});

// Downloads a whole selection, a stretch at a time from each of two workers.

import { listColumns } from "../engine/expressions.js";
import { CoreWorker, workers } from "../engine/workers.js";
import { shareOut } from "../engine/pool.js";
import { indexOf } from "../engine/answers.js";
import { LIMITS } from "../generated/limits.js";
import { sorted } from "../state/columns.js";
import { permalink } from "../state/store.js";
import { ExcelCheck } from "./excel.js";
import { save, stored } from "./save.js";

/** @import { Format, Stretch } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "../engine/workers.js" */
/** @import { State } from "../state/state.js" */

const ENDINGS = { csv: ".csv", jsonl: ".jsonl", gap: ".g" };
const MOST_BYTES = LIMITS.DOWNLOAD_MEGABYTES.most * 1e6;
/** The stretches from which a size is estimated, and by what factor the estimate may be too high. */
const [SAMPLES, MARGIN] = [6, 1.25];
/** The rows that one worker writes in a go. A shorter list is not worth a second. */
const SHARE_ROWS = 50_000;
const STORING_TRIES = 8;
/** Two write about as fast as a browser stores. */
const writers = [workers.download, new CoreWorker()].slice(0, navigator.hardwareConcurrency);

/**
 * Refuses at once a file that is clearly too large. Rows differ much in length, so it looks all along the list.
 * @param {(position: bigint) => Promise<Stretch>} stretchAt
 * @param {bigint} total
 */
async function checkSize(stretchAt, total) {
  let bytes = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const stretch = await stretchAt((total * BigInt(2 * sample + 1)) / BigInt(2 * SAMPLES));
    bytes += ((stretch.bytes.length / stretch.rows) * Number(total)) / SAMPLES;
    if (bytes > MARGIN * MOST_BYTES) throw new Error(LIMITS.DOWNLOAD_MEGABYTES.refusal);
  }
}

/**
 * Chromium has room for only 500 MiB until some seconds after it starts.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {Caller} caller
 */
async function storedPatiently(bytes, caller) {
  for (let tries = 1; tries < STORING_TRIES; tries++) {
    const blob = await stored(new Blob([bytes])).catch(() => undefined);
    if (blob) return blob;
    await new Promise((resolve) => setTimeout(resolve, 1000));
    caller.signal.throwIfAborted();
  }
  return stored(new Blob([bytes]));
}

/**
 * @param {Caller} caller
 * @param {State} state
 * @param {bigint} listed the rows on show, which are not all if their search was cancelled
 * @param {Format} format
 * @returns {Promise<string | undefined>} what the user should know about the file
 */
export async function downloadList(caller, state, listed, format) {
  const selection = sorted(state);
  const index = await indexOf(caller, selection);
  const total = index?.total ?? listed;
  if (total > LIMITS.DOWNLOAD_ROWS.most) throw new Error(LIMITS.DOWNLOAD_ROWS.refusal);
  const shown = (await listColumns(caller, state)).map(({ field }) => field);
  const identity = selection.among ? "generators" : "sequence";
  const columns = shown.includes(identity) ? shown : [identity, ...shown];
  /** @type {(worker: CoreWorker, caller: Caller, position: bigint, most: number) => Promise<Stretch>} */
  const stretchAt = (worker, { signal }, position, most) => {
    worker.adopt(index);
    return worker.call({ signal }, "stretch", selection, position, most, format, columns);
  };
  const [, conductor] = await workers.download.call(caller, "bounds", state.selection, "conductor");
  // No cell has more numbers than the conductor, and none of them more than seven digits.
  if (Number(total) * columns.length * (conductor + 4) * 8 > MOST_BYTES)
    await checkSize((position) => stretchAt(workers.download, caller, position, SHARE_ROWS), total);

  const rowsOfShares = Array.from({ length: Math.ceil(Number(total) / SHARE_ROWS) || 1 }, (_, share) =>
    Math.min(SHARE_ROWS, Number(total) - share * SHARE_ROWS),
  );
  // Each stretch becomes a blob at once, which takes it out of the page's memory.
  const blobsOfShares = rowsOfShares.map(() => /** @type {Blob[]} */ ([]));
  const excel = format === "csv" ? new ExcelCheck() : undefined;
  let size = 0;
  /** @type {Parameters<typeof shareOut>[2]} */
  const write = async (worker, part, share) => {
    const from = (/** @type {number} */ done) =>
      stretchAt(worker, part, BigInt(share * SHARE_ROWS + done), rowsOfShares[share] - done);
    /** @type {Promise<Stretch> | undefined} */
    let coming = from(0);
    for (let done = 0; coming;) {
      /** @type {Stretch} */
      const { bytes, rows, longestLine } = await coming;
      excel?.readList(bytes, share + done === 0 ? rows + 1 : rows, longestLine);
      [done, size] = [done + rows, size + bytes.length];
      if (size > MOST_BYTES) throw new Error(LIMITS.DOWNLOAD_MEGABYTES.refusal);
      // The worker writes the next stretch while this one is stored. Its failure is met in the next round.
      coming = done < rowsOfShares[share] ? from(done) : undefined;
      coming?.catch(() => {});
      blobsOfShares[share].push(await storedPatiently(bytes, part));
      part.progress?.(done / Math.max(rowsOfShares[share], 1));
    }
  };
  await shareOut(caller, rowsOfShares, write, writers);
  const parts = [format === "gap" ? `# ${permalink(state)}\n` : "", ...blobsOfShares.flat()];
  await save(new Blob(parts), state, ENDINGS[format]);
  return excel?.advice;
}

// Timing and printing.

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * @template T
 * @param {() => T} work
 */
export function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

/** @param {number} value */
export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/**
 * @param {string} work
 * @param {number} milliseconds
 * @param {string} [remark]
 */
export function report(work, milliseconds, remark = "") {
  console.log(`${work.padEnd(62)}${figure(milliseconds).padStart(8)} ms  ${remark}`);
}

/**
 * @param {string} peer
 * @param {number} theirs milliseconds
 * @param {number} ours
 */
export const beside = (peer, theirs, ours) =>
  `${peer} ${figure(theirs)} ms, ${figure(theirs / ours)} times as long`;

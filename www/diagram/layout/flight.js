// The cameras on the way from one place to another.

import { lengthsOf, putting } from "./camera.js";

/** @import { Camera, Viewport } from "./camera.js" */

/**
 * The way from one camera to another: out until both places are in sight, and then in.
 * @param {Camera} from
 * @param {Camera} to
 * @param {Viewport} viewport
 * @returns {{ at: (share: number) => Camera, length: number }} its length is in doublings of the scale
 */
export function flight(from, to, viewport) {
  const [across, along] = lengthsOf(to.sideways, viewport);
  /** @type {(camera: Camera) => number[]} */
  const range = ({ offset, scale }) => [-offset / scale, across / scale];
  const [first, last] = [range(from), range(to)];
  const start = Math.min(first[0], last[0]);
  const both = [start, Math.max(first[0] + first[1], last[0] + last[1]) - start];
  const isFar = both[1] > 2 * Math.max(first[1], last[1]);
  const [out, into] = isFar
    ? [Math.log2(both[1] / first[1]), Math.log2(both[1] / last[1])]
    : [0, Math.abs(Math.log2(first[1] / last[1]))];
  /** Zooms about the point that two ranges have in common. @type {(a: number[], b: number[], share: number) => number[]} */
  const between = ([start, span], [end, endSpan], share) => {
    const now = span * (endSpan / span) ** share;
    return [
      start + (end - start) * (Math.abs(endSpan / span - 1) < 1e-6 ? share : (now - span) / (endSpan - span)),
      now,
    ];
  };
  const at = (/** @type {number} */ share) => {
    const turn = out / (out + into || 1);
    const [at, span] =
      share < turn
        ? between(first, both, share / turn)
        : between(isFar ? both : first, last, (share - turn) / (1 - turn));
    const [genus, genera] = between(
      [-from.origin / from.step, along / from.step],
      [-to.origin / to.step, along / to.step],
      share,
    );
    return putting(
      { sideways: to.sideways, scale: across / span, step: along / genera },
      { at, genus },
      [0, 0],
    );
  };
  return { at, length: out + into };
}

// The trees whose edges can stand out in a Hasse diagram.

import { TONES } from "../../ui/palette.js";

/** @import { Link } from "../../generated/core/arf_explorer.js" */

/**
 * @typedef {object} Stress
 * @property {"treeedges" | "covariety"} key the setting that asks for it
 * @property {string} name
 * @property {"tree edge" | "covariety edge"} style its name in a figure
 * @property {string} [tone] by default that of the text
 * @property {number[]} [dashes] in pixels, to tell it apart without colour
 * @property {(link: Link) => boolean} has
 */

/** No edge is in both, as the first changes the Frobenius number and the second keeps it. @type {Stress[]} */
export const STRESSES = [
  { key: "treeedges", name: "Arf tree", style: "tree edge", has: ({ inTree }) => inTree },
  {
    key: "covariety",
    name: "covariety tree",
    style: "covariety edge",
    tone: TONES.green,
    dashes: [7, 2.5],
    has: ({ inCovariety }) => inCovariety,
  },
];

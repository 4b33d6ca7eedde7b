// The room that a figure or a table has. All lengths here are TeX's points.

/** @import { Codec } from "../state/values.js" */

/** @typedef {{ width: number, height: number }} Room */

export const MM = 72.27 / 25.4;
const UNITS = { mm: MM, cm: 10 * MM, in: 72.27, pt: 1 };
const [NARROWEST, WIDEST] = [30 * MM, 2000 * MM];

/** The standard article class leaves this much of a page above a caption. */
const PAGE_HEIGHT = 175 * MM;

/** As high as a page of that width. @param {number} width */
export const roomOf = (width) => ({ width, height: Math.max(PAGE_HEIGHT, 1.4 * width) });

/** The standard article class on A4 or letter paper, and a beamer slide below its title. */
export const PAPERS = {
  column: { name: "one column", room: roomOf(77 * MM) },
  text: { name: "a text width", room: roomOf(120 * MM) },
  slide: { name: "a slide", room: { width: 107 * MM, height: 74 * MM } },
};

/** @param {number} length */
export const inMillimetres = (length) => `${Math.round(length / MM)} mm`;

/** @type {Codec<number>} */
export const typedWidth = {
  read(text) {
    const spelt = text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/(inch(es)?|["”])$/, "in");
    // A comma before three digits may mark thousands, and is refused.
    const [, number, unit = "mm"] = /^(\d+(?:\.\d*|,\d\d?)?|\.\d+) *(mm|cm|in|pt)?$/.exec(spelt) ?? [];
    if (!number) throw new Error("must be a length such as 85 mm, 8.5 cm, 3.4 in or 240 pt");
    const width = Number(number.replace(",", ".")) * UNITS[/** @type {keyof typeof UNITS} */ (unit)];
    if (width < NARROWEST - 1e-6 || width > WIDEST + 1e-6)
      throw new Error(
        `must be from ${inMillimetres(NARROWEST)} to ${inMillimetres(WIDEST)}, where a bare number is in mm`,
      );
    return width;
  },
  write: inMillimetres,
};

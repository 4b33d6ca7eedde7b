// What each plot on the page shows, for the exports that draw it anew.

import { isProperty } from "../state/invariants.js";
import { valueInWords } from "./bins.js";
import { titleOf } from "./words.js";

/** `words` name the values 0, 1, … of a property. @typedef {{ label: string, isLog?: boolean, words?: string[] }} PlotAxis */

/** @typedef {{ name: string, tone: string, points: number[][], isStepped?: boolean, isDashed?: boolean }} Line */

/**
 * Numbers are exact text where a float would round them.
 * @typedef {{ x: PlotAxis, y: PlotAxis } & (
 *   | { kind: "points", isJoined: boolean, series: { name: string, tone: string, symbol: string, points: (number | string)[][] }[] }
 *   | { kind: "lines", lines: Line[] }
 *   | { kind: "bars", width: number, bars: number[][] }
 *   | { kind: "cells", steps: number[], isLog: boolean, isDownward?: boolean, cells: () => [number, number, number | bigint][] }
 * )} Panel
 */

/** A picture's panels, from the top down. @type {WeakMap<Element, Panel[]>} */
export const PANELS_OF = new WeakMap();

/**
 * @param {string} name of a quantity
 * @returns {PlotAxis}
 */
export const plotAxis = (name, isLog = false) => ({
  label: titleOf(name),
  isLog,
  words: isProperty(name) ? [0, 1].map((value) => valueInWords(name, value)) : undefined,
});

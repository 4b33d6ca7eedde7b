// The state as a link. docs/links.md describes the format, and tests/data/links.json holds every release to it.

import { LIMITS } from "../generated/limits.js";
import { tableOf } from "./among.js";
import { CONDITIONS, SETTINGS } from "./keys.js";
import { splitPairs, unescaped, withoutDebris } from "./repair.js";
import { DEFAULTS, isSame, usualColumns } from "./state.js";
import { CutShort } from "./values.js";

/** @import { State } from "./state.js" */
/** @import { Codec } from "./values.js" */

const CODECS = new Map(
  /** @type {[string, Codec<unknown>][]} */ ([
    ...Object.entries(SETTINGS).map(([key, { codec }]) => [key, codec]),
    ...Object.entries(CONDITIONS),
  ]),
);

/** The values that a link leaves out. @type {Record<string, unknown>} */
const UNWRITTEN = { ...DEFAULTS, view: undefined, contains: [], saturated: false };

/** @param {string} text */
export const quoted = (text) => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;

/**
 * The fragment for a state, with its `#`.
 * @param {State} state
 */
export function writeLink(state) {
  /** @type {typeof UNWRITTEN} */
  const unwritten = { ...UNWRITTEN, columns: usualColumns(state.selection) };
  /** @type {(keys: string[], values: Record<string, unknown>) => string[]} */
  const pairs = (keys, values) =>
    keys
      .filter((key) => values[key] !== undefined && !isSame(values[key], unwritten[key]))
      .map((key) => `${key}=${CODECS.get(key)?.write(values[key])}`);
  const [view, ...settings] = pairs(Object.keys(SETTINGS), state);
  // Open ranges go first. Mail programs drop dots from the end of a link, which would leave an exact value.
  const isOpen = (/** @type {string} */ pair) => Number(pair.endsWith(".."));
  const { among, ...others } = state.selection;
  const conditions = pairs(Object.keys(CONDITIONS), others).sort((one, other) => isOpen(other) - isOpen(one));
  // With no condition at all, the default selection would come back. A table is long, so it goes after them.
  const isTable = tableOf(state.selection) !== undefined;
  const selection = isTable
    ? [...conditions, ...pairs(["among"], { among })]
    : [...pairs(["among"], { among }), ...(conditions.length > 0 ? conditions : ["genus=any"])];
  return `#${[view, ...selection, ...settings].join("&")}`;
}

/**
 * Reads as much of a link as it can. `problems` says what it could not.
 * @param {{ search: string, hash: string }} address
 * @returns {{ state: State, problems: string[] }}
 */
export function readLink({ search, hash }) {
  if (search.length + hash.length > LIMITS.LINK_LENGTH.most) {
    return { state: DEFAULTS, problems: [LIMITS.LINK_LENGTH.refusal] };
  }
  /** @type {Record<string, unknown>} */
  const settings = {};
  /** @type {Record<string, unknown> | undefined} */
  let selection;
  /** @type {string[]} */
  const problems = [];
  // Other programs add keys of their own to a query.
  const pairs = [...splitPairs(search).filter(([key]) => CODECS.has(key)), ...splitPairs(hash)];
  const inFragment = new Map(splitPairs(hash));
  for (const key of new Set(
    splitPairs(hash).flatMap(([key, value]) => (value === inFragment.get(key) ? [] : key)),
  ))
    problems.push(`The key ${quoted(key)} is given more than once, and only the last was read.`);
  for (const [key, encoded] of new Map(pairs)) {
    const codec = CODECS.get(key);
    const { text, isCut } = unescaped(codec?.mend?.(encoded) ?? encoded);
    if (isCut) problems.push(`The end of ${quoted(key)} was cut off.`);
    if (!codec) {
      problems.push(`The key ${quoted(key)} is unknown, and was left out.`);
    } else if (key in CONDITIONS && key !== "where" && key !== "among" && text === "any") {
      selection ??= {};
    } else {
      const value = readValue(key, codec, text, problems);
      if (value !== undefined)
        (key in CONDITIONS && key !== "among" ? (selection ??= {}) : settings)[key] = value;
    }
  }
  if (selection?.saturated === false) delete selection.saturated;
  if (isSame(selection?.contains, [])) delete selection?.contains;
  const { among, ...others } = /** @type {Partial<State> & Pick<State["selection"], "among">} */ (settings);
  const usual =
    typeof among === "object" ? {} : others.view === "families" ? { multiplicity: 6 } : DEFAULTS.selection;
  const chosen = { ...(among && among !== "arf" && { among }), ...(selection ?? usual) };
  return {
    state: { ...DEFAULTS, columns: usualColumns(chosen), ...others, selection: chosen },
    problems: problems.slice(0, 6),
  };
}

/**
 * @param {string} key
 * @param {Codec<unknown>} codec
 * @param {string} text
 * @param {string[]} problems
 */
function readValue(key, codec, text, problems) {
  let failure;
  for (const attempt of new Set([text, withoutDebris(text)])) {
    try {
      const value = codec.read(attempt);
      if (failure) problems.push(`${quoted(`${key}=${text}`)} was read as ${quoted(attempt)}.`);
      return value;
    } catch (error) {
      if (error instanceof CutShort) {
        problems.push(`${quoted(key)} ${error.message}.`);
        return error.kept;
      }
      failure ??= /** @type {Error} */ (error);
    }
  }
  problems.push(`${quoted(key)} ${failure?.message}, so ${quoted(text)} was left out.`);
  return undefined;
}

// Pasted tables that are too long for a link. The state has only a name for each, and the rows join a call on its way
// to a worker. The browser stores them, so that they outlast a reload.

import { LONGEST_TABLE_IN_LINK, isKept, tableOf } from "../state/among.js";
import { loadPart } from "./module.js";

/** @import { Selection } from "../generated/core/arf_explorer.js" */

const MOST_STORED = 10;

/** @type {Map<string, string>} */
const known = new Map();

async function storage() {
  const { createStore, delMany, get, keys, set } = await loadPart(() => import("idb-keyval"));
  const store = createStore("arf-explorer", "tables");
  return {
    get: (/** @type {string} */ name) => get(name, store),
    /** Names start with their time, so the oldest come first. @type {(name: string, rows: string) => Promise<void>} */
    async set(name, rows) {
      await set(name, rows, store);
      await delMany((await keys(store)).slice(0, -MOST_STORED), store);
    },
  };
}

/**
 * What a selection holds for a table. Where the browser refuses to store it, it lasts as long as the page.
 * @type {(rows: string, count: number) => Promise<string>}
 */
export async function tableFor(rows, count) {
  if (rows.length <= LONGEST_TABLE_IN_LINK) return rows;
  const name = `kept-${Date.now().toString(36)}${Math.random().toString(36).slice(2, 8)}-${count}`;
  known.set(name, rows);
  await storage()
    .then((stored) => stored.set(name, rows))
    .catch(() => {});
  return name;
}

/** The opposite of `tableFor`. @param {string} table */
export async function rowsOf(table) {
  if (!isKept(table)) return table;
  const stored = () => storage().then(({ get }) => get(table).catch(() => undefined));
  /** @type {string | undefined} */
  const rows = known.get(table) ?? (await stored());
  if (rows === undefined)
    throw new Error(
      "This link names a table that was too long to go with it, and this browser does not have that table. Paste it again, or drop its file on the page.",
    );
  known.set(table, rows);
  return rows;
}

/**
 * The arguments of a call with the rows in place of a table's name, if they have such a name. A selection always comes first.
 * @param {unknown[]} args
 */
export function withRows([first, ...others]) {
  const selection = /** @type {Selection} */ (first ?? {});
  const table = tableOf(selection);
  if (!table || !isKept(table)) return undefined;
  return rowsOf(table).then((rows) => [{ ...selection, among: { table: rows } }, ...others]);
}

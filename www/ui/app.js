// What the shell and the parts that it shows can ask of each other.

/** @import { Selection } from "../generated/core/arf_explorer.js" */
/** @import { Caller } from "../engine/workers.js" */
/** @import { State } from "../state/state.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Activity } from "./activity.js" */

/**
 * What views and the inspector can ask of the page.
 * @typedef {object} App
 * @property {Store} store
 * @property {Activity} activity
 * @property {(selection: Selection) => Promise<bigint>} total
 * @property {() => void} deferTotal leaves the cores to a view whose own count gives the total
 * @property {(text: string | undefined) => void} advise says what to know about the last action, in place of the last notice
 * @property {(work: (caller: Caller) => Promise<unknown>, options?: { inBackground?: boolean }) => Promise<void>} attempt
 *   runs what a click asked for, and shows its error if it fails
 */

/** Why a semigroup is inspected: it was typed, or a link led to it. @typedef {"centre" | "reveal"} Move */

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(state: State, caller: Caller, mount: () => void) => Promise<void>} show calls `mount` just before it draws
 * @property {(key: string | undefined, move?: Move) => unknown} [mark] marks the inspected semigroup
 * @property {() => void} [leave]
 */

export {};

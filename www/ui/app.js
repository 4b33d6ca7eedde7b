// What the shell and the parts that it shows can ask of each other.

/** @import { Caller } from "../engine/workers.js" */
/** @import { State } from "../state/state.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Activity } from "./activity.js" */

/**
 * What views and the inspector can ask of the page.
 * @typedef {object} App
 * @property {Store} store
 * @property {Activity} activity
 * @property {() => Promise<void>} viewSettled waits until the view of the present state is drawn, refused or cancelled
 * @property {() => void} startTotal has the status line count at once, and not only after the view is drawn
 * @property {(text: string | undefined) => void} advise says what to know about the last action, in place of the last notice
 * @property {(reason: string, soFar: SoFar) => void} wait says why the view draws nothing before its search ends
 * @property {() => Promise<void>} askForTable opens the dialog for a table of semigroups
 * @property {() => void} focusView puts the keyboard into the view
 * @property {Activity["attempt"]} attempt
 */

/** The members that a search has found, and the share of it that is done. @typedef {{ total: number | bigint, done: number }} SoFar */

/** Why a semigroup is inspected: it was typed, or a link led to it. @typedef {"centre" | "reveal"} Move */

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(state: State, caller: Caller, mount: () => void) => Promise<void>} show is the work of a task, and so
 *   runs again only when a key that it has read changes. It calls `mount` just before it draws.
 * @property {(state: State) => void} [follow] hears of every state, for what the view follows without running again
 * @property {(key: string | undefined, move?: Move) => unknown} [mark] marks the inspected semigroup
 * @property {() => void} [empty] leaves only its controls, which are then shown so that a refused expression can be mended
 * @property {() => void} [leave]
 */

/** What each folder of www/views exports as `createView`. @typedef {(app: App) => View} CreateView */

export {};

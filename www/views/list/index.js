// The whole selection as a scrolling table.

import { CANCELLED, lanes } from "../../engine/lane.js";
import { downloadList } from "../../export/list.js";
import { COLUMNS } from "../../state/keys.js";
import { fingerprint, isSameSelection } from "../../state/state.js";
import { position as positionCodec } from "../../state/values.js";
import { fill, html } from "../../ui/dom.js";
import { alertOf, button, checkbox, field, menu } from "../../ui/widgets.js";
import { capitalised, counted, grouped } from "../../ui/words.js";
import { randomBelow } from "./random.js";
import { partInReach, reachNote } from "./reach.js";
import { fetchRows } from "./rows.js";
import { Scroller } from "./scroller.js";
import { COLUMN_NAMES, Table } from "./table.js";

/** @import { Row, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Job } from "../../engine/lane.js" */
/** @import { App, View } from "../../ui/app.js" */
/** @import { State } from "../../state/state.js" */

const FORMAT_NAMES = /** @type {const} */ ([
  ["csv", "CSV"],
  ["jsonl", "JSON Lines"],
  ["gap", "GAP code"],
]);
/** Rows drawn before and after those in sight. */
const [BEFORE, AFTER] = [10, 30];
/** Rows fetched beyond those, so that most scrolling needs no call. Long sequences get none. */
const READ_AHEAD = 150;
const LONG_FROM_CONDUCTOR = 5000;

/**
 * @param {App} app
 * @returns {View}
 */
export function createView({ store, total, attempt, advise }) {
  /** @type {{ key: string, first: bigint, rows: Row[] }} */
  let fetched = { key: "", first: 0n, rows: [] };
  /** Outlives a scroll, so that the worker keeps what it has counted. */
  let session = { key: "", controller: new AbortController(), pending: Promise.resolve(), conductor: 0 };
  /** The session's part in reach. @type {Awaited<ReturnType<typeof partInReach>>} */
  let part;
  /** The position that the user scrolled to, which needs no further scrolling. @type {bigint | undefined} */
  let scrolledTo;
  /** @type {State} */
  let shown = store.state;
  /** What the rows on show are of: that state's selection, or its part in reach. @type {Selection} */
  let listed = shown.selection;
  /** The drawing of another selection's list, while that is under way. @type {Promise<void> | undefined} */
  let arriving;

  /**
   * What is asked for while a list is on its way is meant for that list, and not for the one still on show.
   * @param {() => unknown} action
   */
  const onceArrived = (action) => (arriving ? arriving.then(action, () => {}) : action());
  /** @type {(position: bigint, isStep?: boolean) => void} */
  const jump = (position, isStep = true) =>
    store.update({ selection: shown.selection, at: position + 1n }, { replace: !isStep });
  const table = new Table(
    (row) => store.update({ s: row.name }),
    (position, isLeap) => arriving || jump(position, isLeap),
  );
  const scroller = new Scroller(table.element);
  table.element.addEventListener("scroll", () => {
    const position = scroller.follow();
    if (position === undefined || arriving || store.state.view !== "list") return;
    scrolledTo = position;
    jump(position, false);
  });

  const goTo = field(
    "Go to row",
    positionCodec,
    (at) =>
      onceArrived(() => {
        if (at > scroller.total) throw new Error(`There are only ${counted(scroller.total, "row")}.`);
        jump(at - 1n);
      }),
    { size: 12 },
  );
  const drawRandom = () =>
    attempt(async (job) => {
      const position = randomBelow(scroller.total);
      const { selection } = shown;
      const [row] = await lanes.view.call(job, "rows", listed, position, 1, []);
      if (selection === store.state.selection) store.update({ at: position + 1n, s: row.name });
    });
  /** @type {(name: string, move: () => unknown) => HTMLElement} */
  const moveButton = (name, move) => button(name, () => onceArrived(() => scroller.total > 0n && move()));
  const moves = html(
    "fieldset",
    { "aria-label": "Position" },
    goTo.element,
    moveButton("First", () => jump(0n)),
    moveButton("Last", () => jump(scroller.total - 1n)),
    moveButton("Random", drawRandom),
  );
  const boxes = COLUMNS.map((column) =>
    checkbox(capitalised(COLUMN_NAMES[column]), () =>
      store.update({ columns: COLUMNS.filter((_, index) => boxes[index].input.checked) }),
    ),
  );
  const downloads = FORMAT_NAMES.map(([format, name]) =>
    button(name, () =>
      onceArrived(() =>
        attempt(
          (job) => downloadList(job, { ...shown, selection: listed }, scroller.total, format).then(advise),
          {
            inBackground: true,
          },
        ),
      ),
    ),
  );
  const menus = [menu("Columns", ...boxes.map((box) => box.element)), menu("Download", ...downloads)];
  const notes = html("div");

  /**
   * The rows from `first` on, as many as asked for or as exist.
   * @param {State} state
   * @param {Job} job
   * @param {bigint} first
   * @param {number} count
   */
  async function rowsAt({ selection, columns }, job, first, count) {
    const key = fingerprint(selection, columns);
    await session.pending;
    job.signal.throwIfAborted();
    if (
      key !== fetched.key ||
      first < fetched.first ||
      first + BigInt(count) > fetched.first + BigInt(fetched.rows.length)
    ) {
      const ahead = session.conductor > LONG_FROM_CONDUCTOR ? 0 : READ_AHEAD;
      const from = first > ahead ? first - BigInt(ahead) : 0n;
      const lasting = { ...job, signal: session.controller.signal };
      const call = fetchRows(
        lasting,
        { selection, columns },
        from,
        count + 2 * ahead,
        session.conductor,
      ).then((rows) => void (fetched = { key, first: from, rows }));
      session.pending = call.catch(() => {});
      await call;
    }
    const start = Number(first - fetched.first);
    return fetched.rows.slice(start, start + count);
  }

  /**
   * @param {State} state
   * @param {Job} job
   * @param {() => void} mount
   * @param {bigint} rowCount
   */
  async function draw(state, job, mount, rowCount) {
    const position = state.at <= rowCount ? state.at - 1n : rowCount > 0n ? rowCount - 1n : 0n;
    const [before, after] = session.conductor > LONG_FROM_CONDUCTOR ? [0, 0] : [BEFORE, AFTER];
    // Near the end the top row cannot be the one asked for.
    const lastTop = rowCount - BigInt(scroller.visibleRows);
    const start = (position < lastTop ? position : lastTop) - BigInt(before);
    const first = start > 0n ? start : 0n;
    const wanted = BigInt(before + scroller.visibleRows + after);
    const selection = part?.selection ?? state.selection;
    const rows = await rowsAt(
      { ...state, selection },
      job,
      first,
      Number(wanted < rowCount - first ? wanted : rowCount - first),
    );
    mount();
    scroller.total = rowCount;
    const scroll =
      scrolledTo === position && !scroller.isCramped && shown.selection === state.selection
        ? undefined
        : scroller.aim(position);
    table.draw(scroller, first, rows, state.columns);
    scroll?.();
    [shown, listed, scrolledTo] = [state, selection, undefined];
  }

  /**
   * @param {State} state
   * @param {Job} job
   * @param {() => void} mount
   */
  async function showList(state, job, mount) {
    if (session.key !== fingerprint(state.selection) || session.controller.signal.aborted) {
      session.controller.abort();
      const [, conductor] = await lanes.view.call(job, "bounds", state.selection, "conductor");
      part = await partInReach(job, state.selection);
      session = {
        key: fingerprint(state.selection),
        controller: new AbortController(),
        pending: Promise.resolve(),
        conductor,
      };
    }
    job.signal.addEventListener("abort", () => job.signal.reason === CANCELLED && session.controller.abort());
    const rowCount = part?.total ?? (await total(state.selection));
    await draw(state, job, mount, rowCount);
    moves.disabled = rowCount === 0n;
    goTo.show(rowCount > 0n ? grouped(state.at) : "");
    boxes.forEach((box, index) => (box.input.checked = state.columns.includes(COLUMNS[index])));
    const isPastEnd = state.at > rowCount && state.at > 1n;
    fill(
      notes,
      part && reachNote(rowCount),
      isPastEnd &&
        alertOf(
          `The link asks for row ${grouped(state.at)}, but there are only ${counted(rowCount, "row")}.`,
        ),
    );
  }

  return {
    element: html(
      "div",
      { class: "view" },
      html("div", { class: "toolbar" }, moves, menus),
      notes,
      table.element,
    ),
    show(state, job, mount) {
      const drawing = showList(state, job, mount).finally(
        () => arriving === drawing && (arriving = undefined),
      );
      arriving = isSameSelection(state.selection, shown.selection) ? undefined : drawing;
      return drawing;
    },
    mark: (key) => table.mark(key),
    leave: () => session.controller.abort(),
  };
}

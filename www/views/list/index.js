// The whole selection as a scrolling table.

import { listColumns } from "../../engine/expressions.js";
import { countBy, sum } from "../../engine/counting.js";
import { CANCELLED } from "../../engine/tasks.js";
import { workers } from "../../engine/workers.js";
import { adopt, search } from "../../engine/search.js";
import { downloadList } from "../../export/list.js";
import { tableItems } from "../../export/table-menu.js";
import { sorted } from "../../state/columns.js";
import { fingerprint, isSameSelection } from "../../state/state.js";
import { position as positionCodec } from "../../state/values.js";
import { fill, html } from "../../ui/dom.js";
import { expressionBox } from "../../ui/expression-box.js";
import { alertOf, button, field, menu } from "../../ui/widgets.js";
import { counted, grouped, percent } from "../../ui/words.js";
import { columnsMenu } from "./columns.js";
import { listInPrint } from "./latex.js";
import { randomBelow } from "./random.js";
import { partInReach, reachNote } from "./reach.js";
import { fetchRows } from "./rows.js";
import { Scroller } from "./scroller.js";
import { Table } from "./table.js";

/** @import { Field, Row, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { Survey } from "../../engine/search.js" */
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
export function createView(app) {
  const { store, attempt, advise } = app;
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
  /** What the rows on show are of: that state's selection, its part in reach, or what a search has found so far. @type {Selection} */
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
    store.update({ selection: shown.selection, sort: shown.sort, at: position + 1n }, { replace: !isStep });
  const table = new Table(
    (row) => store.update({ s: row.name }),
    (position, isLeap) => arriving || jump(position, isLeap),
    (sort) => store.update({ sort }),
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
    attempt(async (caller) => {
      const position = randomBelow(scroller.total);
      const { selection } = shown;
      const [row] = await workers.view.call(caller, "listRows", listed, position, 1, []);
      if (isSameSelection(selection, store.state.selection)) store.update({ at: position + 1n, s: row.name });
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
  const order = expressionBox(app, "order", (sort) => store.update({ sort: sort || undefined }), {
    id: "sort",
    placeholder: "e.g. -wilf",
  });
  const columns = columnsMenu(app);
  const downloads = FORMAT_NAMES.map(([format, name]) =>
    button(name, () =>
      onceArrived(() =>
        attempt(
          (caller) =>
            downloadList(
              caller,
              { ...shown, selection: part?.selection ?? shown.selection },
              scroller.total,
              format,
            ).then(advise),
          {
            inBackground: true,
          },
        ),
      ),
    ),
  );
  const latex = tableItems((saveTable) =>
    onceArrived(() =>
      attempt(async (caller) => {
        const state = { ...shown, selection: part?.selection ?? shown.selection };
        await saveTable(...(await listInPrint(caller, state, scroller.total)), state);
      }),
    ),
  );
  const menus = [columns.element, menu("Download", ...downloads, ...latex)];
  const notes = html("div");

  /**
   * The rows from `first` on, as many as asked for or as exist.
   * @param {{ selection: Selection, fields: Field[] }} subject
   * @param {Caller} caller
   * @param {bigint} first
   * @param {number} count
   */
  async function rowsAt({ selection, fields }, caller, first, count) {
    const key = fingerprint(selection, fields);
    await session.pending;
    caller.signal.throwIfAborted();
    if (
      key !== fetched.key ||
      first < fetched.first ||
      first + BigInt(count) > fetched.first + BigInt(fetched.rows.length)
    ) {
      const ahead = session.conductor > LONG_FROM_CONDUCTOR ? 0 : READ_AHEAD;
      const from = first > ahead ? first - BigInt(ahead) : 0n;
      const lasting = { ...caller, signal: session.controller.signal };
      const call = fetchRows(lasting, { selection, fields }, from, count + 2 * ahead, session.conductor).then(
        (rows) => void (fetched = { key, first: from, rows }),
      );
      session.pending = call.catch(() => {});
      await call;
    }
    const start = Number(first - fetched.first);
    return fetched.rows.slice(start, start + count);
  }

  /**
   * @param {State} state
   * @param {Caller} caller
   * @param {() => void} mount
   * @param {{ selection: Selection, total: bigint }} source
   */
  async function draw(state, caller, mount, { selection, total: rowCount }) {
    const position = state.at <= rowCount ? state.at - 1n : rowCount > 0n ? rowCount - 1n : 0n;
    const [before, after] = session.conductor > LONG_FROM_CONDUCTOR ? [0, 0] : [BEFORE, AFTER];
    // Near the end the top row cannot be the one asked for.
    const lastTop = rowCount - BigInt(scroller.visibleRows);
    const start = (position < lastTop ? position : lastTop) - BigInt(before);
    const first = start > 0n ? start : 0n;
    const wanted = BigInt(before + scroller.visibleRows + after);
    const columns = await listColumns(caller, state);
    const rows = await rowsAt(
      { selection, fields: columns.map(({ field }) => field) },
      caller,
      first,
      Number(wanted < rowCount - first ? wanted : rowCount - first),
    );
    mount();
    scroller.total = rowCount;
    const scroll =
      scrolledTo === position && !scroller.isCramped && shown.selection === state.selection
        ? undefined
        : scroller.aim(position);
    table.draw(scroller, first, rows, columns);
    scroll?.();
    [shown, listed, scrolledTo] = [state, selection, undefined];
  }

  /**
   * The survey of a list that needs one. Its first rows are drawn while the search goes on.
   * @param {State} state
   * @param {Caller} caller
   * @param {() => void} mount
   */
  async function searchList(state, caller, mount) {
    /** @type {Promise<void> | undefined} */
    let drawing;
    const drawFirst = async (/** @type {Survey} */ first) => {
      await adopt(caller, workers.view, first);
      await draw(state, caller, mount, first);
      const found = `${counted(first.total, "row")} so far, from ${percent(first.done)} of the search.`;
      fill(notes, html("p", { class: "advice" }, found, state.sort && " Later ones may come before them."));
    };
    // Whatever fails in a first drawing fails again in the last.
    const onStage = (/** @type {Survey} */ first) =>
      (drawing ??= drawFirst(first)
        .catch(() => {})
        .finally(() => (drawing = undefined)));
    const survey = await search(caller, sorted(state), onStage).finally(() => drawing);
    await adopt(caller, workers.view, survey);
    return survey;
  }

  /**
   * @param {State} state
   * @param {Caller} caller
   * @param {() => void} mount
   */
  async function showList(state, caller, mount) {
    order.show(state.sort);
    if (session.key !== fingerprint(state.selection) || session.controller.signal.aborted) {
      session.controller.abort();
      const [, conductor] = await workers.view.call(caller, "bounds", state.selection, "conductor");
      part = await partInReach(caller, state.selection);
      session = {
        key: fingerprint(state.selection),
        controller: new AbortController(),
        pending: Promise.resolve(),
        conductor,
      };
    }
    caller.signal.addEventListener(
      "abort",
      () => caller.signal.reason === CANCELLED && session.controller.abort(),
    );
    const source = (await searchList(state, caller, mount)) ??
      part ?? { selection: state.selection, total: sum(await countBy(caller, state.selection, undefined)) };
    const rowCount = source.total;
    await draw(state, caller, mount, source);
    moves.disabled = rowCount === 0n;
    goTo.show(rowCount > 0n ? grouped(state.at) : "");
    columns.show(state);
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
      html(
        "div",
        { class: "toolbar" },
        moves,
        html("span", { class: "order" }, html("label", { for: "sort" }, "Sort by"), order.element),
        menus,
      ),
      html("div", {}, order.problem),
      notes,
      table.element,
    ),
    show(state, caller, mount) {
      const drawing = showList(state, caller, mount).finally(
        () => arriving === drawing && (arriving = undefined),
      );
      arriving =
        isSameSelection(state.selection, shown.selection) && state.sort === shown.sort ? undefined : drawing;
      return drawing;
    },
    mark: (key) => table.mark(key),
    leave: () => session.controller.abort(),
  };
}

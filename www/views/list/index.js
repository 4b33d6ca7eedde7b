// The whole selection as a scrolling table.

import { listColumns } from "../../engine/expressions.js";
import { countBy, indexOf, sum } from "../../engine/answers.js";
import { Task, untracked } from "../../engine/tasks.js";
import { limitOf, workers } from "../../engine/workers.js";
import { downloadList } from "../../export/list.js";
import { tableItems } from "../../export/menus.js";
import { sorted } from "../../state/columns.js";
import { isSame } from "../../state/state.js";
import { position as positionCodec } from "../../state/values.js";
import { commandOffer, listCommand } from "../../ui/command.js";
import { fill, html, refill, span, toolbar, viewOf } from "../../ui/dom.js";
import { expressionBox } from "../../ui/expression-box.js";
import { alertOf, button, field, menu } from "../../ui/widgets.js";
import { counted, grouped, percent } from "../../ui/words.js";
import { columnsMenu } from "./columns.js";
import { fetchRows, listInPrint, partInReach, reachNote } from "./rows.js";
import { randomBelow } from "./random.js";
import { Scroller, Table } from "./table.js";

/** @import { Row, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { Caller } from "../../engine/workers.js" */
/** @import { Index } from "../../engine/answers.js" */
/** @import { CreateView, View } from "../../ui/app.js" */
/** @import { ListColumn } from "../../state/columns.js" */
/** @import { State } from "../../state/state.js" */
/** @import { Child } from "../../ui/dom.js" */

/**
 * A list whose length is known, and which can be drawn at any position.
 * @typedef {object} List
 * @property {State} state
 * @property {Selection} selection the state's, its part in reach, or what a search has found so far
 * @property {bigint} total
 * @property {Index} [index]
 * @property {ListColumn[]} columns
 * @property {number} conductor the largest that a member may have
 * @property {Child} note
 * @property {{ from: bigint, to: bigint, rows: Row[] }} [fetched]
 */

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

/** @type {CreateView} */
export function createView(app) {
  const { store, attempt, advise, viewSettled } = app;
  /** @type {List | undefined} */
  let shown;
  /** The row that was last drawn, or that is wanted in a list that the state has moved on from. It counts from 1. */
  let at = 1n;
  /** The position that the user scrolled to, which needs no further scrolling. @type {bigint | undefined} */
  let scrolledTo;
  /** @type {Task<{ list: List, mount?: () => void }, void>} */
  const drawing = new Task((caller, { list, mount }) => draw(caller, list, mount));

  /** After a refusal, and while the next list is on its way, the one on show is not the state's. */
  const isCurrent = (list = shown) =>
    list !== undefined && store.state.view === "list" && isSame(sorted(list.state), sorted(store.state));
  /**
   * What is asked for while a list is on its way is meant for that list, and not for the one still on show.
   * @param {(list: List) => unknown} action
   */
  async function onceArrived(action) {
    if (!isCurrent()) await viewSettled();
    if (shown && table.element.isConnected) await action(shown);
  }
  /** A drawing that is under way goes on to the latest position by itself. */
  const redraw = () =>
    drawing.status === "running" || (shown && drawing.start({ list: shown }).catch(explain));
  const explain = (/** @type {unknown} */ error) =>
    drawing.status === "failed" && fill(notes, alertOf(error));
  /** @type {(position: bigint, isStep?: boolean) => unknown} */
  function jump(position, isStep = true) {
    if (isCurrent()) return store.update({ at: position + 1n }, { replace: !isStep });
    // A list that is left on show can still be read, and that changes nothing of what was asked for since.
    return onceArrived((list) => isCurrent(list) || ((at = position + 1n), redraw()));
  }
  const table = new Table(
    (row) => store.update({ s: row.name }),
    jump,
    (sort) => store.update({ sort }),
  );
  const scroller = new Scroller(table.element);
  table.element.addEventListener("scroll", () => {
    const position = scroller.follow();
    if (position !== undefined) jump((scrolledTo = position), false);
  });

  const goTo = field(
    "Go to row",
    positionCodec,
    (row) =>
      onceArrived(({ total }) => {
        if (row > total) throw new Error(`There are only ${counted(total, "row")}.`);
        jump(row - 1n);
      }),
    { size: 12 },
  );
  const drawRandom = (/** @type {List} */ list) =>
    attempt(async (caller) => {
      const position = randomBelow(list.total);
      workers.view.adopt(list.index);
      const [row] = await workers.view.call(caller, "listRows", list.selection, position, 1, []);
      if (list !== shown) return;
      if (isCurrent()) return store.update({ at: position + 1n, s: row.name });
      store.update({ s: row.name });
      jump(position);
    });
  /** @type {(name: string, move: (list: List) => unknown) => HTMLElement} */
  const moveButton = (name, move) => button(name, () => onceArrived((list) => list.total > 0n && move(list)));
  const moves = html(
    "fieldset",
    { "aria-label": "Position" },
    goTo.element,
    moveButton("First", () => jump(0n)),
    moveButton("Last", ({ total }) => jump(total - 1n)),
    moveButton("Random", drawRandom),
  );
  const order = expressionBox("order", (sort) => store.update({ sort: sort || undefined }), {
    id: "sort",
    placeholder: "e.g. -wilf",
  });
  const columns = columnsMenu(store);
  /**
   * A file has the part in reach, and all that a search finds.
   * @param {(caller: Caller, state: State, total: bigint) => Promise<unknown>} write
   * @param {Parameters<typeof attempt>[1]} [options]
   */
  const download = (write, options) =>
    onceArrived(({ state, selection, index, total }) =>
      attempt(
        (caller) => write(caller, { ...untracked(state), ...(!index && { selection }) }, total),
        options,
      ),
    );
  const downloads = FORMAT_NAMES.map(([format, name]) =>
    button(name, () =>
      download((...list) => downloadList(...list, format).then(advise), {
        inBackground: true,
        beside: (error) =>
          limitOf(error)?.startsWith("DOWNLOAD_")
            ? commandOffer(listCommand(store.state, format))
            : undefined,
      }),
    ),
  );
  const latex = tableItems((saveTable) =>
    download(async (caller, state, total) => saveTable(...(await listInPrint(caller, state, total)), state)),
  );
  const menus = [columns.element, menu("Download", ...downloads, ...latex)];
  const notes = html("div");

  /**
   * The top row for the latest position, and the range of rows to draw around it.
   * @param {List} list
   */
  function rangeOf(list) {
    const { total, conductor } = list;
    if (isCurrent(list)) at = store.state.at;
    const position = at <= total ? at - 1n : total > 0n ? total - 1n : 0n;
    const [before, after] = conductor > LONG_FROM_CONDUCTOR ? [0, 0] : [BEFORE, AFTER];
    // Near the end the top row cannot be the one asked for.
    const lastTop = total - BigInt(scroller.visibleRows);
    const start = (position < lastTop ? position : lastTop) - BigInt(before);
    const first = start > 0n ? start : 0n;
    const end = first + BigInt(before + scroller.visibleRows + after);
    return { position, first, end: end < total ? end : total };
  }

  /**
   * A scroll does not stop a call for rows, as that would cost the worker what it has counted. The next call makes up
   * for it.
   * @param {Caller} caller
   * @param {List} list
   * @param {() => void} [mount]
   */
  async function draw(caller, list, mount) {
    const { total, index, columns, conductor } = list;
    let { position, first, end } = rangeOf(list);
    while (!list.fetched || first < list.fetched.from || end > list.fetched.to) {
      const ahead = BigInt(conductor > LONG_FROM_CONDUCTOR ? 0 : READ_AHEAD);
      const [from, to] = [first > ahead ? first - ahead : 0n, end + ahead];
      workers.view.adopt(index);
      list.fetched = { from, to, rows: await fetchRows(caller, list, from, Number(to - from)) };
      ({ position, first, end } = rangeOf(list));
    }
    caller.signal.throwIfAborted();
    mount?.();
    scroller.total = total;
    const isThere = scrolledTo === position && !scroller.isCramped && list.state === shown?.state;
    const scroll = isThere ? undefined : scroller.aim(position);
    const { from, rows } = list.fetched;
    table.draw(scroller, first, rows.slice(Number(first - from), Number(end - from)), columns);
    scroll?.();
    [shown, scrolledTo] = [list, undefined];
    moves.disabled = total === 0n;
    goTo.show(total > 0n ? grouped(at) : "");
    const isPastEnd = at > total && at > 1n && (index?.done ?? 1) === 1;
    refill(
      notes,
      list.note,
      isPastEnd &&
        alertOf(`The link asks for row ${grouped(at)}, but there are only ${counted(total, "row")}.`),
    );
  }

  /**
   * Finds the list, which does not depend on the position. Its first rows are drawn while a search goes on.
   * @type {View["show"]}
   */
  async function show(state, caller, mount) {
    drawing.stop();
    order.show(state.sort);
    columns.show(state);
    const [, conductor] = await workers.view.call(caller, "bounds", state.selection, "conductor");
    const common = { state, conductor, columns: await listColumns(caller, state) };
    const part = await partInReach(caller, state.selection);
    /** Whatever fails in a first drawing fails again in the last. @type {Promise<unknown> | undefined} */
    let drawingFirst;
    const drawFirst = (/** @type {Index} */ index) => {
      if (drawing.status === "running") return;
      const soFar = `${counted(index.total, "row")} so far, from ${percent(index.done)} of the search.`;
      const note = html("p", { class: "advice" }, soFar, state.sort && " Later ones may come before them.");
      const list = { ...common, selection: index.selection, total: index.total, index, note };
      drawingFirst = drawing.start({ list, mount }).catch(() => {});
    };
    const index = await indexOf(caller, sorted(state), drawFirst).finally(() => drawingFirst);
    const { selection, total } = index ??
      part ?? { selection: state.selection, total: sum(await countBy(caller, state.selection, undefined)) };
    caller.signal.throwIfAborted();
    const list = { ...common, selection, total, index, note: part && reachNote(total) };
    await drawing.start({ list, mount });
  }

  return {
    element: viewOf(
      toolbar(moves, span("order", html("label", { for: "sort" }, "Sort by"), order.element), menus),
      html("div", {}, order.problem),
      notes,
      table.element,
    ),
    show,
    follow: (state) => isCurrent() && state.at !== at && redraw(),
    mark: (key) => table.mark(key),
    empty() {
      shown = undefined;
      table.empty();
      fill(notes);
    },
    leave: () => drawing.stop(),
  };
}

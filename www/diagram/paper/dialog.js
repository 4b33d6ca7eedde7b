// The export of a diagram: choices, a preview of the very file, and its formats.

import { Task } from "../../engine/tasks.js";
import { MM, inMillimetres } from "../../export/paper.js";
import { save } from "../../export/save.js";
import { permalink } from "../../state/store.js";
import { dialog } from "../../ui/dialog.js";
import { assign, fill, html, joined } from "../../ui/dom.js";
import { alertOf, button, checkbox, copyButton } from "../../ui/widgets.js";
import { conditionInWords, counted } from "../../ui/words.js";
import { createChoices, inWords } from "./choices.js";
import { compose } from "./compose.js";
import { boundsOf } from "./figure.js";
import { FILES, previewOf } from "./files.js";
import { forestObstacle } from "./forest.js";
import { figureTikz } from "./tikz.js";
import { LEAST_SIZE } from "./type.js";
import "../../styles/figure.css";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Axis, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Choices, Source } from "./compose.js" */
/** @import { Composed } from "./files.js" */

/** @typedef {NonNullable<Awaited<ReturnType<typeof compose>>["shortfall"]>} Shortfall */

/** The preview's pixels for a point, if it has the room. */
const PREVIEW_SCALE = 1.9;

/** Its choices last from one opening to the next. @param {App} app */
export function createFigureDialog({ attempt }) {
  /** @type {Source} */
  let source;
  /** @type {{ selection: Selection, axis: Axis } | undefined} */
  let narrower;
  const drawing = new Task(draw, {
    onError(error) {
      fill(remarks, alertOf(error));
      for (const part of [title, summary, preview]) fill(part);
    },
  });
  const advising = new Task(advise, { onError: (error) => fill(offers, alertOf(error)) });
  const choices = createChoices((isNewPart) => {
    if (isNewPart) narrower = undefined;
    drawing.start({});
  });
  const image = html("img", { alt: "Preview of the figure" });
  const [summary, remarks, outcome] = [html("p", { role: "status" }), html("div"), html("div")];
  const [title, preview, offers] = [html("strong"), html("div", { class: "preview" }), html("span")];

  /** @type {(text: string, change: () => void) => HTMLElement} */
  const offer = (text, change) => button(text, () => (change(), drawing.start({})), { class: "link" });

  /**
   * @param {Shortfall} shortfall
   * @param {Choices} asked
   */
  function explain({ count, remedies }, { room, part, names }) {
    const what = count === undefined ? "The nodes in sight" : `The ${counted(count, "node")}`;
    const where =
      room.width < Infinity
        ? `in ${Math.round(room.width / MM)} × ${inMillimetres(room.height)}`
        : "in one figure";
    const how =
      names === "none" ? "drawn" : `named ${names === "any" ? "" : "in that way "}in ${LEAST_SIZE} pt type`;
    const reason = html("span", {}, `${what} cannot all be ${how} ${where}.`);
    fill(offers);
    remarks.append(html("p", { class: "advice", role: "status" }, reason, offers));
    advising.start({ remedies, part });
  }

  /** @type {(caller: Caller, input: Pick<Shortfall, "remedies"> & Pick<Choices, "part">) => Promise<void>} */
  async function advise(caller, { remedies, part }) {
    const { width, narrower: found } = await remedies(caller);
    const wider = width === Infinity ? "as wide as it needs" : `a width of ${inMillimetres(width ?? 0)}`;
    const ways = [
      found && offer(conditionInWords(found.selection, found.axis), () => (narrower = found)),
      width && offer(wider, () => choices.setWidth(width)),
      part === "sight" && "a smaller part, after zooming in",
    ].filter(Boolean);
    if (ways.length > 0) fill(offers, "What would fit: ", joined(ways, ", or "), ".");
    else fill(offers, "Narrow the selection to name them all.");
  }

  /** @param {Caller} caller */
  async function draw(caller) {
    const asked = { ...choices.read(), selection: narrower?.selection };
    advising.stop();
    fill(outcome);
    preview.classList.add("stale");
    const { shortfall, ...composed } = await compose(source, asked, caller);
    caller.signal.throwIfAborted();
    const { figure } = composed;
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(previewOf(composed));
    image.style.width = `${boundsOf(figure).width * PREVIEW_SCALE}px`;
    fill(title, figure.title);
    fill(preview, image);
    preview.classList.remove("stale");
    fill(summary, inWords(figure, asked, source));
    const only = narrower && `Only ${conditionInWords(narrower.selection, narrower.axis)}. `;
    const showAll = offer("Show all", () => (narrower = undefined));
    fill(remarks, only && html("p", {}, only, showAll));
    assign(forest, { disabled: Boolean(forestObstacle(figure)), title: forestObstacle(figure) });
    if (shortfall) explain(shortfall, asked);
    return composed;
  }

  /** @template T @param {(composed: Composed) => T} use */
  const withFigure = async (use) => {
    fill(outcome);
    try {
      // The drawing reads no input, so its last run stands.
      const made = await drawing.run({}).catch(() => undefined);
      if (!made) throw new Error("There is no figure to save.");
      return await use(made);
    } catch (error) {
      fill(outcome, alertOf(error));
      return undefined;
    }
  };
  const keepsText = checkbox("Keep SVG text editable", () => {});
  const files = FILES.map(({ name, ending, write }) => {
    const download = async (/** @type {Composed} */ made) => {
      const { file, advice } = await write(made, keepsText.input.checked);
      await save(file, made.state, `${made.isPart ? "-part" : ""}${ending}`);
      fill(outcome, advice && html("p", { class: "advice", role: "status" }, advice));
    };
    return button(name, () => attempt(() => withFigure(download)));
  });
  const forest = files[FILES.findIndex(({ name }) => name === "forest")];
  const copy = copyButton("Copy TikZ", () =>
    withFigure(({ figure, state }) => figureTikz(figure, permalink(state))),
  );
  const saveAs = html("span", { class: "quiet" }, "Save as");
  const toolbar = html("div", { class: "toolbar" }, copy, saveAs, files, keepsText.element);
  const element = dialog(
    "Export a figure",
    "figure",
    choices.element,
    html("div", { class: "proof" }, title, summary, remarks, preview),
    html("div", { class: "files" }, outcome, toolbar),
  );
  element.addEventListener("close", () => [drawing, advising].forEach((task) => task.stop()));

  return {
    /** @param {Source} shown */
    open(shown) {
      if (element.open) return;
      [source, narrower] = [shown, undefined];
      choices.suit(source);
      forest.hidden = !source.projection.scene.kind.hasSubtrees;
      [title, summary, remarks, preview].forEach((part) => fill(part));
      element.showModal();
      drawing.start({});
    },
  };
}

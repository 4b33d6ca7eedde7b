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

/** The preview's pixels for a point, if it has the room. */
const PREVIEW_SCALE = 1.9;

/** Its choices last from one opening to the next. @param {App} app */
export function createFigureDialog({ attempt }) {
  /** @type {Source} */
  let source;
  /** @type {{ selection: Selection, axis: Axis } | undefined} */
  let narrower;
  /** @type {Promise<Composed | undefined>} */
  let latest = Promise.resolve(undefined);
  /** @type {Task<object, void> | undefined} */
  let drawing;
  /** @type {typeof drawing} */
  let advising;
  const choices = createChoices((isNewPart) => {
    if (isNewPart) narrower = undefined;
    redraw();
  });
  const image = html("img", { alt: "Preview of the figure" });
  const [summary, remarks, outcome] = [html("p", { role: "status" }), html("div"), html("div")];
  const [title, preview] = [html("strong"), html("div", { class: "preview" })];

  /** @type {(text: string, change: () => void) => HTMLElement} */
  const offer = (text, change) => button(text, () => (change(), redraw()), { class: "link" });

  /**
   * @param {NonNullable<Awaited<ReturnType<typeof compose>>["shortfall"]>} shortfall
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
    const offers = html("span");
    remarks.append(
      html(
        "p",
        { class: "advice", role: "status" },
        html("span", {}, `${what} cannot all be ${how} ${where}.`),
        offers,
      ),
    );
    const find = async (/** @type {Caller} */ caller) => {
      const { width, narrower: found } = await remedies(caller);
      const ways = [
        found && offer(conditionInWords(found.selection, found.axis), () => (narrower = found)),
        width &&
          offer(width < Infinity ? `a width of ${inMillimetres(width)}` : "as wide as it needs", () =>
            choices.setWidth(width),
          ),
        part === "sight" && "a smaller part, after zooming in",
      ].filter(Boolean);
      fill(
        offers,
        ways.length > 0
          ? ["What would fit: ", ...joined(ways, ", or "), "."]
          : "Narrow the selection to name them all.",
      );
    };
    (advising = new Task(find, { onError: (error) => fill(offers, alertOf(error)) })).start({});
  }

  function redraw() {
    const asked = { ...choices.read(), selection: narrower?.selection };
    /** @type {Composed | undefined} */
    let made;
    [drawing, advising].forEach((task) => task?.stop());
    fill(outcome);
    preview.classList.add("stale");
    const work = async (/** @type {Caller} */ caller) => {
      const { shortfall, ...composed } = await compose(source, asked, caller);
      caller.signal.throwIfAborted();
      made = composed;
      URL.revokeObjectURL(image.src);
      image.src = URL.createObjectURL(previewOf(composed));
      image.style.width = `${boundsOf(composed.figure).width * PREVIEW_SCALE}px`;
      fill(title, composed.figure.title);
      fill(preview, image);
      preview.classList.remove("stale");
      fill(summary, inWords(composed.figure, asked, source));
      const only = narrower && `Only ${conditionInWords(narrower.selection, narrower.axis)}. `;
      fill(
        remarks,
        only &&
          html(
            "p",
            {},
            only,
            offer("Show all", () => (narrower = undefined)),
          ),
      );
      assign(forest, {
        disabled: Boolean(forestObstacle(composed.figure)),
        title: forestObstacle(composed.figure),
      });
      if (shortfall) explain(shortfall, asked);
    };
    const refuse = (/** @type {unknown} */ error) => [
      fill(remarks, alertOf(error)),
      [title, summary, preview].forEach((part) => fill(part)),
    ];
    latest = (drawing = new Task(work, { onError: refuse }))
      .start({})
      .catch(() => {})
      .then(() => made);
  }

  /** @template T @param {(composed: Composed) => T} use */
  const withFigure = async (use) => {
    fill(outcome);
    try {
      const made = await latest;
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
  const element = dialog(
    "Export a figure",
    "figure",
    choices.element,
    html("div", { class: "proof" }, title, summary, remarks, preview),
    html(
      "div",
      { class: "files" },
      outcome,
      html(
        "div",
        { class: "toolbar" },
        copy,
        html("span", { class: "quiet" }, "Save as"),
        files,
        keepsText.element,
      ),
    ),
  );
  element.addEventListener("close", () => [drawing, advising].forEach((task) => task?.stop()));

  return {
    /** @param {Source} shown */
    open(shown) {
      [source, narrower] = [shown, undefined];
      choices.suit(source);
      forest.hidden = !source.projection.scene.kind.hasSubtrees;
      [title, summary, remarks, preview].forEach((part) => fill(part));
      element.showModal();
      redraw();
    },
  };
}

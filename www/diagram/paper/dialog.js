// The export of a diagram: choices, a preview of the very file, and its formats.

import { Task } from "../../engine/tasks.js";
import { MM, inMillimetres } from "../../export/paper.js";
import { toPng } from "../../export/png.js";
import { save } from "../../export/save.js";
import { standalone } from "../../export/svg.js";
import { permalink } from "../../state/store.js";
import { dialog } from "../../ui/dialog.js";
import { advice, assign, fill, html, joined, toolbar } from "../../ui/dom.js";
import { alertOf, button, checkbox, copyButton } from "../../ui/widgets.js";
import { conditionInWords, counted } from "../../ui/words.js";
import { createChoices, inWords } from "./choices.js";
import { compose } from "./compose.js";
import { figureDot } from "./dot.js";
import { boundsOf } from "./figure.js";
import { figureForest, forestObstacle } from "./forest.js";
import { LEAST_SIZE } from "./sizes.js";
import { figureSvg } from "./svg.js";
import { figureTikz, tikzDocument } from "./tikz.js";
import "../../styles/figure.css";

/** @import { Caller } from "../../engine/workers.js" */
/** @import { Axis, Selection } from "../../generated/core/arf_explorer.js" */
/** @import { App } from "../../ui/app.js" */
/** @import { Choices, Composed, Source } from "./compose.js" */
/** @import { Format } from "./figure.js" */

/** @typedef {NonNullable<Awaited<ReturnType<typeof compose>>["shortfall"]>} Shortfall */
/** `advice` is what the user should know about it. @typedef {{ file: Blob | string, advice?: string }} Written */

/** @type {(composed: Composed, keepsText?: boolean) => Blob} */
const svgFile = ({ figure, state }, keepsText = false) =>
  new Blob([standalone(figureSvg(figure), state, { keepsText, millimetres: 1 / MM })], {
    type: "image/svg+xml",
  });

/** @type {(write: Format) => (composed: Composed) => Written} */
const asText =
  (write) =>
  ({ figure, state }) => ({ file: write(figure, permalink(state)) });

/** @type {{ name: string, ending: string, write: (composed: Composed, keepsText: boolean) => Written | Promise<Written> }[]} */
const FILES = [
  { name: "TikZ snippet", ending: "-snippet.tex", write: asText(figureTikz) },
  { name: "TikZ document", ending: ".tex", write: asText(tikzDocument) },
  { name: "forest", ending: "-forest.tex", write: asText(figureForest) },
  { name: "SVG", ending: ".svg", write: (composed, keepsText) => ({ file: svgFile(composed, keepsText) }) },
  { name: "PNG", ending: ".png", write: (composed) => toPng(svgFile(composed), permalink(composed.state)) },
  {
    name: "Graphviz DOT",
    ending: ".dot",
    write: (composed) => ({
      ...asText(figureDot)(composed),
      advice: "Graphviz finds its own width, and draws no legend, key or genus axis.",
    }),
  },
];

/** The preview of a larger figure has no names, which would be specks in it and take a browser long to draw. */
const MOST_NAMED_IN_PREVIEW = 1500;

/** @param {Composed} composed */
function previewOf({ figure, state }) {
  if (figure.nodes.length <= MOST_NAMED_IN_PREVIEW) return svgFile({ figure, state });
  /** @type {<T>(parts: T[]) => T[]} */
  const unlabelled = (parts) => parts.map((part) => ({ ...part, label: undefined }));
  const notes = { ...figure.notes, key: undefined };
  return svgFile({
    figure: { ...figure, notes, nodes: unlabelled(figure.nodes), edges: unlabelled(figure.edges) },
    state,
  });
}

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
    remarks.append(advice(reason, offers));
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
      const { file, advice: remark } = await write(made, keepsText.input.checked);
      await save(file, made.state, `${made.isPart ? "-part" : ""}${ending}`);
      fill(outcome, remark && advice(remark));
    };
    return button(name, () => attempt(() => withFigure(download)));
  });
  const forest = files[FILES.findIndex(({ name }) => name === "forest")];
  const copy = copyButton("Copy TikZ", () =>
    withFigure(({ figure, state }) => figureTikz(figure, permalink(state))),
  );
  const saveAs = html("span", { class: "quiet" }, "Save as");
  const element = dialog(
    "Export a figure",
    "figure",
    choices.element,
    html("div", { class: "proof" }, title, summary, remarks, preview),
    html("div", { class: "files" }, outcome, toolbar(copy, saveAs, files, keepsText.element)),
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

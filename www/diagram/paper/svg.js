// A figure as SVG, which is also its preview and the source of its PNG.

import { svg } from "../../ui/dom.js";
import { rounded, textWidth } from "../../ui/measure.js";
import { hookOf } from "../../ui/node-keys.js";
import { INK, TINT } from "../../ui/palette.js";
import { turned } from "../layout/camera.js";
import { outline, segmentsPath } from "../layout/shapes.js";
import { PATCH_OPACITY, centredRect, edgeKey, edgePath, textMark, translation } from "../screen/marks.js";
import { BUNDLE_TINT, DASHES, HIGHLIGHTS, STROKES, boundsOf, inHex, notesGap, strokeOf } from "./figure.js";
import { sampleArea } from "./notes.js";
import { LEADING, PATCH_PADDING, SAMPLE, STUB, noteSize, roundingOf, youngScale } from "./sizes.js";

/** @import { Appearance, Figure, FigureEdge, FigureNode, Note } from "./figure.js" */

const QUIET = "#595959";

/** @type {(note: Note, size: number, anchor?: string, fill?: string) => SVGElement} */
const text = (note, size, anchor = "middle", fill = INK) =>
  textMark(note, size, { "font-size": size, "text-anchor": anchor, fill });

/** Text that hides the lines behind it. @type {(note: Note | undefined, size: number, fill?: string) => SVGElement[]} */
function patched(note, size, fill) {
  if (!note) return [];
  const box = centredRect(note.x, note.y, textWidth(note.text, size) + 2 * PATCH_PADDING, size);
  return [
    svg("rect", { ...box, fill: "#fff", "fill-opacity": PATCH_OPACITY }),
    text(note, size, "middle", fill),
  ];
}

/** A tone mixed with white, which is opaque as it is in TikZ. @type {(tone: string, share: number) => string} */
const tinted = (tone, share) =>
  tone.replace(/\w\w/g, (level) => inHex(255 - share * (255 - parseInt(level, 16))));

/** @type {(figure: Figure, appearance: Appearance, width: number, height: number) => (SVGElement | false)[]} */
function shape(figure, { branch, tone, member, role }, width, height) {
  const { isBoxed, isPlain } = figure;
  const stroke = role === "selected" ? INK : tone;
  const usual = !member ? "#ffffff" : !isBoxed ? tone : tinted(tone, isPlain ? 0 : TINT);
  const fill = role === "selected" ? (isPlain ? tinted(INK, TINT) : HIGHLIGHTS.selected) : usual;
  const line = role ? STROKES.strong : isBoxed || !member ? STROKES.box : 0;
  const dashes = isBoxed && !member && DASHES.outside.join(" ");
  const paint = { fill, stroke, "stroke-width": line, "stroke-dasharray": dashes };
  if (!isBoxed) return [svg("path", { d: outline(branch, width, height), ...paint })];
  const rx = branch === "infinite" && rounded(Math.min(height / 2, roundingOf(figure)));
  const box = (/** @type {number} */ inset) => centredRect(0, 0, width - 2 * inset, height - 2 * inset);
  const inner = { ...box(STROKES.leaf), fill: "none", stroke, "stroke-width": STROKES.box };
  return [svg("rect", { ...box(0), ...paint, rx }), branch === "leaf" && svg("rect", inner)];
}

/** @type {(figure: Figure, node: FigureNode) => (SVGElement | false | undefined)[]} */
function name({ size }, { label, offset }) {
  if (!label) return [];
  const at = offset ?? { x: 0, y: 0 };
  const leader =
    offset?.leader &&
    svg("path", { d: segmentsPath([offset.leader]), stroke: INK, "stroke-width": STROKES.box });
  const note = { ...at, text: label.text };
  if (!label.young) return [...(offset ? patched(note, size) : [text(note, size)]), leader];
  const cells = label.young.segments.map((segment) => segment.map((length) => length * youngScale(size)));
  const paint = { stroke: INK, "stroke-width": STROKES.young };
  return [svg("path", { d: segmentsPath(cells), transform: translation(at), ...paint }), leader];
}

/** @type {(figure: Figure, style: FigureEdge["style"]) => Record<string, string | number | undefined>} */
function linePaint(figure, style) {
  const { tone, width, dashes } = strokeOf(figure, style);
  return { stroke: tone, "stroke-width": width, "stroke-dasharray": dashes?.join(" ") };
}

/** @type {(figure: Figure, node: FigureNode) => SVGElement} */
function nodeMark(figure, node) {
  const { source, width, height, isBundle } = node;
  const [, thickness] = turned(figure.sideways, width, height);
  const stubs = node.stubs.map((way) =>
    [thickness / 2, thickness / 2 + STUB].flatMap((far) => turned(figure.sideways, 0, way * far)),
  );
  const box = centredRect(0, 0, width, height);
  const data = isBundle
    ? { "data-bundle": source.key, "data-count": source.spot.hidden }
    : hookOf(source.key);
  return svg(
    "g",
    { ...data, transform: translation(node) },
    stubs.length > 0 && svg("path", { d: segmentsPath(stubs), ...linePaint(figure, "to bundle") }),
    isBundle ? svg("rect", { ...box, fill: tinted(INK, BUNDLE_TINT) }) : shape(figure, node, width, height),
    node.offset ? undefined : name(figure, node),
  );
}

/** @type {(figure: Figure, edge: FigureEdge) => SVGElement} */
const edgeMark = (figure, { source, style, ...line }) =>
  svg("path", { "data-edge": source && edgeKey(source), d: edgePath(line), ...linePaint(figure, style) });

/** @param {Figure} figure */
function axisMarks({ axis, size }) {
  if (!axis) return [];
  const title = text({ ...axis.title, text: "genus" }, noteSize(size), "start", QUIET);
  return [title, ...axis.marks.map((mark) => text(mark, noteSize(size), "middle", QUIET))];
}

/** @param {Figure} figure */
function noteMarks(figure) {
  const { size, notes } = figure;
  const small = noteSize(size);
  const left = notes.key?.left ?? 0;
  const key = (notes.key?.columns ?? []).flatMap(({ numbers, names, rows }) =>
    rows.flatMap(([number, name], row) => {
      const y = (row + 0.5) * LEADING * size;
      return [
        text({ text: number, x: left + numbers, y }, size, "end"),
        text({ text: name, x: left + names, y }, size, "start"),
      ];
    }),
  );
  const legend = notes.legend.map((entry) => {
    const area = sampleArea(entry, small);
    const [width, height] = (figure.isBoxed ? [SAMPLE.width, SAMPLE.height] : [SAMPLE.dot, SAMPLE.dot]).map(
      (ems) => ems * small,
    );
    const sample = entry.edge
      ? svg("path", {
          d: `M${rounded((-SAMPLE.width * small) / 2)} 0h${rounded(SAMPLE.width * small)}`,
          ...linePaint(figure, entry.edge),
        })
      : area.branch
        ? shape(figure, { ...entry, branch: area.branch }, width, height)
        : svg("polygon", { points: area.corners.join(), fill: tinted(entry.tone, area.opacity) });
    const words = { text: entry.text, x: entry.indent, y: 0 };
    return svg("g", { transform: translation(entry) }, sample, text(words, small, "start"));
  });
  return [...key, ...legend];
}

/** @param {Figure} figure */
export function figureSvg(figure) {
  const { nodes, edges, areas, clip, notes } = figure;
  const { width, height } = boundsOf(figure);
  const edgeMarks = edges.map((edge) => edgeMark(figure, edge));
  const nodeMarks = nodes.map((node) => nodeMark(figure, node));
  const numbers = [...areas, ...edges].flatMap(({ label }) => patched(label, noteSize(figure.size), QUIET));
  const areaMarks = areas.map(({ corners, tone, opacity, bundle }) =>
    svg("polygon", {
      "data-bundle": bundle?.key,
      "data-count": bundle?.count,
      points: corners.flat().map(rounded).join(),
      fill: tinted(tone, opacity),
    }),
  );
  const [[left, top], [right, bottom]] = clip ?? [[], []];
  const window = clip && centredRect((left + right) / 2, (top + bottom) / 2, right - left, bottom - top);
  const drawing = svg(
    "g",
    { "clip-path": clip && "url(#sight)" },
    svg("g", { id: "bundles" }, areaMarks),
    svg("g", { id: "edges", fill: "none" }, edgeMarks),
    svg("g", { id: "numbers" }, numbers),
    svg("g", { id: "nodes" }, nodeMarks),
    nodes.map((node) => node.offset && svg("g", { transform: translation(node) }, name(figure, node))),
  );
  const diagramPlace = translation({ x: (width - figure.width) / 2, y: 0 });
  const notesPlace = translation({ x: (width - notes.width) / 2, y: figure.height + notesGap(figure) });
  return svg(
    "svg",
    { viewBox: `0 0 ${rounded(width)} ${rounded(height)}`, "aria-label": figure.title },
    window && svg("clipPath", { id: "sight" }, svg("rect", window)),
    svg("g", { transform: diagramPlace }, svg("g", { id: "axis" }, axisMarks(figure)), drawing),
    svg("g", { id: "notes", transform: notesPlace }, noteMarks(figure)),
  );
}

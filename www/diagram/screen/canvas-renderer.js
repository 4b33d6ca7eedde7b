// A picture on a canvas, which a browser can redraw in every frame as it cannot SVG. It stands in for the elements
// while the camera moves, and it is the overview.

import { html } from "../../ui/dom.js";
import { LINE, TINT } from "../../ui/palette.js";
import { axisRoom, turned } from "../layout/camera.js";
import { MOST_ROUNDING, outline } from "../layout/shapes.js";
import * as marks from "./marks.js";

/** @import { Bundle, Name, PlacedNode } from "../layout/geometry.js" */
/** @import { Picture } from "../layout/picture.js" */

/** A dot narrower than this looks the same as a square, which is much quicker to draw. */
const LEAST_SHAPED = 5.9;
/** Among more nodes than this, only those with names have their shapes. */
const MOST_SHAPED = 600;
/** A wedge thinner than this looks the same as a line, which is quicker too. */
const LEAST_WEDGE = 3;
/** What it takes for those stand-ins to look as strong as the elements: a square's opacity, and pixels for a wedge's tip. */
const STAND_IN = { member: 0.85, outside: 0.5, tip: 0.7 };
/** As in the style sheet. */
const SELECTED_WIDTH = 2.2;

export class CanvasRenderer {
  element = html("canvas", { "aria-hidden": "true" });
  #pen = /** @type {CanvasRenderingContext2D} */ (this.element.getContext("2d", { alpha: false }));
  #fill = "";
  #fontSize = 0;
  #style = { paper: "", ink: "", quiet: "", family: "" };

  /** Takes the colours and the font from the style sheet. */
  restyle() {
    const style = getComputedStyle(this.element);
    this.#style = {
      paper: style.backgroundColor,
      ink: style.color,
      quiet: style.getPropertyValue("--quiet"),
      family: style.fontFamily,
    };
  }

  /**
   * @param {Picture} picture
   * @param {string} [selected]
   */
  draw(picture, selected) {
    const { viewport, shades, edges, bundles, nodes, isBoxed } = picture;
    const [pen, { paper, ink, quiet }] = [this.#pen, this.#style];
    const [width, height] = [viewport.width, viewport.height].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    if (this.element.width !== width || this.element.height !== height)
      Object.assign(this.element, { width, height });
    [this.#fill, this.#fontSize, pen.textAlign, pen.fontKerning] = ["", 0, "center", "none"];
    pen.setTransform(width / viewport.width, 0, 0, height / viewport.height, 0, 0);
    this.#fillWith(paper, 1).fillRect(0, 0, viewport.width, viewport.height);
    for (const shade of shades) this.#polygon(shade, LINE, marks.SHADE_OPACITY);
    this.#lines(picture);
    for (const bundle of bundles) this.#bundle(bundle);
    for (const placed of nodes)
      this.#node(placed, isBoxed, nodes.length > MOST_SHAPED, placed.node.key === selected);
    for (const { name } of [...edges, ...bundles]) if (name) this.#name(name, quiet, true);
    for (const { name } of nodes) if (name) this.#name(name, ink, !isBoxed);
    this.#strokeWith(ink, marks.LINES.leader);
    for (const placed of nodes) {
      if (!placed.name?.leader) continue;
      this.#pen.setLineDash(placed.name.isFar ? marks.FAR_DASHES : []);
      this.#segments([placed.name.leader], placed);
    }
    this.#pen.setLineDash([]);
    if (picture.axis.length === 0) return;
    const { sideways } = picture.camera;
    const strip = turned(sideways, axisRoom(sideways, viewport), Math.max(viewport.width, viewport.height));
    this.#fillWith(paper, 1).fillRect(0, 0, ...strip);
    for (const mark of picture.axis) this.#text(mark.text, mark, viewport.fontSize, quiet);
  }

  /**
   * @param {string} colour
   * @param {number} opacity
   */
  #fillWith(colour, opacity) {
    // Reading a colour is a good part of the time that a dot takes.
    if (colour !== this.#fill) this.#pen.fillStyle = this.#fill = colour;
    this.#pen.globalAlpha = opacity;
    return this.#pen;
  }

  /**
   * @param {string} colour
   * @param {number} width
   */
  #strokeWith(colour, width) {
    this.#pen.strokeStyle = colour;
    this.#pen.lineWidth = width;
    this.#pen.globalAlpha = 1;
    return this.#pen;
  }

  /**
   * @param {number[][]} corners
   * @param {string} colour
   * @param {number} opacity
   */
  #polygon(corners, colour, opacity) {
    const pen = this.#fillWith(colour, opacity);
    pen.beginPath();
    for (const [x, y] of corners) pen.lineTo(x, y);
    pen.fill();
  }

  /** @param {Bundle} bundle */
  #bundle({ corners, tone, kind }) {
    const [[x, y], [, top], [endX, bottom]] = corners;
    const isThin =
      kind === "wedge" && bottom > top && bottom - top < LEAST_WEDGE && Math.abs(y - top) < LEAST_WEDGE;
    if (!isThin) return this.#polygon(corners, tone, marks.BUNDLE_OPACITY[kind]);
    const opacity = (marks.BUNDLE_OPACITY.wedge * (bottom - top + STAND_IN.tip)) / 2;
    this.#fillWith(tone, opacity).fillRect(x, y - 0.5, endX - x, 1);
  }

  /** @param {Picture} picture */
  #lines(picture) {
    for (const stress of [undefined, ...picture.scene.stresses]) {
      const pen = stress
        ? this.#strokeWith(stress.tone ?? this.#style.ink, marks.LINES.strong)
        : this.#strokeWith(LINE, marks.edgeWidth(picture));
      pen.setLineDash(stress?.dashes ?? []);
      pen.beginPath();
      for (const { points, isCurved } of picture.edges.filter(({ edge }) => edge.stress === stress)) {
        pen.moveTo(points[0][0], points[0][1]);
        for (let next = 1; next < points.length; next++) {
          const [[x, y], [endX, endY]] = [points[next - 1], points[next]];
          if (isCurved && y !== endY) pen.bezierCurveTo((x + endX) / 2, y, (x + endX) / 2, endY, endX, endY);
          else pen.lineTo(endX, endY);
        }
      }
      pen.stroke();
      pen.setLineDash([]);
    }
  }

  /**
   * @param {number[][]} segments
   * @param {{ x: number, y: number }} origin
   */
  #segments(segments, { x, y }) {
    this.#pen.beginPath();
    for (const [a, b, c, d] of segments) {
      this.#pen.moveTo(x + a, y + b);
      this.#pen.lineTo(x + c, y + d);
    }
    this.#pen.stroke();
  }

  /**
   * @param {PlacedNode} placed
   * @param {boolean} isBoxed
   * @param {boolean} isCrowded
   * @param {boolean} isSelected
   */
  #node(placed, isBoxed, isCrowded, isSelected) {
    const { x, y, width, height, stubs } = placed;
    const [{ tone, shape: branch }, { member }] = [placed.node, placed.node.spot.node];
    const [left, top] = [x - width / 2, y - height / 2];
    const opacity = member ? STAND_IN.member : STAND_IN.outside;
    if (width < LEAST_SHAPED || (isCrowded && !placed.name))
      return this.#fillWith(tone, opacity).fillRect(left, top, width, height);
    const pen = this.#pen;
    if (stubs.length > 0) {
      this.#strokeWith(LINE, 0.5);
      this.#segments(stubs, { x: 0, y: 0 });
    }
    const path = new Path2D(branch === "infinite" ? "" : `M${x} ${y}${outline(branch, width, height)}`);
    if (branch === "infinite" && !isBoxed) path.arc(x, y, width / 2, 0, 2 * Math.PI);
    else if (branch === "infinite") path.roundRect(left, top, width, height, MOST_ROUNDING);
    this.#fillWith(member ? tone : this.#style.paper, member && isBoxed ? TINT : 1).fill(path);
    if (member && !isBoxed && !isSelected) return;
    if (isBoxed && !member) pen.setLineDash(marks.OUTSIDE_DASHES);
    (isSelected ? this.#strokeWith(this.#style.ink, SELECTED_WIDTH) : this.#strokeWith(tone, 1)).stroke(path);
    pen.setLineDash([]);
  }

  /**
   * @param {Name} name
   * @param {string} colour
   * @param {boolean} hasPatch
   */
  #name(name, colour, hasPatch) {
    const [{ label, x, y, width, height, fontSize }, { paper }] = [name, this.#style];
    if (hasPatch)
      this.#fillWith(paper, marks.PATCH_OPACITY).fillRect(x - width / 2, y - height / 2, width, height);
    if (!label.young) return this.#text(label.text, name, fontSize, colour);
    this.#strokeWith(colour, marks.LINES.young);
    this.#segments(label.young.segments, name);
  }

  /** @type {(text: string, centre: { x: number, y: number }, fontSize: number, colour: string) => void} */
  #text(text, { x, y }, fontSize, colour) {
    const pen = this.#fillWith(colour, 1);
    if (fontSize !== this.#fontSize) pen.font = `${(this.#fontSize = fontSize)}px ${this.#style.family}`;
    pen.fillText(text, x, y + marks.BASELINE * fontSize);
  }
}

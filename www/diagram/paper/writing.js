// What is written in a figure's boxes, and in its key.

import { spelledFor } from "../../export/latex.js";
import { formulaWidth } from "./type.js";

/** @import { SceneNode } from "../layout/scene.js" */
/** @import { Part } from "./part.js" */
/** @import { Figure, FigureNode } from "./figure.js" */
/** @import { Way } from "./spacing.js" */

/** @typedef {{ labels: Way["labels"], key: string[], isShort: boolean }} Writing */

/** A name gives way to the Arf generators only where that saves this many ems. */
const LEAST_SAVING = 0.8;

/**
 * The ways to write one kind of names in one size, the better first.
 * @param {Part} part
 * @param {Map<string, string>} characters each node's Arf generators
 * @param {Figure["names"]} names
 * @param {number} size
 * @returns {Writing[]}
 */
export function writings({ layers }, characters, names, size) {
  if (names === "none") return [{ labels: undefined, key: [], isShort: false }];
  const items = layers.flat().flatMap((item) => (item.node ? { item, node: item.node } : []));
  const members = items.filter(({ item }) => !item.isBundle);
  const full = members.map(({ node }) => spelledFor(node.label.text, size));
  const short = members.map(({ node }, index) => {
    const [own, other] = [full[index], characters.get(node.key)];
    return own && !(other && formulaWidth(other, size) < formulaWidth(own, size) - LEAST_SAVING * size)
      ? own
      : other;
  });
  /** @type {(labelOf: (node: SceneNode, index: number) => NonNullable<FigureNode["label"]>) => Way["labels"]} */
  const labelled = (labelOf) => {
    const labels = new Map(members.map(({ item, node }, index) => [item, labelOf(node, index)]));
    for (const { item, node } of items) if (item.isBundle) labels.set(item, { text: `+${node.count?.text}` });
    return labels;
  };
  return (names === "numbers" ? [full, short] : names === "full" ? [full] : [short]).flatMap((some) => {
    const texts = some.flatMap((text) => text ?? []);
    if (texts.length < members.length) return [];
    const isShort = texts.some((text, index) => text !== full[index]);
    if (names === "numbers")
      return { labels: labelled((_, index) => ({ text: String(index + 1) })), key: texts, isShort };
    const labels = labelled(({ label }, index) => ({
      text: texts[index],
      young: names === "full" ? label.young : undefined,
    }));
    return { labels, key: [], isShort };
  });
}

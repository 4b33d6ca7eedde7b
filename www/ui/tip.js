// The one tooltip of the page.

import { fill, html } from "./dom.js";

/** @import { Child } from "./dom.js" */

const MARGIN = 6;
const tip = html("div", { class: "tip", role: "tooltip" });

/**
 * @param {Child | Child[]} content
 * @param {{ left: number, top: number, bottom: number }} subject what it is about, and must not cover
 * @param {{ isAbove?: boolean, align?: number }} [place] `align` is the share of its width that lies left of the subject
 */
export function showTip(content, { left, top, bottom }, { isAbove = false, align = 0 } = {}) {
  document.body.append(tip);
  fill(tip, content);
  tip.style.left = "0";
  const { width, height } = tip.getBoundingClientRect();
  const goesAbove = isAbove ? top - height > 2 * MARGIN : bottom + height + MARGIN > innerHeight;
  tip.style.left = `${Math.max(MARGIN, Math.min(left - align * width, innerWidth - width - MARGIN))}px`;
  tip.style.top = `${goesAbove ? top - height - MARGIN : bottom + MARGIN}px`;
}

/**
 * @param {Child | Child[]} content
 * @param {DOMRect} subject
 */
export function showTipBeside(content, subject) {
  showTip(content, subject);
  const { width, height } = tip.getBoundingClientRect();
  const left =
    subject.right + width + 3 * MARGIN < innerWidth
      ? subject.right + 2 * MARGIN
      : subject.left - width - 2 * MARGIN;
  if (left > 0)
    Object.assign(tip.style, { left: `${left}px`, top: `${(subject.top + subject.bottom - height) / 2}px` });
}

export const hideTip = () => tip.remove();

document.addEventListener("keydown", ({ key }) => key === "Escape" && hideTip());

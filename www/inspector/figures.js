// A picture in the inspector, with its caption and the ways to save it.

import { enriquesPicture } from "../plots/enriques.js";
import { loadPart } from "../engine/module.js";
import { savePicture, savePgfplots } from "../export/picture.js";
import { save } from "../export/save.js";
import { permalink } from "../state/store.js";
import { html } from "../ui/dom.js";
import { PANELS_OF } from "../ui/plots.js";
import { withItalics } from "../ui/typeset.js";
import { button } from "../ui/widgets.js";

/** @import { NearPoint } from "../generated/core/arf_explorer.js" */
/** @import { Origin } from "../export/save.js" */
/** @import { App } from "../ui/app.js" */

/** @typedef {{ app: App, name: string }} Subject */

/**
 * What a file of the inspector is named for and links to.
 * @param {Subject} subject
 * @returns {Origin}
 */
export const originOf = ({ app, name }) => {
  const { state } = app.store;
  return { ...state, subject: state.s.length < name.length ? state.s : name };
};

/**
 * @param {Subject} subject
 * @param {string} file
 * @param {string} caption
 * @param {SVGSVGElement} picture
 * @param {Record<string, (origin: Origin) => Promise<void>>} [others] further formats, by name
 */
export function figure(subject, file, caption, picture, others) {
  /** @type {NonNullable<typeof others>} */
  const formats = {
    SVG: (origin) => savePicture(picture, origin, file),
    ...(PANELS_OF.has(picture) && { pgfplots: (origin) => savePgfplots(picture, origin, file) }),
    ...others,
  };
  const buttons = Object.entries(formats).flatMap(([format, write]) => [
    " ",
    button(format, () => subject.app.attempt(() => write(originOf(subject))), {
      "aria-label": `Save as ${format}: ${caption}`,
    }),
  ]);
  return html("figure", {}, picture, html("figcaption", {}, withItalics(caption), buttons));
}

/**
 * @param {Subject} subject
 * @param {NearPoint[]} points
 * @param {string} [whose] a branch may have another diagram than its value semigroup
 */
export const enriquesFigure = (subject, points, whose = "The") =>
  figure(
    subject,
    "enriques",
    `${whose} Enriques diagram, with each point’s multiplicity.`,
    enriquesPicture(points),
    {
      async TikZ(origin) {
        const { enriquesTikz } = await loadPart(() => import("../export/enriques.js"));
        await save(enriquesTikz(points, permalink(origin)), origin, "-enriques.tex");
      },
    },
  );

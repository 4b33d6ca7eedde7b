// BibTeX for the paper and for the explorer.

import { VERSION } from "../generated/version.js";

export const PAPER_ENTRY = String.raw`@misc{GarciaSanchez2016Parametrizing,
  author        = {Garc{\'\i}a-S{\'a}nchez, P. A. and Heredia, B. A. and Karaka{\c{s}}, H. {\.I}. and Rosales, J. C.},
  title         = {Parametrizing {A}rf numerical semigroups},
  year          = {2016},
  howpublished  = {arXiv:1604.08929},
  eprint        = {1604.08929},
  archiveprefix = {arXiv},
}
`;

/**
 * The link is in `howpublished`, which every style prints.
 * @param {string} link
 * @param {Date} today
 */
export function explorerEntry(link, today) {
  const date = [today.getFullYear(), today.getMonth() + 1, today.getDate()].map((part) =>
    String(part).padStart(2, "0"),
  );
  return `@misc{ArfExplorer,
  author       = {{The Arf explorer contributors}},
  title        = {{A}rf explorer},
  year         = {${date[0]}},
  howpublished = {\\url{${link.replace(/[{}\\]/g, encodeURIComponent)}}},
  note         = {Version ${VERSION}, accessed ${date.join("-")}},
}
`;
}

// The colours of pictures. They are written into the elements, so that an export needs no style sheet.

/** Mid tones, which show on both light and dark paper. */
export const TONES = {
  blue: "#4a7fb8",
  amber: "#c48620",
  red: "#c8553d",
  green: "#4f9a62",
  grey: "#858585",
  navy: "#2f6299",
};
export const LINE = "#8d8d8d";
export const INK = "#000000";
/** The share of its tone that fills a box. */
export const TINT = 0.14;

// The key of a node or a row is its multiplicity sequence, which ends in 1. One that is not Arf has its generators.

const isSequence = (/** @type {string} */ key) => /(^|,)1$/.test(key);

/** The attribute that a node or a row carries. @param {string} key */
export const hookOf = (key) => ({ [isSequence(key) ? "data-semigroup" : "data-generators"]: key });

/** The key of the node that an element is part of. @param {Element} element */
export function keyAround(element) {
  const node = element.closest("[data-semigroup], [data-generators]");
  return node?.getAttribute("data-semigroup") ?? node?.getAttribute("data-generators") ?? "";
}

/** Text that the module reads as that semigroup. @param {string} key */
export const textOfKey = (key) => (isSequence(key) ? `sequence ${key}` : `<${key}>`);

// Reads docs/glossary.md, where each term is a heading and the paragraph under it is its definition.

/** @param {string} markdown */
export function readGlossary(markdown) {
  const [preface, ...sections] = markdown.replaceAll("\r\n", "\n").split(/^## /m);
  const entries = sections.map((section) => {
    const [name, definition, ...remarks] = section.trim().split(/\n{2,}/);
    if (!definition || /[`*_[\\]/.test(definition))
      throw new Error(`The glossary's “${name}” must start with a definition in plain text.`);
    return { name, definition: definition.replaceAll("\n", " "), remarks };
  });
  return { preface, entries };
}

/**
 * The glossary with the invariants among its terms, in alphabetical order.
 * @param {string} markdown
 * @param {{ name: string, title: string, definition: string }[]} invariants
 */
export function withInvariants(markdown, invariants) {
  const { preface, entries } = readGlossary(markdown);
  for (const { name, title, definition } of invariants) {
    if (entries.some((entry) => entry.name === title))
      throw new Error(`The glossary repeats the invariant “${title}”.`);
    entries.push({ name: title, definition, remarks: [`In a condition, write \`${name}\`.`] });
  }
  const sections = entries
    .sort((one, other) => one.name.localeCompare(other.name, "en"))
    .map(({ name, definition, remarks }) => [`## ${name}`, definition, ...remarks].join("\n\n"));
  return [preface, ...sections].join("\n\n");
}

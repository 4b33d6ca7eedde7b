// Gives the page's exports to the programs that are meant to read them, and leaves pictures of the results in
// test-results/exports to look at.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { saved, withSite } from "../browser.js";
import { output, root } from "../shell.js";
import { requireProgram } from "../toolchain.js";

const folder = join(root, "test-results", "exports");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
requireProgram("pdflatex", "texlive-latex-base", "texlive-pictures", "texlive-latex-extra");
requireProgram("pdftoppm", "poppler-utils");
requireProgram("dot", "graphviz");
requireProgram("rsvg-convert", "librsvg2-bin");
requireProgram("inkscape", "inkscape");

const EVERY_NODE = "Every node, with its name";
/** A name, a link, and the boxes to tick in the menu. */
const DIAGRAMS = [
  ["tree", "view=tree&genus=0..6"],
  ["hasse", "view=hasse&conductor=0..6", "Black and white"],
  ["rows", "view=tree&genus=12"],
  ["bundles", "view=tree&genus=0..100"],
  ["part", "view=tree&genus=0..100&look=s,0.25610325,0.25641789,62.76,103"],
  ["named", "view=hasse&conductor=0..16"],
  ["bars", "view=hasse&conductor=0..40"],
  ["wide", "view=tree&genus=0..25", EVERY_NODE],
  ["dense", "view=hasse&conductor=0..30", EVERY_NODE],
  ["dots", "view=tree&genus=0..32&colour=multiplicity", EVERY_NODE, "Dots in place of labels"],
  ["young", "view=hasse&conductor=0..8&labels=young&added=1&treeedges=1&colour=saturated"],
  ["bends", "view=hasse&genus=0..9&where=perfect&labels=plane&colour=fengRao"],
  ["sideways", "view=tree&genus=7&labels=gaps&sideways=1"],
];

/**
 * @param {string} program
 * @param {string[]} args
 */
function consume(program, ...args) {
  const printed = output(program, args, { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  assert.ok(printed !== undefined, `${program} ${args.join(" ")} failed in ${folder}`);
  return printed;
}

/** @param {string} name */
function typeset(name) {
  consume("pdflatex", "-interaction=batchmode", "-halt-on-error", `${name}.tex`);
  assert.doesNotMatch(readFileSync(join(folder, `${name}.log`), "latin1"), /Missing character/);
  consume("pdftoppm", "-png", "-singlefile", "-scale-to", "1600", `${name}.pdf`, `${name}-tex`);
}

/**
 * @param {string} name
 * @param {string} body
 */
function typesetInArticle(name, body) {
  const preamble = "\\documentclass{article}\\usepackage{tikz,amssymb,amsmath}";
  writeFileSync(
    join(folder, `${name}.tex`),
    `${preamble}\\begin{document}\\noindent\\resizebox{\\linewidth}{!}{%\n${body}}\\end{document}\n`,
  );
  typeset(name);
}

/**
 * @param {string} name
 * @param {Buffer} file
 */
function render(name, file) {
  writeFileSync(join(folder, `${name}.svg`), file);
  consume("rsvg-convert", "--output", `${name}-svg.png`, `${name}.svg`);
  // Inkscape passes over a glyph that it cannot find without a word, so only its picture tells.
  writeFileSync(join(folder, "textless.svg"), String(file).replace(/<use [^>]*>/g, ""));
  consume("inkscape", "--export-type=png", "--export-width=1600", `${name}.svg`, "textless.svg");
  renameSync(join(folder, `${name}.png`), join(folder, `${name}-inkscape.png`));
  const [whole, textless] = [`${name}-inkscape`, "textless"].map((one) =>
    readFileSync(join(folder, `${one}.png`)),
  );
  assert.ok(!whole.equals(textless), `Inkscape shows ${name}.svg without its text`);
}

await withSite(async (open) => {
  for (const [name, link, ...options] of DIAGRAMS) {
    const page = await open(link);
    const total = Number((await page.locator("#summary a").textContent())?.replaceAll(",", ""));
    const nodes = options.includes(EVERY_NODE)
      ? total
      : await page.locator("[data-semigroup], [data-bundle]").count();
    await page.getByText("Export").click();
    for (const option of options) await page.getByLabel(option).check();
    render(name, await saved(page, "SVG", "Export"));
    for (const [button, ending] of [
      ["PNG", "png"],
      ["TikZ document", "tex"],
      ["Graphviz DOT", "dot"],
    ]) {
      writeFileSync(join(folder, `${name}.${ending}`), await saved(page, button, "Export"));
    }
    typeset(name);
    typesetInArticle(`${name}-snippet`, String(await saved(page, "TikZ snippet", "Export")));
    assert.equal(consume("dot", "-Tplain", `${name}.dot`).match(/^node /gm)?.length, nodes);
    if (nodes < 100) consume("dot", "-Tpng", "-o", `${name}-dot.png`, `${name}.dot`);
    console.log(`${link}: ${nodes} nodes and bundles went through rsvg-convert, Inkscape, pdflatex and dot.`);
  }
  for (const [name, link] of [
    ["plot", "frobenius=-1..40&panel=saturated"],
    ["heat", "genus=1..20&panel=heat"],
  ]) {
    const page = await open(`view=counts&${link}&s=5,7&unfold=pictures`);
    render(name, await saved(page, "Plot as SVG", "Download"));
    typesetInArticle(`${name}-table`, String(await saved(page, "LaTeX table", "Download")));
    await page.keyboard.press("Escape");
    render("integers", await saved(page, "Save as SVG: The integers in rows of the multiplicity."));
  }
  render("formula", await saved(await open("view=families&multiplicity=6"), "Plot as SVG"));
});
console.log(`The results are in ${folder}`);

import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { test } from "node:test";
import { readGlossary, withInvariants } from "../../scripts/manual/glossary.js";
import { EXPLORER, render } from "../../scripts/manual/markdown.js";
import { typeset } from "../../scripts/manual/typeset.js";
import { root } from "../../scripts/shell.js";

const html = (markdown) =>
  render(`# Title\n\n${markdown}`, join(root, "docs"), (file) => `assets/${basename(file)}`)
    .body.replace(/^<h1.*\n/, "")
    .trim();

test("links and images point into the site", () => {
  for (const [markdown, expected] of [
    ["[it](links.md#keys)", '<a href="links.html#keys">it</a>'],
    ["[it](guide.md#sequences)", '<a href="./#sequences">it</a>'],
    [`[it](${EXPLORER}#view=list&s=%3C2,3%3E)`, '<a href="../#view=list&amp;s=%3C2,3%3E">it</a>'],
    ["[it](https://example.org/a.md)", '<a href="https://example.org/a.md">it</a>'],
    ["[it](../README.md)", "it"],
    ["![The page](explorer.png)", '<img src="assets/explorer.png" alt="The page" />'],
  ]) {
    assert.equal(html(markdown), `<p>${expected}</p>`);
  }
  assert.throws(() => html("[it](missing.md)"), /missing\.md, which does not exist/);
});

test("only a paragraph that is one embedding link becomes a live picture", () => {
  const link = `[The "tree" of _all_](${EXPLORER}#view=tree&embed=1)`;
  assert.match(
    html(link),
    /^<figure><iframe src="..\/#view=tree&#38;embed=1" title="The &quot;tree&quot; of all"/,
  );
  assert.doesNotMatch(html(`See ${link}`), /iframe/);
  assert.doesNotMatch(html(`[The tree](${EXPLORER}#view=tree)`), /iframe/);
});

test("variables are in italics, and other lone letters are not", () => {
  const marked = (text) =>
    typeset(text)
      .replace(/<\/?i>/g, "_")
      .replaceAll("\u00a0", " ");
  for (const expected of [
    "A set _A_ has a gap 2_a_ + _b_/_c_ in _S_. The _k_-th",
    "P. A. García-Sánchez and J. C. Rosales, J. Algebra",
    "a b-file on A4 in 0.3 s, e.g. GAP’s",
  ]) {
    assert.equal(marked(expected.replaceAll("_", "")), expected);
  }
  assert.equal(marked("mₖ₊₁ nᵏ⁻¹ 2⁶"), "_m_<sub>_k_+1</sub> _n_<sup>_k_−1</sup> 2⁶");
  assert.equal(marked("t^(c+1) t^β₁"), "_t_<sup>_c_+1</sup> _t_<sup>β<sub>1</sub></sup>");
  assert.equal(html("`x` y"), "<p><code>x</code> <i>y</i></p>");
});

test("the glossary takes the invariants in order, and defines each term once in plain text", () => {
  const glossary = "# Glossary\n\n## acute\n\nOne\nline.\n\nA remark.\n\n## Kunz\n\nTwo.\n";
  const genus = { name: "genus", title: "genus", definition: "Three." };
  assert.deepEqual(
    readGlossary(withInvariants(glossary, [genus])).entries.map(({ name, definition }) => [name, definition]),
    [
      ["acute", "One line."],
      ["genus", "Three."],
      ["Kunz", "Two."],
    ],
  );
  assert.throws(() => withInvariants(glossary, [{ ...genus, title: "acute" }]), /repeats/);
  assert.throws(() => readGlossary("## gap\n\nSee [here](a.md)."), /plain text/);
});

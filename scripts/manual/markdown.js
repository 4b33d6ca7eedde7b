// Turns one file of docs/ into HTML, with its links and pictures pointing into the site.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { Marked, Renderer } from "marked";
import { getHeadingList, gfmHeadingId } from "marked-gfm-heading-id";
import { typeset } from "./typeset.js";

/** The docs' examples lead to where `npm start` serves the page, so that they work from a checkout too. */
export const EXPLORER = "http://127.0.0.1:4173/";
const ABSOLUTE = /^[a-z][a-z\d+.-]*:/i;

/** The guide is the manual's front page. @param {string} name of a file in docs/, without .md */
export const fileOf = (name) => (name === "guide" ? "index.html" : `${name}.html`);
/** @param {string} name */
export const addressOf = (name) => (name === "guide" ? "./" : fileOf(name));

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
/** @param {string} html */
const withoutTags = (html) => html.replace(/<[^>]*>/g, "");

/**
 * Where a link leads in the site, or undefined for a file that only the repository has.
 * @param {string} href
 * @param {string} folder
 */
function siteAddress(href, folder) {
  if (href.startsWith(EXPLORER)) return `../${href.slice(EXPLORER.length)}`;
  if (href.startsWith("#") || ABSOLUTE.test(href)) return href;
  const [path] = href.split("#");
  const file = join(folder, decodeURIComponent(path));
  if (!existsSync(file)) throw new Error(`The manual links to ${href}, which does not exist.`);
  const name = dirname(file) === folder ? path.match(/([^/]+)\.md$/)?.[1] : undefined;
  return name && addressOf(name) + href.slice(path.length);
}

/**
 * @param {string} markdown
 * @param {string} folder where its relative links start
 * @param {(file: string) => string} publish gives the address of an image
 */
export function render(markdown, folder, publish) {
  const plain = Renderer.prototype;
  const marked = new Marked(gfmHeadingId(), {
    renderer: {
      text(token) {
        const html = plain.text.call(this, token);
        return "tokens" in token && token.tokens ? html : typeset(html);
      },
      link(token) {
        const href = siteAddress(token.href, folder);
        return href ? plain.link.call(this, { ...token, href }) : this.parser.parseInline(token.tokens);
      },
      image({ href, text }) {
        return `<img src="${escaped(publish(join(folder, decodeURIComponent(href))))}" alt="${escaped(text)}" />`;
      },
      paragraph({ tokens: [link, ...others] }) {
        const href = link.type === "link" && others.length === 0 && siteAddress(link.href, folder);
        if (!href || !/^\.\.\/#(.*&)?embed=1(&|$)/.test(href)) return false;
        const caption = this.parser.parseInline(link.tokens ?? []);
        const frame = `<iframe src="${escaped(href)}" title="${withoutTags(caption)}" loading="lazy"></iframe>`;
        return `<figure>${frame}<figcaption>${caption}</figcaption></figure>\n`;
      },
      // What may scroll sideways must take the keyboard's focus.
      table(token) {
        const table = plain.table.call(this, token).replace(/<th[^>]*><\/th>/g, "<td></td>");
        return `<div class="scrolling" tabindex="0">${table}</div>\n`;
      },
      code(token) {
        return plain.code.call(this, token).replace("<pre>", '<pre class="scrolling" tabindex="0">');
      },
      html: ({ text }) => (text.startsWith("<!--") ? "" : false),
    },
  });
  const body = marked.parse(markdown, { async: false });
  const [first, ...headings] = getHeadingList();
  if (first?.level !== 1) throw new Error("A page of the manual must start with its title.");
  return { title: withoutTags(first.text), sections: headings.filter(({ level }) => level === 2), body };
}

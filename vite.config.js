import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { defineConfig } from "vite";
import { buildManual, serveManual } from "./scripts/manual/plugin.js";
import { PAGE_MODULE } from "./scripts/module.js";
import { libraryCollector } from "./scripts/notices/libraries.js";
import { noticesOf } from "./scripts/notices/markdown.js";
import { STANDARD_LIBRARY, linkedCrates } from "./scripts/notices/rust.js";
import { filesUnder, root } from "./scripts/shell.js";
import { BROWSER_NAMES } from "./www/browsers.js";

const site = join(root, "dist");
const libraries = libraryCollector();

/** Names the release after its contents, and writes the service worker that keeps exactly its files. */
function writeServiceWorker() {
  const paths = filesUnder(site);
  const hash = paths.reduce((all, path) => all.update(readFileSync(path)), createHash("sha256"));
  const name = hash.digest("hex").slice(0, 16);
  const addresses = paths.map((path) => relative(site, path).replaceAll("\\", "/"));
  const pages = addresses.filter((address) => address.endsWith(".html"));
  const files = addresses.filter((address) => !pages.includes(address));
  for (const page of pages.map((address) => join(site, address))) {
    writeFileSync(
      page,
      readFileSync(page, "utf8").replace("</head>", `<meta name="release" content="${name}" /></head>`),
    );
  }
  const script = readFileSync(join(root, "www", "service-worker.js"), "utf8");
  writeFileSync(
    join(site, "service-worker.js"),
    `self.RELEASE = ${JSON.stringify({ name, pages, files })};\n${script}`,
  );
}

function writeLicenses() {
  const works = [...libraries.list(), STANDARD_LIBRARY, ...linkedCrates(PAGE_MODULE.cargoOptions)];
  writeFileSync(join(site, "licenses.md"), noticesOf(works));
  const license = readFileSync(join(root, "node_modules/@fontsource/stix-two-text/LICENSE"));
  writeFileSync(join(site, "font-license.txt"), license);
}

/**
 * Puts the check for old browsers in the page, where the Content-Security-Policy allows it by its hash.
 * @param {string} page
 */
function withBrowserCheck(page) {
  const script = readFileSync(join(root, "www", "browser-check.js"), "utf8");
  const hash = createHash("sha256").update(script).digest("base64");
  return {
    html: page
      .replace("script-src", `script-src 'sha256-${hash}'`)
      .replace("{browsers}", BROWSER_NAMES.join(", ")),
    tags: [{ tag: "script", children: script, injectTo: /** @type {const} */ ("head") }],
  };
}

export default defineConfig({
  root: "www",
  // Relative addresses let the site live under any path.
  base: "./",
  worker: { format: "es", plugins: () => [libraries.plugin()] },
  build: {
    target: BROWSER_NAMES.map((name) => name.replace(" ", "").toLowerCase()),
    outDir: site,
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  plugins: [
    libraries.plugin(),
    {
      name: "browser-check",
      transformIndexHtml: (page, { path }) => (path === "/index.html" ? withBrowserCheck(page) : page),
    },
    buildManual(),
    serveManual(),
    {
      name: "release",
      writeBundle() {
        writeLicenses();
        writeServiceWorker();
      },
    },
  ],
});

// Puts the manual in the site, under manual/. Its pages share no script with the explorer, whose bundle is thus
// split no further on their account.

import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { normalizePath } from "vite";
import { root } from "../shell.js";
import { manualPages } from "./pages.js";

/** @import { Plugin } from "vite" */

const docs = join(root, "docs");
const SCRIPT = "manual.js";

/** Imports them anew when the module has been rebuilt. @param {string} www */
async function invariantsOf(www) {
  const file = join(www, "generated", "invariants.js");
  return (await import(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`)).INVARIANTS;
}

/** @returns {Plugin} */
export function buildManual() {
  return {
    name: "build-manual",
    apply: "build",
    enforce: "post",
    buildStart() {
      this.emitFile({ type: "chunk", id: join(this.environment.config.root, SCRIPT), name: "manual" });
    },
    async generateBundle(_options, bundle) {
      const script = Object.values(bundle).find((file) => file.type === "chunk" && file.name === "manual");
      if (script?.type !== "chunk") throw new Error("The manual's script was not bundled.");
      const pages = manualPages(docs, await invariantsOf(this.environment.config.root), {
        script: `../${script.fileName}`,
        styles: [...(script.viteMetadata?.importedCss ?? [])].map((file) => `../${file}`),
        publish: (file) =>
          `../${this.getFileName(this.emitFile({ type: "asset", name: basename(file), source: readFileSync(file) }))}`,
      });
      for (const [file, source] of pages)
        this.emitFile({ type: "asset", fileName: `manual/${file}`, source });
    },
  };
}

/** @returns {Plugin} */
export function serveManual() {
  /** @type {import("./pages.js").Assets} */
  const assets = { script: `/${SCRIPT}`, styles: [], publish: (file) => normalizePath(`/@fs/${file}`) };
  return {
    name: "serve-manual",
    configureServer(server) {
      server.watcher.add(docs).on("change", (path) => {
        if (path.startsWith(docs)) server.ws.send({ type: "full-reload" });
      });
      server.middlewares.use(async (request, response, next) => {
        const match = request.url?.match(/^\/manual\/([^?]*)/);
        if (!match) return next();
        const file = match[1] || "index.html";
        try {
          const page = manualPages(docs, await invariantsOf(server.config.root), assets).get(file);
          if (!page) return next();
          const html = await server.transformIndexHtml(`/manual/${file}`, page);
          response.writeHead(200, { "content-type": "text/html;charset=utf-8" }).end(html);
        } catch (error) {
          next(error);
        }
      });
    },
  };
}

// The built site on a plain static host, under a sub-path.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { filesUnder, root } from "../../scripts/shell.js";
import { expect, follow, nodes, settled, test } from "./explorer.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const built = () =>
  new Map(
    filesUnder(`${root}/dist`).map((path) => [
      relative(`${root}/dist`, path).replaceAll("\\", "/"),
      readFileSync(path),
    ]),
  );

/** Another release: every script, and the release itself, has another name. */
function renamed(files) {
  const release = String(files.get("index.html")).match(/name="release" content="(\w+)"/)[1];
  const rename = (text) => text.replace(/(-[\w-]{8})\.js\b/g, "$1.next.js").replace(release, "next-release");
  return new Map(
    [...files].map(([path, body]) => [rename(path), /\.(js|html)$/.test(path) ? rename(String(body)) : body]),
  );
}

async function host() {
  const site = { files: built(), served: new Set() };
  site.server = createServer((request, response) => {
    if (site.dropsHtml && request.url.endsWith(".html"))
      return response.writeHead(308, { location: request.url.replace(/(index)?\.html$/, "") }).end();
    const asked = request.url.replace(/\/$/, "/index.html").replace(/^\/people\/arf\//, "");
    const path = site.dropsHtml && !extname(asked) ? `${asked}.html` : asked;
    site.served.add(path);
    response.writeHead(site.files.has(path) ? 200 : 404, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
    });
    response.end(site.files.get(path));
  });
  await once(site.server.listen(0, "127.0.0.1"), "listening");
  site.url = `http://127.0.0.1:${site.server.address().port}/people/arf/`;
  site.stop = () => site.server.close().closeAllConnections();
  return site;
}

test("the first screen is at most 400 kB gzipped", async ({ page }) => {
  const site = await host();
  await page.goto(site.url, { waitUntil: "networkidle" });
  await expect(nodes(page)).toHaveCount(25);
  site.stop();
  expect(
    [...site.served].reduce((bytes, path) => bytes + gzipSync(site.files.get(path)).length, 0),
  ).toBeLessThanOrEqual(400_000);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("it works offline after a visit, and a new release replaces the old one whole", async ({ page }) => {
    const site = await host();
    const releases = () =>
      page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.files = renamed(site.files);
    // The open page still finds the views of its own release, which the host no longer has.
    await follow(page, "Counts");
    await expect(page.locator(".plot")).toBeVisible();

    await page.reload();
    await expect.poll(releases).toEqual(["next-release"]);
    site.stop();
    await page.goto("about:blank");
    await page.goto(`${site.url}?view=families&multiplicity=4`);
    await settled(page);
    await expect(page.getByRole("heading", { name: "How many have multiplicity 4" })).toBeVisible();
    const scripts = await page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .filter((name) => name.endsWith(".js")),
    );
    expect(scripts.length).toBeGreaterThan(2);
    expect(scripts.filter((name) => !name.endsWith(".next.js"))).toEqual([]);
    await page.goto(`${site.url}manual/using.html`);
    await expect(page.locator("meta[name=release]")).toHaveAttribute("content", "next-release");
  });

  test("a release is not kept while a page of its manual is still the old one", async ({ page }) => {
    const site = await host();
    site.files = renamed(site.files).set("manual/using.html", site.files.get("manual/using.html"));
    await page.goto(`${site.url}manual/glossary.html`);
    const state = await page.evaluate(async () => {
      const { installing } = await navigator.serviceWorker.register("../service-worker.js");
      if (installing) await new Promise((resolve) => installing.addEventListener("statechange", resolve));
      return installing?.state;
    });
    site.stop();
    expect(state).toBe("redundant");
  });

  test("the manual works offline from a host that drops .html from addresses", async ({ page }) => {
    const site = Object.assign(await host(), { dropsHtml: true });
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.stop();
    await page.goto(`${site.url}manual/glossary.html`);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Glossary");
  });
});

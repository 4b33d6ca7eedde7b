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
    const path = request.url.replace(/^\/people\/arf\//, "") || "index.html";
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
  });
});

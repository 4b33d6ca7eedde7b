// `npm run dev`, on a copy of the page. Its crate is one line of text, which a stand-in for the compiler reads.

import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base } from "@playwright/test";
import { serve } from "../../node/serve.js";
import { develop } from "../../scripts/dev/server.js";
import { root } from "../../scripts/shell.js";
import { expect, follow, nodes } from "./explorer.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  project: async ({}, use) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "arf-dev-")));
    const path = (file) => join(folder, file);
    cpSync(join(root, "www"), path("www"), { recursive: true });
    rmSync(path("www/generated"), { recursive: true });
    symlinkSync(join(root, "node_modules"), path("node_modules"), "junction");
    cpSync(join(root, "package.json"), path("package.json"));
    mkdirSync(path("src"));
    writeFileSync(path("src/lib.rs"), "first");
    async function compile() {
      const text = readFileSync(path("src/lib.rs"), "utf8");
      if (text.startsWith("error")) throw new Error(text);
      cpSync(join(root, "www/generated"), path("www/generated"), { recursive: true });
      appendFileSync(path("www/generated/limits.js"), `document.body.dataset.crate = "${text}";`);
    }
    let server;
    await use({ path, start: async (port = 0) => (server = await develop(port, folder, compile)).url });
    await server?.close();
    rmSync(folder, { recursive: true });
  },
});

test("the page follows edits to scripts, styles and the crate, and outlives a compile error", async ({
  page,
  project,
}) => {
  const breaches = [];
  page.on(
    "console",
    (message) => /Content.Security.Policy/i.test(message.text()) && breaches.push(message.text()),
  );
  const [body, overlay] = [page.locator("body"), page.locator("vite-error-overlay")];
  await page.goto(await project.start());
  await expect(nodes(page)).toHaveCount(25);

  appendFileSync(project.path("www/main.js"), 'document.body.dataset.script = "edited";');
  await expect(body).toHaveAttribute("data-script", "edited");
  await expect(nodes(page)).toHaveCount(25);
  appendFileSync(project.path("www/styles/base.css"), "body { order: 7; }");
  await expect(body).toHaveCSS("order", "7");

  writeFileSync(project.path("src/lib.rs"), "error: a mistake made by the test");
  await expect(overlay).toContainText("a mistake made by the test");
  await page.reload();
  await expect(overlay).toContainText("a mistake made by the test");
  writeFileSync(project.path("src/lib.rs"), "mended");
  await expect(body).toHaveAttribute("data-crate", "mended");
  await expect(overlay).toHaveCount(0);
  await follow(page, "Counts");
  await expect(page.locator(".plot")).toBeVisible();
  expect(breaches).toEqual([]);
});

test("the manual is served from the docs, with its style", async ({ page, project }) => {
  await page.goto(`${await project.start()}manual/`);
  await page.getByRole("link", { name: "Glossary", exact: true }).click();
  await expect(page.locator("#genus")).toBeVisible();
  await expect(page.getByRole("navigation")).toHaveCSS("position", "sticky");
});

test("a crate that is broken from the start is shown, and can be mended", async ({ page, project }) => {
  writeFileSync(project.path("src/lib.rs"), "error: a mistake made by the test");
  await page.goto(await project.start());
  await expect(page.locator("vite-error-overlay")).toContainText("a mistake made by the test");
  writeFileSync(project.path("src/lib.rs"), "mended");
  await expect(page.locator("body")).toHaveAttribute("data-crate", "mended");
  await expect(nodes(page)).toHaveCount(25);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("a release's service worker at the same address is removed", async ({ page, project }) => {
    const { server, url } = await serve(0);
    const { port } = server.address();
    await page.goto(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    server.close().closeAllConnections();
    expect(await project.start(port)).toBe(url);
    await page.reload();
    await expect(page.locator("body")).toHaveAttribute("data-crate", "first");
    const registrations = () =>
      page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
    await expect.poll(registrations).toBe(0);
  });
});

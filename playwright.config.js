import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { QUIET_CHROMIUM } from "./scripts/browser.js";

export default defineConfig({
  testDir: "tests/browser",
  reporter: "list",
  // The default is half of the cores, which leaves one of two idle.
  workers: Math.max(2, availableParallelism() >> 1),
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 860 },
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.CHROMIUM, args: QUIET_CHROMIUM },
  },
});

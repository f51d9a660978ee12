import { defineConfig } from "@playwright/test";
import { chromiumFlags, findChromium } from "./scripts/chromium.mjs";

export default defineConfig({
  testDir: "tests",
  testMatch: "{browser,package}/*.spec.ts",
  outputDir: "target/playwright",
  globalSetup: "./tests/browser/servers.ts",
  forbidOnly: Boolean(process.env.CI),
  // One page at a time, as each has a pool of its own.
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    baseURL: process.env.ISOLATED_URL,
    // It would store the whole site in every test, and hide requests from those that watch them.
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium(), args: chromiumFlags },
  },
});

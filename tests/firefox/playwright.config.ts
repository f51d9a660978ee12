// Playwright only runs these tests. It cannot drive a stock Firefox, so Puppeteer does, over WebDriver BiDi.
import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../target/firefox",
  globalSetup: "../browser/servers.ts",
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
});

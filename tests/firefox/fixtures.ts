import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { Host } from "../browser/tutorial.ts";
import { launchFirefox } from "./launch.ts";
import { Tab } from "./tab.ts";

export const SITE = process.env.ISOLATED_URL;
export const STDOUT = ".stdout";
export const SENTENCE = '[aria-label="This step"]';

export const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** A program under tests/, and what PySpark printed for it. */
export const recorded = (name) => ({ code: read(`tests/${name}.py`), output: read(`tests/${name}.out`).trim() });

export const test = base.extend({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const firefox = await launchFirefox({ "ui.prefersReducedMotion": 1 });
      await use(firefox);
      await firefox.close();
    },
    { scope: "worker" },
  ],
  /** Opens tabs that share no storage with any other. */
  openTab: async ({ firefox }, use) => {
    const tabs = [];
    await use(async (address) => {
      const tab = await Tab.open(await firefox.createBrowserContext());
      tabs.push(tab);
      await tab.page.goto(address);
      return tab;
    });
    for (const { page } of tabs) await page.browserContext().close();
    expect(tabs.flatMap(({ faults }) => faults)).toEqual([]);
  },
  /** The isolated site, once its first result is there. */
  tab: async ({ openTab }, use) => {
    const tab = await openTab(SITE);
    await tab.find(SENTENCE);
    await use(tab);
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  host: async ({}, use) => {
    const host = new Host();
    await host.start();
    await use(host);
    host.server.close().closeAllConnections();
  },
});

// A page for programs that strain it. Each test fails if the page ever froze, or outgrew a small heap.
import { test as base, expect } from "@playwright/test";
import { chromiumFlags, findChromium } from "../../scripts/chromium.mjs";
import { Playground } from "./playground.ts";

/** Far above any honest pause, on a busy machine too: it only catches a freeze. */
const FREEZE_MS = 5000;

export const SITES = { "on threads": "ISOLATED_URL", "on one thread": "PLAIN_URL" };

class HeavyUse extends Playground {
  runs = 0;

  constructor(page) {
    super(page);
    // Searching by role reads the whole page, and these are used for every run.
    this.runButton = page.locator("button.run");
    this.error = page.locator(".output .error");
    this.stdout = page.locator(".output .stdout").first();
  }

  /** Unlike typing, it takes no longer for a long program. */
  paste(code) {
    return this.page.locator(".cm-content").evaluate((editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      const modifier = /Mac/.test(navigator.platform) ? "metaKey" : "ctrlKey";
      editor.dispatchEvent(new KeyboardEvent("keydown", { key: "a", [modifier]: true, bubbles: true }));
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, code);
  }

  async start(code) {
    await this.paste(code);
    await this.runButton.click();
  }

  async finish(code) {
    await this.start(code);
    await expect(this.runButton).toHaveText("Run", { timeout: 90_000 });
  }

  /** Starts the code after a line of output, whose job shows that the run before has spoilt nothing. */
  async startAfterJob(code) {
    this.runs += 1;
    this.code = `print("run", sc.range(${this.runs}).count())\n${code}`;
    await this.start(this.code);
  }

  async expectOutputAndCodeKept() {
    await expect(this.stdout).toContainText(`run ${this.runs}\n`);
    expect(await this.page.locator("rdd-workbench").evaluate(({ project }) => project.code)).toBe(this.code);
  }

  async expectWorking() {
    await this.startAfterJob("");
    await this.expectOutputAndCodeKept();
  }

  async visitViews() {
    await this.page.locator('button[aria-label="Last step"]').first().click();
    for (const view of ["lineage", "timeline"]) {
      await this.page.locator(`button#${view}`).click();
      await expect(this.page.locator(`rdd-${view}`)).toBeVisible();
    }
    await this.page.locator("button#board").click();
  }
}

function watchForFreezes() {
  window.longestPause = 0;
  new PerformanceObserver((tasks) => {
    longestPause = Math.max(longestPause, ...tasks.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
}

export const test = base.extend({
  viewport: { width: 1440, height: 820 },
  launchOptions: { executablePath: findChromium(), args: [...chromiumFlags, "--js-flags=--max-old-space-size=768"] },
  site: ["ISOLATED_URL", { option: true }],
  playground: [
    async ({ page, site }, use) => {
      test.slow();
      const faults = [];
      page.on("pageerror", (error) => faults.push(error));
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.addInitScript(watchForFreezes);
      await page.goto(process.env[site]);
      const playground = new HeavyUse(page);
      await expect(playground.sentence).toBeVisible();
      const threads = await page.locator("rdd-workbench").evaluate(({ result }) => result.threads);
      expect(threads > 1).toBe(site === "ISOLATED_URL");
      await use(playground);
      await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
      expect(await page.evaluate(() => longestPause)).toBeLessThan(FREEZE_MS);
      expect(faults).toEqual([]);
    },
    { timeout: 60_000 },
  ],
});

// A first visit, up to its first result. The browser tests use this too.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../../scripts/folders.mjs";

export const MOST_GZIPPED_BYTES = 1_500_000;

/** Runs in the page, on each frame. */
function timeOfFirstResult() {
  const hasSteps = (parent) =>
    [...parent.querySelectorAll("*")].some((element) =>
      element.localName === "rdd-player" ? element.stepCount > 0 : element.shadowRoot && hasSteps(element.shadowRoot),
    );
  return hasSteps(document) && performance.now();
}

/** @returns {Promise<{ seconds: number, files: [name: string, gzipped: number][], bytes: number }>} */
export async function visitCold(browser, site) {
  const context = await browser.newContext({ serviceWorkers: "block", viewport: { width: 1440, height: 820 } });
  const requested = new Set();
  context.on("request", (request) => requested.add(request.url()));
  const page = await context.newPage();
  await page.goto(site, { waitUntil: "commit" });
  const milliseconds = await (await page.waitForFunction(timeOfFirstResult)).jsonValue();
  const names = [...requested]
    .filter((url) => url.startsWith("http"))
    .map((url) => url.replace(site, "") || "index.html");
  await context.close();
  const files = names.map((name) => [name, gzipSync(readFileSync(join(root, "dist", name))).length]);
  return { seconds: milliseconds / 1000, files, bytes: files.reduce((sum, [, bytes]) => sum + bytes, 0) };
}

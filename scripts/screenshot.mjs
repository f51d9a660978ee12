// npm run build && node scripts/screenshot.mjs
// Retakes docs/screenshot.png: the word count, with a record halfway through the shuffle.
import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { chromiumFlags, findChromium } from "./chromium.mjs";
import { root } from "./folders.mjs";

const server = await preview({ configFile: false, root, preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumFlags });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 820 }, reducedMotion: "reduce" });
  await page.goto(server.resolvedUrls?.local[0] ?? "");
  const forward = page.getByRole("button", { name: "Step forward" });
  const sentence = page.getByRole("status", { name: "This step" });
  while (!(await sentence.innerText()).includes("('not', 1) goes from")) await forward.click();

  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole("button", { name: "Play" }).click();
  await page.clock.runFor(440);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: resolve(root, "docs/screenshot.png") });
} finally {
  await browser.close();
  await server.close();
}

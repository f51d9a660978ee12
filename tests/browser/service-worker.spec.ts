// The playground on a host that sets no headers, under a sub-path.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { embedAt, reader, SCRIPT, tag, test, WORDS } from "./tutorial.ts";

test.use({ serviceWorkers: "allow", viewport: { width: 1440, height: 820 } });
test.beforeEach(({ context }) =>
  context.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 })),
);

const releaseOf = (page) => page.locator("meta[name=rdd-playground-release]").getAttribute("content");
const storedReleases = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));
const isIsolated = (page) => page.evaluate(() => crossOriginIsolated);
const untilControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

async function expectRuns(page, { workers }) {
  const site = reader(page);
  await site.type(WORDS.code);
  await site.button("Run").click();
  await expect(site.output).toContainText(WORDS.lines[1]);
  expect(page.workers()).toHaveLength(workers);
}

/** The same site with every hashed file renamed, and so with none of the last release's. */
function writeNextRelease(folder, id) {
  const renamed = (text) =>
    text.replace(/(-[\w-]{7})[\w-](\.(?:js|wasm|css))/g, (whole, stem, end) =>
      hashed.some((name) => name.endsWith(whole)) ? `${stem}${whole.includes(`0${end}`) ? 1 : 0}${end}` : whole,
    );
  const names = readdirSync("dist", { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
  const hashed = names.filter((name) => /-[\w-]{8}\./.test(name));
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const bytes = readFileSync(join("dist", name));
    const content = name.endsWith(".wasm") ? bytes : renamed(bytes.toString()).replaceAll(id, "next");
    writeFileSync(join(folder, renamed(name)), content);
  }
}

test("it gains threads without a reload, and then works offline", async ({ page, host }) => {
  let loads = 0;
  page.on("load", () => loads++);
  await page.goto(`${host.url}/rdd/`);
  await expectRuns(page, { workers: 1 });
  await untilControlled(page);
  expect([loads, await isIsolated(page)]).toEqual([1, false]);
  const order = host.requests.filter((path) => /\.wasm$|service-worker/.test(path));
  expect(order.slice(0, 2)).toEqual([expect.stringContaining("engine-single"), "/rdd/service-worker.js"]);

  await page.reload();
  expect(await isIsolated(page)).toBe(true);
  await expectRuns(page, { workers: 3 });

  const script = readFileSync("dist/service-worker.js", "utf8");
  host.pages["/rdd/service-worker.js"] = script.replace('"assets":[', '"assets":["not-uploaded.js",');
  const fate = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((done) => installing.addEventListener("statechange", done));
    return installing.state;
  });
  expect(fate, "of a release that lacks a file").toBe("redundant");

  host.isDown = true;
  await page.goto(`${host.url}/rdd/index.html`);
  await expectRuns(page, { workers: 3 });
  await page.getByRole("button", { name: "Builder" }).click();
  await expect(page.locator("rdd-builder").getByRole("button").first()).toBeVisible();
  await page.goto(`${host.url}/rdd/embed.html?lesson=page-rank`);
  await expect(page.getByRole("heading", { name: "PageRank" })).toBeVisible();
  await expect(reader(page).sentence).toBeVisible();
});

test("an update shows on the next load, spoils no open tab, and leaves nothing behind", async ({
  page,
  context,
  host,
}, info) => {
  await page.goto(`${host.url}/rdd/`);
  await untilControlled(page);
  const first = await releaseOf(page);
  await reader(page).type("typed = 'before the update'");

  const next = info.outputPath("next");
  writeNextRelease(next, first);
  host.folders["/rdd/"] = next;
  const second = await context.newPage();
  await second.goto(`${host.url}/rdd/`);
  expect([await releaseOf(second), await isIsolated(second)]).toEqual(["next", true]);
  await expect.poll(() => storedReleases(second)).toEqual([first, "next"]);
  await second.evaluate(async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    while (registration.installing || registration.waiting) await new Promise((done) => setTimeout(done, 50));
  });

  await expect(reader(page).editor).toContainText("before the update");
  await page.getByRole("button", { name: "Builder" }).click();
  await expect(page.locator("rdd-builder").getByRole("button").first()).toBeVisible();
  await page.close();

  host.isDown = true;
  await second.reload();
  expect(await releaseOf(second)).toBe("next");
  await expectRuns(second, { workers: 3 });
  await expect.poll(() => storedReleases(second)).toEqual(["next"]);
  rmSync(next, { recursive: true });
});

test("a tutorial in the same folder is left alone, and so is a site that takes the address over", async ({
  page,
  host,
}) => {
  host.pages["/rdd/chapter"] = SCRIPT + tag('view="code"');
  await page.goto(`${host.url}/rdd/`);
  await untilControlled(page);

  await page.goto(`${host.url}/rdd/chapter`);
  await expect(embedAt(page).output).toContainText(WORDS.lines[1]);
  expect(await isIsolated(page)).toBe(false);

  await host.show('<iframe src="/rdd/embed.html?lesson=word-count&view=code"></iframe>', "");
  const frame = page.frameLocator("iframe").locator("rdd-playground");
  await expect.poll(() => frame.evaluate(({ result }) => result?.threads)).toBe(2);
  expect(await isIsolated(page)).toBe(false);

  host.pages["/rdd/"] = "<h1>Another site</h1>";
  await page.goto(`${host.url}/rdd/`);
  await expect(page.getByRole("heading")).toHaveText("Another site");
  expect(await isIsolated(page)).toBe(false);
  const traces = () =>
    page.evaluate(async () => [await navigator.serviceWorker.getRegistrations(), await caches.keys()]);
  await expect.poll(traces).toEqual([[], []]);
});

test("another site's worker in the same folder stays in place", async ({ page, host }) => {
  host.pages["/rdd/theirs.js"] = "";
  await host.show("", "");
  await page.evaluate(() => navigator.serviceWorker.register("/rdd/theirs.js").then(Boolean));
  await page.addInitScript(() => {
    const { serviceWorker } = navigator;
    const look = serviceWorker.getRegistration.bind(serviceWorker);
    serviceWorker.getRegistration = () =>
      look().finally(() => setTimeout(() => Object.assign(window, { hasLooked: true })));
    serviceWorker.register = () => Object.assign(window, { hasRegistered: true });
  });
  await page.goto(`${host.url}/rdd/`);
  await page.waitForFunction(() => window.hasLooked);
  expect(await page.evaluate(() => window.hasRegistered)).toBeUndefined();
});

// What an embed costs the page that holds it, and what it leaves alone.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { embedAt, FAR, pre, recorded, SCRIPT, tag, test, WORDS } from "./tutorial.ts";

const EDITED = recorded("session_edited");

test("a page loads under 10 KB gzipped until an embed is near, and never gets a service worker", async ({
  page,
  host,
}) => {
  await host.show(FAR + tag(""));
  await page.waitForLoadState("networkidle");
  const loaded = host.requests.filter((path) => path.startsWith("/rdd/"));
  const bytes = loaded.reduce((sum, path) => sum + gzipSync(readFileSync(path.replace("/rdd", "dist"))).length, 0);
  console.log(`Before an embed is near: ${bytes} bytes gzipped, in ${loaded.length} files`);
  expect(loaded).toContain("/rdd/rdd-playground.js");
  expect(bytes).toBeLessThan(10_000);
  expect(page.workers()).toHaveLength(0);

  const embed = embedAt(page);
  await embed.root.scrollIntoViewIfNeeded();
  await expect(embed.output).toContainText(WORDS.lines[1]);
  const scripts = host.requests.filter((path) => path.startsWith("/rdd/") && path.endsWith(".js"));
  const registers = (path) => readFileSync(path.replace("/rdd", "dist"), "utf8").includes("serviceWorker");
  expect(scripts.filter(registers)).toEqual([]);
});

test("twenty embeds share one engine, and stopping one spoils no other", async ({ page, host }) => {
  const programs = Array.from({ length: 20 }, (_, index) => (index % 2 ? EDITED : WORDS));
  await page.setViewportSize({ width: 900, height: 6000 });
  await host.show(programs.map(({ code }) => tag('view="code"', code)).join(""));
  const outputs = () => page.locator("rdd-playground").evaluateAll((all) => all.map(({ result }) => result?.stdout));
  const expected = programs.map(({ lines }) => `${lines.join("\n")}\n`);
  await expect.poll(outputs).toEqual(expected);
  expect(page.workers()).toHaveLength(1);

  const endless = embedAt(page, 3);
  await endless.type('print("looping")\nwhile True: pass');
  await endless.button("Run").click();
  await expect(endless.output).toContainText("looping");
  await page.locator("rdd-playground").evaluateAll((all) => {
    for (const embed of all.slice(5)) void embed.run();
  });
  await embedAt(page, 7).button("Stop").click();
  await expect(endless.button("Stop")).toBeVisible();
  await endless.button("Stop").click();
  await expect.poll(outputs).toEqual(expected.with(3, undefined).with(7, undefined));
  await endless.button("Reset").click();
  await embedAt(page, 7).button("Run").click();
  await expect.poll(outputs).toEqual(expected);
  await expect.poll(() => page.workers().length).toBe(1);
  expect(host.requests.filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
});

test("no style crosses in either direction, but the theme follows the page", async ({ page, host }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 900, height: 1200 });
  await host.show(tag('style="position: absolute; top: 0; left: 0; width: 800px; margin: 0" step="3"'));
  const embed = embedAt(page);
  await expect(embed.scrubber).toHaveValue("2");
  expect(await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length])).toEqual([0, 0]);
  const looks = () =>
    embed.root.locator("rdd-workbench *").evaluateAll((all) =>
      all.map((element) => {
        const { font, color, textTransform, textAlign, textShadow, whiteSpace, direction } = getComputedStyle(element);
        const { x, y, width } = element.getBoundingClientRect();
        return [
          element.localName,
          font,
          color,
          textTransform,
          textAlign,
          textShadow,
          whiteSpace,
          direction,
          x,
          y,
          width,
        ].join();
      }),
    );
  await page.waitForLoadState("networkidle");
  const before = await looks();
  expect(before.length).toBeGreaterThan(100);
  await page.addStyleTag({
    content: `html { font-size: 40px; --surface: red; --text: red }
      * { font: italic 30px/3 serif; letter-spacing: 5px; text-transform: uppercase; text-align: right; color: navy;
          text-shadow: 1px 1px red; white-space: nowrap; word-spacing: 9px; text-indent: 2em; direction: rtl }
      button, div, p, pre { padding: 20px !important }`,
  });
  expect(await looks()).toEqual(before);

  const workbench = embed.root.locator("rdd-workbench");
  await expect(workbench).toHaveCSS("color-scheme", "light");
  await page.addStyleTag({ content: "* { color: oklch(90% 0 0) }" });
  await expect(workbench).toHaveCSS("color-scheme", "dark");
  await embed.root.evaluate((element) => element.setAttribute("theme", "light"));
  await expect(workbench).toHaveCSS("color-scheme", "light");
});

test("it takes no focus, scroll or keys, and the page's shortcuts do not hear its own", async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await host.show(`<input autofocus><div style="height: 400px"></div>${tag('autoplay step="2"')}${FAR}`);
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener("keydown", ({ key }) => heard.push(key));
  });
  const embed = embedAt(page);
  await expect(embed.button("Pause")).toBeVisible();
  await embed.root.evaluate((element) => element.seek({ job: 1, step: "last" }).then(() => element.reset()));
  await embed.root.evaluate((element) => element.seek({ step: 2 }));
  await page.keyboard.press("ArrowRight");
  expect(await page.evaluate(() => [document.activeElement.localName, scrollY])).toEqual(["input", 0]);
  await expect(embed.scrubber).toHaveValue("1");

  await embed.button("Step back").press("ArrowRight");
  await expect(embed.scrubber).toHaveValue("2");
  for (const key of ["ArrowLeft", "s", "/"]) await embed.editor.press(key);
  await embed.button("Reset").press("ArrowLeft");
  await embed.button("Reset").press("Escape");
  expect(await page.evaluate(() => heard)).toEqual(["ArrowRight", "Escape"]);
});

test("what the reader looks at stays put while embeds around it load", async ({ page, host }) => {
  await host.show(`${FAR}${tag("")}${tag('id="target"')}<p>After</p>${FAR}`);
  await page.evaluate(() => target.scrollIntoView());
  for (const index of [0, 1]) await expect(embedAt(page, index).sentence).toBeVisible();
  expect((await page.locator("#target").boundingBox()).y).toBeCloseTo(0, -1);
});

test("it survives client-side navigation", async ({ page, host }) => {
  await host.show(
    `<main>${tag('view="code"')}</main>`,
    SCRIPT.replace(">", ' data-rdd-upgrade="main code" data-rdd-view="code">'),
  );
  const embed = embedAt(page);
  await embed.type('print("looping")\nwhile True: pass');
  await embed.button("Run").click();
  await expect(embed.output).toContainText("looping");

  // The page that was left must not keep the engine from the next.
  await page.evaluate((next) => {
    window.left = document.querySelector("rdd-playground");
    document.querySelector("main").innerHTML = next;
  }, pre(EDITED.code));
  await expect(embed.output).toContainText(EDITED.lines[1]);

  await page
    .locator("main code")
    .last()
    .evaluate((block, code) => {
      block.closest("rdd-playground").querySelector("code").textContent = code;
    }, WORDS.code);
  await expect(embed.output).toContainText(WORDS.lines[1]);

  await page.evaluate(() => document.querySelector("main").replaceChildren(left));
  await expect(embed.editor).toContainText("while True");
  await embed.button("Reset").click();
  await expect(embed.output).toContainText(WORDS.lines[1]);
});

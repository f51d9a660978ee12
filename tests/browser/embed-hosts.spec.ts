// Embeds under other origins and headers, and the forms that the Embed dialog hands out.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { marked } from "marked";
import { encodeLink } from "../../www/project/link.ts";
import { embedAt, ORCHARD, reader, recorded, SCRIPT, tag, test, WORDS } from "./tutorial.ts";

const SITE = process.env.ISOLATED_URL;
const MARKUP = recorded("markup");
const FROM_SITE = SCRIPT.replace("/rdd/", SITE);
const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** The guide's own policies, on top of one that allows nothing. */
const [ownPolicy, otherPolicy] = Array.from(
  readFileSync("docs/embedding.md", "utf8").matchAll(/`(script-src .*)`/g),
  ([, policy]) => ({ "Content-Security-Policy": `default-src 'none'; ${policy.replaceAll("ORIGIN", SITE)}` }),
);

const hasThreads = (embed) => embed.root.evaluate(({ result }) => result.threads > 1);
const inFrame = (page) => reader(page.frameLocator("iframe").locator("rdd-playground"));

test.beforeEach(({ page }) =>
  page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 })),
);

for (const [name, threads, script, headers] of [
  ["with its script from another origin", false, FROM_SITE, {}],
  ["under a CSP with no unsafe-eval or unsafe-inline", false, SCRIPT, ownPolicy],
  ["with threads from another origin, isolated and under a CSP", true, FROM_SITE, { ...ISOLATED, ...otherPolicy }],
]) {
  test(`an embed runs ${name}`, async ({ page, host }) => {
    await page.addInitScript(() => {
      window.refused = new Set();
      addEventListener("securitypolicyviolation", (event) =>
        refused.add(`${event.violatedDirective} ${event.sourceFile}`),
      );
    });
    host.headers = headers;
    await host.show(tag('view="builder" job="1" step="last"') + tag('lesson="word-count"', ""), script);
    const embed = embedAt(page);
    await expect(embed.output).toContainText(WORDS.lines[1]);
    await expect(embed.button("Replay")).toBeVisible();
    await expect(embed.link).toHaveAttribute("href", `${script === SCRIPT ? `${host.url}/rdd/` : SITE}index.html`);
    expect(await hasThreads(embed)).toBe(threads);
    const lesson = embedAt(page, 1);
    await lesson.root.scrollIntoViewIfNeeded();
    await expect(lesson.sentence).toBeVisible();
    await expect(lesson.root.locator(".cm-editor")).toHaveCSS("display", "flex");
    expect(await page.evaluate(() => [...refused])).toEqual([]);
  });
}

test("the Embed dialog's tag and iframe carry the project, and the iframe has threads in a plain page", async ({
  page,
  host,
}) => {
  const files = {
    "orchard.txt": new TextEncoder().encode(ORCHARD),
    'a "b"/<c>.tsv': new TextEncoder().encode("\n\ufeffx\t</pre>é\r\n\n \n"),
    "all.bin": Uint8Array.from({ length: 256 }, (_, byte) => byte),
  };
  const project = { code: MARKUP.code, cores: 3, argv: ["it's", '"a b"', ""], files };
  await page.goto(`${SITE}#${encodeLink(project, { job: 0, step: 4, grain: "record" })}`);
  await expect(reader(page).scrubber).toHaveValue("4");
  await reader(page).button("Embed").click();
  const snippet = (name) => page.getByRole("textbox", { name, exact: true }).inputValue();
  const [tagForm, frameForm] = [await snippet("Tag"), await snippet("Iframe")];
  expect(tagForm).not.toMatch(/\{[{%]/);

  const report = `import sys\nprint(sc.defaultParallelism, *sys.argv[1:], sep="|")
for name in ${JSON.stringify(Object.keys(files))}: print(open(name, "rb").read().hex())`;
  const hex = Object.values(files).map((bytes) => Buffer.from(bytes).toString("hex"));
  for (const [form, embed, threads] of [
    [marked.parse(tagForm), embedAt(page), false],
    [frameForm, inFrame(page), true],
  ]) {
    await host.show(form, "");
    await expect(embed.output).toContainText(MARKUP.lines[0]);
    await expect(embed.scrubber).toHaveValue("4");
    expect(await embed.root.evaluate(({ code }) => code)).toBe(MARKUP.code);
    expect([await page.evaluate(() => crossOriginIsolated), await hasThreads(embed)]).toEqual([false, threads]);
    const { stdout } = await embed.root.evaluate(
      (element, code) => element.setCode(code).then(() => element.run()),
      report,
    );
    expect(stdout.split("\n")).toEqual([[3, ...project.argv].join("|"), ...hex, ""]);
  }
});

test("a tag and an iframe that version 1 wrote still work", async ({ page, host }) => {
  await page.setViewportSize({ width: 1000, height: 2000 });
  await host.show(readFileSync("tests/browser/frozen/embeds-v1.txt", "utf8"), "");
  for (const embed of [embedAt(page), inFrame(page)]) {
    await expect(embed.output).toContainText(MARKUP.lines[0]);
    await expect(embed.scrubber).toHaveValue("4");
    await expect(embed.editor).toBeHidden();
    expect(await embed.root.evaluate(({ code }) => code)).toBe(MARKUP.code);
  }
  await page.goto(`${host.url}/rdd/embed.html#v1.cut`);
  await expect(reader(page).alert).toContainText("cut short or damaged");
});

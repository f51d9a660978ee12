// The playground and its embeds on other people's servers.
import { expect } from "@playwright/test";
import { SCRIPT, tag, WORDS } from "../browser/tutorial.ts";
import { read, SENTENCE, SITE, STDOUT, test } from "./fixtures.ts";

const FROM_SITE = SCRIPT.replace("/rdd/", SITE);
const ISOLATED = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };

/** The guide's own policies, on top of one that allows nothing. */
const [ownPolicy, otherPolicy] = Array.from(read("docs/embedding.md").matchAll(/`(script-src .*)`/g), ([, policy]) => ({
  "Content-Security-Policy": `default-src 'none'; ${policy.replaceAll("ORIGIN", SITE)}`,
}));

for (const [name, threads, script, headers] of [
  ["with its script from another origin", 1, FROM_SITE, {}],
  ["under a CSP with no unsafe-eval or unsafe-inline", 1, SCRIPT, ownPolicy],
  ["with threads from another origin, isolated and under a CSP", 2, FROM_SITE, { ...ISOLATED, ...otherPolicy }],
]) {
  test(`an embed runs ${name}`, async ({ openTab, host }) => {
    host.headers = headers;
    host.pages["/tutorial"] = `<!doctype html><title>Tutorial</title>${script}<body>${tag("manual")}`;
    const tab = await openTab(`${host.url}/tutorial`);
    await tab.click("Run");
    await tab.expectText(STDOUT).toBe(WORDS.lines.join("\n"));
    await tab.find(SENTENCE);
    expect((await tab.result()).threads).toBe(threads);
    expect(await (await tab.find(".cm-editor")).evaluate((editor) => getComputedStyle(editor).display)).toBe("flex");
    expect(await tab.page.evaluate(() => refusals)).toEqual([]);
  });
}

test("on a host with no headers, the service worker gives the next visit threads, even offline", async ({
  openTab,
  host,
}) => {
  const tab = await openTab(`${host.url}/rdd/`);
  const first = await tab.result();
  expect(first).toMatchObject({ threads: 1, error: null });
  await tab.untilControlled();

  for (const isDown of [false, true]) {
    host.isDown = isDown;
    await tab.page.reload();
    expect(await tab.result()).toMatchObject({ threads: 2, stdout: first.stdout });
  }
});

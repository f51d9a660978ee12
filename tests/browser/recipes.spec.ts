// The recipes in docs/embedding.md, as written there, built by the real tools.
import { execSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { marked } from "marked";
import { setUpSiteGenerators } from "../../scripts/tools.mjs";
import { embedAt, recorded, test, WORDS } from "./tutorial.ts";

const EDITED = recorded("session_edited");

let tools: string;
test.beforeAll(() => {
  test.setTimeout(300_000);
  tools = setUpSiteGenerators();
});

test.beforeEach(({ context }) =>
  context.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    async (route) => {
      await route.abort();
      throw new Error(`The site asked for ${route.request().url()}`);
    },
  ),
);

/** Writes each block that stands under a file's name, and returns a function that runs the section's commands. */
function writeRecipe(title, folder) {
  const [, section] = readFileSync("docs/embedding.md", "utf8").split(`\n### ${title}\n`);
  const tokens = marked.lexer(section).filter(({ type }) => type !== "space");
  const end = tokens.findIndex(({ lang }) => lang === "sh");
  for (const [index, { type, text }] of tokens.slice(0, end).entries()) {
    if (type !== "code") continue;
    const path = join(folder, tokens[index - 1].text.replaceAll("`", ""));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${text}\n`);
  }
  const commands = tokens[end].text.replaceAll("npx rdd-playground", `node "${resolve("bin/rdd-playground.js")}"`);
  const env = { ...process.env, PATH: `${tools}${delimiter}${process.env.PATH}` };
  return () => execSync(`set -e\n${commands}`, { cwd: folder, env, stdio: "pipe" });
}

async function expectSession(page) {
  const [words, counts] = [embedAt(page, 0), embedAt(page, 1)];
  await expect(words.output).toContainText(WORDS.lines[0]);
  await counts.root.scrollIntoViewIfNeeded();
  await expect(counts.output).toContainText(WORDS.lines[1]);
  await expect(counts.sentence).toBeVisible();
  expect(await page.locator("rdd-playground").evaluateAll((all) => all.map(({ code }) => code))).toEqual(WORDS.blocks);
  await words.type(EDITED.blocks[0]);
  await words.button("Run").click();
  await expect(counts.output).toContainText(EDITED.lines[1]);
}

test("MkDocs Material, with its instant navigation and its shortcuts", async ({ page, host }, info) => {
  const folder = info.outputPath();
  const build = writeRecipe("MkDocs Material", folder);
  const settings = join(folder, "mkdocs.yml");
  const theme = "name: material\n  font: false\n  features: [navigation.instant]";
  writeFileSync(settings, readFileSync(settings, "utf8").replace("name: material", theme));
  appendFileSync(settings, `site_url: ${host.url}/notes/\n`);
  writeFileSync(join(folder, "docs/preface.md"), "# Preface\n\n[Begin](index.md)\n");
  build();
  host.folders = { "/notes/": join(folder, "site") };

  await page.goto(`${host.url}/notes/preface/`, { waitUntil: "networkidle" });
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }) && 0);
  await page.getByRole("link", { name: "Begin" }).click();
  await expectSession(page);
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);

  const [words, counts] = [embedAt(page, 0), embedAt(page, 1)];
  await expect(words.board).toHaveCount(0);
  await words.editor.pressSequentially("# sf/np");
  await expect(words.editor).toContainText("# sf/np");
  await counts.root.evaluate((embed) => embed.seek({ step: 1 }));
  await page.getByRole("link", { name: "the shuffle" }).click();
  await expect(counts.scrubber).not.toHaveValue("0");
});

test("Sphinx", async ({ page, host }, info) => {
  writeRecipe("Sphinx", info.outputPath())();
  host.folders = { "/notes/": info.outputPath("site") };
  await page.goto(`${host.url}/notes/`);
  await expectSession(page);
});

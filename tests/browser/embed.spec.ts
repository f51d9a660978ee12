// The element's attributes, methods and events, on a plain page.
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { embedAt, FAR, ORCHARD, pre, reader, recorded, SCRIPT, tag, test, WORDS } from "./tutorial.ts";

const EDITED = recorded("session_edited");
const MARKUP = recorded("markup");

test("a wrapped block runs on a plain page, and can be edited, reset and opened in the playground", async ({
  page,
  host,
}) => {
  await host.show(tag('cores="3" step="3"'));
  const embed = embedAt(page);
  await expect(embed.output).toContainText(WORDS.lines[1]);
  await expect(embed.scrubber).toHaveValue("2");
  await expect(page.locator("rdd-playground > pre")).toBeHidden();
  expect(await embed.root.evaluate(({ result }) => [crossOriginIsolated, result.threads])).toEqual([false, 1]);
  expect((await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze()).violations).toEqual([]);

  await embed.type(EDITED.code);
  await embed.button("Run").click();
  await expect(embed.output).toContainText(EDITED.lines[1]);
  await embed.button("Reset").click();
  await expect(embed.output).toContainText(WORDS.lines[1]);
  await expect(embed.scrubber).toHaveValue("2");
  await embed.editor.press("ControlOrMeta+z");
  await expect(embed.editor).toContainText("tick");

  const [opened] = await Promise.all([page.context().waitForEvent("page"), embed.link.click()]);
  await expect(reader(opened).output).toContainText(EDITED.lines[1]);
  await expect(opened.getByRole("combobox", { name: "Cores" })).toHaveValue("3");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });
  test("the block reads as code", async ({ page, host }) => {
    await host.show(tag(""));
    expect(await page.locator("rdd-playground").innerText()).toBe(WORDS.code);
  });
});

test("attributes choose the view, files, set-up and lesson, and can change without losing edits", async ({
  page,
  host,
}) => {
  host.pages["/data/1.txt"] = ORCHARD;
  await page.setViewportSize({ width: 1000, height: 4000 });
  await host.show(
    tag('view="code" readonly files="orchard.txt=data/1.txt"', MARKUP.code) +
      tag(`view="board" setup='${WORDS.blocks[0]}'`, WORDS.blocks[1]) +
      tag(`view="code" manual args="a 'b c'"`, "import sys\nprint(sys.argv[1:])") +
      '<rdd-playground lesson="word-count" view="code"></rdd-playground>',
  );
  const [files, setup, manual, lesson] = [0, 1, 2, 3].map((index) => embedAt(page, index));
  await expect(files.output).toContainText(MARKUP.lines[0]);
  await expect(files.board).toHaveCount(0);
  await files.editor.pressSequentially("typed");
  expect(await files.root.evaluate(({ code }) => code)).toBe(MARKUP.code);

  await expect(setup.sentence).toBeVisible();
  await expect(setup.editor).toBeHidden();
  expect(await setup.root.evaluate(({ result }) => result.stdout)).toBe(`${WORDS.lines[1]}\n`);

  await expect(lesson.root.getByRole("heading", { name: "Word count" })).toBeVisible();
  await expect(lesson.editor).toContainText("reduceByKey");
  await lesson.root.getByRole("button", { name: "Next lesson" }).first().click();
  await expect(lesson.editor).toContainText("groupByKey");
  await lesson.button("Reset").click();
  await expect(lesson.root.getByRole("heading", { name: "Word count" })).toBeVisible();

  expect(await manual.root.evaluate(({ result }) => result)).toBeNull();
  await manual.button("Run").click();
  await expect(manual.output).toContainText("['a', 'b c']");
  await manual.type(EDITED.code);
  await manual.root.evaluate((embed) => {
    embed.setAttribute("view", "builder");
    embed.setAttribute("cores", "2");
    embed.removeAttribute("manual");
  });
  await expect(manual.root.locator("rdd-builder")).toBeVisible();
  await expect(manual.output).toContainText(EDITED.lines[1]);
  expect(await page.evaluate(async () => [localStorage.length, await indexedDB.databases()])).toEqual([0, []]);
});

test("a bad value shows an error above the block, until it is put right", async ({ page, host }) => {
  await page.setViewportSize({ width: 1000, height: 3000 });
  const faults = {
    'view="<b>bord"': 'view must be both, code, board or builder, not "<b>bord".',
    'files="gone.txt"': "The file gone.txt could not be loaded from gone.txt: the host answered with status 404.",
    'lesson="cooking"': 'There is no lesson called "cooking".',
    'job="7"': "There is no job 7: the last is job 1.",
  };
  await host.show(
    Object.keys(faults)
      .map((attribute) => tag(attribute))
      .join(""),
  );
  for (const [index, message] of Object.values(faults).entries()) {
    await expect(embedAt(page, index).alert).toHaveText(`RDD Playground: ${message}`);
  }
  const embed = embedAt(page);
  await expect(embed.root.locator("> pre")).toBeVisible();
  await expect(embed.root.evaluate((element) => element.run())).rejects.toThrow("view must be");
  await embed.root.evaluate((element) => element.setAttribute("view", "code"));
  await expect(embed.output).toContainText(WORDS.lines[1]);
  await expect(embed.alert).toHaveCount(0);
});

test("methods drive an embed that has not loaded, events report it, and prose links to a step", async ({
  page,
  host,
}) => {
  await host.show(`<a href="#demo" data-rdd-job="1" data-rdd-step="4">here</a>${FAR}${tag('id="demo"')}`);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["ready", "edit", "run-start", "run-end", "step"]) {
      document.addEventListener(`rdd-${type}`, ({ detail }) => heard.push({ type, ...detail }));
    }
  });
  const embed = embedAt(page);
  const heard = (type) => page.evaluate((type) => heard.findLast((event) => event.type === type), type);

  expect(await page.evaluate(async () => (await demo.run()).stdout)).toBe(`${WORDS.lines.join("\n")}\n`);
  const order = await page.evaluate(() => heard.map(({ type }) => type).filter((type) => type !== "step"));
  expect(order).toEqual(["ready", "run-start", "run-end"]);
  expect((await heard("run-end")).result.stdout).toContain(WORDS.lines[1]);

  await page.evaluate(() => demo.seek({ line: 4 }).then(() => demo.stepBy(1)));
  await expect.poll(() => heard("step")).toMatchObject({ job: 1 });
  await page.evaluate(() => demo.seek({ job: 0, step: "last" }));
  await expect.poll(() => heard("step")).toMatchObject({ job: 0 });
  const { step, stepCount, text } = await heard("step");
  expect([step, text]).toEqual([stepCount, (await embed.sentence.textContent()).trim()]);
  await expect(page.evaluate(() => demo.seek({ step: 999 }))).rejects.toThrow(`the last is step ${stepCount}`);
  await expect(page.evaluate(() => demo.seek({ stage: 1 }))).rejects.toThrow("seek needs an object");
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.getByRole("link", { name: "here" }).click();
  await expect.poll(() => heard("step")).toMatchObject({ job: 1, step: 4 });
  await expect(embed.root).toBeInViewport();

  await page.evaluate((code) => demo.setCode(code).then(() => demo.play()), EDITED.code);
  expect((await heard("edit")).code).toBe(EDITED.code);
  await expect(embed.output).toContainText(EDITED.lines[1]);
  await page.evaluate(() => demo.pause());
  await expect(embed.button("Play")).toBeVisible();
  expect(await page.evaluate(() => demo.reset().then(() => demo.result.stdout))).toContain(WORDS.lines[1]);
});

test("autoplay waits until the reader is there", async ({ page, host }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await host.show(`<div style="height: 110vh"></div>${tag("autoplay")}`);
  const embed = embedAt(page);
  await expect(embed.button("Play")).toBeVisible();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  expect(await embed.button("Pause").count()).toBe(0);
  await embed.root.scrollIntoViewIfNeeded();
  await expect(embed.button("Pause")).toBeVisible();
});

test("upgraded blocks share a session: variables, files, random numbers and the reader's edits", async ({
  page,
  host,
}) => {
  const block = (code, more = "") => `<div class="spark" ${more}>${pre(code)}<button>Copy</button></div>`;
  const transcript = `>>> import random\n>>> drawn = random.random()\n>>> drawn > 1\nFalse`;
  await page.setViewportSize({ width: 1000, height: 2000 });
  host.pages["/orchard.txt"] = ORCHARD;
  await host.show(
    block(transcript, 'data-rdd-files="orchard.txt"') +
      FAR +
      block(WORDS.blocks[0]) +
      block(WORDS.blocks[1], 'id="counts"') +
      block(MARKUP.code) +
      block("print(words)", 'data-rdd-session="other"') +
      pre("not_spark()"),
    SCRIPT.replace(">", ' data-rdd-upgrade=".spark" data-rdd-session="a" data-rdd-view="code">'),
  );
  await expect(page.locator("rdd-playground")).toHaveCount(5);
  await page.evaluate(() => counts.scrollIntoView());
  const [first, words, counts, files, other] = [0, 1, 2, 3, 4].map((index) => embedAt(page, index));
  await expect(counts.output).toContainText(WORDS.lines[1]);
  await expect(files.output).toContainText(MARKUP.lines[0]);
  await expect(other.output).toContainText("NameError");

  await words.type(EDITED.blocks[0]);
  await words.button("Run").click();
  await expect(counts.output).toContainText(EDITED.lines[1]);

  const [opened] = await Promise.all([page.context().waitForEvent("page"), counts.link.click()]);
  await expect(reader(opened).output).toContainText(EDITED.lines[1]);
  await opened.close();
  await words.type("words = 1 / 0");
  await counts.button("Run").click();
  await expect(counts.root.getByText("continues an earlier block, which raises an error")).toBeVisible();
  await words.button("Reset").click();
  await expect(counts.output).toContainText(WORDS.lines[1]);
  await expect(counts.root.getByText("continues an earlier block")).toHaveCount(0);

  const draw = (embed, code) =>
    embed.root.evaluate(async (element, code) => {
      await element.setCode(code);
      return (await element.run()).stdout;
    }, code);
  const drawn = await draw(first, "import random\ndrawn = random.random()\nprint(drawn)");
  expect(drawn).toMatch(/^0\.\d+\n$/);
  expect(await draw(counts, "print(drawn)")).toBe(drawn);
});

test("an empty element is the whole playground", async ({ page, host }) => {
  await host.show('<rdd-playground id="all"></rdd-playground>');
  await expect(embedAt(page).sentence).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Cores" })).toBeVisible();
  expect((await page.locator("#all").boundingBox()).height).toBe(720);
});

// The playground's main flows.
import { expect } from "@playwright/test";
import { read, recorded, SENTENCE, SITE, STDOUT, test } from "./fixtures.ts";

/** The recording shows the first example's counts partition by partition. */
const [GLOMMED] = recorded("conformance/cases/tutorials/word_count").output.split("\n");
const COUNTS = GLOMMED.slice(1, -1).replace("], [", ", ");
const BUILT = recorded("builder/word_count");
const READS_ORCHARD = recorded("programs/embeds/markup");

test("the first result comes from two threads, and the board steps to its end and back", async ({ tab }) => {
  await tab.expectText(STDOUT).toBe(COUNTS);
  expect((await tab.result()).threads).toBe(2);

  const look = async () => ({ sentence: await tab.texts(SENTENCE), chips: (await tab.texts(".chip")).sort() });
  const steps = await (await tab.find('[aria-label="Step"]')).evaluate(({ max }) => Number(max));
  const seen = [await look()];
  await (await tab.find("button", "Step forward")).focus();
  for (let step = 1; step <= steps; step++) {
    await tab.page.keyboard.press("Enter");
    await tab.expectText(".counter").toBe(`${step + 1} / ${steps + 1}`);
    seen.push(await look());
  }
  expect(new Set(seen.map(({ sentence }) => sentence[0])).size).toBeGreaterThan(10);
  const collected = await tab.texts('.chip[data-place="driver"][data-role="collect"]');
  expect(`[${collected.join(", ")}]`).toBe(COUNTS);

  for (let step = steps - 1; step >= 0; step--) {
    await tab.page.keyboard.press("ArrowLeft");
    await expect.poll(look, { intervals: [50] }).toEqual(seen[step]);
  }
});

test("typed code runs, and outlasts a reload", async ({ tab }) => {
  const { code, output } = recorded("programs/embeds/session");
  await tab.fill(".cm-content", code);
  await tab.shortcut("Enter");
  await tab.expectText(STDOUT).toBe(output);

  await tab.expectText(".save-state[aria-busy=false]").toBe("Saved");
  await tab.page.reload();
  await tab.expectTexts(".cm-line").toEqual(code.split("\n"));
  await tab.expectText(STDOUT).toBe(output);
});

test("the lineage shows its shuffle, and a lost worker's tasks run again", async ({ tab }) => {
  await tab.click("Lineage", "[role=tab]");
  await tab
    .expectTexts('[aria-label="Lineage graph"] button')
    .toEqual(["parallelize", "flatMap", "map", "reduceByKey", "collect"].map((name) => expect.stringContaining(name)));
  await tab.expectTexts(".edge.wide").toHaveLength(1);

  await tab.click("Board", "[role=tab]");
  await tab.click("Lose a worker");
  await tab.click("Lose worker 2");
  await tab.expectText('[aria-label="Lost worker"]').toContain("Same result");
  const { stdout, trace } = await tab.result();
  expect(stdout.trim()).toBe(COUNTS);
  expect(trace.stages.flatMap(({ tasks }) => tasks).filter(({ recomputed }) => recomputed)).not.toEqual([]);
});

test("once the service worker takes over a page with threads, its other parts still load", async ({ tab }) => {
  await tab.untilControlled();
  await tab.click("Lessons");
  await tab.expectText("button").toContain("Partitions");
  await tab.page.mouse.click(5, 400);
  await tab.expectTexts("dialog").toEqual([]);
});

test("at a phone's width, a lesson shows its board, refuses the starter and takes a solution", async ({ openTab }) => {
  const { program, starter, solution } = JSON.parse(read("lessons/recorded/course/partitions.json"));
  const tab = await openTab(`${SITE}#lesson/partitions`);
  await (await tab.find("rdd-workbench")).evaluate(({ style }) => style.setProperty("width", "390px"));
  await tab.click("Predict, then run");
  await tab.click(program.trim());
  await tab.expectText(STDOUT).toBe(program.trim());
  expect((await (await tab.find("rdd-run-view")).boundingBox()).height, "most of the screen").toBeGreaterThan(700);
  await tab.click("On to the exercise");
  await tab.expectText(".cm-line").toContain("sc.parallelize(numbers, 1)");
  await tab.click("Check");
  await tab.expectTexts("dd").toEqual([solution.trim(), starter.trim()]);

  await tab.paste("print(sc.parallelize([4, 8, 15, 16, 23, 42], 3).glom().collect())");
  await tab.click("Check");
  await tab.expectText("[role=status]").toContain("Solved.");
});

test("a builder edit rewrites the code and its preview, in a field that grows", async ({ tab }) => {
  await tab.paste(BUILT.code.replace("(word, 1)", "(word, 0)"));
  await tab.click("Builder");
  // The cards move as their previews arrive.
  await tab.expectText(".result code").toContain("('or', 0)");
  const field = await tab.find('.card[aria-label="map"] textarea');
  await field.click();
  await tab.shortcut("a");
  await tab.page.keyboard.type("lambda word: (word, 1)");
  await tab.expectText(".result code").toBe(BUILT.output);
  await tab.page.keyboard.type(" if word.isalpha() else (word.strip(), 0)");
  const { clientHeight, scrollHeight } = await field.evaluate(({ clientHeight, scrollHeight }) => ({
    clientHeight,
    scrollHeight,
  }));
  expect(scrollHeight, "two lines").toBeGreaterThan(40);
  expect(clientHeight).toBe(scrollHeight);

  await tab.click("Code");
  await tab.expectTexts(".cm-line").toContain(".map(lambda word: (word, 1) if word.isalpha() else (word.strip(), 0))");
});

test("an added file is read, and a share link carries it to someone else", async ({ tab, openTab }) => {
  await tab.run(READS_ORCHARD.code);
  await tab.expectText("[role=alert]").toContain("orchard.txt");
  await tab.click("Files");
  await tab.pick("Add files", `${import.meta.dirname}/../conformance/data/orchard.txt`);
  await tab.expectText(STDOUT).toBe(READS_ORCHARD.output);

  await tab.click("Share");
  const link = await (await tab.find('[aria-label="Link"]')).evaluate(({ value }) => value);
  const other = await openTab(link);
  await other.expectText(STDOUT).toBe(READS_ORCHARD.output);
});

// The builder in the real page. Expected outputs are PySpark's, in tests/builder/.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test as base } from "./playground.ts";

const recorded = (name) => readFileSync(new URL(`../builder/${name}`, import.meta.url), "utf8");

class Builder {
  constructor(playground) {
    this.playground = playground;
    this.page = playground.page;
    this.root = this.page.locator("rdd-builder");
  }

  card(name) {
    return this.root.getByRole("group", { name, exact: true });
  }

  records(name) {
    return this.card(name).locator('.preview[aria-busy="false"] .record');
  }

  async open(code) {
    if (code !== undefined) await this.playground.type(code);
    await this.playground.button("Builder").click();
    if (code === undefined) await this.playground.button("Start over").click();
  }

  async start(source) {
    await this.root.getByRole("button", { name: source }).click();
  }

  async add(search, button = "Add a step") {
    await this.playground.button(button).first().click();
    await this.root.getByRole("combobox", { name: "Search operations" }).fill(search);
    await this.root.getByRole("option", { selected: true }).and(this.root.locator("div")).click();
    await expect(this.card("Operations")).toBeHidden();
  }

  async expectCode(code) {
    await expect(this.root).toHaveJSProperty("code", code);
  }

  async expectAsRecorded(name) {
    await this.expectCode(recorded(`${name}.py`));
    await expect(this.root.locator(".result code")).toHaveText(recorded(`${name}.out`));
    await this.playground.button("Run").click();
    await expect(this.playground.output).toContainText(recorded(`${name}.out`));
  }
}

const test = base.extend({ builder: ({ playground }, use) => use(new Builder(playground)) });

test("builds a word count, with previews that follow typing", async ({ builder }) => {
  await builder.open();
  await builder.start("Lines of text");
  await builder.root.getByLabel("each line is one record").fill('say "to be" or not\nto be or');
  await builder.card("parallelize").getByLabel("Partitions").fill("3");
  await expect(builder.card("parallelize").getByRole("listitem")).toHaveText([/empty/, /say "to be"/, /to be or'/]);
  await builder.add("words");
  await builder.add("pair it with 1");
  await builder.add("reduceByKey");
  await builder.add("collect", "Add an action");
  await builder.expectAsRecorded("word_count");
});

test("builds a join with a second pipeline", async ({ builder, playground }) => {
  await builder.open();
  await builder.start("Key and value pairs");
  await builder.root.getByLabel("Pairs:").fill("pear, 3\nfig, 5");
  await playground.button("Add another pipeline").click();
  await builder.start("Key and value pairs");
  await builder.root.getByLabel("Pairs:").last().fill("pear, 10\npear, 20");
  await builder.add("left outer");
  await builder.add("collect", "Add an action");
  await builder.expectAsRecorded("join");
});

test("builds the (sum, count) aggregate by keyboard, faster than the previews come", async ({ builder, page }) => {
  await page.clock.install({ time: 0 });
  await builder.open();
  await expect(builder.root.getByRole("button", { name: /^Numbers/ })).toBeFocused();
  // Previews start on a timer, so none comes until the clock resumes.
  await page.clock.pauseAt(3_600_000);
  await page.keyboard.press("Enter");
  await builder.root.getByLabel("Numbers, with commas").selectText();
  await page.keyboard.type("0, 0.1, 0.2, 0.4, 0.0");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(builder.root.getByRole("combobox", { name: "Search operations" })).toBeFocused();
  await page.keyboard.type("sum and count\n");
  await page.clock.resume();
  await expect(builder.card("aggregate")).toBeFocused();
  await builder.expectAsRecorded("aggregate");
});

const chain = (...steps) => `r = (\n    sc.parallelize([1, 2], 1)\n${steps.map((step) => `    ${step}\n`).join("")})\n`;
const [DOUBLE, KEEP] = [".map(lambda n: n * 2)  # twice", ".filter(lambda n: n > 1)"];

test("cards move, switch off and go, and undo spans both views", async ({ builder, playground, page }) => {
  await page.setViewportSize({ width: 1440, height: 1200 });
  await builder.open(chain(DOUBLE, KEEP));
  await expect(builder.records("filter")).toHaveText(["2", "4"]);
  await builder.card("filter").locator(".handle").dragTo(builder.card("map").locator(".handle"));
  await builder.expectCode(chain(KEEP, DOUBLE));
  await expect(builder.records("map")).toHaveText(["4"]);
  await page.keyboard.press("Alt+ArrowDown");
  await builder.expectCode(chain(DOUBLE, KEEP));
  await playground.button("Move filter up").click();
  await builder.root.getByRole("switch", { name: "Use filter" }).press("Space");
  await builder.expectCode(chain(`# ${KEEP}`, DOUBLE));
  await expect(builder.records("map")).toHaveText(["2", "4"]);
  await page.keyboard.press("Delete");
  await builder.expectCode(`r = sc.parallelize([1, 2], 1)${DOUBLE}\n`);
  await page.keyboard.press("ControlOrMeta+z");
  await builder.expectCode(chain(`# ${KEEP}`, DOUBLE));

  await playground.button("Code").click();
  await playground.editor.press("ControlOrMeta+z");
  await playground.editor.press("ControlOrMeta+End");
  await page.keyboard.insertText("r.count()");
  await playground.button("Builder").click();
  await expect(builder.card("count")).toContainText("Result1");
  await playground.button("Undo").click();
  await builder.expectCode(chain(KEEP, DOUBLE));
});

test("half-typed Python stays in its field, and a code card is edited in place", async ({ builder, page }) => {
  await builder.open(`k = 2\n${chain(".map(lambda n: n * k)")}`);
  const field = builder.card("map").getByLabel("Function");
  await field.fill("lambda n: (n,");
  await expect(builder.card("map")).toContainText("Finish this");
  await builder.expectCode(`k = 2\n${chain(".map(lambda n: n * k)")}`);
  await page.keyboard.type(" k)");
  await builder.root.getByLabel("Python code").fill("k = 'x'");
  await expect(builder.records("map")).toHaveText(["(1, 'x')", "(2, 'x')"]);
  await field.fill("lambda n: n / 0");
  await expect(builder.card("map")).toContainText("ZeroDivisionError");
  await expect(builder.records("parallelize")).toHaveText(["1", "2"]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("an endless step is given up, and the other cards keep their previews", async ({ builder }) => {
  await builder.open("sc.range(10**12, numSlices=1).filter(lambda n: n < 0)\nsc.range(5).sum()\n");
  await expect(builder.card("range").first()).toContainText("over 1,000 in all");
  await expect(builder.card("filter")).toContainText("too long");
  await expect(builder.card("sum")).toContainText("Result10");
});

test("a CSV file becomes cards that parse it", async ({ builder, playground }) => {
  await builder.open();
  await builder.start("Add a text or CSV file");
  await playground.pick("Add files", { "crop.csv": 'Crop report\n\nfruit;kg\n"fig; dried";1,5\n' });
  await playground.button("Builder").click();
  await builder.start("CSV file: crop.csv");
  await expect(builder.records("map").last()).toHaveText("{'fruit': 'fig; dried', 'kg': 1.5}");
});

test("the editor completes a method, and explains it", async ({ playground, page }) => {
  await playground.type("sc.range(3)");
  const explanation = page.locator(".cm-completionInfo");
  // Completion loads with the editor's first focus.
  await expect(async () => {
    await playground.type("sc.range(3).reduceB");
    await page.keyboard.press("Control+Space");
    await expect(explanation).toContainText("Merges the values of each key", { timeout: 2000 });
  }).toPass();
  await expect(explanation).toContainText("→ [(");
  await page.getByRole("option", { name: /^reduceByKey ?wide/ }).click();
  await expect(playground.editor).toHaveText("sc.range(3).reduceByKey");
});

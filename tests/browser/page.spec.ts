import { expect } from "@playwright/test";
import { Playground, test } from "./playground.ts";

test("Stop ends an endless loop, keeps what it printed, and the next run works", async ({ playground }) => {
  await playground.type('print("looping")\nwhile True: pass');
  await playground.editor.press("ControlOrMeta+Enter");
  await expect(playground.output).toContainText("looping");
  await playground.button("Stop").click();
  await expect(playground.output).toContainText("Stopped.");
  await expect(playground.output).toContainText("looping");

  await playground.run("print(sc.parallelize(range(5)).sum())");
  await expect(playground.output.locator(".stdout")).toHaveText("10");
});

test("an error in a lambda marks its line, and plays up to the record that broke it", async ({ playground, page }) => {
  await playground.run("numbers = sc.parallelize([2, 0], 1)\nparts = numbers.map(lambda n: 4 / n)\nparts.collect()");
  await expect(page.getByRole("alert")).toContainText("ZeroDivisionError: division by zero");
  await expect(page.locator(".error-line")).toHaveText("parts = numbers.map(lambda n: 4 / n)");
  await playground.stepUntil("map fails on 0 in partition 0");
  await expect(playground.chips("0/0", "map")).toHaveText(["2.0", "0"]);

  await playground.button("Line 2").click();
  await page.keyboard.type("#");
  await expect(page.locator(".cm-line").nth(1)).toHaveText(/^#parts/);
  await expect(page.locator(".error-line")).toHaveCount(0);
});

test("a syntax error at the very end is marked", async ({ playground, page }) => {
  await playground.run("x = 1\ny = (2,");
  await expect(page.getByRole("alert")).toContainText("SyntaxError");
  await expect(page.locator(".error-line")).toHaveText("y = (2,");
});

test("a last expression is echoed, and tasks' prints stand apart", async ({ playground }) => {
  await playground.run('r = sc.parallelize(["hi"], 1)\nr.foreach(print)\nr.first()');
  await expect(playground.output.locator(".stdout")).toHaveText("'hi'");
  await expect(playground.output.locator(".stderr")).toContainText("hi");
});

test("files that the program wrote are listed", async ({ playground }) => {
  await playground.run('sc.parallelize(["hi"], 1).saveAsTextFile("out")');
  await expect(playground.output).toContainText("out/part-00000 (3 bytes)");
});

test("a program with no action says why the board is empty", async ({ playground, page }) => {
  await playground.run("doubled = sc.parallelize([1]).map(lambda n: 2 * n)");
  await expect(page.getByRole("region", { name: "Board" })).toContainText("Transformations are lazy");
});

test("markup in records, prints and errors stays text", async ({ playground, page }) => {
  const markup = "<img src=x onerror=f()>";
  await playground.run(`print(sc.parallelize(["${markup}"], 1).collect()[0])\nraise ValueError("${markup}")`);
  await playground.button("Last step").click();
  await expect(playground.chips("driver", "collect")).toHaveText(`'${markup}'`);
  await expect(playground.sentence).toContainText(markup);
  await expect(playground.output.locator(".stdout")).toHaveText(markup);
  await expect(page.getByRole("alert")).toContainText(`ValueError: ${markup}`);
  await expect(page.locator("img")).toHaveCount(0);
});

test("edits outlive a visit to another example, and a reset can be undone", async ({ playground, page }) => {
  await playground.type("mine = 1");
  await expect(page.getByText("The code has changed since this run.")).toBeVisible();
  expect(await playground.highlighted()).toBe("");

  await playground.choose("Example", "Join by key");
  await expect(playground.editor).toContainText("prices.join(sold)");
  await playground.choose("Example", "Word count");
  await expect(playground.editor).toHaveText("mine = 1");

  await playground.button("Reset code").click();
  await expect(playground.editor).toContainText(".reduceByKey(add)");
  await playground.editor.press("ControlOrMeta+z");
  await expect(playground.editor).toHaveText("mine = 1");
});

test("cores set the default partitions, and each job has its own board", async ({ playground, page }) => {
  await playground.run("r = sc.parallelize(range(6))\nr.count()\nr.map(lambda n: -n).collect()");
  await expect(page.locator(".lane")).toHaveCount(4);
  await playground.choose("Cores", "2");
  await expect(page.locator(".lane")).toHaveCount(2);
  await playground.choose("Job", "Job 1: collect, line 3");
  await playground.button("Last step").click();
  await expect(playground.chips("1/1", "map")).toHaveText(["-3", "-4", "-5"]);
});

test("a tall board gives exact counts, and draws only the lanes near the step", async ({ playground, page }) => {
  await playground.run("sc.parallelize(range(100_000), 100).map(lambda n: n + 1).count()");
  await expect(page.getByText("… 1,000 in all").first()).toBeVisible();
  await playground.button("Last step").click();
  await expect(page.locator(".result")).toHaveText("returns 100000");
  await expect(page.locator(".result")).toBeInViewport();
  expect(await page.locator(".lane").count()).toBeLessThan(20);
});

test("a click on a line of code jumps to its step", async ({ playground, page }) => {
  await page.locator(".cm-line", { hasText: "lambda word" }).click();
  await expect(playground.sentence).toContainText("map");
  await expect.poll(() => playground.highlighted()).toContain("word");
});

test("the code's width follows a drag and the arrow keys", async ({ playground, page }) => {
  const edge = page.getByRole("separator", { name: "Width of the code" });
  const width = async () => (await playground.output.boundingBox()).width;
  await edge.hover();
  await page.mouse.down();
  await page.mouse.move(601, 400);
  await page.mouse.up();
  expect(await width()).toBe(600);
  await edge.press("ArrowLeft");
  expect(await width()).toBe(568);
});

test("a hint gives its line, its fix and the answers for other partition counts", async ({ playground, page }) => {
  await playground.run("numbers = sc.parallelize(range(1, 9), 2)\nprint(numbers.reduce(lambda a, b: a - b))");
  const hint = playground.output.getByRole("note", { name: "Hint" });
  await expect(hint).toContainText("Fix:");
  await expect(hint.getByRole("rowheader")).toHaveText(["1 partition", "2 partitions", "4 partitions", "8 partitions"]);
  await expect(hint.getByRole("row", { name: "2 partitions" }).getByRole("cell")).toHaveText(
    await playground.stdout.innerText(),
  );
  await hint.getByRole("button", { name: "Line 2" }).click();
  await page.keyboard.type("#");
  await expect(page.locator(".cm-line").nth(1)).toHaveText(/^#print/);
});

test("a long job shows how many of its tasks are done", async ({ playground, page }) => {
  await playground.type("sc.parallelize(range(2000), 2000).map(lambda n: sum(i * i for i in range(200_000))).count()");
  await playground.button("Run").click();
  await expect(playground.output).toContainText(/Job 0 \(count\), stage 0: [1-9][\d,]* of 2,000 tasks done/);
  await expect(page.getByRole("progressbar", { name: "Tasks done" })).toHaveAttribute("max", "2000");
  await playground.button("Stop").click();
});

test("a megabyte of source runs, and is saved", async ({ playground, page }) => {
  const code = `total = 0\n${`total += 1  # ${"and again ".repeat(20)}\n`.repeat(5000)}print(total)`;
  await playground.button("Files").click();
  await playground.pick("Open a .py or notebook", { "long.py": code });
  await playground.saved();
  await page.reload();
  await expect(playground.stdout).toHaveText("5000");
});

test.describe("with no service worker to answer", () => {
  test.use({ serviceWorkers: "block" });

  test("a failed download of the engine says so, keeps the code, and can be tried again", async ({ page }) => {
    await page.context().route("**/*.wasm", (route) => route.abort());
    await page.goto("./");
    const playground = new Playground(page);
    await expect(page.getByRole("alert")).toContainText("The engine could not be loaded");
    await playground.type("print('mine')");
    await page.context().unrouteAll();
    await playground.button("Try again").click();
    await expect(playground.stdout).toHaveText("mine");
  });
});

test("on a phone, the tools are in a menu, nothing overflows, and the theme is remembered", async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const workbench = page.locator("rdd-workbench");
  await playground.button("More").click();
  await playground.choose("Theme", "Dark theme");
  for (const tab of ["Builder", "Files", "Code"]) {
    await playground.button(tab).click();
    await expect(page.getByText("Loading…")).toHaveCount(0);
    expect(await workbench.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  }
  await page.reload();
  await expect(workbench).toHaveCSS("color-scheme", "dark");
  await expect(playground.button("Share")).toBeHidden();
});

test("losing a worker repeats the run with its seed, and Run draws a new one", async ({ playground, page }) => {
  await playground.run(
    "import random\nr = sc.parallelize(range(4), 2).cache()\nr.count()\nprint(random.random(), r.sum())",
  );
  const output = await playground.stdout.innerText();
  await playground.button("Lose a worker").click();
  await playground.button("Lose worker 1").click();
  await expect(playground.button("Undo loss")).toBeVisible();
  await expect(playground.stdout).toHaveText(output);

  await playground.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await playground.button("Close").click();
  await playground.button("Run").click();
  await expect(playground.button("Undo loss")).toBeHidden();
  await expect(playground.stdout).not.toHaveText(output);

  await page.goto(link);
  await expect(playground.button("Undo loss")).toBeVisible();
  await expect(playground.stdout).toHaveText(output);
});

test("the picker names a program pasted over an example, and brings the example back", async ({ playground, page }) => {
  const chosen = page.getByRole("combobox", { name: "Example" }).locator("option:checked");
  await playground.run("print('mine')");
  await expect(chosen).toHaveText("Your own program");
  await playground.choose("Example", "Word count");
  await expect(playground.stdout).toContainText("('be', 3)");
  await expect(chosen).toHaveText("Word count");
  await playground.editor.press("ControlOrMeta+z");
  await expect(playground.editor).toHaveText("print('mine')");
});

test("the rest of a wrapped line hangs under its own indentation", async ({ playground }) => {
  await playground.type(`if x:\n    ${"not ".repeat(30)}x`);
  const [outer, firstRow, ...laterRows] = await playground.editor.evaluate((editor) => {
    const rows = Map.groupBy(editor.querySelectorAll("span"), (token) => token.getBoundingClientRect().top);
    return [...rows.values()].map(([token]) => token.getBoundingClientRect().left);
  });
  const column = (firstRow - outer) / 4;
  expect(new Set(laterRows.map((left) => Math.round((left - outer) / column)))).toEqual(new Set([6]));
});

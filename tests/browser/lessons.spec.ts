import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";

const read = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), "utf8"));
const recording = read("lessons/recorded/course/partitions.json");

test.use({ viewport: { width: 1440, height: 820 }, contextOptions: { reducedMotion: "reduce" } });

function partsOf(page) {
  const editor = page.getByRole("textbox", { name: "PySpark code" });
  return {
    editor,
    lesson: page.locator("rdd-lesson"),
    output: page.getByRole("region", { name: "Output" }),
    button: (name) => page.getByRole("button", { name, exact: typeof name === "string" }),
    async type(code) {
      await expect(editor).toBeEditable();
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(code);
    },
  };
}

test("a learner reads, predicts and solves a lesson, and another tab and a reload remember it", async ({
  page,
  context,
}) => {
  const { editor, lesson, output, button, type } = partsOf(page);
  await page.goto("./#lesson/partitions");
  await expect(lesson).toContainText("resilient distributed dataset");
  await button("Predict, then run").press("Enter");
  await expect(page.getByRole("region", { name: "Lesson", exact: true })).toBeFocused();
  await expect(output).not.toContainText("mon");

  await button("[['mon', 'wed'], ['tue', 'thu']]").press("Enter");
  await expect(lesson).toContainText("Not quite.");
  await expect(output).toContainText(recording.program);

  await button("On to the exercise").click();
  await expect(editor).toContainText("sc.parallelize(numbers, 1)");
  await button("Check").click();
  await expect(lesson.getByRole("definition")).toHaveText([recording.solution, recording.starter]);
  await button("Hint").click();
  await expect(lesson).toContainText("second argument");
  expect((await new AxeBuilder({ page }).include("rdd-app").analyze()).violations).toEqual([]);

  await type('print("<img src=x>")');
  await button("Check").click();
  await expect(lesson.getByRole("definition").last()).toHaveText("<img src=x>");

  await type("while True: pass");
  await button("Check").click();
  await button("Stop checking").click();

  await button("Solution").click();
  await button("Run the solution").click();
  await expect(output).toContainText(recording.solution);
  await button("Back to my answer").click();
  await expect(editor).toContainText("while True");

  const otherTab = await context.newPage();
  await otherTab.goto("./#lesson/joins");
  await partsOf(otherTab).button("Lessons").click();
  await expect(otherTab.getByText("0 of 28 solved")).toBeVisible();

  await type("print(sc.parallelize([4, 8, 15, 16, 23, 42], 3).glom().collect())");
  await button("Check").click();
  await expect(lesson).toContainText("Solved.");
  await expect(otherTab.getByText("1 of 28 solved")).toBeVisible();
  await button("Continue").click();
  await expect(lesson.getByRole("heading")).toHaveText("map and filter");

  await page.reload();
  await button("Lessons").click();
  await expect(button(/Partitions solved/)).toBeVisible();
});

test("version-1 progress shows, and outlasts a full store; the reference plays an example", async ({ page }) => {
  await page.addInitScript((items) => {
    for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  }, read("www/lessons/progress-v1.fixture.json"));
  const { lesson, output, button } = partsOf(page);
  await page.goto("./#lesson/fold");
  await button("Predict, then run").click();
  await button("40").click();
  await expect(lesson).toContainText("storage is blocked or full");
  await button("Lessons").click();
  for (const name of [/Partitions solved/, /Word count started/, /fold and its zero started/]) {
    await expect(button(name)).toBeVisible();
  }

  await button("Close").click();
  await button("Reference").click();
  await page.getByRole("searchbox", { name: "Find a method" }).fill("TEXTFILE");
  await expect(page.locator("rdd-contents").getByRole("listitem")).toHaveCount(3);
  await button("sc.textFile").click();
  await expect(output).toContainText(read("lessons/recorded/reference.json").textFile);
  await expect(page.getByRole("slider", { name: "Step" })).toBeVisible();
  await button("Reading a CSV file").click();
  await expect(lesson.getByRole("heading")).toHaveText("Reading a CSV file");
});

test("progress can be reset, and the reset undone", async ({ page }) => {
  const { button } = partsOf(page);
  const course = page.getByRole("region", { name: "Course" });
  await page.goto("./");
  await page.evaluate((items) => Object.assign(localStorage, items), read("www/lessons/progress-v1.fixture.json"));
  await button("Lessons").click();
  await button("Reset progress").click();
  await expect(course).toContainText(" 0 of ");
  await expect(course).not.toContainText("started");
  await button("Undo the reset").click();
  await expect(course).toContainText(" 1 of ");
  await expect(course).toContainText("started");
});

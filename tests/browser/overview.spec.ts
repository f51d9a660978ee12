import { expect } from "@playwright/test";
import {
  DEEP,
  LAZY,
  MANY_JOBS,
  PAGE_RANK,
  REUSE,
  SKEWED,
  WORD_COUNT,
} from "../../www/overview/programs.test-helper.ts";
import { test } from "./playground.ts";

const tab = (page, name) => page.getByRole("tab", { name });
const nodes = (page) => page.getByRole("group", { name: "Lineage graph" }).getByRole("button");
const jobList = (page) => page.getByRole("combobox", { name: "Job", exact: true });
const openJob = (page) => jobList(page).locator("option:checked");
const clickLine = (page, line) =>
  page
    .locator(".cm-line")
    .nth(line - 1)
    .click({ position: { x: 30, y: 8 } });

test("the lineage grows by keyboard while nothing runs, and a node leads to the board", async ({
  playground,
  page,
}) => {
  await playground.run(WORD_COUNT);
  await tab(page, "Board").press("ArrowRight");
  await expect(tab(page, "Lineage")).toBeFocused();
  await expect(nodes(page)).toHaveText([/stage 0/, /stage 0/, /stage 0/, /counts = reduceByKey.*stage 1/s, /collect/]);

  await playground.scrubber.press("Home");
  await expect(nodes(page)).toHaveText([/lines = parallelize.*not run yet/s]);
  await playground.scrubber.press("ArrowRight");
  await expect(playground.sentence).toContainText("flatMap is narrow");
  expect(await playground.highlighted()).toBe(".flatMap(str.split)");
  await expect(page.locator(".edge.wide")).toHaveCount(0);
  await playground.stepUntil("reduceByKey is wide");
  await expect(page.locator(".edge.wide")).toHaveCount(1);

  await nodes(page).filter({ hasText: "flatMap" }).press("Enter");
  await expect(tab(page, "Board")).toBeFocused();
  await expect(playground.sentence).toContainText("'to be or'");
});

test("a program with no action opens on its lineage, which plays by itself", async ({ playground, page }) => {
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await playground.run(LAZY);
  await expect(playground.button("Pause")).toBeVisible();
  await expect(playground.sentence).not.toContainText("lazy");
  await page.clock.runFor(6000);
  await expect(playground.sentence).toContainText("Transformations are lazy");
  await expect(nodes(page)).toHaveText([/never ran/, /never ran/, /never ran/]);
  await expect(playground.button("Lose a worker")).toHaveCount(0);
});

test("loops fold and unfold, however deep", async ({ playground, page }) => {
  await playground.run(PAGE_RANK);
  await tab(page, "Lineage").click();
  await expect(nodes(page)).toHaveCount(9);
  for (const node of await nodes(page).all()) await expect(node).toBeInViewport();
  await expect(page.getByText("Round 20 of 20")).toBeVisible();
  await playground.button("Unfold 20 rounds").click();
  await expect(nodes(page).last()).toBeInViewport();
  await playground.button("Earlier").click();
  await expect(page.getByText("Part 2 of 3")).toBeVisible();

  await playground.run(DEEP);
  await playground.button("Unfold 3,000 rounds").click();
  await expect(page.getByText("Part 76 of 76")).toBeVisible();
  await playground.button("Fold 3,000 rounds").click();
  await expect(nodes(page)).toHaveCount(2);
});

test("jobs are reached from the list, by keys and by stepping past an end", async ({ playground, page }) => {
  await playground.run(MANY_JOBS);
  await expect(jobList(page).locator("option")).toHaveCount(500);
  await playground.choose("Job", "Job 498: count, line 3");
  await playground.scrubber.press("End");
  await playground.scrubber.press("ArrowRight");
  await expect(openJob(page)).toHaveText(/Job 499/);
  await expect(playground.button("Next job")).toBeDisabled();
  await playground.button("Previous job").press("PageUp");
  await expect(openJob(page)).toHaveText(/Job 498/);

  await playground.choose("Step by", "job");
  await playground.scrubber.press("End");
  await playground.button("Step forward").click();
  await expect(openJob(page)).toHaveText(/Job 499/);
  await expect(playground.sentence).toContainText("returns 4");
});

test("a click on a line goes to its job and step, or to the lineage if it never ran", async ({ playground, page }) => {
  await playground.run(REUSE);
  await clickLine(page, 8);
  await expect(playground.sentence).toContainText("keys is narrow");
  await expect(nodes(page).filter({ hasText: "texts" })).toBeVisible();
  await clickLine(page, 4);
  await expect(tab(page, "Board")).toHaveAttribute("aria-selected", "true");
  await expect(openJob(page)).toHaveText("Job 1: count, line 5");
  await expect.poll(() => playground.highlighted()).toMatch(/mapValues|str/);
  await expect(playground.editor).toBeFocused();
});

test("the timeline names the skewed partition, and stays open for the next run", async ({ playground, page }) => {
  await playground.run(SKEWED);
  await tab(page, "Timeline").click();
  await expect(page.getByRole("img", { name: /^8 tasks on \d threads?/ })).toBeVisible();
  await expect(page.getByText("Skewed: partition 0 reads 925 of the 1,000 records.")).toBeVisible();
  await playground.run(SKEWED.replace("0 if n % 10 else n // 10 % 4", "n"));
  await expect(page.getByRole("table", { name: "Tasks of stage 1" }).getByRole("cell", { name: "250" })).toHaveCount(4);
  await expect(page.getByText("Skewed:")).toHaveCount(0);
});

test("losing a worker shows what went and what ran again, and can be undone", async ({ playground, page }) => {
  await playground.run(REUSE);
  await playground.button("Next job").click();
  await playground.button("Step forward").click();
  await playground.button("Step forward").click();
  const before = await playground.sentence.innerText();
  await playground.button("Lose a worker").click();
  await expect(page.getByRole("combobox", { name: "When" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(playground.button("Lose a worker")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("group", { name: "Worker 2" })).toContainText("cached partition 1 of mapValues");
  await playground.button("Lose worker 2").click();

  const report = page.getByRole("status", { name: "Lost worker" });
  await expect(report).toContainText("Lost: Worker 2, after stage 2, with cached partition 1 of mapValues");
  await expect(report).toContainText("in 2 tasks of job 2");
  await expect(report).toContainText("Same result: collect still returns");
  await expect(playground.sentence).toContainText("Worker 2 is lost");
  await playground.button("Show recomputing").click();
  await expect(openJob(page)).toHaveText(/Job 2/);

  await playground.button("Undo loss").click();
  await expect(report).toHaveCount(0);
  await expect(playground.sentence).toHaveText(before);
});

test("a set-up script's jobs are not listed, and cannot be reached", async ({ playground, page }) => {
  await page.locator("rdd-workbench").evaluate((workbench) => {
    workbench.setup = "given = sc.parallelize([1, 2, 3])\ngiven.count()";
  });
  await playground.run("given.sum()");
  await expect(jobList(page).locator("option")).toHaveText(["Job 1: sum, line 1"]);
  const job = await page.locator("rdd-run-view").evaluate((view) => {
    view.seek({ job: 0 });
    view.stepBy(-1);
    return view.place.job;
  });
  expect(job).toBe(1);
});

test("on a phone, every view keeps within the width and leaves the board its room", async ({ playground, page }) => {
  await playground.run(REUSE);
  await page.setViewportSize({ width: 390, height: 800 });
  await playground.button("Lose a worker").click();
  await playground.button("Lose worker 1").click();
  await expect(page.getByText("1 worker lost, 1 task run again, same result.")).toBeVisible();
  const view = page.locator("rdd-run-view");
  for (const name of ["Board", "Lineage", "Timeline"]) {
    await tab(page, name).click();
    await expect(page.locator(name === "Board" ? "rdd-player" : `rdd-${name}`)).toBeVisible();
    expect(await view.evaluate(({ scrollWidth }) => scrollWidth), name).toBe(390);
  }
  const [panel, whole] = [await view.getByRole("tabpanel").boundingBox(), await view.boundingBox()];
  expect(panel.height).toBeGreaterThan(whole.height * 0.7);
});

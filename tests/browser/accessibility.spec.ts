// Runs axe-core over the page's main states, in both themes.
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { PAGE_RANK, REUSE, SKEWED } from "../../www/overview/programs.test-helper.ts";
import { test } from "./playground.ts";

/** A theme changes colours only, so the dark one needs only the rules that look at them. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

async function audit(page, state) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode spares a second page for each run; it differs only for frames, and there are none.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations, passes } = await (colorScheme === "dark" ? axe.withRules(COLOUR_RULES) : axe).analyze();
    const faults = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
    expect.soft(faults, `${state}, ${colorScheme}`).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain("color-contrast");
  }
}

test.describe.configure({ timeout: 120_000 });

test("the views of a run", async ({ playground, page }) => {
  const openTab = async (name, content) => {
    await page.getByRole("tab", { name }).click();
    await expect(page.getByRole("group", { name: content })).toBeVisible();
  };
  await playground.button("Last step").click();
  await audit(page, "the board");

  await playground.run(REUSE);
  await playground.button("Next job").click();
  await playground.button("Lose a worker").click();
  await expect(playground.button("Lose worker 2")).toBeVisible();
  await audit(page, "choosing a worker");
  await playground.button("Lose worker 2").click();
  await expect(playground.button("Undo loss")).toBeVisible();
  await audit(page, "a lost worker");
  await openTab("Lineage", "Lineage graph");
  await audit(page, "the lineage");

  await playground.run(SKEWED);
  await openTab("Timeline", "Task timeline");
  await audit(page, "the timeline");

  await playground.run(PAGE_RANK);
  await openTab("Lineage", "Lineage graph");
  await page.setViewportSize({ width: 390, height: 800 });
  await audit(page, "a folded loop on a phone");
});

test("writing a program", async ({ playground, page }) => {
  await playground.button("Builder").click();
  await expect(page.getByRole("group", { name: "reduceByKey", exact: true })).toBeVisible();
  await audit(page, "the builder");

  await playground.button("Code").click();
  await playground.run(
    "numbers = sc.parallelize([1, 0], 2)\nnumbers.fold(1, lambda a, b: a + b)\nnumbers.map(lambda n: 1 / n).collect()",
  );
  await playground.button("Last step").click();
  await expect(playground.output).toContainText("ZeroDivisionError");
  await expect(page.locator(".hint").first()).toBeVisible();
  await audit(page, "an error and a hint");

  await playground.button("Files").click();
  await expect(page.locator("rdd-files").getByRole("button").first()).toBeVisible();
  await audit(page, "the files");
});

test("the lessons and the dialogs", async ({ playground, page }) => {
  for (const [name, content] of [
    ["Lessons", "rdd-contents"],
    ["Reference", "rdd-contents"],
    ["My work", "button.primary"],
    ["Share", "input"],
    ["Embed", "rdd-embed-snippets"],
    ["Export", "rdd-export"],
  ]) {
    await playground.button(name).click();
    const dialog = page.getByRole("dialog", { name });
    await expect(dialog.locator(content).first()).toBeVisible();
    await audit(page, name);
    await page.keyboard.press("Escape");
    await expect(dialog).toBeHidden();
  }
  await page.goto("./#lesson/word-count");
  await expect(page.locator("rdd-lesson").getByRole("button").first()).toBeVisible();
  await audit(page, "a lesson");
});

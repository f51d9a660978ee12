// Placements and results are PySpark's; the accumulators between are CPython's, folded over PySpark's partitions.
import { expect } from "@playwright/test";
import { test } from "./playground.ts";

const SEQ_OP = "lambda acc, x: (acc[0] + x, acc[1] + 1)";
const COMB_OP = "lambda a, b: (a[0] + b[0], a[1] + b[1])";
const AGGREGATES = {
  "Sum and count with aggregate": {
    "0/0": ["(0, 0)", "(0, 1)", "(0.1, 2)", "≈(0.3, 3)"],
    "0/1": ["(0, 0)", "(0.4, 1)", "(0.4, 2)"],
    driver: ["(0, 0)", "≈(0.3, 3)", "≈(0.7, 5)"],
  },
  "Aggregate, as Spark splits it": {
    "0/0": ["(0, 0)", "(0, 1)", "(0.1, 2)"],
    "0/1": ["(0, 0)", "(0.2, 1)", "≈(0.6, 2)", "≈(0.6, 3)"],
    driver: ["(0, 0)", "(0.1, 2)", "≈(0.7, 5)"],
  },
};

const overflowOf = (board) =>
  board.evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);

for (const [example, lanes] of Object.entries(AGGREGATES)) {
  test(`${example}: each accumulator comes in turn, and goes on the way back`, async ({ playground, page }) => {
    await playground.choose("Example", example);
    await expect(playground.output.locator(".stdout")).toHaveText("(0.7000000000000001, 5)");
    const order = Object.entries(lanes).flatMap(([place, values]) => values.map((value) => ({ place, value })));
    const folds = page.locator('.chip[data-role="fold"]');

    const walk = async (button, start, direction) => {
      let shown = start;
      while (await playground.button(button).isEnabled()) {
        await playground.button(button).click();
        const count = await folds.count();
        expect([shown, shown + direction]).toContain(count);
        for (const place of Object.keys(lanes)) {
          const expected = order.slice(0, count).filter((each) => each.place === place);
          await expect(playground.chips(place, "fold")).toHaveText(expected.map(({ value }) => value));
        }
        if (count > shown) {
          const { place, value } = order[count - 1];
          await expect(playground.sentence).toContainText(value);
          if (value !== "(0, 0)") expect(await playground.highlighted()).toBe(place === "driver" ? COMB_OP : SEQ_OP);
        }
        shown = count;
      }
      return shown;
    };

    expect(await walk("Step forward", 0, 1)).toBe(order.length);
    await expect(page.locator(".result")).toHaveText("returns exactly (0.7000000000000001, 5)");
    await expect(playground.chips("driver", "fold").last()).toHaveAttribute("data-exact", "(0.7000000000000001, 5)");
    expect(await overflowOf(playground.board)).toEqual([0, 0]);
    expect(await walk("Step back", order.length, -1)).toBe(0);
  });
}

test("word count combines, flies by hash and merges", async ({ playground, page }) => {
  await expect(playground.output.locator(".stdout")).toHaveText("[('to', 2), ('be', 3), ('or', 1), ('not', 1)]");
  expect(await overflowOf(playground.board)).toEqual([0, 0]);

  await playground.stepUntil("hash('to') % 2 is 0, so ('to', 1) goes from partition 0");
  expect(await playground.highlighted()).toBe(".reduceByKey(add)");
  await expect(playground.chips("0/0", "combine")).toHaveText(["('to', 1)", "('be', 2)", "('or', 1)"]);
  await expect(playground.chips("0/1", "combine")).toHaveText(["('not', 1)", "('to', 1)", "('be', 1)"]);
  await expect(playground.chips("1/0", "receive")).toHaveText(["('to', 1)"]);
  await expect(playground.chips("1/1", "receive")).toHaveCount(0);

  await playground.stepUntil("add(2, 1) gives 3");
  await expect(playground.chips("1/0", "receive")).toHaveText(["('to', 1)", "('to', 1)"]);
  await expect(playground.chips("1/0", "merge")).toHaveText(["('to', 2)"]);
  await expect(playground.chips("1/1", "merge")).toHaveText(["('be', 3)", "('or', 1)", "('not', 1)"]);

  const fills = (key) =>
    page
      .locator(".chip", { hasText: `('${key}',` })
      .evaluateAll((chips) => [...new Set(chips.map((chip) => getComputedStyle(chip).color))]);
  expect(await fills("to")).toHaveLength(1);
  expect(await fills("to")).not.toEqual(await fills("be"));
});

test("a record is seen in flight between its two partitions", async ({ playground, page }) => {
  await playground.stepUntil("('not', 1) goes from partition 1");
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await playground.button("Step forward").click();
  await page.clock.runFor(430);

  await expect(page.locator(".flying")).toHaveText("('to', 1)");
  const flying = await page.locator(".flying").boundingBox();
  const origin = await playground.chips("0/1", "combine").nth(1).boundingBox();
  await page.clock.runFor(1000);
  await expect(page.locator(".flying")).toHaveCount(0);
  const target = await playground.chips("1/0", "receive").nth(1).boundingBox();
  expect(origin.x < flying.x && flying.x < target.x).toBe(true);
  expect(origin.y > flying.y && flying.y > target.y).toBe(true);
});

test("play runs to the end, pause holds, and keys and the scrubber seek", async ({ playground, page }) => {
  await page.clock.install();
  await playground.choose("Step by", "operation");
  await playground.button("Play").click();
  await page.clock.runFor(2000);
  await playground.button("Pause").click();
  const paused = await playground.scrubber.inputValue();
  expect(Number(paused)).toBeGreaterThan(0);
  await page.clock.runFor(10_000);
  await expect(playground.scrubber).toHaveValue(paused);

  await playground.button("Play").click();
  await page.clock.runFor(60_000);
  await expect(playground.button("Replay")).toBeVisible();
  await expect(playground.chips("driver", "collect")).toHaveCount(4);

  await playground.board.press("Home");
  await playground.board.press("ArrowRight");
  await expect(playground.sentence).toHaveText("flatMap turns 2 records into 7.");
  await playground.scrubber.fill("3");
  await expect(playground.sentence).toContainText("turning 7 records into 6");
});

test("on a phone, the page does not scroll sideways and the board follows the step", async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.button("Last step").click();
  await expect(playground.chips("driver", "collect").last()).toBeInViewport({ ratio: 1 });
  await playground.button("First step").click();
  await expect(playground.chips("0/0", "source")).toBeInViewport({ ratio: 1 });
  expect(await page.locator("rdd-app").evaluate((app) => app.scrollWidth)).toBe(390);
});

const WORDS = `words = sc.parallelize(["to be or be", "not to be"], 2).flatMap(str.split)
words.map(lambda w: (w, 1)).reduceByKey(lambda a, b: a + b).collect()`;

/** Runs a program, and waits until the board has its trace. */
async function show(playground, code, opening) {
  await playground.run(code);
  await expect(playground.sentence).toContainText(opening);
}

test("a join fits the window, and its sides meet under their key", async ({ playground }) => {
  await playground.choose("Example", "Join by key");
  await playground.stepUntil("The sides meet at 'pear'");
  await expect(playground.page.locator('.chip[data-role="merge"]').first()).toHaveText("'pear'L3R10, 20");
  expect(await overflowOf(playground.board)).toEqual([0, 0]);
});

test("a record is traced across the shuffle, by mouse and by keyboard", async ({ playground, page }) => {
  await playground.button("Last step").click();
  await playground.chips("driver", "collect").filter({ hasText: "'or'" }).click();
  await expect(playground.sentence).toContainText("It comes from 'to be or be'.");
  await expect(page.locator(".chip.lit")).toHaveText(["'to be or be'", "'or'", ...Array(5).fill("('or', 1)")]);
  await page.keyboard.press("Escape");
  await expect(page.locator(".chip.lit")).toHaveCount(0);

  for (const key of ["Enter", "ArrowDown", "Shift+ArrowRight"]) await playground.board.press(key);
  await expect(page.locator(".chip.traced")).toHaveText("'not'");
  await expect(playground.sentence).toContainText("On the driver it ends up in ('not', 1).");
});

test("a shuffle's table opens, counts, and gives the focus back", async ({ playground, page }) => {
  const opener = playground.button("6 records ▾");
  await opener.press("Enter");
  const table = page.getByRole("dialog", { name: "Shuffle after stage 0" });
  await expect(table.locator("td")).toHaveText(
    ["1", "2", "3", "1", "2", "3", "2", "4", "6"].map((n) => new RegExp(`^${n}\\d+ B$`)),
  );
  await page.keyboard.press("Escape");
  await expect(table).toHaveCount(0);
  await expect(opener).toBeFocused();
});

test("following one partition leaves the others their counts, and a place brings that back", async ({
  playground,
  page,
}) => {
  const player = page.locator("rdd-player");
  await playground.choose("Partitions", "partition 1 only");
  await playground.stepUntil("('be', 1) goes from partition 1");
  await expect(playground.chips("0/0", "flatMap")).toHaveCount(0);
  await expect(page.locator(".note.tally").nth(1)).toHaveText("4 records");
  const [place, chips] = [await player.evaluate(({ place }) => place), await page.locator(".chip").allTextContents()];

  await playground.choose("Partitions", "all together");
  await expect(playground.chips("0/0", "flatMap")).toHaveCount(4);
  await player.evaluate((element, place) => element.seek(place), place);
  await expect(page.locator(".chip")).toHaveText(chips);
});

test("a large job is cut, counts exactly, and shows more on request", async ({ playground, page }) => {
  await show(playground, "sc.parallelize(range(100_000), 200).filter(lambda n: n < 750).count()", "200 partitions");
  await playground.choose("Step by", "operation");
  await playground.stepUntil("filter keeps 750 of 100,000 records.");
  await expect(page.locator(".note.tally").nth(3)).toHaveText("… 250 in all");
  await expect(playground.chips("0/0", "source")).toHaveCount(3);
  expect(await page.locator(".lane").count()).toBeLessThan(50);
  await playground.button("Show more").click();
  await expect(playground.chips("0/0", "source").nth(10)).toHaveText("10");
});

test("twenty rounds are crossed by stage, with the step in view", async ({ playground, page }) => {
  const rounds = `r = sc.parallelize([(0, 1), (1, 1)], 2)
for _ in range(20):
    r = r.map(lambda p: (1 - p[0], p[1] * 2)).reduceByKey(max)
r.count()`;
  await show(playground, rounds, "count asks");
  await playground.choose("Stage", "stage 15");
  await playground.board.press("]");
  await expect(playground.sentence).toContainText("Stage 16 can now start");
  await expect(playground.chips("16/0", "receive")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("combobox", { name: "Stage", exact: true })).toHaveValue("stage 16");
});

test("a lost worker's lane is marked, and only it runs again", async ({ playground, page }) => {
  const player = page.locator("rdd-player");
  await player.evaluate(async (element, code) => {
    const { run } = await import(new URL("rdd-playground.js", location.href).href);
    element.trace = (await run(code, { losses: [{ worker: 1, afterStage: 0 }] })).trace;
    element.seekToLoss(0);
  }, WORDS);
  await expect(playground.sentence).toContainText("Worker 2 is lost");
  await expect(page.locator(".lane.lost")).toHaveText("Partition 1 · worker 2 · ✕ output lost");
  await playground.stepUntil("Stage 2 can now start");
  await expect(playground.chips("1/0", "map")).toHaveCount(0);
  await expect(playground.chips("1/1", "map")).toHaveCount(3);
});

test("by job, each step shows a whole job, and stepping past an end opens its neighbour", async ({ playground }) => {
  await show(playground, "r = sc.parallelize([4, 5], 2)\nr.sum()\nr.max()\nr.count()", "sum asks");
  await playground.choose("Step by", "job");
  for (const [key, sentence] of [
    ["ArrowRight", "sum returns 9."],
    ["ArrowRight", "max returns 5."],
    ["ArrowRight", "count returns 2."],
    ["ArrowLeft", "max returns 5."],
  ]) {
    await playground.board.press(key);
    await expect(playground.sentence).toHaveText(sentence);
  }
  await playground.choose("Step by", "record");
  await playground.board.press("ArrowRight");
  await expect(playground.sentence).toContainText("count asks");
});

test("hovering a rounded chip shows its exact value", async ({ playground }) => {
  await playground.choose("Example", "Sum and count with aggregate");
  await expect(playground.stdout).toHaveText("(0.7000000000000001, 5)");
  await playground.button("Last step").click();
  const total = playground.chips("driver", "fold").last();
  const tip = () => total.evaluate((chip) => getComputedStyle(chip, "::after").content);
  expect(await tip()).toBe("none");
  await total.hover();
  expect(await tip()).toContain("(0.7000000000000001, 5)");
});

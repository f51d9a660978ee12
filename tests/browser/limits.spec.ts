// What docs/limits.md says that the page can take, it takes.
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test } from "./heavy-use.ts";

const MEGABYTE = 1_000_000;

function onDisk(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

test("a megabyte of statements, or of one line, runs and can be edited", async ({ playground, page }) => {
  const count = MEGABYTE / 10;
  const programs = [
    `total = 0\n${"total += 1\n".repeat(count)}print(sc.parallelize([total]).sum())`,
    `print(sc.parallelize([${"123456789,".repeat(count)}]).count())`,
  ];
  for (const code of programs) {
    await playground.finish(code);
    await expect(playground.stdout).toHaveText(`${count}`);
    await playground.visitViews();
    await page.locator(".cm-content").press("Enter");
    await expect(page.getByText("The code has changed since this run.")).toBeVisible();
    await playground.button("Builder").click();
    await expect(page.locator("rdd-builder")).toContainText("up to 300 cards and 100,000 characters");
    await playground.button("Code").click();
  }
});

test("a long program is embedded by a download, and exported on request", async ({ playground, page }) => {
  const code = `${`# ${"and so on ".repeat(20)}\n`.repeat(1600)}print(1)`;
  await playground.paste(code);
  await playground.button("Embed").click();
  expect(String((await playground.download("Download")).bytes)).toContain(code);
  await page.keyboard.press("Escape");
  await playground.button("Export").click();
  await playground.button("Export it anyway").click();
  expect(String((await playground.download("Download main.py")).bytes)).toContain(code);
});

test("100 MB of text is shuffled, and shown in part", async ({ playground, page }) => {
  const lines = ["a", "b"].map((key) => `${key},${"x".repeat(997)}\n`).join("");
  await playground.paste(`pairs = sc.textFile("large.txt").map(lambda line: (line[0], len(line) + 1))
for key, size in sorted(pairs.reduceByKey(lambda a, b: a + b).collect()): print(key, size)`);
  await playground.drop(onDisk("large.txt", Buffer.alloc(100 * MEGABYTE, lines)));
  await expect(playground.stdout).toHaveText(`a ${50 * MEGABYTE}\nb ${50 * MEGABYTE}`, { timeout: 60_000 });
  await page.getByRole("button", { name: "large.txt (100 MB)" }).click();
  await expect(page.getByText("Only 20 kB of it is shown.")).toBeVisible();
  await playground.saved();
});

test("10,000 partitions are shuffled into 10,000, and each view shows them", async ({ playground }) => {
  await playground.finish(`pairs = sc.parallelize(range(40_000), 10_000).map(lambda n: (n % 20_000, n))
totals = pairs.reduceByKey(lambda a, b: a + b)
print(totals.getNumPartitions(), totals.collectAsMap() == {n: 2 * n + 20_000 for n in range(20_000)})`);
  await expect(playground.stdout).toHaveText("10000 True");
  await playground.visitViews();
});

test("a job or a pipeline that is too large to draw still runs, and says so", async ({ playground, page }) => {
  await playground.finish("print(sc.union([sc.range(n, n + 1, numSlices=1) for n in range(3000)]).count())");
  await expect(playground.stdout).toHaveText("3000");
  await expect(page.locator(".blank")).toContainText("Job 0 ran 3,000 tasks in 1 stage.");

  await playground.finish("r = sc.range(1)\nfor _ in range(1250): r = r.repartition(1)\nr.count()");
  await playground.button("Draw it anyway").click();
  await expect(page.locator(".lane").first()).toBeVisible();

  await playground.finish(`r = sc.range(3)\n${"r = r.map(abs)\n".repeat(300)}print(r.count())`);
  await expect(playground.stdout).toHaveText("3");
  await playground.button("Builder").click();
  await expect(page.locator("rdd-builder")).toContainText("up to 300 cards");
});

test("a .gz that expands past the limit is refused before its end is read", async ({ playground, page }) => {
  // It would come to 10 GB, and then turn out to be damaged.
  const part = gzipSync(Buffer.alloc(10 * MEGABYTE, "a\n"));
  await playground.paste('print("before")\nsc.textFile("huge.gz").count()');
  await playground.drop(onDisk("huge.gz", Buffer.concat([...Array(1000).fill(part), part.subarray(0, 20)])));
  await expect(playground.error).toContainText("gzip data of over 200 MB");
  await expect(playground.stdout).toHaveText("before");
  await page.getByRole("button", { name: "huge.gz (" }).click();
  await expect(page.getByText("Only 20 kB of it is shown.")).toBeVisible();
  await playground.button("Code").click();
  await playground.expectWorking();
});

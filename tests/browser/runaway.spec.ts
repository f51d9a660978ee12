// Programs that never end or never fit, typed into the page one after another.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { SITES, test } from "./heavy-use.ts";

const recorded = (name) => readFileSync(`tests/programs/runaway/${name}`, "utf8");
const grown = (step) => `r = sc.parallelize([(0, 0)], 1)\nfor _ in range(5000): r = ${step}\n`;

/** Each raises in Python, on a line of the program. */
const REFUSED = {
  "[0] * 10**10": /MemoryError: .*one value to 1 GiB/,
  "10**10**9": /MemoryError: .*an int to 268,?435,?456 bits/,
  "sc.parallelize(range(9), 10**6).count()": /more than 100,?000 partitions/,
  "sc.range(9).repartition(10**6).count()": /more than 100,?000 partitions/,
  "r = sc.range(9, numSlices=1000)\nr.cartesian(r).count()": /more than 100,?000 partitions/,
  [`${grown("r.map(lambda pair: pair)")}r.count()`]: /more than 400 RDDs or 2,?000 functions/,
  [`${grown("r.union(sc.emptyRDD())")}r.count()`]: /more than 400 RDDs or 2,?000 functions/,
  "def again(): again()\nagain()": /RecursionError: maximum recursion depth exceeded/,
  "eval('[' * 10_000 + ']' * 10_000)": /SyntaxError: too many nested parentheses/,
};

const ENDLESS = [
  "while True: pass",
  "def spin(_):\n    while True: pass\nsc.range(4).foreach(spin)",
  "import re\nre.match('(a+)+$', 'a' * 99 + 'b')",
  "r = sc.range(10**6)\nr.cartesian(r).count()",
  "sc.range(10**12).filter(lambda n: n % 99 == 0).collect()",
];

for (const [name, site] of Object.entries(SITES)) {
  test.describe(name, () => {
    test.use({ site });

    test("a runaway program ends as in Python, at a limit that is named, or by Stop", async ({ playground, page }) => {
      for (const program of ["recursion", "nested_values"]) {
        await playground.finish(recorded(`${program}.py`));
        await expect(playground.stdout).toHaveText(recorded(`${program}.out`));
      }

      await playground.finish(`x = ${"[".repeat(10_000)}${"]".repeat(10_000)}`);
      await expect(playground.error).toContainText("SyntaxError: too many nested parentheses");

      for (const [code, refusal] of Object.entries(REFUSED)) {
        await test.step(code, async () => {
          await playground.startAfterJob(code);
          await expect(playground.error).toContainText(refusal);
          await expect(playground.error.locator(".line")).toHaveText(/Line \d/);
          await playground.expectOutputAndCodeKept();
        });
      }

      await playground.startAfterJob("items = []\nfor _ in range(10**5): items = map(abs, items)\nlist(items)");
      await expect(playground.error).toContainText(/RecursionError.*(browser's own stack|200 levels)/s);
      await playground.expectOutputAndCodeKept();

      for (const code of ENDLESS) {
        await test.step(code, async () => {
          await playground.startAfterJob(code);
          await expect(playground.stdout).toContainText(`run ${playground.runs}\n`);
          await page.waitForTimeout(100);
          await playground.button("Stop").click();
          await expect(playground.output).toContainText("Stopped.");
          await playground.expectOutputAndCodeKept();
        });
      }
      await playground.expectWorking();
    });
  });
}

test("a lineage of 5,000 shuffles gives its result", async ({ playground, page }) => {
  await playground.finish(`${grown("r.map(lambda pair: (0, pair[1] + 1)).reduceByKey(max)")}r.values().sum() == 5000`);
  await expect(playground.stdout).toHaveText("True");
  await expect(page.locator(".blank")).toContainText("Job 0 ran 5,001 tasks in 5,001 stages.");
});

test("endless printing ends at its limit, and a huge output or error is shown in part", async ({ playground }) => {
  await playground.startAfterJob("while True: print('x' * 99_999)");
  await expect(playground.error).toContainText("printed more than 100,000,000 characters");
  await playground.finish("def shout(_):\n    while True: print('x' * 99_999)\nsc.range(1).foreach(shout)");
  await expect(playground.error).toContainText("limits what one task prints to 20 MB");

  await playground.finish("for n in range(30_000): print(n)");
  await expect(playground.output).toContainText("are not shown");
  const { bytes } = await playground.download("Download all the output");
  expect(String(bytes)).toBe(Array.from({ length: 30_000 }, (_, n) => `${n}\n`).join(""));

  await playground.startAfterJob("raise ValueError('first' + ' x' * 10**7 + 'last')");
  await expect(playground.error.locator(".message")).toHaveText(/^ValueError: first.* more characters .*last$/);
  await playground.error.getByText("Traceback", { exact: true }).click();
  await playground.expectOutputAndCodeKept();
  await playground.expectWorking();
});

test("Stop answers during a flood that is slow to lay out", async ({ playground }) => {
  for (const print of ["print('😀é日本' * 50)", "print(1); print(2, file=sys.stderr)"]) {
    await playground.start(`import sys\nwhile True: ${print}; sum(range(99))`);
    await expect(playground.output).toContainText(/The first [\d,]{6,} characters are not shown/);
    await playground.runButton.click();
    await expect(playground.output).toContainText("Stopped.");
  }
  await playground.expectWorking();
});

test.describe("on one thread", () => {
  test.use({ site: "PLAIN_URL" });

  test("a collect that fills the memory names the limit", async ({ playground }) => {
    await playground.startAfterJob("text = 'x' * 10**7\nsc.range(10**6).map(lambda n: text + str(n)).collect()");
    await expect(playground.error).toContainText(/MemoryError: .*limits a run to 2 GB/, { timeout: 120_000 });
    await playground.expectOutputAndCodeKept();
    await playground.expectWorking();
  });
});

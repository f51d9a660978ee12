// What depends on the browser's workers: threads, Stop and the native stack.
import { expect } from "@playwright/test";
import { ENDLESS_RECURSION, RENDEZVOUS } from "../browser/programs.ts";
import { open, runIn } from "../browser/run-page.ts";
import { recorded, SITE, STDOUT, test } from "./fixtures.ts";

const SHUFFLE = recorded("programs/shuffle");

test("two tasks run at once, and one thread gives the same output without isolation", async ({ openTab }) => {
  const { page } = await openTab("about:blank");
  await open(page, SITE);
  const met = await runIn(page, RENDEZVOUS);
  expect(met.stdout).toBe("[0, 1]\n");
  expect(new Set(met.trace.stages[0].tasks.map(({ timing }) => timing.thread)).size).toBe(2);
  expect(await runIn(page, SHUFFLE.code)).toMatchObject({ stdout: `${SHUFFLE.output}\n`, threads: 2 });

  await open(page, process.env.PLAIN_URL);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  expect(await runIn(page, SHUFFLE.code)).toMatchObject({ stdout: `${SHUFFLE.output}\n`, threads: 1 });
});

test("Stop ends endless tasks, and the next run has its threads again", async ({ tab }) => {
  await tab.run('def spin(n):\n    while True: pass\nprint("spinning")\nsc.parallelize([0, 1], 2).foreach(spin)');
  await tab.expectText(STDOUT).toBe("spinning");
  await tab.click("Stop");
  await tab.expectText('[aria-label="Output"]').toContain("Stopped.");

  await tab.run(RENDEZVOUS);
  await tab.expectText(STDOUT).toBe("[0, 1]");
});

// Nested iterators pull from each other on the browser's own stack, whose overflow Firefox calls an InternalError.
const OVERFLOW = `def overflow(_):
    numbers = [1]
    for _ in range(100_000): numbers = map(abs, numbers)
    return list(numbers)
`;

for (const [build, threads, site] of [
  ["threaded", 2, SITE],
  ["single-thread", 1, process.env.PLAIN_URL],
]) {
  test(`the ${build} engine gives a RecursionError when its stack runs out, and for endless recursion`, async ({
    openTab,
  }) => {
    const { page, expectedFaults } = await openTab("about:blank");
    // Firefox also logs what ends a pool thread.
    expectedFaults.push("InternalError: too much recursion");
    await open(page, site);
    for (const call of ["overflow(0)", "sc.parallelize([0, 1], 2).foreach(overflow)"]) {
      expect((await runIn(page, OVERFLOW + call)).error, call).toMatchObject({ type: "RecursionError" });
    }
    expect(await runIn(page, ENDLESS_RECURSION)).toMatchObject({
      stdout: "True\n",
      error: { type: "RecursionError", line: 3 },
      threads,
    });
  });
}

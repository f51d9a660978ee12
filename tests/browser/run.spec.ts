// `run()` from the built module, on a page that holds nothing else.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { ENDLESS_RECURSION, RENDEZVOUS } from "./programs.ts";
import { open, runIn } from "./run-page.ts";

const program = (name) => readFileSync(new URL(`../programs/${name}`, import.meta.url), "utf8");

async function expectWorking(page, threads = 2) {
  const result = await runIn(page, program("shuffle.py"), { threads: 2 });
  expect(result).toMatchObject({ stdout: program("shuffle.out"), error: null, threads });
}

test("partitions run at once, on distinct worker threads", async ({ page }) => {
  await open(page);
  const { stdout, trace, threads } = await runIn(page, RENDEZVOUS, { threads: 2 });
  expect([stdout, threads]).toEqual(["[0, 1]\n", 2]);
  const [first, second] = trace.stages[0].tasks.map(({ timing }) => timing.thread);
  expect(first).not.toBe(second);
  expect(page.workers()).toHaveLength(3);
});

test("under a sub-path with no isolation headers, one thread gives the same output and trace", async ({ page }) => {
  const withoutTimings = ({ trace }) =>
    JSON.stringify(trace, (key, value) => (key === "timing" ? undefined : value), 1);
  await open(page);
  const threaded = await runIn(page, program("shuffle.py"), { threads: 3 });
  await open(page, process.env.PLAIN_URL);
  expect(await page.evaluate(() => [crossOriginIsolated, location.pathname.split("/")[1]])).toEqual([
    false,
    "tutorials",
  ]);
  const single = await runIn(page, program("shuffle.py"), { threads: 3 });

  expect([threaded.threads, single.threads]).toEqual([3, 1]);
  expect([threaded.stdout, single.stdout]).toEqual([program("shuffle.out"), program("shuffle.out")]);
  expect(single.trace.stages[0].tasks[0].lane.events.length).toBeGreaterThan(0);
  expect(withoutTimings(single)).toBe(withoutTimings(threaded));
});

for (const [where, loop] of [
  ["the driver", "while True: pass"],
  ["a task", "def spin(x):\n    while True: pass\nsc.parallelize([1, 2], 2).map(spin).collect()"],
]) {
  test(`an abort ends a loop in ${where} and its workers, and the next run works`, async ({ page }) => {
    await open(page);
    const reason = await page.evaluate((code) => {
      const controller = new AbortController();
      const onOutput = () => setTimeout(() => controller.abort("stopped"), 300);
      return run(code, { threads: 2, signal: controller.signal, onOutput }).catch((reason) => reason);
    }, `print("started")\n${loop}`);
    expect(reason).toBe("stopped");
    await expect.poll(() => page.workers().length).toBe(0);
    await expectWorking(page);
  });
}

test("runs queue, and aborting a running or a waiting one spoils no other", async ({ page }) => {
  await open(page);
  const outputs = await page.evaluate(() => {
    const [running, waiting] = [new AbortController(), new AbortController()];
    const runs = [
      run("print('looping')\nwhile True: pass", { signal: running.signal, onOutput: () => waiting.abort("waiting") }),
      run("print('second')"),
      run("print('never')", { signal: waiting.signal }).finally(() => running.abort("running")),
      run("print('fourth')"),
    ];
    return Promise.all(runs.map((result) => result.then(({ stdout }) => stdout, String)));
  });
  expect(outputs).toEqual(["running", "second\n", "waiting", "fourth\n"]);
});

test("the worker is kept between runs, and nothing else is", async ({ page }) => {
  await open(page);
  await runIn(page, "kept = 1", { files: { "a.txt": "a" } });
  const workers = page.workers();
  expect((await runIn(page, "kept")).error).toMatchObject({ type: "NameError", line: 1 });
  expect((await runIn(page, "open('a.txt')")).error.type).toBe("FileNotFoundError");
  expect(page.workers().map((worker, index) => worker === workers[index])).toEqual(workers.map(() => true));
});

test("files go in as text or bytes, and written ones come out", async ({ page }) => {
  await open(page);
  const files = await page.evaluate(async () => {
    const given = { "in/a.txt": "café\n", "in/b.txt": new TextEncoder().encode("tea\n") };
    const { files } = await run("sc.textFile('in').coalesce(1).saveAsTextFile('out')", { files: given, threads: 2 });
    return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, new TextDecoder().decode(bytes)]));
  });
  expect(files).toEqual({ "out/_SUCCESS": "", "out/part-00000": "café\ntea\n" });
});

test("bad input rejects, and the next run works", async ({ page }) => {
  await open(page);
  await expect(runIn(page, "", { cores: 0 })).rejects.toThrow("cores must be a whole number");
  await expect(runIn(page, "", { files: { "../a": "" } })).rejects.toThrow("outside the program's folder");
  await expectWorking(page);
});

test("a flood of output arrives whole, in batches", async ({ page }) => {
  await open(page);
  const { whole, lines, batches } = await page.evaluate(async () => {
    const texts = [];
    const { stdout } = await run("for n in range(100000): print(n)", { onOutput: (_, text) => texts.push(text) });
    return { whole: texts.join("") === stdout, lines: stdout.split("\n").length - 1, batches: texts.length };
  });
  expect([whole, lines]).toEqual([true, 100_000]);
  expect(batches).toBeLessThan(3000);
});

test("running out of memory on a pool thread is reported, and the next run works", async ({ page }) => {
  test.slow(true, "It fills 2 GB.");
  await open(page);
  const code = `
def hoard(_):
    kept = []
    while True:
        kept.append("x" * 50_000_000)
print("before")
sc.parallelize([1], 1).map(hoard).collect()`;
  const { stdout, error } = await runIn(page, code, { threads: 2 });
  expect(stdout).toBe("before\n");
  expect(error.traceback).toContain("MemoryError");
  await expectWorking(page);
});

test("a pool that does not start gives way to one thread", async ({ page, context }) => {
  await context.route("**/threads-worker-*.js", async (route) => {
    const response = await route.fetch();
    const body = `if (self.name === "pool") throw new Error("no thread");\n${await response.text()}`;
    await route.fulfill({ response, body });
  });
  await open(page);
  await expectWorking(page, 1);
});

test("a failed download rejects, and the next run tries again", async ({ page }) => {
  await open(page);
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await expect(runIn(page, "")).rejects.toThrow(/could not be loaded.*503/);
  await page.unroute("**/*.wasm");
  await expectWorking(page);
});

test("endless recursion through the interpreter is a RecursionError with a line", async ({ page }) => {
  await open(page);
  const { stdout, error } = await runIn(page, ENDLESS_RECURSION, { threads: 2 });
  expect(stdout).toBe("True\n");
  expect(error).toMatchObject({ type: "RecursionError", line: 3 });
});

// The engine fails under the page. Faults of links, files and storage are in sharing.spec.ts.
import { expect } from "@playwright/test";
import { Playground, test } from "./playground.ts";

const PROGRAM = 'print("before")\nprint(sc.parallelize(["mine"], 1).first())';

function beforeEachPoolThread(context, script) {
  return context.route("**/threads-worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `if (self.name === "pool") (${script})();\n${await response.text()}` });
  });
}

/** No program is known to cause a panic. Starting a run from inside another's print does, and tasks read the clock. */
function panicOnReadingTheClock() {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, parts) {
      const instance = new Instance(...parts);
      const program = { source: "print()", name: "main.py", arguments: [], cores: 1, echo: false };
      const run = () => instance.exports.runInMemory(program, { write: run, pause() {} }, []);
      performance.now = () => {
        delete performance.now;
        run();
      };
      return instance;
    },
  });
}

test("a panic on a pool thread is reported with the output so far, and the next run works", async ({
  page,
  context,
}) => {
  await beforeEachPoolThread(context, panicOnReadingTheClock);
  await page.goto("./");
  const playground = new Playground(page);
  await expect(page.getByRole("alert")).toContainText("InternalError");
  await playground.run(PROGRAM);
  await expect(page.getByRole("alert")).toContainText(/the engine crashed: panicked at.*not in your program/s);
  await expect(playground.stdout).toHaveText("before");

  await context.unrouteAll();
  await playground.button("Run").click();
  await expect(playground.stdout).toHaveText("before\nmine");
});

test("a pool that never answers gives way to one thread", async ({ page, context }) => {
  await page.clock.install();
  await beforeEachPoolThread(context, () => {
    self.postMessage = () => {};
  });
  await page.goto("./");
  const playground = new Playground(page);
  await playground.type(PROGRAM);
  await playground.editor.press("ControlOrMeta+Enter");
  await expect.poll(() => page.workers().length).toBeGreaterThan(1);
  await expect(playground.output).toContainText("Running…");
  await page.clock.fastForward(10_000);
  await expect(playground.stdout).toHaveText("before\nmine");
  expect(await page.locator("rdd-workbench").evaluate(({ result }) => result.threads)).toBe(1);
});

test("an engine that arrives cut short, or without its script, says so and can be tried again", async ({
  page,
  context,
}) => {
  await context.route("**/*.wasm", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ contentType: "application/wasm", body: (await response.body()).subarray(0, 100_000) });
  });
  await page.goto("./");
  const playground = new Playground(page);
  await expect(page.getByRole("alert")).toContainText("The engine could not be loaded");
  await playground.type(PROGRAM);

  await context.unrouteAll();
  await context.route("**/*-worker-*.js", (route) => route.abort());
  await playground.button("Try again").click();
  await expect(page.getByRole("alert")).toContainText(/could not be loaded.*worker/);

  await context.unrouteAll();
  await playground.button("Try again").click();
  await expect(playground.stdout).toHaveText("before\nmine");
  expect(await page.locator("rdd-workbench").evaluate(({ result }) => result.threads)).toBeGreaterThan(1);
});

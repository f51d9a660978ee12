// Plays every conformance program on one page: each job to its end and back, with its timeline, and the lineage.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { test } from "./playground.ts";

const root = resolve(import.meta.dirname, "../conformance");
const filesUnder = (folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => statSync(join(root, folder, name)).isFile())
    .sort();
const read = (folder, name) => readFileSync(join(root, folder, name), "utf8");

/** Runs in the page. Renders are awaited but frames are not, so the browser paints almost none of the steps. */
async function playAll(view, { code, files, module }) {
  const { run } = await import(module);
  const { trace, error } = await run(code, { files, cores: 4, threads: 1 });
  const faults = [];
  const settle = async (element) => {
    while (element.updateComplete && !(await element.updateComplete));
    for (const child of element.shadowRoot.querySelectorAll("rdd-player, rdd-board, rdd-lineage, rdd-timeline")) {
      await settle(child);
    }
  };
  const openTab = async (name) => {
    view.shadowRoot.querySelector(`#${name}`).click();
    if (name !== "board") await customElements.whenDefined(`rdd-${name}`);
    while (name !== "board" && !view.shadowRoot.querySelector(`rdd-${name}`)) await new Promise((go) => setTimeout(go));
    await settle(view);
    return view.shadowRoot.querySelector(name === "board" ? "rdd-player" : `rdd-${name}`);
  };
  const check = (text, where) => {
    if (!text.trim() || /\bundefined\b|\bNaN\b|\[object /.test(text)) faults.push(`${where} says "${text}"`);
    return text;
  };
  /** Every step must say on the way back what it said on the way there. */
  const thereAndBack = async (part, count, name) => {
    const sentence = () => part.shadowRoot.querySelector('[aria-label="This step"]').textContent;
    const said = [check(sentence(), name)];
    for (let step = 1; step < count; step++) {
      part.stepBy(1);
      await settle(part);
      said.push(check(sentence(), `${name}, step ${step}`));
    }
    const position = () => part.shadowRoot.querySelector('[aria-label="Step"]').valueAsNumber;
    if (position() !== count - 1) faults.push(`${name} stops at step ${position()} of ${count}`);
    for (let step = count - 2; step >= 0; step--) {
      part.stepBy(-1);
      await settle(part);
      if (sentence() !== said[step]) faults.push(`${name}, step ${step}, differs on the way back`);
    }
    return count;
  };

  Object.assign(view, { trace, code, autoplay: false });
  await settle(view);
  let steps = 0;
  if (trace.jobs.length > 0) {
    const player = await openTab("board");
    for (const job of trace.jobs.keys()) {
      view.seek({ job, step: 0 });
      await settle(view);
      steps += await thereAndBack(player, player.stepCount, `job ${job}`);
    }
    const timeline = await openTab("timeline");
    for (const job of trace.jobs.keys()) {
      timeline.job = job;
      await settle(timeline);
      check(timeline.shadowRoot.textContent, `the timeline of job ${job}`);
    }
  }
  const lineage = await openTab("lineage");
  const scrubber = lineage.shadowRoot.querySelector('[aria-label="Step"]');
  if (scrubber) {
    lineage.shadowRoot.querySelector('[aria-label="First step"]').click();
    await settle(view);
    steps += await thereAndBack(lineage, Number(scrubber.max) + 1, "the lineage");
  } else if (trace.jobs.length > 0) faults.push("the lineage is empty");
  if (view.trace !== trace) faults.push("the page replaced the trace");
  return { faults, steps, jobs: trace.jobs.length, traceback: error?.traceback };
}

test("every conformance program plays to its end and back", async ({ playground, page }) => {
  test.setTimeout(600_000);
  const files = Object.fromEntries(filesUnder("data").map((name) => [name, read("data", name)]));
  const cases = filesUnder("cases").filter((name) => name.endsWith(".py"));
  const module = `${process.env.ISOLATED_URL}rdd-playground.js`;
  const total = { jobs: 0, steps: 0 };
  await expect(playground.board).toBeVisible();
  for (const name of cases) {
    const code = read("cases", name);
    const { faults, steps, jobs, traceback } = await test.step(name, () =>
      page.locator("rdd-run-view").evaluate(playAll, { code, files, module }),
    );
    expect.soft(faults, name).toEqual([]);
    // A program that stopped early would leave most of its jobs unplayed.
    const failure = /^# error: (.*)/.exec(code)?.[1];
    expect.soft(traceback, name).toEqual(failure ? expect.stringContaining(failure) : undefined);
    total.jobs += jobs;
    total.steps += steps;
  }
  console.log(`${cases.length} programs, ${total.jobs} jobs, ${total.steps} steps`);
  expect(total.jobs).toBeGreaterThan(cases.length);
});

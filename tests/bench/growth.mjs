// What more records, and more runs, cost.
import { readCourse } from "../../scripts/course.mjs";
import { timeEngine, withEngine } from "./engine.mjs";
import { megabytes, printTable, times } from "./report.mjs";
import { workload } from "./workloads.mjs";

/** Wasm memory grows in steps, at moments that depend on how threads interleave. */
const MEMORY_NOISE_BYTES = 1e6;

async function atTwoSizes(name, { site, scale }, repeats) {
  const small = await timeEngine(site, 2, workload(name, scale), repeats);
  return [small, await timeEngine(site, 2, workload(name, scale * 10), repeats)];
}

/** @returns {Promise<import("./report.mjs").Verdict[]>} */
export async function scaling(settings) {
  const [rows, ratios] = [[], []];
  for (const name of settings.workloads) {
    const sizes = await atTwoSizes(name, settings, settings.repeats);
    ratios.push(sizes[1].seconds / sizes[0].seconds);
    const cells = sizes.map(({ seconds, engineBytes }) => `${seconds.toFixed(3)} s, ${megabytes(engineBytes)}`);
    rows.push([name, ...cells, times(ratios.at(-1))]);
  }
  printTable(["2 threads", "As it is", "Ten times the records", "Time"], rows);
  const worst = Math.max(...ratios);
  return [["Ten times the records: at most 13× the time", times(worst), worst <= 13]];
}

/** @returns {Promise<import("./report.mjs").Verdict[]>} */
export async function memory(settings) {
  const overRange = (await atTwoSizes("aggregate", settings, 1)).map(({ engineBytes }) => engineBytes);
  const lesson = (await readCourse()).find(({ id }) => id === "word-count");
  const [tenth, last] = await withEngine(settings.site, 2, async (engine) => {
    const after = async (runs) => {
      const { engineBytes } = (await engine.time({ ...lesson, name: lesson.id }, runs)).at(-1);
      return { engineBytes, heapBytes: await engine.heapBytes() };
    };
    return [await after(10), await after(190)];
  });
  const steady = (what, [before, after]) => [
    `${what}: no more`,
    `${megabytes(before)}, then ${megabytes(after)}`,
    after - before <= MEMORY_NOISE_BYTES,
  ];
  return [
    steady("Engine's memory over a range ten times as long", overRange),
    steady("Engine's memory at a lesson's 10th and 200th run", [tenth.engineBytes, last.engineBytes]),
    steady("Page's heap at those runs", [tenth.heapBytes, last.heapBytes]),
  ];
}

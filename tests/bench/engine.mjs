// Times programs through `run()` in Chromium.
import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { chromiumFlags, findChromium } from "../../scripts/chromium.mjs";
import { ScriptError } from "../../scripts/shell.mjs";
import { peakMemory } from "./peak-memory.mjs";
import { checkOutputs, median } from "./report.mjs";

/** A new browser keeps the cores busy for a while with its own processes. A learner's has long finished with that. */
const BROWSER_START_MS = 2000;

/** A new browser, so that no measurement inherits another's memory or compiled code. */
export async function inNewBrowser(work) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumFlags });
  try {
    await browser.newPage();
    await setTimeout(BROWSER_START_MS);
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** Runs in the page. `run()` does not tell the size of the engine's memory, but its worker's reply does. */
async function loadRun() {
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => {
        if (data.kind === "done") window.engineBytes = data.memoryBytes;
      });
    }
  };
  window.run = (await import(location.href)).run;
}

/** Runs in the page. */
async function timeRuns({ code, files, cores, threads, runs }) {
  const given = Object.fromEntries(files.map(([name, bytes]) => [name, new Uint8Array(bytes)]));
  const timed = [];
  for (let count = 0; count < runs; count++) {
    const start = performance.now();
    const result = await run(code, { files: given, cores, threads });
    const seconds = (performance.now() - start) / 1000;
    timed.push({
      seconds,
      output: result.stdout + (result.error?.traceback ?? ""),
      threads: result.threads,
      engineBytes,
    });
  }
  return timed;
}

class EnginePage {
  constructor(page, threads) {
    this.page = page;
    this.threads = threads;
  }

  /** Checks each run's output, and gives its seconds and the size of the engine's memory after it. */
  async time(program, runs) {
    const { code, cores } = program;
    const files = Object.entries(program.files ?? {}).map(([name, bytes]) => [name, [...bytes]]);
    const timed = await this.page.evaluate(timeRuns, { code, files, cores, threads: this.threads, runs });
    checkOutputs(
      "the playground",
      program,
      timed.map(({ output }) => output),
    );
    if (timed.some(({ threads }) => threads !== this.threads))
      throw new ScriptError("The engine's threads did not start.");
    return timed;
  }

  /** What the page's JavaScript holds on to. */
  async heapBytes() {
    const session = await this.page.context().newCDPSession(this.page);
    await session.send("HeapProfiler.collectGarbage");
    return (await session.send("Runtime.getHeapUsage")).usedSize;
  }

  /** The tab's process, which has the workers too. */
  async processBytes() {
    const session = await this.page.context().browser().newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakMemory(id)));
  }
}

/** @type {<T>(site: string, threads: number, work: (engine: EnginePage) => Promise<T>) => Promise<T>} */
export function withEngine(site, threads, work) {
  return inNewBrowser(async (browser) => {
    const page = await browser.newPage();
    await page.goto(`${site}rdd-playground.js`);
    await page.evaluate(loadRun);
    return work(new EnginePage(page, threads));
  });
}

/** The median of `repeats` runs after one to warm up, and the peak memory of them all. */
export function timeEngine(site, threads, program, repeats) {
  return withEngine(site, threads, async (engine) => {
    const timed = await engine.time(program, 1 + repeats);
    return {
      seconds: median(timed.slice(1).map(({ seconds }) => seconds)),
      engineBytes: Math.max(...timed.map(({ engineBytes }) => engineBytes)),
      processBytes: await engine.processBytes(),
    };
  });
}

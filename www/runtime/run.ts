import { browser } from "./browser/platform.ts";
import type { Pasted } from "./engine.ts";
import { Runner } from "./runner.ts";
import type { PrepareOptions, RunOptions, RunResult } from "./types.ts";

const runner = new Runner(browser);

/** Starts loading the engine for a run with these options. A failure to load is left for that run to report. */
export function prepare(options: PrepareOptions = {}): void {
  runner.prepare(options);
}

/** Runs a PySpark program. An error in the program is part of the result; bad options and aborts reject. */
export function run(code: string, options: RunOptions = {}): Promise<RunResult> {
  return runner.run(code, options);
}

export function readPasted(code: string): Promise<Pasted> {
  return runner.readPasted(code);
}

// What `import "rdd-playground"` gives in Node.
import { Runner } from "../runner.ts";
import type { PrepareOptions, RunOptions, RunResult } from "../types.ts";
import { node } from "./platform.ts";

export type { Trace } from "../trace.ts";
export type { PlannedLoss, Progress, RunError, RunOptions, RunResult } from "../types.ts";

const runner = new Runner(node);

/** Starts loading the engine. A failure to load is left for the first run to report. */
export function prepare(options: PrepareOptions = {}): void {
  runner.prepare(options);
}

/** Runs a PySpark program. An error in the program is part of the result; bad options and aborts reject. */
export function run(code: string, options: RunOptions = {}): Promise<RunResult> {
  return runner.run(code, options);
}

// The built engine for Vitest, behind `run()`'s interface but in this thread, so a run cannot be aborted.
import { readFileSync } from "node:fs";
import type { Engine, Stream } from "../www/runtime/engine.ts";
import { toRunError } from "../www/runtime/failures.ts";
import { toRequest } from "../www/runtime/options.ts";
import type { RunOptions, RunResult } from "../www/runtime/types.ts";

const folder = new URL("../target/public/engine/single/", import.meta.url);
export const engine: Engine = await import(/* @vite-ignore */ new URL("engine.js", folder).href);
engine.initSync({ module: new WebAssembly.Module(readFileSync(new URL("engine_bg.wasm", folder))) });

export function runNow(code: string, options: RunOptions = {}): RunResult {
  const { program, files } = toRequest(code, options);
  const output = { stdout: "", stderr: "" };
  const write = (stream: Stream, text: string): void => {
    output[stream] += text;
    options.onOutput?.(stream, text);
  };
  const [{ traceJson, failure }, written] = engine.runInMemory(program, { write, pause() {} }, files);
  const error = failure && toRunError(failure);
  return { ...output, error, trace: JSON.parse(traceJson), files: Object.fromEntries(written), threads: 1 };
}

export const run = async (code: string, options: RunOptions = {}): Promise<RunResult> => runNow(code, options);

/** What a program prints. It must not fail. */
export function printed(code: string, options: RunOptions = {}): string {
  const { stdout, error } = runNow(code, options);
  if (error) throw new Error(`${error.traceback}\n${code}`);
  return stdout;
}

// The built engine behind `run()`'s interface, in this thread. It cannot be aborted.
import { readFileSync } from "node:fs";
import { takePreviews } from "../../www/builder/preview/take-previews.ts";
import { pipelinesOf } from "../../www/builder/program/model.ts";
import { readProgram } from "../../www/builder/program/read.ts";
import { toRunError } from "../../www/runtime/failures.ts";
import { toRequest } from "../../www/runtime/options.ts";

const folder = new URL("../../target/public/engine/single/", import.meta.url);
const engine = await import(/* @vite-ignore */ new URL("engine.js", folder).href);
engine.initSync({ module: new WebAssembly.Module(readFileSync(new URL("engine_bg.wasm", folder))) });

export function runNow(code: string, options = {}) {
  const { program, files } = toRequest(code, options);
  const output = { stdout: "", stderr: "" };
  const write = (stream: "stdout" | "stderr", text: string) => {
    output[stream] += text;
    (options as { onOutput?: typeof write }).onOutput?.(stream, text);
  };
  const [{ traceJson, failure }] = engine.runInMemory(program, { write, pause() {}, progress() {} }, files);
  const trace = JSON.parse(traceJson);
  return { ...output, error: failure && toRunError(failure), trace, files: {}, threads: 1 };
}

export const run = async (code: string, options = {}) => runNow(code, options);

/** What a program prints. It must not fail. */
export function printed(code: string, options = {}): string {
  const { stdout, error } = runNow(code, options);
  if (error) throw new Error(`${error.traceback}\n${code}`);
  return stdout;
}

export async function previewsOf(code: string, options: { setup?: string; files?: Record<string, Uint8Array> } = {}) {
  const previews = new Map();
  const onPreview = (id: string, preview: unknown) => previews.set(id, preview);
  const { signal } = new AbortController();
  await takePreviews(readProgram(code, options.setup), { ...options, run, signal, limitMs: 60_000, onPreview });
  return previews;
}

/** The place of the first card with this method or id. */
export function spotIn(code: string, wanted: string) {
  const program = readProgram(code);
  for (const pipeline of pipelinesOf(program)) {
    const card = pipeline.cards.find(({ id, call }) => id === wanted || call?.method === wanted);
    if (card) return { program, pipeline, card };
  }
  throw new Error(`There is no card ${wanted} in:\n${code}`);
}

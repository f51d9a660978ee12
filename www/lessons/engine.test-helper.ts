// Runs programs on the built engine in Node, in the shape that the check of an exercise takes.
import { readFileSync } from "node:fs";
import type { Engine } from "../runtime/engine.ts";
import type { Runner } from "./check.ts";

const folder = new URL("../../target/public/engine/single/", import.meta.url);
const engine: Engine = await import(/* @vite-ignore */ new URL("engine.js", folder).href);
engine.initSync({ module: new WebAssembly.Module(readFileSync(new URL("engine_bg.wasm", folder))) });

export const runInNode: Runner = async (source, { cores, files, losses }) => {
  let stdout = "";
  const write = (stream: string, text: string): void => {
    if (stream === "stdout") stdout += text;
  };
  const program = { source, name: "main.py", arguments: [], cores, echo: false, losses: losses ?? [] };
  const [{ traceJson, failure }] = engine.runInMemory(program, { write, pause() {} }, Object.entries(files));
  const trace = JSON.parse(traceJson);
  const error = failure && {
    type: failure.type,
    message: failure.message,
    line: failure.line ?? undefined,
    traceback: failure.traceback,
  };
  return { stdout, error, trace };
};

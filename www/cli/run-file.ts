import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { Program } from "../runtime/engine.ts";
import type { RunCommand } from "./arguments.ts";
import { reasonFor } from "./reasons.ts";
import { readSource } from "./source-text.ts";

export interface WorkerInput {
  program: Program;
  wantsTrace: boolean;
}

export interface WorkerOutput {
  exitCode: number;
  /** As JSON. */
  trace: string | undefined;
}

/** The interpreter recurses on the native stack, whose size Node lets us set only for a worker. */
const STACK_MEGABYTES = 64;

function writeTrace(file: string, trace: string): void {
  try {
    writeFileSync(file, `${trace}\n`);
  } catch (error) {
    throw new Error(`cannot write the trace to ${file}: ${reasonFor(error)}`);
  }
}

/** Runs the program, and returns its exit code. */
export async function runFile(command: RunCommand): Promise<number> {
  const { file, cores } = command;
  const workerData: WorkerInput = {
    program: { source: readSource(file), name: file, arguments: command.arguments, cores, echo: false },
    wantsTrace: command.trace !== undefined,
  };
  const script = new URL(/* @vite-ignore */ "./run-worker.js", import.meta.url);
  const worker = new Worker(script, { workerData, resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
  const [{ exitCode, trace }] = (await once(worker, "message")) as [WorkerOutput];
  if (command.trace !== undefined && trace !== undefined) writeTrace(command.trace, trace);
  return exitCode;
}

// The thread on which the command line runs the engine.
import { parentPort, workerData } from "node:worker_threads";
import * as engine from "virtual:engine/single";
import type { Outcome } from "../runtime/engine.ts";
import { crashFailure } from "../runtime/failures.ts";
import { readEngine } from "../runtime/node/site.ts";
import type { Trace } from "../runtime/trace.ts";
import { DiskFolder } from "./disk-folder.ts";
import { describeHint } from "./hints.ts";
import type { WorkerInput, WorkerOutput } from "./run-file.ts";
import { processTerminal, ReaderGone } from "./terminal.ts";

const { program, wantsTrace } = workerData as WorkerInput;

engine.initSync({ module: new WebAssembly.Module(readEngine()) });

function run(): Outcome {
  const traceJson = engine.emptyTraceJson();
  try {
    return engine.runInFolder(program, processTerminal, new DiskFolder(process.cwd()));
  } catch (thrown) {
    const failure = thrown instanceof ReaderGone ? null : crashFailure(String(thrown));
    return { failure, exitCode: 1, traceJson };
  }
}

const { failure, exitCode, traceJson } = run();
const trace: Trace = JSON.parse(traceJson);
for (const hint of trace.hints) processTerminal.write("stderr", describeHint(hint));
if (failure) {
  processTerminal.write("stderr", `${failure.traceback.trimEnd()}\n`);
  if (failure.hint) processTerminal.write("stderr", `Hint: ${failure.hint}\n`);
}
parentPort?.postMessage({ exitCode, trace: wantsTrace ? traceJson : undefined } satisfies WorkerOutput);

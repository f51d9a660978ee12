// The driver's thread. It is busy for the whole of a run, so the page stops a run by terminating it.
import { BatchingTerminal } from "./batching-terminal.ts";
import type { Engine, Terminal, ThreadedEngine } from "./engine.ts";
import type { Reply, RunRequest, StartRequest } from "./protocol.ts";

let engine: Engine;
let memory: WebAssembly.Memory;

async function start({ script, module, threads, crashChannel }: StartRequest): Promise<Reply> {
  engine = await import(/* @vite-ignore */ script);
  ({ memory } = await engine.default({ module_or_path: module }));
  if (threads > 1) {
    await (engine as ThreadedEngine).initThreadPool(threads);
    (engine as ThreadedEngine).reportPoolCrashes(crashChannel);
  }
  return { kind: "ready", emptyTrace: engine.emptyTrace() };
}

function run(request: RunRequest): Reply {
  const terminal = new BatchingTerminal((chunks) => reply({ kind: "output", chunks }));
  const listener: Terminal = {
    write: (stream, text) => terminal.write(stream, text),
    pause: () => terminal.pause(),
    progress: (progress) => reply({ kind: "progress", progress }),
  };
  try {
    const [outcome, files] = engine.runInMemory(request.program, listener, request.files);
    return { kind: "done", outcome, files, memoryBytes: memory.buffer.byteLength };
  } catch (thrown) {
    if (thrown instanceof TypeError) return { kind: "refused", message: thrown.message };
    throw thrown;
  } finally {
    terminal.flush();
  }
}

function reply(message: Reply): void {
  postMessage(message, { transfer: message.kind === "done" ? message.files.map(([, bytes]) => bytes.buffer) : [] });
}

addEventListener("message", async ({ data }: MessageEvent<StartRequest | RunRequest>) => {
  try {
    reply(data.kind === "start" ? await start(data) : run(data));
  } catch (thrown) {
    reply({ kind: "crashed", thrown: String(thrown) });
  }
});

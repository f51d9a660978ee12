// The driver's thread. It is busy for the whole of a run, so its owner stops a run by terminating it.
import { BatchingTerminal } from "./batching-terminal.ts";
import type { Engine, Terminal, ThreadedEngine } from "./engine.ts";
import type { Reply, Request, RunRequest, StartRequest } from "./protocol.ts";

type Send = (reply: Reply, transfer?: ArrayBuffer[]) => void;

/** Gives the function that answers each request. */
export function driver(engine: Engine, send: Send): (request: Request) => Promise<void> {
  let memory: WebAssembly.Memory;

  async function start({ module, pool }: StartRequest): Promise<Reply> {
    ({ memory } = engine.initSync({ module }));
    if (pool) {
      await (engine as ThreadedEngine).initThreadPool(pool.threads);
      (engine as ThreadedEngine).reportPoolCrashes(pool.crashChannel);
    }
    return { kind: "ready", emptyTraceJson: engine.emptyTraceJson() };
  }

  function run(request: RunRequest): Reply {
    const terminal = new BatchingTerminal((chunks) => send({ kind: "output", chunks }));
    const listener: Terminal = {
      write: (stream, text) => terminal.write(stream, text),
      pause: () => terminal.pause(),
      progress: (progress) => send({ kind: "progress", progress }),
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

  return async (request) => {
    try {
      if (request.kind === "read") return send({ kind: "read", pasted: engine.readPasted(request.code) });
      const reply = request.kind === "start" ? await start(request) : run(request);
      send(reply, reply.kind === "done" ? reply.files.map(([, bytes]) => bytes.buffer) : []);
    } catch (thrown) {
      send({ kind: "crashed", thrown: String(thrown) });
    }
  };
}

import { Worker } from "node:worker_threads";
import type { Platform } from "../platform.ts";
import { readEngine } from "./site.ts";

export const node: Platform = {
  offeredThreads: () => undefined,

  compile: async () => WebAssembly.compile(readEngine()),

  async spawn(_, receive) {
    // A worker inherits the process's flags, and refuses some, such as --input-type.
    const worker = new Worker(new URL(/* @vite-ignore */ "./node-worker.js", import.meta.url), { execArgv: [] });
    worker.on("message", receive);
    worker.on("error", (error) => receive({ kind: "crashed", thrown: String(error) }));
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      terminate: () => void worker.terminate(),
      holdProcess: (held) => (held ? worker.ref() : worker.unref()),
    };
  },
};

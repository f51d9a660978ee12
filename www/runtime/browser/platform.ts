import singleModule from "virtual:engine-address/single";
import threadsModule from "virtual:engine-address/threads";
import type { Platform } from "../platform.ts";
import { downloadModule } from "./download.ts";
import singleScript from "./single-worker.ts?worker&url";
import { startWorker } from "./start-worker.ts";
import threadsScript from "./threads-worker.ts?worker&url";

const modules = { single: singleModule, threads: threadsModule };
const scripts = { single: singleScript, threads: threadsScript };

export const browser: Platform = {
  offeredThreads: () =>
    globalThis.crossOriginIsolated && modules.threads ? navigator.hardwareConcurrency || 1 : undefined,

  async compile(build) {
    const address = modules[build];
    if (!address) throw new Error("this copy was bundled without it");
    return downloadModule(address);
  },

  async spawn(build, receive) {
    const worker = await startWorker(scripts[build], "driver");
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      receive({ kind: "crashed", thrown: event.message });
    };
    return {
      post: (request, transfer = []) => worker.postMessage(request, transfer),
      terminate: () => worker.terminate(),
    };
  },
};

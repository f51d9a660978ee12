// Stands in for wasm-bindgen-rayon's script, which needs blobs and unbundled files, cannot size its threads' stacks,
// and waits for ever for a thread that fails to load.
import type { PoolBuilder, ThreadedEngine } from "../engine.ts";
import { DEFAULT_CORES } from "../limits.ts";
import { loadWorker } from "./start-worker.ts";

export const POOL_THREAD = "pool";

/** The interpreter recurses on this stack. */
const STACK_BYTES = 4 * 2 ** 20;

interface Invitation {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  receiver: number;
}

/** Firefox collects a worker that nothing refers to, even while it works. */
const threads: Worker[] = [];

const loading: Promise<Worker>[] = [];

/** Loads the threads that the usual pool has, while the engine is still on its way. */
export function preloadThreads(): void {
  while (loading.length < Math.min(navigator.hardwareConcurrency, DEFAULT_CORES)) {
    const thread = loadWorker(location.href, POOL_THREAD);
    // Whoever takes it reports its failure.
    thread.catch(() => {});
    loading.push(thread);
  }
}

async function startThread(invitation: Invitation): Promise<void> {
  const thread = await (loading.pop() ?? loadWorker(location.href, POOL_THREAD));
  threads.push(thread);
  await new Promise<void>((resolve, reject) => {
    thread.onmessage = ({ data: fault }) => (fault ? reject(new Error(fault)) : resolve());
    thread.postMessage(invitation);
  });
}

/** The engine's `initThreadPool` calls this, on the driver's thread. */
export async function startWorkers(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  builder: PoolBuilder,
): Promise<void> {
  const invitation = { module, memory, receiver: builder.receiver() };
  await Promise.all(Array.from({ length: builder.numThreads() }, () => startThread(invitation)));
  await Promise.allSettled(loading.splice(0).map(async (spare) => (await spare).terminate()));
  builder.build();
}

/** Makes this worker one of the pool's threads. */
export function joinPool(engine: ThreadedEngine): void {
  // Async, as `reportPoolCrashes` listens for a rejection that nothing handles.
  addEventListener("message", async ({ data: { module, memory, receiver } }: MessageEvent<Invitation>) => {
    try {
      engine.initSync({ module, memory, thread_stack_size: STACK_BYTES });
    } catch (fault) {
      return postMessage(String(fault));
    }
    postMessage(null);
    engine.wbg_rayon_start_worker(receiver);
  });
  postMessage("loaded");
}

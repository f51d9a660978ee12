import type { Pasted } from "./engine.ts";
import { EngineWorker } from "./engine-worker.ts";
import { checkOptions, toRequest, wantedThreads } from "./options.ts";
import type { Platform } from "./platform.ts";
import { remember } from "./remember.ts";
import type { PrepareOptions, RunOptions, RunResult } from "./types.ts";

/** Browsers compile each wasm function at its first call, which costs far more than a small program does. */
const WARM_UP = "sc.parallelize(['a b'], 2).flatMap(str.split).keyBy(lambda word: word).reduceByKey(max).collect()";

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/** One warm engine, which runs take turns on. */
export class Runner {
  readonly #platform: Platform;
  #warm: EngineWorker | undefined;
  #poolFailed = false;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(platform: Platform) {
    // Each build is compiled once, so that the worker after a Stop starts quickly.
    this.#platform = { ...platform, compile: remember(platform.compile) };
  }

  prepare(options: PrepareOptions): void {
    checkOptions(options);
    void this.#enqueue(async () => {
      const before = this.#warm;
      const worker = await this.#workerFor(options);
      if (worker !== before) await worker.run(toRequest(WARM_UP, {}), {});
    });
  }

  async run(code: string, options: RunOptions): Promise<RunResult> {
    const request = toRequest(code, options);
    const settings = { ...options };
    settings.signal?.throwIfAborted();
    const result = this.#enqueue(async () => {
      settings.signal?.throwIfAborted();
      return (await this.#workerFor(settings)).run(request, settings);
    });
    return unlessAborted(result, settings.signal);
  }

  /** On a worker of its own, so that it waits for no program, but of the build that is already loaded. */
  async readPasted(code: string): Promise<Pasted> {
    const worker = await this.#start(Math.min(this.#warm?.threads ?? 1, 2));
    return worker.readPasted(code).finally(() => worker.terminate());
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.then(
      () => {},
      () => {},
    );
    return result;
  }

  async #workerFor(options: RunOptions): Promise<EngineWorker> {
    const offered = this.#poolFailed ? undefined : this.#platform.offeredThreads();
    const threads = offered === undefined ? 1 : wantedThreads(options, offered);
    if (this.#warm?.alive && this.#warm.threads === threads) return this.#warm;
    // A pool's size is fixed for its life.
    this.#warm?.terminate();
    this.#warm = await this.#start(threads);
    return this.#warm;
  }

  async #start(threads: number): Promise<EngineWorker> {
    try {
      return await EngineWorker.start(this.#platform, threads);
    } catch (cause) {
      if (threads === 1) throw new Error(`The engine could not be loaded: ${(cause as Error).message}`, { cause });
      const single = await this.#start(1);
      // Only now is it clear that the pool was at fault, and not the network.
      this.#poolFailed = true;
      console.warn("RDD Playground runs on one thread, as its threads did not start.", cause);
      return single;
    }
  }
}

import { compiledEngine, engineFile } from "./download.ts";
import type { NamedFile } from "./engine.ts";
import { crashFailure, outputLimitFailure, toRunError } from "./failures.ts";
import { MAX_OUTPUT_CHARACTERS } from "./limits.ts";
import type { Reply, RunRequest, StartRequest } from "./protocol.ts";
import type { Failure, Trace } from "./trace.ts";
import type { RunOptions, RunResult } from "./types.ts";

/** wasm-bindgen-rayon waits for ever for a thread that fails to load. */
const POOL_START_LIMIT_MS = 10_000;
/** Wasm memory never shrinks, so a worker that has grown past this is not kept. */
const KEPT_MEMORY_BYTES = 512 * 2 ** 20;

/** The page's handle on one worker and its pool. It runs one program at a time. */
export class EngineWorker {
  readonly threads: number;
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  /** Pool threads report here, as the driver is blocked waiting for them and can pass nothing on. */
  readonly #crashes = new BroadcastChannel(`rdd-playground-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`);
  readonly #emptyTrace: Promise<Trace>;
  #listener: (reply: Reply) => void = () => {};
  #alive = true;

  static async start(threads: number): Promise<EngineWorker> {
    const worker = new EngineWorker(threads);
    await worker.#emptyTrace.catch((error: unknown) => {
      worker.terminate();
      throw error;
    });
    return worker;
  }

  private constructor(threads: number) {
    this.threads = threads;
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#receive({ kind: "crashed", thrown: event.message || "its worker did not load" });
    };
    this.#crashes.onmessage = ({ data }) => this.#receive({ kind: "crashed", thrown: data });
    this.#emptyTrace = this.#load();
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** The browser ends the pool's threads with the worker that made them. */
  terminate(): void {
    this.#alive = false;
    this.#worker.terminate();
    this.#crashes.close();
  }

  async run(request: RunRequest, { signal, onOutput, onProgress }: RunOptions): Promise<RunResult> {
    const emptyTrace = structuredClone(await this.#emptyTrace);
    signal?.throwIfAborted();
    const output = { stdout: "", stderr: "" };
    const { threads } = this;
    let abort = (): void => {};
    return new Promise<RunResult>((resolve, reject) => {
      const finish = (failure: Failure | null, trace: Trace = emptyTrace, files: NamedFile[] = []): void =>
        resolve({ ...output, error: failure && toRunError(failure), files: Object.fromEntries(files), trace, threads });
      abort = () => {
        this.terminate();
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", abort);
      this.#listener = (reply) => {
        switch (reply.kind) {
          case "output":
            for (const { stream, text } of reply.chunks) output[stream] += text;
            if (output.stdout.length + output.stderr.length > MAX_OUTPUT_CHARACTERS) {
              this.terminate();
              finish(outputLimitFailure());
            }
            for (const { stream, text } of reply.chunks) onOutput?.(stream, text);
            return;
          case "progress":
            return onProgress?.(reply.progress);
          case "done":
            if (reply.memoryBytes > KEPT_MEMORY_BYTES) this.terminate();
            return finish(reply.outcome.failure, reply.outcome.trace, reply.files);
          case "refused":
            return reject(new TypeError(reply.message));
          case "crashed":
            return finish(crashFailure(reply.thrown));
        }
      };
      this.#worker.postMessage(request, { transfer: request.files.map(([, bytes]) => bytes.buffer) });
    }).finally(() => {
      signal?.removeEventListener("abort", abort);
      this.#listener = () => {};
    });
  }

  #receive(reply: Reply): void {
    if (!this.#alive) return;
    if (reply.kind === "crashed") this.terminate();
    this.#listener(reply);
  }

  #load(): Promise<Trace> {
    const { threads } = this;
    const build = threads > 1 ? "threads" : "single";
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise<Trace>((resolve, reject) => {
      this.#listener = (reply) => {
        if (reply.kind === "ready") resolve(reply.emptyTrace);
        if (reply.kind === "crashed") reject(new Error(reply.thrown));
      };
      const begin = (module: WebAssembly.Module): void => {
        const script = engineFile(build, "engine.js");
        const request: StartRequest = { kind: "start", script, module, threads, crashChannel: this.#crashes.name };
        this.#worker.postMessage(request);
        if (threads > 1) timer = setTimeout(reject, POOL_START_LIMIT_MS, new Error("the pool did not start in time"));
      };
      compiledEngine(build).then(begin).catch(reject);
    }).finally(() => clearTimeout(timer));
  }
}

import type { NamedFile, Pasted, Stream } from "./engine.ts";
import { crashFailure, outputLimitFailure, toRunError } from "./failures.ts";
import { MAX_OUTPUT_CHARACTERS } from "./limits.ts";
import type { DriverThread, Platform } from "./platform.ts";
import type { Chunk, Reply, RunRequest } from "./protocol.ts";
import type { Failure } from "./trace.ts";
import type { RunOptions, RunResult } from "./types.ts";

/** A browser that is short of threads may leave one waiting, and say nothing. */
const POOL_START_LIMIT_MS = 10_000;
/** Wasm memory never shrinks, so a worker that has grown past this is not kept. */
const KEPT_MEMORY_BYTES = 512 * 2 ** 20;

/** Joined, as a string that grows by millions of tiny pieces takes many times its length in memory. */
function textOn(stream: Stream, chunks: Chunk[]): string {
  return chunks.map((chunk) => (chunk.stream === stream ? chunk.text : "")).join("");
}

/** The handle on one worker and its pool. It runs one program at a time. */
export class EngineWorker {
  readonly threads: number;
  /** Pool threads report here, as the driver is blocked waiting for them and can pass nothing on. */
  readonly #crashes: BroadcastChannel | undefined;
  readonly #emptyTraceJson: Promise<string>;
  #thread: DriverThread | undefined;
  #listener: (reply: Reply) => void = () => {};
  #alive = true;

  static async start(platform: Platform, threads: number): Promise<EngineWorker> {
    const worker = new EngineWorker(platform, threads);
    await worker.#emptyTraceJson.catch((error: unknown) => {
      worker.terminate();
      throw error;
    });
    worker.#thread?.holdProcess?.(false);
    return worker;
  }

  private constructor(platform: Platform, threads: number) {
    this.threads = threads;
    if (threads > 1) {
      this.#crashes = new BroadcastChannel(`rdd-playground-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`);
      this.#crashes.onmessage = ({ data }) => this.#receive({ kind: "crashed", thrown: data });
    }
    this.#emptyTraceJson = this.#load(platform);
  }

  get alive(): boolean {
    return this.#alive;
  }

  terminate(): void {
    this.#alive = false;
    this.#thread?.terminate();
    this.#crashes?.close();
  }

  async run(request: RunRequest, { signal, onOutput, onProgress }: RunOptions): Promise<RunResult> {
    const emptyTraceJson = await this.#emptyTraceJson;
    signal?.throwIfAborted();
    const output = { stdout: "", stderr: "" };
    const { threads } = this;
    let abort = (): void => {};
    return new Promise<RunResult>((resolve, reject) => {
      const finish = (failure: Failure | null, traceJson = emptyTraceJson, files: NamedFile[] = []): void =>
        resolve({
          ...output,
          error: failure && toRunError(failure),
          files: Object.fromEntries(files),
          trace: JSON.parse(traceJson),
          threads,
        });
      abort = () => {
        this.terminate();
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", abort);
      this.#listener = (reply) => {
        switch (reply.kind) {
          case "output":
            for (const stream of ["stdout", "stderr"] as const) output[stream] += textOn(stream, reply.chunks);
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
            return finish(reply.outcome.failure, reply.outcome.traceJson, reply.files);
          case "refused":
            return reject(new TypeError(reply.message));
          case "crashed":
            return finish(crashFailure(reply.thrown));
        }
      };
      this.#thread?.holdProcess?.(true);
      this.#thread?.post(
        request,
        request.files.map(([, bytes]) => bytes.buffer),
      );
    }).finally(() => {
      this.#thread?.holdProcess?.(false);
      signal?.removeEventListener("abort", abort);
      this.#listener = () => {};
    });
  }

  readPasted(code: string): Promise<Pasted> {
    return new Promise((resolve, reject) => {
      this.#listener = (reply) => {
        if (reply.kind === "read") resolve(reply.pasted);
        if (reply.kind === "crashed") reject(new Error(crashFailure(reply.thrown).message));
      };
      this.#thread?.post({ kind: "read", code });
    });
  }

  #receive(reply: Reply): void {
    if (!this.#alive) return;
    if (reply.kind === "crashed") this.terminate();
    this.#listener(reply);
  }

  #load(platform: Platform): Promise<string> {
    const pool = this.#crashes && { threads: this.threads, crashChannel: this.#crashes.name };
    const build = pool ? "threads" : "single";
    let timer: ReturnType<typeof setTimeout> | undefined;
    return new Promise<string>((resolve, reject) => {
      this.#listener = (reply) => {
        if (reply.kind === "ready") resolve(reply.emptyTraceJson);
        if (reply.kind === "crashed") reject(new Error(reply.thrown));
      };
      const adopt = (thread: DriverThread): void => {
        this.#thread = thread;
        // The download may have failed while the thread was loading.
        if (!this.#alive) thread.terminate();
      };
      const begin = (module: WebAssembly.Module): void => {
        this.#thread?.post({ kind: "start", module, pool });
        if (pool) timer = setTimeout(reject, POOL_START_LIMIT_MS, new Error("the pool did not start in time"));
      };
      Promise.all([platform.compile(build), platform.spawn(build, (reply) => this.#receive(reply)).then(adopt)])
        .then(([module]) => begin(module))
        .catch(reject);
    }).finally(() => clearTimeout(timer));
  }
}

// What crate/wasm exports, and what it asks of its caller.
import type { Failure } from "./trace.ts";
import type { PlannedLoss, Progress } from "./types.ts";

/** The two builds of the engine. */
export type Build = "single" | "threads";

export type Stream = "stdout" | "stderr";

export interface Program {
  source: string;
  /** The file name in tracebacks, and `sys.argv[0]`. */
  name: string;
  arguments: string[];
  cores: number;
  echo: boolean;
  seed?: number | null;
  losses?: PlannedLoss[];
  setup?: string;
}

export interface Outcome {
  failure: Failure | null;
  exitCode: number;
  /** A `Trace`. */
  traceJson: string;
}

/** A program as the engine reads it, without prompts, commands or pasted output. Each line stays on its line. */
export interface Pasted {
  text: string;
  /** The lines, from 1, on which a bare expression prints its value. */
  echoedLines: number[];
}

export type NamedFile = [name: string, bytes: Uint8Array<ArrayBuffer>];

export interface Terminal {
  write(stream: Stream, text: string): void;
  /** Called when the driver reads the clock, as it does before a job or a sleep: a chance to send held output. */
  pause(): void;
  progress?(progress: Progress): void;
}

/** A real folder. Paths are relative to it, and a method that cannot do its work throws words for the learner. */
export interface Folder {
  /** A file's size, or "folder", or undefined where there is nothing. */
  entry(path: string): number | "folder" | undefined;
  read(path: string): Uint8Array;
  list(path: string): string[];
  write(path: string, bytes: Uint8Array): void;
  append(path: string, bytes: Uint8Array): void;
  createFolder(path: string): void;
  remove(path: string): void;
}

/** A run that throws has crashed, and leaves the instance unusable, unless it threw a `TypeError` about its input. */
export interface Engine {
  initSync(options: { module: WebAssembly.Module; memory?: WebAssembly.Memory; thread_stack_size?: number }): {
    memory: WebAssembly.Memory;
  };
  emptyTraceJson(): string;
  readPasted(typed: string): Pasted;
  runInMemory(program: Program, terminal: Terminal, files: NamedFile[]): [Outcome, written: NamedFile[]];
}

export interface SingleEngine extends Engine {
  runInFolder(program: Program, terminal: Terminal, folder: Folder): Outcome;
}

export interface ThreadedEngine extends Engine {
  initThreadPool(threads: number): Promise<void>;
  /** Makes each pool thread post what it throws, as text, to the `BroadcastChannel` of this name. */
  reportPoolCrashes(channel: string): void;
  /** Takes tasks from the pool, and never returns. */
  wbg_rayon_start_worker(receiver: number): void;
}

/** What `initThreadPool` hands to the script that starts the threads. */
export interface PoolBuilder {
  numThreads(): number;
  receiver(): number;
  /** For when every thread is waiting. */
  build(): void;
}

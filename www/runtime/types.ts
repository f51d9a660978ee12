import type { Span, Trace } from "./trace.ts";

export interface RunOptions {
  /** Simulated cores behind `local[*]` and the predefined `sc`. Default 4. */
  cores?: number;
  /** Real threads. Default: what the browser offers, at most `cores`. */
  threads?: number;
  files?: Record<string, string | Uint8Array>;
  /** The program's arguments: `sys.argv[1:]`. */
  argv?: string[];
  /** Aborting ends the program at once, and `run` rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Print a last bare expression, as a notebook does. Default false. */
  echo?: boolean;
  /** Receives output while the program runs. */
  onOutput?: (stream: "stdout" | "stderr", text: string) => void;
  /** Receives how far each stage has come: as early stages start, and otherwise at most ten times a second. */
  onProgress?: (progress: Progress) => void;
  /** Makes the program's unseeded random numbers repeat. Default: a new one for each run. */
  seed?: number;
  /** Workers to lose on the way. */
  losses?: PlannedLoss[];
  /** Python that runs first, with the same variables. What it prints is dropped. */
  setup?: string;
}

export type PrepareOptions = Pick<RunOptions, "cores" | "threads">;

export interface PlannedLoss {
  /** The simulated executor, from 0. */
  worker: number;
  /** The id of a stage in the trace. */
  afterStage: number;
}

export interface Progress {
  job: number;
  stage: number;
  /** The method that started the job. */
  action: string;
  finishedTasks: number;
  tasks: number;
}

export interface RunError {
  type: string;
  message: string;
  line?: number;
  span?: Span;
  hint?: string;
  /** The input that the program looked for in vain. */
  missingFile?: string;
  /** The whole report, as Python prints it. */
  traceback: string;
}

export interface RunResult {
  /** The driver's prints. */
  stdout: string;
  /** Tasks' prints, and notes. */
  stderr: string;
  error: RunError | null;
  /** What the program wrote. */
  files: Record<string, Uint8Array>;
  trace: Trace;
  /** How many real threads the run had. */
  threads: number;
}

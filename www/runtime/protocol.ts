// The messages between the page and the engine's worker.
import type { NamedFile, Outcome, Program, Stream } from "./engine.ts";
import type { Trace } from "./trace.ts";
import type { Progress } from "./types.ts";

export interface StartRequest {
  kind: "start";
  /** The address of the build's JavaScript half. */
  script: string;
  module: WebAssembly.Module;
  threads: number;
  crashChannel: string;
}

export interface RunRequest {
  kind: "run";
  program: Program;
  files: NamedFile[];
}

export interface Chunk {
  stream: Stream;
  text: string;
}

export type Reply =
  | { kind: "ready"; emptyTrace: Trace }
  | { kind: "output"; chunks: Chunk[] }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; outcome: Outcome; files: NamedFile[]; memoryBytes: number }
  | { kind: "refused"; message: string }
  | { kind: "crashed"; thrown: string };

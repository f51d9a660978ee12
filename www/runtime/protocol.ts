// The messages between the engine's worker and its owner.
import type { NamedFile, Outcome, Pasted, Program, Stream } from "./engine.ts";
import type { Progress } from "./types.ts";

export interface StartRequest {
  kind: "start";
  module: WebAssembly.Module;
  pool: { threads: number; crashChannel: string } | undefined;
}

export interface RunRequest {
  kind: "run";
  program: Program;
  files: NamedFile[];
}

export type Request = StartRequest | RunRequest | { kind: "read"; code: string };

export interface Chunk {
  stream: Stream;
  text: string;
}

export type Reply =
  | { kind: "ready"; emptyTraceJson: string }
  | { kind: "output"; chunks: Chunk[] }
  | { kind: "progress"; progress: Progress }
  | { kind: "done"; outcome: Outcome; files: NamedFile[]; memoryBytes: number }
  | { kind: "read"; pasted: Pasted }
  | { kind: "refused"; message: string }
  | { kind: "crashed"; thrown: string };

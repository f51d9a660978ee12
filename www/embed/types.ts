// The element's public types. They are published, so they mention no library.
import type { RunResult } from "../runtime/types.ts";

/** A step of a run. Jobs count from 0 and steps from 1, as the player shows them. */
export interface SeekTarget {
  job?: number;
  step?: number | "last";
  /** How much one step shows, which decides how steps are numbered. */
  grain?: "record" | "operation" | "partition" | "stage" | "job";
  /** The partition to follow alone, from 0 as in Spark. */
  partition?: number;
  /** By record, all partitions take their steps at once. */
  together?: boolean;
  /** Every record that the trace kept is on the board, and not only the first few. */
  full?: boolean;
  /** In place of `job` and `step`: the first step of the operation on this line of the code. */
  line?: number;
}

export interface StepDetail {
  job: number;
  step: number;
  stepCount: number;
  /** The sentence that tells the step. */
  text: string;
}

/** Each event's `detail`. */
export interface PlaygroundEvents {
  "rdd-ready": null;
  "rdd-edit": { code: string };
  "rdd-run-start": { code: string };
  /** There is no result when the run was stopped, or the engine could not be loaded. */
  "rdd-run-end": { result: RunResult | null };
  "rdd-step": StepDetail;
  "rdd-error": { message: string };
}

type DomEvents = { [Name in keyof PlaygroundEvents]: CustomEvent<PlaygroundEvents[Name]> };

declare global {
  interface GlobalEventHandlersEventMap extends DomEvents {}
}

export const GRAINS = ["record", "operation", "partition", "stage", "job"] as const;

/** How much one step shows. */
export type Grain = (typeof GRAINS)[number];

/** Which of a job's records are on the board. */
export interface Selection {
  /** The partition being followed alone. */
  partition?: number;
  /** Draw every record that the trace kept, where the board would otherwise show a few. */
  full?: boolean;
}

/** The order of a job's steps. */
export interface Pace {
  grain?: Grain;
  /** By record, every partition takes a step at once instead of waiting for its turn. */
  together?: boolean;
}

/** A step of a run. Its number counts from 0, among the steps that the other fields choose. */
export interface Place extends Selection, Pace {
  job: number;
  step: number;
}

export const GRAINS = ["record", "operation", "partition", "stage", "job"] as const;

/** How much one step shows. */
export type Grain = (typeof GRAINS)[number];

/** A step of a run. Its number counts from 0 in the timeline that `grain` and `partition` choose. */
export interface Place {
  job: number;
  step: number;
  grain?: Grain;
  /** The partition being followed alone. */
  partition?: number;
}

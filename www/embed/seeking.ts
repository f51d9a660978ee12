// Between the element's numbering of a run and the workbench's, which counts steps from 0 and the set-up's jobs too.
import type { Place } from "../steps/place.ts";
import type { Workbench } from "../workbench/workbench.ts";
import type { SeekTarget } from "./types.ts";

export const setupJobs = ({ result }: Workbench): number => result?.trace.setupJobs ?? 0;

export function checkHasBoard(workbench: Workbench): void {
  if (workbench.view === "code") throw new RangeError('There are no steps to go to, as view="code" has no board.');
  if (!workbench.result?.trace.operations.length)
    throw new RangeError("There are no steps to go to, as the run made no RDD.");
}

/** Throws for a place that the run does not have, having gone as near as it can. */
export function seek(workbench: Workbench, { job, step, line, ...choices }: SeekTarget): void {
  const { partition } = choices;
  checkHasBoard(workbench);
  const first = setupJobs(workbench);
  const lastJob = (workbench.result?.trace.jobs.length ?? 0) - first - 1;
  if (lastJob < 0 && (job ?? step) !== undefined) throw new RangeError("There are no steps to go to, as no job ran.");
  if (job !== undefined && job > lastJob) throw new RangeError(`There is no job ${job}: the last is job ${lastJob}.`);
  const place: Partial<Place> = choices;
  if (job !== undefined) Object.assign(place, { job: first + job, step: 0 });
  if (step !== undefined) place.step = step === "last" ? Number.MAX_SAFE_INTEGER : step - 1;
  workbench.seek(place);
  if (line !== undefined && !workbench.seekToLine(line)) throw new RangeError(`No step shows line ${line}.`);
  const reached = workbench.place;
  if (partition !== undefined && reached?.partition !== partition) {
    throw new RangeError(`There is no partition ${partition} to follow.`);
  }
  if (reached && typeof step === "number" && reached.step + 1 < step) {
    throw new RangeError(`There is no step ${step}: the last is step ${reached.step + 1}.`);
  }
}

import type { Trace } from "../../runtime/trace.ts";
import type { PlannedLoss } from "../../runtime/types.ts";
import { checkpointsIn, type Holdings, holdingsAfter } from "../holdings.ts";
import { jobOfStage } from "../jobs.ts";

/** How many stages on each side of the current one are offered. */
const REACH = 20;

/** The stages near `current` that ran to their end. Workers are lost between stages. */
export function momentsNear(trace: Trace, current: number): number[] {
  const finished = trace.jobs
    .slice(trace.setupJobs)
    .flatMap(({ stages, failed }) => (failed ? stages.slice(0, -1) : stages));
  return finished.filter((stage) => Math.abs(stage - current) <= REACH);
}

/** The current stage, unless it is the run's last, after which a loss could change nothing. */
export function defaultMoment(trace: Trace, current: number): number | undefined {
  const moments = momentsNear(trace, current);
  return moments.findLast((stage) => stage <= current && stage < trace.stages.length - 1) ?? moments[0];
}

/** What each worker that ever ran a task holds when a stage has ended. */
export function workersAfter(trace: Trace, stage: number): ({ worker: number } & Holdings)[] {
  const job = jobOfStage(trace, stage);
  const cachings = trace.caching.filter(({ jobsBefore }) => jobsBefore <= job);
  const { cached, written } = holdingsAfter(trace, job + 1, stage, cachings);
  const checkpoints = checkpointsIn(trace);
  const atRisk = cached.filter((held) => !held.isLost && (held.job === job || !checkpoints.has(held.operation)));
  const workers = new Set(trace.stages.flatMap(({ tasks }) => tasks.map(({ worker }) => worker)));
  return [...workers]
    .sort((a, b) => a - b)
    .map((worker) => ({
      worker,
      cached: atRisk.filter((held) => held.worker === worker),
      written: written.filter((held) => held.worker === worker),
    }));
}

/** Later losses are dropped, as the stages that they follow may no longer be the same ones. */
export function planWith(plan: PlannedLoss[], loss: PlannedLoss): PlannedLoss[] {
  return [...plan.filter(({ afterStage }) => afterStage <= loss.afterStage), loss];
}

import type { Job, Trace } from "../runtime/trace.ts";
import type { PlannedLoss } from "../runtime/types.ts";
import { lookUp } from "../steps/scene.ts";
import { counted } from "../steps/sentence.ts";

/** The set-up script's jobs come first, and are never shown. */
export function isShownJob(trace: Trace, id: number): boolean {
  return Number.isInteger(id) && id >= trace.setupJobs && id < trace.jobs.length;
}

export function shownJobCount(trace: Trace): number {
  return trace.jobs.length - trace.setupJobs;
}

/** The job that ended the run in failure, or else the first that an action asked for. */
export function openingJob(trace: Trace): number | null {
  if (shownJobCount(trace) === 0) return null;
  if (trace.jobs.at(-1)?.failed) return trace.jobs.length - 1;
  const asked = trace.jobs.findIndex((job, id) => isShownJob(trace, id) && job.purpose === null);
  return Math.max(asked, trace.setupJobs);
}

export function jobOfStage(trace: Trace, stage: number): number {
  return trace.jobs.findIndex((job) => job.stages.includes(stage));
}

export function jobTitle(trace: Trace, id: number): string {
  const { operation, purpose, failed } = lookUp(trace.jobs, id);
  const { name, span } = lookUp(trace.operations, operation);
  const aside = failed ? "failed" : purpose;
  return `Job ${id}: ${name}${span ? `, line ${span.line}` : ""}${aside ? ` (${aside})` : ""}`;
}

/** "2 stages · 4 tasks · 6 records shuffled". */
export function jobSummary(trace: Trace, job: Job): string {
  const stages = job.stages.map((id) => lookUp(trace.stages, id));
  const shuffles = stages.flatMap((stage) => stage.shuffle ?? []);
  const tasks = stages.reduce((sum, stage) => sum + stage.tasks.length, 0);
  const shuffled = shuffles.reduce((sum, shuffle) => sum + shuffle.records, 0);
  const parts = [counted(stages.length, "stage"), counted(tasks, "task")];
  if (shuffles.length > 0) parts.push(`${counted(shuffled, "record")} shuffled`);
  else if (job.reused.length === 0) parts.push("no shuffle");
  if (job.reused.length > 0) parts.push(`${counted(job.reused.length, "stage")} skipped`);
  return parts.join(" · ");
}

/** The plan that gives this run again. */
export function lossPlanOf(trace: Trace): PlannedLoss[] {
  return trace.losses.map(({ worker, afterStage }) => ({ worker, afterStage }));
}

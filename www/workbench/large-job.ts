// The board lays out a whole job at once, so one that would freeze the page is drawn only when asked for.
import { html, type TemplateResult } from "lit";
import type { Job, Stage, Trace } from "../runtime/trace.ts";
import { sum } from "../steps/lists.ts";
import { counted } from "../steps/sentence.ts";

/** In exact counts to lay out. 10,000 partitions shuffled into 10,000 take about half of it. */
const MOST_WORK = 250_000;
const WORK_PER_LANE = 2;
const WORK_PER_STAGE = 200;
/** Each lane also passes over the columns that it does not use, of which a wide union has thousands. */
const WORK_PER_COLUMN = 1 / 20;

const knownJobs = new WeakMap<Trace, Job | null>();

function workOf({ tasks, columns }: Stage): number {
  const perLane = WORK_PER_LANE + WORK_PER_COLUMN * columns.length;
  return WORK_PER_STAGE + sum(tasks.map(({ lane }) => perLane + lane.counts.length));
}

export function largeJobIn(trace: Trace): Job | null {
  const isLarge = ({ stages }: Job): boolean => sum(stages.map((id) => workOf(trace.stages[id]))) > MOST_WORK;
  if (!knownJobs.has(trace)) knownJobs.set(trace, trace.jobs.slice(trace.setupJobs).find(isLarge) ?? null);
  return knownJobs.get(trace) ?? null;
}

export function drawLargeJob(trace: Trace, job: Job, drawAnyway: () => void): TemplateResult {
  const tasks = counted(sum(job.stages.map((id) => trace.stages[id].tasks.length)), "task");
  return html`<div class="blank">
    <p>Job ${trace.jobs.indexOf(job)} ran ${tasks} in ${counted(job.stages.length, "stage")}. Drawing it may hold up the
      page for many seconds. With fewer partitions or steps, it is easier to follow too.</p>
    <button @click=${drawAnyway}>Draw it anyway</button>
  </div>`;
}

import type { Trace } from "../../runtime/trace.ts";
import { lookUp } from "../../steps/scene.ts";

/** What one job did with the RDDs that it depends on, by operation id. */
export interface Work {
  /** The stages that computed each. */
  computed: Map<number, number[]>;
  /** The stages that read each from the cache. */
  read: Map<number, number[]>;
  /** The earlier job's stage that it belongs to, whose shuffle output this job read again. */
  skippedStage: Map<number, number>;
  /** The job's operation and all its ancestors. */
  lineage: Set<number>;
}

export function workOf(trace: Trace, id: number): Work {
  const job = lookUp(trace.jobs, id);
  const work: Work = { computed: new Map(), read: new Map(), skippedStage: new Map(), lineage: new Set() };
  for (const stage of job.stages) {
    const { made, read } = rddsIn(trace, stage);
    for (const rdd of made) work.computed.set(rdd, [...(work.computed.get(rdd) ?? []), stage]);
    for (const rdd of read) work.read.set(rdd, [...(work.read.get(rdd) ?? []), stage]);
  }
  for (const stage of job.reused) for (const rdd of rddsIn(trace, stage).made) work.skippedStage.set(rdd, stage);
  // A set's iterator also visits what is added on the way.
  work.lineage.add(job.operation);
  for (const id of work.lineage) for (const parent of lookUp(trace.operations, id).parents) work.lineage.add(parent);
  return work;
}

/** For each operation that ever ran, the first job that computed it. */
export function firstRuns(trace: Trace): Map<number, number> {
  const jobs = new Map<number, number>();
  trace.jobs.forEach((job, id) => {
    for (const stage of job.stages) {
      for (const rdd of rddsIn(trace, stage).made) if (!jobs.has(rdd)) jobs.set(rdd, id);
    }
  });
  return jobs;
}

/** As in Spark's own UI, a wide operation's RDD is in the stage that receives its shuffle. */
function rddsIn(trace: Trace, stage: number): { made: Set<number>; read: Set<number> } {
  const columns = lookUp(trace.stages, stage).columns.map(({ column }) => lookUp(trace.columns, column));
  const sender = columns.find(({ role }) => role === "send")?.operation;
  const [made, read] = [new Set<number>(), new Set<number>()];
  for (const { operation, role } of columns) {
    if (role === "cache") read.add(lookUp(trace.operations, operation).parents[0] ?? operation);
    else if (operation !== sender || role === "receive") made.add(operation);
  }
  return { made, read };
}

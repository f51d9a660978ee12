import type { Span, Trace } from "../../runtime/trace.ts";

/** An operation that makes an RDD or asks for a result. */
export interface Call {
  /** The operation's id. */
  id: number;
  name: string;
  /** Null in the set-up script. */
  span: Span | null;
  isAction: boolean;
  /** Its records cross a shuffle. */
  isWide: boolean;
  parents: number[];
}

/** These mark an RDD, and make none. */
const STORING = new Set(["cache", "persist", "checkpoint", "localCheckpoint"]);

// By name, as jobs do not tell: `sortByKey` runs some, and `take(0)` runs none.
const ACTIONS = new Set(
  `aggregate collect collectAsMap collectWithJobGroup count countApprox countApproxDistinct countByKey countByValue
  first fold foreach foreachPartition histogram isEmpty lookup max mean meanApprox min reduce reduceByKeyLocally runJob
  sampleStdev sampleVariance stats stdev sum sumApprox take takeOrdered takeSample toLocalIterator top treeAggregate
  treeReduce variance`.split(/\s+/),
);

export function isAction(name: string): boolean {
  return ACTIONS.has(name) || name.startsWith("saveAs");
}

/** The learner's calls in order, after those of the set-up script that they build on. */
export function callsOf(trace: Trace): Call[] {
  const wide = new Set(trace.columns.filter(({ role }) => role === "send").map(({ operation }) => operation));
  const needed = new Set<number>();
  const calls: Call[] = [];
  for (const [id, { name, span, parents }] of [...trace.operations.entries()].reverse()) {
    if (!span && !needed.has(id)) continue;
    for (const parent of parents) needed.add(parent);
    if (!STORING.has(name)) calls.push({ id, name, span, parents, isAction: isAction(name), isWide: wide.has(id) });
  }
  return calls.reverse();
}

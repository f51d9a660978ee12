import { groupBy } from "../../steps/lists.ts";
import { type HeldPartition, holdingsAfter } from "../holdings.ts";
import type { Call } from "./calls.ts";
import type { Node } from "./graph.ts";
import type { Lineage } from "./lineage.ts";
import type { Moment } from "./story.ts";
import { type Work, workOf } from "./work.ts";

/** How a node looks at one moment. */
export interface Mark {
  /** Its latest call so far. */
  call: Call;
  round: number;
  state: "planned" | "running" | "firing" | "skipped" | "done";
  status: string;
  /** The stages of this moment's job that it is in. */
  stages: number[];
  /** Null unless the program has asked to keep it. */
  stored: HeldPartition[] | null;
}

/** Gives the marks of the nodes declared so far. */
export function markNodes(lineage: Lineage, moment: Moment, nodes: Node[]): Map<Node, Mark> {
  const { trace } = lineage;
  const work = moment.kind === "job" ? workOf(trace, moment.job) : null;
  const cachings = trace.caching.slice(0, moment.cachingsMade);
  const isKept = new Map(cachings.map(({ operation, keep }) => [operation, keep]));
  const held = cachings.length > 0 ? holdingsAfter(trace, moment.jobsRun, Infinity, cachings).cached : [];
  const stored = groupBy(held, ({ operation }) => operation);

  const marks = new Map<Node, Mark>();
  for (const node of nodes) {
    const calls = node.calls.filter(({ id }) => id <= moment.reached);
    const call = calls.at(-1);
    if (!call) continue;
    const look = (work && inJob(lineage, moment, work, calls)) ?? atRest(lineage, moment, call);
    const partitions = stored.get(call.id)?.toSorted((a, b) => a.partition - b.partition);
    marks.set(node, {
      call,
      round: calls.length - 1,
      ...look,
      stored: isKept.get(call.id) ? (partitions ?? []) : null,
    });
  }
  return marks;
}

type Look = Pick<Mark, "state" | "status" | "stages">;

function inJob({ trace, checkpoints }: Lineage, moment: Moment, work: Work, calls: Call[]): Look | null {
  const job = moment.jobsRun - 1;
  const hasFailed = trace.jobs[job]?.failed;
  const ids = calls.map(({ id }) => id).filter((id) => work.lineage.has(id));
  if (ids.length === 0) return null;
  if (ids.includes(moment.focus))
    return { state: "firing", status: `job ${job}${hasFailed ? " failed" : ""}`, stages: [] };

  const stagesIn = (uses: Work["read"]) => [...new Set(ids.flatMap((id) => uses.get(id) ?? []))].sort((a, b) => a - b);
  const [computed, read] = [stagesIn(work.computed), stagesIn(work.read)];
  const stages = [...computed, ...read];
  if (computed.length > 0) return { state: "running", status: stageLabel(computed), stages };
  if (read.length > 0) {
    return { state: "running", status: ids.some((id) => checkpoints.has(id)) ? "checkpoint" : "from cache", stages };
  }
  const skipped = ids.flatMap((id) => work.skippedStage.get(id) ?? []).at(-1);
  if (skipped !== undefined) return { state: "skipped", status: `stage ${skipped} skipped`, stages };
  return hasFailed
    ? { state: "planned", status: "not reached", stages }
    : { state: "skipped", status: "skipped", stages };
}

function atRest({ trace, firstRuns }: Lineage, moment: Moment, call: Call): Look {
  const own = call.isAction ? trace.jobs.findIndex(({ operation }) => operation === call.id) : -1;
  const job = own >= 0 ? own : (firstRuns.get(call.id) ?? Infinity);
  if (job < moment.jobsRun) {
    return { state: "done", status: job < trace.setupJobs ? "ran earlier" : `ran in job ${job}`, stages: [] };
  }
  const status = call.isAction ? "no job" : moment.kind === "end" ? "never ran" : "not run yet";
  return { state: "planned", status, stages: [] };
}

function stageLabel(stages: number[]): string {
  if (stages.length === 1) return `stage ${stages[0]}`;
  return stages.length === 2 ? `stages ${stages.join(", ")}` : `in ${stages.length} stages`;
}

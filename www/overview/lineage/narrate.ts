import type { Caching, Span } from "../../runtime/trace.ts";
import { lookUp } from "../../steps/scene.ts";
import { code, counted, figure, joined, numbered, type Sentence, say, value } from "../../steps/sentence.ts";
import { firstFew, workerName } from "../words.ts";
import type { Call } from "./calls.ts";
import { callOf, type Lineage } from "./lineage.ts";
import type { Moment } from "./story.ts";
import { workOf } from "./work.ts";

const AN_ACTION = say`an action, such as ${code("collect()")} or ${code("count()")}`;

export const NO_RDD = say`No job ran. Make an RDD with ${code("sc.parallelize([1, 2, 3])")} and call ${AN_ACTION}, to watch it here.`;

export function narrate(lineage: Lineage, moment: Moment): Sentence {
  switch (moment.kind) {
    case "call":
      return declaring(lineage, moment.call);
    case "rounds": {
      const seat = lineage.graph.seats.get(moment.focus);
      const round = `round ${figure((seat?.round ?? 0) + 1)} of ${figure(seat?.node.calls.length ?? 1)}`;
      return say`The same code runs again, up to ${round}, and the lineage grows by ${counted(moment.count, "call")}. Nothing is computed for them yet.`;
    }
    case "caching":
      return keeping(lineage, moment.caching);
    case "job":
      return firing(lineage, moment.job);
    case "end":
      return ending(lineage);
  }
}

export function sourceOf({ trace }: Lineage, moment: Moment): Span | null {
  if (moment.kind === "end") return null;
  return moment.kind === "caching" ? moment.caching.span : lookUp(trace.operations, moment.focus).span;
}

function nameOf(lineage: Lineage, id: number): Sentence {
  const call = callOf(lineage, id);
  const variable = call && lineage.variableOf(call);
  return variable ? code(variable) : say`the RDD from ${code(lookUp(lineage.trace.operations, id).name)}`;
}

function declaring({ trace }: Lineage, call: Call): Sentence {
  const name = code(call.name);
  if (call.isAction) return say`${name} is an action, but it started no job here.`;
  if (trace.jobs.some(({ operation }) => operation === call.id)) {
    return say`${name} is a transformation, but an unusual one: it must look at the data before it can describe its RDD.`;
  }
  if (call.parents.length === 0)
    return say`${name} describes an RDD: where its records will come from. No task runs yet.`;
  if (call.isWide)
    return say`${name} is wide: it will need a shuffle, which starts a new stage. Spark only notes it down.`;
  return say`${name} is narrow: it will need no shuffle. Spark only notes it down, and nothing runs.`;
}

function keeping(lineage: Lineage, { operation, keep }: Caching): Sentence {
  const rdd = nameOf(lineage, operation);
  if (!keep) return say`${code("unpersist")} frees what was stored of ${rdd}. A later job would compute it again.`;
  return say`Spark will keep the partitions of ${rdd} once a job has computed them. Asking for that runs nothing.`;
}

function firing(lineage: Lineage, id: number): Sentence {
  const { trace } = lineage;
  const job = lookUp(trace.jobs, id);
  const name = code(lookUp(trace.operations, job.operation).name);
  const stages = counted(job.stages.length, "stage");
  const opening = job.purpose
    ? say`${name} runs job ${id}, of ${stages}, to ${job.purpose}.`
    : say`${name} is an action, so now Spark works through the lineage: job ${id}, in ${stages}.`;

  const cached = firstFew([...workOf(trace, id).read.keys()], 2, (rdd) => nameOf(lineage, rdd));
  const losses = trace.losses.filter(({ afterStage }) => job.stages.includes(afterStage));
  return [
    ...opening,
    ...(job.reused.length > 0
      ? say` It skips ${numbered("stage", job.reused)}, whose shuffle output is still there.`
      : []),
    ...(cached.length > 0 ? say` It reads the stored partitions of ${joined(cached)}.` : []),
    ...losses.flatMap(({ worker, afterStage }) => say` ${workerName(worker)} is lost after stage ${afterStage}.`),
    ...(job.failed ? say` The job fails.` : job.result ? say` It returns ${value(job.result)}.` : []),
  ];
}

function ending({ trace, calls, firstRuns }: Lineage): Sentence {
  if (trace.jobs.length === trace.setupJobs) {
    if (calls.some(({ isAction }) => isAction)) return say`The program ends, and no job ran.`;
    return say`No job ran. Transformations are lazy: they only describe work, until ${AN_ACTION}, asks for a result.`;
  }
  const idle = calls.filter(({ id, isAction }) => !isAction && !firstRuns.has(id));
  if (idle.length === 0) return say`The program ends.`;
  return say`The program ends, with ${counted(idle.length, "RDD")} that no job ever computed.`;
}

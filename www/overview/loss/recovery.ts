import type { Job, Loss, Trace } from "../../runtime/trace.ts";
import { lookUp } from "../../steps/scene.ts";
import { code, counted, joined, type Sentence, say, value } from "../../steps/sentence.ts";
import { jobOfStage } from "../jobs.ts";
import { firstFew, workerName } from "../words.ts";
import { describeHoldings } from "./describe.ts";

/** What a run's losses cost it. */
export interface Recovery {
  /** All of it in a few words. */
  headline: string;
  lost: Sentence;
  recomputed: Sentence;
  /** The first stage that did any work again. */
  firstStage: number | null;
  /** Null with no run to compare it to. */
  outcome: { isSame: boolean; sentence: Sentence } | null;
}

/** `intact` is the same run with no loss. */
export function recoveryOf(trace: Trace, intact: Trace | null): Recovery {
  const reruns = trace.stages.flatMap(({ tasks, repairs }, stage) =>
    tasks.filter((task) => repairs !== null || task.recomputed.length > 0).map((task) => ({ stage, repairs, task })),
  );
  const cached = reruns.flatMap(({ task }) => task.recomputed);
  const written = reruns.flatMap(({ repairs, task }) =>
    repairs === null ? [] : [{ stage: repairs, partition: task.partition }],
  );
  const firstStage = reruns[0]?.stage ?? null;
  const firstJob = firstStage === null ? -1 : jobOfStage(trace, firstStage);
  const isOneJob = jobOfStage(trace, reruns.at(-1)?.stage ?? -1) === firstJob;
  const lostCount = trace.losses.reduce((sum, loss) => sum + loss.cached.length + loss.written.length, 0);
  const isAll = trace.losses.length === 1 && cached.length + written.length === lostCount;
  const redone = isAll ? "that" : joined(describeHoldings(trace, cached, written));
  const outcome = intact && compare(trace, intact, firstJob);
  const verdict = outcome ? `, ${outcome.isSame ? "same" : "different"} result` : "";
  return {
    headline: `${counted(trace.losses.length, "worker")} lost, ${counted(reruns.length, "task")} run again${verdict}.`,
    lost: firstFew(trace.losses.toReversed(), 2, (loss) => describeLoss(trace, loss), "losses came before.").flatMap(
      (one) => [...one, " "],
    ),
    recomputed:
      reruns.length > 0
        ? say`Only ${redone}, from the lineage, in ${counted(reruns.length, "task")} ${isOneJob ? "of" : "from"} job ${firstJob}.`
        : lostCount > 0
          ? say`Nothing, as no later stage needed what was lost.`
          : say`Nothing, as nothing was lost.`,
    firstStage,
    outcome,
  };
}

function describeLoss(trace: Trace, { worker, afterStage, cached, written }: Loss): Sentence {
  const held = describeHoldings(trace, cached, written);
  return say`${workerName(worker)}, after stage ${afterStage}${held.length > 0 ? say`, with ${joined(held)}` : ". No data went with it"}.`;
}

function compare(trace: Trace, intact: Trace, recoveringJob: number): Recovery["outcome"] {
  const action = (job: Job) => code(lookUp(trace.operations, job.operation).name);
  const outcomeOf = (job: Job | undefined) => (job?.failed ? "a failure" : job?.result?.text);
  const changed = trace.jobs.findIndex((job, id) => outcomeOf(job) !== outcomeOf(intact.jobs[id]));
  if (changed >= 0 || trace.jobs.length !== intact.jobs.length) {
    const [now, before] = [trace.jobs[changed], intact.jobs[changed]];
    const change =
      now?.result && before?.result
        ? say`${action(now)} returns ${value(now.result)}, not ${value(before.result)}.`
        : say`The program took another course.`;
    return { isSame: false, sentence: say`${change} It depends on something that differs when a task runs again.` };
  }

  const shown = trace.jobs.slice(trace.setupJobs).filter(({ result }) => result !== null);
  const example =
    trace.jobs.find(({ result }, id) => recoveringJob >= 0 && id >= recoveringJob && result) ?? shown.at(-1);
  const isCut = shown.some(({ result }) => result?.text.endsWith("…"));
  const same = example?.result
    ? say`${action(example)} still returns ${value(example.result)}${isCut ? " (long results are compared by their start)" : ""}.`
    : say`Every job ends as before.`;
  return { isSame: true, sentence: [...same, ...accumulatorChange(trace, intact)] };
}

/** A transformation that runs again also adds to its accumulators again. */
function accumulatorChange(trace: Trace, intact: Trace): Sentence {
  const totalsOf = ({ stages }: Trace) =>
    new Map(
      stages.flatMap(({ tasks }) =>
        tasks.flatMap(({ updates }) => updates.map((one) => [one.accumulator, one.total] as const)),
      ),
    );
  const before = totalsOf(intact);
  for (const [id, total] of totalsOf(trace)) {
    const earlier = before.get(id);
    if (!earlier || earlier.text === total.text) continue;
    const line = trace.accumulators[id]?.span?.line;
    const name = line ? `the accumulator of line ${line}` : "an accumulator";
    return say` But ${name} ends at ${value(total)}, not ${value(earlier)}: a transformation that runs again adds again.`;
  }
  return [];
}

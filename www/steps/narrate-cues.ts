import type { Loss } from "../runtime/trace.ts";
import type { CueOf } from "./cues.ts";
import { distinct, groupBy, type Some, sum } from "./lists.ts";
import { nameOf, opener, who } from "./phrases.ts";
import { lookUp, type Scene, type Site } from "./scene.ts";
import { code, counted, list, numbered, type Sentence, say, series, value } from "./sentence.ts";

export function broadcasting(scene: Scene, cues: Some<CueOf<"broadcast">>): Sentence {
  const shown = value(lookUp(scene.trace.broadcasts, cues[0].broadcast).value);
  const workers = cues.filter((cue) => isFetched(scene, cue)).map(({ site }) => (site.task?.worker ?? 0) + 1);
  if (workers.length === 0)
    return say`These tasks read the broadcast ${shown}. Their workers already have it, so nothing is sent.`;
  return say`The driver broadcasts ${shown} to ${numbered("worker", workers)}: one copy for each worker, which all its tasks read.`;
}

/** Whether this task is the first on its worker to read the broadcast, since that worker started. */
export function isFetched({ trace }: Scene, { site, broadcast }: CueOf<"broadcast">): boolean {
  const { stage, task } = site;
  if (!stage || !task) return false;
  const loss = trace.losses.findLast(({ worker, afterStage }) => worker === task.worker && afterStage < stage.id);
  for (const { tasks } of trace.stages.slice(loss ? loss.afterStage + 1 : 0, stage.id + 1)) {
    const first = tasks.find((each) => each.worker === task.worker && each.broadcasts.includes(broadcast));
    if (first) return first === task;
  }
  return false;
}

export function printing(cues: Some<CueOf<"print">>): Sentence {
  const sites = distinct(cues.map((cue) => cue.site));
  const aside = "on its worker, not on the driver";
  if (sites.length === 1) {
    const [{ site }] = cues;
    const lines = series(cues.map((cue) => (cue.print.text ? code(cue.print.text) : ["an empty line"])));
    return say`${opener(site)}'s task prints ${lines}, ${aside}.`;
  }
  const lines = counted(sum(sites.map(({ lane }) => lane.printedLines)), "line");
  return say`${counted(sites.length, "task")} print ${lines}, each ${aside}.`;
}

export function caching(scene: Scene, cues: Some<CueOf<"cached">>): Sentence {
  const [{ site, cached }] = cues;
  const name = nameOf(scene, cached);
  const again = cues.some((cue) => cue.site.task?.recomputed.length) ? " again" : "";
  if (cues.length > 1)
    return say`Each task's worker keeps its partition of ${name} in its cache${again}, for later jobs to read.`;
  return say`Worker ${(site.task?.worker ?? 0) + 1} keeps partition ${cached.partition} of ${name} in its cache${again}, for later jobs to read.`;
}

export function updating(cues: Some<CueOf<"total">>): Sentence {
  const [{ site, update }] = cues;
  const total = value((cues.at(-1) ?? cues[0]).update.total);
  const repeat = cues.some((cue) => isRepeat(cue.site)) ? " Work that is redone after a loss adds to it again." : "";
  if (cues.length === 1) {
    return say`As it ends, ${who(site)}'s task reports ${value(update.added)} for the accumulator, and the driver now has ${total}.${repeat}`;
  }
  const added = list(cues.map((cue) => cue.update.added));
  return say`As they end, the tasks report ${added} for the accumulator, and the driver now has ${total}.${repeat}`;
}

export function isRepeat({ stage, task }: Site): boolean {
  return (stage !== null && stage.stage.repairs !== null) || (task?.recomputed.length ?? 0) > 0;
}

export function losing(scene: Scene, { worker, cached, written }: Loss): Sentence {
  const partitionsOf = (held: { partition: number }[]) =>
    numbered(
      "partition",
      held.map(({ partition }) => partition),
    );
  const gone = [
    ...[...groupBy(written, (task) => task.stage)].map(
      ([stage, tasks]) => say`the shuffle output of ${partitionsOf(tasks)} of stage ${stage}`,
    ),
    ...[...groupBy(cached, (each) => each.operation).values()].map(
      (held) => say`cached ${partitionsOf(held)} of ${nameOf(scene, held[0])}`,
    ),
  ];
  if (gone.length === 0)
    return say`Worker ${worker + 1} is lost. It held no shuffle output and no cached partition, so nothing needs redoing.`;
  return say`Worker ${worker + 1} is lost, and with it ${series(gone)}. If any of that is needed, Spark recomputes it from the lineage.`;
}

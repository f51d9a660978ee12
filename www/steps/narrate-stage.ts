// Sentences about more than one record: a column, a task, a stage or the job.
import { cuesIn } from "./cues.ts";
import { feeding } from "./feeds.ts";
import { distinct, groupBy, sum } from "./lists.ts";
import { nameOf, opener, where } from "./phrases.ts";
import {
  columnOf,
  failureIn,
  hasFailed,
  inputsOf,
  isGrouping,
  isRoot,
  isTree,
  lookUp,
  operationName,
  recordsIn,
  recordsOut,
  type Scene,
  type SceneStage,
  type Site,
  sitesOf,
} from "./scene.ts";
import { code, counted, figure, LONGEST_CODE, label, list, numbered, type Sentence, say, value } from "./sentence.ts";
import { recordsSent } from "./shuffles.ts";

const LONGEST_RESULT = 110;

export function starting(scene: Scene, stage: SceneStage | null): Sentence {
  const action = nameOf(scene, scene.job);
  if (!stage) return say`${action} has no partition to read.`;
  const opensJob = stage === scene.stages[0];
  const { repairs } = stage.stage;
  if (repairs !== null) {
    const lost = numbered("partition", partitionsOf(stage.sites));
    const need = opensJob ? say`${action} needs` : "The job needs";
    return say`${need} shuffle output of stage ${repairs} that was lost, so Spark reruns only ${lost}, as stage ${stage.id}.${aboutCache(scene, stage)}`;
  }
  const tasks = say`${describeTasks(scene, stage)}.${aboutCache(scene, stage)}`;
  if (!opensJob) return say`Stage ${stage.id} can now start: ${tasks}`;
  if (scene.job.purpose) return say`${action} first runs a job to ${scene.job.purpose}: ${tasks}`;
  const before = scene.trace.jobs[scene.trace.jobs.indexOf(scene.job) - 1];
  if (before?.operation === scene.job.operation) {
    if (before.purpose) return say`${action} now runs its main job: ${tasks}`;
    const partitions = numbered("partition", partitionsOf(stage.sites));
    return say`${action} needs more, so it runs another job, on ${partitions}.${aboutCache(scene, stage)}`;
  }
  return say`${action} asks for a result, so Spark starts work: ${tasks}`;
}

function partitionsOf(sites: Site[]): number[] {
  return sites.flatMap(({ task }) => task?.partition ?? []);
}

function describeTasks(scene: Scene, stage: SceneStage): string {
  const { partitions } = stage.stage;
  const ran = stage.sites.length;
  if (ran === partitions) {
    return ran === 1 ? "one task, for the only partition" : `one task for each of the ${figure(ran)} partitions`;
  }
  // The trace does not say how many tasks a failed stage had started.
  if (hasFailed(scene, stage)) return `its data is in ${counted(partitions, "partition")}`;
  return `${counted(ran, "task")}, leaving ${counted(partitions - ran, "partition")} untouched`;
}

function aboutCache(scene: Scene, stage: SceneStage): Sentence {
  const [lost] = groupBy(
    stage.sites.flatMap(({ task }) => task?.recomputed ?? []),
    (each) => each.operation,
  ).values();
  if (lost) {
    const partitions = numbered("partition", distinct(lost.map(({ partition }) => partition)));
    return say` The cache lost ${partitions} of ${nameOf(scene, lost[0])}, which Spark recomputes from the lineage.`;
  }
  const column = stage.columns.map((id) => columnOf(scene, id)).find(({ role }) => role === "cache");
  const [operation] = column ? lookUp(scene.trace.operations, column.operation).parents : [];
  return operation === undefined
    ? []
    : say` Cached partitions of ${nameOf(scene, { operation })} are read, not recomputed.`;
}

export function wholeColumn(scene: Scene, stage: SceneStage, id: number): Sentence {
  const column = columnOf(scene, id);
  const name = nameOf(scene, column);
  const read = counted(recordsIn(stage, id), "record");
  const given = recordsOut(stage.sites, id);
  const hasSides = lookUp(scene.trace.operations, column.operation).parents.length > 1;
  if (hasFailed(scene, stage)) return say`${name} works on the records that reach it before the job fails.`;
  if (operationName(scene, column).startsWith("foreach")) {
    const each = column.role === "map" ? `each of ${read}` : "each partition";
    return say`${name} calls your function on ${each}, on the workers.`;
  }
  switch (column.role) {
    case "map":
      return say`${name} gives one record for each that it reads, ${figure(given)} in all, and none leaves its partition.`;
    case "filter":
      return say`${name} keeps ${figure(given)} of ${read}.`;
    case "partition":
      if (isTree(scene, column)) {
        return say`To spare the driver ${counted(given, "result")}, ${name} merges them in levels. First it puts each in a group.`;
      }
      return say`${name} takes each partition as a whole: it reads ${read} and gives ${figure(given)}.`;
    case "gather":
      return say`${name} passes on ${counted(given, "record")} with no shuffle.${firstFeed(scene, stage, id)}`;
    case "pair":
      return say`${name} gives ${counted(given, "pair")}, with no shuffle.${firstFeed(scene, stage, id)}`;
    case "sort":
      return say`Each partition sorts its own records, ${figure(given)} in all.`;
    case "combine":
      if (hasSides) return say`Each partition groups its own records by key, and marks which RDD each value came from.`;
      if (isGrouping(column)) {
        return say`Each partition groups its own records by key. That leaves nothing out: ${counted(given, "group")} hold all ${read}.`;
      }
      if (given === recordsIn(stage, id))
        return say`No key repeats within a partition, so combining leaves all ${read}.`;
      return say`Each partition combines its own records by key, turning ${read} into ${figure(given)}${isShuffled(scene, stage, id) ? " before the shuffle" : ""}.`;
    case "merge":
      if (inputsOf(stage, id).some((input) => columnOf(scene, input).role === "combine")) {
        return say`The records are already partitioned by key, so ${name} needs no shuffle: ${counted(given, "key")} in all.`;
      }
      if (hasSides) return say`Equal keys now share a partition, so the sides meet: ${counted(given, "key")} in all.`;
      return say`Records with the same key now share a partition, so ${name} merges ${read} into ${figure(given)}.`;
    case "fold": {
      const totals = stage.sites.flatMap(
        ({ lane }) => lane.events.findLast((event) => event.column === id)?.value ?? [],
      );
      const ends = totals.length > 0 ? say`, ending with ${list(totals, totals.length === given)}` : "";
      return say`Each partition folds its own records into one accumulator${ends}.`;
    }
    default:
      if (hasSides) return say`${name} compares the two sides of each key, and gives ${counted(given, "record")}.`;
      return say`${name} turns ${read} into ${figure(given)}.`;
  }
}

/** An RDD that is already partitioned by key combines and merges with no shuffle between. */
function isShuffled(scene: Scene, { stage }: SceneStage, column: number): boolean {
  return stage.columns.some((each) => each.inputs.includes(column) && columnOf(scene, each.column).role === "send");
}

function firstFeed(scene: Scene, stage: SceneStage, column: number): string {
  const feedsOf = ({ lane }: Site) => lane.feeds.filter((feed) => feed.column === column);
  const site = stage.sites.findLast((each) => feedsOf(each).length > 0);
  return site ? ` ${opener(site)}, for one, reads ${feeding(scene, feedsOf(site))}.` : "";
}

export function wholeDriver(scene: Scene, id: number): Sentence {
  const results = counted(scene.stages.at(-1)?.sites.length ?? 0, "partition");
  const last = scene.job.failed ? undefined : scene.driver.moves.at(-1);
  if (columnOf(scene, id).role === "fold") {
    return say`The driver merges the results of ${results}${last ? say` into ${value(last.event.value)}` : ""}.`;
  }
  return say`The driver receives ${counted(recordsOut([scene.driver], id), "record")} from ${results}.`;
}

export function wholeTask(scene: Scene, stage: SceneStage, site: Site): Sentence {
  const task = `${opener(site)}'s task, on worker ${(site.task?.worker ?? 0) + 1},`;
  if (hasFailed(scene, stage) && site === stage.sites.at(-1)) return say`${task} works until it meets an error.`;
  return say`${task} ${throughput(scene, stage, [site])}.`;
}

export function wholeStage(scene: Scene, stage: SceneStage): Sentence {
  if (hasFailed(scene, stage)) {
    const failure = failureIn(scene);
    return say`Stage ${stage.id} works until ${failure ? nameOf(scene, failure.column) : "a task"} meets an error.`;
  }
  const tasks = counted(stage.sites.length, stage.stage.repairs === null ? "task" : "lost task");
  const verb = stage.stage.repairs === null ? "runs" : "reruns";
  return say`In all, stage ${stage.id} ${verb} ${tasks}, ${throughput(scene, stage, stage.sites)}.`;
}

function throughput(scene: Scene, stage: SceneStage, sites: Site[]): string {
  const roots = stage.columns.filter((column) => isRoot(columnOf(scene, column)));
  const read = `reads ${counted(sum(roots.map((column) => recordsOut(sites, column))), "record")}`;
  const last = stage.columns.at(-1);
  if (stage.stage.shuffle)
    return `${read} and has ${figure(recordsSent(sites.flatMap(({ task }) => task ?? [])))} for the shuffle`;
  if (last === undefined || !hasResults(scene)) return read;
  return `${read} and has ${figure(recordsOut(sites, last))} for the driver`;
}

/** `foreach` and the savers run for their effects alone. */
function hasResults(scene: Scene): boolean {
  return scene.job.driverColumn !== null;
}

export function ending(scene: Scene): Sentence {
  const { job } = scene;
  const action = nameOf(scene, job);
  if (job.failed) {
    const failure = failureIn(scene);
    const [abort] = cuesIn(sitesOf(scene), "abort");
    const cause = failure ? say` on ${value(failure.event.value)}` : abort ? ` ${where(abort.site)}` : "";
    return say`The job failed${cause}, so ${action} raises an error instead of returning.`;
  }
  if (job.purpose)
    return say`That job is done${job.result ? say`: it found ${value(job.result)}` : ""}. Now ${action} can go on.`;
  if (!job.result) {
    if (!hasResults(scene))
      return say`${action} is done. Its work happened on the workers, and no record reaches the driver.`;
    return say`This job of ${action} is done.`;
  }
  const exact =
    job.result.short === null || job.result.text.length > LONGEST_CODE
      ? ""
      : say`, or exactly ${code(job.result.text)}`;
  return say`${action} returns ${code(label(job.result), exact ? LONGEST_CODE : LONGEST_RESULT)}${exact}.`;
}

import type { Span } from "../runtime/trace.ts";
import { narrateRecord } from "./narrate-record.ts";
import {
  columnOf,
  hasFailed,
  isFailure,
  lookUp,
  type Move,
  movesIn,
  operationName,
  recordsIn,
  recordsOut,
  type Scene,
  type SceneStage,
  senderOf,
} from "./scene.ts";
import { code, counted, figure, LONGEST_CODE, list, type Sentence, say, value } from "./sentence.ts";
import type { Subject } from "./timeline.ts";

/** One plain sentence for a step. Every value and count in it is read from the trace. */
export function narrate(scene: Scene, subject: Subject): Sentence {
  switch (subject.kind) {
    case "start":
      return starting(scene, subject.stage);
    case "record":
      return narrateRecord(scene, subject.moves);
    case "column": {
      const failure = movesIn(subject.stage?.sites ?? [scene.driver], subject.column).find(isFailure);
      if (failure) return narrateRecord(scene, [failure]);
      return subject.stage ? wholeColumn(scene, subject.stage, subject.column) : wholeDriver(scene, subject.column);
    }
    case "shuffle":
      return wholeShuffle(scene, subject.stage, subject.column);
    case "stage":
      return wholeStage(scene, subject.stage);
    case "end":
      return ending(scene);
  }
}

/** The code behind a step: the function that it called, or else its operation. */
export function sourceOf(scene: Scene, subject: Subject): Span | null {
  const spanOf = (owner: { operation: number }) => lookUp(scene.trace.operations, owner.operation).span;
  if (subject.kind === "record") {
    const [{ event, column }] = subject.moves;
    const call = event.change.kind === "accumulate" ? event.change.call : null;
    return (call && column.functions[call.function]?.span) ?? spanOf(column);
  }
  if ("column" in subject) return spanOf(columnOf(scene, subject.column));
  if (subject.kind === "end") return spanOf(failureIn(scene)?.column ?? scene.job);
  const opensJob = subject.kind === "start" && subject.stage === scene.stages[0];
  const column = subject.stage?.columns.at(subject.kind === "start" ? 0 : -1);
  return spanOf(opensJob || column === undefined ? scene.job : columnOf(scene, column));
}

export function failureIn(scene: Scene): Move | undefined {
  const sites = [...scene.stages.flatMap((stage) => stage.sites), scene.driver];
  return sites.flatMap((site) => site.moves).find(isFailure);
}

function starting(scene: Scene, stage: SceneStage | null): Sentence {
  const action = code(operationName(scene, scene.job));
  if (!stage) return say`${action} has no partition to read.`;
  const tasks = describeTasks(scene, stage);
  if (stage !== scene.stages[0]) return say`Stage ${stage.id} can now start: ${tasks}.`;
  if (scene.job.purpose) return say`${action} first runs a job to ${scene.job.purpose}: ${tasks}.`;
  return say`${action} asks for a result, so Spark starts work: ${tasks}.`;
}

function describeTasks(scene: Scene, stage: SceneStage): string {
  const { partitions } = stage.stage;
  const ran = stage.sites.length;
  if (ran === partitions) {
    return ran === 1 ? "one task, for the only partition" : `one task for each of the ${figure(ran)} partitions`;
  }
  // The trace does not say how many tasks a failed stage had started.
  if (hasFailed(scene, stage)) return `its data is in ${counted(partitions, "partition")}`;
  return `${counted(ran, "task")}, leaving ${counted(partitions - ran, "partition")} unread`;
}

function wholeColumn(scene: Scene, stage: SceneStage, id: number): Sentence {
  const column = columnOf(scene, id);
  const name = code(operationName(scene, column));
  const read = counted(recordsIn(stage, id), "record");
  const given = recordsOut(stage, id);
  if (hasFailed(scene, stage)) return say`${name} works on the records that reach it before the job fails.`;
  switch (column.role) {
    case "map":
      return say`${name} gives one record for each that it reads, ${figure(given)} in all, and none leaves its partition.`;
    case "filter":
      return say`${name} keeps ${figure(given)} of ${read}.`;
    case "partition":
      return say`${name} takes each partition as a whole: it reads ${read} and gives ${figure(given)}.`;
    case "gather":
      return say`${name} passes on ${counted(given, "record")} from its parent partitions, with no shuffle.`;
    case "pair":
      return say`${name} pairs the records of its two parents, and gives ${counted(given, "pair")}.`;
    case "sort":
      return say`Each partition sorts its own records, ${figure(given)} in all.`;
    case "combine":
      return say`Each partition combines its own records by key, turning ${read} into ${figure(given)} before the shuffle.`;
    case "merge":
      return say`Records with the same key now share a partition, so ${name} merges ${read} into ${figure(given)}.`;
    case "fold": {
      const totals = stage.sites.flatMap((site) => movesIn([site], id).at(-1)?.event.value ?? []);
      const ends = totals.length > 0 ? say`, ending with ${list(totals, totals.length === given)}` : "";
      return say`Each partition folds its own records into one accumulator${ends}.`;
    }
    default:
      return say`${name} turns ${read} into ${figure(given)}.`;
  }
}

function wholeDriver(scene: Scene, id: number): Sentence {
  const results = counted(scene.stages.at(-1)?.sites.length ?? 0, "partition");
  const last = scene.driver.moves.at(-1);
  if (columnOf(scene, id).role === "fold") {
    return say`The driver merges the results of ${results}${last ? say` into ${value(last.event.value)}` : ""}.`;
  }
  const records = scene.driver.lane.counts.find((count) => count.column === id)?.records ?? 0;
  return say`The driver receives ${counted(records, "record")} from ${results}.`;
}

const ROUTING = {
  hash: "each by the hash of its key",
  range: "each by the range that its key falls in",
  custom: "each by your function of its key",
  batches: "dealt out in batches",
};

function wholeShuffle(scene: Scene, stage: SceneStage, column: number): Sentence {
  const sender = senderOf(stage, column);
  const shuffle = sender === null ? null : lookUp(scene.trace.stages, sender).shuffle;
  const read = counted(recordsOut(stage, column), "record");
  if (sender === null || !shuffle) return say`Stage ${stage.id} receives ${read}.`;
  if (!scene.job.stages.includes(sender)) {
    return say`Stage ${sender} ran in an earlier job, so Spark skips it and reads ${read} from the shuffle output that it left.`;
  }
  const [records, partitions] = [counted(shuffle.records, "record"), counted(shuffle.partitions, "partition")];
  return say`In all, the shuffle sends ${records} to ${partitions}, ${ROUTING[shuffle.rule.kind]}.`;
}

function wholeStage(scene: Scene, stage: SceneStage): Sentence {
  const failure = stage.sites.flatMap((site) => site.moves).find(isFailure);
  if (failure) return narrateRecord(scene, [failure]);
  const roots = stage.stage.columns.filter(({ inputs }) => inputs.length === 0);
  const read = roots.reduce((sum, { column }) => sum + recordsOut(stage, column), 0);
  const last = stage.columns.at(-1);
  const given = stage.stage.shuffle?.records ?? (last === undefined ? 0 : recordsOut(stage, last));
  const target = stage.stage.shuffle ? "the shuffle" : "the driver";
  const tasks = counted(stage.sites.length, "task");
  return say`In all, stage ${stage.id} runs ${tasks}, reads ${counted(read, "record")} and has ${figure(given)} for ${target}.`;
}

function ending(scene: Scene): Sentence {
  const { job } = scene;
  const action = code(operationName(scene, job));
  if (job.failed) {
    const failure = failureIn(scene);
    const cause = failure ? say` on ${value(failure.event.value)}` : "";
    return say`The job failed${cause}, so ${action} raises an error instead of returning.`;
  }
  if (!job.result)
    return job.purpose ? say`That job is done, and ${action} can go on.` : say`This job of ${action} is done.`;
  const exact =
    job.result.short === null || job.result.text.length > LONGEST_CODE
      ? ""
      : say`, or exactly ${code(job.result.text)}`;
  return say`${action} returns ${value(job.result)}${exact}.`;
}

/** "2 stages · 4 tasks · 6 records shuffled". */
export function summarize(scene: Scene): string {
  const tasks = scene.stages.reduce((sum, stage) => sum + stage.sites.length, 0);
  const shuffles = scene.stages.flatMap(({ stage }) => stage.shuffle ?? []);
  const shuffled = shuffles.reduce((sum, shuffle) => sum + shuffle.records, 0);
  const reused = scene.job.reused.length;
  return [
    counted(scene.stages.length, "stage"),
    counted(tasks, "task"),
    ...(shuffles.length > 0 ? [`${counted(shuffled, "record")} shuffled`] : reused > 0 ? [] : ["no shuffle"]),
    ...(reused > 0 ? [`${counted(reused, "stage")} skipped`] : []),
  ].join(" · ");
}

import type { Rule } from "../runtime/trace.ts";
import { keyOf, opener, who } from "./phrases.ts";
import { lookUp, type Move, recordsOut, type Scene, type SceneStage, type Site, senderOf } from "./scene.ts";
import { code, counted, figure, type Sentence, say, series, value } from "./sentence.ts";
import { boundsOf, recordsSent, sendingTasks } from "./shuffles.ts";
import { sidesOf } from "./sides.ts";

export const ROUTING: Record<Rule["kind"], string> = {
  hash: "each by the hash of its key",
  range: "each by the range that its key falls in",
  custom: "each by your function of its key",
  batches: "dealt out in batches",
};

export function flying(scene: Scene, send: Move, arrival: Move | undefined): Sentence {
  const { change, value: record } = send.event;
  const shuffle = send.site.stage?.stage.shuffle;
  if (change.kind !== "send" || !shuffle) return say`${value(record)} crosses the shuffle.`;
  // After a union or a coalesce, the stage that reads the shuffle numbers its partitions its own way.
  const { stage, task } = arrival?.site ?? {};
  const target =
    task?.partition === change.to
      ? `partition ${change.to} of stage ${stage?.id}`
      : `the shuffle's partition ${change.to}${task ? `, which stage ${stage?.id} reads in its partition ${task.partition}` : ""}`;
  const cargo = sidesOf(scene.trace, send) ? say`the group for ${keyOf(record)}` : value(record);
  const trip = say`${cargo} goes from ${who(send.site)} to ${target}`;
  switch (shuffle.rule.kind) {
    case "hash":
      return say`${code(`hash(${record.key ?? record.text}) % ${shuffle.partitions}`)} is ${change.to}, so ${trip}.`;
    case "custom": {
      const given = change.code ?? "its result";
      const remainder = code(`${given} % ${shuffle.partitions}`);
      return say`Your function gives ${code(given)} for ${keyOf(record)} and ${remainder} is ${change.to}, so ${trip}.`;
    }
    case "range": {
      const range = rangeText(shuffle.rule, change.to);
      return range ? say`The key ${keyOf(record)} sorts ${range}, so ${trip}.` : say`${trip}.`;
    }
    case "batches":
      return say`Records are dealt out in whole batches of up to 10, whatever they hold: ${trip}.`;
  }
}

function rangeText(rule: Rule, partition: number): Sentence | null {
  const [lower, upper] = boundsOf(rule, partition);
  if (lower && upper) return say`above ${value(lower)} and at or below ${value(upper)}`;
  if (lower) return say`above the bound ${value(lower)}`;
  return upper ? say`at or below the bound ${value(upper)}` : null;
}

export function dispatching(site: Site): Sentence {
  const sent = site.task?.sent ?? [];
  const shares = sent.map(({ to, records }) => [`${figure(records)} to partition ${to}`]);
  return say`${opener(site)} sends its records across the shuffle: ${series(shares)}.`;
}

export function wholeShuffle(scene: Scene, stage: SceneStage, column: number): Sentence {
  const sender = senderOf(stage, column);
  const writer = sender === null ? null : lookUp(scene.trace.stages, sender);
  const read = counted(recordsOut(stage.sites, column), "record");
  if (sender === null || !writer?.shuffle) return say`Stage ${stage.id} receives ${read}.`;
  if (!scene.job.stages.includes(sender)) {
    return say`Stage ${sender} ran in an earlier job, so Spark skips it and reads ${read} from the shuffle output that it left.`;
  }
  const total = recordsSent(sendingTasks(scene.trace, sender));
  const [records, partitions] = [counted(total, "record"), counted(writer.shuffle.partitions, "partition")];
  if (writer.repairs !== null) {
    return say`The shuffle is whole again: ${figure(writer.shuffle.records)} of its ${records} were just recomputed, and the rest survived.`;
  }
  return say`In all, the shuffle sends ${records} to ${partitions}, ${ROUTING[writer.shuffle.rule.kind]}.`;
}

import type { Rule, Shown, Task, Trace } from "../runtime/trace.ts";
import { sum } from "./lists.ts";
import { lookUp, type Scene, type SceneStage } from "./scene.ts";

/** A stage that wrote a shuffle, and before it the stages whose lost output it replaced. Newest first. */
export function writersOf(trace: Trace, stage: number): number[] {
  const { repairs } = lookUp(trace.stages, stage);
  return repairs === null ? [stage] : [stage, ...writersOf(trace, repairs)];
}

/** The tasks whose output made up a shuffle once this stage had run, in partition order. */
export function sendingTasks(trace: Trace, stage: number): Task[] {
  const tasks = writersOf(trace, stage).flatMap((id) => lookUp(trace.stages, id).tasks);
  const newest = new Map(tasks.toReversed().map((task) => [task.partition, task]));
  return [...newest.values()].sort((a, b) => a.partition - b.partition);
}

export function recordsSent(tasks: Task[]): number {
  return sum(tasks.flatMap((task) => task.sent.map(({ records }) => records)));
}

/** For each stage that wrote a shuffle, the stages of this job that read it. */
export function readersOf({ trace, stages }: Scene): Map<number, SceneStage[]> {
  const readers = new Map<number, SceneStage[]>();
  for (const reader of stages) {
    const writers = reader.stage.columns.flatMap(({ sender }) => (sender === null ? [] : writersOf(trace, sender)));
    for (const writer of new Set(writers)) readers.set(writer, [...(readers.get(writer) ?? []), reader]);
  }
  return readers;
}

/** Whether a stage's lanes are a shuffle's partitions, which they are not after a union or a coalesce. */
export function readsInPlace(trace: Trace, reader: SceneStage, writer: number): boolean {
  if (reader.stage.partitions !== lookUp(trace.stages, writer).shuffle?.partitions) return false;
  return reader.sites.every(({ lane, task }) => lane.feeds.every((feed) => feed.partition === task?.partition));
}

/** The keys that a range rule sends to a partition lie above the first bound, and at or below the second. */
export function boundsOf(rule: Rule, partition: number): [Shown | undefined, Shown | undefined] {
  if (rule.kind !== "range") return [undefined, undefined];
  const rank = rule.ascending ? partition : rule.bounds.length - partition;
  return [rule.bounds[rank - 1], rule.bounds[rank]];
}

export interface Load {
  records: number;
  bytes: number;
}

/** Who sent how much to whom. A null partition stands for all those that have no row or column of their own. */
export interface Traffic {
  senders: (number | null)[];
  receivers: (number | null)[];
  /** By sender, then by receiver. The last row and the last column are totals. */
  loads: Load[][];
}

/** Where there are more than `most` partitions on a side, the busiest keep their own rows or columns. */
export function trafficOf(trace: Trace, stage: number, most: number): Traffic {
  const tasks = sendingTasks(trace, stage);
  const received = new Array<number>(lookUp(trace.stages, stage).shuffle?.partitions ?? 0).fill(0);
  for (const { to, records } of tasks.flatMap((task) => task.sent)) received[to] = (received[to] ?? 0) + records;
  const busiest = (loads: [partition: number, records: number][]): (number | null)[] => {
    const named = loads.length > most ? loads.toSorted((a, b) => b[1] - a[1]).slice(0, most - 1) : loads;
    return [...named.map(([partition]) => partition).sort((a, b) => a - b), ...(named === loads ? [] : [null])];
  };
  const senders = busiest(tasks.map((task) => [task.partition, recordsSent([task])]));
  const receivers = busiest([...received.entries()]);

  const loads = [...senders, null].map(() => [...receivers, null].map(() => ({ records: 0, bytes: 0 })));
  const placesOf = (axis: (number | null)[], partition: number) => [
    axis.includes(partition) ? axis.indexOf(partition) : axis.length - 1,
    axis.length,
  ];
  for (const task of tasks) {
    for (const row of placesOf(senders, task.partition)) {
      for (const { to, records, bytes } of task.sent) {
        for (const column of placesOf(receivers, to)) {
          const load = lookUp(lookUp(loads, row), column);
          load.records += records;
          load.bytes += bytes;
        }
      }
    }
  }
  return { senders, receivers, loads };
}

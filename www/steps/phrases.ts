// Pieces that several kinds of sentence share.
import type { Call, Column, Feed, Shown } from "../runtime/trace.ts";
import { groupBy } from "./lists.ts";
import { columnOf, lookUp, operationName, type Scene, type Site } from "./scene.ts";
import { code, label, list, numbered, plainText, type Sentence, say, series, value } from "./sentence.ts";
import { type Sides, sideName } from "./sides.ts";

export function who({ task }: Site): string {
  return task ? `partition ${task.partition}` : "the driver";
}

export function opener({ task }: Site): string {
  return task ? `Partition ${task.partition}` : "The driver";
}

export function where(site: Site): string {
  return `${site.task ? "in" : "on"} ${who(site)}`;
}

export function nameOf(scene: Scene, owner: { operation: number }): Sentence {
  return code(operationName(scene, owner));
}

export function keyOf(shown: Shown): Sentence {
  return shown.key === null ? value(shown) : code(shown.key);
}

export function calling(column: Column, call: Call): Sentence {
  const called = column.functions[call.function];
  // `seqOp` tells a learner which lambda ran; `f` and `func` do not.
  const name = called?.name ?? (called && called.parameter.length > 4 ? called.parameter : null);
  return name
    ? say`${code(`${name}(${call.arguments.map(label).join(", ")})`)} gives ${value(call.result)}`
    : say`your lambda turns ${list(call.arguments)} into ${value(call.result)}`;
}

/** "3 on the left and nothing on the right". */
export function holding({ lists }: Sides): Sentence {
  return series(
    lists.map((values, side) => {
      const held = values.length > 0 ? code(values.join(", ")) : "nothing";
      return say`${held} ${lists.length > 2 ? "from" : "on the"} ${sideName(side, lists.length)}`;
    }),
  );
}

/** Which of an operation's RDDs a feed is, where it has several. */
export function feedSide(scene: Scene, feed: Feed): string | null {
  const { parents } = lookUp(scene.trace.operations, columnOf(scene, feed.column).operation);
  if (parents.length < 2) return null;
  return parents.length > 2 ? sideName(feed.parent, parents.length) : `${sideName(feed.parent, 2)} RDD`;
}

/** "partition 0 of the left RDD and partition 1 of the right RDD", for the feeds of one column. */
export function feeding(scene: Scene, feeds: Feed[]): string {
  const parents = [...groupBy(feeds, (feed) => feed.parent).values()].map((own) => {
    const side = feedSide(scene, own[0]);
    const partitions = numbered(
      "partition",
      own.map((feed) => feed.partition),
    );
    return [side ? `${partitions} of ${side.startsWith("RDD") ? "" : "the "}${side}` : `its parent's ${partitions}`];
  });
  return plainText(series(parents));
}

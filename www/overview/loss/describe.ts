import type { CachedPartition, TaskRef, Trace } from "../../runtime/trace.ts";
import { groupBy } from "../../steps/lists.ts";
import { numbered, type Sentence, say } from "../../steps/sentence.ts";
import { callAt, firstFew } from "../words.ts";

const MOST_ITEMS = 3;

function partitionsOf(items: { partition: number }[]): string {
  return numbered(
    "partition",
    items.map(({ partition }) => partition).sort((a, b) => a - b),
  );
}

/** One phrase for each cached RDD and each stage's shuffle output, the latest stages first. */
export function describeHoldings(trace: Trace, cached: CachedPartition[], written: TaskRef[]): Sentence[] {
  const rdds = [...groupBy(cached, ({ operation }) => operation)];
  const stages = [...groupBy(written, ({ stage }) => stage)].sort(([a], [b]) => b - a);
  return [
    ...firstFew(
      rdds,
      MOST_ITEMS,
      ([rdd, held]) => say`cached ${partitionsOf(held)} of ${callAt(trace, rdd)}`,
      "cached RDDs",
    ),
    ...firstFew(
      stages,
      MOST_ITEMS,
      ([stage, held]) => say`the shuffle output of ${partitionsOf(held)} of stage ${stage}`,
      "stages' output",
    ),
  ];
}

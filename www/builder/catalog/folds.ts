// Ways to merge many values into one. Each is safe to apply in any grouping, as Spark may.
import { type Idea, when } from "./parts.ts";
import { isOrderable, type Shape } from "./shape.ts";

export interface Merge {
  label: string;
  merge: string;
  /** Absent where no value leaves the others unchanged. */
  zero?: string;
}

export interface Accumulation {
  label: string;
  zero: string;
  /** Makes an accumulator from the first value. */
  start: string;
  add: string;
  merge: string;
}

const SUM = "lambda a, b: a + b";

function itemSums(count: number): string {
  return `lambda a, b: (${Array.from({ length: count }, (_, index) => `a[${index}] + b[${index}]`).join(", ")})`;
}

export function mergesOf(shape: Shape): Merge[] {
  const items = shape.kind === "tuple" && shape.items.length > 1 ? shape.items : [];
  const areNumbers = items.length > 0 && items.every(({ kind }) => kind === "number");
  const merges = [
    ...when<Merge>(
      shape.kind === "number",
      { label: "Add them up", merge: SUM, zero: "0" },
      { label: "Multiply them", merge: "lambda a, b: a * b", zero: "1" },
    ),
    ...when<Merge>(areNumbers, {
      label: "Add them up, item by item",
      merge: itemSums(items.length),
      zero: `(${items.map(() => 0).join(", ")})`,
    }),
    ...when<Merge>(shape.kind === "text", { label: "Join the texts", merge: SUM, zero: '""' }),
    ...when<Merge>(shape.kind === "list", { label: "Join the lists", merge: SUM, zero: "[]" }),
    ...when<Merge>(
      isOrderable(shape),
      { label: "Keep the largest", merge: "lambda a, b: max(a, b)" },
      { label: "Keep the smallest", merge: "lambda a, b: min(a, b)" },
    ),
  ];
  const first = { label: "Keep the first", merge: "lambda a, b: b if a is None else a", zero: "None" };
  return merges.some(({ zero }) => zero) ? merges : [...merges, first];
}

/** `measures` are the numbers in a value `x`, each with its name in words. */
export function accumulationsOf(measures: Idea[]): Accumulation[] {
  const sumsAndCounts = measures.map(([noun, code]) => ({
    label: code === "x" ? "Sum and count, for an average" : `Sum and count of ${noun}`,
    zero: "(0, 0)",
    start: `lambda x: (${code}, 1)`,
    add: `lambda acc, x: (acc[0] + ${code}, acc[1] + 1)`,
    merge: itemSums(2),
  }));
  return [
    ...sumsAndCounts,
    { label: "Gather them in a list", zero: "[]", start: "lambda x: [x]", add: "lambda acc, x: acc + [x]", merge: SUM },
    { label: "Count them", zero: "0", start: "lambda x: 1", add: "lambda acc, x: acc + 1", merge: SUM },
  ];
}

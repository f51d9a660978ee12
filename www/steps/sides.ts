// A join keeps, under each key, a list of values for each of its RDDs. This reads those lists out of their text.
import type { Trace } from "../runtime/trace.ts";
import { lookUp, type Move } from "./scene.ts";

export interface Sides {
  key: string;
  /** The values from each RDD, as text. Where the trace shortened the record, the last lists are missing. */
  lists: string[][];
  isWhole: boolean;
}

const GROUPING = new Set(["combine", "send", "receive", "merge"]);

export function sidesOf(trace: Trace, { column, event }: Move): Sides | null {
  const count = lookUp(trace.operations, column.operation).parents.length;
  const isGroup = GROUPING.has(column.role) || column.role === "filter" || event.change.kind === "drop";
  if (count < 2 || !isGroup || event.change.kind === "fail") return null;
  const { text, short } = event.value;
  const [key, groups] = itemsOf(text);
  if (key === undefined || !groups?.startsWith("([")) return null;
  const shortLists = itemsOf(itemsOf(short ?? text)[1] ?? "").map(itemsOf);
  const lists = itemsOf(groups).map((list, side) =>
    itemsOf(list).map((exact, index) => {
      const shortened = shortLists[side]?.[index] ?? exact;
      return shortened === exact ? exact : `≈${shortened}`;
    }),
  );
  return { key, lists, isWhole: !text.endsWith("…") };
}

/** "left" and "right", or a number where an operation has more than two RDDs. */
export function sideName(side: number, count: number): string {
  return count > 2 ? `RDD ${side + 1}` : side === 0 ? "left" : "right";
}

/** The items in the `repr` of a tuple or a list, which may lack its end. */
export function itemsOf(text: string): string[] {
  const items: string[] = [];
  let [depth, start] = [0, 1];
  const close = (end: number) => {
    if (end > start) items.push(text.slice(start, end));
    start = end + 2;
  };
  for (const { 0: token, index } of text.matchAll(/'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|[()[\]{},]/g)) {
    if ("([{".includes(token)) depth += 1;
    else if (")]}".includes(token)) depth -= 1;
    if (depth === 0 || (depth === 1 && token === ",")) close(index);
  }
  if (depth > 0) close(text.length);
  return items;
}

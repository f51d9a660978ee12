import type { Trace } from "../runtime/trace.ts";
import { lookUp } from "../steps/scene.ts";
import { code, figure, type Sentence, say } from "../steps/sentence.ts";

/** Workers count from 1 on the page, as they do on the board. */
export function workerName(worker: number): string {
  return `Worker ${worker + 1}`;
}

/** At most `most` items, of which the last may stand for the rest. */
export function firstFew<Item>(items: Item[], most: number, describe: (item: Item) => Sentence, noun = ""): Sentence[] {
  if (items.length <= most) return items.map(describe);
  return [...items.slice(0, most - 1).map(describe), [`${figure(items.length - most + 1)} more ${noun}`.trim()]];
}

/** "`map` on line 4". */
export function callAt(trace: Trace, operation: number): Sentence {
  const { name, span } = lookUp(trace.operations, operation);
  return span ? say`${code(name)} on line ${span.line}` : say`${code(name)} in the set-up`;
}

import type { Hint } from "../runtime/trace.ts";
import { counted, label } from "../steps/sentence.ts";

/** A classic mistake, as lines for the terminal. */
export function describeHint({ span, message, fix, trials }: Hint): string {
  const answers = trials.map(
    ({ partitions, result }) => `  With ${counted(partitions, "partition")}: ${label(result)}\n`,
  );
  return `Hint${span ? ` on line ${span.line}` : ""}: ${message}\n${answers.join("")}  ${fix}\n`;
}

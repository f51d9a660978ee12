import { ScriptError } from "../../scripts/shell.mjs";

/** @param {number[]} numbers */
export function median(numbers) {
  const sorted = numbers.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** @type {(numbers: number[]) => number} */
export const geometricMean = (numbers) => numbers.reduce((product, number) => product * number) ** (1 / numbers.length);

/** @type {(bytes: number) => string} */
export const megabytes = (bytes) => (Number.isNaN(bytes) ? "?" : `${(bytes / 1e6).toFixed(2)} MB`);
/** @type {(ratio: number) => string} */
export const times = (ratio) => `${ratio.toFixed(2)}×`;

/**
 * A wrong answer ends the benchmark, as its time means nothing.
 * @type {(who: string, program: { name: string, printed: string }, outputs: string[]) => void}
 */
export function checkOutputs(who, { name, printed }, outputs) {
  const wrong = outputs.find((output) => output !== printed);
  if (wrong !== undefined)
    throw new ScriptError(`${name} on ${who} printed\n${wrong}\nwhere PySpark's recording is\n${printed}`);
}

/**
 * In Markdown, to go into the docs as it is.
 * @type {(head: string[], rows: string[][]) => void}
 */
export function printTable(head, rows) {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log(`\n${[head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n")}`);
}

/** @typedef {[target: string, figure: string, isMet: boolean]} Verdict */

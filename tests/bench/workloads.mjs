import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { announce, ScriptError } from "../../scripts/shell.mjs";
import { timePeer } from "./peers.mjs";

export const WORKLOADS = ["aggregate", "word_count", "group_and_sort", "page_rank"];
/** Each has outputs recorded for it, and for ten times it. */
export const SCALES = [0.01, 0.1, 1];

const file = (name) => join(import.meta.dirname, "workloads", name);

/** @type {(name: string, scale: number) => string} */
const codeOf = (name, scale) => readFileSync(file(`${name}.py`), "utf8").replace(/^SCALE = 1$/m, `SCALE = ${scale}`);

/** @type {(name: string, scale: number) => { name: string, code: string, printed: string }} */
export function workload(name, scale) {
  return { name, code: codeOf(name, scale), printed: JSON.parse(readFileSync(file(`${name}.json`), "utf8"))[scale] };
}

/** @param {string[]} names */
export async function record(names) {
  for (const name of names) {
    announce(`Recording ${name} from PySpark`);
    const scales = [...SCALES, 10];
    // As one program, so that they share a JVM.
    const { outputs } = await timePeer("pyspark", scales.map((scale) => codeOf(name, scale)).join("\n"), 1);
    const lines = outputs[0].split(/(?<=\n)/);
    if (lines.length !== scales.length) throw new ScriptError(`${name} must print one line.`);
    const recorded = Object.fromEntries(scales.map((scale, index) => [scale, lines[index]]));
    writeFileSync(file(`${name}.json`), `${JSON.stringify(recorded, null, 2)}\n`);
  }
}

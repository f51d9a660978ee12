// Records what PySpark prints for the lessons and the reference, into lessons/recorded/.
//
//     [PYTHON=python] node scripts/record-lessons.mjs [--all]
//
// Only programs that have changed since their recording are run, unless --all is given. They share one JVM.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { runnerImport } from "vite";
import { root } from "./folders.mjs";

/** @typedef {{ code: string, files: Record<string, string> }} Program */
/** @typedef {{ file: string, name: string, program: Program, digest: string }} Wanted */

const course = join(root, "lessons/course");
const recorded = join(root, "lessons/recorded");

/** @type {(file: string) => Record<string, string>} */
const read = (file) => (existsSync(join(recorded, file)) ? JSON.parse(readFileSync(join(recorded, file), "utf8")) : {});

/** @type {(file: string, entries: [string, string | undefined][]) => void} */
function write(file, entries) {
  mkdirSync(dirname(join(recorded, file)), { recursive: true });
  writeFileSync(join(recorded, file), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

/** @returns {Promise<Wanted[]>} */
async function listPrograms() {
  /** @type {{ module: typeof import("../www/lessons/programs.ts") }} */
  const { module } = await runnerImport(join(root, "www/lessons/programs.ts"));
  const byFile = new Map([["reference.json", module.referencePrograms()]]);
  for (const name of readdirSync(course).sort()) {
    const lesson = module.parseLesson(basename(name, ".md"), readFileSync(join(course, name), "utf8"));
    byFile.set(`course/${lesson.id}.json`, module.programsOf(lesson));
  }
  return [...byFile].flatMap(([file, programs]) =>
    Object.entries(programs).map(([name, given]) => {
      const program = module.asText(given);
      const digest = createHash("sha256").update(JSON.stringify(program)).digest("hex").slice(0, 12);
      return { file, name, program, digest };
    }),
  );
}

/** @type {(programs: Program[]) => { output: string, error: string }[]} */
function runOnPySpark(programs) {
  if (programs.length === 0) return [];
  const folder = mkdtempSync(join(tmpdir(), "record-lessons-"));
  const [batch, results] = [join(folder, "batch.json"), join(folder, "results.jsonl")];
  try {
    writeFileSync(batch, JSON.stringify(programs));
    const script = join(root, "scripts/record_batch.py");
    const { error } = spawnSync(process.env.PYTHON ?? "python", ["-B", script, batch, results], { stdio: "inherit" });
    if (error) throw new Error(`Python did not start. Set PYTHON to one that has PySpark. (${error.message})`);
    const lines = existsSync(results) ? readFileSync(results, "utf8").split("\n") : [];
    return lines.filter(Boolean).map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @type {(wanted: Wanted) => string} */
const keyOf = ({ file, name }) => `${basename(file, ".json")}/${name}`;

const wanted = await listPrograms();
const digests = read("digests.json");
const outputs = new Map(wanted.map((one) => [one, read(one.file)[one.name]]));
const stale = wanted.filter((one) => process.argv.includes("--all") || digests[keyOf(one)] !== one.digest);
const results = runOnPySpark(stale.map((one) => one.program));
for (const [index, one] of stale.entries()) {
  const { output, error } = results[index] ?? { output: "", error: "PySpark stopped before it" };
  if (error) {
    console.error(`${keyOf(one)} was not recorded: ${error.slice(0, 1500)}`);
    process.exitCode = 1;
  } else {
    outputs.set(one, output);
    digests[keyOf(one)] = one.digest;
  }
}
for (const file of new Set(wanted.map((one) => one.file))) {
  write(
    file,
    wanted.filter((one) => one.file === file).map((one) => [one.name, outputs.get(one)]),
  );
}
write(
  "digests.json",
  wanted.map((one) => [keyOf(one), digests[keyOf(one)]]),
);
console.log(`Ran ${results.length} of ${wanted.length} programs.`);

// Writes the package's type declarations to types/.
import { cpSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { root, target } from "./folders.mjs";
import { ask, run, ScriptError } from "./shell.mjs";
import { nodeTool } from "./tools.mjs";

const ENTRIES = ["rdd-playground.d.ts", "runtime/node/index.d.ts"];

export function buildTypes() {
  const [all, kept] = [join(target, "types"), join(root, "types")];
  for (const folder of [all, kept]) rmSync(folder, { recursive: true, force: true });
  run(nodeTool("tsc", "--project", "tsconfig.types.json", "--outDir", all));

  // tsc describes every file that the entries run. Their public types mention only a few.
  const entries = ENTRIES.map((entry) => join(all, entry));
  const listed = ask(
    nodeTool("tsc", "--ignoreConfig", "--listFilesOnly", "--noLib", "--module", "preserve", ...entries),
  );
  if (!listed) throw new ScriptError("tsc could not list the public types' files");
  for (const file of listed.split("\n").map((path) => relative(all, join(path.trim())))) {
    if (file.startsWith("..")) throw new ScriptError(`The public types mention ${file}, which users will not have.`);
    cpSync(join(all, file), join(kept, file));
  }
}

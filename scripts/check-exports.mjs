// node scripts/check-exports.mjs [LESSON]...
// Exports lessons, runs each by spark-submit on a cluster of two workers on loopback, and compares what it prints and
// writes with the playground. The name "pasted" stands for tests/export/, which needs all of Export's mending.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { unzipSync } from "fflate";
import { runnerImport } from "vite";
import { readCourse } from "./course.mjs";
import { root, target } from "./folders.mjs";
import { setUpPeerPython, setUpSpark } from "./peers.mjs";
import { announce, ask, main, readArguments, ScriptError } from "./shell.mjs";

/** @import { Files, Project } from "../www/project/project.ts" */
/** @typedef {{ stdout: string, written: Record<string, string> }} Result */

const MASTER = "local-cluster[2,1,1024]";
/** The cluster's, which fix the default partitions. */
const CORES = 2;
const USUAL = ["page-rank", "csv", "saving", "pasted"];
const LIMIT_MS = 600_000;

/** @type {(path: string) => Promise<any>} */
const load = (path) => import(pathToFileURL(path).href);

/** @type {(folder: string) => Files} */
function readFolder(folder) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => fs.statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(join(folder, name))]));
}

/** @type {(files: Files, isWanted?: (name: string) => boolean) => Record<string, string>} */
function asTexts(files, isWanted = () => true) {
  const wanted = Object.entries(files).filter(([name]) => isWanted(name));
  return Object.fromEntries(wanted.map(([name, bytes]) => [name, new TextDecoder().decode(bytes)]));
}

/** @returns {Promise<Map<string, Project>>} */
async function listProjects() {
  /** @type {Map<string, Project>} */
  const projects = new Map();
  for (const { id, code, files } of await readCourse()) projects.set(id, { code, files, cores: CORES, argv: [] });
  return projects.set("pasted", {
    code: fs.readFileSync(join(root, "tests/export/pasted.txt"), "utf8"),
    files: readFolder(join(root, "tests/export/files")),
    cores: CORES,
    argv: ["it's $HOME", "/home/me/birds.txt"],
  });
}

/** @type {(project: Project) => Promise<{ files: Files, command: string[] }>} */
async function downloadAndUnpack(project) {
  const built = join(target, "public/engine/single");
  const engine = await load(join(built, "engine.js"));
  engine.initSync({ module: fs.readFileSync(join(built, "engine_bg.wasm")) });
  /** @type {{ module: typeof import("../www/export/export.ts") }} */
  const { module } = await runnerImport(join(root, "www/export/export.ts"));
  const exported = module.exportProject(project, engine.readPasted(project.code), "script");
  const [name, bytes] = [module.downloadName(exported), module.downloadBytes(exported)];
  return { files: name.endsWith(".zip") ? unzipSync(bytes) : { [name]: bytes }, command: exported.command };
}

/** @type {(project: Project) => Promise<Result>} */
async function onCluster(project) {
  const { files, command } = await downloadAndUnpack(project);
  const python = setUpPeerPython();
  const installed = ask([python, "-c", "import pyspark; print(pyspark.__path__[0])"]);
  if (!installed) throw new ScriptError(`${python} has no PySpark.`);
  const base = fs.mkdtempSync(join(tmpdir(), "rdd-export-"));
  const [folder, home] = [join(base, "program"), join(base, "spark")];
  try {
    for (const [name, bytes] of Object.entries(files).filter(([name]) => !name.endsWith("/"))) {
      fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
      fs.writeFileSync(join(folder, name), bytes);
    }
    // Workers write under Spark's home, so they get one of their own.
    fs.mkdirSync(home);
    for (const part of ["bin", "jars", "python"]) fs.symlinkSync(join(installed, part), join(home, part));
    const env = { ...process.env, ...setUpSpark(python), SPARK_HOME: home, SPARK_SCALA_VERSION: "2.13" };
    const args = command.slice(1).with(command.indexOf("--master"), MASTER);
    const done = spawnSync(join(home, "bin", command[0]), args, {
      cwd: folder,
      env,
      encoding: "utf8",
      timeout: LIMIT_MS,
      maxBuffer: 2 ** 28,
    });
    if (done.status !== 0)
      throw new ScriptError(`spark-submit failed: ${done.error ?? ""}\n${done.stderr?.slice(-2000)}\n${done.stdout}`);
    // A master left in the code would give the same results, with no cluster.
    if (!/Executor added: app-/.test(done.stderr)) throw new ScriptError("The program did not run on the cluster.");
    const isWritten = (/** @type {string} */ name) =>
      !(name in files || basename(name).startsWith(".") || name.endsWith(".pyc"));
    return { stdout: done.stdout, written: asTexts(readFolder(folder), isWritten) };
  } finally {
    fs.rmSync(base, { recursive: true });
  }
}

/** @type {(project: Project) => Promise<Result>} */
async function inPlayground({ code, ...options }) {
  const { stdout, files, error } = await (await load(join(root, "bin/node.js"))).run(code, { ...options, echo: true });
  if (error) throw new ScriptError(error.traceback);
  return { stdout, written: asTexts(files) };
}

main(async () => {
  const { positionals } = readArguments({ allowPositionals: true });
  const projects = await listProjects();
  for (const name of positionals.length > 0 ? positionals : USUAL) {
    const project = projects.get(name);
    if (!project)
      throw new ScriptError(`There is no lesson "${name}". Choose from ${[...projects.keys()].join(", ")}.`);
    announce(`${name}, on ${MASTER}`);
    const [ours, theirs] = [await inPlayground(project), await onCluster(project)];
    if (isDeepStrictEqual(ours, theirs)) {
      console.log(`${theirs.stdout}The same output, and the same ${Object.keys(theirs.written).length} written files.`);
    } else {
      console.log("They differ.", { playground: ours, spark: theirs });
      process.exitCode = 1;
    }
  }
});

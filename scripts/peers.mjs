// Installs the other ways to run RDDs into the cache folder, for the benchmarks and the check of exports.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "./debian.mjs";
import { cache, root } from "./folders.mjs";
import { announce, ask, findProgram, run } from "./shell.mjs";
import { unlessDone } from "./stamps.mjs";

const PYODIDE = "pyodide@314.0.8";
const requirements = join(root, "scripts/requirements-peers.txt");

/** @type {(python: string, ...args: string[]) => void} */
const pipInstall = (python, ...args) =>
  run([python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...args]);

/** @returns {string} A Python that has PySpark and pysparkling: `PYTHON`, or else our own. */
export function setUpPeerPython() {
  if (process.env.PYTHON) return process.env.PYTHON;
  const environment = join(cache, "peers");
  const python = join(environment, "bin/python");
  if (!ask([python, "--version"])) run([findProgram("python3.11") ?? "python3", "-m", "venv", "--clear", environment]);
  unlessDone(join(environment, ".stamp"), [readFileSync(requirements)], () => {
    announce(`Installing PySpark and pysparkling into ${environment}`);
    pipInstall(python, "--requirement", requirements);
  });
  return python;
}

/**
 * Installs Java where it is missing.
 * @param {string} python
 * @returns {NodeJS.ProcessEnv} What keeps Spark on loopback, with that Python and the recordings' hashes.
 */
export function setUpSpark(python) {
  if (!process.env.JAVA_HOME && !findProgram("java")) {
    installPackages("Java", ["default-jre-headless"], "Install Java 17 or later.");
  }
  return {
    PYSPARK_PYTHON: python,
    PYSPARK_DRIVER_PYTHON: python,
    PYTHONHASHSEED: "0",
    SPARK_LOCAL_IP: "127.0.0.1",
    SPARK_LOCAL_HOSTNAME: "127.0.0.1",
  };
}

/** @returns {string} A folder with Pyodide in node_modules/, and pysparkling in python/. */
export function setUpPyodide() {
  const folder = join(cache, "pyodide");
  mkdirSync(folder, { recursive: true });
  unlessDone(join(folder, ".stamp"), [PYODIDE, readFileSync(requirements)], () => {
    announce(`Installing Pyodide and pysparkling into ${folder}`);
    run(["npm", "install", "--prefix", folder, "--no-audit", "--no-fund", "--ignore-scripts", PYODIDE]);
    const target = ["--upgrade", "--no-compile", "--target", join(folder, "python")];
    pipInstall(setUpPeerPython(), ...target, "--constraint", requirements, "pysparkling");
  });
  return folder;
}

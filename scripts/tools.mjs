// Installs the tools that the build and the checks run, each only where it is missing.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findChromedriver, findChromium } from "./chromium.mjs";
import { installPackages } from "./debian.mjs";
import { cache, root, target } from "./folders.mjs";
import { announce, ask, putFirstOnPath, run } from "./shell.mjs";
import { unlessDone } from "./stamps.mjs";

const WASM_PACK_VERSION = "0.15.1";

/**
 * The command for one of the npm packages' programs. It names this Node, as Rust's folder on `PATH` may hold another.
 * @param {string} name
 * @param {string[]} args
 */
export const nodeTool = (name, ...args) => [process.execPath, join(root, "node_modules/.bin", name), ...args];

export function setUpNodePackages() {
  unlessDone(join(root, "node_modules/.stamp"), [readFileSync(join(root, "package-lock.json"))], () => {
    announce("Installing npm packages");
    run(["npm", "ci", "--include=dev", "--no-audit", "--no-fund"]);
  });
}

/**
 * @param {string} crate
 * @param {string} program
 * @param {string} version
 */
function setUpCargoTool(crate, program, version) {
  const tools = join(cache, "tools");
  putFirstOnPath(join(tools, "bin"));
  if (ask([program, "--version"])?.split(" ")[1] === version) return;
  announce(`Compiling ${program} ${version} into ${tools}; this takes a few minutes, once`);
  // Not --locked: the tools' lock files name versions that some registry mirrors lack.
  const command = ["cargo", "install", crate, "--version", version, "--root", tools, "--force"];
  // Optimising a tool costs minutes and saves seconds. One build folder lets the tools share their dependencies.
  run(command, { env: { CARGO_PROFILE_RELEASE_OPT_LEVEL: "0", CARGO_TARGET_DIR: join(target, "tools") } });
}

/** The program must be the very version of the crate. */
export function setUpWasmBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\r?\nversion = "(.*)"/.exec(lock)?.[1];
  if (!version) throw new Error("Cargo.lock does not list wasm-bindgen");
  setUpCargoTool("wasm-bindgen-cli", "wasm-bindgen", version);
}

export function setUpWasmPack() {
  setUpCargoTool("wasm-pack", "wasm-pack", WASM_PACK_VERSION);
}

export function setUpChromium() {
  if (findChromium() && findChromedriver()) return;
  const advice = "Install Chrome and ChromeDriver, and put them on PATH or name them in CHROMIUM and CHROMEDRIVER.";
  installPackages("Chromium with its driver", ["chromium", "chromium-driver", "fonts-dejavu-core"], advice);
}

/**
 * @param {string} name The virtual environment's folder in the cache.
 * @param {string} list A requirements file in scripts/.
 * @param {string} contents What the list holds, in words.
 * @returns {string} The folder that holds the programs.
 */
function setUpPythonEnvironment(name, list, contents) {
  const environment = join(cache, name);
  const requirements = join(root, "scripts", list);
  const python = join(environment, "bin/python");
  const version = ask([python, "--version"]);
  if (!version) {
    if (ask(["python3", "-c", "import ensurepip, venv"]) === undefined) {
      installPackages("Python 3 with venv", ["python3", "python3-venv"], "Install Python 3.11 or later.");
    }
    run(["python3", "-m", "venv", "--clear", environment]);
  }
  unlessDone(join(environment, ".stamp"), [readFileSync(requirements)], () => {
    announce(`Installing ${contents} into ${environment}`);
    run([python, "-m", "ensurepip"]);
    run([python, "-m", "pip", "install", "--disable-pip-version-check", "--requirement", requirements]);
  });
  return join(environment, "bin");
}

export const setUpPythonTools = () => setUpPythonEnvironment("python", "requirements.txt", "ruff and mypy");

export const setUpSiteGenerators = () =>
  setUpPythonEnvironment("site-generators", "requirements-recipes.txt", "MkDocs Material and Sphinx");

// Runs other programs and reports progress. The scripts import no package, as they run before any is installed.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "./folders.mjs";

/** @typedef {{ env?: NodeJS.ProcessEnv, cwd?: string, timeout?: number }} Options `env` adds to the environment. */

/** A failure whose message says all that the developer needs. */
export class ScriptError extends Error {}

/** @param {string} message */
export function announce(message) {
  console.log(`\n==> ${message}`);
}

/**
 * @param {string[]} command
 * @param {Options} options
 * @param {"inherit" | "pipe"} stdio
 */
function spawn([program, ...args], options, stdio) {
  const env = { ...process.env, ...options.env };
  return spawnSync(program, args, { cwd: root, ...options, env, stdio, encoding: "utf8" });
}

/**
 * Runs a command in view, and throws where it fails.
 * @param {string[]} command
 * @param {Options} [options]
 */
export function run(command, options = {}) {
  const { status, signal, error } = spawn(command, options, "inherit");
  if (status !== 0)
    throw new ScriptError(`\`${command.join(" ")}\` failed: ${error?.message ?? signal ?? `exit ${status}`}`);
}

/**
 * Runs commands at once and in view, and throws where any fails.
 * @param {{ command: string[], env: NodeJS.ProcessEnv }[]} jobs
 */
export function runTogether(jobs) {
  const { status } = spawn([process.execPath, join(root, "scripts/together.mjs"), JSON.stringify(jobs)], {}, "inherit");
  if (status !== 0)
    throw new ScriptError(`${jobs.map(({ command }) => `\`${command.join(" ")}\``).join(" or ")} failed`);
}

/**
 * Runs a command quietly.
 * @param {string[]} command
 * @param {Options} [options]
 * @returns {string | undefined} Its output, unless it failed.
 */
export function ask(command, options = {}) {
  const { status, stdout } = spawn(command, options, "pipe");
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * @param {string[]} names
 * @returns {string | undefined} The path of the first of them that is on `PATH`.
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** @param {string} folder */
export function putFirstOnPath(folder) {
  process.env.PATH = `${folder}${delimiter}${process.env.PATH}`;
}

/**
 * @template {import("node:util").ParseArgsConfig} T
 * @param {T} config
 */
export function readArguments(config) {
  try {
    return parseArgs(config);
  } catch (error) {
    throw new ScriptError(/** @type {Error} */ (error).message);
  }
}

/**
 * Runs a script's work, and ends the process without a stack trace on a `ScriptError`.
 * @param {() => void | Promise<void>} work
 */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(`\n${error.message}`);
    process.exit(1);
  }
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { root } from "../../scripts/folders.mjs";
import { setUpPeerPython, setUpPyodide, setUpSpark } from "../../scripts/peers.mjs";
import { ScriptError } from "../../scripts/shell.mjs";
import { peakMemory } from "./peak-memory.mjs";

const timer = join(root, "scripts/time_peer.py");

export const PEERS = {
  pyspark: {
    title: "PySpark, local[2]",
    setUp: () => ({ command: [setUpPeerPython(), "-B", timer, "pyspark"], env: setUpSpark(setUpPeerPython()) }),
  },
  pysparkling: {
    title: "pysparkling, native",
    setUp: () => ({ command: [setUpPeerPython(), "-B", timer, "pysparkling"] }),
  },
  pyodide: {
    title: "pysparkling in Pyodide",
    setUp: () => ({ command: [process.execPath, join(import.meta.dirname, "pyodide.mjs"), setUpPyodide(), timer] }),
  },
};

/**
 * Runs a program several times in one new process.
 * @param {keyof typeof PEERS} peer
 * @param {string} code
 * @param {number} runs
 * @returns {Promise<{ seconds: number[], outputs: string[], version: string, processBytes: number }>}
 */
export async function timePeer(peer, code, runs) {
  const { command, env } = PEERS[peer].setUp();
  const child = spawn(command[0], [...command.slice(1), String(runs), code], { env: { ...process.env, ...env } });
  const [log, closed] = [text(child.stderr), once(child, "close")];
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), closed.then(() => [])]);
  if (line === undefined) throw new ScriptError(`${PEERS[peer].title} failed:\n${(await log).slice(-3000)}`);
  const processBytes = peakMemory(child.pid);
  child.stdin.end();
  await closed;
  return { ...JSON.parse(line), processBytes };
}

import { readdirSync, readFileSync } from "node:fs";

function statusField(pid, name) {
  try {
    return Number(new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
  } catch {
    // It ended after it was listed.
    return 0;
  }
}

/**
 * @param {number} pid
 * @returns {number} The sum of the peak resident bytes of a process and its living descendants. NaN but on Linux.
 */
export function peakMemory(pid) {
  if (process.platform !== "linux") return Number.NaN;
  const children = readdirSync("/proc").filter((name) => /^\d+$/.test(name) && statusField(name, "PPid") === pid);
  return children.reduce((sum, child) => sum + peakMemory(Number(child)), statusField(pid, "VmHWM") * 1024);
}

import type { Trace } from "../runtime/trace.ts";
import type { Move } from "../steps/scene.ts";

/** OKLCH hues, neighbours far apart. Orange is kept for accumulators and red for failures. */
export const KEY_HUES = [258, 150, 350, 95, 305, 200, 125, 280, 175, 328];

const huesByTrace = new WeakMap<Trace, Map<string, number>>();

/** The hue of a record's key, the same in every job of the run; null for what has no key. */
export function hueOf(trace: Trace, move: Move): number | null {
  const { key } = move.event.value;
  // A fold's accumulator may be a pair, such as (sum, count), but its first item is no key.
  if (key === null || move.column.role === "fold") return null;
  const hues = huesByTrace.get(trace) ?? assignHues(trace);
  huesByTrace.set(trace, hues);
  return hues.get(key) ?? null;
}

function assignHues(trace: Trace): Map<string, number> {
  const hues = new Map<string, number>();
  const taskLanes = trace.stages.flatMap((stage) => stage.tasks.map((task) => task.lane));
  for (const lane of [...taskLanes, ...trace.jobs.map((job) => job.driver)]) {
    for (const { value, column } of lane.events) {
      if (value.key === null || hues.has(value.key) || trace.columns[column]?.role === "fold") continue;
      hues.set(value.key, KEY_HUES[hues.size % KEY_HUES.length] ?? 0);
    }
  }
  return hues;
}

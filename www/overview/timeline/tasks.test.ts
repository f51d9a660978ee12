import { expect, test } from "vitest";
import { traceOf } from "../../steps/real-traces.test-helper.ts";
import { SKEWED, WORD_COUNT } from "../programs.test-helper.ts";
import { barsByThread, stageFacts } from "./tasks.ts";

test("the partition with the hot key is the straggler, and even stages have none", () => {
  const trace = traceOf(SKEWED);
  expect(stageFacts(trace, 0).straggler).toBeNull();
  expect(stageFacts(trace, 1).tasks.map(({ read }) => read)).toEqual([925, 25, 25, 25]);
  expect(stageFacts(trace, 1).straggler.task.partition).toBe(0);
  expect(stageFacts(traceOf(WORD_COUNT), 1).straggler).toBeNull();
});

test("tasks too short to see share a bar, and none is left out", () => {
  const { tasks } = stageFacts(traceOf("sc.parallelize(range(1500), 1500).count()"), 0);
  const [[, bars]] = barsByThread(tasks);
  expect(bars.length).toBeLessThanOrEqual(401);
  expect(bars.flatMap((bar) => bar.tasks)).toHaveLength(1500);
});

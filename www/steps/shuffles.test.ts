import { expect, test } from "vitest";
import { traceOf } from "./real-traces.test-helper.ts";
import { trafficOf } from "./shuffles.ts";

const recordsOf = ({ loads }) => loads.map((row) => row.map(({ records }) => records));

// An int is its own hash, so key n goes to partition n % 2.
const SMALL = "sc.parallelize([0, 2, 1, 3, 5, 7], 2).map(lambda n: (n, n)).partitionBy(2).collect()";

test("the table has each pair of partitions, and totals", () => {
  const trace = traceOf(SMALL);
  const traffic = trafficOf(trace, 0, 8);
  expect(recordsOf(traffic)).toEqual([
    [2, 1, 3],
    [0, 3, 3],
    [2, 4, 6],
  ]);
  expect(traffic.loads.at(-1).at(-1).bytes).toBe(trace.stages[0].shuffle.bytes);
});

test("after a loss, the table joins what was redone to what survived", () => {
  const trace = traceOf(SMALL, { losses: [{ worker: 1, afterStage: 0 }] });
  expect(trace.stages[1].tasks).toHaveLength(1);
  expect(trafficOf(trace, 1, 8)).toEqual(trafficOf(trace, 0, 8));
});

test("among many partitions the busiest keeps its column, and nothing is lost from the totals", () => {
  const trace = traceOf("sc.parallelize([(17, 0)] * 100 + [(n, 0) for n in range(20)], 12).partitionBy(20).count()");
  const traffic = trafficOf(trace, 0, 3);
  expect(traffic.receivers).toEqual([0, 17, null]);
  expect(recordsOf(traffic).at(-1)).toEqual([1, 101, 18, 120]);
});

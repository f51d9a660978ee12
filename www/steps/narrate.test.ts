import { expect, test } from "vitest";
import { narrate } from "./narrate.ts";
import { GRAINS } from "./place.ts";
import { PROGRAMS, traceOf } from "./real-traces.test-helper.ts";
import { buildScene } from "./scene.ts";
import { plainText } from "./sentence.ts";
import { buildTimeline, matchingStep, stepOfOperation } from "./timeline.ts";

function lastScene(source, { losses = [], partition } = {}) {
  const trace = traceOf(source, { losses });
  return buildScene(trace, trace.jobs.length - 1, { partition });
}

function sentences(source, grain = "record", { together, ...options } = {}) {
  const scene = lastScene(source, options);
  return buildTimeline(scene, { grain, together }).steps.map(({ subject }) => plainText(narrate(scene, subject)));
}

const PAIRS = 'sc.parallelize([(5, "e"), (1, "a"), (4, "d"), (2, "b"), (6, "f"), (3, "c")], 2)';

test("a record crosses every narrow column before the next is read", () => {
  expect(sentences("sc.parallelize([1, 2, 3], 1).filter(lambda n: n != 2).map(lambda n: -n).collect()")).toEqual([
    "collect asks for a result, so Spark starts work: one task, for the only partition.",
    "1 passes the test, so filter keeps it.",
    "map turns 1 into -1.",
    "2 fails the test, so filter drops it.",
    "3 passes the test, so filter keeps it.",
    "map turns 3 into -3.",
    "Partition 0 sends -1 and -3 to the driver.",
    "collect returns [-1, -3].",
  ]);
});

// PySpark puts the keys 1 to 4 in the first partition, or in the second when descending.
test.each([
  ["True", 0, 1],
  ["False", 1, 0],
])("sorting with ascending=%s names the side of the bound", (ascending, low, high) => {
  expect(sentences(`${PAIRS}.sortByKey(${ascending}).collect()`).slice(1, 3)).toEqual([
    `The key 5 sorts above the bound 4, so (5, 'e') goes from partition 0 to partition ${high} of stage 3.`,
    `The key 1 sorts at or below the bound 4, so (1, 'a') goes from partition 0 to partition ${low} of stage 3.`,
  ]);
});

test("a partition function and repartition each tell their own rule", () => {
  expect(sentences('sc.parallelize([("b", 0)], 1).partitionBy(3, ord).collect()')[1]).toContain(
    "gives 98 for 'b' and 98 % 3 is 2, so ('b', 0) goes from partition 0 to partition 2",
  );
  expect(sentences("sc.parallelize([7], 1).repartition(3).collect()")[1]).toContain("whole batches of up to 10");
});

test("a shuffle read through a union names both numbers of its partition", () => {
  const source = "sc.parallelize([], 3).union(sc.parallelize([(1, 0)], 1).partitionBy(2)).collect()";
  expect(sentences(source)[1]).toContain("to the shuffle's partition 1, which stage 1 reads in its partition 4.");
});

test("a skipped stage and a cut fold are said to be so", () => {
  expect(sentences(`r = ${PAIRS}.reduceByKey(max)\nr.collect()\nr.collect()`)[1]).toContain("Spark skips it");
  expect(sentences("sc.parallelize(range(100), 1).fold(0, lambda a, b: a + b)")).toContain(
    "After the rest of its records, partition 0 ends with 4950.",
  );
});

test("an empty partition adds nothing to a list of results", () => {
  expect(sentences("sc.parallelize([3, 1], 3).reduce(max)", "operation")[1]).toMatch(/ending with 3 and 1\.$/);
});

test("changing the grain keeps the place, and never runs ahead", () => {
  const scene = lastScene("sc.parallelize([1, 2], 1).map(str).map(len).collect()");
  const [byRecord, byOperation] = [
    buildTimeline(scene, { grain: "record" }),
    buildTimeline(scene, { grain: "operation" }),
  ];
  expect(byRecord.steps.map((_, step) => matchingStep(byRecord, step, byOperation))).toEqual([0, 0, 0, 1, 2, 3, 4]);
  expect(byOperation.steps.map((_, step) => matchingStep(byOperation, step, byRecord))).toEqual([0, 1, 4, 5, 6]);
});

const NEGATE = "sc.parallelize([1, 2, 3, 4], 2).map(lambda n: -n).collect()";

test("partitions take turns, advance together, or are followed alone", () => {
  const maps = (options) => sentences(NEGATE, "record", options).filter((sentence) => sentence.startsWith("map"));
  expect(maps()).toHaveLength(4);
  expect(maps({ together: true })).toEqual([
    "map turns 1 into -1. Meanwhile, 1 other partition takes a step too.",
    "map turns 2 into -2. Meanwhile, 1 other partition takes a step too.",
  ]);
  expect(maps({ partition: 1 })).toEqual(["map turns 3 into -3.", "map turns 4 into -4."]);
});

test("by partition a step is a task, and by job there is only one", () => {
  expect(sentences(NEGATE, "partition")[2]).toBe(
    "Partition 1's task, on worker 2, reads 2 records and has 2 for the driver.",
  );
  expect(sentences(NEGATE, "job").slice(1)).toEqual(["collect returns [-1, -2, -3, -4]."]);
});

test.each(GRAINS)("by %s, an operation of the job has a step, and another has none", (grain) => {
  const scene = lastScene(`sc.parallelize([0]).map(str)\n${NEGATE}`);
  const timeline = buildTimeline(scene, { grain });
  const [unused, source, map, collect] = [1, 2, 3, 4].map((id) => stepOfOperation(scene, timeline, id));
  expect([unused, source]).toEqual([-1, 0]);
  expect(map).toBe(1);
  expect(collect).toBeGreaterThanOrEqual(map);
});

test("a join tells its sides apart, and why a key is left out", () => {
  const told = sentences('sc.parallelize([(0, "a"), (1, "b")], 1).join(sc.parallelize([(0, "x")], 1)).collect()');
  expect(told).toContain("Partition 1 files 'x' under 0, marked as coming from the right RDD.");
  expect(told).toContain("The sides meet at 0: it has 'a' on the left and 'x' on the right.");
  expect(told).toContain("1 has 'b' on the left and nothing on the right, so join gives nothing for it.");
});

test("a record names the parent partition that it came from", () => {
  expect(sentences("sc.parallelize([1], 1).union(sc.parallelize([2, 3], 2)).collect()")).toContain(
    "union takes 3 from partition 1 of the right RDD into its own partition 2, unchanged.",
  );
});

test("coalesce tells its parents apart, and claims no more than the trace kept of them", () => {
  expect(sentences("sc.parallelize(range(4), 4).coalesce(2).collect()")).toContain(
    "coalesce takes 3 from its parent's partition 3 into its own partition 1, unchanged.",
  );
  const many = "sc.parallelize([7], 40).coalesce(1).collect()";
  expect(sentences(many)).toContain("coalesce takes 7 into its own partition 0, unchanged.");
  expect(sentences(many, "operation")[1]).toContain("reads 24 or more parent partitions.");
});

test("a cut merge ends with its keys' true totals", () => {
  const told = sentences(
    "sc.parallelize(range(1000), 1).map(lambda n: (n % 2, 1)).reduceByKey(lambda a, b: a + b).collect()",
  );
  expect(told).toContain("After the rest of its records, partition 0 ends with (0, 500) and (1, 500).");
});

test.each(["record", "operation", "partition"])("by %s, a failing play ends on the record that broke it", (grain) => {
  expect(sentences(PROGRAMS.failingLate, grain).slice(-2)).toEqual([
    "map fails on 400 in partition 1: ZeroDivisionError: integer division or modulo by zero.",
    "The job failed on 400, so sum raises an error instead of returning.",
  ]);
});

test("a failure that no record caused names its partition", () => {
  const source =
    "sc.parallelize([1, 2], 2).mapPartitionsWithIndex(lambda i, p: 5 if i else []).collect()  # raises TypeError";
  expect(sentences(source).at(-1)).toBe(
    "The job failed in partition 1, so collect raises an error instead of returning.",
  );
});

test("a job that only prepares an operation does not claim to be its result", () => {
  const scene = buildScene(traceOf(`${PAIRS}.sortByKey()`), 0);
  expect(plainText(narrate(scene, { kind: "end", stage: null }))).toBe(
    "That job is done: it found 6. Now sortByKey can go on.",
  );
});

const COUNTING = `seen = sc.accumulator(0)
unit = sc.broadcast(1)
def pair(n):
    seen.add(unit.value)
    print("saw", n)
    return n % 2, n
sc.parallelize(range(6), 3).map(pair).reduceByKey(max).collect()`;

test("broadcasts go out, prints name their partition, and updates come back", () => {
  const told = sentences(COUNTING).join("\n");
  expect(told).toContain("The driver broadcasts 1 to workers 1, 2 and 3");
  expect(told).toContain("Partition 2's task prints saw 4, on its worker");
  expect(told).toContain("partition 2's task reports 2 for the accumulator, and the driver now has 6.");
});

test("a loss is told, only its task runs again, and the accumulator counts that twice", () => {
  const told = sentences(COUNTING, "operation", { losses: [{ worker: 1, afterStage: 0 }] });
  const loss = told.findIndex((sentence) => sentence.startsWith("Worker 2 is lost"));
  expect(told.slice(0, loss)).toEqual(sentences(COUNTING, "operation").slice(0, loss));
  expect(told[loss]).toContain("the shuffle output of partition 1 of stage 0.");
  expect(told[loss + 1]).toContain("Spark reruns only partition 1, as stage 1.");
  expect(told.join("\n")).toContain("the driver now has 8. Work that is redone after a loss adds to it again.");
});

test("a lost cached partition is recomputed by the next job", () => {
  const source = "r = sc.parallelize(range(4), 2).map(str).cache()\nr.count()\nr.collect()";
  const told = sentences(source, "record", { losses: [{ worker: 1, afterStage: 0 }] });
  expect(told[0]).toContain("The cache lost partition 1 of map, which Spark recomputes from the lineage.");
  expect(told.filter((sentence) => sentence.startsWith("map"))).toEqual([
    "map turns 2 into '2'.",
    "map turns 3 into '3'.",
  ]);
});

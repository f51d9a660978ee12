import { expect, test } from "vitest";
import { traceOf } from "../../steps/real-traces.test-helper.ts";
import { plainText } from "../../steps/sentence.ts";
import { COUNTING, REUSE, WORD_COUNT } from "../programs.test-helper.ts";
import { defaultMoment, planWith, workersAfter } from "./choices.ts";
import { recoveryOf } from "./recovery.ts";

function report(code, ...losses) {
  const { lost, recomputed, outcome } = recoveryOf(traceOf(code, { losses, seed: 1 }), traceOf(code, { seed: 1 }));
  return [plainText(lost).trim(), plainText(recomputed), outcome.isSame, plainText(outcome.sentence)];
}

const CHECKPOINTS = `sc.setCheckpointDir("saved")
safe = sc.parallelize(range(6), 2).map(abs)
safe.checkpoint()
local = safe.map(str)
local.localCheckpoint()
safe.count(), local.count(), local.distinct().count()`;

test.each([
  ["reuse", REUSE, []],
  ["reuse after a loss", REUSE, [{ worker: 1, afterStage: 0 }]],
  ["a cache after a loss", COUNTING, [{ worker: 0, afterStage: 0 }]],
  ["checkpoints", CHECKPOINTS, []],
])("what a worker is said to hold is what the engine loses with it: %s", (_, code, earlier) => {
  const trace = traceOf(code, { losses: earlier });
  const names = ({ cached, written }) =>
    [
      ...cached.map((one) => `rdd ${one.operation}/${one.partition}`),
      ...written.map((one) => `stage ${one.stage}/${one.partition}`),
    ].sort();
  let held = 0;
  for (const afterStage of trace.stages.keys()) {
    for (const holdings of workersAfter(trace, afterStage).slice(0, 2)) {
      const { worker } = holdings;
      if (earlier.some((loss) => loss.worker === worker && loss.afterStage === afterStage)) continue;
      const loss = traceOf(code, { losses: planWith(earlier, { worker, afterStage }) }).losses.at(-1);
      expect(names(holdings), `worker ${worker} after stage ${afterStage}`).toEqual(names(loss));
      held += names(loss).length;
    }
  }
  expect(held).toBeGreaterThan(0);
});

test("lost shuffle output is reported with the one task that wrote it again", () => {
  expect(report(WORD_COUNT, { worker: 1, afterStage: 0 })).toEqual([
    "Worker 2, after stage 0, with the shuffle output of partition 1 of stage 0.",
    "Only that, from the lineage, in 1 task of job 0.",
    true,
    expect.stringContaining("collect still returns [("),
  ]);
});

test("a loss that nothing later needs says so", () => {
  expect(report(WORD_COUNT, { worker: 1, afterStage: 1 })[1]).toBe("Nothing, as no later stage needed what was lost.");
});

test("of what was lost, only the part that was needed again is reported as recomputed", () => {
  const [lost, partly] = report(`${WORD_COUNT}\nwords.cache().count()\nwords.count()`, { worker: 0, afterStage: 2 });
  expect(lost).toContain("cached partition 0 of flatMap on line 3 and the shuffle output of partition 0 of stage 0");
  expect(partly).toBe("Only cached partition 0 of flatMap on line 3, from the lineage, in 1 task of job 2.");
});

test("an accumulator that a recomputed transformation adds to again is pointed out", () => {
  const [lost, , isSame, outcome] = report(COUNTING, { worker: 0, afterStage: 0 });
  expect(lost).toContain("cached partition 0 of map on line 5");
  expect(isSame).toBe(true);
  expect(outcome).toContain("sum still returns 28. But the accumulator of line 1 ends at 12, not 8");
});

test("a result that does change is not called the same", () => {
  const code = `from pyspark import TaskContext
stages = sc.parallelize([0], 1).map(lambda _: TaskContext.get().stageId()).cache()
stages.count()
stages.sum()`;
  expect(report(code, { worker: 0, afterStage: 0 }).slice(2)).toEqual([
    false,
    expect.stringContaining("sum returns 1, not 0"),
  ]);
});

test("at the run's last stage, the loss offered is the one before it", () => {
  const trace = traceOf(REUSE);
  expect([...trace.stages.keys()].map((stage) => defaultMoment(trace, stage))).toEqual([0, 1, 2, 2]);
});

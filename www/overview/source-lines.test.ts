import { expect, test } from "vitest";
import { traceOf } from "../steps/real-traces.test-helper.ts";
import { findWork, operationsOnLine } from "./source-lines.ts";

const CODE = `def double(n):
    return 2 * n
# A comment.
numbers = sc.parallelize([1, 2], 2)
numbers.count()
numbers.map(double).filter(
    lambda n: n > 2
).collect()
numbers.glom()`;

const trace = traceOf(CODE);

test("a line stands for the calls that start on it, cover it or run it", () => {
  const names = (line) => operationsOnLine(trace, CODE, line).map((id) => trace.operations[id].name);
  expect([2, 3, 6, 7, 99].map(names)).toEqual([["map"], [], ["map", "filter"], ["filter"], []]);
});

test("its work is sought from the open job onwards, then from the start", () => {
  const job = (line, from) => findWork(trace, operationsOnLine(trace, CODE, line), from)?.job;
  expect([job(4, 0), job(4, 1), job(6, 0), job(5, 1), job(9, 0)]).toEqual([0, 1, 1, 0, undefined]);
});

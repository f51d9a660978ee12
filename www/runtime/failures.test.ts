import { expect, test } from "vitest";
import { crashFailure, toRunError } from "./failures.ts";

test.each([
  ["RangeError: Maximum call stack size exceeded", "RecursionError"],
  ["InternalError: too much recursion", "RecursionError"],
  ["RuntimeError: unreachable", "MemoryError"],
  ["Error: panicked at a.rs:1:1:\ninternal error: entered unreachable code", "InternalError"],
  ["RuntimeError: memory access out of bounds", "InternalError"],
])("%j is reported as %s", (thrown, type) => {
  expect(crashFailure(thrown).type).toBe(type);
});

test("what a failure lacks is absent from the error", () => {
  const failure = { type: "E", message: "m", traceback: "t", line: 3, span: null, hint: null, missingFile: null };
  expect(toRunError(failure)).toStrictEqual({ type: "E", message: "m", traceback: "t", line: 3 });
});

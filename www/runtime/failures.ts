// The errors that end a run from outside Python.
import { MAX_MEMORY_GIGABYTES, MAX_OUTPUT_CHARACTERS } from "./limits.ts";
import type { Failure } from "./trace.ts";
import type { RunError } from "./types.ts";

function failure(type: string, message: string, hint: string): Failure {
  return { type, message, line: null, span: null, hint, missingFile: null, traceback: `${type}: ${message}\n` };
}

/** Explains what the engine threw. A panic throws its message, which leaves `unreachable` to a failed allocation. */
export function crashFailure(thrown: string): Failure {
  if (/^(RangeError: .*call stack|InternalError: too much recursion)/.test(thrown)) {
    const message = "maximum recursion depth exceeded: RDD Playground is limited to the browser's own stack";
    const hint = "Look for a loop that wraps iterators or exceptions in one another.";
    return failure("RecursionError", message, hint);
  }
  if (/^RuntimeError: .*unreachable/i.test(thrown)) {
    const message = `out of memory: RDD Playground limits a run to ${MAX_MEMORY_GIGABYTES} GB, or to what the browser will give`;
    return failure("MemoryError", message, "Try the program on less data, or `take` a few records instead of all.");
  }
  const hint = "This is a fault in RDD Playground, not in your program.";
  return failure("InternalError", `the engine crashed: ${thrown.replace(/^Error: /, "")}`, hint);
}

export function outputLimitFailure(): Failure {
  const message = `the program printed more than ${MAX_OUTPUT_CHARACTERS.toLocaleString("en")} characters`;
  return failure("OutputLimitError", message, "Look for a loop that prints and never ends.");
}

export function toRunError({ line, span, hint, missingFile, ...always }: Failure): RunError {
  return {
    ...always,
    ...(line !== null && { line }),
    ...(span !== null && { span }),
    ...(hint !== null && { hint }),
    ...(missingFile !== null && { missingFile }),
  };
}

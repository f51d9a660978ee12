// The errors that end a run from outside Python.
import { MAX_OUTPUT_CHARACTERS } from "./limits.ts";
import type { Failure } from "./trace.ts";
import type { RunError } from "./types.ts";

function failure(type: string, message: string, hint: string): Failure {
  return { type, message, line: null, span: null, hint, missingFile: null, traceback: `${type}: ${message}\n` };
}

/** Explains what the engine threw. A panic throws its message, which leaves `unreachable` to a failed allocation. */
export function crashFailure(thrown: string): Failure {
  if (/^(RangeError: .*call stack|InternalError: too much recursion)/.test(thrown)) {
    const hint = "Calls or values are nested more deeply than the engine's stack allows.";
    return failure("RecursionError", "maximum recursion depth exceeded", hint);
  }
  if (/^RuntimeError: .*unreachable/i.test(thrown)) {
    return failure("MemoryError", "the engine ran out of memory", "Try the program on less data.");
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

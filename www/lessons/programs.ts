// The programs whose output is recorded from PySpark, for the recording script and the tests.
import { METHODS } from "../reference/methods.ts";
import { exampleFiles, exampleProgram } from "../reference/program.ts";
import type { Lesson } from "./lesson.ts";
import { type Program, swapped } from "./swap.ts";

export { parseLesson } from "./parse-lesson.ts";

/** By their names in `lessons/recorded/course/<id>.json`. */
export function programsOf({ id, code, files, question, exercise }: Lesson): Record<string, Program> {
  const programs: Record<string, Program> = { program: { code, files } };
  if (question?.proof) programs.proof = { code: code + question.proof, files };
  if (!exercise) return programs;
  const solution = { code: exercise.solution, files };
  const withOtherData = swapped(solution, exercise.swap);
  if (!withOtherData) throw new Error(`The solution of "${id}" does not hold the data to swap.`);
  return { ...programs, starter: { code: exercise.starter, files }, solution, swapped: withOtherData };
}

/** By their names in `lessons/recorded/reference.json`. */
export function referencePrograms(): Record<string, Program> {
  return Object.fromEntries(
    METHODS.map((method) => [method.name, { code: exampleProgram(method), files: exampleFiles(method) }]),
  );
}

/** The form that the recorder takes, and digests to tell which programs have changed. */
export function asText({ code, files }: Program): { code: string; files: Record<string, string> } {
  const texts = Object.entries(files).map(([name, bytes]) => [name, new TextDecoder().decode(bytes)]);
  return { code, files: Object.fromEntries(texts) };
}

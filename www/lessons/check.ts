// Judges an answer to an exercise by running it, and says what differs.
import type { Trace } from "../runtime/trace.ts";
import type { PlannedLoss, RunError, RunResult } from "../runtime/types.ts";
import { code, counted, figure, type Sentence, say } from "../steps/sentence.ts";
import type { Exercise, Lesson, Rule } from "./lesson.ts";
import { swapped } from "./swap.ts";

export type Runner = (
  code: string,
  options: Pick<Lesson, "cores" | "files"> & { losses?: PlannedLoss[] },
) => Promise<Pick<RunResult, "stdout" | "error" | "trace">>;

export interface Fault {
  kind: "error" | "output" | "rule" | "swap" | "loss";
  message: Sentence;
  /** The first line that differs. `printed` is null where the output has no such line. */
  difference?: { expected: string; printed: string | null };
}

/** Resolves to null for a right answer. */
export async function findFault(
  lesson: Lesson,
  exercise: Exercise,
  answer: string,
  run: Runner,
): Promise<Fault | null> {
  const { cores, files } = lesson;
  const { expected, rules, swap, loss } = exercise;
  const first = await run(answer, { cores, files });
  const fault = outputFault("output", [], first, expected.plain) ?? ruleFault(rules, first.trace);
  if (fault) return fault;

  if (loss) {
    const when = say`All is well until worker ${loss.worker + 1} is lost after stage ${loss.afterStage}. `;
    const lossFault = outputFault("loss", when, await run(answer, { cores, files, losses: [loss] }), expected.plain);
    if (lossFault) return lossFault;
  }

  const other = swapped({ code: answer, files }, swap);
  if (!other) {
    const message = say`The output is right, but the check also tries other data, so keep ${code(swap.from)} as it was in the starting code.`;
    return { kind: "swap", message };
  }
  const when = say`That is right for this data, but not with ${code(swap.to)} in place of ${code(swap.from)}. `;
  return outputFault("swap", when, await run(other.code, { cores, files: other.files }), expected.swapped);
}

function linesOf(output: string): string[] {
  return output.trim() === "" ? [] : output.trimEnd().split(/[ \t]*\n/);
}

function errorSentence({ type, line }: RunError): Sentence {
  return say`Your program stops with ${code(type)}${line === undefined ? "" : ` on line ${line}`}.`;
}

/** Only the end of the output counts, so a learner may print other things on the way. */
function outputFault(
  kind: Fault["kind"],
  when: Sentence,
  { stdout, error }: Pick<RunResult, "stdout" | "error">,
  wanted: string,
): Fault | null {
  if (error) return { kind: kind === "output" ? "error" : kind, message: say`${when}${errorSentence(error)}` };
  const expectedLines = linesOf(wanted);
  const allLines = linesOf(stdout);
  const lines = allLines.slice(-expectedLines.length);
  const index = expectedLines.findIndex((line, at) => line !== lines[at]);
  const expected = expectedLines[index];
  if (expected === undefined) return null;
  const printed = lines[index] ?? null;
  let what = `Line ${allLines.length - lines.length + index + 1} of the output differs.`;
  if (allLines.length === 0) what = "Your program prints nothing.";
  else if (printed === null) what = `Your program prints ${counted(lines.length, "line")} of ${expectedLines.length}.`;
  else if (allLines.length === 1) what = "The output differs.";
  return { kind, message: say`${when}${what}`, difference: { expected, printed } };
}

/** What took part in a job that an action asked for. A call whose RDD no action needs is not among them. */
function methodsThatRan(trace: Trace): Set<string> {
  const reached = new Set(trace.jobs.filter((job) => job.purpose === null).map((job) => job.operation));
  for (const id of reached) for (const parent of trace.operations[id]?.parents ?? []) reached.add(parent);
  const names = new Set(trace.operations.filter((_, id) => reached.has(id)).map(({ name }) => name));
  const tasks = trace.stages.flatMap((stage) => stage.tasks);
  if (trace.columns.some((column) => column.role === "cache")) names.add("cache");
  if (tasks.some((task) => task.broadcasts.length > 0)) names.add("broadcast");
  if (tasks.some((task) => task.updates.length > 0)) names.add("accumulator");
  return names;
}

function ruleFault(rules: Rule[], trace: Trace): Fault | null {
  const ran = methodsThatRan(trace);
  const breach = rules.map((rule) => breachOf(rule, ran, trace)).find((sentence) => sentence !== null);
  return breach ? { kind: "rule", message: say`The output is right, but ${breach}` } : null;
}

function breachOf(rule: Rule, ran: Set<string>, trace: Trace): Sentence | null {
  if (rule.kind === "shuffles at most") {
    const records = trace.stages.reduce((sum, stage) => sum + (stage.shuffle?.records ?? 0), 0);
    if (records <= rule.records) return null;
    return say`your program shuffles ${counted(records, "record")}, where ${figure(rule.records)} would do.`;
  }
  const used = rule.methods.find((method) => ran.has(method));
  if (rule.kind === "avoids") return used ? say`this exercise asks you to do without ${code(used)}.` : null;
  const choices = rule.methods.flatMap((method, index) => say`${index === 0 ? "" : " or "}${code(method)}`);
  return used ? null : say`no job used ${choices}, which this exercise is about.`;
}

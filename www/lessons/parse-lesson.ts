// A lesson's Markdown to a `Lesson`. docs/lessons.md describes the format.
import type { MarkedToken, Tokens } from "marked";
import type { Exercise, Lesson, Question, Rule } from "./lesson.ts";
import { parseSections, type Section, toProse } from "./parse-prose.ts";

/** What PySpark printed for each of a lesson's programs, by the names in `programs.ts`. */
export type Recording = Record<string, string | undefined>;

const PARTS = ["Predict", "Why", "Exercise", "Hint", "Solution", "Wrong answer"];

/** Without a recording, the exercise expects no output: that serves the script that records. */
export function parseLesson(id: string, markdown: string, recording: Recording = {}): Lesson {
  try {
    const [, opening, ...parts] = parseSections(markdown);
    if (!opening || parts.map((part) => part.title).join() !== PARTS.join()) {
      throw new Error(`it needs a title, and then the headings ${PARTS.join(", ")}`);
    }
    const [predict, why, ...exercise] = parts as [Section, Section, Section, Section, Section, Section];
    return {
      id,
      title: opening.title,
      code: fenced(opening, "python"),
      files: filesIn(opening),
      cores: 4,
      prose: toProse(opening.tokens.filter(isProse)),
      question: parseQuestion(predict, why),
      exercise: parseExercise(exercise, recording),
    };
  } catch (cause) {
    throw new Error(`The lesson "${id}" cannot be read: ${(cause as Error).message}.`, { cause });
  }
}

/** A fence with a language is data, and one without is shown. */
function isProse(token: MarkedToken): boolean {
  return !(token.type === "code" && token.lang);
}

function fences(section: Section): Tokens.Code[] {
  return section.tokens.filter((token) => token.type === "code");
}

function fenced(section: Section, language: string): string {
  const [fence, ...others] = fences(section).filter(({ lang }) => lang === language);
  if (!fence || others.length > 0) throw new Error(`"${section.title}" needs exactly one ${language} block`);
  return `${fence.text}\n`;
}

function filesIn(section: Section): Lesson["files"] {
  return Object.fromEntries(
    fences(section).flatMap(({ lang, text }) => {
      const name = /^file (.+)/.exec(lang ?? "")?.[1];
      return name ? [[name, new TextEncoder().encode(`${text}\n`)]] : [];
    }),
  );
}

function parseQuestion(predict: Section, why: Section): Question {
  const list = predict.tokens.find((token) => token.type === "list");
  const items = list?.items ?? [];
  if (items.length < 2 || items.filter((item) => item.checked).length !== 1) {
    throw new Error(`"Predict" needs a list of choices, with one of them ticked`);
  }
  return {
    prose: toProse(predict.tokens.filter((token) => token !== list && isProse(token))),
    choices: items.map((item) => item.text.replace(/^`(.*)`$/, "$1")),
    answer: items.findIndex((item) => item.checked),
    proof: predict.tokens.every(isProse) ? undefined : fenced(predict, "python"),
    explanation: toProse(why.tokens),
  };
}

function parseExercise(
  [task, hint, solved, wrong]: [Section, Section, Section, Section],
  recording: Recording,
): Exercise {
  const starter = fenced(task, "python");
  const changes = fenced(solved, "diff");
  return {
    prose: toProse(task.tokens.filter(isProse)),
    starter,
    hint: toProse(hint.tokens),
    solution: applyChanges(starter, changes),
    changes: changes.trimEnd().split("\n"),
    wrongAnswer: applyChanges(starter, fenced(wrong, "diff")),
    ...parseCheck(fenced(task, "check")),
    expected: { plain: recording.solution ?? "", swapped: recording.swapped ?? "" },
  };
}

/** Each run of `-` lines is replaced by the `+` lines after it. */
function applyChanges(starter: string, diff: string): string {
  const hunks = [...diff.matchAll(/((?:^-.*\n)+)((?:^\+.*\n)*)/gm)];
  if (hunks.map(([hunk]) => hunk).join("") !== diff) throw new Error("a diff holds only - lines, then + lines");
  const unmarked = (lines = ""): string => `\n${lines.replace(/^[-+]/gm, "")}`;
  let code = `\n${starter}`;
  for (const [, removed, added] of hunks) {
    const around = code.split(unmarked(removed));
    if (around.length !== 2) throw new Error(`the starter must hold exactly once: ${unmarked(removed).trim()}`);
    code = around.join(unmarked(added));
  }
  return code.slice(1);
}

function parseCheck(text: string): Pick<Exercise, "rules" | "swap" | "loss"> {
  const rules: Rule[] = [];
  let swap: Exercise["swap"] | undefined;
  let loss: Exercise["loss"];
  for (const line of text.trimEnd().split("\n")) {
    const [, kind, methods] = /^(uses|avoids) (\w+(?: or \w+)*)$/.exec(line) ?? [];
    const [, records] = /^shuffles at most (\d+) records$/.exec(line) ?? [];
    const [, from, to] = /^swap (.+) -> (.+)$/.exec(line) ?? [];
    const [, worker, stage] = /^lose worker ([1-9]\d*) after stage (\d+)$/.exec(line) ?? [];
    if (methods) rules.push({ kind: kind as "uses" | "avoids", methods: methods.split(" or ") });
    else if (records) rules.push({ kind: "shuffles at most", records: Number(records) });
    else if (from && to) swap = { from, to };
    // The board counts workers from 1.
    else if (worker) loss = { worker: Number(worker) - 1, afterStage: Number(stage) };
    else throw new Error(`the check has no rule like "${line}"`);
  }
  if (!swap || !rules.some((rule) => rule.kind === "uses")) throw new Error(`the check needs "uses" and "swap"`);
  return { rules, swap, loss };
}

// A lesson as plain data. `parse-lesson.ts` makes one from Markdown, and `reference/page.ts` from a method.
import type { PlannedLoss } from "../runtime/types.ts";

export type Inline =
  | string
  | { code: string }
  | { strong: Inline[] }
  | { emphasis: Inline[] }
  /** To another lesson, by its id. */
  | { link: Inline[]; id: string };

export type Block = { paragraph: Inline[] } | { list: Inline[][] } | { listing: string };

export type Prose = Block[];

export interface Lesson {
  id: string;
  title: string;
  code: string;
  files: Record<string, Uint8Array<ArrayBuffer>>;
  cores: number;
  prose: Prose;
  /** Running the program answers it, so a page should not run it unasked. Reference pages have none. */
  question?: Question;
  exercise?: Exercise;
}

export interface Question {
  prose: Prose;
  choices: string[];
  /** The index of the right choice, which is the last line that the program prints. */
  answer: number;
  /** Where the question is not about the output: code that, put after the program, prints the answer last. */
  proof?: string;
  explanation: Prose;
}

export interface Exercise {
  prose: Prose;
  starter: string;
  hint: Prose;
  solution: string;
  /** The lines that the solution takes out of the starter and puts in, each after a `-` or a `+`. */
  changes: string[];
  /** A plausible mistake, which the tests expect the check to reject. */
  wrongAnswer: string;
  rules: Rule[];
  /** A change to the data, in the code or a file. The check runs again with it, so a typed-in answer fails. */
  swap: { from: string; to: string };
  /** Where given, the check also runs with this worker lost. */
  loss?: PlannedLoss;
  /** What PySpark prints for the solution, as it is and with the swap. */
  expected: { plain: string; swapped: string };
}

/** What the trace of an answer must show. */
export type Rule =
  /** One of these ran. */
  | { kind: "uses"; methods: string[] }
  | { kind: "avoids"; methods: string[] }
  | { kind: "shuffles at most"; records: number };

/** The editor's drafts of a lesson. `load-code` names the program by the lesson's id, and the others as `id/part`. */
export type Draft = "program" | "exercise" | "solution";

export function draftName(id: string, draft: Draft): string {
  return draft === "program" ? id : `${id}/${draft}`;
}

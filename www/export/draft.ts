import type { Project } from "../project/project.ts";
import type { Sentence } from "../steps/sentence.ts";
import { type Edit, Source } from "./source.ts";

export type Format = "script" | "notebook";

/** On a line of its own, this ends a notebook's cell, as it does in editors that run scripts by cells. */
export const CELL_BREAK = "# %%";

/** An export under way: the code so far, and what the learner must be told. */
export class Draft {
  readonly project: Project;
  readonly format: Format;
  source: Source;
  argv: string[];
  /** Runs the program as the playground does. */
  master: string;
  /** Lines to go before the program. */
  readonly imports: string[] = [];
  readonly setUp: string[] = [];
  /** Given files that tasks may open. */
  readonly filesForTasks = new Set<string>();
  readonly changes: Sentence[] = [];
  /** What may go differently on real Spark, and was left for the learner to decide. */
  readonly cautions: Sentence[] = [];

  constructor(project: Project, format: Format, text: string) {
    this.project = project;
    this.format = format;
    this.source = new Source(text);
    this.argv = project.argv;
    this.master = `local[${project.cores}]`;
  }

  /** The change is reported only where there are edits. */
  edit(edits: Edit[], change?: Sentence): void {
    this.source = this.source.edited(edits);
    if (change && edits.length > 0) this.changes.push(change);
  }
}

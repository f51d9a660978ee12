import type { Group } from "../catalog/palette.ts";
import type { SourceChoice } from "../catalog/sources.ts";
import type { Previewer } from "../preview/previewer.ts";
import type { Program } from "../program/model.ts";

/** What is open: the palette after a card, or the choice of a new pipeline's source. */
export type Opening = { after: string; group: Group | null } | "source" | null;

export interface Outcome {
  /** For a screen reader. */
  say: string;
  /** A selector for what takes the focus, in the program as it then is. */
  focus?: (program: Program) => string | undefined;
}

/** What the cards need of the builder. */
export interface Desk {
  readonly program: Program;
  readonly previewer: Previewer;
  readonly sources: SourceChoice[];
  readonly readOnly: boolean;
  readonly opening: Opening;
  /** The source card whose values stay in Python, although a simpler form could show them. */
  inPython: string | null;
  edit(code: string, outcome?: Outcome): void;
  open(opening: Opening, focus?: string): void;
  requestFiles(): void;
  requestUpdate(): void;
}

export function cardSelector(id: string | undefined): string {
  return `[data-card="${id}"]`;
}

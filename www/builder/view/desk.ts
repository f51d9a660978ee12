import type { Group } from "../catalog/palette.ts";
import type { SourceChoice } from "../catalog/sources.ts";
import { makerOf } from "../commands.ts";
import type { Previewer } from "../preview/previewer.ts";
import type { Preview } from "../preview/take-previews.ts";
import type { Spot } from "../program/card-edits.ts";
import { cardBefore, type Program } from "../program/model.ts";
import type { KeyColours } from "./records.ts";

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
  readonly colours: KeyColours;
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

/** The records that reach a card. */
export function inputOf(desk: Desk, spot: Spot): Preview | undefined {
  const card = cardBefore(spot.pipeline, spot.card);
  return card && desk.previewer.latest(makerOf({ ...spot, card }));
}

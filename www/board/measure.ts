import { countIn, type Move } from "../steps/scene.ts";
import { label } from "../steps/sentence.ts";

// Sizes are estimated from the text, for the widest common fonts, so that layout needs no DOM.

export const CHIP_HEIGHT = 26;
export const NOTE_HEIGHT = 16;
const CHIP_PADDING = 14;
const CHIP_LETTER = 7.85;
const LONGEST_CHIP = 30;

/** In monospace cells: East Asian letters and emoji take two. */
function cells(text: string): number {
  let total = 0;
  for (const letter of text) total += (letter.codePointAt(0) ?? 0) >= 0x2e80 ? 2 : 1;
  return total;
}

/** Where a column is cut, a key's accumulator may go on growing after the last state that the trace kept. */
export function chipLabel({ event, column, site }: Move): string {
  const isByKey = event.change.kind === "accumulate" && column.role !== "fold";
  return label(event.value) + (isByKey && countIn(site, event.column)?.cut ? " so far" : "");
}

export function chipWidth(text: string): number {
  return Math.ceil(Math.min(cells(text), LONGEST_CHIP) * CHIP_LETTER) + CHIP_PADDING;
}

export function overflowsChip(text: string): boolean {
  return cells(text) > LONGEST_CHIP;
}

export function titleWidth(text: string): number {
  return Math.ceil(cells(text) * 8.8);
}

export function noteWidth(text: string): number {
  return Math.ceil(cells(text) * 6.4);
}

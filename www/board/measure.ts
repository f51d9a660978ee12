// Sizes are estimated from the text, for the widest common fonts, so that layout needs no DOM.

export const HEADER_HEIGHT = 68;
export const MARGIN = 10;
export const CHIP_HEIGHT = 24;
export const NOTE_HEIGHT = 16;
export const LONGEST_CHIP = 30;
const CHIP_PADDING = 12;
const CHIP_LETTER = 7.85;

/** In monospace cells: East Asian letters and emoji take two. */
export function cells(text: string): number {
  let total = 0;
  for (const letter of text) total += (letter.codePointAt(0) ?? 0) >= 0x2e80 ? 2 : 1;
  return total;
}

export function chipWidth(length: number): number {
  return Math.ceil(Math.min(length, LONGEST_CHIP) * CHIP_LETTER) + CHIP_PADDING;
}

export function titleWidth(text: string): number {
  return Math.ceil(cells(text) * 8.8);
}

export function noteWidth(text: string): number {
  return Math.ceil(cells(text) * 6.2);
}

export function clip(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

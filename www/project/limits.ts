import { sum } from "../steps/lists.ts";
import { counted, figure } from "../steps/sentence.ts";
import type { Files } from "./project.ts";

const MEGABYTE = 1_000_000;

export const MAX_SOURCE_CHARACTERS = 5 * MEGABYTE;
const MAX_FILES_BYTES = 200 * MEGABYTE;
export const MAX_FILE_COUNT = 10_000;

/** Every current browser takes an address of this length. */
export const MAX_LINK_CHARACTERS = 64_000;
/** What a link may expand to. */
export const MAX_LINK_BYTES = 8 * MEGABYTE;

/** Its message is written for the learner. */
export class TooLarge extends Error {}

export function sizeInWords(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  const [amount, unit] = bytes < MEGABYTE ? [bytes / 1000, "kB"] : [bytes / MEGABYTE, "MB"];
  return `${figure(amount < 10 ? Math.ceil(amount * 10) / 10 : Math.ceil(amount))} ${unit}`;
}

export function sizesOf(files: Files): number[] {
  return Object.values(files).map(({ length }) => length);
}

export function checkSourceSize(characters: number): void {
  if (characters <= MAX_SOURCE_CHARACTERS) return;
  throw new TooLarge(`The code is ${sizeInWords(characters)}, and the limit is ${sizeInWords(MAX_SOURCE_CHARACTERS)}.`);
}

export function checkFileSizes(sizes: number[]): void {
  if (sizes.length > MAX_FILE_COUNT) throw new TooLarge(`There are more than ${figure(MAX_FILE_COUNT)} files.`);
  if (sum(sizes) <= MAX_FILES_BYTES) return;
  throw new TooLarge(`The files come to ${sizeInWords(sum(sizes))}, and the limit is ${sizeInWords(MAX_FILES_BYTES)}.`);
}

import type { Shown } from "../runtime/trace.ts";

/** Prose and code, kept apart so that no value is ever read as markup. */
export type Sentence = (string | { code: string })[];

export const LONGEST_CODE = 64;
const LONGEST_LIST = 4;

export function say(prose: TemplateStringsArray, ...inserts: (Sentence | string | number)[]): Sentence {
  return prose.flatMap((text, index) => {
    const insert = inserts[index] ?? [];
    return [text, ...(Array.isArray(insert) ? insert : [String(insert)])];
  });
}

export function code(text: string, longest = LONGEST_CODE): Sentence {
  const characters = [...text];
  return [{ code: characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text }];
}

/** A value as chips and sentences write it: ≈ marks shortened floats. */
export function label(shown: Shown): string {
  return shown.short === null ? shown.text : `≈${shown.short}`;
}

export function value(shown: Shown): Sentence {
  return code(label(shown));
}

export function joined(items: Sentence[]): Sentence {
  return items.flatMap((item, index) => [index === 0 ? "" : index === items.length - 1 ? " and " : ", ", ...item]);
}

/** "a, b and c", or "a, b, c and 5 more". An incomplete list is one that the trace may have cut. */
export function series(all: Sentence[], isComplete = true): Sentence {
  const isLong = all.length > LONGEST_LIST;
  const items = all.slice(0, isLong ? LONGEST_LIST - 1 : undefined);
  if (!isComplete) items.push([isLong ? "more" : "perhaps more"]);
  else if (isLong) items.push([`${figure(all.length - items.length)} more`]);
  return joined(items);
}

export function list(values: Shown[], isComplete = true): Sentence {
  return series(values.map(value), isComplete);
}

/** "partition 1", or "partitions 1 and 3". */
export function numbered(noun: string, numbers: number[]): string {
  return `${noun}${numbers.length === 1 ? "" : "s"} ${plainText(series(numbers.map((number) => [String(number)])))}`;
}

const digits = new Intl.NumberFormat("en");

export function figure(count: number): string {
  return digits.format(count);
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === "string" ? part : part.code)).join("");
}

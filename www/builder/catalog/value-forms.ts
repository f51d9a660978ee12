// The data of `parallelize`, typed as plain text and written as Python.
import { commaSeparated, isNumber, type Literal, quoted, readLiteral, WIDTH } from "../python/literals.ts";

/** What a field's text means: the code for it, or why there is none yet. */
export type Reading = { code: string } | { problem: string };

export interface ValueForm {
  title: string;
  /** The field's label. */
  prompt: string;
  /** The name of a new pipeline's variable. */
  stem: string;
  example: string;
  isMultiline: boolean;
  toCode(text: string): Reading;
  /** Null where the form cannot hold exactly this. */
  fromCode(code: string): string | null;
}

const ROOM = WIDTH - "pairs = sc.parallelize([], 2)".length;

function list(items: string[], missing: string): Reading {
  return items.length > 0 ? { code: `[${commaSeparated(items, ROOM)}]` } : { problem: missing };
}

function itemsOf(code: string, show: (item: Literal) => string | null, separator: string): string | null {
  const literal = readLiteral(code);
  const items = typeof literal === "object" && literal && "list" in literal ? literal.list.map(show) : [];
  return items.length > 0 && !items.includes(null) ? items.join(separator) : null;
}

function numberText(item: Literal | undefined): string | null {
  return typeof item === "object" && "number" in item ? item.number : null;
}

function lineText(item: Literal | undefined): string | null {
  return typeof item === "string" && !/[\n\r]/.test(item) ? item : null;
}

const NUMBERS: ValueForm = {
  title: "Numbers",
  prompt: "Numbers, with commas between",
  stem: "numbers",
  example: "3, 1, 4, 1, 5, 9",
  isMultiline: false,
  toCode(text) {
    const items = text.split(/[\s,]+/).filter(Boolean);
    const tidied = items.map((item) => item.replace(/^\+/, "").replace(/^(-?)\./, "$10."));
    const bad = items[tidied.findIndex((item) => !isNumber(item))];
    if (bad !== undefined) return { problem: `“${bad}” is not a plain number. For words, choose Lines of text.` };
    return list(tidied, "Type at least one number.");
  },
  fromCode: (code) => itemsOf(code, numberText, ", "),
};

const LINES: ValueForm = {
  title: "Lines of text",
  prompt: "Text: each line is one record",
  stem: "lines",
  example: "to be or not\nto be",
  isMultiline: true,
  toCode: (text) => list(text.split("\n").filter(Boolean).map(quoted), "Type at least one line."),
  fromCode: (code) => itemsOf(code, (item) => lineText(item) || null, "\n"),
};

/** A column is numbers only if all of it is, so that "12" among names stays text like them. */
function column(cells: string[]): string[] {
  return cells.every(isNumber) ? cells : cells.map(quoted);
}

const PAIRS: ValueForm = {
  title: "Key and value pairs",
  prompt: "Pairs: a key, a comma and a value on each line",
  stem: "pairs",
  example: "pear, 3\nfig, 5\npear, 4\nplum, 2",
  isMultiline: true,
  toCode(text) {
    const lines = text.split("\n").filter((line) => line.trim() !== "");
    const bad = lines.find((line) => !line.includes(","));
    if (bad !== undefined) return { problem: `“${bad}” needs a comma between its key and its value.` };
    const keys = column(lines.map((line) => line.slice(0, line.indexOf(",")).trim()));
    const values = column(lines.map((line) => line.slice(line.indexOf(",") + 1).trim()));
    return list(
      keys.map((key, index) => `(${key}, ${values[index]})`),
      "Type at least one pair.",
    );
  },
  fromCode(code) {
    const show = (item: Literal): string | null => {
      const sides = typeof item === "object" && "tuple" in item ? item.tuple : [];
      const texts = sides.map((side) => numberText(side) ?? lineText(side));
      return texts.length === 2 && !texts.includes(null) ? texts.join(", ") : null;
    };
    const text = itemsOf(code, show, "\n");
    const again = text === null ? null : PAIRS.toCode(text);
    const isExact =
      again && "code" in again && JSON.stringify(readLiteral(again.code)) === JSON.stringify(readLiteral(code));
    return isExact ? text : null;
  },
};

const RANGE: ValueForm = {
  title: "A range of numbers",
  prompt: "Start, and stop (which is left out)",
  stem: "numbers",
  example: "1, 11",
  isMultiline: false,
  toCode(text) {
    const ends = text.split(/[\s,]+/).filter(Boolean);
    const isRange = ends.length >= 1 && ends.length <= 3 && ends.every((end) => /^-?(0|[1-9]\d*)$/.test(end));
    return isRange ? { code: `range(${ends.join(", ")})` } : { problem: "Type two whole numbers, such as 1, 11." };
  },
  fromCode: (code) => /^range\((-?\d+(?:, ?-?\d+){0,2})\)$/.exec(code)?.[1] ?? null,
};

export const VALUE_FORMS = [NUMBERS, LINES, PAIRS, RANGE];

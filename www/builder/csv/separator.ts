// Which character separates a table's fields, and how many fields its rows have.
import { isBlank, readRows } from "./rows.ts";

const SEPARATORS = ["\t", ";", "|", ","];
/** Enough text to judge by. */
const GLANCE = 50_000;
/** A comma also turns up in numbers and prose, so it must fit better than the others to win. */
const COMMA_WEIGHT = 0.7;

export const MOST_TITLES = 12;

/** Such as "# Exported: May", or the line that tells Excel the separator. */
export function isRemark([first = ""]: string[]): boolean {
  return /^(#.*:|sep=)/.test(first);
}

/** Rows of one field at the top are titles, which say nothing about the table. */
function tableRows(rows: string[][]): string[][] {
  const filled = rows.filter((row) => !isBlank(row) && !isRemark(row));
  const start = filled.findIndex(({ length }) => length > 1);
  return start === -1 || start > MOST_TITLES || filled.length - start < 2 ? filled : filled.slice(start);
}

/** The commonest length of row, and the share of rows that have it. Ties go to the longer. */
export function usualWidth(all: string[][]): [width: number, share: number] {
  const rows = tableRows(all);
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return [width, count / Math.max(rows.length, 1)];
}

/** One heading, over numbers whose commas are decimal ones. */
function isOneColumnOfDecimals(text: string): boolean {
  const [heading = "", ...lines] = text.trim().split("\n");
  return !heading.includes(",") && lines.slice(0, 100).every((line) => /^-?\d+(,\d+)?$/.test(line.trim()));
}

function scoreOf(text: string, separator: string): number {
  const { rows, strayQuotes } = readRows(text, separator);
  const [width, share] = usualWidth(rows);
  if (width < 2 || (separator === "," && isOneColumnOfDecimals(text))) return 0;
  return (share * (separator === "," ? COMMA_WEIGHT : 1)) / (1 + strayQuotes / rows.length);
}

export function findSeparator(text: string): string {
  const declared = /^"?sep=([\t;|,])/.exec(text)?.[1];
  if (declared) return declared;
  const scores = SEPARATORS.map((separator) => scoreOf(text.slice(0, GLANCE), separator));
  const best = Math.max(...scores);
  // With one column, any separator that the text lacks leaves it whole.
  return (
    (best > 0 ? SEPARATORS[scores.indexOf(best)] : [",", ...SEPARATORS].find((mark) => !text.includes(mark))) ?? "\t"
  );
}

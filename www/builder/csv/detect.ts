// Works out how a table is laid out in a file's text.
import { isGap, isNumeric, type NumberColumn, readNumberColumns } from "./numbers.ts";
import { isBlank, type Rows, readRows } from "./rows.ts";

export interface Column {
  index: number;
  /** Null where the file has no header. */
  name: string | null;
  numbers: NumberColumn | null;
}

export interface Table {
  separator: string;
  hasQuotes: boolean;
  hasLineBreaks: boolean;
  hasBlankRows: boolean;
  /** The rows above the header or the data, blank ones aside. */
  titles: string[][];
  header: string[] | null;
  data: string[][];
  /** How many fields a row needs, and how many rows below the header have fewer. */
  width: number;
  shortRows: number;
  /** A last row that adds up the others. */
  total: string[] | null;
  columns: Column[];
}

/** In order of preference. A comma comes last, as it also turns up in numbers and prose. */
const SEPARATORS = ["\t", ";", "|", ","];
const MOST_TITLES = 12;
/** Enough text to tell the separator. */
const GLANCE = 50_000;

function isRemark([first = ""]: string[]): boolean {
  return /^(# |sep=)/.test(first);
}

/** The commonest length of row, and the share of rows that have it. Ties go to the longer. */
function usualWidth(rows: string[][]): [width: number, share: number] {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  return [width, count / Math.max(rows.length, 1)];
}

/** Rows of one field at the top are titles, which say nothing about the separator. */
function tableRows(rows: string[][]): string[][] {
  const filled = rows.filter((row) => !isBlank(row) && !isRemark(row));
  const start = filled.findIndex(({ length }) => length > 1);
  return start > MOST_TITLES || filled.length - start < 2 ? filled : filled.slice(Math.max(start, 0));
}

function findSeparator(text: string): string {
  const declared = /^"?sep=([\t;|,])/.exec(text)?.[1];
  if (declared) return declared;
  const glance = text.slice(0, GLANCE);
  const score = (separator: string): number => {
    const { rows, strayQuotes } = readRows(glance, separator);
    const table = tableRows(rows);
    const [width, share] = usualWidth(table);
    const isOnlyDecimals =
      separator === "," &&
      table[0]?.length === 2 &&
      /^[^,\n]*\n(\s*-?\d+(,\d+)?\n?)+$/.test(glance.slice(0, 2000)) &&
      rows[0]?.length === 1;
    if (width < 2 || isOnlyDecimals) return 0;
    // Where two separators both fit, such as ";" and a decimal comma, the earlier wins.
    return (
      share -
      Math.min(0.5, strayQuotes / table.length) * 0.5 -
      (separator === "," ? 0.3 : 0) * Number(share > 0.3) +
      0.001
    );
  };
  const [best] = SEPARATORS.map((separator) => ({ separator, score: score(separator) })).sort(
    (a, b) => b.score - a.score,
  );
  if (best && best.score > 0) return best.separator;
  // One column: any separator that the text lacks leaves it whole.
  return [",", ...SEPARATORS].find((separator) => !text.includes(separator)) ?? "\t";
}

function filledCells(row: string[]): number {
  return row.filter((cell) => cell.trim() !== "").length;
}

function countTitles(rows: string[][], width: number): number {
  const most = Math.max(...rows.slice(0, 100).map(filledCells));
  const isTitle = (row: string[]): boolean =>
    isRemark(row) ||
    (most > 1 && filledCells(row) === 1 && row[0]?.trim() !== "" && !isNumeric(row[0] ?? "")) ||
    (row.length < width && filledCells(row) < most - 1);
  const count = rows.findIndex((row) => !isTitle(row));
  return count > MOST_TITLES ? 0 : Math.max(count, 0);
}

function columnOf(rows: string[][], index: number): string[] {
  return rows.map((row) => row[index]?.trim() ?? "");
}

function isHeader(first: string[], rest: string[][], width: number): boolean {
  const cells = first.slice(0, width).map((cell) => cell.trim());
  const below = cells.map((_, index) => columnOf(rest, index).filter((cell) => !isGap(cell)));
  const isFigures = (column: string[] = []): boolean =>
    column.length > 0 && column.every((cell) => /^\W*\d/.test(cell));
  if (cells.some((cell, index) => !isGap(cell) && !/^\W*\d/.test(cell) && isFigures(below[index]))) return true;
  // All is text, or the first row has figures too. A heading is a word that does not recur.
  const named = cells.filter(Boolean);
  const recurs = cells.some((cell, index) => below[index]?.includes(cell));
  return (
    !recurs &&
    new Set(named).size === named.length &&
    !cells.some((cell, index) => /^\W*\d/.test(cell) || (isGap(cell) && index > 0 && below[index]?.length))
  );
}

function uniqueNames(header: string[], width: number): string[] {
  const names = new Set<string>();
  for (let index = 0; index < width; index += 1) {
    const stem = header[index]?.trim() || `column ${index + 1}`;
    let name = stem;
    for (let number = 2; names.has(name); number += 1) name = `${stem} ${number}`;
    names.add(name);
  }
  return [...names];
}

export function detectTable(text: string): Table {
  const separator = findSeparator(text);
  const { rows: all, hasQuotes }: Rows = readRows(text, separator);
  const filled = all.filter((row) => !isBlank(row));
  const [usual] = usualWidth(tableRows(all));
  const titles = filled.slice(0, countTitles(filled, usual));
  const [first = [], ...rest] = filled.slice(titles.length);
  // A separator at the end of each row makes an empty column.
  let width = usual;
  while (width > 1 && [first, ...rest].every((row) => !row[width - 1]?.trim())) width -= 1;
  const isWhole = ({ length }: string[]): boolean => length >= width;

  const header = first.length > 0 && isHeader(first, rest.filter(isWhole), width) ? first : null;
  const body = header || first.length === 0 ? rest : [first, ...rest];
  const data = body.filter(isWhole);
  const shortRows = body.length - data.length;
  const labels = columnOf(data, 0);
  const isTotal = (label: string): boolean => /^(grand )?totals?:?$/i.test(label);
  const total = data.length > 1 && labels.findIndex(isTotal) === data.length - 1 ? (data.pop() ?? null) : null;

  const names = header && uniqueNames(header, width);
  const numbers = readNumberColumns(
    Array.from({ length: width }, (_, index) => columnOf(data, index)),
    separator,
  );
  const columns = numbers.map((numbers, index) => ({ index, name: names?.[index] ?? null, numbers }));
  const hasLineBreaks = all.some((row) => row.some((cell) => cell.includes("\n")));
  const hasBlankRows = filled.length < all.length;
  return { separator, hasQuotes, hasLineBreaks, hasBlankRows, titles, header, data, width, shortRows, total, columns };
}

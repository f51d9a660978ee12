// The rows above a table's data: its titles, and the header that names its columns.
import { isGap } from "./numbers.ts";
import { columnOf } from "./rows.ts";
import { isRemark, MOST_TITLES } from "./separator.ts";

/** A number, a date or an amount. */
function isFigure(cell: string): boolean {
  return /^[-+(.,$€£]*\d/.test(cell);
}

function filledCells(row: string[]): number {
  return row.filter((cell) => cell.trim() !== "").length;
}

/** A title has one cell of text, or is both shorter and emptier than the table's rows. */
export function countTitles(rows: string[][], width: number): number {
  const most = Math.max(...rows.slice(0, 100).map(filledCells));
  const isTitle = (row: string[]): boolean => {
    const isLoneText = most > 1 && filledCells(row) === 1 && row[0]?.trim() !== "";
    return isRemark(row) || isLoneText || (row.length < width && filledCells(row) < most - 1);
  };
  const found = rows.findIndex((row) => !isTitle(row));
  const count = found > MOST_TITLES ? 0 : Math.max(found, 0);
  // A spreadsheet's merged headings, above the header itself, leave cells empty.
  const [first = [], second = [], ...rest] = rows.slice(count, count + 100);
  const isSparse = filledCells(first) < filledCells(second) && !first.some(isFigure);
  return isSparse && hasWordOverFigures(second, rest) ? count + 1 : count;
}

function hasWordOverFigures(first: string[], rest: string[][]): boolean {
  return first.some((cell, index) => {
    const below = columnOf(rest, index).filter((cell) => !isGap(cell));
    return !isGap(cell.trim()) && !isFigure(cell.trim()) && below.length > 0 && below.every(isFigure);
  });
}

function areSuccessiveYears(cells: string[]): boolean {
  const first = Number(cells[0]);
  return cells.length > 1 && first >= 1900 && first < 2100 && cells.every((cell, index) => cell === `${first + index}`);
}

export function isHeader(first: string[], rest: string[][], width: number): boolean {
  if (hasWordOverFigures(first, rest)) return true;
  const columns = first.slice(0, width).map((cell, index) => ({
    top: cell.trim(),
    below: columnOf(rest, index).filter((cell) => !isGap(cell)),
  }));
  const figures = columns.map(({ top }) => top).filter(isFigure);
  if (figures.length > 0 && !areSuccessiveYears(figures)) return false;
  // Nothing tells the first row from the rest by type. Headings are all there, and none recurs below.
  return columns.every(({ top, below }, index) => (index === 0 || !isGap(top)) && !below.includes(top));
}

export function columnNames(header: string[], width: number): string[] {
  const names = new Set<string>();
  for (let index = 0; index < width; index += 1) {
    const stem = header[index]?.trim() || `column ${index + 1}`;
    let name = stem;
    for (let number = 2; names.has(name); number += 1) name = `${stem} ${number}`;
    names.add(name);
  }
  return [...names];
}

// Works out how a table is laid out in a file's text.
import { columnNames, countTitles, isHeader } from "./header.ts";
import { type NumberColumn, readNumberColumns, strayCell } from "./numbers.ts";
import { columnOf, isBlank, readRows } from "./rows.ts";
import { findSeparator, usualWidth } from "./separator.ts";

export interface Column {
  index: number;
  /** Null where the file has no header. */
  name: string | null;
  numbers: NumberColumn | null;
  /** The cell that keeps it from being numbers, where most of it is. */
  stray: string | null;
}

export interface Table {
  separator: string;
  hasQuotes: boolean;
  hasLineBreaks: boolean;
  hasBlankRows: boolean;
  /** Some cells have white space around them. */
  isPadded: boolean;
  /** The rows above the header or the data, blank ones aside. */
  titles: string[][];
  header: string[] | null;
  /** All the rows below those, blank ones aside. */
  body: string[][];
  /** How many rows of the body have too few fields or too many. */
  unevenRows: number;
  /** The label of a last row that adds up the others. */
  total: string | null;
  columns: Column[];
}

export function detectTable(text: string): Table {
  const separator = findSeparator(text);
  const { rows: all, hasQuotes, hasSkippedSpaces } = readRows(text, separator);
  const filled = all.filter((row) => !isBlank(row));
  let [width] = usualWidth(all);
  const titles = filled.slice(0, countTitles(filled, width));
  const rows = filled.slice(titles.length);
  // A separator at the end of each row makes an empty column.
  while (width > 1 && columnOf(rows, width - 1).every((cell) => cell === "")) width -= 1;
  const isEven = (row: string[]): boolean => row.length >= width && isBlank(row.slice(width));

  const [first, ...rest] = rows;
  const header = first && isHeader(first, rest.filter(isEven), width) ? first : null;
  const body = header ? rest : rows;
  const even = body.filter(isEven);
  const labels = columnOf(even, 0);
  const totalAt = labels.findIndex((label) => /^(grand )?totals?:?$/i.test(label));
  const total = totalAt > 0 && totalAt === even.length - 1 ? (labels[totalAt] ?? null) : null;
  const data = total === null ? even : even.slice(0, -1);

  const names = header && columnNames(header, width);
  const cells = Array.from({ length: width }, (_, index) => columnOf(data, index));
  return {
    separator,
    hasQuotes,
    hasLineBreaks: all.some((row) => row.some((cell) => cell.includes("\n"))),
    hasBlankRows: filled.length < all.length,
    isPadded: hasSkippedSpaces || all.some((row) => row.some((cell) => cell !== cell.trim())),
    titles,
    header,
    body,
    unevenRows: body.length - even.length,
    total,
    columns: readNumberColumns(cells, separator).map((numbers, index) => ({
      index,
      name: names?.[index] ?? null,
      numbers,
      stray: strayCell(cells[index] ?? []),
    })),
  };
}

// Cuts text into rows exactly as Python's `csv.reader` will, since the code that is written uses that.

export interface Rows {
  rows: string[][];
  hasQuotes: boolean;
  hasSkippedSpaces: boolean;
  /** How many fields have a quote that does not enclose them. A wrong separator leaves many. */
  strayQuotes: number;
}

/** Spaces before a field are skipped, as with `skipinitialspace=True`. */
export function readRows(text: string, separator: string): Rows {
  const rest = `[^${separator}\\n]*`;
  const field = new RegExp(` *(?:"([^"]*(?:""[^"]*)*)"?)?(${rest})([${separator}\\n]?)`, "y");
  const result: Rows = { rows: [], hasQuotes: false, hasSkippedSpaces: false, strayQuotes: 0 };
  let row: string[] = [];
  while (field.lastIndex < text.length || row.length > 0) {
    const [whole = "", inside, after = "", end] = field.exec(text) ?? [];
    result.hasSkippedSpaces ||= whole.startsWith(" ");
    result.hasQuotes ||= inside !== undefined;
    if (inside === undefined ? after.includes('"') : after.trim() !== "") result.strayQuotes += 1;
    row.push((inside?.replaceAll('""', '"') ?? "") + after);
    if (end === separator) continue;
    result.rows.push(row);
    row = [];
  }
  return result;
}

export function isBlank(row: string[]): boolean {
  return row.every((cell) => cell.trim() === "");
}

/** Its cells, trimmed. */
export function columnOf(rows: string[][], index: number): string[] {
  return rows.map((row) => row[index]?.trim() ?? "");
}

// Which columns hold numbers, and how those are spelled.

export interface NumberColumn {
  isWhole: boolean;
  hasDecimalComma: boolean;
  /** The marks between thousands that occur in it. */
  groupMarks: string[];
  /** The spellings of "no value" that occur in it. */
  gaps: string[];
  /** A cell such as "1,250" that could be read both ways, where nothing in the file says which. */
  doubt: string | null;
}

const GAP = /^(|-|\?|na|n\/a|#n\/a|nan|null|none)$/i;

/** A leading zero makes a code, such as "007", and not a number. */
function spelling(point: string, mark: string): RegExp {
  const whole = `0|[1-9]\\d*|[1-9]\\d{0,2}(?:[${mark} \u00a0\u202f']\\d{3})+`;
  return new RegExp(`^[+-]?(?:(?:${whole})(?:[${point}]\\d+)?|[${point}]\\d+)(?:[eE][+-]?\\d{1,2})?$`);
}

const WITH_POINT = spelling(".", ",");
const WITH_COMMA = spelling(",", ".");

export function isGap(cell: string): boolean {
  return GAP.test(cell);
}

/** Null for a column of text. The cells are trimmed. */
export function readNumberColumns(columns: string[][], separator: string): (NumberColumn | null)[] {
  const readings = columns.map((cells) => {
    const values = cells.filter((cell) => !isGap(cell));
    const fits = (pattern: RegExp): boolean => values.length > 0 && values.every((value) => pattern.test(value));
    return { values, gaps: [...new Set(cells.filter(isGap))], asPoint: fits(WITH_POINT), asComma: fits(WITH_COMMA) };
  });
  const showsComma = readings.some(({ asPoint, asComma }) => asComma && !asPoint);
  const showsPoint = readings.some(({ asPoint, asComma }) => asPoint && !asComma);
  const isShown = showsComma !== showsPoint;

  return readings.map(({ values, gaps, asPoint, asComma }) => {
    if (!asPoint && !asComma) return null;
    const marked = values.find((value) => /[.,]/.test(value));
    // Spreadsheets separate with semicolons where the comma is taken for decimals.
    const usesComma = asPoint && asComma ? (isShown ? showsComma : separator === ";") : asComma;
    const point = usesComma ? "," : ".";
    const joined = values.join("");
    const isWhole = !joined.includes(point) && !/e/i.test(joined);
    const groupMarks = [...new Set(joined.match(/[^\de+-]/gi))].filter((mark) => mark !== point);
    const doubt = asPoint && asComma && !isShown ? (marked ?? null) : null;
    return { isWhole, hasDecimalComma: usesComma && joined.includes(","), groupMarks, gaps, doubt };
  });
}

/** The first cell that is no number, in a column that is mostly numbers. */
export function strayCell(cells: string[]): string | null {
  const values = cells.filter((cell) => !isGap(cell));
  const strays = values.filter((cell) => !WITH_POINT.test(cell) && !WITH_COMMA.test(cell));
  return strays.length * 3 <= values.length ? (strays[0] ?? null) : null;
}

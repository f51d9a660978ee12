// Writes the steps that turn a CSV file into records. Each becomes an ordinary card, with a comment that says why.
import type { SourceCode } from "../catalog/sources.ts";
import { type Call, newCall } from "../program/model.ts";
import { commaSeparated, quoted, WIDTH } from "../python/literals.ts";
import { decodeHead, type Head } from "./decode.ts";
import { type Column, detectTable, type Table } from "./detect.ts";

interface File extends Head, Table {
  /** What strips a cell, where some have spaces around them. */
  trim: "" | ".strip()";
}

const SEPARATOR_NAMES: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars" };

/** The source card asks on every drawing. */
const writtenSteps = new WeakMap<Uint8Array, { method: string; steps: Call[]; imports: string[] }>();

function step(method: string, args: string, why: string): Call {
  return newCall(method, args, `# ${why}`);
}

function keeping(test: string, why: string): Call {
  return step("filter", `lambda row: ${test}`, why);
}

function splitting({ isPadded, hasMark, separator, hasQuotes, hasLineBreaks }: File): Call {
  const why = `cut at ${SEPARATOR_NAMES[separator]}`;
  if (!hasQuotes) return step("map", `lambda line: line.split(${quoted(separator)})`, why);
  const delimiter = separator === "," ? "" : `, delimiter=${quoted(separator)}`;
  const options = delimiter + (isPadded ? ", skipinitialspace=True" : "");
  if (!hasLineBreaks) return step("map", `lambda line: next(csv.reader([line]${options}))`, `${why} outside quotes`);
  // Unlike textFile, wholeTextFiles leaves a byte-order mark in.
  const lines = `io.StringIO(file[1]${hasMark ? '.lstrip("\\ufeff")' : ""}, newline=None)`;
  return step("flatMap", `lambda file: csv.reader(${lines}${options})`, `${why}; some fields span lines`);
}

/** By their first cells, where those are short, read alike in any encoding and mark them out. Otherwise by position. */
function skipping({ titles, header, body, trim }: File): Call[] {
  const rows = header ? [...titles, header] : titles;
  if (rows.length === 0) return [];
  const why = `drop ${[titles.length > 0 && "the title", header && "the header"].filter(Boolean).join(" and ")}`;
  const cells = [...new Set(rows.map(([cell = ""]) => cell.trim()))];
  if (/^[ -~]{1,40}$/.test(cells.join("")) && !body.some(([cell = ""]) => cells.includes(cell.trim()))) {
    const listed = cells.map(quoted).join(", ");
    return [keeping(`row[0]${trim} ${cells.length === 1 ? `!= ${listed}` : `not in [${listed}]`}`, why)];
  }
  return [
    step("zipWithIndex", "", "number the rows"),
    step("filter", `lambda pair: pair[1] >= ${rows.length}`, why),
    step("keys", "", "drop the numbers"),
  ];
}

function evening({ body, unevenRows, columns: { length: width } }: File): Call[] {
  if (unevenRows === 0) return [];
  const hasEmptyExtras = body.some((row) => row.length > width && row[width]?.trim() === "");
  const test = hasEmptyExtras ? `len(row) >= ${width} and not "".join(row[${width}:]).strip()` : `len(row) == ${width}`;
  return [keeping(test, `drop rows without ${width} fields: ${unevenRows} found`)];
}

function cellCode({ index, numbers }: Column, trim: string): string {
  const cell = `row[${index}]`;
  if (!numbers) return cell + trim;
  const { isWhole, hasDecimalComma, groupMarks, gaps } = numbers;
  const swaps = [...groupMarks.map((mark) => [mark, ""]), ...(hasDecimalComma ? [[",", "."]] : [])];
  const digits = cell + swaps.map((swap) => `.replace(${swap.map(quoted).join(", ")})`).join("");
  const number = `${isWhole ? "int" : "float"}(${digits})`;
  if (gaps.length === 0) return number;
  if (gaps.length === 1 && gaps[0] === "") return `${number} if ${cell}${trim} else None`;
  return `None if ${cell}${trim} in [${gaps.map(quoted).join(", ")}] else ${number}`;
}

function columnWarnings({ index, numbers, stray }: Column): string[] {
  if (stray !== null) return [`row[${index}] stays text, as it holds ${quoted(stray.slice(0, 30))}`];
  const reading = numbers?.isWhole ? "a whole number" : "a decimal";
  return numbers?.doubt ? [`in row[${index}], ${quoted(numbers.doubt)} is read as ${reading}`] : [];
}

/** What was guessed, and could be wrong without any error. */
function warnings({ columns, header, isCut, isLegacy }: File): string[] {
  const hasGuessedNames = isLegacy && /[^ -~]/.test(header?.join("") ?? "");
  return [
    ...(isCut ? ["this fits the file's first megabyte"] : []),
    ...(hasGuessedNames ? ["the file is not UTF-8, so these names may be misspelled"] : []),
    ...columns.flatMap(columnWarnings),
  ].map((warning) => `# Check: ${warning}.`);
}

function converting(file: File): Call {
  const { columns, header, trim } = file;
  const cells = columns.map((column) => (header ? `${quoted(column.name ?? "")}: ` : "") + cellCode(column, trim));
  const inner = commaSeparated(cells, WIDTH - "    .map(lambda row: {})".length);
  const record = header ? `{${inner}}` : cells.length === 1 ? cells[0] : `(${inner})`;
  const spelling = columns.some(({ numbers }) => numbers?.hasDecimalComma) ? " with decimal commas" : "";
  const reading = columns.some(({ numbers }) => numbers) ? `, and read numbers${spelling}` : "";
  const why = `${header ? "name" : "keep"} the columns${reading}`;
  return { ...step("map", `lambda row: ${record}`, why), notes: warnings(file) };
}

function writeSteps(bytes: Uint8Array): { method: string; steps: Call[]; imports: string[] } {
  const head = decodeHead(bytes);
  const table = detectTable(head.text);
  const { isPadded, hasQuotes, hasLineBreaks, hasBlankRows, total } = table;
  const file: File = { ...head, ...table, trim: isPadded ? ".strip()" : "" };
  const steps = [
    splitting(file),
    ...(hasBlankRows ? [keeping(`"".join(row)${file.trim} != ""`, "drop blank rows")] : []),
    ...skipping(file),
    ...evening(file),
    ...(total ? [keeping(`row[0]${file.trim} != ${quoted(total)}`, "drop the row of totals")] : []),
    converting(file),
  ];
  if (hasLineBreaks) return { method: "wholeTextFiles", steps, imports: ["csv", "io"] };
  return { method: "textFile", steps, imports: hasQuotes ? ["csv"] : [] };
}

/** `args` are the path and the number of partitions. */
export function csvSource(bytes: Uint8Array, args: string): SourceCode {
  const written = writtenSteps.get(bytes) ?? writeSteps(bytes);
  writtenSteps.set(bytes, written);
  return { calls: [newCall(written.method, args), ...written.steps], imports: written.imports };
}

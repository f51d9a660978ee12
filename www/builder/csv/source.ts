// Writes the steps that turn a CSV file into records. Each becomes an ordinary card, with a comment that says why.
import type { SourceCode } from "../catalog/sources.ts";
import { type Call, newCall } from "../program/model.ts";
import { commaSeparated, quoted, WIDTH } from "../python/literals.ts";
import { decodeHead, type Head } from "./decode.ts";
import { type Column, detectTable, type Table } from "./detect.ts";

const SEPARATOR_NAMES: Record<string, string> = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars" };

const detections = new WeakMap<Uint8Array, [Head, Table]>();

function step(method: string, args: string, why: string): Call {
  return newCall(method, args, `# ${why}`);
}

function splitting({ text, hasMark }: Head, { separator, hasQuotes, hasLineBreaks }: Table): Call {
  const why = `cut at ${SEPARATOR_NAMES[separator]}`;
  if (!hasQuotes) return step("map", `lambda line: line.split(${quoted(separator)})`, why);
  const isSpaced = text.includes(`${separator} "`) || /^ +"/m.test(text);
  const options =
    (separator === "," ? "" : `, delimiter=${quoted(separator)}`) + (isSpaced ? ", skipinitialspace=True" : "");
  if (!hasLineBreaks)
    return step("map", `lambda line: next(csv.reader([line]${options}))`, `${why}, but not inside quotes`);
  // Unlike textFile, wholeTextFiles leaves a byte-order mark in.
  const content = `file[1]${hasMark ? '.lstrip("\\ufeff")' : ""}`;
  return step(
    "flatMap",
    `lambda file: csv.reader(io.StringIO(${content}, newline=None)${options})`,
    `${why}; some fields span lines`,
  );
}

/** By their first cell, where that is short, plain and marks them out. Otherwise by position. */
function skipping({ hasMark }: Head, { titles, header, data }: Table, first: string): Call[] {
  const rows = header ? [...titles, header] : titles;
  if (rows.length === 0) return [];
  const what = [titles.length > 0 && "the title", header && "the header"].filter(Boolean).join(" and ");
  const cells = [...new Set(rows.map(([cell = ""]) => cell.trim()))];
  const isPlain = /^[ -~]{1,40}$/.test(cells.join("")) && !data.some(([cell = ""]) => cells.includes(cell.trim()));
  if (isPlain && !(hasMark && titles.length > 0 && cells.includes(""))) {
    const test = cells.length === 1 ? `!= ${cells.map(quoted)}` : `not in (${cells.map(quoted).join(", ")})`;
    return [step("filter", `lambda row: ${first} ${test}`, `drop ${what}`)];
  }
  return [
    step("zipWithIndex", "", "number the rows"),
    step("filter", `lambda pair: pair[1] >= ${rows.length}`, `drop ${what}`),
    step("keys", "", "drop the numbers"),
  ];
}

function cellCode({ index, numbers }: Column, trim: string): string {
  const cell = `row[${index}]`;
  if (!numbers) return cell + trim;
  const { isWhole, hasDecimalComma, groupMarks, gaps } = numbers;
  const swaps = [...groupMarks.map((mark) => [mark, ""]), ...(hasDecimalComma ? [[",", "."]] : [])];
  const digits = cell + swaps.map((swap) => `.replace(${swap.map(quoted).join(", ")})`).join("");
  const number = `${isWhole ? "int" : "float"}(${digits})`;
  if (gaps.length === 0) return number;
  if (gaps.join("|") === "") return `${number} if ${cell}${trim} else None`;
  return `None if ${cell}${trim} in [${gaps.map(quoted).join(", ")}] else ${number}`;
}

function converting({ columns, header }: Table, trim: string): Call {
  const cells = columns.map((column) => (header ? `${quoted(column.name ?? "")}: ` : "") + cellCode(column, trim));
  const inner = commaSeparated(cells, WIDTH - "    .map(lambda row: {})".length);
  const record = header ? `{${inner}}` : cells.length === 1 ? cells[0] : `(${inner})`;
  const hasCommas = columns.some(({ numbers }) => numbers?.hasDecimalComma);
  const hasNumbers = columns.some(({ numbers }) => numbers);
  const tasks = [
    header ? "name the columns" : "keep the columns",
    hasNumbers && `read numbers${hasCommas ? " with decimal commas" : ""}`,
  ];
  const doubts = columns.flatMap(({ index, numbers }) => {
    if (!numbers?.doubt) return [];
    const reading = numbers.isWhole ? "a whole number" : "a decimal";
    return [`# Check row[${index}]: ${quoted(numbers.doubt)} is read as ${reading}.`];
  });
  return { ...step("map", `lambda row: ${record}`, tasks.filter(Boolean).join(", and ")), notes: doubts };
}

/** `args` are the path and the number of partitions. */
export function csvSource(bytes: Uint8Array, args: string): SourceCode {
  if (!detections.has(bytes)) {
    const head = decodeHead(bytes);
    detections.set(bytes, [head, detectTable(head.text)]);
  }
  const [head, table] = detections.get(bytes) as [Head, Table];
  const { separator, hasQuotes, hasLineBreaks, hasBlankRows, shortRows, total, width } = table;
  const isPadded = new RegExp(
    `(^|[${separator}"])[^\\S\\n${separator}]|[^\\S\\n${separator}]([${separator}"]|$)`,
    "m",
  ).test(head.text);
  const trim = isPadded ? ".strip()" : "";
  const calls = [
    newCall(hasLineBreaks ? "wholeTextFiles" : "textFile", args),
    splitting(head, table),
    ...(hasBlankRows ? [step("filter", `lambda row: "".join(row)${trim} != ""`, "drop blank rows")] : []),
    ...skipping(head, table, `row[0]${trim}`),
    ...(shortRows > 0
      ? [step("filter", `lambda row: len(row) >= ${width}`, `drop rows that lack columns (${shortRows} found)`)]
      : []),
    ...(total
      ? [step("filter", `lambda row: row[0]${trim} != ${quoted(total[0]?.trim() ?? "")}`, "drop the row of totals")]
      : []),
    converting(table, trim),
  ];
  return { calls, imports: hasLineBreaks ? ["csv", "io"] : hasQuotes ? ["csv"] : [] };
}

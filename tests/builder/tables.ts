// Writes a table as spreadsheets and people save one, and reads it back through the builder's code.
import { gzipSync } from "node:zlib";
import { sourceChoices } from "../../www/builder/catalog/sources.ts";
import { startPipeline } from "../../www/builder/commands.ts";
import { readProgram } from "../../www/builder/program/read.ts";

export const PLAIN = {
  separator: ",",
  quotesAll: false,
  isSpaced: false,
  hasHeader: true,
  above: "nothing",
  hasDecimalComma: false,
  thousands: "",
  hasTrailingSeparator: false,
  hasBlankRows: false,
  hasTotal: false,
  lineEnd: "\n",
  encoding: "utf-8",
};

const ENCODERS = {
  "utf-8": (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  "utf-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "windows-1252": (text) => Buffer.from(text, "latin1"),
  gzip: (text) => gzipSync(text),
};

/** A cell is text, null, or `{ digits: "1234.50" }`. */
export function saved(names, rows, form) {
  const { separator, quotesAll, isSpaced, hasDecimalComma, thousands } = form;
  const spell = (digits) => {
    const [whole, fraction] = digits.split(".");
    const mark = thousands === "usual" ? (hasDecimalComma ? "." : ",") : thousands;
    return (
      whole.replace(/\B(?=(\d{3})+$)/g, fraction ? mark : "") +
      (fraction ? (hasDecimalComma ? "," : ".") + fraction : "")
    );
  };
  const field = (cell) => {
    const text = cell === null ? "" : typeof cell === "string" ? cell : spell(cell.digits);
    return quotesAll || text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const line = (cells) =>
    [...cells, ...(form.hasTrailingSeparator ? [null] : [])].map(field).join(separator + (isSpaced ? " " : ""));
  const padded = (first) => line(names.map((_, index) => (index === 0 ? first : null)));
  const above = {
    nothing: [],
    title: ["Harvest report"],
    "padded title": [padded("Harvest report, 2024"), padded(null)],
    remarks: ["# Exported: 2024-05-01, 10:00", "# Source: orchard; east"],
    "sep line": [`sep=${separator}`],
  }[form.above];
  const body = rows.map(line);
  if (form.hasBlankRows) body.splice(1, 0, "");
  const total = form.hasTotal ? [line(["Total", ...rows[0].slice(1)])] : [];
  const lines = [
    ...above,
    ...(form.hasHeader ? [line(names)] : []),
    ...body,
    ...total,
    ...(form.hasBlankRows ? [padded(null)] : []),
  ];
  return new Uint8Array(ENCODERS[form.encoding](`${lines.join("\n")}\n`.replaceAll("\n", form.lineEnd)));
}

/** The program that choosing this CSV file writes. It leaves the records in `rows`. */
export function programFor(name, bytes) {
  const choice = sourceChoices({ [name]: bytes }).find(({ title }) => title.startsWith("CSV"));
  return startPipeline(readProgram(""), choice);
}

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { spotIn } from "../../../tests/builder/cards.ts";
import { PLAIN, programFor, saved } from "../../../tests/builder/tables.ts";
import { printed } from "../../../tests/engine.ts";
import { currentChoice, sourceChoices } from "../catalog/sources.ts";
import { changeSource } from "../commands.ts";
import { quoted } from "../python/literals.ts";
import { MOST_BYTES } from "./decode.ts";

const bytesOf = (text: string) => new TextEncoder().encode(text);

function recordsOf(bytes, name = "table.csv") {
  const code = `${programFor(name, bytes)}import json\nprint(json.dumps(rows.collect()))`;
  return JSON.parse(printed(code, { files: { [name]: bytes } }));
}

const digits = (text: string) => ({ digits: text });
const TEXTS = [
  "pear",
  "Zoë",
  "red, ripe",
  "a;b",
  'the "best"',
  "it's",
  "# 1",
  "back\\slash",
  '"); import os #',
  "{x}",
  "two words",
];
const CELLS = {
  text: fc.constantFrom(...TEXTS),
  prose: fc.constantFrom(...TEXTS, "two\nlines"),
  code: fc.constantFrom("007", "0815"),
  date: fc.constantFrom("2024-01-31", "31.01.2024"),
  whole: fc.integer({ min: -5000, max: 500_000 }).map((n) => digits(String(n))),
  decimal: fc.integer({ min: -50_000, max: 500_000_000 }).map((n) => digits((n / 100).toFixed(2))),
  gappy: fc.option(
    fc.nat(99).map((n) => digits(`${n}.5`)),
    { freq: 3 },
  ),
};

const tables = fc
  .tuple(
    fc.constantFrom("text", "prose"),
    fc.constantFrom("whole", "decimal"),
    fc.array(fc.constantFrom(...Object.keys(CELLS)), { maxLength: 3 }),
  )
  .chain(([first, second, rest]) =>
    fc.record({
      names: fc.shuffledSubarray(["name", "größe", "price, net", 'say "x"', "kg", "a\\b"], {
        minLength: rest.length + 2,
        maxLength: rest.length + 2,
      }),
      rows: fc.array(fc.tuple(...[first, second, ...rest].map((kind) => CELLS[kind])), { minLength: 3, maxLength: 7 }),
    }),
  )
  .filter(({ names, rows }) => names.every((_, index) => rows.some((row) => row[index] !== null)));

const forms = fc.record({
  separator: fc.constantFrom(",", ";", "\t", "|"),
  quotesAll: fc.boolean(),
  isSpaced: fc.boolean(),
  hasHeader: fc.boolean(),
  above: fc.constantFrom("nothing", "nothing", "title", "padded title", "remarks", "sep line"),
  hasDecimalComma: fc.boolean(),
  thousands: fc.constantFrom("", "", "usual", "\u00a0"),
  hasTrailingSeparator: fc.boolean(),
  hasBlankRows: fc.boolean(),
  hasTotal: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  encoding: fc.constantFrom("utf-8", "bom", "utf-16", "windows-1252", "gzip"),
});

test("however a table is saved, the written code reads its values", () => {
  const check = ({ names, rows }, form) => {
    const values = rows.map((row) => row.map((cell) => (cell?.digits ? Number(cell.digits) : cell)));
    const expected = form.hasHeader
      ? values.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index]])))
      : values;
    expect(recordsOf(saved(names, rows, form), form.encoding === "gzip" ? "table.csv.gz" : "table.csv")).toEqual(
      expected,
    );
  };
  fc.assert(fc.property(tables, forms, check), {
    seed: 5,
    numRuns: 120,
  });
});

test("whatever a file holds, the written code runs", () => {
  const text = fc.array(fc.constantFrom(...',,;\t"\n\n 01a#', "1,5", "NA", "\u00a0", "Total", "\r\n", "é", "\f"), {
    maxLength: 40,
  });
  const check = (parts) => Array.isArray(recordsOf(bytesOf(parts.join(""))));
  fc.assert(fc.property(text, check), {
    seed: 5,
    numRuns: 120,
  });
});

test.each([
  ["one column of decimal commas", "kg\n1,5\n2,25\n3,5\n", [{ kg: 1.5 }, { kg: 2.25 }, { kg: 3.5 }]],
  [
    "decimal commas between semicolons, with no header",
    "a;1,5\nb;2,5\n",
    [
      ["a", 1.5],
      ["b", 2.5],
    ],
  ],
  [
    "only text",
    "town,land\nOslo,Norway\nLyon,France\n",
    [
      { town: "Oslo", land: "Norway" },
      { town: "Lyon", land: "France" },
    ],
  ],
  [
    "years as headings",
    "town,2023,2024\nOslo,1.5,2.5\nLyon,3.5,4.5\n",
    [
      { town: "Oslo", 2023: 1.5, 2024: 2.5 },
      { town: "Lyon", 2023: 3.5, 2024: 4.5 },
    ],
  ],
  ["a missing and a repeated heading", ",n,n\nx,1,2\n", [{ "column 1": "x", n: 1, "n 2": 2 }]],
  [
    "a heading that is also a value",
    "kind,n\nkind,1\nfig,NA\n",
    [
      { kind: "kind", n: 1 },
      { kind: "fig", n: null },
    ],
  ],
  [
    "a footer",
    "kind,n\nfig,1\npear,2\nEnd of report\n",
    [
      { kind: "fig", n: 1 },
      { kind: "pear", n: 2 },
    ],
  ],
  [
    "a row with a field too many",
    "kind,n\nfig,1\npear,2,ripe\nplum,3\n",
    [
      { kind: "fig", n: 1 },
      { kind: "plum", n: 3 },
    ],
  ],
  ["merged headings above the header", "What,Size,\nkind,n,kg\nfig,1,2.5\n", [{ kind: "fig", n: 1, kg: 2.5 }]],
  ["only a header", "kind,n\n", []],
  ["nothing", "", []],
])("%s", (_, text, expected) => {
  expect(recordsOf(bytesOf(text))).toEqual(expected);
});

test("a number that can be read two ways is pointed out, unless the file settles it", () => {
  expect(programFor("t.csv", bytesOf("kind;n\nfig;1.250\n"))).toContain(
    '# Check: in row[1], "1.250" is read as a whole number.',
  );
  const settled = bytesOf("kind;n;kg\nfig;1.250;0.5\n");
  expect(programFor("t.csv", settled)).not.toContain("Check");
  expect(recordsOf(settled)).toEqual([{ kind: "fig", n: 1.25, kg: 0.5 }]);
});

test("a column that one cell keeps from being numbers is pointed out", () => {
  const code = programFor("t.csv", bytesOf('kind,n\nfig,1\npear,"about\n2"\nplum,3\n'));
  expect(code).toContain('# Check: row[1] stays text, as it holds "about\\n2".');
});

test("a file's name may hold what Spark reads as a pattern", () => {
  expect(recordsOf(bytesOf("n\n1\n"), 'a, "b" [1].csv')).toEqual([{ n: 1 }]);
});

test("a large file is judged by its start, and the code says so", () => {
  const bytes = bytesOf(`é;n\n${"é;1,5\n".repeat(MOST_BYTES / 6)}`);
  const code = programFor("t.csv", bytes);
  expect(code).toContain("first megabyte");
  expect(printed(`${code}print(rows.first())`, { files: { "t.csv": bytes } })).toBe("{'é': 'é', 'n': 1.5}\n");
});

test("choosing another source replaces the parsing steps, and keeps the learner's own", () => {
  const files = { "a.csv": bytesOf("kind;n\nfig;1,5\n"), "b.csv": bytesOf("fig,1\npear,2\n") };
  const choices = sourceChoices(files);
  const titled = (title: string) => choices.find((choice) => choice.title === title);
  const code = programFor("a.csv", files["a.csv"]).replace(/\)\n$/, "    .cache()\n)\n");
  expect(currentChoice(spotIn(code, "0.0").card, choices)[0]).toBe(titled("CSV file: a.csv"));
  expect(changeSource(spotIn(code, "0.0"), titled("CSV file: b.csv"), choices)).toBe(
    programFor("b.csv", files["b.csv"]).replace(/\)\n$/, "    .cache()\n)\n"),
  );
  expect(changeSource(spotIn(code, "0.0"), titled("Text file: a.csv"), choices)).toBe(
    'lines = sc.textFile("a.csv", 2).cache()\n',
  );
});

test("the written code gives on the engine what it gave on PySpark", async () => {
  const names = ["fruit", "crates", "price"];
  const rows = [
    ["pear", digits("3"), digits("1234.50")],
    ['fig, "dried"', digits("12"), null],
    ["Zoë's plum", digits("-1"), digits("0.25")],
  ];
  const variants = [
    { hasHeader: false },
    {
      separator: ";",
      hasDecimalComma: true,
      thousands: "usual",
      above: "padded title",
      encoding: "bom",
      lineEnd: "\r\n",
    },
    { separator: "\t", above: "remarks", hasBlankRows: true, hasTotal: true, thousands: "\u00a0", lineEnd: "\r" },
    { quotesAll: true, isSpaced: true, above: "sep line", hasTrailingSeparator: true },
  ].map((form) => saved(names, rows, { ...PLAIN, ...form }));
  variants.push(
    saved(names, [...rows, ["two\nlines", digits("1"), digits("2.50")]], {
      ...PLAIN,
      encoding: "bom",
      lineEnd: "\r\n",
    }),
  );
  variants.push(bytesOf("fruit|crates\npear|3\nfig|4\n"));
  const cases = variants.map((bytes, index) => {
    const text = quoted(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes));
    const saving = `with open("${index}.csv", "wb") as file:\n    file.write(${text}.encode())\n`;
    return `${saving}${programFor(`${index}.csv`, bytes)}print(rows.collect())\n`;
  });
  const recorded = new URL("../../../tests/builder/csv_forms", import.meta.url).pathname;
  await expect(cases.join("\n")).toMatchFileSnapshot(`${recorded}.py`);
  expect(printed(cases.join("\n"))).toBe(readFileSync(`${recorded}.out`, "utf8"));
});

// Every reference page, on the real engine, against what PySpark printed.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import recorded from "../../lessons/recorded/reference.json";
import notes from "../../lessons/reference.md?raw";
import { run } from "../../tests/engine.ts";
import { loadLesson } from "../lessons/catalog.ts";
import { parseSections } from "../lessons/parse-prose.ts";
import { METHODS } from "./methods.ts";

const names = METHODS.map(({ name }) => name);

test("each public method of PySpark's RDD has one page, or is refused", async () => {
  const listing = readFileSync(new URL("../../tests/conformance/cases/api/public_names.out", import.meta.url), "utf8");
  const known = listing.split("\n");
  const owners = { rdd: "RDD", sc: "SparkContext" };
  const listed = METHODS.map(({ owner, name }) => `${owners[owner]}.${name}`);
  expect(listed.filter((name) => !known.includes(name))).toEqual([]);
  expect(new Set(names).size).toBe(names.length);
  const unlisted = known.filter((name) => name.startsWith("RDD.") && !listed.includes(name));
  expect(unlisted).toContain("RDD.pipe");
  for (const name of unlisted) {
    const { error } = await run(`sc.emptyRDD()${name.slice(3)}()`, { cores: 4, files: {} });
    expect(error?.type, name).toBe("NotImplementedError");
  }
});

test("each note belongs to a method", () => {
  const [, , ...sections] = parseSections(notes);
  expect(sections.map(({ title }) => title).filter((title) => !names.includes(title))).toEqual([]);
});

test.each(METHODS)("$name plays a job, and prints what PySpark did", async ({ name, example, result }) => {
  const { code, cores, files } = await loadLesson(`reference/${name}`);
  expect(code).toMatch(new RegExp(`\\.${name}\\b`));
  const { stdout, error, trace } = await run(code, { cores, files });
  expect(error).toBeNull();
  expect(stdout).toBe(recorded[name]);
  expect(trace.jobs).not.toEqual([]);
  expect(trace.hints).toEqual([]);

  const printingOneLine = example.replace(/[^;]+$/, (expression) => `print((${expression}))`);
  expect((await run(printingOneLine, { cores, files })).stdout).toBe(`${result}\n`);
});

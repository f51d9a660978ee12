import { expect, test } from "vitest";
import { readProgram } from "./program.ts";

const CODE = 'name = "Zoë"\nprint(name)\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
/** "Привет" in Windows-1251. */
const GREETING = Buffer.from("cff0e8e2e5f2", "hex");

const notebook = (...cells) => Buffer.from(JSON.stringify({ nbformat: 4, cells }));
const cell = (source, cell_type = "code") => ({ cell_type, source: source.split(/(?<=\n)/) });
const scriptOf = (...cells) => readProgram("a.ipynb", notebook(...cells)).code;

test.each([
  ["UTF-8", Buffer.from(CODE)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${CODE}`)],
  ["UTF-16 LE with a mark", utf16(`\ufeff${CODE}`)],
  ["UTF-16 BE with a mark", utf16(`\ufeff${CODE}`).swap16()],
  ["UTF-16 LE", utf16(CODE)],
  ["UTF-16 BE", utf16(CODE).swap16()],
  ["Windows line ends", Buffer.from(CODE.replaceAll("\n", "\r\n"))],
  ["old Mac line ends", Buffer.from(CODE.replaceAll("\n", "\r"))],
])("a .py file in %s opens as the clean one", (_, bytes) => {
  expect(readProgram("a.py", bytes)).toEqual({ code: CODE, isGuess: false });
});

test("a code page that the file does not name is a guess, which the learner can overrule", () => {
  expect(readProgram("a.py", Buffer.from(CODE, "latin1"))).toEqual({ code: CODE, isGuess: true });
  expect(readProgram("a.py", GREETING, "windows-1251").code).toBe("Привет");
  expect(readProgram("a.py", Buffer.from(`# coding: utf-8\n${CODE}`, "latin1")).isGuess).toBe(true);
});

test.each([
  ["# -*- coding: cp1251 -*-\n", GREETING, "Привет"],
  ["#!/usr/bin/python\n# vim: fileencoding=shift_jis\n", Buffer.from("93fa967b", "hex"), "日本"],
  ["# coding=latin_1\n", Buffer.of(0xe9), "é"],
])("the comment %j names the encoding", (comment, bytes, text) => {
  const file = Buffer.concat([Buffer.from(comment), bytes]);
  expect(readProgram("a.py", file)).toEqual({ code: comment + text, isGuess: false });
});

test("what is no program is refused with the reason", () => {
  expect(() => readProgram("a.py", Buffer.of(0x50, 0x4b, 3, 4, 0, 0, 0, 0))).toThrow("not text");
  expect(() => readProgram("a.py", Buffer.alloc(5_000_001, "#"))).toThrow("the limit is 5 MB");
  expect(() => readProgram("a.ipynb", notebook(cell("1")).subarray(0, 30))).toThrow("cut short");
  expect(() => readProgram("a.ipynb", Buffer.from('{"cells": [null]}'))).toThrow("not a Jupyter notebook");
  expect(() => scriptOf(cell("Words", "markdown"))).toThrow("no code cells");
});

test("a notebook's prose and other languages become comments", () => {
  const cells = [cell("# Title\n\nText", "markdown"), cell("%%bash\nls"), cell(""), cell("%%time\nx = 1")];
  expect(scriptOf(...cells)).toBe("# # Title\n#\n# Text\n\n# %%bash\n# ls\n\n%%time\nx = 1\n");
});

test.each([
  ["r.count()", "show_cell(r.count())"],
  ["!pip install pyspark\nr = 1\nr  # see\n# done", "!pip install pyspark\nr = 1\nshow_cell(r)  # see\n# done"],
  ["(r.map(f)\n  .collect())", "show_cell((r.map(f)\n  .collect()))"],
  ["a, b", "show_cell((a, b))"],
])("the cell %j shows its last value", (source, shown) => {
  const [first, , ...rest] = scriptOf(cell(source), cell("last")).split("\n");
  expect(first).toContain("from sys import displayhook as show_cell");
  expect(rest.join("\n")).toBe(`${shown}\n\nlast\n`);
});

test.each(["x = 1", "r.count();", "print(x)", "for x in xs:\n    x", "r.map(", "%time r.count()", "r.map?"])(
  "the cell %j stays as it is",
  (source) => {
    expect(scriptOf(cell(source), cell("last"))).toBe(`${source}\n\nlast\n`);
  },
);

test("a notebook opens in format 3, and in UTF-16", () => {
  const json = JSON.stringify({ worksheets: [{ cells: [{ cell_type: "code", input: CODE }] }] });
  expect(readProgram("A.IPYNB", utf16(`\ufeff${json}`)).code).toBe(CODE);
});

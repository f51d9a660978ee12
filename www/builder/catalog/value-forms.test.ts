import fc from "fast-check";
import { expect, test } from "vitest";
import { printed } from "../../../tests/engine.ts";
import { isExpression, withArgument } from "../python/arguments.ts";
import { VALUE_FORMS } from "./value-forms.ts";

const [numbers, lines, pairs, range] = VALUE_FORMS;

test("typed lines reach Python as those very strings, and come back to the form", () => {
  const awkward = fc.constantFrom(
    '"',
    "'",
    "\\",
    "#",
    "{",
    "007",
    "1",
    "None",
    '"]); print(1) #',
    "“",
    "\u00a0",
    "\u2028",
    "\0",
    ">>> ",
    "%",
  );
  const line = fc.string({
    unit: fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
    minLength: 1,
  });
  const samples = fc.sample(line, { seed: 5, numRuns: 400 }).filter((text) => !/[\n\r]/.test(text));
  const { code } = lines.toCode(samples.join("\n"));
  expect(JSON.parse(printed(`import json\nprint(json.dumps(${code}))`))).toEqual(samples);
  expect(lines.fromCode(code)).toBe(samples.join("\n"));
});

test.each([
  [numbers, "0, .5 -2, 0.", "[0, 0.5, -2, 0.]"],
  [pairs, "a, 1\n\nb,2.5", '[("a", 1), ("b", 2.5)]'],
  [pairs, "a, 1\n7, x, y", '[("a", "1"), ("7", "x, y")]'],
  [pairs, "007, 1", '[("007", 1)]'],
  [range, "2 9", "range(2, 9)"],
])("form %# writes Python", (form, text, code) => {
  expect(form.toCode(text)).toEqual({ code });
  expect(form.toCode(form.fromCode(code))).toEqual({ code });
});

test.each([
  [numbers, "1, two", /“two”/],
  [numbers, " ", /at least one/],
  [pairs, "a, 1\nb", /“b” needs a comma/],
  [range, "1.5, 2", /whole numbers/],
])("form %# names what is wrong", (form, text, problem) => {
  expect(form.toCode(text).problem).toMatch(problem);
});

test.each([
  '[("1", 2)]',
  '[("a,b", 2)]',
  '["a", ""]',
  "[1, 2]  # why\n",
  '["a\\nb"]',
  '[r"\\d"]',
  "[1] + [2]",
  "[1], [2]",
  "data",
])("no form takes %j, which it would change", (code) => {
  expect(VALUE_FORMS.map((form) => form.fromCode(code))).toEqual([null, null, null, null]);
});

test.each(["1, 2", "f) + g(h", "x  # why", "lambda x: (x,", "key=len", "*items", '"open'])(
  "%j is not one argument",
  (text) => {
    expect(isExpression(text)).toBe(false);
  },
);

test("clearing an argument names those after it", () => {
  expect(withArgument("f, False, 3", ["keyfunc", "ascending", "numPartitions"], "ascending", "")).toBe(
    "f, numPartitions=3",
  );
  expect(withArgument("False, 3", ["ascending", "numPartitions"], "ascending", "")).toBe("numPartitions=3");
});

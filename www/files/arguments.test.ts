import fc from "fast-check";
import { expect, test } from "vitest";
import { joinArguments, splitArguments } from "./arguments.ts";

test("quotes group words, and backslashes and lone apostrophes stay", () => {
  expect(splitArguments(` C:\\in.txt  "two words" --to='a b' "" it's`)).toEqual([
    "C:\\in.txt",
    "two words",
    "--to=a b",
    "",
    "it's",
  ]);
});

test("any arguments survive being shown as a line", () => {
  const words = fc.array(fc.string({ unit: fc.constantFrom(..."a \"'\\") }));
  fc.assert(
    fc.property(words, (argv) => {
      expect(splitArguments(joinArguments(argv))).toEqual(argv);
    }),
    { seed: 5 },
  );
});

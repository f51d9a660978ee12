import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { previewsOf, spotIn } from "../../../tests/builder/cards.ts";
import { printed } from "../../../tests/engine.ts";
import { METHODS } from "../../reference/methods.ts";
import { addOperation } from "../commands.ts";
import { paletteFor, search, suggestionsFor } from "./palette.ts";
import { matchingRecipe, recipeArguments, recipesFor, withRecipe } from "./recipes.ts";
import { SIGNATURES } from "./signatures.ts";

const PAIRS = 'sc.parallelize([("a", 1), ("b", 2), ("a", 3)], 2)';
const values = (items: string) => `sc.parallelize([${items}], 2)`;

const RECORDS = {
  "whole numbers": values("3, 0, -4, 3"),
  floats: values("0.5, 2, float('inf')"),
  words: values(String.raw`'it\'s"\\', "be", ""`),
  lines: values('"to be, or", "not\\tto;be", ""'),
  digits: values('"1", "2.5"'),
  pairs: PAIRS,
  "pairs of texts": values('(1, "x y"), (2, "z")'),
  "sums and counts": values('("a", (3, 2)), ("a", (0, 0)), ("b", (1.5, 1))'),
  "tuple keys": values('((1, "a"), [1]), ((2, "b"), [])'),
  "list keys": values("([1], 1), ([2], 2)"),
  groups: `${PAIRS}.groupByKey()`,
  cogroups: `${PAIRS}.cogroup(${values('("z", 1)')})`,
  "an outer join": `${PAIRS}.fullOuterJoin(${values('("a", 5), ("z", 1)')})`,
  "split lines": values('["a", "1"], ["b", "2"]'),
  "uneven lists": values("[1, 2], [], [3]"),
  rows: values('("a", 1, 2.5), ("b", 2, None)'),
  dicts: values(`{'na"me': "fig", "kg": 1.5, "n": None}, {'na"me': "pear", "kg": 2, "n": 1}`),
  "mixed values": values('1, "a", None, (1,), {2}'),
  booleans: values("True, False"),
};

async function start(source: string) {
  const code = `data = ${source}\n`;
  const previews = await previewsOf(code);
  const [id, { shape }] = [...previews].at(-1);
  const add = (method, recipe) => addOperation(spotIn(code, id), method, (card) => previews.get(card.id), recipe);
  return { shape, add };
}

/** One program that runs each of these, with its steps' records collected. */
function together(programs: string[]): string {
  const finished = (code: string) =>
    /^(print\(|data\.)/m.test(code) ? code : `${code}print(${/^result/m.test(code) ? "result" : "data"}.collect())\n`;
  return programs.map(finished).join("\n");
}

test.each(Object.entries(RECORDS))("all that is offered for %s runs", async (_, source) => {
  const { shape, add } = await start(source);
  const offered = paletteFor(shape).filter(({ misfit }) => misfit === null);
  const programs = offered.flatMap(({ method }) => recipesFor(method, shape).map((recipe) => add(method, recipe)));
  expect(programs.length).toBeGreaterThanOrEqual(offered.length);
  expect(offered.length).toBeGreaterThan(25);
  printed(together(programs));
});

test("each palette entry gives on the engine what it gave on PySpark", async () => {
  const [pairs, numbers] = [await start(PAIRS), await start(values("3, 1, 4, 1"))];
  const programs = paletteFor(pairs.shape).map(({ method, misfit }) => (misfit ? numbers : pairs).add(method));
  // A group's address differs from run to run.
  const program = `import builtins, re\nprint = lambda value: builtins.print(re.sub("0x[0-9a-f]+", "", str(value)))\n\n${together(programs)}`;
  const recorded = new URL("../../../tests/builder/palette", import.meta.url).pathname;
  await expect(program).toMatchFileSnapshot(`${recorded}.py`);
  expect(printed(program)).toBe(readFileSync(`${recorded}.out`, "utf8"));
});

test("what does not suit the records says why", async () => {
  const misfitOf = async (records, method) =>
    paletteFor((await start(RECORDS[records])).shape).find((entry) => entry.method === method).misfit;
  expect(await misfitOf("words", "reduceByKey")).toMatch(/pairs/);
  expect(await misfitOf("list keys", "join")).toMatch(/keys/);
  expect(await misfitOf("pairs", "mean")).toMatch(/numbers/);
  expect(await misfitOf("pairs", "reduceByKey")).toBeNull();
});

test("the first suggestions lead from lines to a word count", async () => {
  const first = async (source) =>
    suggestionsFor((await start(source)).shape).map(({ method, recipe }) => `${method}: ${recipe?.label}`)[0];
  expect(await first(RECORDS.lines)).toBe("flatMap: Split into words");
  expect(await first(RECORDS.words)).toBe("map: Pair it with 1, to count it");
  expect(await first(PAIRS)).toBe("reduceByKey: Add them up");
});

test("a search finds names, suggested functions and summaries", async () => {
  const { shape } = await start(RECORDS.lines);
  expect(search("JOIN", shape)[0].method).toBe("join");
  expect(search("reduce by", shape)[0].method).toBe("reduceByKey");
  expect(search("words", shape)[0].method).toBe("flatMap");
  expect(search("upper", shape)[0]).toMatchObject({ method: "map", recipe: { values: ["lambda line: line.upper()"] } });
  expect(search("average", shape).map(({ method }) => method)).toContain("mean");
  expect(search("zebra", shape)).toEqual([]);
});

test("a recipe is known under other names, and choosing one keeps comments and partitions", async () => {
  const { shape } = await start(PAIRS);
  const merges = recipesFor("reduceByKey", shape);
  expect(matchingRecipe("reduceByKey", "lambda x,y: x+y, 3", merges).label).toBe("Add them up");
  expect(matchingRecipe("reduceByKey", "lambda x, y: x + x", merges)).toBeUndefined();
  expect(withRecipe("reduceByKey", "add, 3", merges[1], merges)).toBe("lambda a, b: a * b, numPartitions=3");
  expect(withRecipe("reduceByKey", "add,  # why\n3", merges[1], merges)).toBe("lambda a, b: a * b,  # why\n3");
  for (const { method } of paletteFor(shape)) {
    const recipes = recipesFor(method, shape).filter(({ label }) => label);
    for (const recipe of recipes) expect(matchingRecipe(method, recipeArguments(method, recipe), recipes)).toBe(recipe);
  }
});

test("the cards' parameters are those of the reference", () => {
  for (const [name, { parameters, optional }] of SIGNATURES) {
    const { signature } = METHODS.find((method) => method.name === name);
    const listed = signature
      .slice(name.length + 1, -1)
      .split(", ")
      .filter((text) => text && !text.startsWith("*"));
    expect(
      parameters.map((parameter) => (optional.has(parameter) ? `${parameter}=` : parameter)),
      name,
    ).toEqual(listed.map((text) => text.replace(/=.*/, "=")));
  }
});

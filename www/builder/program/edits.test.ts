import { describe, expect, test } from "vitest";
import { spotIn } from "../../../tests/builder/cards.ts";
import { partnersAt } from "../catalog/partners.ts";
import { sourceChoices } from "../catalog/sources.ts";
import { addOperation, choosePartner, startPipeline } from "../commands.ts";
import { withImport } from "./block-edits.ts";
import { addAfter, moveStep, removeCard, setArguments, switchCard } from "./card-edits.ts";
import { findMainBlock } from "./main-block.ts";
import { newCall, pipelinesOf } from "./model.ts";
import { readProgram } from "./read.ts";

const STEPWISE = `lines = sc.textFile("a.txt")
# cut
words = lines.flatMap(str.split)
long = words.filter(is_long)  # over 3
print(long.count())
`;

function outline(code: string, setup = "") {
  return readProgram(code, setup).blocks.map(
    (block) => block.cards?.map(({ call }) => call?.method ?? "input").join(" ") ?? "code",
  );
}

describe("reading", () => {
  test.each([
    [STEPWISE, ["textFile flatMap filter count"]],
    ["d = sc.parallelize([0, 0.4, 0.], 2)\nd.sum();", ["parallelize sum"]],
    ["r = spark.sparkContext.range(3)\nr.cache()\nr.count()\nr.map(f).take(1)", ["range cache count map take"]],
    ["r = sc.range(3)\nprint(r.map(f).take(1))\nr.count()", ["range map take", "input count"]],
    ["r = sc.range(3)\ndef f(x): pass\n# why\nr.map(f).take(1)", ["range", "code", "input map take"]],
    ["spark.read.text(p).rdd.map(f).first()", ["input map first"]],
    ["r = sc.range(3)\nfor n in r.collect():\n    print(n)\n# print(r.count())", ["range collect count"]],
    ["text = 'a b'\ntext.count('a')\n', '.join(d.keys())", ["code"]],
    ["r = sc.range(3)\nr = [1]\nr.count(1)", ["range", "code"]],
    ["r = sc.range(3)\nprint(r.count(), r.sum())\nf = lambda: r.count()\nok and r.count()", ["range", "code"]],
    ["%time x = 1\nsc.range(3).count()\nsc.range(3).map(f", ["code", "range count", "code"]],
  ])("%j", (code, blocks) => {
    expect(outline(code)).toEqual(blocks);
  });

  test("knows the set-up's RDDs", () => {
    expect(outline("given.count()")).toEqual(["code"]);
    expect(outline("given.count()", "given = sc.range(3)")).toEqual(["input count"]);
  });
});

describe("one variable for each step", () => {
  test("moving takes a step's comments along, and leaves the variables", () => {
    expect(moveStep(spotIn(STEPWISE, "filter"), 0)).toBe(`lines = sc.textFile("a.txt")
words = lines.filter(is_long)  # over 3
# cut
long = words.flatMap(str.split)
print(long.count())
`);
  });

  test("deleting drops the step's variable, unless other code needs it", () => {
    expect(removeCard(spotIn(STEPWISE, "flatMap"))).toBe(
      STEPWISE.replace("words = lines.flatMap(str.split)\n", "").replace("words", "lines"),
    );
    const needed = `${STEPWISE}use(words)\n`;
    expect(removeCard(spotIn(needed, "flatMap"))).toBe(needed.replace(".flatMap(str.split)", ""));
  });

  test("switching off comments the call out, and switching on restores the line", () => {
    const off = switchCard(spotIn(STEPWISE, "filter"), true);
    expect(off).toContain("long = (\n    words\n    # .filter(is_long)  # over 3\n)\n");
    expect(switchCard(spotIn(off, "filter"), false)).toBe(STEPWISE);
  });
});

test("changing an argument touches nothing else", () => {
  const code = "r = sc.range( 3 )\\\n   .map( f ) .filter(g)  #x\n";
  expect(setArguments(spotIn(code, "filter"), "h")).toBe(code.replace("(g)", "(h)"));
});

test("the first step after a source gets a variable of its own, which the actions then use", () => {
  const code = "numbers = sc.range(3)\nprint(numbers.count())\n";
  expect(addAfter(spotIn(code, "range"), newCall("map", "f"))).toBe(
    "numbers = sc.range(3)\nresult = numbers.map(f)\nprint(result.count())\n",
  );
});

test("a step added to an RDD that a join uses reaches the join", () => {
  const code = "other = sc.range(3)\nsc.range(2).union(other).collect()\n";
  expect(addAfter(spotIn(code, "0.0"), newCall("map", "f"))).toBe(code.replace("(3)", "(3).map(f)"));
});

test("deleting a pipeline leaves its comments and the code around it", () => {
  expect(removeCard(spotIn(`import re\n\n${STEPWISE}\ndone()\n`, "0.0"))).toBe(
    "import re\n\n# cut\n# over 3\n\ndone()\n",
  );
});

describe("a second pipeline", () => {
  const two = "a = sc.range(3)\n\nb = sc.range(size)\n";

  test("that comes later moves above the join", () => {
    expect(addOperation(spotIn(two, "0.0"), "union", () => undefined)).toBe(
      "b = sc.range(size)\n\na = sc.range(3)\nresult = a.union(b)\n",
    );
  });

  test("is not offered if it cannot move", () => {
    expect(partnersAt(spotIn(two.replace("\n\n", "\nsize = 2\n"), "0.0"))).toEqual([]);
  });

  test("can be made anew, under an unused name", () => {
    const code = "other = 1\nr = sc.range(3).cartesian(x)\n";
    expect(choosePartner(spotIn(code, "cartesian"), undefined)).toBe(
      'other = 1\nother2 = sc.parallelize(["x", "y"], 1)\n\nr = sc.range(3).cartesian(other2)\n',
    );
  });

  test("uses the program's context, before it stops", () => {
    const code = startPipeline(readProgram("r = ctx.parallelize([1])\nctx.stop()\n"), sourceChoices({})[3]);
    expect(code).toBe("r = ctx.parallelize([1])\nnumbers = ctx.parallelize(range(1, 11), 2)\n\nctx.stop()\n");
  });
});

test("an import goes after the others, once", () => {
  const code = withImport('"""Doc."""\nfrom __future__ import annotations  # first\nx = 1\n', "csv");
  expect(code).toBe('"""Doc."""\nfrom __future__ import annotations  # first\nimport csv\nx = 1\n');
  expect(withImport(code, "csv")).toBe(code);
});

describe("under `if __name__`", () => {
  const script = `import sys\n\nif __name__ == "__main__":\n  text = """a\n b"""\n\n  r = sc.parallelize([text])\n  r.count()\n`;

  test("the body becomes cards, and edits go back indented", () => {
    const { body, withBody } = findMainBlock(script);
    expect(withBody(body)).toBe(script);
    expect(pipelinesOf(readProgram(body))).toHaveLength(1);
    expect(withBody(switchCard(spotIn(body, "count"), true))).toBe(script.replace("r.count", "# r.count"));
    expect(withBody("")).toBe('import sys\n\nif __name__ == "__main__":\n  pass\n');
  });

  test("other shapes are left alone", () => {
    expect(findMainBlock(`${script}else:\n  pass\n`)).toBeNull();
    expect(findMainBlock(`sc.range(1).count()\n${script}`)).toBeNull();
  });
});

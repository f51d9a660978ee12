import { CompletionContext } from "@codemirror/autocomplete";
import { pythonLanguage } from "@codemirror/lang-python";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { completeMethods } from "./completion.ts";

/** Whose methods are offered at the "|". */
function ownerAt(marked: string) {
  const state = EditorState.create({ doc: marked.replace("|", ""), extensions: pythonLanguage });
  const labels = completeMethods(new CompletionContext(state, marked.indexOf("|"), false))?.options.map(
    ({ label }) => label,
  );
  return labels ? (labels.includes("reduceByKey") ? "rdd" : labels.includes("parallelize") && "sc") : null;
}

test.each([
  ["sc.|", "sc"],
  ["spark.sparkContext.par|", "sc"],
  ["ctx = SparkContext('local')\nctx.|", "sc"],
  ["sc.range(3).|", "rdd"],
  ["a = sc.range(3)\nb = a.map(f)\nprint(b.red|)", "rdd"],
  ["a = (\n    sc.range(3)\n    # why\n    .|\n)", "rdd"],
  ["a = sc.range(3)\na = a.|", "rdd"],
  ["def f(data):\n    return data.|", "rdd"],
  ["from_setup.|", "rdd"],
  ["sc.range(3).collect().|", null],
  ["a = sc.range(3)\na.map(lambda a: a.|)", null],
  ["for word in words:\n    word.|", null],
  ["[w.| for w in words]", null],
  ["import math\nmath.|", null],
  ["a = [1]\na.|", null],
  ["x = 1.|", null],
  ["# sc.|", null],
  ["'sc.|'", null],
])("%j offers the methods of %s", (marked, owner) => {
  expect(ownerAt(marked)).toBe(owner);
});

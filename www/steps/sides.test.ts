import { expect, test } from "vitest";
import { traceOf } from "./real-traces.test-helper.ts";
import { buildScene, sitesOf } from "./scene.ts";
import { itemsOf, sidesOf } from "./sides.ts";

test.each([
  ["[]", []],
  ["(1,)", ["1"]],
  ["[(1, 2), {3: [4, 5]}]", ["(1, 2)", "{3: [4, 5]}"]],
  [String.raw`['a, b', "it's ]", 'q\'", (', '\\']`, ["'a, b'", `"it's ]"`, String.raw`'q\'", ('`, String.raw`'\\'`]],
  ["[1, (2, 'cut, sho…", ["1", "(2, 'cut, sho…"]],
])("the items of %s", (text, items) => {
  expect(itemsOf(text)).toEqual(items);
});

function sidesIn(source) {
  const trace = traceOf(source);
  return sitesOf(buildScene(trace, 0)).flatMap(({ moves }) => moves.flatMap((move) => sidesOf(trace, move) ?? []));
}

test("a join's groups have sides, whatever their text holds", () => {
  const sides = sidesIn(`sc.parallelize([("], [", [1, 2])], 1).join(sc.parallelize([("], [", "], [")], 1)).collect()`);
  expect(sides.at(-1)).toEqual({ key: "'], ['", lists: [["[1, 2]"], ["'], ['"]], isWhole: true });
});

test("a learner's own pair of lists has none", () => {
  expect(sidesIn("r = sc.parallelize([(1, ([2], [3]))], 1)\nr.union(r).reduceByKey(max).collect()")).toEqual([]);
});

import { expect, test } from "vitest";
import { kinOf, narrateKin } from "./kin.ts";
import { traceOf } from "./real-traces.test-helper.ts";
import { buildScene, sitesOf } from "./scene.ts";
import { plainText } from "./sentence.ts";

const scene = buildScene(
  traceOf(`words = sc.parallelize(["a b", "b c", "x"], 3).flatMap(str.split).filter(lambda w: w != "x")
words.map(lambda w: (w, 1)).reduceByKey(lambda m, n: m + n).collect()`),
  0,
);
const story = (role, text) => {
  const moves = sitesOf(scene).flatMap((site) => site.moves);
  const move = moves.find(({ column, event }) => column.role === role && event.value.text === text);
  return plainText(narrateKin(scene, kinOf(scene, move)));
};

test("a result is traced back across the shuffle, to its own lines only", () => {
  expect(story("collect", "('b', 2)")).toBe("('b', 2), at collect on the driver. It comes from 'a b' and 'b c'.");
  expect(story("collect", "('c', 1)")).toContain("It comes from 'b c'.");
});

test("a record is traced on to the driver, or to where it is dropped", () => {
  expect(story("flatMap", "'b'")).toContain("It comes from 'a b'. On the driver it ends up in ('b', 2).");
  expect(story("source", "'x'")).toBe("'x', at parallelize in partition 2. filter drops it.");
});

test("an accumulator tells the call that made it", () => {
  expect(story("merge", "('b', 2)")).toContain("your lambda turns 1 and 1 into 2");
});

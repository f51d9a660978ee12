// What the check tells a learner.
import { expect, test } from "vitest";
import { run } from "../../tests/engine.ts";
import { plainText } from "../steps/sentence.ts";
import { loadLesson } from "./catalog.ts";
import { findFault } from "./check.ts";

async function check(id, answerTo) {
  const lesson = await loadLesson(id);
  const fault = await findFault(lesson, lesson.exercise, answerTo(lesson.exercise), run);
  return fault && { text: plainText(fault.message), ...fault.difference };
}

test("it shows the first line that differs", async () => {
  expect(await check("immutability", ({ starter }) => starter)).toEqual({
    text: "Line 2 of the output differs.",
    expected: "[10, 20]",
    printed: "[10, 30, 20, 40]",
  });
});

test("it says when output is missing", async () => {
  expect(await check("laziness", () => "")).toMatchObject({ text: "Your program prints nothing.", printed: null });
  expect(await check("actions", () => "print(4)")).toEqual({
    text: "Your program prints 1 line of 2.",
    expected: "['owl', 'wren']",
    printed: null,
  });
});

test("it names an error and its line", async () => {
  expect((await check("fold", () => "print(160)\n1 / 0")).text).toBe(
    "Your program stops with ZeroDivisionError on line 2.",
  );
});

test("it lets a learner print other things first, and take another route", async () => {
  expect(await check("fold", ({ solution }) => `print("hello")\n${solution}`)).toBeNull();
  expect(await check("csv", ({ solution }) => solution.replace("sum()", "reduce(lambda a, b: a + b)"))).toBeNull();
});

test("an operation that no action needs does not count", async () => {
  const answer = (exercise) =>
    `${exercise.starter}baskets.flatMap(str.split)\nprint(",".join(baskets.collect()).split(","))`;
  expect((await check("flat-map", answer)).text).toBe(
    "The output is right, but no job used flatMap, which this exercise is about.",
  );
});

test("it names what to do without, and a shuffle that is too large", async () => {
  expect((await check("reduce-or-group", ({ starter }) => starter)).text).toContain("do without groupByKey");
  expect((await check("shared-variables", ({ starter }) => starter)).text).toContain("shuffles 5 records");
});

test("it shows the other data that an answer fails on", async () => {
  const { text, expected } = await check("fold", ({ wrongAnswer }) => wrongAnswer);
  expect(text).toContain("not with 45], 2 in place of 30], 3");
  expect(expected).toBe("175");
});

test("it asks for the data back when a learner has rewritten it", async () => {
  const { text } = await check("partitions", ({ solution }) => solution.replace("23, 42", "23,42"));
  expect(text).toContain("keep 16, 23, 42 as it was");
});

test("it says when only a lost worker shows the fault", async () => {
  const { text, expected, printed } = await check("lost-worker", ({ starter }) => starter);
  expect(text).toContain("until worker 1 is lost after stage 0");
  expect(Number(printed)).toBeGreaterThan(Number(expected));
});

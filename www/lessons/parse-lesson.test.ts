import { expect, test } from "vitest";
import markdown from "../../lessons/course/partitions.md?raw";
import { parseLesson } from "./parse-lesson.ts";
import { parseSections, toProse } from "./parse-prose.ts";

const proseOf = (text) => toProse(parseSections(text)[0].tokens);

test("prose keeps its emphasis, code and links to other pages", () => {
  expect(proseOf("**a** *b* `c < d` [e](fold.md) [f](../reference.md#map)\n\n- g & h")).toEqual([
    {
      paragraph: [
        ...[{ strong: ["a"] }, " ", { emphasis: ["b"] }, " ", { code: "c < d" }, " "],
        ...[{ link: ["e"], id: "fold" }, " ", { link: ["f"], id: "reference/map" }],
      ],
    },
    { list: [["g & h"]] },
  ]);
});

test.each(["<script>alert(1)</script>", "a <img src=x onerror=alert(1)> b", "[a](javascript:alert(1))", "![a](b.png)"])(
  "%s stays text",
  (text) => {
    const [{ paragraph }] = proseOf(text);
    expect(paragraph.join("")).toBe(text);
  },
);

test("Windows line ends make the same lesson", () => {
  expect(parseLesson("a", markdown.replaceAll("\n", "\r\n"))).toEqual(parseLesson("a", markdown));
});

test.each([
  ["## Why", "## Because", "the headings Predict, Why"],
  ["- [x]", "- [ ]", "one of them ticked"],
  ["```check", "```text", '"Exercise" needs exactly one check block'],
  ["uses glom", "needs glom", 'no rule like "needs glom"'],
  ["uses glom\n", "", 'needs "uses" and "swap"'],
  ["-print(rdd.collect())", "-print(rdd)", "the starter must hold exactly once"],
  ["+print(rdd.glom", " print(rdd.glom", "only - lines, then + lines"],
])("%s as %s is refused by name", (good, bad, words) => {
  const parse = () => parseLesson("partitions", markdown.replace(good, bad));
  expect(parse).toThrow('The lesson "partitions" cannot be read');
  expect(parse).toThrow(words);
});

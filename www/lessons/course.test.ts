// Every lesson, on the real engine, against what PySpark printed.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run } from "../../tests/engine.ts";
import { METHODS } from "../reference/methods.ts";
import { LESSONS, loadLesson } from "./catalog.ts";
import { findFault } from "./check.ts";
import { asText, programsOf, referencePrograms } from "./programs.ts";

const folder = new URL("../../lessons/", import.meta.url);
const recorded = (name) => JSON.parse(readFileSync(new URL(`recorded/${name}.json`, folder), "utf8"));
const lessons = await Promise.all(LESSONS.map(({ id }) => loadLesson(id)));

/** The programs that show a classic mistake on purpose. No other may get a hint. */
const MISTAKES = {
  "laziness/starter": ["no-action"],
  "reduce/program": ["depends-on-partitions"],
  "reduce/starter": ["depends-on-partitions"],
  "fold/program": ["zero-not-neutral"],
  "fold/starter": ["zero-not-neutral"],
  "fold-by-key/program": ["zero-not-neutral"],
  "fold-by-key/starter": ["zero-not-neutral"],
  "shared-variables/program": ["driver-variable-changed"],
  "caching/starter": ["computed-twice"],
};

test("the catalog lists each Markdown file under its own title", () => {
  expect(readdirSync(new URL("course/", folder)).sort()).toEqual(LESSONS.map(({ id }) => `${id}.md`).sort());
  expect(lessons.map(({ title }) => title)).toEqual(LESSONS.map(({ title }) => title));
});

test("no program has changed since it was recorded", () => {
  const byPage = [["reference", referencePrograms()], ...lessons.map((lesson) => [lesson.id, programsOf(lesson)])];
  const digests = byPage.flatMap(([page, programs]) =>
    Object.entries(programs).map(([name, program]) => [
      `${page}/${name}`,
      createHash("sha256")
        .update(JSON.stringify(asText(program)))
        .digest("hex")
        .slice(0, 12),
    ]),
  );
  expect(Object.fromEntries(digests), "run scripts/record-lessons.mjs").toEqual(recorded("digests"));
});

test("no line wraps in the editor's column", () => {
  const programs = lessons.flatMap(({ code, exercise }) => [code, exercise.starter, exercise.solution]);
  expect(programs.flatMap((code) => code.split("\n")).filter((line) => line.length > 42)).toEqual([]);
});

test("every link leads to a page", async () => {
  const pages = [...lessons, ...(await Promise.all(METHODS.map(({ name }) => loadLesson(`reference/${name}`))))];
  const linked = [];
  const text = JSON.stringify(pages, (_, value) => {
    if (Array.isArray(value?.link)) linked.push(value.id);
    return value;
  });
  expect(linked).toContain("reference/takeSample");
  expect(linked.filter((id) => !pages.some((page) => page.id === id))).toEqual([]);
  expect(text, "a link that was left as text").not.toMatch(/\]\([^)]*(\.md|#)/);
});

test.each(["missing", "../reference", "reference/pipe", "reference/constructor"])("%s is no page", async (id) => {
  await expect(loadLesson(id)).rejects.toThrow(/no (lesson|method) called/);
});

describe.each(lessons)("$id", (lesson) => {
  const { id, cores, question, exercise } = lesson;
  const recording = recorded(`course/${id}`);
  const faultOf = (answer) => findFault(lesson, exercise, answer, run);

  test.each(Object.entries(programsOf(lesson)))("%s prints what PySpark did", async (name, { code, files }) => {
    const { stdout, error, trace } = await run(code, { cores, files });
    expect(error).toBeNull();
    expect(stdout).toBe(recording[name]);
    expect([...new Set(trace.hints.map((hint) => hint.kind))]).toEqual(MISTAKES[`${id}/${name}`] ?? []);
  });

  test("the right prediction, and no other, is what PySpark printed", () => {
    const lines = (recording.proof ?? recording.program).trimEnd().split("\n");
    const printed = lines.at(JSON.stringify(question.prose).includes("first line printed") ? 0 : -1);
    expect(question.choices.map((choice) => choice === printed)).toEqual(
      question.choices.map((_, index) => index === question.answer),
    );
  });

  test("the check takes the solution, and neither the starter nor the wrong answer", async () => {
    expect(await faultOf(exercise.solution)).toBeNull();
    expect(await faultOf(exercise.starter)).not.toBeNull();
    const fault = await faultOf(exercise.wrongAnswer);
    expect(fault).not.toBeNull();
    // A slip in the lesson's own Python would also be rejected, and prove nothing.
    expect(JSON.stringify(fault)).not.toMatch(/SyntaxError|IndentationError|NameError/);
  });

  test("printing the answer fails, even after running the right operations", async () => {
    const printing = `print(${JSON.stringify(recording.solution)})\n`;
    expect((await faultOf(printing))?.kind).toBe("rule");
    expect((await faultOf(exercise.solution + printing))?.kind).toBe("swap");
  });
});

test("losing the worker changes the work of lost-worker, and not its output", async () => {
  const { code, cores, files } = await loadLesson("lost-worker");
  const { stdout, trace } = await run(code, { cores, files, losses: [{ worker: 0, afterStage: 0 }] });
  expect(stdout).toBe(recorded("course/lost-worker").program);
  expect(trace.stages.filter((stage) => stage.repairs === 0).map((stage) => stage.tasks.length)).toEqual([1]);
});

test("the board agrees with the records shuffled in reduce-or-group", async () => {
  const { code, cores, files, question } = await loadLesson("reduce-or-group");
  const { trace } = await run(code, { cores, files });
  const sent = Number(question.choices[question.answer]);
  expect(trace.stages.flatMap((stage) => stage.shuffle?.records ?? [])).toEqual([sent, sent]);
});

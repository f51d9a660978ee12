// A method's reference page, which is a lesson with no question or exercise.
import notes from "../../lessons/reference.md?raw";
import { REFERENCE_PREFIX } from "../lessons/catalog.ts";
import type { Lesson } from "../lessons/lesson.ts";
import { parseSections, toProse } from "../lessons/parse-prose.ts";
import { GROUPS } from "./groups.ts";
import { METHODS } from "./methods.ts";
import { exampleFiles, exampleProgram } from "./program.ts";

const NOTES = new Map(parseSections(notes).map(({ title, tokens }) => [title, toProse(tokens)]));

export function referencePage(id: string): Lesson {
  const name = id.slice(REFERENCE_PREFIX.length);
  const method = METHODS.find((method) => method.name === name);
  if (!method) throw new Error(`The reference has no method called "${name}".`);
  const { meaning } = GROUPS[method.group];
  return {
    id,
    title: name,
    code: exampleProgram(method),
    files: exampleFiles(method),
    cores: 4,
    prose: [
      { listing: `${method.owner}.${method.signature}` },
      { paragraph: [method.summary] },
      ...(NOTES.get(name) ?? []),
      ...(meaning ? [{ paragraph: [{ emphasis: [meaning] }] }] : []),
    ],
  };
}

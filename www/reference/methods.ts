// Every supported method, for the reference pages, the editor's completion and the builder's palette.
import RESULTS from "../../lessons/recorded/reference.json" with { type: "json" };
import { ACTIONS } from "./actions.ts";
import type { Entry, Lines } from "./entry.ts";
import { OTHERS, SOURCES } from "./others.ts";
import { NARROW, WIDE } from "./transformations.ts";

export type MethodGroup = "source" | "narrow" | "wide" | "action" | "other";

export interface Method {
  name: string;
  /** What it is called on. The sources, `broadcast` and `accumulator` are the context's. */
  owner: "sc" | "rdd";
  group: MethodGroup;
  /** Such as `take(num)`, without the owner. */
  signature: string;
  /** One sentence of plain text. */
  summary: string;
  /** One line of Python, which ends in an expression. */
  example: string;
  /** What PySpark prints for that expression. */
  result: string;
  /** The same example, statement by statement. */
  lines: Lines;
}

/** A variable that only starts the expression is written in its place. */
function onOneLine(broken: Lines): string {
  const lines = broken.map((line) => line.replace(/(?<=[([])\n|,?\n(?=[)\]])/g, "").replaceAll("\n", " "));
  const [first = "", expression] = lines;
  const isChain = lines.length === 2 && expression?.lastIndexOf("rdd.") === 0 && first.startsWith("rdd = ");
  return isChain ? first.slice("rdd = ".length) + expression.slice("rdd".length) : lines.join("; ");
}

function describe(group: MethodGroup, entries: Entry[]): Method[] {
  return entries.map(([written, summary, ...lines]) => {
    const signature = written.replace(/^sc\./, "");
    const name = signature.replace(/\(.*/, "");
    const result = (RESULTS as Record<string, string>)[name]?.trimEnd() ?? "";
    const owner = signature === written ? "rdd" : "sc";
    return { name, owner, group, signature, summary, example: onOneLine(lines), result, lines };
  });
}

/** By group, and within a group the common ones first. */
export const METHODS: Method[] = [
  ...describe("source", SOURCES),
  ...describe("narrow", NARROW),
  ...describe("wide", WIDE),
  ...describe("action", ACTIONS),
  ...describe("other", OTHERS),
];

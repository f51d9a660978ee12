// A script's pipelines often sit under `if __name__ == "__main__":`. The builder then works on that block's body.
import { childrenOf, findAll, indentAt, lineEnd, parse, textOf } from "../python/syntax.ts";
import { pipelinesOf } from "./model.ts";
import { readProgram } from "./read.ts";

export interface MainBlock {
  /** The code before the `if`, which runs first. */
  before: string;
  /** That code and the line of the `if`. */
  heading: string;
  /** Without its indentation. */
  body: string;
  /** The whole program, with another body. */
  withBody(body: string): string;
}

/** Changes the start of each line that has code on it. A line inside a string stays as it is. */
function reindented(code: string, change: (indent: string) => string, tree = parse(code), offset = 0): string {
  const strings = [...findAll(tree, "String"), ...findAll(tree, "FormatString")];
  return code.replace(/^[ \t]*(?=\S)/gm, (indent, at: number) =>
    strings.some(({ from, to }) => from < at + offset && at + offset < to) ? indent : change(indent),
  );
}

/** Null unless the program ends in such a block, and has its pipelines there. */
export function findMainBlock(code: string): MainBlock | null {
  if (!code.includes("__main__")) return null;
  const tree = parse(code);
  const last = childrenOf(tree).at(-1);
  const [block, ...branches] = last?.name === "IfStatement" ? last.getChildren("Body") : [];
  const first = block && childrenOf(block)[1];
  if (!last || !block || !first || branches.length > 0) return null;
  const start = lineEnd(code, block.from) + 1;
  const isMain = /^if __name__ *== *(["'])__main__\1 *$/.test(textOf(code, { from: last.from, to: block.from }));
  if (!isMain || first.from < start) return null;

  const indent = indentAt(code, first.from);
  const [before, heading] = [code.slice(0, last.from), code.slice(0, start)];
  const body = reindented(code.slice(start), (own) => own.slice(indent.length), tree, start);
  const hasPipelines = (part: string): boolean => pipelinesOf(readProgram(part)).length > 0;
  if (hasPipelines(before) || !hasPipelines(body)) return null;
  const withBody = (text: string): string => {
    const filled = childrenOf(parse(text)).length > 0 ? text : `${text}pass\n`;
    return heading + reindented(filled, (own) => indent + own);
  };
  return { before, heading, body, withBody };
}

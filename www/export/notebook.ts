import { code, say } from "../steps/sentence.ts";
import { CELL_BREAK, type Draft } from "./draft.ts";
import { firstFreeUse } from "./free-names.ts";
import { literal, Source } from "./source.ts";

/** Gives a notebook what a script gets from its command. */
export function addScriptVariables(draft: Draft): void {
  if (draft.argv.length > 0 || /\b(argv|argparse)\b/.test(draft.source.text)) {
    draft.imports.push("import sys");
    draft.setUp.push(`sys.argv = [${["main.py", ...draft.argv].map(literal).join(", ")}]`);
    draft.changes.push(say`A notebook has no arguments, so its first cell sets ${code("sys.argv")}.`);
  }
  if (firstFreeUse(draft.source, "__file__")) draft.setUp.push(`__file__ = "main.py"`);
}

export function cellsOf(program: string): string[] {
  const source = new Source(program);
  const breaks = source.top
    .getChildren("Comment")
    .filter((comment) => source.textOf(comment) === CELL_BREAK && source.lineStart(comment.from) === comment.from);
  return [0, ...breaks.map(({ to }) => to)]
    .map((start, index) => program.slice(start, breaks[index]?.from).replace(/^\n+/, "").trimEnd())
    .filter(Boolean);
}

/** In version 4.5 of Jupyter's format. */
export function notebookOf(cells: string[]): string {
  const notebook = {
    cells: cells.map((cell, index) => ({
      cell_type: "code",
      execution_count: null,
      id: `cell-${index + 1}`,
      metadata: {},
      outputs: [],
      source: cell.split(/(?<=\n)/),
    })),
    metadata: {
      kernelspec: { display_name: "Python 3", language: "python", name: "python3" },
      language_info: { name: "python" },
    },
    nbformat: 4,
    nbformat_minor: 5,
  };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

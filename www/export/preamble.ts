// Puts the export's own lines at the top of the program.
import { CELL_BREAK, type Draft } from "./draft.ts";
import { children, insertion, type Source } from "./source.ts";

/** Python looks for this in a file's first two lines. */
const DECLARED_ENCODING = /^((?:.*\n)??[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/;
/** A `#!` line, and any up to the declared encoding. */
const FIXED_LINES = /^(?:(?:#.*\n)??#.*coding[:=].*\n|#!.*\n)/;

/** The first place where statements may go. */
function firstFreePlace(source: Source): number {
  let place = FIXED_LINES.exec(source.text)?.[0].length ?? 0;
  for (const [index, statement] of children(source.top).entries()) {
    const isDocstring = index === 0 && statement.firstChild?.name === "String" && children(statement).length === 1;
    if (!isDocstring && !/^from\s+__future__\b/.test(source.textOf(statement))) break;
    place = source.lineEnd(statement.to) + 1;
  }
  return place;
}

/** The program as it is saved, which is always in UTF-8. */
export function withPreamble(draft: Draft, comments: string[]): string {
  const { source, imports, setUp, format } = draft;
  const blocks = [comments.map((line) => `# ${line}`), imports, setUp].filter((lines) => lines.length > 0);
  const preamble = blocks.map((lines) => `${lines.join("\n")}\n\n`).join("");
  const place = firstFreePlace(source);
  const ending = format === "notebook" ? `${CELL_BREAK}\n` : "";
  const edits = preamble ? [insertion(place, (place > 0 ? "\n" : "") + preamble + ending)] : [];
  return source.edited(edits).text.replace(DECLARED_ENCODING, "$1utf-8");
}

// Turns what the playground accepts from shells and notebooks into plain Python.
import type { SyntaxNode } from "@lezer/common";
import type { Pasted } from "../runtime/engine.ts";
import { code, say } from "../steps/sentence.ts";
import { CELL_BREAK, type Draft } from "./draft.ts";
import { firstFreeUse } from "./free-names.ts";
import { ancestors, children, type Edit, insertion, replacement, type Source } from "./source.ts";

const ONLY_A_PROMPT = /^[\s\u200b\u2060]*(>>>|\.{3,4}:?|In\s*\[[\d\s*]*\]:)?\s*$/;
/** Calls that give None, so that there is nothing to show. */
const SILENT =
  /^(print|pprint|display|foreach|foreachPartition|saveAs\w+|stop|setLogLevel|setCheckpointDir|checkpoint)$/;

/** Python ends a line at a lone carriage return too. */
const asComment = (text: string): string => `# ${text.replace(/\r\n?|\n/g, "\n# ")}`;

/** Lines that the engine skips stay as comments. It keeps each line on its line, so the two texts pair up. */
export function keepSkippedLines(draft: Draft, { text }: Pasted): void {
  const typed = draft.project.code.split(/\r?\n/);
  let end = -1;
  const edits = text.split("\n").flatMap((line, index) => {
    end += line.length + 1;
    const isStandIn = line.trim() === "pass" && !/pass\s*$/.test(typed[index]);
    if (!isStandIn && (line.trim() !== "" || ONLY_A_PROMPT.test(typed[index]))) return [];
    return [insertion(end, (isStandIn ? "  " : "") + asComment(typed[index].trim().replaceAll("\r", " ")))];
  });
  if (text !== typed.join("\n") && edits.length === 0) draft.changes.push(say`Prompts and stray spaces are removed.`);
  draft.edit(edits, say`Prompts are removed. Notebook commands and pasted output are now comments.`);
}

/** `findspark` and `get_ipython()` prepare one particular machine, and the playground skips them too. */
function isForOneMachine(source: Source, statement: SyntaxNode): boolean {
  return /^(import findspark$|findspark\.init\(|get_ipython\(\)\.)/.test(source.textOf(statement));
}

/** Makes a script print the bare expressions that the playground shows. A notebook ends a cell at each. */
export function showBareExpressions(draft: Draft, { echoedLines }: Pasted): void {
  const { source } = draft;
  const lineStarts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
  const echoed = new Set(echoedLines.map((line) => lineStarts[line - 1]));
  const last = children(source.top).at(-1);
  const lastEnd = last?.name === "StatementGroup" ? children(last).at(-1)?.to : last?.to;

  const [prints, breaks]: Edit[][] = [[], []];
  for (const statement of source.nodes("ExpressionStatement")) {
    const around = ancestors(statement).map(({ name }) => name);
    const isTopLevel = !around.includes("Body");
    const isLast = isTopLevel && statement.to === lastEnd;
    const isEchoed =
      echoed.has(source.lineStart(statement.from)) && !around.some((name) => name.endsWith("Definition"));
    const parts = children(statement);
    const isSilent =
      parts.length === 1 && parts[0].name === "CallExpression" && SILENT.test(source.call(parts[0]).name);
    if (!(isLast || isEchoed) || isSilent || isForOneMachine(source, statement)) continue;
    if (draft.format === "script" || !(isLast || (isTopLevel && source.ownsItsLines(statement)))) {
      const [open, close] = parts.length > 1 ? ["((", "))"] : ["(", ")"];
      prints.push(insertion(statement.from, `displayhook${open}`), insertion(statement.to, close));
    } else if (!isLast) {
      breaks.push(insertion(source.lineEnd(statement.to), `\n${CELL_BREAK}`));
    }
  }
  draft.edit([...prints, ...breaks]);
  if (prints.length === 0) return;
  draft.imports.push("from sys import displayhook");
  draft.changes.push(say`A script shows no bare expression, so ${code("displayhook")} prints those that you saw here.`);
}

/** The code that `get_ipython()` is asked to time, as a notebook saved as a script has it. */
function timedCode(source: Source, statement: SyntaxNode): string | undefined {
  const call = statement.firstChild?.name === "CallExpression" ? source.call(statement.firstChild) : undefined;
  const words = call?.positional.map((argument) => source.stringOf(argument)).filter(Boolean);
  return call?.name.endsWith("magic") ? /^time (.*)/s.exec(words?.join(" ") ?? "")?.[1].trim() : undefined;
}

export function replaceNotebookHelpers(draft: Draft): void {
  const { source } = draft;
  const statements = [...source.nodes("ImportStatement"), ...source.nodes("ExpressionStatement")];
  const edits = statements
    .filter((statement) => isForOneMachine(source, statement))
    .map((statement) => {
      const [timed, isTopLevel] = [timedCode(source, statement), statement.parent?.name === "Script"];
      if (timed) return replacement(statement, isTopLevel ? timed : `exec(${JSON.stringify(timed)}, globals())`);
      if (!source.ownsItsLines(statement)) return replacement(statement, "pass");
      return replacement(statement, (isTopLevel ? "" : "pass  ") + asComment(source.textOf(statement)));
    });
  draft.edit(edits, say`Uses of ${code("findspark")} and ${code("get_ipython()")} are taken out.`);

  if (draft.format === "script" && firstFreeUse(draft.source, "display")) {
    draft.setUp.push("display = print");
    draft.changes.push(say`A script has no ${code("display")}, so it is defined as ${code("print")}.`);
  }
}

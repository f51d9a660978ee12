// Statements to code. One that has not changed is written as it was.
import { WIDTH } from "../python/literals.ts";
import { indented } from "../python/syntax.ts";
import { type Call, hasSource, type Statement } from "./model.ts";

const INDENT = "    ";

function commented(code: string): string[] {
  return code.split("\n").map((line) => (line === "" ? "#" : `# ${line}`));
}

export function callText({ method, args }: Call): string {
  return `.${method}(${args})`;
}

function withRemark(code: string, remark: string | null | undefined): string {
  return remark ? `${code}  ${remark}` : code;
}

function onOneLine({ root, calls, tail, isArgument, target, opening, closing }: Statement): string | null {
  const remark = calls.at(-1)?.remark;
  const needsLines = calls.some(
    (call) => call.isOff || call.notes.length > 0 || (call.remark && call !== calls.at(-1)),
  );
  const chain = root + calls.map(callText).join("");
  const length = `${target ?? opening} = ${chain}`.length;
  const isShort = calls.length < 2 || (calls.length === 2 && length <= WIDTH && !chain.includes("\n"));
  if (needsLines || tail.length > 0 || !isShort || (remark && closing)) return null;
  return withRemark(isArgument ? `(${chain})` : chain, remark);
}

function onManyLines(statement: Statement): string {
  const { root, calls, tail } = statement;
  const lines = hasSource(statement) ? [] : [indented(root, INDENT)];
  for (const call of calls) {
    const code = (lines.length === 0 ? root : "") + callText(call);
    const written = call.isOff
      ? commented(withRemark(code, call.remark))
      : [withRemark(indented(code, INDENT), call.remark)];
    lines.push(...call.notes, ...written);
  }
  return `(\n${[...lines, ...tail].map((line) => `${INDENT}${line}\n`).join("")})`;
}

function writeAfresh(statement: Statement): string {
  const { target, opening, closing, isOff } = statement;
  const code =
    (target === null ? opening : `${target} = `) + (onOneLine(statement) ?? onManyLines(statement)) + closing;
  return isOff ? commented(code).join("\n") : code;
}

export function writeStatements(statements: Statement[]): string {
  const written = statements.map((statement, index) => {
    const lines = [...statement.notes, statement.text ?? writeAfresh(statement)];
    return (index === 0 ? "" : statement.gap) + lines.join("\n");
  });
  return written.join("");
}

// A method's example as a program for the editor.
import { EXAMPLE_FILES } from "./entry.ts";
import type { Method } from "./methods.ts";

/** Splits a transformation from the calls that only show its result. */
const SHOWN = /^(\w+\.\w+\((?!\), ).*?\))((?:\.mapValues\(.*\)|\.glom\(\))?\.collect\(\))$/s;

export function exampleProgram({ lines }: Method): string {
  const expression = lines.at(-1) ?? "";
  const [, result = expression, showing = ""] = SHOWN.exec(expression) ?? [];
  const statements = [...lines.slice(0, -1), `result = ${result}`, `print(result${showing})`];
  return statements.map((statement) => `${statement.replace(/\n(?![)\]])/g, "\n    ")}\n`).join("");
}

export function exampleFiles({ example }: Method): Record<string, Uint8Array<ArrayBuffer>> {
  const mentioned = Object.entries(EXAMPLE_FILES).filter(([name]) => example.includes(`"${name.split("/")[0]}`));
  return Object.fromEntries(mentioned.map(([name, text]) => [name, new TextEncoder().encode(text)]));
}

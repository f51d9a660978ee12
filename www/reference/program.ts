// A method's example as a program that fits the editor's narrow column.
import { EXAMPLE_FILES } from "./entry.ts";
import type { Method } from "./methods.ts";

const WIDTH = 44;

/** Puts the arguments of a long line's first call on a line of their own. */
function fitted(line: string): string {
  if (line.length <= WIDTH) return line;
  const open = line.search(/\((?!\))/);
  if (open < 0 || !line.endsWith(")")) return line;
  let depth = 0;
  let broken = `${line.slice(0, open + 1)}\n    `;
  const isLong = line.length - open > WIDTH - 2;
  for (const [index, character] of [...line.slice(open + 1, -1)].entries()) {
    if ("([{".includes(character)) depth++;
    if (")]}".includes(character) && --depth < 0) return line;
    const startsArgument = depth === 0 && character === " " && line[open + index] === ",";
    // A lambda's own parameters are also parted by commas.
    const isInLambda = /lambda [^:]*$/.test(broken);
    broken += isLong && startsArgument && !isInLambda ? "\n    " : character;
  }
  return `${broken}\n)`;
}

export function exampleProgram({ lines }: Method): string {
  const expression = lines.at(-1) ?? "";
  const [, rdd, viewing] =
    /^(\w+\.\w+\([^\n]*?\))((?:\.mapValues\(.*\)|\.glom\(\))?\.collect\(\))$/.exec(expression) ?? [];
  const isOneValue = rdd !== undefined && !/\(\), /.test(rdd);
  const ending = isOneValue
    ? [`result = ${rdd}`, `print(result${viewing})`]
    : [`result = ${expression}`, "print(result)"];
  return `${[...lines.slice(0, -1), ...ending].map(fitted).join("\n")}\n`;
}

export function exampleFiles({ example }: Method): Record<string, Uint8Array> {
  const mentioned = Object.entries(EXAMPLE_FILES).filter(([name]) => example.includes(`"${name.split("/")[0]}`));
  return Object.fromEntries(mentioned.map(([name, text]) => [name, new TextEncoder().encode(text)]));
}

// The text between a call's brackets, read and changed one argument at a time.
import { commaSeparated, WIDTH } from "./literals.ts";
import { childrenOf, findAll, parse, parseStatement, type Range, replaced } from "./syntax.ts";

export interface Argument extends Range {
  keyword: string | null;
  /** Where the keyword begins, if there is one. `from` is where the value does. */
  start: number;
  text: string;
}

const CALL = "f(";

function argumentNodes(args: string): ReturnType<typeof childrenOf> | null {
  const code = `${CALL}${args})`;
  const list = parseStatement(code)?.firstChild?.getChild("ArgList");
  return list?.from === CALL.length - 1 && list.to === code.length ? childrenOf(list).slice(1, -1) : null;
}

export function areArguments(args: string): boolean {
  return argumentNodes(args) !== null;
}

/** Null where `args` is broken, or spreads a list or dict, so that no argument has a known place. */
function readArguments(args: string): Argument[] | null {
  const nodes = argumentNodes(args);
  if (!nodes || nodes.some(({ name }) => ["*", "**", "for"].includes(name))) return null;
  const found: Argument[] = [];
  for (let index = 0; index < nodes.length; index += 2) {
    const first = nodes[index];
    const hasKeyword = nodes[index + 1]?.name === "AssignOp";
    if (hasKeyword) index += 2;
    const value = nodes[index];
    if (!first || !value) return null;
    const [start, from, to] = [first.from - CALL.length, value.from - CALL.length, value.to - CALL.length];
    const keyword = hasKeyword ? args.slice(start, first.to - CALL.length) : null;
    found.push({ keyword, start, from, to, text: args.slice(from, to) });
  }
  return found;
}

/** Whether `text` is one value and nothing more, so that it cannot spill out of its place in a call. */
export function isExpression(text: string): boolean {
  const [only, ...more] = readArguments(text) ?? [];
  return only !== undefined && more.length === 0 && only.text === text;
}

/** Each parameter's argument, or null where some argument matches no parameter. */
export function bindArguments(args: string, parameters: string[]): Map<string, Argument> | null {
  const found = readArguments(args);
  if (!found) return null;
  const bound = new Map(found.map((argument, index) => [argument.keyword ?? parameters[index] ?? "", argument]));
  return bound.size === found.length && [...bound.keys()].every((name) => parameters.includes(name)) ? bound : null;
}

/** Gives one parameter a value, or none for "". All else stays as it was written. */
export function withArgument(args: string, parameters: string[], name: string, value: string): string {
  const bound = bindArguments(args, parameters);
  if (!bound) throw new Error(`These arguments match no parameters: ${args}`);
  const old = bound.get(name);
  if (old) return value === "" ? without(args, [...bound], old) : replaced(args, old, value);
  if (value === "") return args;
  const text = `${name}=${value}`;
  const end = [...bound.values()].at(-1)?.to;
  return end === undefined ? text + args : replaced(args, { from: end, to: end }, `, ${text}`);
}

function without(args: string, bound: [string, Argument][], removed: Argument): string {
  const index = bound.findIndex(([, argument]) => argument === removed);
  let result = args;
  // Those after it would slide into its place, unless they are named.
  for (const [name, { keyword, from }] of bound.slice(index + 1).reverse()) {
    if (keyword === null) result = replaced(result, { from, to: from }, `${name}=`);
  }
  const previous = bound[index - 1]?.[1];
  if (previous && !args.slice(previous.to, removed.start).includes("#")) {
    return replaced(result, { from: previous.to, to: removed.to }, "");
  }
  return result.slice(0, removed.start) + result.slice(removed.to).replace(/^((?:\s|#.*)*), ?/, "$1");
}

export function hasComment(args: string): boolean {
  return args.includes("#") && findAll(parse(`${CALL}${args})`), "Comment").length > 0;
}

/** Lays out the arguments of a call to `method`. */
export function writeArguments(method: string, values: string[]): string {
  const isOneLine = values.length < 2 || values.some((value) => value.includes("\n"));
  return isOneLine ? values.join(", ") : commaSeparated(values, WIDTH - `    .${method}()`.length);
}

// Python's strings, numbers and lists, to and from source text.
import type { SyntaxNode } from "@lezer/common";
import { childrenOf, findAll, parseStatement, textOf } from "./syntax.ts";

/** A number keeps its spelling, so that 0.0 stays a float and a long integer stays exact. */
export type Literal = string | { number: string } | { tuple: Literal[] } | { list: Literal[] };

const ESCAPES: Record<string, string> = { "\\": "\\", "\n": "n", "\r": "r", "\t": "t", '"': '"', "'": "'" };
const UNESCAPES = new Map(Object.entries(ESCAPES).map(([character, letter]) => [letter, character]));

/** The longest line that the builder writes on purpose, as it sits in a narrow column. */
export const WIDTH = 64;

/** A string literal that holds exactly `text`, on one line and with nothing invisible in it. */
export function quoted(text: string): string {
  const quote = text.includes('"') && !text.includes("'") ? "'" : '"';
  const escaped = text.replace(/\p{Cs}/gu, "\ufffd").replace(/[\\"'\p{C}\p{Z}]/gu, (character) => {
    if (character === " " || (`"'`.includes(character) && character !== quote)) return character;
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return `\\${ESCAPES[character] ?? (hex.length > 4 ? `U${hex.padStart(8, "0")}` : `u${hex.padStart(4, "0")}`)}`;
  });
  return quote + escaped + quote;
}

/** Whether Python reads `text` as a number. "007" is none. */
export function isNumber(text: string): boolean {
  return /^-?(0|[1-9]\d*)(\.\d*)?(e[+-]?\d+)?$/.test(text);
}

/** Items between commas: on one line where they fit, and otherwise one a line. */
export function commaSeparated(items: string[], room: number): string {
  const line = items.join(", ");
  return line.length <= room ? line : `\n${items.map((item) => `    ${item},\n`).join("")}`;
}

/** The value of source text, or null where it is more than plain data or has a comment. */
export function readLiteral(text: string): Literal | null {
  const code = `(${text})`;
  const statement = parseStatement(code);
  const group = statement?.firstChild;
  const node = group?.name === "ParenthesizedExpression" ? group.firstChild?.nextSibling : null;
  return node && group && findAll(group, "Comment").length === 0 ? literalOf(code, node) : null;
}

function literalOf(code: string, node: SyntaxNode): Literal | null {
  const text = textOf(code, node);
  if (node.name === "String") return unquoted(text);
  if (node.name !== "ArrayExpression" && node.name !== "TupleExpression")
    return isNumber(text) ? { number: text } : null;
  const inner = childrenOf(node).slice(1, -1);
  const items = inner.filter(({ name }) => name !== ",").map((item) => literalOf(code, item));
  if (!items.every((item) => item !== null)) return null;
  return node.name === "ArrayExpression" ? { list: items } : { tuple: items };
}

function unquoted(literal: string): string | null {
  if (!/^["']/.test(literal) || /^("""|''')/.test(literal)) return null;
  let isPlain = true;
  const text = literal.slice(1, -1).replace(/\\(u[\da-f]{4}|U000[\da-f]{5}|U0010[\da-f]{4}|.)/gs, (_, code: string) => {
    if (code.length > 1) return String.fromCodePoint(Number.parseInt(code.slice(1), 16));
    isPlain &&= UNESCAPES.has(code);
    return UNESCAPES.get(code) ?? "";
  });
  return isPlain ? text : null;
}

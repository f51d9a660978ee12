// What the builder asks of Python's syntax tree.
import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";

export interface Range {
  from: number;
  to: number;
}

const strictParser = parser.configure({ strict: true });

/** The grammar lacks floats such as `0.`, so it reads a digit in the place of that point. No offset changes. */
function legible(code: string): string {
  return code.replace(/(?<![\w.])(\d+)\.(?=e[+-]?\d|[^\w.]|$)/g, (_, digits) => `${digits}0`);
}

/** A tree even of broken code, with error nodes in it. */
export function parse(code: string): SyntaxNode {
  return parser.parse(legible(code)).topNode;
}

/** Every drawing of the cards asks the same questions, so answers are kept, up to this much code. */
const MOST_REMEMBERED = 1_000_000;

function remembering<Answer>(ask: (code: string) => Answer): (code: string) => Answer {
  const answers = new Map<string, Answer>();
  let size = 0;
  return (code) => {
    if (!answers.has(code)) {
      size += code.length;
      if (size > MOST_REMEMBERED) {
        answers.clear();
        size = code.length;
      }
      answers.set(code, ask(code));
    }
    return answers.get(code) as Answer;
  };
}

/** The statement that `code` consists of, or null if it is broken or has several. */
export const parseStatement = remembering((code): SyntaxNode | null => {
  try {
    const [statement, ...more] = childrenOf(strictParser.parse(`${legible(code)}\n`).topNode);
    return statement && more.length === 0 && !isBroken(statement) ? statement : null;
  } catch {
    return null;
  }
});

/** Comments are left out. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.name !== "Comment") children.push(child);
  }
  return children;
}

export function findAll(node: SyntaxNode, name: string): Range[] {
  const found: Range[] = [];
  node.cursor().iterate((inner) => {
    if (inner.name === name) found.push({ from: inner.from, to: inner.to });
  });
  return found;
}

export function isBroken(node: SyntaxNode): boolean {
  return findAll(node, "⚠").length > 0;
}

export function textOf(code: string, { from, to }: Range): string {
  return code.slice(from, to);
}

/** Every variable that `code` reads or binds. */
export const namesIn = remembering(
  (code): ReadonlySet<string> => new Set(findAll(parse(code), "VariableName").map((name) => textOf(code, name))),
);

/** The variables that `code` gives a value, other than those local to a function or class. */
export function namesBoundIn(code: string): Set<string> {
  const names = new Set<string>();
  const bind = (node: SyntaxNode): void => {
    for (const name of findAll(node, "VariableName")) names.add(textOf(code, name));
  };
  parse(code)
    .cursor()
    .iterate(({ name, node }) => {
      const isDefinition = name === "FunctionDefinition" || name === "ClassDefinition";
      if (isDefinition) bind(node.getChild("VariableName") ?? node);
      else if (name === "ImportStatement") bind(node);
      else if (name === "WithStatement") node.getChildren("VariableName").forEach(bind);
      else if (["AssignStatement", "UpdateStatement", "ForStatement"].includes(name)) {
        const children = childrenOf(node);
        const operator = children.findLastIndex((child) => ["AssignOp", "UpdateOp", "in"].includes(child.name));
        children.slice(0, Math.max(operator, 0)).forEach(bind);
      }
      return !isDefinition;
    });
  return names;
}

export function isName(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);
}

export function lineStart(code: string, offset: number): number {
  return offset === 0 ? 0 : code.lastIndexOf("\n", offset - 1) + 1;
}

export function lineEnd(code: string, offset: number): number {
  const end = code.indexOf("\n", offset);
  return end === -1 ? code.length : end;
}

export function indentAt(code: string, offset: number): string {
  return /^[ \t]*/.exec(code.slice(lineStart(code, offset), offset))?.[0] ?? "";
}

/** Spaces at the start of a line may be part of such a string. */
function hasLongString(text: string): boolean {
  return /"""|'''|\\\n/.test(text);
}

/** Moves the lines after the first to the right. */
export function indented(text: string, indent: string): string {
  return hasLongString(text) ? text : text.replace(/\n(?!\n)/g, `\n${indent}`);
}

export function dedented(text: string, indent: string): string {
  return hasLongString(text) ? text : text.replace(new RegExp(`\n[ \t]{0,${indent.length}}`, "g"), "\n");
}

export function replaced(code: string, { from, to }: Range, text: string): string {
  return code.slice(0, from) + text + code.slice(to);
}

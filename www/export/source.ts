// Python text with its syntax tree.
import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";

export interface Edit {
  from: number;
  to: number;
  text: string;
}

export interface Call {
  node: SyntaxNode;
  /** The function's or method's own name. */
  name: string;
  /** What a method is called on. */
  object: SyntaxNode | null;
  positional: SyntaxNode[];
  keywords: Map<string, SyntaxNode>;
}

const ESCAPE = /\\(?:([\n\\'"abfnrtv])|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|([0-7]{1,3}))/g;
const ESCAPED: Record<string, string> = { "\n": "", a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

export const insertion = (at: number, text: string): Edit => ({ from: at, to: at, text });
export const replacement = ({ from, to }: SyntaxNode, text: string): Edit => ({ from, to, text });

/** JSON's escapes are all Python's too. */
export const literal = (text: string): string => JSON.stringify(text);

export function children(node: SyntaxNode): SyntaxNode[] {
  const found = [];
  for (let child = node.firstChild; child; child = child.nextSibling) if (child.name !== "Comment") found.push(child);
  return found;
}

export function ancestors(node: SyntaxNode): SyntaxNode[] {
  const found = [];
  for (let parent = node.parent; parent; parent = parent.parent) found.push(parent);
  return found;
}

export const contains = (outer: SyntaxNode, inner: SyntaxNode): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

export const isInFunction = (node: SyntaxNode): boolean =>
  ancestors(node).some(({ name }) => name === "FunctionDefinition" || name === "LambdaExpression");

export class Source {
  readonly text: string;
  readonly top: SyntaxNode;

  constructor(text: string) {
    this.text = text;
    this.top = parser.parse(text).topNode;
  }

  textOf({ from, to }: SyntaxNode): string {
    return this.text.slice(from, to);
  }

  /** In the order of their starts. */
  nodes(name: string): SyntaxNode[] {
    const found = [];
    const cursor = this.top.cursor();
    while (cursor.next()) if (cursor.name === name) found.push(cursor.node);
    return found;
  }

  calls(): Call[] {
    return this.nodes("CallExpression").map((node) => this.call(node));
  }

  call(node: SyntaxNode): Call {
    const callee = node.firstChild ?? node;
    const method = callee.name === "MemberExpression" ? callee.getChild("PropertyName") : null;
    const name = method ? this.textOf(method) : callee.name === "VariableName" ? this.textOf(callee) : "";
    const call: Call = { node, name, object: method && callee.firstChild, positional: [], keywords: new Map() };
    const parts = children(node.getChild("ArgList") ?? node);
    for (const [index, part] of parts.entries()) {
      if (!["(", ","].includes(parts[index - 1]?.name) || part.name === ")") continue;
      const value = parts[index + 1]?.name === "AssignOp" && parts[index + 2];
      if (value) call.keywords.set(this.textOf(part), value);
      else call.positional.push(part);
    }
    return call;
  }

  /** The value of a plain string literal. */
  stringOf(node: SyntaxNode | undefined): string | undefined {
    const [, prefix, , body] =
      (node?.name === "String" && /^([ru]?)("""|'''|["'])(.*)\2$/is.exec(this.textOf(node))) || [];
    if (body === undefined || prefix.toLowerCase() === "r") return body;
    return body.replace(ESCAPE, (_, letter, byte, short, long, octal) => {
      if (letter) return ESCAPED[letter] ?? letter;
      return String.fromCodePoint(octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? short ?? long, 16));
    });
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  /** Just before the line break, or at the end of the text. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  /** Whether nothing but a comment shares a line with the node. */
  ownsItsLines({ from, to }: SyntaxNode): boolean {
    const before = this.text.slice(this.lineStart(from), from);
    return before.trim() === "" && /^\s*(#|$)/.test(this.text.slice(to, this.lineEnd(to)));
  }

  /** The edits must not overlap. Insertions at one place keep their order. */
  edited(edits: Edit[]): Source {
    if (edits.length === 0) return this;
    let [text, copied] = ["", 0];
    for (const edit of edits.toSorted((first, second) => first.from - second.from)) {
      text += this.text.slice(copied, edit.from) + edit.text;
      copied = edit.to;
    }
    return new Source(text + this.text.slice(copied));
  }
}

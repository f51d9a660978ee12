// Takes a chain of RDD calls apart, with the comments and commented-out calls among them.
import type { SyntaxNode } from "@lezer/common";
import { COMMON_NAMES, roleOf } from "../catalog/signatures.ts";
import {
  childrenOf,
  dedented,
  findAll,
  indentAt,
  lineStart,
  parseStatement,
  type Range,
  textOf,
} from "../python/syntax.ts";
import { type Call, newCall } from "./model.ts";

interface Link {
  method: string;
  /** Where the method's name is. */
  at: number;
  args: Range;
}

export interface Chain {
  root: SyntaxNode;
  links: Link[];
}

/** Bounds the search for the end of commented-out code. */
export const MOST_OFF_LINES = 200;

function withoutBrackets(node: SyntaxNode): SyntaxNode {
  const inner = node.name === "ParenthesizedExpression" ? childrenOf(node).slice(1, -1) : [];
  return inner.length === 1 && inner[0] ? withoutBrackets(inner[0]) : node;
}

function methodCall(code: string, node: SyntaxNode): { link: Link; receiver: SyntaxNode } | null {
  const member = node.name === "CallExpression" ? node.firstChild : null;
  const name = member?.name === "MemberExpression" ? member.getChild("PropertyName") : null;
  const list = node.getChild("ArgList");
  if (!name || !list || !member?.firstChild) return null;
  const link = { method: textOf(code, name), at: name.from, args: { from: list.from + 1, to: list.to - 1 } };
  return { link, receiver: member.firstChild };
}

/** The RDD calls that `expression` ends in, or null where nothing shows that it works on an RDD. */
export function findChain(code: string, expression: SyntaxNode, rdds: ReadonlySet<string>): Chain | null {
  const links: Link[] = [];
  let root = expression;
  for (;;) {
    const call = methodCall(code, withoutBrackets(root));
    if (!call) break;
    const { link, receiver } = call;
    const role = roleOf(link.method);
    const isOnContext = /(^sc|\.sparkContext)$/.test(textOf(code, withoutBrackets(receiver)));
    if (role === "source" && (isOnContext || !COMMON_NAMES.has(link.method))) {
      return { root: receiver, links: [link, ...links] };
    }
    if (isOnContext || (role !== "step" && (role !== "ending" || links.length > 0))) break;
    links.unshift(link);
    root = receiver;
  }
  if (withoutBrackets(root).name === "VariableName") root = withoutBrackets(root);
  const isRdd = rdds.has(textOf(code, root)) || links.some(({ method }) => !COMMON_NAMES.has(method));
  return isRdd ? { root, links } : null;
}

export function uncommented(comments: string[]): string {
  return comments.map((comment) => comment.replace(/^# ?/, "")).join("\n");
}

/** The step that these comment lines begin with, and how many of them it takes. */
function offCall(comments: string[]): [Call, number] | null {
  const [, method = ""] = /^# ?\.(\w+)\(/.exec(comments[0] ?? "") ?? [];
  if (roleOf(method) !== "step") return null;
  for (let count = 1; count <= Math.min(comments.length, MOST_OFF_LINES); count += 1) {
    const code = `_${uncommented(comments.slice(0, count))}`;
    const statement = parseStatement(code);
    if (!statement) continue;
    const expression = statement.name === "ExpressionStatement" ? childrenOf(statement) : [];
    const call = expression.length === 1 && expression[0] ? methodCall(code, expression[0]) : null;
    if (call?.receiver.name !== "VariableName") return null;
    const remark = code.slice(call.link.args.to + 1).trim() || null;
    return remark?.[0] === ";"
      ? null
      : [{ ...newCall(method, textOf(code, call.link.args), remark), isOff: true }, count];
  }
  return null;
}

/** `whole` holds the chain, with any brackets around it. */
export function readCalls(code: string, whole: SyntaxNode, { root, links }: Chain): { calls: Call[]; tail: string[] } {
  const verbatim = [root, ...links.map(({ args }) => args)];
  const comments = findAll(whole, "Comment").filter(
    (at) => !verbatim.some(({ from, to }) => from <= at.from && at.from < to),
  );
  const calls: Call[] = [];

  /** Reads the comments up to an offset, and gives those that describe what comes next. */
  const notesBefore = (offset: number, allowsSteps: boolean): string[] => {
    const lines: string[] = [];
    const notes: string[] = [];
    for (let next = comments[0]; next && next.from < offset; next = comments[0]) {
      comments.shift();
      const isOwnLine = code.slice(lineStart(code, next.from), next.from).trim() === "";
      const previous = calls.at(-1);
      if (!isOwnLine && previous?.remark === null && lines.length === 0) previous.remark = textOf(code, next);
      else if (next.from < root.from) notes.push(textOf(code, next));
      else lines.push(textOf(code, next));
    }
    while (lines.length > 0) {
      const [call, count] = (allowsSteps && offCall(lines)) || [null, 1];
      const taken = lines.splice(0, count);
      if (call) calls.push({ ...call, notes: notes.splice(0) });
      else notes.push(...taken);
    }
    return notes;
  };

  for (const { method, at, args } of links) {
    const notes = notesBefore(args.from, roleOf(method) !== "source");
    const indent = indentAt(code, at);
    calls.push({ ...newCall(method, dedented(textOf(code, args), indent)), notes, place: { ...args, indent } });
  }
  return { calls, tail: notesBefore(whole.to, roleOf(links.at(-1)?.method ?? "") !== "ending") };
}

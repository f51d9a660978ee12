// Decides whether one statement can be cards, and reads it if so.
import type { SyntaxNode } from "@lezer/common";
import { roleOf } from "../catalog/signatures.ts";
import { childrenOf, dedented, indentAt, isBroken, isName, parseStatement, textOf } from "../python/syntax.ts";
import { isAside, newStatement, type Statement } from "./model.ts";
import { type Chain, findChain, MOST_OFF_LINES, readCalls, uncommented } from "./read-chain.ts";

/** What may stand around an action. Each evaluates its parts exactly once, unlike a lambda or a comprehension. */
const WRAPPERS = new Set([
  ...["ExpressionStatement", "AssignStatement", "ForStatement", "ParenthesizedExpression"],
  ...["CallExpression", "ArgList", "MemberExpression", "BinaryExpression", "TupleExpression"],
]);

type Found = [whole: SyntaxNode, chain: Chain];

function endingsIn(code: string, node: SyntaxNode, rdds: ReadonlySet<string>): Found[] {
  const chain = findChain(code, node, rdds);
  if (chain && roleOf(chain.links.at(-1)?.method ?? "") === "ending") return [[node, chain]];
  const children = childrenOf(node);
  const isConditional = children.some(({ name }) => name === "and" || name === "or");
  const isGenerator = node.name === "ArgList" && children.some(({ name }) => name === "for");
  if (!WRAPPERS.has(node.name) || isConditional || isGenerator) return [];
  return children.flatMap((child) => endingsIn(code, child, rdds));
}

/** `name = chain` or a bare chain, or else the one action somewhere inside the statement. */
function locate(code: string, node: SyntaxNode, rdds: ReadonlySet<string>): Found | undefined {
  const children = childrenOf(node);
  const [only, semicolon, more] = node.name === "StatementGroup" ? children : [];
  if (only && semicolon && !more) return locate(code, only, rdds);
  const isPlain =
    node.name === "AssignStatement"
      ? children.length === 3 && children[0]?.name === "VariableName" && children[1]?.name === "AssignOp"
      : node.name === "ExpressionStatement" && children.length === 1;
  const value = children.at(-1);
  const chain = isPlain && value ? findChain(code, value, rdds) : null;
  if (value && chain) return [value, chain];
  const endings = endingsIn(code, node, rdds);
  return endings.length === 1 ? endings[0] : undefined;
}

/** `end` is where the statement's last line ends. */
export function readStatement(
  code: string,
  node: SyntaxNode,
  end: number,
  rdds: ReadonlySet<string>,
): Statement | null {
  const found = isBroken(node) ? undefined : locate(code, node, rdds);
  if (!found) return null;
  const [expression, chain] = found;
  const list = expression.parent?.name === "ArgList" ? expression.parent : null;
  const isArgument = list !== null && childrenOf(list).filter(({ name }) => name !== ",").length === 3;
  const whole = isArgument ? list : expression;
  const { calls, tail } = readCalls(code, whole, chain);

  let opening = code.slice(node.from, whole.from);
  let closing = code.slice(whole.to, end);
  const last = calls.at(-1);
  if (/^\s*;?\s*(#.*)?$/.test(closing)) {
    const comment = closing.replace(/^[\s;]*/, "").trimEnd();
    if (comment && last?.remark === null && !last.isOff && tail.length === 0) last.remark = comment;
    else if (comment) tail.push(comment);
    closing = "";
  }
  const name = opening.replace(/[\s\\]*=[\s\\]*$/, "");
  const target = name !== opening && isName(name) && closing === "" ? name : null;
  if (target !== null) opening = "";
  if (calls.length === 0 && target === null) return null;

  const root = dedented(textOf(code, chain.root), indentAt(code, chain.root.from));
  return newStatement({ target, opening, closing, isArgument, root, calls, tail, text: code.slice(node.from, end) });
}

/** The commented-out action that these lines begin with, and how many of them it takes. */
export function readOffStatement(lines: string[], rdds: ReadonlySet<string>): [Statement, number] | null {
  if (!/^# ?[^\s#].*\(/.test(lines[0] ?? "")) return null;
  for (let count = 1; count <= MOST_OFF_LINES && lines[count - 1]?.startsWith("#"); count += 1) {
    const code = uncommented(lines.slice(0, count));
    const node = parseStatement(code);
    if (!node || (node.name === "ForStatement" && /^#\s\s+\S/.test(lines[count] ?? ""))) continue;
    const statement = readStatement(code, node, code.length, rdds);
    if (!statement || !isAside(statement)) return null;
    const calls = statement.calls.map((call) => ({ ...call, place: undefined }));
    return [{ ...statement, calls, isOff: true, text: lines.slice(0, count).join("\n") }, count];
  }
  return null;
}

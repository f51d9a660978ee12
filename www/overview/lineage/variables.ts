import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/python";

/** Parsing a longer program, which is mostly pasted data, would hold up the page. */
const LONGEST_CODE = 200_000;

/** The variable that each call's RDD is assigned to, by the offset where the call ends. */
export function variablesIn(code: string): Map<number, string> {
  const variables = new Map<number, string>();
  if (code.length > LONGEST_CODE) return variables;
  const textOf = (node: SyntaxNode | null | undefined) => (node ? code.slice(node.from, node.to) : "");
  /** Sees through brackets, and through the calls that return their own RDD. */
  const maker = (node: SyntaxNode | null): SyntaxNode | null => {
    if (node?.name === "ParenthesizedExpression") return maker(node.getChild("CallExpression"));
    if (node?.name !== "CallExpression") return null;
    const method = node.getChild("MemberExpression");
    return /^(cache|persist|setName)$/.test(textOf(method?.lastChild)) ? maker(method?.firstChild ?? null) : node;
  };
  parser.parse(code).iterate({
    enter({ name, node }) {
      const target = name === "AssignStatement" ? node.firstChild : null;
      if (target?.name !== "VariableName" || target.nextSibling?.name !== "AssignOp") return;
      const value = target.nextSibling.nextSibling;
      const call = value?.nextSibling ? null : maker(value);
      if (call) variables.set(call.to, textOf(target));
    },
  });
  return variables;
}

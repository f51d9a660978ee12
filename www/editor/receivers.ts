// Guesses, from the syntax alone, what stands before a dot.
import type { SyntaxNode } from "@lezer/common";
import { METHODS } from "../reference/methods.ts";

export type Receiver = "sc" | "rdd" | null;
type Read = (node: SyntaxNode) => string;

const MAKERS = METHODS.filter(({ group }) => group === "source" || group === "narrow" || group === "wide");
const RDD_MAKERS = new Set([...MAKERS.map(({ name }) => name), "cache", "persist", "unpersist", "setName"]);
const LOOPS = /ForStatement|ComprehensionExpression/;

function binds(statement: SyntaxNode, until: string, name: string, read: Read): boolean {
  const end = statement.getChildren(until).at(-1)?.from ?? statement.to;
  const start = until === "in" ? (statement.getChild("for")?.from ?? 0) : 0;
  return statement
    .getChildren("VariableName")
    .some((bound) => bound.from >= start && bound.from < end && read(bound) === name);
}

/** Looks outwards and upwards for where the variable got its value. One from nowhere may be the set-up's RDD. */
function variableReceiver(variable: SyntaxNode, read: Read): Receiver {
  const name = read(variable);
  if (name === "sc") return "sc";
  for (let node: SyntaxNode | null = variable; node; node = node.parent) {
    const parameters = node.getChild("ParamList");
    if (parameters && binds(parameters, "", name, read)) return node.name === "LambdaExpression" ? null : "rdd";
    if (LOOPS.test(node.name) && binds(node, "in", name, read)) return null;
    for (let earlier = node.prevSibling; earlier; earlier = earlier.prevSibling) {
      if (earlier.name === "ImportStatement" && binds(earlier, "", name, read)) return null;
      if (earlier.name === "AssignStatement" && binds(earlier, "AssignOp", name, read))
        return receiverOf(earlier.lastChild, read);
    }
  }
  return name === "spark" ? null : "rdd";
}

export function receiverOf(node: SyntaxNode | null, read: Read): Receiver {
  switch (node?.name) {
    case "VariableName":
      return variableReceiver(node, read);
    case "ParenthesizedExpression":
      return receiverOf(node.getChild("Expression"), read);
    case "MemberExpression":
      return /\.(sparkContext|context)$/.test(read(node)) ? "sc" : /\.rdd$/.test(read(node)) ? "rdd" : null;
    case "CallExpression": {
      const callee = node.firstChild;
      if (callee && /^(pyspark\.)?SparkContext\b/.test(read(callee))) return "sc";
      const method = callee?.name === "MemberExpression" ? callee.getChild("PropertyName") : null;
      return method && RDD_MAKERS.has(read(method)) && receiverOf(callee?.firstChild ?? null, read) ? "rdd" : null;
    }
    default:
      return null;
  }
}

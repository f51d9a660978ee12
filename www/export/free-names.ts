// Finds the names that a program expects to be defined for it.
import type { SyntaxNode } from "@lezer/common";
import { ancestors, children, contains, isInFunction, type Source } from "./source.ts";

const PATTERNS = ["TupleExpression", "ArrayExpression", "ParenthesizedExpression"];

const isComprehension = (node: SyntaxNode): boolean => node.name !== "ForStatement" && node.getChild("for") !== null;
const isScope = (node: SyntaxNode): boolean =>
  node.name === "FunctionDefinition" || node.name === "LambdaExpression" || isComprehension(node);

function roleOf(variable: SyntaxNode): "read" | "bound" | "global" | "label" {
  let node = variable;
  while (node.parent && PATTERNS.includes(node.parent.name)) node = node.parent;
  const parent = node.parent ?? node;
  const siblings = children(parent);
  const index = siblings.findIndex(({ from }) => from === node.from);
  const [before, after] = [siblings.slice(0, index), siblings.slice(index + 1)].map((all) =>
    all.map(({ name }) => name),
  );
  if (parent.name === "ScopeStatement") return "global";
  if (parent.name === "ArgList" && after[0] === "AssignOp") return "label";
  if (parent.name === "ImportStatement") {
    return before.includes("import") && before.at(-1) !== "." && after[0] !== "as" ? "bound" : "label";
  }
  const isBound =
    ["as", "def", "class"].includes(before.at(-1) ?? "") ||
    before.lastIndexOf("for") > before.lastIndexOf("in") ||
    (parent.name === "ParamList" && before.at(-1) !== "AssignOp") ||
    (["AssignStatement", "NamedExpression"].includes(parent.name) && after.includes("AssignOp"));
  return isBound ? "bound" : "read";
}

/** Innermost first. A function's own name belongs to the scope around it. */
function scopesOf(variable: SyntaxNode): SyntaxNode[] {
  return ancestors(variable)
    .slice(variable.prevSibling?.name === "def" ? 1 : 0)
    .filter(isScope);
}

/** Where the program first reads the global `name`, if it has not bound it by then. */
export function firstFreeUse(source: Source, name: string): SyntaxNode | undefined {
  const variables = source.nodes("VariableName").filter((node) => source.textOf(node) === name);
  const inRole = (role: string): SyntaxNode[] => variables.filter((node) => roleOf(node) === role);
  const ownScopes = (role: string): number[] => inRole(role).map((node) => scopesOf(node)[0]?.from);
  const sharing = new Set(ownScopes("global"));
  const owning = new Set(ownScopes("bound").filter((scope) => !sharing.has(scope)));
  const isGlobal = (node: SyntaxNode): boolean => !scopesOf(node).some(({ from }) => owning.has(from));

  const [reads, [binding]] = [inRole("read").filter(isGlobal), inRole("bound").filter(isGlobal)];
  if (!binding) return reads[0];
  // A function reads only when it is called, and an assignment reads before it binds.
  const assignment = binding.parent?.name === "AssignStatement" ? binding.parent : binding;
  return reads.find((read) => !isInFunction(read) && (read.from < binding.from || contains(assignment, read)));
}

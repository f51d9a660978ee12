// Defines `sc` and `spark` where the program leaves that to the playground.
import type { SyntaxNode } from "@lezer/common";
import { code, say } from "../steps/sentence.ts";
import type { Draft } from "./draft.ts";
import { firstFreeUse } from "./free-names.ts";
import { ancestors, insertion, isInFunction, literal, type Source } from "./source.ts";

const IMPORTS = { sc: "from pyspark import SparkContext", spark: "from pyspark.sql import SparkSession" };

/** The statement in which the program first starts Spark itself. */
function ownStart(source: Source): SyntaxNode | undefined {
  const call = source.calls().find(({ name }) => name === "SparkContext" || name === "getOrCreate");
  const statements = call ? ancestors(call.node).filter(({ name }) => name.endsWith("Statement")) : [];
  const isSimple = ["AssignStatement", "ExpressionStatement"].includes(statements[0]?.name);
  return isSimple && source.ownsItsLines(statements[0]) ? statements[0] : undefined;
}

function startFirst(draft: Draft, names: ("sc" | "spark")[]): void {
  // A notebook has no command to name the master.
  const master = draft.format === "notebook" ? `.master(${literal(draft.master)})` : "";
  draft.imports.push(IMPORTS.spark);
  const session = `SparkSession.builder${master}.getOrCreate()`;
  if (names.includes("spark")) draft.setUp.push(`spark = ${session}`);
  if (names.includes("sc")) draft.setUp.push(`sc = ${names.includes("spark") ? "spark" : session}.sparkContext`);
}

/** Starting first would make the program's own context a second one, or have its settings ignored. */
function joinOwnStart(draft: Draft, names: ("sc" | "spark")[], start: SyntaxNode): void {
  const { source } = draft;
  const values = { sc: "SparkContext.getOrCreate()", spark: "SparkSession.builder.getOrCreate()" };
  const lines = names.map((name) => `${isInFunction(start) ? `globals()["${name}"]` : name} = ${values[name]}`);
  const indentation = source.text.slice(source.lineStart(start.from), start.from);
  draft.imports.push(...names.map((name) => IMPORTS[name]));
  draft.edit([insertion(source.lineEnd(start.to), lines.map((line) => `\n${indentation}${line}`).join(""))]);
}

export function addSession(draft: Draft): void {
  const { source } = draft;
  const uses = (["spark", "sc"] as const).flatMap((name) => {
    const node = firstFreeUse(source, name);
    return node ? [{ name, node }] : [];
  });
  if (uses.length === 0) return;
  const names = uses.map(({ name }) => name);
  const start = ownStart(source);
  if (start && uses.every(({ node }) => node.from > start.to || isInFunction(node))) joinOwnStart(draft, names, start);
  else startFirst(draft, names);
  const defined = names.length > 1 ? say`${code("spark")} and ${code("sc")}` : code(names[0]);
  draft.changes.push(say`The code now defines ${defined}, which the playground did for you.`);
}

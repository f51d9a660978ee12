// Which variables a program uses, so that an edit neither clashes with one nor strands one.
import { namesBoundIn, namesIn } from "../python/syntax.ts";
import { type Block, type Pipeline, type Program, rddName, type Statement } from "./model.ts";

/** A statement with `value` in the place of its chain. */
export function around({ target, opening, closing, isArgument }: Statement, value: string): string {
  return (target === null ? opening : `${target} = `) + (isArgument ? `(${value})` : value) + closing;
}

function readBesidesRoot(statement: Statement): string[] {
  const calls = statement.calls.map(({ args }) => `(${args})`).join("");
  return [...namesIn(around({ ...statement, target: null }, `None${calls}`))];
}

/** Commented-out cards count, since they may be switched on again. */
export function namesUsedBy(block: Block): ReadonlySet<string> {
  if (block.kind === "code") return namesIn(block.text);
  return new Set(block.statements.flatMap((statement) => [...namesIn(statement.root), ...readBesidesRoot(statement)]));
}

export function namesBoundBy(block: Block): Set<string> {
  if (block.kind === "code") return namesBoundIn(block.text);
  return new Set(block.statements.flatMap((statement) => [...namesBoundIn(around(statement, "None"))]));
}

/** Whether `name` does nothing but link the statements of `pipeline`. */
export function isOnlyALink(program: Program, pipeline: Pipeline, name: string): boolean {
  const isUsedElsewhere =
    program.reserved.has(name) || program.blocks.some((block) => block !== pipeline && namesUsedBy(block).has(name));
  return !isUsedElsewhere && !pipeline.statements.some((statement) => readBesidesRoot(statement).includes(name));
}

export function unusedName(program: Program, stem: string): string {
  const inCode = program.blocks.flatMap((block) => [...namesUsedBy(block), ...namesBoundBy(block)]);
  const taken = new Set([...program.reserved, ...inCode]);
  let name = stem;
  for (let number = 2; taken.has(name); number += 1) name = `${stem}${number}`;
  return name;
}

/** The variable that holds a pipeline's last RDD. */
export function pipelineName({ statements }: Pipeline): string | null {
  return statements.map(rddName).findLast((name) => name !== null) ?? null;
}

// A program as the builder sees it. It is read afresh from the code after every edit.
import { IN_PLACE, roleOf } from "../catalog/signatures.ts";
import type { Range } from "../python/syntax.ts";

/** One `.method(args)` of a chain. */
export interface Call {
  method: string;
  /** The text between its brackets, indented as if the call began a line. */
  args: string;
  /** It is commented out. */
  isOff: boolean;
  /** The comment lines above it. */
  notes: string[];
  /** The comment after it, on its line. */
  remark: string | null;
  /** Where `args` is in the code. Absent for a call that is new or commented out. */
  place?: Range & { indent: string };
}

/** `target = root.call().call()`, or `opening root.call().action() closing`. */
export interface Statement {
  /** The line breaks between the statement before and this one's notes. */
  gap: string;
  /** The comment lines above it, and the blank lines among them. */
  notes: string[];
  target: string | null;
  /** The code around the chain, such as `for word in ` and the loop's body. */
  opening: string;
  closing: string;
  /** The chain is the only argument of a call, such as `print`, and shares its brackets. */
  isArgument: boolean;
  root: string;
  calls: Call[];
  /** Comment lines after the last call, inside the brackets. */
  tail: string[];
  /** An action whose whole statement is commented out. */
  isOff: boolean;
  /** As it was written, without its notes. Absent once it has changed. */
  text?: string;
}

/** An "input" card stands for an RDD that was made elsewhere, and has no call. */
export interface Card {
  id: string;
  role: "source" | "input" | "step" | "ending";
  call: Call | null;
  statement: Statement;
}

/** Statements in a row, each of which goes on from the RDD before it. */
export interface Pipeline extends Range {
  kind: "pipeline";
  statements: Statement[];
  cards: Card[];
}

export interface CodeBlock extends Range {
  kind: "code";
  id: string;
  text: string;
}

export type Block = Pipeline | CodeBlock;

/** Only white space lies between the blocks. */
export interface Program {
  code: string;
  blocks: Block[];
  /** The RDDs that exist before the first line. */
  given: string[];
  /** All the variables of the code that runs before it. */
  reserved: ReadonlySet<string>;
}

export function newCall(method: string, args = "", remark: string | null = null): Call {
  return { method, args, isOff: false, notes: [], remark };
}

export function newStatement(parts: Pick<Statement, "root" | "calls"> & Partial<Statement>): Statement {
  const plain = { gap: "\n", notes: [], target: null, opening: "", closing: "", isArgument: false, tail: [] };
  return { ...plain, isOff: false, ...parts };
}

export function changed(statement: Statement, changes: Partial<Statement>): Statement {
  return { ...statement, ...changes, text: undefined };
}

export function hasSource({ calls: [first] }: Statement): boolean {
  return first !== undefined && roleOf(first.method) === "source";
}

/** A statement that is only `rdd.cache()` counts as ended, since a step added to it would be lost. */
export function hasEnding({ calls, target }: Statement): boolean {
  const method = calls.at(-1)?.method ?? "";
  return roleOf(method) === "ending" || (target === null && calls.length === 1 && IN_PLACE.has(method));
}

/** It only looks at the RDD, as `print(words.count())` does, and the pipeline can go on after it. */
export function isAside(statement: Statement): boolean {
  return statement.calls.length === 1 && hasEnding(statement);
}

/** The variable in which a statement leaves an RDD. */
export function rddName(statement: Statement): string | null {
  return hasEnding(statement) ? null : statement.target;
}

export function pipelinesOf({ blocks }: Program): Pipeline[] {
  return blocks.filter((block) => block.kind === "pipeline");
}

/** The card whose records `card` receives. */
export function cardBefore({ cards }: Pipeline, card: Card): Card | undefined {
  return cards.slice(0, cards.indexOf(card)).findLast(({ role }) => role !== "ending");
}

export function lastRddCard({ cards }: Pipeline): Card {
  return cards.findLast(({ role }) => role !== "ending") as Card;
}

/** The variable that holds a card's records, where there is one. */
export function nameAfter({ statement, call }: Card): string | null {
  return call !== null && statement.calls.at(-1) === call ? statement.target : null;
}

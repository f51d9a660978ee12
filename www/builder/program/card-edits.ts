// What can be done to a card. Each edit gives the program's new code, and rewrites only the statements it touches.
import { roleOf } from "../catalog/signatures.ts";
import { indented, replaced } from "../python/syntax.ts";
import { replaceBlock } from "./block-edits.ts";
import {
  type Call,
  type Card,
  changed,
  hasEnding,
  hasSource,
  isAside,
  newStatement,
  type Pipeline,
  type Program,
  rddName,
  type Statement,
} from "./model.ts";
import { isOnlyALink, unusedName } from "./names.ts";
import { writeStatements } from "./write.ts";

export interface Spot {
  program: Program;
  pipeline: Pipeline;
  card: Card;
}

/** The names that the builder gives to sources. They would mislead for anything made from one. */
const SOURCE_NAME = /^(numbers|lines|pairs|rows|values)\d*$/;

/** Actions that return nothing worth printing. */
const SILENT = /^(foreach|saveAs)/;

function rewritten({ program, pipeline }: Spot, statements: Statement[], orphans: string[] = []): string {
  const text = [writeStatements(statements), ...orphans].filter((part) => part !== "").join("\n");
  return replaceBlock(program, pipeline, text);
}

/** The index of a card's statement, and of its call there. An input card comes before the first call. */
function indexesOf({ pipeline, card }: Spot): [statement: number, call: number] {
  return [pipeline.statements.indexOf(card.statement), card.call ? card.statement.calls.indexOf(card.call) : -1];
}

/** Makes the statements that went on from one variable go on from another. */
function rerooted(statements: Statement[], root: string): Statement[] {
  const last = statements.findIndex((statement) => !isAside(statement));
  const follows = (index: number): boolean => last === -1 || index <= last;
  return statements.map((statement, index) =>
    follows(index) && statement.root !== root ? changed(statement, { root }) : statement,
  );
}

/** Cuts a statement in two after `count` calls, with a new variable between. */
function split(program: Program, statement: Statement, count: number): [Statement, Statement] {
  const { gap, notes, root, calls } = statement;
  const target = unusedName(program, hasEnding(statement) && count === calls.length - 1 ? "result" : "so_far");
  return [
    newStatement({ gap, notes, target, root, calls: calls.slice(0, count) }),
    changed(statement, { gap: "\n", notes: [], root: target, calls: calls.slice(count) }),
  ];
}

/** The card's pipeline, with the card's action in a statement of its own, and that statement's index. */
function withActionApart(spot: Spot): [Statement[], number] {
  const [index, position] = indexesOf(spot);
  const { statements } = spot.pipeline;
  if (position === 0) return [statements, index];
  return [statements.toSpliced(index, 1, ...split(spot.program, spot.card.statement, position)), index + 1];
}

export function setArguments({ program, card }: Spot, args: string): string {
  const place = card.call?.place;
  return place ? replaced(program.code, place, indented(args, place.indent)) : program.code;
}

/** Adds a step or an action that takes the records of the spot's card. */
export function addAfter(spot: Spot, call: Call): string {
  return rewritten(spot, roleOf(call.method) === "ending" ? withAction(spot, call) : withStep(spot, call));
}

function withStep(spot: Spot, call: Call): Statement[] {
  const { program, pipeline, card } = spot;
  const { statements } = pipeline;
  const { statement } = card;
  const [index, position] = indexesOf(spot);
  const name = position === statement.calls.length - 1 ? rddName(statement) : null;
  const endsSource = name !== null && hasSource(statement) && (position === 0 || SOURCE_NAME.test(name));
  const startsAfresh = card.call ? endsSource && isOnlyALink(program, pipeline, name) : isAside(statement);
  if (!startsAfresh) {
    const calls = statement.calls.toSpliced(position + 1, 0, call);
    return statements.with(index, changed(statement, { calls }));
  }
  const at = card.call ? index + 1 : 0;
  const next = statements[at];
  if (next && !isAside(next)) return statements.with(at, changed(next, { calls: [call, ...next.calls] }));
  const target = unusedName(program, "result");
  const added = newStatement({ target, root: card.call && name ? name : statement.root, calls: [call] });
  return [...statements.slice(0, at), added, ...rerooted(statements.slice(at), target)];
}

function withAction(spot: Spot, call: Call): Statement[] {
  const { statement } = spot.card;
  let { statements } = spot.pipeline;
  const [index, position] = indexesOf(spot);
  const isLast = position === statement.calls.length - 1;
  let root = spot.card.call ? (isLast ? statement.target : null) : statement.root;
  if (root === null) {
    const [head, rest] = split(spot.program, statement, position + 1);
    const parts = isLast ? [changed(statement, { target: head.target })] : [head, rest];
    statements = statements.toSpliced(index, 1, ...parts);
    root = rest.root;
  }
  let at = spot.card.call ? index + 1 : 0;
  while (at < statements.length && isAside(statements[at] as Statement) && statements[at]?.target !== root) at += 1;
  const printing = SILENT.test(call.method) ? {} : { opening: "print", isArgument: true };
  return statements.toSpliced(at, 0, newStatement({ ...printing, root, calls: [call] }));
}

export function switchCard(spot: Spot, isOff: boolean): string {
  const { pipeline, card } = spot;
  if (card.role === "ending") {
    const [statements, index] = withActionApart(spot);
    return rewritten(spot, statements.with(index, changed(statements[index] as Statement, { isOff })));
  }
  const [index] = indexesOf(spot);
  const calls = card.statement.calls.map((call) => (call === card.call ? { ...call, isOff } : call));
  return rewritten(spot, pipeline.statements.with(index, changed(card.statement, { calls })));
}

function commentsOf({ notes, remark }: Call): string[] {
  return remark ? [...notes, remark] : notes;
}

function commentsIn({ notes, calls, tail }: Statement): string[] {
  return [...notes, ...calls.flatMap(commentsOf), ...tail];
}

/** Removes a statement, and hands its comments to what follows. */
function dropping(spot: Spot, statements: Statement[], index: number, comments: string[]): string {
  const [dropped, next] = statements.slice(index);
  if (!dropped || !next) return rewritten(spot, statements.slice(0, index), comments);
  const heir = { ...next, gap: dropped.gap, notes: [...comments, ...next.notes] };
  return rewritten(spot, statements.toSpliced(index, 2, heir));
}

/** Removing a pipeline's first card removes it all. The comments around a card stay. */
export function removeCard(spot: Spot): string {
  const { program, pipeline, card } = spot;
  const { call, statement } = card;
  if (!call || card.role === "source") return rewritten(spot, [], pipeline.statements.flatMap(commentsIn));
  if (card.role === "ending") {
    const [statements, index] = withActionApart(spot);
    return dropping(spot, statements, index, commentsIn(statements[index] as Statement));
  }
  const [index, position] = indexesOf(spot);
  const { statements } = pipeline;
  const { target, root } = statement;
  const isNeedless = target === null || target === root || isOnlyALink(program, pipeline, target);
  if (statement.calls.length === 1 && isNeedless) {
    const linked = [...statements.slice(0, index + 1), ...rerooted(statements.slice(index + 1), root)];
    return dropping(spot, linked, index, commentsIn(statement));
  }
  const next = statement.calls[position + 1];
  const calls = statement.calls.toSpliced(position, 1);
  const kept = commentsOf(call);
  const changes = next
    ? { calls: calls.with(position, { ...next, notes: [...kept, ...next.notes] }) }
    : { calls, tail: [...kept, ...statement.tail] };
  return rewritten(spot, statements.with(index, changed(statement, changes)));
}

export function stepsOf({ cards }: Pipeline): Card[] {
  return cards.filter(({ role }) => role === "step");
}

/** Moves a step to an index among the steps. Variables stay where they are, and comments go with their step. */
export function moveStep(spot: Spot, to: number): string {
  const steps = stepsOf(spot.pipeline);
  const moved = steps.filter((step) => step !== spot.card).toSpliced(to, 0, spot.card);
  const isAlone = ({ statement }: Card): boolean => statement.calls.length === 1;
  const statements = spot.pipeline.statements.map((statement) => {
    let result = statement;
    for (const [slot, old] of steps.entries()) {
      const arrival = moved[slot];
      if (old.statement !== statement || !arrival?.call || arrival === old) continue;
      const notes = [...(isAlone(arrival) ? arrival.statement.notes : []), ...arrival.call.notes];
      const call = { ...arrival.call, notes: isAlone(old) ? [] : notes.map((note) => note.trim()).filter(Boolean) };
      const calls = result.calls.with(statement.calls.indexOf(old.call as Call), call);
      result = changed(result, isAlone(old) ? { calls, notes } : { calls });
    }
    return result;
  });
  return rewritten(spot, statements);
}

/** Puts `calls` in the place of the source and the `count - 1` steps after it. */
export function replaceSource(spot: Spot, count: number, calls: Call[], stem: string): string {
  const { program, pipeline, card } = spot;
  const { statement } = card;
  const name = rddName(statement);
  const isMisnamed =
    name !== null && SOURCE_NAME.test(name) && !name.startsWith(stem) && isOnlyALink(program, pipeline, name);
  const target = isMisnamed ? unusedName(program, stem) : statement.target;
  const first = changed(statement, { target, calls: [...calls, ...statement.calls.slice(count)] });
  const rest = pipeline.statements.slice(1);
  return rewritten(spot, [first, ...(isMisnamed && target ? rerooted(rest, target) : rest)]);
}

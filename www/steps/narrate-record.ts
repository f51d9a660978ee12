import type { Call } from "../runtime/trace.ts";
import { feeding, feedOf } from "./feeds.ts";
import type { Some } from "./lists.ts";
import { calling, holding, keyOf, nameOf, opener, where, who } from "./phrases.ts";
import { isTree, isZeroValue, type Move, operationName, type Scene } from "./scene.ts";
import { code, list, type Sentence, say, value } from "./sentence.ts";
import { type Sides, sideName, sidesOf } from "./sides.ts";

/** The sentence for one record's step. The first move leads; any others happened with it. */
export function narrateRecord(scene: Scene, moves: Some<Move>): Sentence {
  const [move] = moves;
  const { site, column, event } = move;
  const { change } = event;
  const name = nameOf(scene, column);
  const record = value(event.value);
  const sides = wholeSides(scene, move);
  if (move.skipsAhead) {
    const totals = moves.map((each) => each.event.value);
    const among = column.role !== "fold" && totals.length < recordsOf(move) ? ", among others" : "";
    return say`After the rest of its records, ${who(site)} ends with ${list(totals)}${among}.`;
  }
  switch (change.kind) {
    case "drop":
      if (sides) return say`${code(sides.key)} has ${holding(sides)}, so ${name} gives nothing for it.`;
      if (column.role !== "filter") return say`${name} gives nothing for ${record}, so it goes no further.`;
      return hasTest(move) ? say`${record} fails the test, so ${name} drops it.` : say`${name} leaves out ${record}.`;
    case "zero":
      if (!isZeroValue(move)) return say`${opener(site)} starts its running ${runningName(scene, move)} at ${record}.`;
      if (site.task) return say`${opener(site)} starts its own accumulator from the zero value, ${record}.`;
      return say`The driver starts from the zero value${tasksHadZero(scene) ? " once more" : ""}: ${record}.`;
    case "accumulate":
      if (column.role === "fold") return folding(runningName(scene, move), move, change.call);
      return sides ? meeting(scene, move, sides) : accumulatingByKey(move, change.call);
    case "fail":
      return say`${name} fails on ${record} ${where(site)}: ${code(change.error)}.`;
    default:
      return sides ? say`${code(sides.key)} has ${holding(sides)}, so ${name} keeps it.` : appearance(scene, moves);
  }
}

export function tasksHadZero(scene: Scene): boolean {
  const sites = scene.stages.at(-1)?.sites ?? [];
  return sites.some(({ lane }) => lane.events.some((event) => event.change.kind === "zero"));
}

function recordsOf({ site, event }: Move): number {
  return site.lane.counts.find((count) => count.column === event.column)?.records ?? 0;
}

function wholeSides(scene: Scene, move: Move | null | undefined): Sides | null {
  const sides = move ? sidesOf(scene.trace, move) : null;
  return sides?.isWhole ? sides : null;
}

function appearance(scene: Scene, moves: Some<Move>): Sentence {
  const [move] = moves;
  const { site, column, event } = move;
  const name = nameOf(scene, column);
  const record = value(event.value);
  const sources = [...move.inputs, ...move.unseenInputs].sort((a, b) =>
    column.role === "pair" ? 0 : a.index - b.index,
  );
  const inputs = sources.map((input) => input.event.value);
  const last = site.moves.findLast((other) => other.event.column === event.column);
  const outputs = list(
    moves.map((each) => each.event.value),
    !(site.cut.has(event.column) && (moves.at(-1) === last || column.role === "collect")),
  );
  switch (column.role) {
    case "filter":
      return hasTest(move) ? say`${record} passes the test, so ${name} keeps it.` : say`${name} picks ${record}.`;
    case "gather": {
      const feed = feedOf(move, 0);
      const origin = feed ? ` from ${feeding(scene, [feed])}` : "";
      return say`${name} takes ${record}${origin} into its own ${who(site)}, unchanged.`;
    }
    case "sort":
      return say`${opener(site)} puts its own records in order: ${outputs}.`;
    case "collect":
      return sources[0]
        ? say`${opener(sources[0].site)} sends ${outputs} to the driver.`
        : say`The driver receives ${outputs}.`;
  }
  if (inputs.length === 0) return say`${name} gives ${outputs} ${where(site)}.`;
  switch (column.role) {
    case "flatMap": {
      const sides = sources[0]?.column.operation === column.operation ? wholeSides(scene, sources[0]) : null;
      if (sides) return say`${code(sides.key)} has ${holding(sides)}, so ${name} gives ${outputs}.`;
      return say`${name} takes ${list(inputs)} and passes on ${outputs}${moves.length > 1 ? " as separate records" : ""}.`;
    }
    case "partition": {
      const isCut = (input: Move) => site.lane.counts.some((count) => count.cut && count.column === input.event.column);
      const read = list(inputs, !(sources.some(isCut) && inputs.length > 1));
      if (isTree(scene, column))
        return say`To merge in levels, ${name} puts ${who(site)}'s result in group ${keyOf(event.value)}.`;
      return say`${name} reads ${read} ${where(site)}, and gives ${outputs}.`;
    }
    case "pair":
      return say`${name} pairs ${list(inputs)} into ${record}.`;
  }
  if (operationName(scene, column) === "foreach") {
    return say`${name} calls your function on ${list(inputs)} ${where(site)}, and keeps nothing of what it returns.`;
  }
  return say`${name} turns ${list(inputs)} into ${record}${column.detail ? `, to ${column.detail}` : ""}.`;
}

/** What one of Spark's own folds keeps. Other operations than `count` count records too. */
function runningName(scene: Scene, { column }: Move): Sentence {
  return column.detail === "count records" ? ["count"] : column.detail === "add up" ? ["total"] : nameOf(scene, column);
}

function folding(name: Sentence, move: Move, call: Call | null): Sentence {
  const { site, column } = move;
  const total = value(move.event.value);
  const input = move.inputs[0] ?? move.unseenInputs[0];
  if (!site.task) {
    const source = input ? `${who(input.site)}'s result` : "a partition's result";
    if (call) return say`The driver merges ${source}: ${calling(column, call)}.`;
    if (!move.previous) return say`The driver starts from ${source}, ${total}.`;
    return say`The driver merges ${source}${input ? say`, ${value(input.event.value)},` : ""} and now has ${total}.`;
  }
  const record = input ? value(input.event.value) : ["a record"];
  if (call) return say`${opener(site)} folds in ${record}: ${calling(column, call)}.`;
  if (!move.previous) return say`${opener(site)} starts from its first record, so its accumulator is ${total}.`;
  return say`${opener(site)} takes in ${record}, so its running ${name} is ${total}.`;
}

function accumulatingByKey(move: Move, call: Call | null): Sentence {
  const key = keyOf(move.event.value);
  const total = value(move.event.value);
  if (!move.previous) {
    const opening = say`${key} is new to ${who(move.site)}`;
    return call
      ? say`${opening}: ${calling(move.column, call)}, so it holds ${total}.`
      : say`${opening}, so it starts an entry for that key: ${total}.`;
  }
  const opening = say`${opener(move.site)} already has ${key}`;
  return call
    ? say`${opening}: ${calling(move.column, call)}, so its entry becomes ${total}.`
    : say`${opening}, so its entry becomes ${total}.`;
}

/** A join's values gather under their key, each on the side of the RDD that it came from. */
function meeting(scene: Scene, move: Move, sides: Sides): Sentence {
  const key = code(sides.key);
  const before = wholeSides(scene, move.previous)?.lists ?? [];
  const filled = (lists: string[][]) => lists.filter((values) => values.length > 0).length;
  if (before.length > 0 && filled(sides.lists) > filled(before))
    return say`The sides meet at ${key}: it has ${holding(sides)}.`;
  if (move.column.role === "merge")
    return say`${opener(move.site)} gathers all of ${key}. So far it has ${holding(sides)}.`;
  const side = sides.lists.findIndex((values, index) => values.length > (before[index]?.length ?? 0));
  const newest = sides.lists[side]?.at(-1);
  if (newest === undefined) return say`${key} now has ${holding(sides)}.`;
  const origin = sides.lists.length > 2 ? sideName(side, sides.lists.length) : `the ${sideName(side, 2)} RDD`;
  return say`${opener(move.site)} files ${code(newest)} under ${key}, marked as coming from ${origin}.`;
}

/** A sample filters too, but by no test of the learner's. */
function hasTest(move: Move): boolean {
  return move.column.functions.length > 0;
}

import type { Call, Change, Column, Shown } from "../runtime/trace.ts";
import { countIn, type Move, operationName, type Scene, skipsAhead } from "./scene.ts";
import { code, label, list, type Sentence, say, value } from "./sentence.ts";

/** The sentence for one record's step. The first move leads; any others happened with it. */
export function narrateRecord(scene: Scene, moves: [Move, ...Move[]]): Sentence {
  const [move] = moves;
  const { change } = move.event;
  const name = code(operationName(scene, move.column));
  const record = value(move.event.value);
  switch (change.kind) {
    case "record":
      return appearance(name, moves);
    case "drop":
      if (move.column.role !== "filter") return say`${name} gives nothing for ${record}, so it goes no further.`;
      return hasTest(move) ? say`${record} fails the test, so ${name} drops it.` : say`${name} leaves out ${record}.`;
    case "zero":
      if (move.site.task) return say`${opener(move)} starts its own accumulator from the zero value, ${record}.`;
      return say`The driver starts from the zero value${tasksHadZero(scene) ? " once more" : ""}: ${record}.`;
    case "accumulate":
      return move.column.role === "fold" ? folding(name, move, change.call) : accumulatingByKey(move, change.call);
    case "send":
      return sending(move, change, moves[1]);
    case "fail":
      return say`${name} fails on ${record} ${where(move)}: ${code(change.error)}.`;
  }
}

export function tasksHadZero(scene: Scene): boolean {
  const sites = scene.stages.at(-1)?.sites ?? [];
  return sites.some((site) => site.moves.some((move) => move.event.change.kind === "zero"));
}

function appearance(name: Sentence, moves: [Move, ...Move[]]): Sentence {
  const [move] = moves;
  const record = value(move.event.value);
  const inputs = move.inputs.map((input) => input.event.value);
  const isCut = countIn(move.site, move.event.column)?.cut ?? false;
  const last = move.site.moves.findLast((other) => other.event.column === move.event.column);
  const outputs = list(
    moves.map((each) => each.event.value),
    !(isCut && moves.at(-1) === last),
  );
  switch (move.column.role) {
    case "filter":
      return hasTest(move) ? say`${record} passes the test, so ${name} keeps it.` : say`${name} picks ${record}.`;
    case "gather":
      return say`${name} passes ${record} on unchanged, as part of partition ${move.site.task?.partition ?? 0}.`;
    case "sort":
      return say`${opener(move)} puts its own records in order: ${outputs}.`;
    case "collect": {
      const from = move.inputs[0];
      return from ? say`${opener(from)} sends ${outputs} to the driver.` : say`The driver receives ${outputs}.`;
    }
  }
  if (inputs.length === 0) return say`${name} gives ${outputs} ${where(move)}.`;
  switch (move.column.role) {
    case "flatMap":
      return moves.length === 1
        ? say`${name} takes ${list(inputs)} and passes on ${outputs}.`
        : say`${name} takes ${list(inputs)} and passes on ${outputs} as separate records.`;
    case "partition": {
      const mayBeMore = move.inputs.some((input) => countIn(input.site, input.event.column)?.cut);
      return say`${name} reads ${list(inputs, !(mayBeMore && inputs.length > 1))} ${where(move)}, and gives ${record}.`;
    }
    case "pair":
      return say`${name} pairs ${list(inputs)} into ${record}.`;
    default:
      return say`${name} turns ${list(inputs)} into ${record}.`;
  }
}

function folding(name: Sentence, move: Move, call: Call | null): Sentence {
  const total = value(move.event.value);
  const input = move.inputs[0];
  if (skipsAhead(move)) return say`After the rest of its records, ${who(move)} ends with ${total}.`;
  if (!move.site.task) {
    const source = input ? `${who(input)}'s result` : "a partition's result";
    if (call) return say`The driver merges ${source}: ${calling(move.column, call)}.`;
    if (!move.previous) return say`The driver starts from ${source}, ${total}.`;
    return say`The driver merges ${source}${input ? say`, ${value(input.event.value)},` : ""} and now has ${total}.`;
  }
  const record = input ? value(input.event.value) : ["a record"];
  if (call) return say`${opener(move)} folds in ${record}: ${calling(move.column, call)}.`;
  if (!move.previous) return say`${opener(move)} starts from its first record, so its accumulator is ${total}.`;
  return say`${opener(move)} takes in ${record}, so its running ${name} is ${total}.`;
}

function accumulatingByKey(move: Move, call: Call | null): Sentence {
  const key = keyOf(move.event.value);
  const total = value(move.event.value);
  if (!move.previous) {
    const opening = say`${key} is new to ${who(move)}`;
    return call
      ? say`${opening}: ${calling(move.column, call)}, so it holds ${total}.`
      : say`${opening}, so it starts an entry for that key: ${total}.`;
  }
  const opening = say`${opener(move)} already has ${key}`;
  return call
    ? say`${opening}: ${calling(move.column, call)}, so its entry becomes ${total}.`
    : say`${opening}, so its entry becomes ${total}.`;
}

function sending(move: Move, change: Extract<Change, { kind: "send" }>, arrival: Move | undefined): Sentence {
  const shuffle = move.site.stage?.stage.shuffle;
  const { key, text } = move.event.value;
  // After a union or a coalesce, the stage that reads the shuffle numbers its partitions its own way.
  const { stage, task } = arrival?.site ?? {};
  const target =
    task?.partition === change.to
      ? `partition ${change.to} of stage ${stage?.id}`
      : `the shuffle's partition ${change.to}${task ? `, which stage ${stage?.id} reads in its partition ${task.partition}` : ""}`;
  const trip = say`${value(move.event.value)} goes from ${who(move)} to ${target}`;
  switch (shuffle?.rule.kind) {
    case "hash":
      return say`${code(`hash(${key ?? text}) % ${shuffle.partitions}`)} is ${change.to}, so ${trip}.`;
    case "custom": {
      const given = change.code ?? "its result";
      const remainder = code(`${given} % ${shuffle.partitions}`);
      return say`Your function gives ${code(given)} for ${keyOf(move.event.value)} and ${remainder} is ${change.to}, so ${trip}.`;
    }
    case "range": {
      const { bounds, ascending } = shuffle.rule;
      const rank = ascending ? change.to : shuffle.partitions - 1 - change.to;
      const range = rangeText(bounds[rank - 1], bounds[rank]);
      return range ? say`The key ${keyOf(move.event.value)} sorts ${range}, so ${trip}.` : say`${trip}.`;
    }
    default:
      return say`Records are dealt out in batches, whatever they hold: ${trip}.`;
  }
}

function rangeText(lower: Shown | undefined, upper: Shown | undefined): Sentence | null {
  if (lower && upper) return say`above ${value(lower)} and at or below ${value(upper)}`;
  if (lower) return say`above the bound ${value(lower)}`;
  return upper ? say`at or below the bound ${value(upper)}` : null;
}

function calling(column: Column, call: Call): Sentence {
  const called = column.functions[call.function];
  // `seqOp` tells a learner which lambda ran; `f` and `func` do not.
  const name = called?.name ?? (called && called.parameter.length > 4 ? called.parameter : null);
  return name
    ? say`${code(`${name}(${call.arguments.map(label).join(", ")})`)} gives ${value(call.result)}`
    : say`your lambda turns ${list(call.arguments)} into ${value(call.result)}`;
}

/** A sample filters too, but by no test of the learner's. */
function hasTest(move: Move): boolean {
  return move.column.functions.length > 0;
}

function keyOf(shown: Shown): Sentence {
  return shown.key === null ? value(shown) : code(shown.key);
}

function who({ site }: Move): string {
  return site.task ? `partition ${site.task.partition}` : "the driver";
}

function opener({ site }: Move): string {
  return site.task ? `Partition ${site.task.partition}` : "The driver";
}

function where(move: Move): string {
  return `${move.site.task ? "in" : "on"} ${who(move)}`;
}

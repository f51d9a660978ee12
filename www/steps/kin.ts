// Where a record came from and what it became.
import { groupBy } from "./lists.ts";
import { calling, nameOf, where } from "./phrases.ts";
import { isSend, type Move, type Scene, sitesOf } from "./scene.ts";
import { list, type Sentence, say } from "./sentence.ts";

export interface Kin {
  move: Move;
  /** The record, with all that led to it and all that it led to. */
  members: Set<Move>;
  /** The nearest records with chips, on either side. */
  parents: Move[];
  children: Move[];
  /** The furthest. */
  origins: Move[];
  outcomes: Move[];
}

export function kinOf(scene: Scene, move: Move): Kin {
  const causesOf = (each: Move) => (each.previous ? [...each.inputs, each.previous] : each.inputs);
  const links = sitesOf(scene).flatMap((site) =>
    site.moves.flatMap((effect) => causesOf(effect).map((cause) => ({ cause, effect }))),
  );
  const byCause = groupBy(links, (link) => link.cause);
  const effectsOf = (each: Move) => byCause.get(each)?.map((link) => link.effect) ?? [];

  const [ancestors, descendants] = [reach(move, causesOf), reach(move, effectsOf)];
  const pastFlights = (next: (each: Move) => Move[]) =>
    next(move).flatMap((each) => (isSend(each) ? next(each) : each));
  return {
    move,
    members: new Set([move, ...ancestors, ...descendants]),
    parents: pastFlights(causesOf),
    children: pastFlights(effectsOf),
    origins: ancestors.filter((each) => causesOf(each).length === 0).sort(inBoardOrder),
    outcomes: descendants.filter((each) => effectsOf(each).length === 0).sort(inBoardOrder),
  };
}

function reach(start: Move, next: (move: Move) => Move[]): Move[] {
  const found = new Set(next(start));
  for (const move of found) for (const further of next(move)) found.add(further);
  return [...found];
}

function inBoardOrder(a: Move, b: Move): number {
  return a.site.lane.id - b.site.lane.id || a.index - b.index;
}

/** Gives the record's whole text, however long. */
export function narrateKin(scene: Scene, { move, origins, outcomes }: Kin): Sentence {
  const { change } = move.event;
  const call = change.kind === "accumulate" && change.call ? say`: ${calling(move.column, change.call)}` : "";
  const valuesOf = (moves: Move[]) => moves.map((each) => each.event.value);
  const isCut = scene.stages.some((stage) => stage.isCut);
  const came = origins.length > 0 ? say` It comes from ${list(valuesOf(origins), !isCut)}.` : "";

  const reached = outcomes.filter(({ site }) => !site.task);
  const stop = [move, ...outcomes].find(({ event }) => event.change.kind === "drop" || event.change.kind === "fail");
  let went: Sentence = [];
  if (reached.length > 0) went = say` On the driver it ends up in ${list(valuesOf(reached))}.`;
  else if (stop)
    went = say` ${nameOf(scene, stop.column)} ${stop.event.change.kind === "drop" ? "drops" : "fails on"} it.`;
  else if (outcomes.length > 0) went = say` It becomes ${list(valuesOf(outcomes))}.`;
  const whole: Sentence = [{ code: move.event.value.text }];
  return say`${whole}, at ${nameOf(scene, move.column)} ${where(move.site)}${call}.${came}${went}`;
}

// Puts a job's happenings in order, and cuts that order into steps of each grain.
import { type CueOf, cuesIn } from "./cues.ts";
import { groupBy, inTurns, isSome, runsOf, type Some } from "./lists.ts";
import type { Pace } from "./place.ts";
import {
  columnOf,
  type Happening,
  hasFailed,
  isFailure,
  isRoot,
  isSend,
  type Move,
  movesIn,
  type Scene,
  type SceneStage,
  type Site,
  senderOf,
} from "./scene.ts";
import { recordsSent, sendingTasks } from "./shuffles.ts";

/** What a step is about. A null stage is the driver, and a shuffle's is the one that reads it. */
export type Subject =
  | { kind: "start"; stage: SceneStage | null }
  /** `others` counts the partitions that take a step of their own at the same time. */
  | { kind: "record"; stage: SceneStage | null; column: number; moves: Some<Move>; others?: number }
  | { kind: "flight"; stage: SceneStage; column: number; send: Move; arrival: Move | undefined; others?: number }
  | { kind: "column"; stage: SceneStage | null; column: number }
  | { kind: "dispatch"; stage: SceneStage; column: number; site: Site }
  | { kind: "shuffle"; stage: SceneStage; column: number }
  | { kind: "task"; stage: SceneStage; site: Site }
  | { kind: "stage"; stage: SceneStage }
  | { kind: "broadcast"; stage: SceneStage; cues: Some<CueOf<"broadcast">> }
  | { kind: "print"; stage: SceneStage; cues: Some<CueOf<"print">>; others?: number }
  | { kind: "cached"; stage: SceneStage; cues: Some<CueOf<"cached">> }
  | { kind: "update"; stage: SceneStage; cues: Some<CueOf<"total">> }
  | { kind: "loss"; stage: SceneStage; cue: CueOf<"loss"> }
  | { kind: "end"; stage: null };

export interface Draft {
  subject: Subject;
  beats: Happening[][];
}

export function draftJob(scene: Scene, pace: Pace): Draft[] {
  const { stages } = scene;
  const end: Subject = { kind: "end", stage: null };
  if (pace.grain === "job") {
    const [start, ...rest] = draftJob(scene, { grain: "operation" });
    return [...(start ? [start] : []), merged(end, rest)];
  }
  const last = stages.at(-1);
  const drafts = stages.flatMap((stage) => [
    ...stageDrafts(scene, stage, pace),
    // The last stage's results reach the driver as its tasks end, so a later loss cannot touch them.
    ...(stage === last ? driverDrafts(scene, pace) : []),
    ...stage.losses.map((cue): Draft => ({ subject: { kind: "loss", stage, cue }, beats: [[cue]] })),
  ]);
  if (!last) drafts.push({ subject: { kind: "start", stage: null }, beats: [] }, ...driverDrafts(scene, pace));
  return [...drafts, { subject: end, beats: [[...scene.driver.cues, ...cuesIn(last?.sites ?? [], "abort")]] }];
}

function merged(subject: Subject, drafts: Draft[]): Draft {
  return { subject, beats: drafts.flatMap((draft) => draft.beats) };
}

function stageDrafts(scene: Scene, stage: SceneStage, pace: Pace): Draft[] {
  const { sites } = stage;
  const columnsWith = (...roles: string[]) => stage.columns.filter((id) => roles.includes(columnOf(scene, id).role));
  const shuffles = columnsWith("receive").flatMap((column) => shuffleDrafts(scene, stage, column, pace));
  const stored = columnsWith("source", "cache").flatMap((column) => [
    ...movesIn(sites, column).filter((move) => !isFailure(move)),
    ...talliesOf(sites, column),
  ]);
  const start: Draft = { subject: { kind: "start", stage }, beats: [stored] };
  const broadcasts = [...groupBy(cuesIn(sites, "broadcast"), (cue) => cue.broadcast).values()].map(
    (cues): Draft => ({ subject: { kind: "broadcast", stage, cues }, beats: [cues] }),
  );
  // Last, so that the play ends on the record that broke it.
  const failures = sites.flatMap((site) => site.moves.filter(isFailure)).map((move) => recordDraft([move]));
  const work = [...broadcasts, ...workDrafts(scene, stage, pace), ...failures];

  const opensJob = stage === scene.stages[0];
  if (pace.grain !== "stage") return opensJob ? [start, ...shuffles, ...work] : [...shuffles, start, ...work];
  const subject: Subject = { kind: "stage", stage };
  return opensJob ? [start, ...shuffles, merged(subject, work)] : [...shuffles, merged(subject, [start, ...work])];
}

function workDrafts(scene: Scene, stage: SceneStage, { grain = "record", together }: Pace): Draft[] {
  const { sites } = stage;
  const summary: Draft[] = stage.isCut ? [{ subject: { kind: "stage", stage }, beats: [cuesIn(sites, "tally")] }] : [];
  if (grain === "operation" || grain === "stage") {
    return [...columnDrafts(scene, stage, sites), ...printDrafts(stage, sites), ...closingDrafts(stage, sites)];
  }
  if (grain === "record" && together) {
    const turns = inTurns(sites.map((site) => recordDrafts(stage, site))).map(atOnce);
    return [...turns, ...summary, ...closingDrafts(stage, sites)];
  }

  const { partition } = scene.selection;
  const hasTurn = ({ task, moves, cut }: Site) =>
    partition !== undefined ? task?.partition === partition : grain !== "record" || moves.length > 0 || cut.size === 0;
  const turns = sites.filter(hasTurn).flatMap((site) => {
    const subject: Subject = { kind: "task", stage, site };
    const tallies = cuesIn([site], "tally");
    const total: Draft[] = site.cut.size > 0 && !hasFailed(scene, stage) ? [{ subject, beats: [tallies] }] : [];
    const work =
      grain === "record"
        ? [...recordDrafts(stage, site), ...total]
        : [merged(subject, [...columnDrafts(scene, stage, [site]), ...printDrafts(stage, [site])])];
    return [...work, ...closingDrafts(stage, [site])];
  });
  const rest = sites.filter((site) => !hasTurn(site));
  const isSummedUp = sites.length === 1 && rest.length === 0 && !hasFailed(scene, stage);
  return [...turns, ...(isSummedUp ? [] : summary), ...printDrafts(stage, rest), ...closingDrafts(stage, rest)];
}

function talliesOf(sites: Site[], column: number): Happening[] {
  return cuesIn(sites, "tally").filter(({ count }) => count.column === column);
}

function columnDrafts(scene: Scene, stage: SceneStage, sites: Site[]): Draft[] {
  const tallies = groupBy(cuesIn(sites, "tally"), ({ count }) => count.column);
  return stage.columns.flatMap((column): Draft[] => {
    const described = columnOf(scene, column);
    if (isRoot(described) || described.role === "send") return [];
    const rounds: Happening[][] = inRounds(movesIn(sites, column).filter(isWork));
    const beats = [...rounds.slice(0, -1), [...(rounds.at(-1) ?? []), ...(tallies.get(column) ?? [])]];
    const isUnreached = hasFailed(scene, stage) && beats.flat().length === 0;
    return isUnreached ? [] : [{ subject: { kind: "column", stage, column }, beats }];
  });
}

function printDrafts(stage: SceneStage, sites: Site[]): Draft[] {
  const cues = cuesIn(sites, "print");
  return isSome(cues) ? [{ subject: { kind: "print", stage, cues }, beats: [cues] }] : [];
}

/** What tasks leave behind when they end: cached partitions, and updates for the driver's accumulators. */
function closingDrafts(stage: SceneStage, sites: Site[]): Draft[] {
  const cached = [...groupBy(cuesIn(sites, "cached"), (cue) => cue.cached.operation).values()];
  const totals = [...groupBy(cuesIn(sites, "total"), (cue) => cue.update.accumulator).entries()];
  const added = groupBy(cuesIn(sites, "added"), (cue) => cue.update.accumulator);
  return [
    ...cached.map((cues): Draft => ({ subject: { kind: "cached", stage, cues }, beats: [cues] })),
    ...totals.map(([id, cues]): Draft => {
      return { subject: { kind: "update", stage, cues }, beats: [added.get(id) ?? [], ...cues.map((cue) => [cue])] };
    }),
  ];
}

/** Records cross only when every sending task has ended, so all the flights come between the two stages. */
function shuffleDrafts(scene: Scene, stage: SceneStage, column: number, { grain = "record", together }: Pace): Draft[] {
  const sender = senderOf(stage, column);
  const tasks = sender === null ? [] : sendingTasks(scene.trace, sender);
  const senders = tasks.flatMap(({ lane }) => scene.sites.get(lane.id) ?? []);
  const arrivals = movesIn(stage.sites, column).filter((move) => !isFailure(move));
  const arrivalsOf = groupBy(arrivals, (move) => move.inputs[0] ?? move.unseenInputs[0]);
  // A record flies if either of its ends is on the board.
  const unseen = groupBy(
    arrivals.flatMap((move) => move.unseenInputs),
    (send) => send.site,
  );
  const sendsOf = (site: Site) =>
    [...site.moves.filter(isSend), ...(unseen.get(site) ?? [])].sort((a, b) => a.index - b.index);
  const flightsOf = (site: Site) =>
    sendsOf(site).map((send): Draft => {
      const landings = arrivalsOf.get(send) ?? [];
      return { subject: { kind: "flight", stage, column, send, arrival: landings[0] }, beats: [[send, ...landings]] };
    });
  const bySender = senders.map((site) => ({ site, flights: flightsOf(site) }));
  const flights = bySender.flatMap((each) => each.flights);
  const cargoOf = (drafts: Draft[]) => drafts.flatMap((draft) => draft.beats.flat());

  const everything = [...new Set([...cargoOf(flights), ...arrivals]), ...talliesOf(stage.sites, column)];
  const summary: Draft = { subject: { kind: "shuffle", stage, column }, beats: [everything] };
  if (grain === "operation" || grain === "stage") return [summary];
  if (grain === "partition") {
    const dispatches = bySender.flatMap(({ site, flights }): Draft[] =>
      flights.length > 0 ? [{ subject: { kind: "dispatch", stage, column, site }, beats: [cargoOf(flights)] }] : [],
    );
    return [...dispatches, summary];
  }
  const isWhole = flights.length > 0 && flights.length === recordsSent(tasks) && !stage.isCut;
  return [
    ...(together ? inTurns(bySender.map((each) => each.flights)).map(atOnce) : flights),
    ...(isWhole ? [] : [summary]),
  ];
}

function driverDrafts(scene: Scene, { grain = "record" }: Pace): Draft[] {
  const { driver, job } = scene;
  const failures = driver.moves.filter(isFailure).map((move) => recordDraft([move]));
  const moves = driver.moves.filter(isWork);
  if (grain === "record" || grain === "partition") {
    return [...[...groupBy(moves, companionKey).values()].map(recordDraft), ...failures];
  }
  if (job.driverColumn === null || (job.failed && moves.length === 0)) return failures;
  const subject: Subject = { kind: "column", stage: null, column: job.driverColumn };
  return [{ subject, beats: inRounds(moves) }, ...failures];
}

/** A task's records and prints, in the order they happened. */
function recordDrafts(stage: SceneStage, site: Site): Draft[] {
  const records = [...groupBy(site.moves.filter(isWork), companionKey).values()].map((moves) => {
    return { order: moves[0].index, draft: recordDraft(moves) };
  });
  const prints = runsOf(cuesIn([site], "print"), (cue) => cue.print.afterEvents).map((cues) => {
    const draft: Draft = { subject: { kind: "print", stage, cues }, beats: [cues] };
    return { order: cues[0].print.afterEvents - 0.5, draft };
  });
  return [...records, ...prints].sort((a, b) => a.order - b.order).map(({ draft }) => draft);
}

function recordDraft(moves: Some<Move>): Draft {
  const [{ site, event }] = moves;
  return { subject: { kind: "record", stage: site.stage, column: event.column, moves }, beats: [moves] };
}

/** One step of each partition, told through the first. */
function atOnce(drafts: Some<Draft>): Draft {
  const subject = { ...drafts[0].subject, others: drafts.length - 1 };
  return { subject, beats: [drafts.flatMap((draft) => draft.beats.flat())] };
}

/** Moves with one key share a step: the outputs of one call, a sorted partition, one task's results. */
function companionKey(move: Move): unknown {
  const { column, from, change } = move.event;
  if (move.skipsAhead) return column;
  if (change.kind !== "record") return move;
  switch (move.column.role) {
    case "flatMap":
    case "partition":
      return from[0] ? `${column} ${from[0].lane} ${from[0].event}` : move;
    case "sort":
      return column;
    case "collect":
      return `${column} ${from[0]?.lane}`;
    default:
      return move;
  }
}

/** Every accumulator's first state, then every second state, and so on: the partitions advance together. */
function inRounds(moves: Move[]): Move[][] {
  const roundOf = new Map<Move, number>();
  for (const move of moves) roundOf.set(move, move.previous ? (roundOf.get(move.previous) ?? 0) + 1 : 0);
  return [...groupBy(moves, (move) => roundOf.get(move)).values()];
}

function isWork(move: Move): boolean {
  return !(isFailure(move) || isSend(move) || isRoot(move.column));
}

import type { Grain } from "./place.ts";
import { columnOf, isFailure, type Move, movesIn, type Scene, type SceneStage, type Site, senderOf } from "./scene.ts";

/** What a step is about. A null stage is the driver. */
export type Subject =
  | { kind: "start"; stage: SceneStage | null }
  | { kind: "record"; stage: SceneStage | null; column: number; moves: [Move, ...Move[]] }
  | { kind: "column"; stage: SceneStage | null; column: number }
  | { kind: "shuffle"; stage: SceneStage; column: number }
  | { kind: "stage"; stage: SceneStage }
  | { kind: "end"; stage: null };

/** Moves that are animated together. */
export type Beat = Move[];

export interface Step {
  subject: Subject;
  firstBeat: number;
  lastBeat: number;
}

/** The order in which a job is shown. At position `p`, every beat up to and including `p` has happened. */
export interface Timeline {
  steps: Step[];
  beats: Beat[];
  beatOf: Map<Move, number>;
}

interface Draft {
  subject: Subject;
  beats: Beat[];
}

export function buildTimeline(scene: Scene, grain: Grain): Timeline {
  const drafts = scene.stages.flatMap((stage, index) => stageDrafts(scene, stage, grain, index === 0));
  if (drafts.length === 0) drafts.push({ subject: { kind: "start", stage: null }, beats: [] });
  drafts.push(...driverDrafts(scene, grain), { subject: { kind: "end", stage: null }, beats: [] });

  const timeline: Timeline = { steps: [], beats: [], beatOf: new Map() };
  for (const { subject, beats } of drafts) {
    const firstBeat = timeline.beats.length;
    for (const beat of beats.length > 0 ? beats : [[]]) {
      // Two stages may read one shuffle; its records leave the first time.
      for (const move of beat) if (!timeline.beatOf.has(move)) timeline.beatOf.set(move, timeline.beats.length);
      timeline.beats.push(beat);
    }
    timeline.steps.push({ subject, firstBeat, lastBeat: timeline.beats.length - 1 });
  }
  return timeline;
}

/** The last step of `to` that shows nothing which `from` had not shown by `step`. */
export function matchingStep(from: Timeline, step: number, to: Timeline): number {
  if (step >= from.steps.length - 1) return to.steps.length - 1;
  const reached = from.steps[step]?.lastBeat ?? 0;
  const firstNew = to.beats.findIndex((beat) => beat.some((move) => (from.beatOf.get(move) ?? 0) > reached));
  if (firstNew < 0) return step === 0 ? 0 : to.steps.length - 2;
  return Math.max(0, to.steps.findIndex(({ lastBeat }) => lastBeat >= firstNew) - 1);
}

function stageDrafts(scene: Scene, stage: SceneStage, grain: Grain, opensJob: boolean): Draft[] {
  const roleOf = (column: number) => columnOf(scene, column).role;
  const shuffles = stage.columns
    .filter((column) => roleOf(column) === "receive")
    .flatMap((column) => shuffleDrafts(scene, stage, column, grain));
  const stored = stage.sites.flatMap((site) => site.moves.filter(isStored));
  const start: Draft = { subject: { kind: "start", stage }, beats: [stored] };
  const opening = opensJob ? [start, ...shuffles] : [...shuffles, start];

  if (grain === "record") {
    // A task that failed goes last, so that the play ends on the record that broke it.
    const sites = stage.sites.toSorted((a, b) => Number(a.moves.some(isFailure)) - Number(b.moves.some(isFailure)));
    const records = sites.flatMap(recordDrafts);
    const isCut = stage.sites.some((site) => site.lane.counts.some((count) => count.cut));
    return [...opening, ...records, ...(isCut ? [{ subject: { kind: "stage", stage } as const, beats: [] }] : [])];
  }

  const columns = stage.columns.flatMap((column): Draft[] => {
    const moves = movesIn(stage.sites, column).filter(isWork);
    const isShownElsewhere = ["source", "cache", "receive", "send"].includes(roleOf(column));
    if (isShownElsewhere && moves.length === 0) return [];
    return [{ subject: { kind: "column", stage, column }, beats: inRounds(moves) }];
  });
  if (grain === "operation") return [...opening, ...columns];
  const beats = columns.flatMap((draft) => draft.beats);
  const subject: Subject = { kind: "stage", stage };
  return opensJob ? [...opening, { subject, beats }] : [...shuffles, { subject, beats: [stored, ...beats] }];
}

/** Records cross only when every sending task has ended, so all the flights come between the two stages. */
function shuffleDrafts(scene: Scene, stage: SceneStage, column: number, grain: Grain): Draft[] {
  const sender = scene.stages.find(({ id }) => id === senderOf(stage, column));
  const sends = sender?.sites.flatMap((site) => site.moves.filter(isSend)) ?? [];
  const arrivals = movesIn(stage.sites, column).filter((move) => !isFailure(move));
  const subject: Subject = { kind: "shuffle", stage, column };
  if (grain !== "record") return [{ subject, beats: [[...sends, ...arrivals]] }];

  const arrivalsOf = groupBy(arrivals, (move) => move.inputs.at(0));
  const flights = sends.map((send) => recordDraft([send, ...(arrivalsOf.get(send) ?? [])]));
  const untraced = arrivalsOf.get(undefined) ?? [];
  const isWhole = sends.length > 0 && sends.length === sender?.stage.shuffle?.records && untraced.length === 0;
  return isWhole ? flights : [...flights, { subject, beats: [untraced] }];
}

function driverDrafts(scene: Scene, grain: Grain): Draft[] {
  const { driver, job } = scene;
  if (grain === "record") return recordDrafts(driver);
  if (job.driverColumn === null || (job.failed && driver.moves.length === 0)) return [];
  return [{ subject: { kind: "column", stage: null, column: job.driverColumn }, beats: inRounds(driver.moves) }];
}

function recordDrafts(site: Site): Draft[] {
  return [...groupBy(site.moves.filter(isWork), companionKey).values()].map(recordDraft);
}

function recordDraft(moves: [Move, ...Move[]]): Draft {
  const [{ site, event }] = moves;
  return { subject: { kind: "record", stage: site.stage, column: event.column, moves }, beats: [moves] };
}

/** Moves with one key share a step: the outputs of one flatMap call, a sorted partition, one task's results. */
function companionKey(move: Move): unknown {
  const { column, from, change } = move.event;
  if (change.kind !== "record") return move;
  switch (move.column.role) {
    case "flatMap":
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
function inRounds(moves: Move[]): Beat[] {
  const roundOf = new Map<Move, number>();
  const lastFold = new Map<Site, Move>();
  for (const move of moves) {
    const before = move.previous ?? lastFold.get(move.site);
    roundOf.set(move, before ? (roundOf.get(before) ?? 0) + 1 : 0);
    if (move.column.role === "fold") lastFold.set(move.site, move);
  }
  return [...groupBy(moves, (move) => roundOf.get(move)).values()];
}

function isStored(move: Move): boolean {
  return (move.column.role === "source" || move.column.role === "cache") && !isFailure(move);
}

function isSend(move: Move): boolean {
  return move.event.change.kind === "send";
}

function isWork(move: Move): boolean {
  return isFailure(move) || !(isStored(move) || isSend(move) || move.column.role === "receive");
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

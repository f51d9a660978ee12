import type { Column, Count, Event, EventRef, Job, Lane, Stage, StageColumn, Task, Trace } from "../runtime/trace.ts";
import { type Cue, cuesOf } from "./cues.ts";
import { sum } from "./lists.ts";
import type { Selection } from "./place.ts";
import { thinScene } from "./thinning.ts";

/** Where a lane ran: in a task, or on the driver, where both are null. */
export interface Site {
  stage: SceneStage | null;
  task: Task | null;
  lane: Lane;
  /** Those that are on the board, in the order they happened. */
  moves: Move[];
  /** The same, by column. */
  columns: Map<number, Move[]>;
  cues: Cue[];
  /** The columns with records that are not on the board. */
  cut: Set<number>;
}

/** An event with its references followed. */
export interface Move {
  kind: "move";
  event: Event;
  /** The event's place in its lane. */
  index: number;
  column: Column;
  site: Site;
  inputs: Move[];
  /** Inputs that the trace has but the board leaves out. */
  unseenInputs: Move[];
  /** The last state of the same accumulator. */
  previous: Move | null;
  /** It is an accumulator's last state, and the records that led to it are not on the board. */
  skipsAhead: boolean;
}

/** What a step can bring to the board. */
export type Happening = Move | Cue;

export interface SceneStage {
  id: number;
  stage: Stage;
  /** Column ids, inputs first. */
  columns: number[];
  /** The same, with what feeds each. */
  entries: Map<number, StageColumn>;
  sites: Site[];
  /** Some lane has records that are not on the board. */
  isCut: boolean;
  /** The workers lost just after it. */
  losses: Extract<Cue, { kind: "loss" }>[];
}

/** One job, indexed for drawing and narration. */
export interface Scene {
  trace: Trace;
  job: Job;
  selection: Selection;
  stages: SceneStage[];
  driver: Site;
  /** By their lanes' ids. */
  sites: Map<number, Site>;
  /** The trace has records that the board leaves out. */
  hasMore: boolean;
}

/** Follows an id of the trace. */
export function lookUp<T>(list: readonly T[], id: number): T {
  const found = list[id];
  if (found === undefined) throw new RangeError(`There is no entry ${id} in a list of ${list.length}.`);
  return found;
}

export function buildScene(trace: Trace, jobId: number, selection: Selection = {}): Scene {
  const job = lookUp(trace.jobs, jobId);
  const sites = new Map<number, Site>();
  const addSite = (stage: SceneStage | null, task: Task | null, lane: Lane): Site => {
    const cut = new Set(lane.counts.filter((count) => count.cut).map((count) => count.column));
    const site: Site = { stage, task, lane, moves: [], columns: new Map(), cues: [], cut };
    site.moves = lane.events.map((event, index) => {
      const column = lookUp(trace.columns, event.column);
      return {
        kind: "move",
        event,
        index,
        column,
        site,
        inputs: [],
        unseenInputs: [],
        previous: null,
        skipsAhead: false,
      };
    });
    sites.set(lane.id, site);
    return site;
  };

  const stages = job.stages.map((id) => {
    const stage = lookUp(trace.stages, id);
    const columns = stage.columns.map(({ column }) => column);
    const entries = new Map(stage.columns.map((entry) => [entry.column, entry]));
    const losses = trace.losses
      .filter((loss) => loss.afterStage === id)
      .map((loss) => ({ kind: "loss", loss }) as const);
    const built: SceneStage = { id, stage, columns, entries, sites: [], isCut: false, losses };
    built.sites = stage.tasks.map((task) => addSite(built, task, task.lane));
    return built;
  });
  const driver = addSite(null, null, job.driver);

  // A reference into a stage of an earlier job finds nothing, as that stage is not on this board.
  const find = (ref: EventRef): Move | undefined => sites.get(ref.lane)?.moves[ref.event];
  for (const site of sites.values()) {
    for (const move of site.moves) {
      const { from, change } = move.event;
      move.inputs = from.flatMap((ref) => find(ref) ?? []);
      if (change.kind === "accumulate" && change.previous) move.previous = find(change.previous) ?? null;
    }
  }

  const scene: Scene = { trace, job, selection, stages, driver, sites, hasMore: false };
  thinScene(scene);
  for (const site of sites.values()) site.cues = cuesOf(site);
  // A stage's tasks are traced up to the first that fails. One that raised on the driver has records there.
  const failed = job.failed && !failureIn(scene) && job.driver.counts.length === 0 ? stages.at(-1)?.sites.at(-1) : null;
  failed?.cues.push({ kind: "abort", site: failed });
  return scene;
}

export function sitesOf(scene: Scene): Site[] {
  return [...scene.sites.values()];
}

export function columnOf(scene: Scene, id: number): Column {
  return lookUp(scene.trace.columns, id);
}

export function operationName(scene: Scene, owner: { operation: number }): string {
  return lookUp(scene.trace.operations, owner.operation).name;
}

function countIn(site: Site, column: number): Count | undefined {
  return site.lane.counts.find((count) => count.column === column);
}

/** How many records left a column, over all of these sites. */
export function recordsOut(sites: Site[], column: number): number {
  return sum(sites.map((site) => countIn(site, column)?.records ?? 0));
}

export function inputsOf(stage: SceneStage, column: number): number[] {
  return stage.entries.get(column)?.inputs ?? [];
}

export function recordsIn(stage: SceneStage, column: number): number {
  return sum(inputsOf(stage, column).map((input) => recordsOut(stage.sites, input)));
}

/** The id of the stage whose shuffle a `receive` column reads. */
export function senderOf(stage: SceneStage, column: number): number | null {
  return stage.entries.get(column)?.sender ?? null;
}

export function movesIn(sites: Site[], column: number): Move[] {
  return sites.flatMap((site) => site.columns.get(column) ?? []);
}

/** A failed job ends with the stage that broke it, unless its tasks' results got as far as the driver. */
export function hasFailed(scene: Scene, stage: SceneStage): boolean {
  return scene.job.failed && stage === scene.stages.at(-1) && !scene.driver.moves.some(isFailure);
}

export function failureIn(scene: Scene): Move | undefined {
  if (!scene.job.failed) return undefined;
  return [...(scene.stages.at(-1)?.sites ?? []), scene.driver].flatMap((site) => site.moves).findLast(isFailure);
}

export function isFailure(move: Move): boolean {
  return move.event.change.kind === "fail";
}

/** The zero value that the learner passed, and not the 0 that a count or a sum starts from. */
export function isZeroValue({ event, column }: Move): boolean {
  return event.change.kind === "zero" && column.functions.length > 0;
}

export function isSend(move: Move): boolean {
  return move.event.change.kind === "send";
}

/** Whether a column's records enter the stage there. */
export function isRoot({ role }: Column): boolean {
  return role === "source" || role === "cache" || role === "receive";
}

/** Grouping makes fewer records, as combining does, but they still hold every value. */
export function isGrouping({ role, detail }: Column): boolean {
  return role === "combine" && detail === "group locally";
}

export function isTree(scene: Scene, column: Column): boolean {
  return operationName(scene, column).startsWith("tree");
}

export function isMove(happening: Happening): happening is Move {
  return happening.kind === "move";
}

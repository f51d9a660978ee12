import type { Column, Count, Event, EventRef, Job, Lane, Stage, Task, Trace } from "../runtime/trace.ts";

/** Where a lane ran: in a task, or on the driver, where both are null. */
export interface Site {
  stage: SceneStage | null;
  task: Task | null;
  lane: Lane;
  moves: Move[];
}

/** An event with its references followed. */
export interface Move {
  event: Event;
  column: Column;
  site: Site;
  inputs: Move[];
  /** The last state of the same accumulator. */
  previous: Move | null;
}

export interface SceneStage {
  id: number;
  stage: Stage;
  /** Column ids, inputs first. */
  columns: number[];
  sites: Site[];
}

/** One job, indexed for drawing and narration. */
export interface Scene {
  trace: Trace;
  job: Job;
  stages: SceneStage[];
  driver: Site;
}

/** Follows an id of the trace. */
export function lookUp<T>(list: readonly T[], id: number): T {
  const found = list[id];
  if (found === undefined) throw new RangeError(`There is no entry ${id} in a list of ${list.length}.`);
  return found;
}

export function buildScene(trace: Trace, jobId: number): Scene {
  const job = lookUp(trace.jobs, jobId);
  const sites = new Map<number, Site>();
  const addSite = (stage: SceneStage | null, task: Task | null, lane: Lane): Site => {
    const site: Site = { stage, task, lane, moves: [] };
    site.moves = lane.events.map((event) => {
      return { event, column: lookUp(trace.columns, event.column), site, inputs: [], previous: null };
    });
    sites.set(lane.id, site);
    return site;
  };

  const stages = job.stages.map((id) => {
    const stage = lookUp(trace.stages, id);
    const columns = [...new Set(stage.columns.map(({ column }) => column))];
    const built: SceneStage = { id, stage, columns, sites: [] };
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
  return { trace, job, stages, driver };
}

export function columnOf(scene: Scene, id: number): Column {
  return lookUp(scene.trace.columns, id);
}

export function operationName(scene: Scene, owner: { operation: number }): string {
  return lookUp(scene.trace.operations, owner.operation).name;
}

export function countIn(site: Site, column: number): Count | undefined {
  return site.lane.counts.find((count) => count.column === column);
}

/** How many records left a column, over all of a stage's tasks. */
export function recordsOut(stage: SceneStage, column: number): number {
  return stage.sites.reduce((sum, site) => sum + (countIn(site, column)?.records ?? 0), 0);
}

export function recordsIn(stage: SceneStage, column: number): number {
  const inputs = stage.stage.columns.find((entry) => entry.column === column)?.inputs ?? [];
  return inputs.reduce((sum, input) => sum + recordsOut(stage, input), 0);
}

/** The id of the stage whose shuffle a `receive` column reads. */
export function senderOf(stage: SceneStage, column: number): number | null {
  return stage.stage.columns.find((entry) => entry.column === column)?.sender ?? null;
}

export function movesIn(sites: Site[], column: number): Move[] {
  return sites.flatMap((site) => site.moves.filter((move) => move.event.column === column));
}

/** A failed job ends with the stage that broke it, unless its tasks' results got as far as the driver. */
export function hasFailed(scene: Scene, stage: SceneStage): boolean {
  return scene.job.failed && stage === scene.stages.at(-1) && !scene.driver.moves.some(isFailure);
}

export function isFailure(move: Move): boolean {
  return move.event.change.kind === "fail";
}

/** Whether this is the last accumulator of a fold whose middle the trace left out. */
export function skipsAhead(move: Move): boolean {
  const { column, change } = move.event;
  if (move.column.role !== "fold" || change.kind !== "accumulate" || !countIn(move.site, column)?.cut) return false;
  return move === move.site.moves.findLast((other) => other.event.column === column);
}

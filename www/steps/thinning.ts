// Chooses the records that a large job shows: a few for each lane, which can be followed from column to column.
import { groupBy, largest, sum } from "./lists.ts";
import type { Move, Scene, SceneStage, Site } from "./scene.ts";

const ALL = Number.POSITIVE_INFINITY;
/** A stage with up to this many rows of records, over all its lanes, is drawn whole. */
const MOST_ROWS = 48;
/** In a stage with more partitions, only the first few lanes have records. */
const MOST_DETAILED_LANES = 6;
const FIRST_LANES = 2;
const DRIVER_RECORDS = 10;

export function thinScene(scene: Scene): void {
  const { driver, selection, stages } = scene;
  const shown = new Set<Move>();
  for (const stage of stages) {
    const isLarge = isTooLarge(stage);
    stage.sites.forEach((site, rank) => {
      const isFollowed = site.task?.partition === selection.partition;
      const isAside = selection.partition !== undefined && !isFollowed;
      const few = recordsPerLane(isFollowed ? 1 : stage.sites.length, isFollowed ? 0 : rank);
      const isThinned = thinSite(
        scene,
        site,
        stage.columns,
        isAside ? 0 : isLarge && !selection.full ? few : ALL,
        shown,
      );
      scene.hasMore ||= isThinned && !isAside;
    });
    stage.isCut = stage.sites.some((site) => site.cut.size > 0);
  }
  const isLong = driver.cut.size > 0 || (stages.at(-1)?.isCut && driver.moves.length > 1.5 * DRIVER_RECORDS);
  const columns = scene.job.driverColumn === null ? [] : [scene.job.driverColumn];
  if (thinSite(scene, driver, columns, isLong && !selection.full ? DRIVER_RECORDS : ALL, shown)) scene.hasMore = true;
}

function isTooLarge({ sites }: SceneStage): boolean {
  if (sites.some((site) => site.cut.size > 0)) return true;
  return sum(sites.map((site) => largest([...byColumn(site).values()].map((moves) => moves.length)))) > MOST_ROWS;
}

function recordsPerLane(lanes: number, rank: number): number {
  if (lanes > MOST_DETAILED_LANES) return rank < FIRST_LANES ? 3 : 0;
  return lanes === 1 ? 10 : lanes === 2 ? 5 : 3;
}

function byColumn(site: Site): Map<number, Move[]> {
  return groupBy(site.moves, (move) => move.event.column);
}

/** Returns whether it left any out. */
function thinSite(scene: Scene, site: Site, columns: number[], limit: number, shown: Set<Move>): boolean {
  const all = byColumn(site);
  const hasEnded = !scene.job.failed || !site.moves.some((move) => move.event.change.kind === "fail");
  for (const column of columns) {
    const moves = all.get(column) ?? [];
    for (const move of moves) {
      move.unseenInputs = move.inputs.filter((input) => !shown.has(input));
      if (move.unseenInputs.length > 0) move.inputs = move.inputs.filter((input) => shown.has(input));
    }
    const failures = moves.filter((move) => move.event.change.kind === "fail");
    const work = moves.filter((move) => move.event.change.kind !== "fail");
    const chosen = limit === 0 ? [] : choose(site, work, limit, hasEnded);
    for (const move of [...chosen, ...failures]) shown.add(move);
    if (chosen.length < work.length) site.cut.add(column);
  }
  const before = site.moves.length;
  site.moves = site.moves.filter((move) => shown.has(move));
  site.columns = byColumn(site);
  return site.moves.length < before;
}

function choose(site: Site, moves: Move[], limit: number, hasEnded: boolean): Move[] {
  const role = moves[0]?.column.role;
  if (role === "fold" || role === "combine" || role === "merge") {
    const shown = preferFollowable(accumulatorsOf(moves), limit, (states) => states.some(isFollowable));
    return shown.flatMap((states) => shorten(site, states, limit, hasEnded));
  }
  if (limit === ALL || role === "sort" || role === "partition") return moves.slice(0, limit);
  return role === "send" ? moves.filter(isFollowable).slice(0, limit) : preferFollowable(moves, limit, isFollowable);
}

function isFollowable(move: Move): boolean {
  return move.inputs.length > 0;
}

/** A chip with no wire into it puzzles, so it is shown only where the column has no others. */
function preferFollowable<Item>(items: Item[], limit: number, test: (item: Item) => boolean): Item[] {
  const followable = limit === ALL ? items : items.filter(test);
  return (followable.length > 0 ? followable : items).slice(0, limit);
}

/** The states of each accumulator. */
function accumulatorsOf(moves: Move[]): Move[][] {
  const firstOf = new Map<Move, Move>();
  for (const move of moves) firstOf.set(move, (move.previous && firstOf.get(move.previous)) ?? move);
  return [...groupBy(moves, (move) => firstOf.get(move)).values()];
}

/** Keeps an accumulator's states for as long as their records are on the board, and then its last. */
function shorten(site: Site, states: Move[], limit: number, hasEnded: boolean): Move[] {
  const isExplained = (move: Move) =>
    move.event.change.kind === "zero" || move.inputs.length > 0 || (!site.task && move.unseenInputs.length > 0);
  const last = states.at(-1);
  const gap = limit === ALL ? states.length - 1 : states.findIndex((move, rank) => !isExplained(move) || rank > limit);
  const opening = states.slice(0, gap < 0 ? -1 : gap);
  if (!last) return [];
  if (opening.length === states.length - 1 && (isExplained(last) || site.cut.size === 0)) return states;
  if (!hasEnded) return limit === ALL ? states : opening;
  Object.assign(last, { previous: opening.at(-1) ?? null, inputs: [], unseenInputs: [], skipsAhead: true });
  return [...opening, last];
}

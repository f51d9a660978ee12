// What each lane of a stage holds, before it is given a place.
import type { Feed } from "../runtime/trace.ts";
import { type Cue, type CueOf, cuesIn } from "../steps/cues.ts";
import { feeding, feedOf, feedSide } from "../steps/feeds.ts";
import { distinct, groupBy, largest, runsOf, type Some } from "../steps/lists.ts";
import { isRepeat } from "../steps/narrate-cues.ts";
import {
  columnOf,
  hasFailed,
  isZeroValue,
  lookUp,
  type Move,
  operationName,
  type Scene,
  type SceneStage,
  type Site,
} from "../steps/scene.ts";
import { counted, figure, label } from "../steps/sentence.ts";
import { boundsOf, readsInPlace } from "../steps/shuffles.ts";
import { sideName, sidesOf } from "../steps/sides.ts";
import { type Cargo, faceOf } from "./faces.ts";
import { cells, chipWidth, clip, noteWidth } from "./measure.ts";
import { assignRows, gatherSlots, type Slot } from "./rows.ts";
import { byColumn, captionOf, type Track } from "./tracks.ts";

export interface LanePlan {
  stage: SceneStage;
  /** The first, where one lane stands for a run of partitions that had no task. */
  partition: number;
  /** Null where no task ran. */
  site: Site | null;
  title: string;
  asides: string[];
  /** The loss of this lane's worker, and what went with it. */
  loss: { cue: CueOf<"loss">; text: string; tookAny: boolean } | null;
  slots: Slot[];
  rows: number;
  /** The exact counts under each track. */
  tallies: Map<Track, Some<CueOf<"tally">>>;
  footers: Footer[];
}

/** A line at the foot of a lane, which appears with its cue. */
export interface Footer {
  text: string;
  code?: string;
  chip?: Cargo;
  cue: Cue | null;
}

/** More partitions than this with no task, one after another, share a lane. */
const LONGEST_IDLE_RUN = 4;
const LONGEST_PRINT = 32;

export function planLanes(scene: Scene, stage: SceneStage, tracks: Track[]): LanePlan[] {
  const sites = new Map(stage.sites.map((site) => [site.task?.partition, site]));
  const partitions = Array.from({ length: stage.stage.partitions }, (_, partition) => partition);
  const ranges = rangesOf(scene, stage);
  return runsOf(partitions, (partition) => sites.get(partition)).flatMap((run) => {
    const site = sites.get(run[0]);
    if (site) return planLane(scene, stage, tracks, site, ranges(run[0]));
    if (run.length > LONGEST_IDLE_RUN) return idleLane(scene, stage, run[0], `Partitions ${run[0]}–${run.at(-1)}`);
    return run.map((partition) => idleLane(scene, stage, partition, `Partition ${partition}`));
  });
}

function idleLane(scene: Scene, stage: SceneStage, partition: number, title: string): LanePlan {
  const reason =
    stage.stage.repairs !== null ? "not lost, so no task" : hasFailed(scene, stage) ? "abandoned" : "untouched";
  const blank = { site: null, loss: null, slots: [], rows: 0, tallies: new Map(), footers: [] };
  return { stage, partition, title, asides: [reason], ...blank };
}

function planLane(scene: Scene, stage: SceneStage, tracks: Track[], site: Site, range: string | null): LanePlan {
  const { partition = 0, worker = 0 } = site.task ?? {};
  const columns = gatherSlots(site, tracks);
  const slots = columns.flat();
  const labelled = labelFeeds(scene, site, slots);
  for (const [slot] of columns) {
    const caption = captionOf(scene, slot.track, slot.states[0].event.column);
    if (caption && !(slot.captions.length > 0 && caption.startsWith("line "))) slot.captions.unshift(caption);
  }
  for (const slot of slots) if (isZeroValue(slot.states[0])) slot.captions.push("zero value");

  const isEmpty =
    !hasFailed(scene, stage) && site.lane.events.length === 0 && site.lane.counts.every(({ records }) => records === 0);
  const asides = [`worker ${worker + 1}`, isRepeat(site) && "redone", isEmpty && "empty", range, sideOf(scene, site)];
  const counts = cuesIn([site], "tally").filter(
    ({ count }) => !isEmpty && columnOf(scene, count.column).role !== "send",
  );
  const trackByColumn = byColumn(tracks);
  const trackOf = ({ count }: CueOf<"tally">) => trackByColumn.get(count.column) ?? lookUp(tracks, 0);
  const isFolded = ({ count }: CueOf<"tally">) =>
    columnOf(scene, count.column).role === "fold" && site.columns.has(count.column);
  return {
    stage,
    partition,
    site,
    title: `Partition ${partition}`,
    asides: asides.filter((aside) => typeof aside === "string"),
    loss: lossOf(scene, stage, site),
    slots,
    rows: assignRows(columns),
    tallies: groupBy(
      counts.filter((cue) => !isFolded(cue)),
      trackOf,
    ),
    footers: [...feedFooters(scene, site, labelled), ...site.cues.flatMap((cue) => footersOf(scene, cue))],
  };
}

/** After a sort's shuffle, the keys that each partition is for. */
function rangesOf({ trace }: Scene, stage: SceneStage): (partition: number) => string | null {
  const [sender, another] = stage.stage.columns.flatMap((column) => column.sender ?? []);
  const rule = sender === undefined || another !== undefined ? undefined : lookUp(trace.stages, sender).shuffle?.rule;
  if (sender === undefined || rule?.kind !== "range" || !readsInPlace(trace, stage, sender)) return () => null;
  return (partition) => {
    const [lower, upper] = boundsOf(rule, partition).map((bound) => bound && clip(label(bound), 10));
    if (lower && upper) return `${lower} < key ≤ ${upper}`;
    return lower ? `key > ${lower}` : upper ? `key ≤ ${upper}` : null;
  };
}

/** Which of a join's RDDs a lane reads, where it reads only one. */
function sideOf({ trace }: Scene, site: Site): string | null {
  const names = site.moves.flatMap((move) => {
    const lists = move.column.role === "combine" ? sidesOf(trace, move)?.lists : undefined;
    return lists?.flatMap((values, side) => (values.length > 0 ? sideName(side, lists.length) : [])) ?? [];
  });
  const [name, another] = distinct(names);
  if (!name || another) return null;
  return name.startsWith("RDD") ? name : `${name} RDD`;
}

/** Names the parent partition above the first record that each one gave. Returns the feeds so named. */
function labelFeeds(scene: Scene, site: Site, slots: Slot[]): Set<Feed> {
  const originOf = (move: Move): Move => {
    const [input] = move.inputs;
    const isNested = move.column.role === "gather" || move.column.role === "pair";
    return input?.site === site && !isNested ? originOf(input) : move;
  };
  const feedByOrigin = new Map<Move, Feed>();
  for (const move of site.lane.feeds.length > 0 ? site.moves : []) {
    move.inputs.forEach((input, rank) => {
      const feed = feedOf(move, rank);
      if (feed) feedByOrigin.set(originOf(input), feed);
    });
  }
  const labelled = new Set<Feed>();
  for (const column of groupBy(slots, (slot) => slot.states[0].event.column).values()) {
    const feeds = column.map((slot) => feedByOrigin.get(slot.states[0]));
    for (const feed of distinct(feeds)) {
      if (!feed || labelled.has(feed)) continue;
      labelled.add(feed);
      // A column that one parent fills may begin with records that were dropped on the way.
      const first = feeds.every((other) => !other || other === feed) ? 0 : feeds.indexOf(feed);
      lookUp(column, first).captions.push(`${feedSide(scene, feed) ?? "parent"}, partition ${feed.partition}`);
    }
  }
  return labelled;
}

function feedFooters(scene: Scene, site: Site, labelled: Set<Feed>): Footer[] {
  return [...groupBy(site.lane.feeds, (feed) => feed.column)].flatMap(([column, feeds]) => {
    if (feeds.every((feed) => labelled.has(feed))) return [];
    return { text: `${operationName(scene, columnOf(scene, column))} reads ${feeding(scene, feeds)}`, cue: null };
  });
}

function footersOf(scene: Scene, cue: Cue): Footer[] {
  switch (cue.kind) {
    case "broadcast":
      return [{ text: "reads the broadcast", chip: cue, cue }];
    case "added":
      return [{ text: "adds to the accumulator", chip: cue, cue }];
    case "abort":
      return [{ text: "✕ this task raises an error", cue }];
    case "cached":
      return [{ text: `◆ cached after ${operationName(scene, cue.cached)}`, cue }];
    case "print": {
      const shown = cuesIn([cue.site], "print");
      const rest = cue === shown.at(-1) ? cue.site.lane.printedLines - shown.length : 0;
      const line: Footer = { text: "prints", code: clip(cue.print.text, LONGEST_PRINT), cue };
      return rest > 0 ? [line, { text: `… and ${counted(rest, "more line")}`, cue }] : [line];
    }
    default:
      return [];
  }
}

function lossOf(scene: Scene, stage: SceneStage, { task }: Site): LanePlan["loss"] {
  if (scene.trace.losses.length === 0) return null;
  const later = scene.stages.filter(({ id }) => id >= stage.id).flatMap(({ losses }) => losses);
  const cue = later.find(({ loss }) => loss.worker === task?.worker);
  if (!cue || !task) return null;
  const { written, cached } = cue.loss;
  const tookOutput = written.some((each) => each.stage === stage.id && each.partition === task.partition);
  const tookCache = task.cached.some((own) =>
    cached.some((each) => each.operation === own.operation && each.partition === own.partition),
  );
  const what = [tookOutput && "output", tookCache && "cache"].filter(Boolean).join(" and ");
  return { cue, text: `✕ ${what || "worker"} lost`, tookAny: what !== "" };
}

export function tallyText({ site, count }: CueOf<"tally">): string {
  const hasChips = site.columns.has(count.column);
  return hasChips && site.cut.has(count.column)
    ? `… ${figure(count.records)} in all`
    : counted(count.records, "record");
}

function footerWidth(scene: Scene, { text, code, chip }: Footer): number {
  const rest = chip ? faceOf(scene.trace, chip).width : code === undefined ? 0 : chipWidth(cells(code));
  return noteWidth(text) + rest;
}

/** The width that a lane's title and footers need. */
export function laneWidth(scene: Scene, { title, asides, loss, footers }: LanePlan): number {
  const heading = noteWidth([title, ...asides, ...(loss ? [loss.text] : [])].join(" · ")) - 8;
  return largest(
    footers.map((footer) => footerWidth(scene, footer)),
    heading,
  );
}

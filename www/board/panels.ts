import { tasksHadZero } from "../steps/narrate-record.ts";
import {
  columnOf,
  countIn,
  lookUp,
  operationName,
  type Scene,
  type SceneStage,
  type Site,
  senderOf,
} from "../steps/scene.ts";
import { counted, figure, label } from "../steps/sentence.ts";
import { clamp, largest } from "./geometry.ts";
import { chipLabel, chipWidth, noteWidth, titleWidth } from "./measure.ts";

/** A column's stretch of the board's width. */
export interface Track {
  column: number;
  operation: number;
  name: string;
  detail: string;
  x: number;
  width: number;
}

/** An upright band of the board. A `shuffle` has its sender's `stage`; `skipped` and `driver` have none. */
export interface Panel {
  kind: "stage" | "shuffle" | "skipped" | "driver";
  title: string;
  stage: SceneStage | null;
  tracks: Track[];
  footnote: string;
  x: number;
  width: number;
}

export const MARGIN = 12;
export const FOLD_RESULT_NOTE = "partition's result";
const LONGEST_BOUNDS = 8;
const PADDING = 16;
const TIGHTEST_GAP = 24;
const WIDEST_GAP = 110;
const NARROWEST = { stage: 164, shuffle: 104, skipped: 132, driver: 116 };

export function listPanels(scene: Scene): Panel[] {
  const panels: Panel[] = [];
  const add = (kind: Panel["kind"], title: string, stage: SceneStage | null, tracks: Track[], footnote = "") =>
    panels.push({ kind, title, stage, tracks, footnote, x: 0, width: 0 });

  scene.stages.forEach((stage, index) => {
    const senders = new Set(stage.columns.flatMap((column) => senderOf(stage, column) ?? []));
    for (const sender of senders) {
      if (scene.job.stages.includes(sender)) continue;
      add("skipped", `Stage ${sender}`, null, [], "Skipped: an earlier job left its shuffle output.");
    }
    const tracks = stage.columns.map((column) => measureTrack(scene, stage.sites, column));
    nameSources(scene, tracks);
    const isSend = (track: Track) => columnOf(scene, track.column).role === "send";
    const work = tracks.filter((track) => !isSend(track));
    add("stage", `Stage ${stage.id}`, stage, work);
    if (tracks.some(isSend)) add("shuffle", "Shuffle", stage, tracks.filter(isSend), shuffleFootnote(scene, index));
  });

  const { driverColumn, result } = scene.job;
  const tracks = driverColumn === null ? [] : [measureTrack(scene, [scene.driver], driverColumn)];
  for (const track of tracks) {
    if (columnOf(scene, track.column).role !== "fold") continue;
    track.width = Math.max(track.width, noteWidth(driverZeroNote(scene)), chipWidth(result?.text ?? "") - 12);
  }
  add("driver", "Driver", null, tracks);
  return panels;
}

export function driverZeroNote(scene: Scene): string {
  return tasksHadZero(scene) ? "zero value, once more" : "zero value";
}

/** What a lane says under a column whose records it does not all show. */
export function cutNote(site: Site, column: number, isFold: boolean): string | null {
  const count = countIn(site, column);
  if (!count?.cut) return null;
  const hasChips = site.moves.some((move) => move.event.column === column);
  if (!hasChips) return counted(count.records, "record");
  return isFold ? null : `… ${figure(count.records)} in all`;
}

/** Tells apart the sources of a stage that has several, as a join does. */
function nameSources(scene: Scene, tracks: Track[]): void {
  const sources = tracks.filter((track) => columnOf(scene, track.column).role === "source");
  for (const track of sources.length > 1 ? sources : []) {
    const { span } = lookUp(scene.trace.operations, track.operation);
    if (span) track.detail ||= `line ${span.line}`;
  }
}

function measureTrack(scene: Scene, sites: Site[], id: number): Track {
  const column = columnOf(scene, id);
  const name = column.role === "send" ? "" : operationName(scene, column);
  const detail = column.detail ?? (column.role === "receive" ? "receive" : column.role === "cache" ? "from cache" : "");
  const widths = sites.flatMap((site) => [
    noteWidth(column.role === "fold" ? FOLD_RESULT_NOTE : (cutNote(site, id, false) ?? "")) - PADDING,
    ...site.moves
      .filter(({ event }) => event.column === id && event.change.kind !== "send")
      .map((move) => chipWidth(chipLabel(move))),
  ]);
  const width = largest(widths, Math.max(titleWidth(name), noteWidth(detail)));
  return { column: id, operation: column.operation, name, detail, x: 0, width };
}

function shuffleFootnote(scene: Scene, index: number): string {
  const sender = lookUp(scene.stages, index);
  const reads = (stage: SceneStage) => stage.stage.columns.some((column) => column.sender === sender.id);
  const readers = scene.stages.filter(reads);
  if (!sender.stage.shuffle || readers.length === 0) return "";
  const isNext = readers.length === 1 && readers[0] === scene.stages[index + 1];
  const target = isNext ? "" : ` to stage ${readers.map(({ id }) => id).join(", ")}`;
  const { records, rule } = sender.stage.shuffle;
  const bounds = rule.kind === "range" ? rule.bounds.map(label).join(", ") : "";
  return (
    counted(records, "record") + (target || (bounds && bounds.length <= LONGEST_BOUNDS ? `, split at ${bounds}` : ""))
  );
}

/** Sets every `x` and `width`, spreading the columns towards `room`. Returns the width taken. */
export function spreadPanels(panels: Panel[], room: number): number {
  const tightest = place(panels, TIGHTEST_GAP);
  const growth = (place(panels, WIDEST_GAP) - tightest) / (WIDEST_GAP - TIGHTEST_GAP);
  const spare = growth > 0 ? Math.floor((room - tightest) / growth) : 0;
  return place(panels, clamp(TIGHTEST_GAP + spare, TIGHTEST_GAP, WIDEST_GAP));
}

function place(panels: Panel[], gap: number): number {
  const slack = gap - TIGHTEST_GAP;
  let x = MARGIN;
  panels.forEach((panel, index) => {
    const isShuffle = panel.kind === "shuffle";
    if (index > 0 && !isShuffle && panels[index - 1]?.kind !== "shuffle") x += MARGIN + slack / 4;
    const content = panel.tracks.reduce((sum, track) => sum + track.width + gap, -gap);
    const snug = Math.max(NARROWEST[panel.kind], content + (isShuffle ? MARGIN : 2 * PADDING));
    panel.x = x;
    panel.width = snug + (isShuffle ? 2 * slack : slack / 2);
    let trackX = x + (panel.width - content) / 2;
    for (const track of panel.tracks) {
      track.x = trackX;
      trackX += track.width + gap;
    }
    x += panel.width;
  });
  return x + MARGIN;
}

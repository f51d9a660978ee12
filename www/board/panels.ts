// The board's upright bands, and their widths.
import { cuesIn } from "../steps/cues.ts";
import { distinct, largest, runsOf, sum } from "../steps/lists.ts";
import { tasksHadZero } from "../steps/narrate-record.ts";
import {
  columnOf,
  inputsOf,
  isGrouping,
  isZeroValue,
  operationName,
  recordsIn,
  type Scene,
  type SceneStage,
  sitesOf,
} from "../steps/scene.ts";
import { counted, figure } from "../steps/sentence.ts";
import { readersOf } from "../steps/shuffles.ts";
import { faceOf } from "./faces.ts";
import { clamp } from "./geometry.ts";
import { type LanePlan, laneWidth, planLanes, tallyText } from "./lanes.ts";
import { cells, chipWidth, MARGIN, noteWidth, titleWidth } from "./measure.ts";
import { type Track, trackOf, tracksOf } from "./tracks.ts";

/** A `shuffle` has its writer's `stage`; `skipped` and `driver` have none. */
export interface Panel {
  kind: "stage" | "shuffle" | "skipped" | "driver";
  title: string;
  stage: SceneStage | null;
  tracks: Track[];
  lanes: LanePlan[];
  /** The stage that wrote the shuffle, and how much, where this panel shows one. */
  shuffle: { writer: number; records: number } | null;
  footnote: string;
  narrowest: number;
  x: number;
  width: number;
}

export const FOLD_RESULT_NOTE = "partition's result";
const PADDING = 14;
const TIGHTEST_GAP = 22;
const WIDEST_GAP = 110;
const NARROWEST = { stage: 140, shuffle: 108, skipped: 124, driver: 112 };

export function listPanels(scene: Scene): Panel[] {
  const panels: Panel[] = [];
  const readers = readersOf(scene);
  const add = (kind: Panel["kind"], title: string, rest: Partial<Panel>) => {
    const blank = { stage: null, tracks: [], lanes: [], shuffle: null, footnote: "", x: 0, width: 0 };
    panels.push({ kind, title, ...blank, ...rest, narrowest: Math.max(NARROWEST[kind], rest.narrowest ?? 0) });
  };

  scene.stages.forEach((stage, index) => {
    for (const writer of distinct(stage.stage.columns.flatMap(({ sender }) => sender ?? []))) {
      if (scene.job.stages.includes(writer)) continue;
      const shuffle = { writer, records: scene.trace.stages[writer]?.shuffle?.records ?? 0 };
      add("skipped", `Stage ${writer}`, { shuffle, footnote: "Skipped: an earlier job left its shuffle output." });
    }
    const all = tracksOf(scene, stage);
    const lanes = planLanes(scene, stage, all);
    measureTracks(scene, all, lanes);
    const { shuffle, repairs } = stage.stage;
    const title = `Stage ${stage.id}${repairs === null ? "" : ` · redoes ${repairs}`}`;
    const narrowest = largest(
      lanes.map((lane) => laneWidth(scene, lane) + 32),
      noteWidth(title) + 48,
    );
    add("stage", title, { stage, tracks: shuffle ? all.slice(0, -1) : all, lanes, narrowest });
    if (!shuffle) return;
    const sent = { writer: stage.id, records: shuffle.records };
    add("shuffle", "Shuffle", {
      stage,
      tracks: all.slice(-1),
      shuffle: sent,
      narrowest: noteWidth(counted(sent.records, "record")) + 32,
      footnote: shuffleFootnote(scene, stage, index, readers),
    });
  });
  add("driver", "Driver", driverPanel(scene));
  return panels;
}

function measureTracks(scene: Scene, tracks: Track[], lanes: LanePlan[]): void {
  const widen = (track: Track, width: number) => {
    track.width = Math.max(track.width, width);
  };
  for (const { slots, tallies } of lanes) {
    for (const { track, states, captions } of slots) {
      for (const move of states) widen(track, faceOf(scene.trace, move).width);
      for (const caption of captions) widen(track, noteWidth(caption) - 8);
      if (states[0].column.role === "fold") widen(track, noteWidth(FOLD_RESULT_NOTE) - PADDING);
    }
    for (const [track, cues] of tallies) for (const cue of cues) widen(track, noteWidth(tallyText(cue)));
  }
  for (const track of tracks) widen(track, noteWidth(track.detail));
  for (const run of runsOf(tracks, (track) => `${track.operations} ${track.name}`)) {
    const spare = sum(run.map(({ width }) => width + TIGHTEST_GAP)) - TIGHTEST_GAP - titleWidth(run[0].name) + 8;
    for (const track of spare < 0 ? run : []) track.width -= spare / run.length;
  }
}

function driverPanel(scene: Scene): Partial<Panel> {
  const { trace, job, driver } = scene;
  const track = trackOf(scene, job.driverColumn === null ? [] : [job.driverColumn]);
  track.name = operationName(scene, job);
  const isFold = job.driverColumn !== null && columnOf(scene, job.driverColumn).role === "fold";
  const shared = [...cuesIn(sitesOf(scene), "broadcast"), ...cuesIn(sitesOf(scene), "total")];
  track.width = largest([
    ...[...driver.moves, ...shared].map((cargo) => faceOf(trace, cargo).width),
    ...cuesIn([driver], "tally").map((cue) => noteWidth(tallyText(cue))),
    titleWidth(track.name),
    noteWidth(track.detail),
    shared.length > 0 ? noteWidth("accumulator, line 00") - PADDING : 0,
    driver.moves.some(isZeroValue) ? noteWidth(driverZeroNote(scene)) - PADDING : 0,
    isFold ? chipWidth(cells(job.result?.text ?? "")) - PADDING : 0,
  ]);
  return { tracks: [track] };
}

export function driverZeroNote(scene: Scene): string {
  return tasksHadZero(scene) ? "zero value, once more" : "zero value";
}

function shuffleFootnote(
  scene: Scene,
  writer: SceneStage,
  index: number,
  allReaders: Map<number, SceneStage[]>,
): string {
  const readers = allReaders.get(writer.id) ?? [];
  if (readers.length === 0) return "";
  const isNext = readers.length === 1 && readers[0] === scene.stages[index + 1];
  if (!isNext) return `Read by stage ${readers.map(({ id }) => id).join(", ")}`;
  const [before] = inputsOf(writer, writer.columns.at(-1) ?? -1);
  if (before === undefined || columnOf(scene, before).role !== "combine") return "";
  const [read, sent] = [recordsIn(writer, before), writer.stage.shuffle?.records ?? 0];
  if (read === sent) return "";
  if (isGrouping(columnOf(scene, before))) return `${counted(sent, "group")}, with all ${figure(read)} values`;
  return `${figure(sent)} of ${counted(read, "record")}, after combining`;
}

/** Sets every `x` and `width`, spreading the columns towards `room`. Returns the width taken. */
export function spreadPanels(panels: Panel[], room: number): number {
  let [fits, fails] = [TIGHTEST_GAP, WIDEST_GAP + 1];
  while (fails - fits > 1) {
    const gap = Math.floor((fits + fails) / 2);
    if (place(panels, gap) <= room) fits = gap;
    else fails = gap;
  }
  return place(panels, fits);
}

function place(panels: Panel[], gap: number): number {
  const slack = gap - TIGHTEST_GAP;
  let x = MARGIN;
  panels.forEach((panel, index) => {
    const isShuffle = panel.kind === "shuffle";
    if (index > 0 && !isShuffle && panels[index - 1]?.kind !== "shuffle") x += MARGIN + slack / 4;
    const tracks = sum(panel.tracks.map(({ width }) => width));
    const gaps = Math.max(0, panel.tracks.length - 1);
    const padding = isShuffle ? MARGIN + 2 * slack : 2 * PADDING + slack / 2;
    panel.x = x;
    panel.width = Math.ceil(Math.max(panel.narrowest + (isShuffle ? 2 * slack : 0), tracks + gaps * gap + padding));
    // A panel that its lanes' titles have widened spreads its columns too.
    const ownGap = clamp((panel.width - tracks) / (gaps + 1), gap, WIDEST_GAP);
    const fitted = gaps > 0 ? Math.min(ownGap, (panel.width - tracks - padding) / gaps) : 0;
    let trackX = x + (panel.width - tracks - gaps * fitted) / 2;
    for (const track of panel.tracks) {
      track.x = Math.round(trackX);
      trackX += track.width + fitted;
    }
    x += panel.width;
  });
  return Math.floor(x + MARGIN);
}

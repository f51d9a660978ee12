import { largest, type Some, sum } from "../steps/lists.ts";
import type { Happening, Scene, SceneStage } from "../steps/scene.ts";
import type { Cargo } from "./faces.ts";
import { type Box, bottom, type Size } from "./geometry.ts";
import type { LanePlan } from "./lanes.ts";
import { placeDriver } from "./layout-driver.ts";
import { laneHeight, placeLane } from "./layout-lane.ts";
import { HEADER_HEIGHT, MARGIN, NOTE_HEIGHT } from "./measure.ts";
import { listPanels, type Panel, spreadPanels } from "./panels.ts";
import type { Track } from "./tracks.ts";

export interface Chip {
  box: Box;
  /** Null for a shared variable. */
  track: Track | null;
  states: Some<Cargo>;
  /** It shows its first state from the start, as a broadcast does on the driver. */
  isPreset?: boolean;
}

export interface LaneBox extends LanePlan {
  box: Box;
}

/** Small print. It appears with its cue, or is always there. */
export interface Note {
  box: Box;
  kind: "caption" | "footer" | "tally" | "error";
  text: string;
  code?: string;
  /** A tally's bar, as a part of the largest count in its stage. */
  share?: number;
  cue: Happening | null;
}

/** Where all of a job goes. It does not depend on the step, so nothing shifts during play. */
export interface Layout extends Size {
  scene: Scene;
  /** From these units to screen pixels. */
  zoom: number;
  /** From one row of chips to the next. */
  pitch: number;
  panels: Panel[];
  lanes: LaneBox[];
  chips: Chip[];
  chipOf: Map<Cargo, Chip>;
  /** The driver's own copy of each broadcast, by id. */
  broadcasts: Map<number, Chip>;
  notes: Note[];
  result: Box;
}

const LANE_GAP = 6;
const LANE_INSET = 6;
const MOST_STRETCH = 90;
const LOWEST_BOARD = 150;
const TIGHTEST_ROW = 28;

export function layOut(scene: Scene, screen: Size): Layout {
  const panels = listPanels(scene);
  const stages = panels.filter((panel) => panel.kind === "stage");
  const tightest = choosePitch(stages, 0);
  const shortest = largest(stages.map(({ lanes }) => stackHeight(lanes, tightest)));
  const zoom = chooseZoom(
    { width: spreadPanels(panels, 0), height: HEADER_HEIGHT + shortest + MARGIN + NOTE_HEIGHT },
    screen,
  );
  const width = spreadPanels(panels, screen.width / zoom);

  const arrange = (room: number): Layout => {
    const pitch = choosePitch(stages, room);
    const result = { x: 0, y: 0, width: 0, height: 0 };
    const blank = { lanes: [], chips: [], chipOf: new Map(), broadcasts: new Map(), notes: [] };
    const layout: Layout = { scene, zoom, pitch, width, height: 0, panels, result, ...blank };
    const tallest = largest(stages.map(({ lanes }) => stackHeight(lanes, pitch)));
    for (const panel of stages) placeStage(layout, panel, Math.min(room, tallest + MOST_STRETCH));
    placeDriver(layout);
    const lowest = largest([...layout.lanes, ...layout.notes, ...layout.chips].map(({ box }) => bottom(box)));
    layout.height = Math.ceil(Math.max(lowest, bottom(layout.result), LOWEST_BOARD) + LANE_GAP + MARGIN);
    return layout;
  };

  const height = Math.floor(screen.height / zoom) - 1;
  const room = height - HEADER_HEIGHT - MARGIN;
  const layout = arrange(room);
  // The driver's result may hang below the last lane, and tighter lanes may make room for it.
  const excess = layout.height - height;
  if (excess <= 0 || excess > MOST_STRETCH) return layout;
  const tighter = arrange(room - excess - 2 * NOTE_HEIGHT);
  const shrunk = Math.floor((100 * (screen.height - 1)) / tighter.height) / 100;
  return shrunk >= 0.76 ? { ...tighter, zoom: Math.min(zoom, shrunk) } : tighter;
}

/** Shrinks a board that then fits. One that must scroll anyway shrinks less, to stay easy to read. */
function chooseZoom(needed: Size, screen: Size): number {
  const ratio = (side: keyof Size) => Math.floor((100 * screen[side]) / needed[side]) / 100;
  const across = ratio("width") >= 0.7 ? ratio("width") : screen.width < 600 ? 0.8 : 0.9;
  return Math.min(1, across, ratio("height") >= 0.8 ? ratio("height") : 1);
}

function choosePitch(stages: Panel[], room: number): number {
  // A fold needs room between its rows for the arrows that chain its accumulators.
  const folds = stages.some(({ lanes }) =>
    lanes.some(({ slots }) => slots.some(({ states }) => states[0].column.role === "fold")),
  );
  const [tightest, loosest] = folds ? [TIGHTEST_ROW + 6, 50] : [TIGHTEST_ROW, 42];
  const fits = (pitch: number) => stages.every(({ lanes }) => stackHeight(lanes, pitch) <= room);
  let pitch = loosest;
  while (pitch > tightest && !fits(pitch)) pitch -= 2;
  return pitch;
}

function stackHeight(lanes: LanePlan[], pitch: number): number {
  return sum(lanes.map((lane) => laneHeight(lane, pitch) + LANE_GAP));
}

function placeStage(layout: Layout, { stage, lanes, x, width }: Panel, evenHeight: number): void {
  const { pitch } = layout;
  // Equal lanes where there is room, so that a partition is level with its namesake in the next stage.
  const equal = Math.floor(evenHeight / lanes.length) - LANE_GAP;
  const areEqual = lanes.every((lane) => laneHeight(lane, pitch) <= equal);
  const spare = Math.max(0, Math.floor((evenHeight - stackHeight(lanes, pitch)) / lanes.length));
  const redone = redoneLanes(layout, stage);
  const most = largest(lanes.flatMap(({ tallies }) => [...tallies.values()].flat().map(({ count }) => count.records)));

  let y = HEADER_HEIGHT;
  lanes.forEach((lane, index) => {
    const needed = laneHeight(lane, pitch);
    // Level with the stage that it redoes, whose surviving records then fly through its idle lanes.
    const original = redone.length === lanes.length ? redone[index]?.box.height : undefined;
    const height = original === undefined ? (areEqual ? equal : needed + spare) : Math.max(needed, original);
    placeLane(layout, { ...lane, box: { x: x + LANE_INSET, y, width: width - 2 * LANE_INSET, height } }, most);
    y += height + LANE_GAP;
  });
}

function redoneLanes({ lanes }: Layout, stage: SceneStage | null): LaneBox[] {
  const repairs = stage?.stage.repairs ?? null;
  return repairs === null ? [] : lanes.filter((lane) => lane.stage.id === repairs);
}

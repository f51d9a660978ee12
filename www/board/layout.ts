import { columnOf, type Move, type Scene, type SceneStage, type Site, skipsAhead } from "../steps/scene.ts";
import { type Box, bottom, clamp, largest, type Size } from "./geometry.ts";
import { CHIP_HEIGHT, chipLabel, chipWidth, NOTE_HEIGHT } from "./measure.ts";
import {
  cutNote,
  driverZeroNote,
  FOLD_RESULT_NOTE,
  listPanels,
  MARGIN,
  type Panel,
  spreadPanels,
  type Track,
} from "./panels.ts";
import { assignRows, gatherSlots, type Slot, type Slots } from "./rows.ts";

export interface Chip {
  box: Box;
  track: Track;
  states: [Move, ...Move[]];
}

export interface LaneBox {
  box: Box;
  stage: SceneStage;
  partition: number;
  /** Null where no task ran. */
  site: Site | null;
}

/** Small print. It appears with its move, or is always there. */
export interface Note {
  box: Box;
  text: string;
  move: Move | null;
}

/** Where all of a job goes. It does not depend on the step, so nothing shifts during play. */
export interface Layout extends Size {
  scene: Scene;
  /** From these units to screen pixels. */
  zoom: number;
  panels: Panel[];
  lanes: LaneBox[];
  chips: Chip[];
  chipOf: Map<Move, Chip>;
  notes: Note[];
  result: Box;
}

export const HEADER_HEIGHT = 68;
const LANE_TITLE = 30;
const LANE_GAP = 8;
const LANE_INSET = 8;
const IDLE_LANE = 30;
const MOST_STRETCH = 170;
const TIGHTEST_ROW = 32;

interface LanePlan {
  site: Site | null;
  slots: Slots;
  rows: number;
  /** Height that is not rows. */
  trim: number;
}

export function layOut(scene: Scene, screen: Size): Layout {
  const panels = listPanels(scene);
  const zoom = chooseZoom(spreadPanels(panels, 0), screen.width);
  const width = spreadPanels(panels, screen.width / zoom);
  const result = { x: 0, y: 0, width: 0, height: 0 };
  const layout: Layout = {
    scene,
    zoom,
    width,
    height: 0,
    panels,
    result,
    lanes: [],
    chips: [],
    chipOf: new Map(),
    notes: [],
  };

  // The driver's result may hang below the last lane.
  const room = Math.floor(screen.height / zoom) - HEADER_HEIGHT - MARGIN - 2 * NOTE_HEIGHT;
  const plans = new Map(scene.stages.map((stage) => [stage, planLanes(scene, stage)]));
  const pitch = choosePitch(scene, [...plans.values()], room - NOTE_HEIGHT);
  const tallest = largest([...plans.values()].map((lanes) => stackHeight(lanes, pitch)));
  const evenHeight = Math.min(room, tallest + MOST_STRETCH);
  for (const [stage, lanes] of plans) placeStage(layout, stage, lanes, pitch, evenHeight);
  placeDriver(layout, pitch);

  const lowest = largest([...layout.lanes, ...layout.notes].map(({ box }) => bottom(box)));
  layout.height = Math.max(lowest, bottom(layout.result)) + LANE_GAP + MARGIN;
  return layout;
}

/** Shrinks a board that then fits. One that must scroll anyway shrinks only on a phone. */
function chooseZoom(needed: number, available: number): number {
  const fit = Math.floor((100 * available) / needed) / 100;
  if (fit >= 0.72) return Math.min(1, fit);
  return available < 600 ? 0.8 : 1;
}

function choosePitch(scene: Scene, stages: LanePlan[][], room: number): number {
  // A fold needs room between its rows for the arrows that chain its accumulators.
  const folds = scene.stages.some((stage) => stage.columns.some((id) => columnOf(scene, id).role === "fold"));
  const [tightest, loosest] = folds ? [TIGHTEST_ROW + 8, 56] : [TIGHTEST_ROW, 44];
  const fits = (pitch: number) => stages.every((lanes) => stackHeight(lanes, pitch) <= room);
  let pitch = loosest;
  while (pitch > tightest && !fits(pitch)) pitch -= 2;
  return pitch;
}

function planLanes(scene: Scene, stage: SceneStage): LanePlan[] {
  const sites = new Map(stage.sites.map((site) => [site.task?.partition, site]));
  return Array.from({ length: stage.stage.partitions }, (_, partition) => {
    const site = sites.get(partition);
    if (!site) return { site: null, slots: new Map(), rows: 0, trim: IDLE_LANE };
    const slots = gatherSlots(site, stage.columns);
    const rows = assignRows(slots);
    const hasFooter = site.lane.counts.some(({ cut, column }) => cut || columnOf(scene, column).role === "fold");
    return { site, slots, rows, trim: LANE_TITLE + (hasFooter ? NOTE_HEIGHT + 4 : 0) + (rows > 0 ? 8 : 0) };
  });
}

function laneHeight({ rows, trim }: LanePlan, pitch: number): number {
  return trim + (rows > 0 ? (rows - 1) * pitch + CHIP_HEIGHT : 0);
}

function stackHeight(lanes: LanePlan[], pitch: number): number {
  return lanes.reduce((sum, lane) => sum + laneHeight(lane, pitch) + LANE_GAP, 0);
}

function placeStage(layout: Layout, stage: SceneStage, lanes: LanePlan[], pitch: number, evenHeight: number): void {
  const panels = layout.panels.filter((panel) => panel.stage === stage);
  const [panel] = panels;
  if (!panel) return;
  const tracks = panels.flatMap((each) => each.tracks);
  // Equal lanes where there is room, so that a partition is level with its namesake in the next stage.
  const equal = Math.floor(evenHeight / lanes.length) - LANE_GAP;
  const areEqual = lanes.every((lane) => laneHeight(lane, pitch) <= equal);
  const spare = Math.max(0, Math.floor((evenHeight - stackHeight(lanes, pitch)) / lanes.length));

  let y = HEADER_HEIGHT;
  lanes.forEach((lane, partition) => {
    const needed = laneHeight(lane, pitch);
    const height = areEqual ? equal : needed + spare;
    const box = { x: panel.x + LANE_INSET, y, width: panel.width - 2 * LANE_INSET, height };
    layout.lanes.push({ box, stage, partition, site: lane.site });
    const top = y + LANE_TITLE + clamp(height - needed, 0, 12);
    for (const track of tracks) {
      const slots = lane.slots.get(track.column) ?? [];
      const chips = slots.map((slot) => addChip(layout, track, slot, top + slot.row * pitch));
      if (lane.site && panel.tracks.includes(track)) annotate(layout, lane.site, track, chips, top);
    }
    y += height + LANE_GAP;
  });
}

function placeDriver(layout: Layout, pitch: number): void {
  const { driver, job } = layout.scene;
  const panel = layout.panels.at(-1);
  if (!panel) return;
  let end = HEADER_HEIGHT + LANE_TITLE;
  for (const track of panel.tracks) {
    const top = layout.chips.reduce((highest, { box }) => Math.min(highest, box.y), end + 12);
    let free = top;
    const chips = (gatherSlots(driver, [track.column]).get(track.column) ?? []).map((slot) => {
      const [input] = slot.states[0].inputs;
      const y = Math.max(free, (input && layout.chipOf.get(input)?.box.y) ?? 0);
      free = y + pitch;
      end = y + CHIP_HEIGHT;
      return addChip(layout, track, slot, y);
    });
    annotate(layout, driver, track, chips, top);
    if (cutNote(driver, track.column, false)) end += NOTE_HEIGHT + 16;
  }
  const width = panel.width - 12;
  const lines = job.result ? (chipWidth(job.result.text) - 24 <= width ? 2 : 5) : 0;
  layout.result = { x: panel.x + 6, y: end + 8, width, height: lines * NOTE_HEIGHT };
}

function addChip(layout: Layout, track: Track, { states }: Slot, y: number): Chip {
  const width = largest(states.map((move) => chipWidth(chipLabel(move))));
  const chip = { track, states, box: { x: track.x + (track.width - width) / 2, y, width, height: CHIP_HEIGHT } };
  layout.chips.push(chip);
  for (const move of states) layout.chipOf.set(move, chip);
  return chip;
}

function annotate(layout: Layout, site: Site, track: Track, chips: Chip[], top: number): void {
  const note = (text: string, y: number, move: Move | null) =>
    layout.notes.push({ text, move, box: { x: track.x - 16, y, width: track.width + 32, height: NOTE_HEIGHT } });
  const isFold = columnOf(layout.scene, track.column).role === "fold";
  const last = chips.at(-1);
  const below = last ? bottom(last.box) + 3 : top;

  for (const { box, states } of chips) {
    if (states[0].event.change.kind !== "zero") continue;
    note(site.task ? "zero value" : driverZeroNote(layout.scene), box.y - NOTE_HEIGHT - 2, states[0]);
  }
  const cut = cutNote(site, track.column, isFold);
  if (cut) note(cut, below, last?.states[0] ?? null);
  else if (isFold && last && site.task && !layout.scene.job.failed) {
    note(skipsAhead(last.states[0]) ? "after the rest" : FOLD_RESULT_NOTE, below, last.states[0]);
  }
}

// Places what one lane holds: its chips, the small print around them, its counts and its footers.
import { largest, type Some } from "../steps/lists.ts";
import { isFailure, type Move } from "../steps/scene.ts";
import { type Cargo, faceOf } from "./faces.ts";
import { bottom, clamp } from "./geometry.ts";
import { type Footer, type LanePlan, tallyText } from "./lanes.ts";
import type { Chip, LaneBox, Layout, Note } from "./layout.ts";
import { CHIP_HEIGHT, NOTE_HEIGHT, noteWidth } from "./measure.ts";
import { FOLD_RESULT_NOTE } from "./panels.ts";
import type { Track } from "./tracks.ts";

const TITLE_HEIGHT = 26;
const TALLY_HEIGHT = 22;
const PADDING = 7;

function chipsHeight({ rows, slots }: LanePlan, pitch: number): number {
  if (rows === 0) return 0;
  const hasNoteBelow = slots.some(({ states: [move] }) => move.column.role === "fold" || isFailure(move));
  return (rows - 1) * pitch + CHIP_HEIGHT + (hasNoteBelow ? NOTE_HEIGHT + 2 : 0) + 4;
}

function talliesHeight({ tallies }: LanePlan): number {
  return TALLY_HEIGHT * largest([...tallies.values()].map((cues) => cues.length));
}

function footerHeight({ chip }: Footer): number {
  return chip ? CHIP_HEIGHT + 4 : NOTE_HEIGHT + 2;
}

export function laneHeight(lane: LanePlan, pitch: number): number {
  const body =
    chipsHeight(lane, pitch) + talliesHeight(lane) + lane.footers.reduce((sum, each) => sum + footerHeight(each), 0);
  return Math.ceil(TITLE_HEIGHT + body + (body > 0 ? 5 : 2));
}

/** `most` is the count that fills a size bar. */
export function placeLane(layout: Layout, lane: LaneBox, most: number): void {
  const { pitch, scene } = layout;
  const { box, slots, tallies, footers } = lane;
  layout.lanes.push(lane);
  const top = box.y + TITLE_HEIGHT + clamp((box.height - laneHeight(lane, pitch)) / 2, 0, 10);

  const lastIn = new Map(slots.map((slot) => [slot.states[0].event.column, slot]));
  for (const slot of slots) {
    const { track, states, captions, row } = slot;
    const [move] = states;
    const chip = addChip(layout, track, states, Math.round(top + row * pitch));
    captions.toReversed().forEach((text, line) => {
      const cue = move.event.change.kind === "zero" ? move : null;
      addNote(layout, track, chip.box.y - (line + 1) * NOTE_HEIGHT, { kind: "caption", text, cue });
    });
    if (slot !== lastIn.get(move.event.column)) continue;
    if (move.column.role === "fold" && !scene.job.failed) {
      const text = move.skipsAhead ? "after the rest" : FOLD_RESULT_NOTE;
      addNote(layout, track, bottom(chip.box) + 2, { kind: "caption", text, cue: move });
    } else nameError(layout, track, chip, move);
  }

  let y = top + chipsHeight(lane, pitch);
  for (const [track, cues] of tallies) {
    cues.forEach((cue, line) => {
      const share = most > 0 ? cue.count.records / most : 0;
      addNote(layout, track, y + line * TALLY_HEIGHT, { kind: "tally", text: tallyText(cue), share, cue });
    });
  }
  y += talliesHeight(lane);
  for (const footer of footers) {
    placeFooter(layout, lane, footer, y);
    y += footerHeight(footer);
  }
}

function placeFooter(layout: Layout, { box }: LaneBox, { text, code, chip, cue }: Footer, y: number): void {
  const x = box.x + PADDING + 2;
  if (!chip) {
    layout.notes.push({
      kind: cue?.kind === "abort" ? "error" : "footer",
      text,
      code,
      cue,
      box: { x, y: y + 2, width: box.width - 2 * PADDING, height: NOTE_HEIGHT },
    });
    return;
  }
  const width = noteWidth(text) - 2;
  layout.notes.push({ kind: "footer", text, cue: null, box: { x, y: y + 8, width, height: NOTE_HEIGHT } });
  const chipBox = { x: x + width + 2, y: y + 4, width: faceOf(layout.scene.trace, chip).width, height: CHIP_HEIGHT };
  const placed: Chip = { track: null, states: [chip], box: chipBox };
  layout.chips.push(placed);
  layout.chipOf.set(chip, placed);
}

/** Under a red chip, so that its colour is not all that tells of the failure. */
export function nameError(layout: Layout, track: Track, chip: Chip, move: Move): void {
  if (isFailure(move)) addNote(layout, track, bottom(chip.box) + 2, { kind: "error", text: "✕ raises", cue: move });
}

export function addChip(layout: Layout, track: Track, states: Some<Cargo>, y: number): Chip {
  const width = largest(states.map((cargo) => faceOf(layout.scene.trace, cargo).width));
  const box = { x: Math.round(track.x + (track.width - width) / 2), y, width, height: CHIP_HEIGHT };
  const chip = { track, states, box };
  layout.chips.push(chip);
  for (const cargo of states) layout.chipOf.set(cargo, chip);
  return chip;
}

export function addNote(layout: Layout, track: Track, y: number, note: Omit<Note, "box">): void {
  layout.notes.push({ ...note, box: { x: track.x - 10, y, width: track.width + 20, height: NOTE_HEIGHT } });
}

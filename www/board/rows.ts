import { groupBy, largest, type Some } from "../steps/lists.ts";
import { isRoot, isSend, type Move, type Site } from "../steps/scene.ts";
import { byColumn, type Track } from "./tracks.ts";

/** A place for one chip. An accumulator under a key keeps one slot through all its states. */
export interface Slot {
  states: Some<Move>;
  track: Track;
  /** Small print above the chip. */
  captions: string[];
  row: number;
}

/** The part of a row that a line of small print takes. */
const CAPTION_ROWS = 0.6;

/** A lane's slots, for each column that has any, in the order of the tracks. */
export function gatherSlots(site: Site, tracks: Track[]): Some<Slot>[] {
  const trackOf = byColumn(tracks);
  const slots = new Map([...trackOf.keys()].map((column): [number, Slot[]] => [column, []]));
  const slotOf = new Map<Move, Slot>();
  for (const move of site.moves) {
    const track = trackOf.get(move.event.column);
    // A record that is sent has no chip of its own: it flies from the chip before.
    if (!track || isSend(move)) continue;
    let slot = move.previous && move.column.role !== "fold" ? slotOf.get(move.previous) : undefined;
    if (slot) slot.states.push(move);
    else {
      slot = { states: [move], track, captions: [], row: 0 };
      slots.get(move.event.column)?.push(slot);
    }
    slotOf.set(move, slot);
  }
  return [...slots.values()].filter((column): column is Some<Slot> => column.length > 0);
}

/** Lines records up with what they came from, unless that would leave the lane mostly empty. Returns the rows used. */
export function assignRows(columns: Some<Slot>[]): number {
  const slots = columns.flat();
  const rowsUsed = () => largest(slots.map((slot) => slot.row + 1));
  const slotOf = new Map(slots.flatMap((slot) => slot.states.map((move) => [move, slot] as const)));
  const parentsOf = (slot: Slot) => slot.states[0].inputs.flatMap((input) => slotOf.get(input) ?? []);
  const tracks = [...groupBy(columns, ([slot]) => slot.track).values()];

  const followParents = () => {
    for (const track of tracks) {
      let free = 0;
      for (const column of track) {
        const top = Math.min(...column.flatMap(parentsOf).map((parent) => parent.row), Number.POSITIVE_INFINITY);
        const isOneOfBatch = (slot: Slot) =>
          slot.states[0].column.role === "partition" && column.length > 1 && parentsOf(slot).length > 1;
        const wanted = (slot: Slot) =>
          keepsOwnOrder(slot) || isOneOfBatch(slot) ? (Number.isFinite(top) ? top : 0) : meanRow(parentsOf(slot));
        free = stack(column, wanted, free);
      }
    }
  };
  followParents();
  const compact = rowsUsed();

  const children = new Map<Slot, Slot[]>();
  for (const track of tracks.toReversed()) {
    stack(track.flat(), (slot) => Math.max(slot.row, meanRow(children.get(slot) ?? [])), 0);
    for (const slot of track.flat()) {
      const [parent, another] = parentsOf(slot);
      if (parent && !another && !keepsOwnOrder(slot)) children.set(parent, [...(children.get(parent) ?? []), slot]);
    }
  }
  // A branch that another has pushed down stays level.
  for (const track of tracks) {
    const loneParent = (slot: Slot) =>
      parentsOf(slot).find((parent) => children.get(parent)?.every((child) => child === slot));
    stack(track.flat(), (slot) => Math.max(slot.row, loneParent(slot)?.row ?? 0), 0);
  }
  if (rowsUsed() > compact + 2) followParents();
  return rowsUsed();
}

function keepsOwnOrder({ states: [{ column }] }: Slot): boolean {
  return column.role === "sort" || column.role === "pair" || isRoot(column);
}

/** Returns the first row that is then free. */
function stack(column: Slot[], wantedRow: (slot: Slot) => number, first: number): number {
  let free = first;
  for (const slot of column) {
    slot.row = Math.max(free + slot.captions.length * CAPTION_ROWS, wantedRow(slot));
    free = slot.row + 1;
  }
  return free;
}

function meanRow(slots: Slot[]): number {
  return slots.length === 0 ? 0 : slots.reduce((sum, slot) => sum + slot.row, 0) / slots.length;
}

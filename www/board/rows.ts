import type { Move, Site } from "../steps/scene.ts";
import { largest } from "./geometry.ts";

/** A place for one chip. An accumulator under a key keeps one slot through all its states. */
export interface Slot {
  states: [Move, ...Move[]];
  row: number;
}

/** A lane's slots, by column id, in the order of `columns`. */
export type Slots = Map<number, Slot[]>;

export function gatherSlots(site: Site, columns: number[]): Slots {
  const slots: Slots = new Map(columns.map((column) => [column, []]));
  const slotOf = new Map<Move, Slot>();
  for (const move of site.moves) {
    // A record that is sent has no chip of its own: it flies from the chip before.
    if (move.event.change.kind === "send") continue;
    let slot = move.previous && move.column.role !== "fold" ? slotOf.get(move.previous) : undefined;
    if (slot) slot.states.push(move);
    else {
      slot = { states: [move], row: 0 };
      slots.get(move.event.column)?.push(slot);
    }
    slotOf.set(move, slot);
  }
  return slots;
}

/** Lines records up with what they came from, unless that would leave the lane mostly empty. Returns the rows used. */
export function assignRows(slots: Slots): number {
  const columns = [...slots.values()].filter((column) => column.length > 0);
  const rowsUsed = () => largest(columns.map((column) => (column.at(-1)?.row ?? 0) + 1));
  const slotOf = new Map(columns.flat().flatMap((slot) => slot.states.map((move) => [move, slot] as const)));
  const parentsOf = (slot: Slot) => slot.states[0].inputs.flatMap((input) => slotOf.get(input) ?? []);

  const followParents = () => {
    let used = 0;
    for (const column of columns) {
      // A second source in one lane (zip, cartesian) starts below the first, so that no wire runs under its chips.
      const isSource = column.every((slot) => ["source", "cache", "receive"].includes(slot.states[0].column.role));
      const top = isSource ? used : 0;
      stack(column, (slot) => (keepsOwnOrder(slot) ? 0 : (meanRow(parentsOf(slot)) ?? top)));
      used = Math.max(used, (column.at(-1)?.row ?? 0) + 1);
    }
  };
  followParents();
  const compact = rowsUsed();

  const children = new Map<Slot, Slot[]>();
  for (const column of columns.toReversed()) {
    stack(column, (slot) => Math.max(slot.row, meanRow(children.get(slot) ?? []) ?? 0));
    for (const slot of column) {
      const [parent, another] = parentsOf(slot);
      if (parent && !another && !keepsOwnOrder(slot)) children.set(parent, [...(children.get(parent) ?? []), slot]);
    }
  }
  if (rowsUsed() > compact + 2) followParents();
  return rowsUsed();
}

function keepsOwnOrder(slot: Slot): boolean {
  return slot.states[0].column.role === "sort" || slot.states[0].column.role === "pair";
}

function stack(column: Slot[], wantedRow: (slot: Slot) => number): void {
  let free = 0;
  for (const slot of column) {
    slot.row = Math.max(free, wantedRow(slot));
    free = slot.row + 1;
  }
}

function meanRow(slots: Slot[]): number | null {
  return slots.length === 0 ? null : slots.reduce((sum, slot) => sum + slot.row, 0) / slots.length;
}

// Moves the traced record by keyboard.
import type { Kin } from "../steps/kin.ts";
import { isMove, type Move } from "../steps/scene.ts";
import type { Still } from "./frame.ts";

export type Heading = "here" | "up" | "down" | "back" | "on";

/** Up and down go through the records on the board column by column; back and on follow the record's wires. */
export function moveCursor(still: Still, kin: Kin | null, heading: Heading): Move | null {
  const shown = still.chips
    .flatMap(({ chip, cargo, isActive }) => (cargo && isMove(cargo) ? { chip, move: cargo, isActive } : []))
    .sort((a, b) => (a.chip.track?.x ?? 0) - (b.chip.track?.x ?? 0) || a.chip.box.y - b.chip.box.y);
  const holding = (move: Move) => shown.find(({ chip }) => chip.states.includes(move));
  const current = kin && holding(kin.move);
  if (!kin || !current) return (shown.find(({ isActive }) => isActive) ?? shown[0])?.move ?? null;

  if (heading === "up" || heading === "down") {
    return (shown[shown.indexOf(current) + (heading === "up" ? -1 : 1)] ?? current).move;
  }
  const neighbours = heading === "back" ? kin.parents : heading === "on" ? kin.children : [];
  return neighbours.find(holding) ?? kin.move;
}

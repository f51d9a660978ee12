import { sum } from "../steps/lists.ts";
import { type Box, bottom, centre, mix, type Point, right, smooth } from "./geometry.ts";

export interface Route {
  from: Box;
  to: Box;
  /**
   * `chain` and `skip` run down between accumulators. `far` passes other stages or stands for a record that is not on
   * the board, so it shows only while in use.
   */
  kind: "narrow" | "shuffle" | "far" | "chain" | "skip";
  /** The route is level outside this stretch of x, which holds no chips. */
  bend: [number, number];
  /** A y that it passes through, halfway along the bend. */
  waist?: number;
}

function runsDown({ kind }: Route): boolean {
  return kind === "chain" || kind === "skip";
}

/** Whether the box around a route touches `view`. */
export function passes({ from, to }: Route, view: Box): boolean {
  const isOutside = (side: (box: Box) => boolean) => side(from) && side(to);
  return !(
    isOutside((box) => bottom(box) < view.y) ||
    isOutside((box) => box.y > bottom(view)) ||
    isOutside((box) => right(box) < view.x) ||
    isOutside((box) => box.x > right(view))
  );
}

/** The points that a route curves between. */
function cornersOf({ from, to, bend: [start, end], waist }: Route): Point[] {
  const middle = waist === undefined ? [] : [{ x: mix(start, end, 0.5), y: waist }];
  return [{ x: start, y: centre(from).y }, ...middle, { x: end, y: centre(to).y }];
}

export function pathOf(route: Route): string {
  const [from, to] = [centre(route.from), centre(route.to)];
  if (runsDown(route)) return `M${from.x} ${bottom(route.from)}V${route.to.y - 1}m-4 -6l4 6l4 -6`;
  const [first, last] = from.x <= to.x ? [right(route.from), route.to.x] : [route.from.x, right(route.to)];
  const curves = cornersOf(route).map(({ x, y }, index, corners) => {
    const before = corners[index - 1];
    return before ? `C${mix(before.x, x, 1 / 3)} ${before.y} ${mix(before.x, x, 2 / 3)} ${y} ${x} ${y}` : `H${x}`;
  });
  return `M${first} ${from.y}${curves.join("")}H${last}`;
}

/** The centre of a chip that has gone `share` of the way. Control points at thirds make each curve this same easing. */
export function pointAlong(route: Route, share: number): Point {
  const [from, to] = [centre(route.from), centre(route.to)];
  const x = mix(from.x, to.x, share);
  const [start, end] = route.bend;
  if (runsDown(route) || (end - start) * (to.x - from.x) <= 0) return { x, y: mix(from.y, to.y, share) };
  const rises = cornersOf(route).map((corner, index, corners) => {
    const before = corners[index - 1];
    return before ? (corner.y - before.y) * smooth((x - before.x) / (corner.x - before.x)) : 0;
  });
  return { x, y: from.y + sum(rises) };
}

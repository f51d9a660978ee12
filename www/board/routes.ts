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

export function pathOf(route: Route): string {
  const [from, to] = [centre(route.from), centre(route.to)];
  if (runsDown(route)) return `M${from.x} ${bottom(route.from)}V${route.to.y - 1}m-4 -6l4 6l4 -6`;
  const [start, end] = route.bend;
  const [first, last] = from.x <= to.x ? [right(route.from), route.to.x] : [route.from.x, right(route.to)];
  const curve = `C${mix(start, end, 1 / 3)} ${from.y} ${mix(start, end, 2 / 3)} ${to.y} ${end} ${to.y}`;
  return `M${first} ${from.y}H${start}${curve}H${last}`;
}

/** The centre of a chip that has gone `share` of the way. Control points at thirds make the curve this same easing. */
export function pointAlong(route: Route, share: number): Point {
  const [from, to] = [centre(route.from), centre(route.to)];
  const x = mix(from.x, to.x, share);
  const [start, end] = route.bend;
  const isLevel = runsDown(route) || (end - start) * (to.x - from.x) <= 0;
  return { x, y: mix(from.y, to.y, isLevel ? share : smooth((x - start) / (end - start))) };
}

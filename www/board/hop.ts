// Between close columns a flying chip would hide the record that it left, so it hops over instead.
import { centre, mix } from "./geometry.ts";
import type { Route } from "./routes.ts";

/** Together they fit the chip between the text of two rows, however tight. */
const LIFT = 14;
const SCALE = 0.65;

/** How far above its route, and how large, a chip of this width is once it has gone `share` of the way. */
export function hopAt({ from, to }: Route, width: number, share: number): { lift: number; scale: number } {
  const [start, end] = [centre(from), centre(to)];
  const isLevel = Math.abs(end.y - start.y) < from.height;
  const hasRoom = Math.abs(end.x - start.x) - (from.width + to.width) / 2 >= width;
  const height = isLevel && !hasRoom ? Math.min(1, 2 * Math.sin(Math.PI * share)) : 0;
  return { lift: LIFT * height, scale: mix(1, SCALE, height) };
}

import { isSome } from "../steps/lists.ts";
import { happeningsOf, type Step } from "../steps/timeline.ts";
import type { Cargo } from "./faces.ts";
import { activeIn, type Script } from "./frame.ts";
import { type Box, bottom, clamp, enclose, type Point, right, type Size } from "./geometry.ts";
import { HEADER_HEIGHT } from "./measure.ts";

const MARGIN = 28;

/** What to keep in view for a step, from the most that is wanted to the least that will do. */
export function focusOf(script: Script, step: Step): Box[] {
  const { layout, wiresOf, timeline } = script;
  const { subject } = step;
  const { job } = layout.scene;
  const active = new Set(subject.kind === "start" ? happeningsOf(timeline, step).slice(0, 1) : activeIn(script, step));
  const wires = [...active].flatMap((cue) => wiresOf.get(cue) ?? []);
  const lanes = layout.lanes.filter(
    ({ site, loss }) => ("site" in subject && site === subject.site) || (loss?.tookAny && active.has(loss.cue)),
  );
  const targets = [
    ...(subject.kind === "end" && !job.failed ? [layout.result] : []),
    ...(subject.kind === "loss" ? lanes.toReversed().map(({ box }) => box) : []),
    ...[...active].flatMap((cue) => layout.chipOf.get(cue as Cargo)?.box ?? []),
    ...wires.map(({ to }) => to),
    ...layout.notes.flatMap(({ cue, box }) => (cue && active.has(cue) ? box : [])),
    ...(subject.kind === "task" ? lanes.map(({ box }) => box) : []),
  ];

  const panel = layout.panels.find(({ kind, stage }) => stage === subject.stage && kind !== "skipped");
  const track = panel?.tracks.find(({ columns }) => "column" in subject && columns.includes(subject.column));
  const atTop = ({ x, width }: { x: number; width: number }): Box => ({ x, width, y: HEADER_HEIGHT, height: 0 });
  const whole = atTop(panel ?? { x: 0, width: 0 });
  if (!isSome(targets)) return [whole, atTop(track ?? panel?.tracks[0] ?? whole)];
  const all = targets.reduce(enclose);
  const [first] = targets;
  if (subject.kind === "start") return [enclose(whole, all), enclose({ ...whole, width: 0 }, first), first];
  // With its lane's title, which says whose record it is.
  const home = layout.lanes.find(
    ({ box }) => box.x <= first.x && first.x <= right(box) && box.y <= first.y && first.y <= bottom(box),
  );
  const trip = wires.map(({ from }) => from).reduce(enclose, all);
  const firstTrip = wires[0] ? enclose(wires[0].from, wires[0].to) : first;
  return [home ? enclose(trip, { ...first, y: home.box.y }) : trip, trip, all, firstTrip, first];
}

/** The least scrolling that shows, on each axis, the first of `boxes` that fits. All in the layout's units. */
export function reveal(boxes: Box[], scrolled: Point, window: Size): Point {
  const along = (at: number, length: number, covered: number, extents: [number, number][]) => {
    const room = length - covered;
    const [start, end] = extents.find(([from, to]) => to - from <= room) ?? extents.at(-1) ?? [0, 0];
    const margin = clamp((room - (end - start)) / 2, 0, MARGIN);
    return clamp(at, end + margin - room - covered, start - margin - covered);
  };
  return {
    x: along(
      scrolled.x,
      window.width,
      0,
      boxes.map((box) => [box.x, right(box)]),
    ),
    y: along(
      scrolled.y,
      window.height,
      HEADER_HEIGHT,
      boxes.map((box) => [box.y, bottom(box)]),
    ),
  };
}

import { groupBy } from "../steps/lists.ts";
import { failureIn, type Happening, isMove, isSend } from "../steps/scene.ts";
import { happeningsOf, type Step, type Timeline } from "../steps/timeline.ts";
import type { Cargo } from "./faces.ts";
import { type Box, overlap, type Point, smooth } from "./geometry.ts";
import type { Chip, LaneBox, Layout, Note } from "./layout.ts";
import { passes, pointAlong, type Route } from "./routes.ts";
import { type Flow, routeFlows, routeWires, type Wire } from "./wires.ts";

/** All that a frame is drawn from. */
export interface Script {
  layout: Layout;
  wires: Wire[];
  wiresOf: Map<Happening, Wire[]>;
  flows: Flow[];
  timeline: Timeline;
}

export interface ChipState {
  chip: Chip;
  /** Null until the chip's record exists. */
  cargo: Cargo | null;
  isActive: boolean;
  /** It has left through a shuffle. */
  isSent: boolean;
}

/** The board once a whole number of beats have happened. */
export interface Still {
  lanes: { lane: LaneBox; isActive: boolean; isLost: boolean }[];
  chips: ChipState[];
  /** Those that have been used. A `far` one is drawn only while it is active or traced. */
  wires: { wire: Wire; isActive: boolean }[];
  flows: Flow[];
  notes: { note: Note; isActive: boolean }[];
  hasEnded: boolean;
}

/** What lies over a still on the way to the next beat. */
export interface Motion {
  travellers: { wire: Wire; at: Point; share: number; opacity: number }[];
  arrivals: { chip: Chip; cargo: Cargo; opacity: number }[];
}

/** The share of a beat spent travelling. In the rest, what travelled turns into what it becomes. */
const TRAVEL = 0.78;

export function writeScript(layout: Layout, timeline: Timeline): Script {
  const wires = routeWires(layout);
  return { layout, wires, wiresOf: groupBy(wires, (wire) => wire.cue), flows: routeFlows(layout), timeline };
}

/** With a `view`, only what touches it, so that a frame costs about the same on a board of any size. */
export function stillAt(script: Script, beat: number, step: Step, view?: Box): Still {
  const { layout, wires, flows, timeline } = script;
  const isNear = ({ box }: { box: Box }) => !view || overlap(box, view);
  const passesNear = (route: Route) => !view || passes(route, view);
  const hasHappened = (happening: Happening) => (timeline.beatOf.get(happening) ?? Number.POSITIVE_INFINITY) <= beat;
  const active = new Set(activeIn(script, step));
  const used = wires.filter((wire) => passesNear(wire) && hasHappened(wire.cue));
  const sent = new Set<Cargo>(used.flatMap(({ cargo }) => (isMove(cargo) && isSend(cargo) ? cargo.inputs : [])));
  const { subject } = step;
  return {
    lanes: layout.lanes.filter(isNear).map((lane) => {
      const { loss, site } = lane;
      const isStruck = loss !== null && active.has(loss.cue);
      // A lane that lost nothing is marked only while the loss is told.
      const isLost = loss !== null && hasHappened(loss.cue) && (isStruck || loss.tookAny);
      return { lane, isLost, isActive: isStruck || ("site" in subject && subject.site === site) };
    }),
    chips: layout.chips.filter(isNear).map((chip) => {
      const cargo = chip.isPreset ? chip.states[0] : (chip.states.findLast(hasHappened) ?? null);
      return { chip, cargo, isActive: cargo !== null && active.has(cargo), isSent: cargo !== null && sent.has(cargo) };
    }),
    wires: used.map((wire) => ({ wire, isActive: active.has(wire.cue) })),
    flows: flows.filter((flow) => passesNear(flow) && hasHappened(flow.cue)),
    notes: layout.notes
      .filter(isNear)
      .flatMap((note) =>
        note.cue === null || hasHappened(note.cue) ? { note, isActive: note.cue !== null && active.has(note.cue) } : [],
      ),
    hasEnded: beat === timeline.beats.length - 1,
  };
}

/** What a step is about, and so stands out. A step about a whole task or stage picks nothing out. */
export function activeIn({ layout: { scene }, timeline }: Script, step: Step): Happening[] {
  const { kind } = step.subject;
  if (kind === "start" || kind === "task") return [];
  if (kind !== "end" && kind !== "stage") return happeningsOf(timeline, step);
  const last = scene.driver.moves.at(-1);
  const failure = failureIn(scene);
  if (kind === "end" && scene.job.failed && !failure) return happeningsOf(timeline, step);
  if (failure) return (timeline.beatOf.get(failure) ?? 0) <= step.lastBeat ? [failure] : [];
  return kind === "end" && last?.column.role === "fold" ? [last] : [];
}

/** `position` counts beats, so its fraction is the progress of the beat under way. */
export function motionAt({ layout, wiresOf, timeline }: Script, position: number): Motion {
  const progress = position % 1;
  const beat = progress === 0 ? [] : (timeline.beats[Math.ceil(position)] ?? []);
  const share = smooth(progress / TRAVEL);
  const landed = smooth((progress - TRAVEL) / (1 - TRAVEL));
  const travellers = beat
    .flatMap((cue) => wiresOf.get(cue) ?? [])
    .map((wire) => ({ wire, at: pointAlong(wire, share), share, opacity: 1 - landed ** 2 }));
  const arrivals = beat.flatMap((cue) => {
    const cargo = cue as Cargo;
    const chip = layout.chipOf.get(cargo);
    return chip ? { chip, cargo, opacity: wiresOf.has(cue) ? landed : share } : [];
  });
  return { travellers, arrivals };
}

import type { Event } from "../runtime/trace.ts";
import { type Draft, draftJob, type Subject } from "./drafts.ts";
import type { Pace } from "./place.ts";
import { columnOf, type Happening, isMove, type Scene } from "./scene.ts";

/** What is animated together. */
export type Beat = Happening[];

export interface Step {
  subject: Subject;
  firstBeat: number;
  lastBeat: number;
}

/** The order in which a job is shown. At position `p`, every beat up to and including `p` has happened. */
export interface Timeline {
  steps: Step[];
  beats: Beat[];
  beatOf: Map<Happening, number>;
}

export function buildTimeline(scene: Scene, pace: Pace): Timeline {
  const timeline: Timeline = { steps: [], beats: [], beatOf: new Map() };
  for (const draft of draftJob(scene, pace)) addStep(timeline, draft);
  return timeline;
}

/** A draft may repeat what an earlier one showed, as when two stages read one shuffle. It happens the first time. */
function addStep({ steps, beats, beatOf }: Timeline, draft: Draft): void {
  const firstBeat = beats.length;
  for (const drafted of draft.beats) {
    const beat = drafted.filter((happening) => !beatOf.has(happening));
    for (const happening of beat) beatOf.set(happening, beats.length);
    if (beat.length > 0) beats.push(beat);
  }
  if (beats.length === firstBeat) beats.push([]);
  steps.push({ subject: draft.subject, firstBeat, lastBeat: beats.length - 1 });
}

export function happeningsOf({ beats }: Timeline, step: Step): Happening[] {
  return beats.slice(step.firstBeat, step.lastBeat + 1).flat();
}

/** The last step of `to` that shows no record which `from` had not shown by `step`. They may be of two scenes. */
export function matchingStep(from: Timeline, step: number, to: Timeline): number {
  if (step >= from.steps.length - 1) return to.steps.length - 1;
  if (step === 0) return 0;
  const reached = from.steps[step]?.lastBeat ?? 0;
  const eventsOf = (beat: Beat): Event[] => beat.filter(isMove).map((move) => move.event);
  const ahead = new Set(from.beats.slice(reached + 1).flatMap(eventsOf));
  const firstNew = to.beats.findIndex((beat) => eventsOf(beat).some((event) => ahead.has(event)));
  if (firstNew < 0) return to.steps.length - 2;
  return Math.max(0, to.steps.findIndex(({ lastBeat }) => lastBeat >= firstNew) - 1);
}

/** The first step that is about an operation, or else the first that shows its records; -1 if it is not in the job. */
export function stepOfOperation(scene: Scene, timeline: Timeline, operation: number): number {
  const { steps } = timeline;
  const isOwn = (column: number) => columnOf(scene, column).operation === operation;
  const searches: ((step: Step) => boolean)[] = [
    ({ subject }) => "column" in subject && isOwn(subject.column),
    (step) => happeningsOf(timeline, step).some((each) => isMove(each) && isOwn(each.event.column)),
    ({ subject }) => subject.stage?.columns.some(isOwn) ?? false,
    ({ subject }) => subject.kind === "end" && scene.job.operation === operation,
  ];
  for (const search of searches) {
    const found = steps.findIndex(search);
    if (found >= 0) return found;
  }
  return -1;
}

/** The stage that a step is in. A shuffle's flights come after its writer has finished, and before its reader starts. */
export function stageAt(scene: Scene, { subject }: Step): number | null {
  const { stages } = scene;
  const { stage } = subject;
  if (!stage) return stages.at(-1)?.id ?? null;
  const isFlight = subject.kind === "shuffle" || subject.kind === "flight" || subject.kind === "dispatch";
  return ((isFlight ? stages[stages.indexOf(stage) - 1] : null) ?? stage).id;
}

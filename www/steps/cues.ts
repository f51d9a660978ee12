import type { CachedPartition, Count, Loss, Print, Update } from "../runtime/trace.ts";
import type { Site } from "./scene.ts";

/** What a step can show besides records. */
export type Cue =
  | { kind: "tally"; site: Site; count: Count }
  | { kind: "print"; site: Site; print: Print }
  | { kind: "broadcast"; site: Site; broadcast: number }
  | { kind: "cached"; site: Site; cached: CachedPartition }
  /** A task's own sum for an accumulator, and then the driver's value once that has arrived. */
  | { kind: "added"; site: Site; update: Update }
  | { kind: "total"; site: Site; update: Update }
  /** The task raised an error that no one record was to blame for. */
  | { kind: "abort"; site: Site }
  | { kind: "loss"; loss: Loss };

export type CueOf<Kind extends Cue["kind"]> = Extract<Cue, { kind: Kind }>;

const MOST_PRINTS = 6;
const MOST_PRINTS_WHEN_CUT = 2;

export function cuesOf(site: Site): Cue[] {
  const { lane, task, stage } = site;
  const counts = stage?.isCut || site.cut.size > 0 ? lane.counts : [];
  const prints = lane.prints.slice(0, site.cut.size > 0 ? MOST_PRINTS_WHEN_CUT : MOST_PRINTS);
  return [
    ...counts.map((count): Cue => ({ kind: "tally", site, count })),
    ...(task?.broadcasts ?? []).map((broadcast): Cue => ({ kind: "broadcast", site, broadcast })),
    ...(task ? prints : []).map((print): Cue => ({ kind: "print", site, print })),
    ...(task?.cached ?? []).map((cached): Cue => ({ kind: "cached", site, cached })),
    ...(task?.updates ?? []).flatMap((update): Cue[] => [
      { kind: "added", site, update },
      { kind: "total", site, update },
    ]),
  ];
}

export function cuesIn<Kind extends Cue["kind"]>(sites: Site[], kind: Kind): CueOf<Kind>[] {
  return sites.flatMap((site) => site.cues.filter((cue): cue is CueOf<Kind> => cue.kind === kind));
}

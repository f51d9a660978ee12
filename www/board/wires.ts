import { cuesIn } from "../steps/cues.ts";
import { largest, sum } from "../steps/lists.ts";
import { isFetched } from "../steps/narrate-cues.ts";
import { type Happening, isMove, isSend, type Move, type SceneStage, type Site, sitesOf } from "../steps/scene.ts";
import { readersOf, readsInPlace, sendingTasks, writersOf } from "../steps/shuffles.ts";
import type { Cargo } from "./faces.ts";
import { type Box, centre, right } from "./geometry.ts";
import type { Chip, LaneBox, Layout } from "./layout.ts";
import { CHIP_HEIGHT } from "./measure.ts";
import type { Route } from "./routes.ts";

/** The way that a value takes when something happens. */
export interface Wire extends Route {
  cue: Happening;
  cargo: Cargo;
}

/** All the records from one partition to another, where the board cannot show each. */
export interface Flow extends Route {
  cue: Happening;
  /** Of the largest in its shuffle. */
  share: number;
}

const MOST_FLOWS = 64;

export function routeWires(layout: Layout): Wire[] {
  const router = new Router(layout);
  const arrivals = layout.chips.flatMap((chip) => chip.states.flatMap((cargo) => router.wiresInto(chip, cargo)));
  const flown = new Set<Cargo>(arrivals.map((wire) => wire.cargo));
  const stranded = sitesOf(layout.scene).flatMap((site) =>
    site.moves.filter((move) => isSend(move) && !flown.has(move)),
  );
  return [...arrivals, ...stranded.flatMap((send) => router.wireToLane(send) ?? [])];
}

export function routeFlows(layout: Layout): Flow[] {
  const { scene } = layout;
  const router = new Router(layout);
  return layout.panels.flatMap(({ kind, stage, x, width }) => {
    const reader = stage && kind === "shuffle" ? scene.stages[scene.stages.indexOf(stage) + 1] : undefined;
    const column = reader?.stage.columns.find(({ sender }) => sender === stage?.id)?.column;
    if (!stage || !reader || column === undefined || !readsInPlace(scene.trace, reader, stage.id)) return [];
    const loads = stage.sites.flatMap(
      ({ task }) => task?.sent.map((sent) => ({ sender: task.partition, ...sent })) ?? [],
    );
    const cue = cuesIn(reader.sites, "tally").find(({ count }) => count.column === column);
    if (!cue || !stage.isCut || loads.length > MOST_FLOWS) return [];
    const most = largest(loads.map(({ records }) => records));
    return loads.flatMap(({ sender, to: receiver, records }): Flow[] => {
      const [from, to] = [router.edge(stage, sender, "right"), router.edge(reader, receiver, "left")];
      return from && to ? [{ from, to, kind: "shuffle", bend: [x, x + width], cue, share: records / most }] : [];
    });
  });
}

class Router {
  private readonly layout: Layout;
  private readonly lanes: Map<string, LaneBox>;
  /** Where the empty stretch before each track begins. */
  private readonly gaps: Map<unknown, number>;
  private readonly readers: Map<number, SceneStage[]>;
  /** The index of each stage's panel. */
  private readonly panelOf: Map<SceneStage | null, number>;

  constructor(layout: Layout) {
    this.layout = layout;
    this.readers = readersOf(layout.scene);
    this.panelOf = new Map(
      layout.panels.flatMap(({ kind, stage }, index) => (kind === "stage" ? [[stage, index]] : [])),
    );
    this.lanes = new Map(layout.lanes.map((lane) => [`${lane.stage.id} ${lane.partition}`, lane]));
    const tracks = layout.panels.flatMap((panel) => panel.tracks);
    this.gaps = new Map(tracks.map((track, index) => [track, right(tracks[index - 1] ?? { x: 0, width: 0 })]));
  }

  /** Where a record leaves or enters a lane that has no chip for it. */
  edge(stage: SceneStage | null | undefined, partition: number | undefined, side: "left" | "right"): Box | undefined {
    const lane = this.lanes.get(`${stage?.id} ${partition}`)?.box;
    if (!lane) return undefined;
    const y = centre(lane).y - CHIP_HEIGHT / 2;
    return { x: side === "left" ? lane.x : right(lane), y, width: 0, height: CHIP_HEIGHT };
  }

  wiresInto({ box: to, track, isPreset }: Chip, cargo: Cargo): Wire[] {
    if (!isMove(cargo)) return isPreset ? [] : this.sharedWires(cargo, to);
    const { chipOf } = this.layout;
    const move = cargo;
    const waist = this.waistOf(move);
    const crossesLanes = move.column.role === "receive" || !move.site.task;
    const wires = [...move.inputs, ...(crossesLanes ? move.unseenInputs : [])].flatMap((input): Wire | Wire[] => {
      if (isSend(input)) return this.flight(input, move, to, move.site.stage) ?? [];
      const chip = chipOf.get(input);
      const from = chip?.box ?? this.exitOf(input.site);
      if (!from || !track) return [];
      const bend: Wire["bend"] = [Math.max(right(from), this.gaps.get(track) ?? 0), track.x];
      return { cue: move, cargo: input, from, to, bend, waist, kind: chip ? "narrow" : "far" };
    });
    const from = move.previous && chipOf.get(move.previous)?.box;
    if (move.previous && from && from !== to) {
      wires.push({ cue: move, cargo: move.previous, from, to, bend: [0, 0], kind: move.skipsAhead ? "skip" : "chain" });
    }
    return wires.length === 0 && move.column.role === "receive" ? this.entrance(move, to) : wires;
  }

  /** A record whose arrival is not on the board still flies, as far as its partition's edge. */
  wireToLane(send: Move): Wire | undefined {
    const { scene } = this.layout;
    const { stage, task } = send.site;
    if (!stage || !task || send.event.change.kind !== "send") return undefined;
    const reader = this.readers
      .get(stage.id)
      ?.find(({ stage: { columns } }) =>
        columns.some(({ sender }) => sender !== null && sendingTasks(scene.trace, sender).includes(task)),
      );
    const to = reader && readsInPlace(scene.trace, reader, stage.id) && this.edge(reader, send.event.change.to, "left");
    return to ? this.flight(send, send, to, reader) : undefined;
  }

  /** A function over a whole partition takes its records as one, so their wires meet before they part. */
  private waistOf({ column, inputs }: Move): number | undefined {
    const heights = inputs.flatMap((input) => this.layout.chipOf.get(input)?.box ?? []).map((box) => centre(box).y);
    return column.role === "partition" && heights.length > 1 ? sum(heights) / heights.length : undefined;
  }

  private exitOf({ stage, task }: Site): Box | undefined {
    return this.edge(stage, task?.partition, "right");
  }

  private flight(send: Move, cue: Move, to: Box, reader: SceneStage | null): Wire | undefined {
    const { panels, chipOf, scene } = this.layout;
    const chip = send.inputs[0] && chipOf.get(send.inputs[0]);
    const from = chip?.box ?? this.exitOf(send.site);
    const index = this.panelOf.get(reader) ?? -1;
    const [gap, panel] = [panels[index - 1], panels[index]];
    if (!from || !gap || !panel) return undefined;
    const bend: Wire["bend"] = [Math.max(right(from), gap.x - 12), Math.min(to.x, panel.x + 12)];
    // After a loss, the gap is that of the stage which redid the rest of the same shuffle.
    const writers = gap.stage ? writersOf(scene.trace, gap.stage.id) : [];
    const between = panels.slice(this.panelOf.get(send.site.stage), index);
    const isDirect =
      between.every(({ stage }) => !stage || writers.includes(stage.id)) && chip !== undefined && cue !== send;
    return { cue, cargo: send, from, to, bend, kind: isDirect ? "shuffle" : "far" };
  }

  /** A record whose sending is not on the board comes in from the left. */
  private entrance(move: Move, to: Box): Wire[] {
    const panel = this.layout.panels[this.panelOf.get(move.site.stage) ?? -1];
    const from = { ...to, x: (panel?.x ?? to.x) - 24, width: 0 };
    return [{ cue: move, cargo: move, from, to, bend: [from.x, to.x], kind: "far" }];
  }

  private sharedWires(cue: Exclude<Cargo, Move>, to: Box): Wire[] {
    const { scene, broadcasts, chipOf } = this.layout;
    if (cue.kind === "broadcast") {
      const from = broadcasts.get(cue.broadcast)?.box;
      return from && isFetched(scene, cue)
        ? [{ cue, cargo: cue, from, to, bend: [from.x, Math.max(right(to), from.x - 60)], kind: "far" }]
        : [];
    }
    const cargo = cue.kind === "total" && cuesIn([cue.site], "added").find(({ update }) => update === cue.update);
    const from = cargo && chipOf.get(cargo)?.box;
    return from ? [{ cue, cargo, from, to, bend: [Math.max(right(from), to.x - 60), to.x], kind: "far" }] : [];
  }
}

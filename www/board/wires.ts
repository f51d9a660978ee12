import { type Move, type Scene, type SceneStage, skipsAhead } from "../steps/scene.ts";
import { type Box, bottom, centre, mix, type Point, right, smooth } from "./geometry.ts";
import type { Layout } from "./layout.ts";
import { CHIP_HEIGHT } from "./measure.ts";
import type { Panel } from "./panels.ts";

/** The way that a value takes into a move. */
export interface Wire {
  move: Move;
  /** The move whose value travels. */
  cargo: Move;
  from: Box;
  to: Box;
  /** `chain` and `skip` run down between accumulators; `far` passes other stages, so it shows only while in use. */
  kind: "narrow" | "shuffle" | "far" | "chain" | "skip";
  /** The wire is level outside this stretch of x, which holds no chips. */
  bend: [number, number];
}

export function routeWires(layout: Layout): Wire[] {
  const { scene, chips, chipOf } = layout;
  const bendBefore = gapsBeforeTracks(layout.panels);
  const laneBoxes = new Map(layout.lanes.map(({ stage, partition, box }) => [`${stage.id} ${partition}`, box]));
  const edgeOf = (
    stage: number | undefined,
    partition: number | undefined,
    side: "left" | "right",
  ): Box | undefined => {
    const lane = laneBoxes.get(`${stage} ${partition}`);
    if (!lane) return undefined;
    const y = Math.max(lane.y, bottom(lane) - CHIP_HEIGHT - 8);
    return { x: side === "left" ? lane.x : right(lane), y, width: 0, height: CHIP_HEIGHT };
  };

  const wires: Wire[] = [];
  const flown = new Set<Move>();
  const fly = (send: Move, move: Move, to: Box, receiver: number | undefined): void => {
    const { stage, task } = send.site;
    const from = (send.inputs[0] && chipOf.get(send.inputs[0])?.box) ?? edgeOf(stage?.id, task?.partition, "right");
    const index = layout.panels.findIndex((panel) => panel.stage?.id === receiver);
    const [gap, panel] = [layout.panels[index - 1], layout.panels[index]];
    if (!from || !gap || !panel) return;
    flown.add(send);
    const bend: Wire["bend"] = [Math.max(right(from), gap.x - 12), Math.min(to.x, panel.x + 12)];
    wires.push({ move, cargo: send, from, to, bend, kind: gap.stage === stage ? "shuffle" : "far" });
  };

  for (const { box: to, track, states } of chips) {
    for (const move of states) {
      for (const cargo of move.inputs) {
        const from = chipOf.get(cargo)?.box;
        if (cargo.event.change.kind === "send") fly(cargo, move, to, move.site.stage?.id);
        else if (from) {
          const bend: Wire["bend"] = [Math.max(right(from), bendBefore.get(track) ?? 0), track.x];
          wires.push({ move, cargo, from, to, bend, kind: "narrow" });
        }
      }
      const from = move.previous && chipOf.get(move.previous)?.box;
      if (move.previous && from && from !== to) {
        wires.push({ move, cargo: move.previous, from, to, bend: [0, 0], kind: skipsAhead(move) ? "skip" : "chain" });
      }
    }
  }

  // A record whose arrival the trace left out still flies, as far as its partition's edge.
  for (const send of scene.stages.flatMap((stage) => stage.sites.flatMap((site) => site.moves))) {
    if (send.event.change.kind !== "send" || flown.has(send)) continue;
    const receiver = firstReader(scene, send.site.stage?.id);
    // A reader with other partitions than the shuffle's (after a union, say) has no lane known to be the target.
    if (receiver?.stage.partitions !== send.site.stage?.stage.shuffle?.partitions) continue;
    const to = edgeOf(receiver?.id, send.event.change.to, "left");
    if (to) fly(send, send, to, receiver?.id);
  }
  return wires;
}

function firstReader(scene: Scene, sender: number | undefined): SceneStage | undefined {
  return scene.stages.find(({ stage }) => stage.columns.some((column) => column.sender === sender));
}

function gapsBeforeTracks(panels: Panel[]): Map<unknown, number> {
  const tracks = panels.flatMap((panel) => panel.tracks);
  return new Map(tracks.map((track, index) => [track, right(tracks[index - 1] ?? { x: 0, width: 0 })]));
}

function runsDown(wire: Wire): boolean {
  return wire.kind === "chain" || wire.kind === "skip";
}

export function wirePath(wire: Wire): string {
  const [from, to] = [centre(wire.from), centre(wire.to)];
  if (runsDown(wire)) return `M${from.x} ${bottom(wire.from)}V${wire.to.y - 1}m-4 -6l4 6l4 -6`;
  const [start, end] = wire.bend;
  const curve = `C${mix(start, end, 1 / 3)} ${from.y} ${mix(start, end, 2 / 3)} ${to.y} ${end} ${to.y}`;
  return `M${right(wire.from)} ${from.y}H${start}${curve}H${wire.to.x}`;
}

/** The centre of a chip that has gone `share` of the way. Control points at thirds make the curve this same easing. */
export function pointAlong(wire: Wire, share: number): Point {
  const [from, to] = [centre(wire.from), centre(wire.to)];
  const x = mix(from.x, to.x, share);
  const [start, end] = wire.bend;
  return { x, y: mix(from.y, to.y, runsDown(wire) || end <= start ? share : smooth((x - start) / (end - start))) };
}

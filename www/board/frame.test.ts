import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../app/examples.ts";
import { narrate } from "../steps/narrate.ts";
import { GRAINS } from "../steps/place.ts";
import { PROGRAMS, traceOf } from "../steps/real-traces.test-helper.ts";
import { buildScene } from "../steps/scene.ts";
import { plainText } from "../steps/sentence.ts";
import { buildTimeline } from "../steps/timeline.ts";
import { focusOf, motionAt, stillAt } from "./frame.ts";
import { bottom, centre, overlap, right } from "./geometry.ts";
import { layOut } from "./layout.ts";
import { routeWires } from "./wires.ts";

const sources = { ...PROGRAMS, ...Object.fromEntries(EXAMPLES.map(({ title, code }) => [title, code])) };
const traces = Object.entries(sources).map(([name, source]) => [name, traceOf(source)]);

const contains = (outer, inner) =>
  inner.x >= outer.x && inner.y >= outer.y && right(inner) <= right(outer) && bottom(inner) <= bottom(outer);

test("the programs use every role and every kind of change", () => {
  const lanes = traces.flatMap(([, trace]) => trace.stages.flatMap((stage) => stage.tasks.map((task) => task.lane)));
  const roles = new Set(traces.flatMap(([, trace]) => trace.columns.map((column) => column.role)));
  const kinds = new Set(lanes.flatMap((lane) => lane.events.map((event) => event.change.kind)));
  expect([...roles].sort().join(" ")).toBe(
    "cache collect combine filter flatMap fold gather map merge pair partition receive send sort source",
  );
  expect([...kinds].sort().join(" ")).toBe("accumulate drop fail record send zero");
});

describe.each(traces)("%s", (_name, trace) => {
  const scenes = trace.jobs.map((_job, id) => buildScene(trace, id));

  test.each([1030, 390])("at %i px, chips keep apart and inside their lanes", (width) => {
    expect(scenes).not.toHaveLength(0);
    for (const scene of scenes) {
      const layout = layOut(scene, { width, height: 600 });
      const boxes = [...layout.chips, ...layout.notes].map(({ box }) => box);
      for (const { box, states } of layout.chips) {
        const [{ site, column }] = states;
        const lane = column.role === "send" ? undefined : layout.lanes.find((each) => each.site === site);
        expect(contains(lane?.box ?? { x: 0, y: 0, ...layout }, box)).toBe(true);
        expect(boxes.filter((other) => overlap(other, box))).toHaveLength(1);
      }
    }
  });

  test.each(GRAINS)("by %s, every record appears after what it came from", (grain) => {
    for (const scene of scenes) {
      const { beatOf } = buildTimeline(scene, grain);
      const moves = [...scene.stages.flatMap((stage) => stage.sites), scene.driver].flatMap((site) => site.moves);
      for (const move of moves.filter(({ event }) => event.change.kind !== "send")) {
        for (const cause of [...move.inputs, ...(move.previous ? [move.previous] : [])]) {
          const isFlight = cause.event.change.kind === "send";
          expect(beatOf.get(move) - beatOf.get(cause)).toBeGreaterThanOrEqual(isFlight ? 0 : 1);
        }
        expect(beatOf.has(move)).toBe(true);
      }
    }
  });

  test.each(GRAINS)("by %s, each step has a sentence, and its motion ends on the next still", (grain) => {
    for (const scene of scenes) {
      const layout = layOut(scene, { width: 1030, height: 600 });
      const script = { layout, wires: routeWires(layout), timeline: buildTimeline(scene, grain) };
      let shown = null;
      for (const step of script.timeline.steps) {
        const sentence = plainText(narrate(scene, step.subject));
        expect(sentence).toMatch(/^\S.*\.$/s);
        expect(sentence).not.toMatch(/undefined|NaN|null|\[object| {2}| \./);
        expect(focusOf(script, step).every((box) => Number.isFinite(right(box) + bottom(box)))).toBe(true);

        for (let beat = step.firstBeat; beat <= step.lastBeat; beat++) {
          const next = stillAt(script, beat, step).chips.map(({ move }) => move);
          if (shown) {
            const { arrivals, travellers } = motionAt(script, beat - 1e-6);
            for (const { chip, move } of arrivals) shown[layout.chips.indexOf(chip)] = move;
            expect(next.every((move, index) => move === shown[index])).toBe(true);
            for (const { at, wire } of travellers) {
              expect(Math.hypot(at.x - centre(wire.to).x, at.y - centre(wire.to).y)).toBeLessThan(0.01);
            }
          }
          shown = next;
        }
      }
      expect(layout.chips.every((chip, index) => shown[index] === chip.states.at(-1))).toBe(true);
    }
  });
});

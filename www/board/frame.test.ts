import { describe, expect, test } from "vitest";
import { kinOf, narrateKin } from "../steps/kin.ts";
import { narrate } from "../steps/narrate.ts";
import { GRAINS } from "../steps/place.ts";
import { PROGRAMS, traceOf } from "../steps/real-traces.test-helper.ts";
import { buildScene, isSend, sitesOf } from "../steps/scene.ts";
import { plainText } from "../steps/sentence.ts";
import { buildTimeline } from "../steps/timeline.ts";
import { focusOf } from "./focus.ts";
import { motionAt, stillAt, writeScript } from "./frame.ts";
import { bottom, centre, right } from "./geometry.ts";
import { layOut } from "./layout.ts";

const losses = [
  { worker: 1, afterStage: 0 },
  { worker: 0, afterStage: 2 },
];
const traces = [
  ...Object.entries(PROGRAMS).map(([name, source]) => [name, traceOf(source)]),
  ...["byKey", "reuse", "rounds", "shared"].map((name) => [
    `${name}, with losses`,
    traceOf(PROGRAMS[name], { losses }),
  ]),
];
const PACES = [...GRAINS.map((grain) => ({ grain })), { grain: "record", together: true }];
const SENTENCE_FAULTS = /undefined|NaN|null|\[object| {2}| \.(?!\.)/;

const contains = (outer, inner) =>
  inner.x >= outer.x && inner.y >= outer.y && right(inner) <= right(outer) && bottom(inner) <= bottom(outer);
const collide = (a, b) => a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);

test("the programs use every role and every kind of change", () => {
  const lanes = traces.flatMap(([, trace]) => trace.stages.flatMap((stage) => stage.tasks.map((task) => task.lane)));
  const roles = new Set(traces.flatMap(([, trace]) => trace.columns.map((column) => column.role)));
  const kinds = new Set(lanes.flatMap((lane) => lane.events.map((event) => event.change.kind)));
  expect([...roles].sort().join(" ")).toBe(
    "cache collect combine filter flatMap fold gather map merge pair partition receive send sort source",
  );
  expect([...kinds].sort().join(" ")).toBe("accumulate drop fail record send zero");
});

test("each lane of a cartesian names the parent partitions above their own records", () => {
  const trace = traceOf('sc.parallelize([1, 2], 2).cartesian(sc.parallelize("xy", 2).map(str.upper)).collect()');
  const { lanes } = layOut(buildScene(trace, 0), { width: 1030, height: 600 });
  const named = lanes[2].slots.flatMap(({ captions, states }) =>
    captions.map((text) => `${text}: ${states[0].event.value.text}`),
  );
  expect(named).toEqual(["left RDD, partition 1: 2", "right RDD, partition 0: 'x'"]);
});

describe.each(traces)("%s", (_name, trace) => {
  const scenes = trace.jobs.flatMap((_job, id) =>
    [{}, { partition: 1 }].map((selection) => buildScene(trace, id, selection)),
  );

  test.each([1030, 390])("at %i px, chips and notes keep apart, and inside their lanes", (width) => {
    expect(scenes).not.toHaveLength(0);
    for (const scene of scenes) {
      const layout = layOut(scene, { width, height: 600 });
      const boxes = [...layout.chips, ...layout.notes].map(({ box }) => box);
      expect(boxes.filter((box) => boxes.some((other) => other !== box && collide(other, box)))).toEqual([]);
      const strays = layout.chips.filter(({ box, track, states: [{ site, column }] }) => {
        const lane = !track || column.role === "send" ? undefined : layout.lanes.find((each) => each.site === site);
        return !contains(lane?.box ?? { x: 0, y: 0, ...layout }, box);
      });
      expect(strays.map(({ box }) => box)).toEqual([]);
    }
  });

  test.each(PACES)("by %o, every record appears after what it came from", (pace) => {
    for (const scene of scenes) {
      const { beatOf } = buildTimeline(scene, pace);
      const moves = sitesOf(scene).flatMap((site) => site.moves.filter((move) => !isSend(move)));
      const misplaced = moves.filter((move) => {
        const causes = [...move.inputs, ...(move.previous ? [move.previous] : [])];
        return (
          !beatOf.has(move) || !causes.every((cause) => beatOf.get(move) - beatOf.get(cause) >= (isSend(cause) ? 0 : 1))
        );
      });
      expect(misplaced.map((move) => move.event)).toEqual([]);
    }
  });

  test.each(PACES)("by %o, each step has a sentence and a focus, and the last shows everything", (pace) => {
    for (const scene of scenes) {
      const script = writeScript(layOut(scene, { width: 1030, height: 600 }), buildTimeline(scene, pace));
      const { steps, beats } = script.timeline;
      const sentences = steps.map((step) => plainText(narrate(scene, step.subject)));
      expect(sentences.filter((sentence) => !/^\S.*\.$/s.test(sentence) || SENTENCE_FAULTS.test(sentence))).toEqual([]);
      expect(
        steps.flatMap((step) => focusOf(script, step)).every((box) => Number.isFinite(right(box) + bottom(box))),
      ).toBe(true);

      const landings = beats.flatMap((_, beat) => (beat > 0 ? motionAt(script, beat - 1e-6).travellers : []));
      expect(
        landings.every(({ at, wire }) => Math.hypot(at.x - centre(wire.to).x, at.y - centre(wire.to).y) < 0.01),
      ).toBe(true);
      const { chips, notes } = stillAt(script, beats.length - 1, steps.at(-1));
      expect(chips.every(({ chip, cargo }) => cargo === chip.states.at(-1))).toBe(true);
      expect(notes.length).toBe(script.layout.notes.length);
    }
  });

  test("any record can be traced", () => {
    const sentences = scenes.flatMap((scene) =>
      sitesOf(scene).flatMap(({ moves }) =>
        moves.slice(-2).map((move) => plainText(narrateKin(scene, kinOf(scene, move)))),
      ),
    );
    expect(sentences.filter((sentence) => SENTENCE_FAULTS.test(sentence))).toEqual([]);
  });
});

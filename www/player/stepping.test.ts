import fc from "fast-check";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { motionAt, stillAt, writeScript } from "../board/frame.ts";
import { layOut } from "../board/layout.ts";
import { PIPELINES } from "../steps/generated-traces.test-helper.ts";
import { narrate } from "../steps/narrate.ts";
import { GRAINS } from "../steps/place.ts";
import { PROGRAMS, traceOf } from "../steps/real-traces.test-helper.ts";
import { buildScene } from "../steps/scene.ts";
import { plainText } from "../steps/sentence.ts";
import { itemsOf } from "../steps/sides.ts";
import { buildTimeline } from "../steps/timeline.ts";
import { Playhead } from "./playhead.ts";

const FRAME = 150;

beforeAll(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  vi.stubGlobal("requestAnimationFrame", (draw) => setTimeout(draw, FRAME));
  vi.stubGlobal("cancelAnimationFrame", (frame) => clearTimeout(frame));
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
});
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const traces = new Map();
const traceFor = (pipeline) => traces.get(pipeline) ?? traces.set(pipeline, pipeline.run()).get(pipeline);

const paces = fc.record({ grain: fc.constantFrom(...GRAINS), together: fc.boolean() });
const views = fc.record({
  pipeline: fc.nat(PIPELINES.length - 1),
  job: fc.nat(),
  pace: paces,
  partition: fc.option(fc.nat(2), { nil: undefined, freq: 2 }),
  loss: fc.option(fc.record({ worker: fc.nat(3), afterStage: fc.nat(2) }), { freq: 2 }),
});

function open(trace, job, pace, selection) {
  const scene = buildScene(trace, job, selection);
  const script = writeScript(layOut(scene, { width: 1030, height: 600 }), buildTimeline(scene, pace));
  const playhead = new Playhead({ addController() {}, requestUpdate() {} });
  playhead.load(script.timeline, 0);
  return { scene, script, playhead };
}

const nameOf = (cargo) => cargo && `${cargo.site.lane.id} ${cargo.kind} ${cargo.index ?? ""}`;

/** All that a learner sees, in a form that two separate boards can be compared by. */
function pictureOf({ scene, script, playhead: { position, step } }) {
  const { chips, wires, notes, lanes } = stillAt(script, Math.floor(position), step);
  return {
    chips: chips.map(({ cargo, isActive, isSent }) => `${nameOf(cargo)} ${isActive} ${isSent}`),
    wires: wires.map(({ wire, isActive }) => `${nameOf(wire.cargo)} ${isActive}`),
    notes: notes.map(({ note }) => note.text),
    lost: lanes.map(({ isLost }) => isLost),
    moving: motionAt(script, position).arrivals.length,
    sentence: plainText(narrate(scene, step.subject)),
  };
}

function forAnyBoard(extra, check) {
  const property = fc.property(views, extra, ({ pipeline, job, pace, partition, loss }, more) => {
    const trace = loss ? PIPELINES[pipeline].run([loss]) : traceFor(PIPELINES[pipeline]);
    fc.pre(trace.jobs.length > 0);
    check(() => open(trace, job % trace.jobs.length, pace, { partition }), more);
  });
  fc.assert(property, { numRuns: 60 });
}

test("any way of reaching a step, even through animations cut short, shows what seeking to it shows", () => {
  const acts = fc.array(fc.tuple(fc.constantFrom("on", "on", "back", "play", "seek"), fc.nat(4000)), {
    minLength: 1,
    maxLength: 25,
  });
  forAnyBoard(acts, (openBoard, walk) => {
    const walked = openBoard();
    const { playhead } = walked;
    for (const [act, amount] of walk) {
      const before = playhead.index;
      if (act === "seek") playhead.seek(amount % (playhead.lastIndex + 1));
      else if (act === "play") playhead.play();
      else {
        playhead.stepBy(act === "on" ? 1 : -1);
        expect(playhead.index).toBe(act === "on" ? Math.min(before + 1, playhead.lastIndex) : Math.max(before - 1, 0));
      }
      vi.advanceTimersByTime(amount);
    }
    playhead.pause();
    vi.runAllTimers();

    const sought = openBoard();
    sought.playhead.seek(playhead.index);
    expect(pictureOf(walked)).toEqual(pictureOf(sought));
  });
});

test("the chips that land in the animations up to a step are those that seeking to it shows", () => {
  forAnyBoard(fc.nat(), (openBoard, target) => {
    const { script, playhead } = openBoard();
    const shown = new Map(
      stillAt(script, playhead.position, playhead.step).chips.map(({ chip, cargo }) => [chip, cargo]),
    );
    const first = playhead.position + 1;
    playhead.seek(target % (playhead.lastIndex + 1));
    for (let beat = first; beat <= playhead.position; beat++) {
      for (const { chip, cargo } of motionAt(script, beat - 0.01).arrivals) shown.set(chip, cargo);
    }
    const sought = stillAt(script, playhead.position, playhead.step).chips;
    expect([...shown.values()].map(nameOf)).toEqual(sought.map(({ cargo }) => nameOf(cargo)));
  });
});

test("a higher speed shortens both the animations and the rests between them", () => {
  const lengthAt = (speed) => {
    const { playhead } = open(traceOf(PROGRAMS.narrow), 0, { grain: "operation" }, {});
    const started = performance.now();
    playhead.speed = speed;
    playhead.play();
    vi.runAllTimers();
    expect(playhead.index).toBe(playhead.lastIndex);
    return performance.now() - started;
  };
  // Short of 4, as the fake clock rounds each animation up to whole frames.
  expect(lengthAt(1) / lengthAt(4)).toBeGreaterThan(2.5);
});

// Such a pipeline printed whether it has a partitioner, the size of each partition, and then the partitions.
const whole = PIPELINES.flatMap((pipeline) => {
  const [, sizes, rest] = /^\w+ (\[[\d, ]+\]) (\[.*)/.exec(pipeline.recorded) ?? [];
  if (!rest || /\.\.\. [0-9a-f]{32}/.test(rest.slice(0, 160))) return [];
  return { pipeline, partitions: itemsOf(rest).slice(0, JSON.parse(sizes).length) };
});

test("the last step shows, in the lanes and on the driver, the partitions that PySpark gave", () => {
  expect(whole.length).toBeGreaterThan(25);
  const losses = fc.array(fc.record({ worker: fc.nat(3), afterStage: fc.nat(3) }), { maxLength: 1 });
  const property = fc.property(fc.nat(whole.length - 1), paces, losses, (index, pace, lost) => {
    const { pipeline, partitions } = whole[index];
    const trace = lost.length > 0 ? pipeline.run(lost) : traceFor(pipeline);
    const job = trace.jobs.findLastIndex(({ operation }) => {
      const { name, parents } = trace.operations[operation];
      return name === "collect" && trace.operations[parents[0]].name === "glom";
    });
    const { scene, script, playhead } = open(trace, job, pace, { full: true });
    playhead.seek(Number.POSITIVE_INFINITY);
    const { chips, hasEnded } = stillAt(script, playhead.position, playhead.step);
    const textsIn = (column) =>
      chips.flatMap(({ cargo }) => (cargo.event.column === column ? cargo.event.value.text : []));

    expect(hasEnded).toBe(true);
    expect(textsIn(scene.stages.at(-1).columns.at(-1))).toEqual(partitions);
    expect(textsIn(scene.job.driverColumn)).toEqual(partitions);
    expect(scene.job.result.text).toBe(`[${partitions.join(", ")}]`);
  });
  fc.assert(property, { numRuns: 80 });
});

import type { ReactiveController, ReactiveControllerHost } from "lit";
import { isMove, isSend, lookUp } from "../steps/scene.ts";
import { happeningsOf, type Step, type Timeline } from "../steps/timeline.ts";

/** Milliseconds at normal speed. */
const BEAT = 650;
const FLIGHT = 1100;
const LONGEST_STEP = 3500;
const READING_TIME = 750;
/** A step in which nothing moves has only its sentence. */
const STILL_READING_TIME = 2200;

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/** Where the play stands in a timeline: the step, and the position on the way to it. */
export class Playhead implements ReactiveController {
  index = 0;
  position = 0;
  speed = 1;
  isPlaying = false;
  timeline: Timeline = { steps: [], beats: [], beatOf: new Map() };
  /** Called when a play has shown its last step. */
  onEnd: () => void = () => {};

  private readonly host: ReactiveControllerHost;
  private frame = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
    host.addController(this);
  }

  get step(): Step {
    return lookUp(this.timeline.steps, this.index);
  }

  get lastIndex(): number {
    return this.timeline.steps.length - 1;
  }

  hostDisconnected(): void {
    if (this.isPlaying) this.seek(this.index);
  }

  load(timeline: Timeline, index: number): void {
    this.timeline = timeline;
    this.seek(index);
  }

  /** An index past either end goes to that end. */
  seek(index: number): void {
    this.pause();
    cancelAnimationFrame(this.frame);
    this.index = Math.max(0, Math.min(Math.floor(index) || 0, this.lastIndex));
    this.position = this.step.lastBeat;
  }

  stepBy(direction: 1 | -1): void {
    this.pause();
    if (this.timeline.steps[this.index + direction]) this.glide(direction);
  }

  play(): void {
    if (this.isPlaying) return;
    if (this.index === this.lastIndex) this.seek(0);
    this.isPlaying = true;
    this.host.requestUpdate();
    // A play that opens on a loss has not yet let anyone read of it.
    const wait = this.step.subject.kind === "loss" ? 2 * STILL_READING_TIME : this.index === 0 ? READING_TIME / 2 : 0;
    if (this.position === this.step.lastBeat) this.advanceAfter(wait);
  }

  /** The step under way still lands, so that the board never rests between two states. */
  pause(): void {
    this.isPlaying = false;
    clearTimeout(this.timer);
    this.host.requestUpdate();
  }

  private advanceAfter(wait: number): void {
    if (this.index < this.lastIndex) this.timer = setTimeout(() => this.glide(1), wait / this.speed);
    else {
      this.pause();
      this.onEnd();
    }
  }

  private glide(direction: 1 | -1): void {
    cancelAnimationFrame(this.frame);
    const left = this.step;
    this.index += direction;
    const [from, to] = [left.lastBeat, this.step.lastBeat];
    const happenings = happeningsOf(this.timeline, direction === 1 ? this.step : left);
    const travels = happenings.some((each) =>
      isMove(each) ? isSend(each) : ["broadcast", "total"].includes(each.kind),
    );
    const moves = travels || happenings.some(isMove);
    const length = Math.min(LONGEST_STEP, (travels ? FLIGHT : BEAT) * Math.abs(to - from));
    const duration = !moves || prefersStillness() ? 0 : length / this.speed / (direction === 1 ? 1 : 2);
    const rest = !moves ? STILL_READING_TIME : READING_TIME + (duration === 0 ? length : 0);

    const started = performance.now();
    const tick = (): void => {
      const elapsed = performance.now() - started;
      const hasLanded = elapsed >= duration;
      this.position = hasLanded ? to : from + ((to - from) * elapsed) / duration;
      this.host.requestUpdate();
      if (!hasLanded) this.frame = requestAnimationFrame(tick);
      else if (this.isPlaying) this.advanceAfter(rest);
    };
    tick();
  }
}

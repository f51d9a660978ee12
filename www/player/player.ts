import { html, LitElement, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { controlStyles, drawSentence } from "../app/controls.ts";
import "../board/board.ts";
import type { Trace } from "../runtime/trace.ts";
import { narrate, sourceOf } from "../steps/narrate.ts";
import type { Grain, Place } from "../steps/place.ts";
import { buildScene, columnOf, type Scene } from "../steps/scene.ts";
import { plainText } from "../steps/sentence.ts";
import { buildTimeline, matchingStep, type Step } from "../steps/timeline.ts";
import { Playhead, prefersStillness } from "./playhead.ts";
import { playerStyles } from "./styles.ts";
import { drawTransport, handleKey } from "./transport.ts";

export interface StepChange {
  place: Place;
  stepCount: number;
  text: string;
}

/** Past this many steps, a job opens by operation rather than by record. */
const MOST_RECORD_STEPS = 150;

/** Plays one job of a trace. Fires `source-change`, `step-change` and `job-request`. */
export class Player extends LitElement {
  static override styles = [controlStyles, playerStyles];
  static override properties = {
    trace: { attribute: false },
    job: { attribute: false },
    autoplay: { attribute: false },
  };

  declare trace: Trace;
  declare job: number;
  declare autoplay: boolean;

  private readonly playhead = new Playhead(this);
  private scene: Scene | null = null;
  private grain: Grain = "record";
  private chosenGrain: Grain | null = null;
  private announced: Step | null = null;

  constructor() {
    super();
    this.job = 0;
    this.addEventListener("keydown", (event) => handleKey(this.playhead, event));
  }

  get place(): Place {
    this.open();
    return { job: this.job, step: this.playhead.index, grain: this.grain };
  }

  get stepCount(): number {
    return this.open() ? this.playhead.lastIndex + 1 : 0;
  }

  get currentStage(): number | null {
    const scene = this.open();
    return scene ? ((this.playhead.step.subject.stage ?? scene.stages.at(-1))?.id ?? null) : null;
  }

  seek({ job, step, grain }: Partial<Place>): void {
    if (job !== undefined) this.job = job;
    const scene = this.open();
    if (!scene) return;
    if (grain) this.setGrain(scene, grain);
    if (step !== undefined) this.playhead.seek(Math.max(0, Math.min(step, this.playhead.lastIndex)));
  }

  seekToOperation(id: number): boolean {
    const scene = this.open();
    if (!scene) return false;
    const { steps } = this.playhead.timeline;
    const step = steps.findIndex(
      ({ subject }) => "column" in subject && columnOf(scene, subject.column).operation === id,
    );
    if (step >= 0) this.playhead.seek(step);
    return step >= 0;
  }

  seekToStage(id: number): void {
    this.open();
    const step = this.playhead.timeline.steps.findIndex(({ subject }) => subject.stage?.id === id);
    if (step >= 0) this.playhead.seek(step);
  }

  play(): void {
    if (this.open()) this.playhead.play();
  }

  pause(): void {
    this.playhead.pause();
  }

  stepBy(direction: 1 | -1): void {
    if (!this.open()) return;
    if (this.playhead.timeline.steps[this.playhead.index + direction]) this.playhead.stepBy(direction);
    else this.dispatchEvent(new CustomEvent("job-request", { detail: direction, bubbles: true }));
  }

  /** Brings the scene up to date with `trace` and `job`, so that methods work before the next render. */
  private open(): Scene | null {
    const job = this.trace?.jobs[this.job];
    if (!job) return null;
    if (this.scene?.job === job) return this.scene;
    const isNewRun = this.scene?.trace !== this.trace;
    const scene = buildScene(this.trace, this.job);
    this.scene = scene;
    const isLong = () => buildTimeline(scene, "record").steps.length > MOST_RECORD_STEPS;
    this.grain = this.chosenGrain ?? (isLong() ? "operation" : "record");
    this.playhead.load(buildTimeline(scene, this.grain), 0);
    if (isNewRun && this.autoplay && !prefersStillness()) this.playhead.play();
    return scene;
  }

  private setGrain(scene: Scene, grain: Grain): void {
    const { timeline, index, isPlaying } = this.playhead;
    const regrained = buildTimeline(scene, grain);
    this.grain = grain;
    this.chosenGrain = grain;
    this.playhead.load(regrained, matchingStep(timeline, index, regrained));
    if (isPlaying) this.playhead.play();
  }

  protected override willUpdate(): void {
    this.open();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { scene, playhead } = this;
    if (!scene) return nothing;
    const { step, timeline, position } = playhead;
    return html`
      <rdd-board .scene=${scene} .timeline=${timeline} .step=${step} .position=${position}></rdd-board>
      <footer>
        <div class="narration" role="status" aria-label="This step">
          <p>${guard([step], () => drawSentence(narrate(scene, step.subject)))}</p>
        </div>
        ${drawTransport(playhead, this.grain, (grain) => this.setGrain(scene, grain))}
      </footer>`;
  }

  protected override updated(): void {
    if (!this.scene || this.playhead.step === this.announced) return;
    const { step } = this.playhead;
    this.announced = step;
    const text = plainText(narrate(this.scene, step.subject));
    const change: StepChange = { place: this.place, stepCount: this.stepCount, text };
    this.dispatchEvent(new CustomEvent("source-change", { detail: sourceOf(this.scene, step.subject), bubbles: true }));
    this.dispatchEvent(new CustomEvent("step-change", { detail: change, bubbles: true }));
  }
}

customElements.define("rdd-player", Player);

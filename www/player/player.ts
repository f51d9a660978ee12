import { html, LitElement, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { controlStyles, drawSentence } from "../app/controls.ts";
import "../board/board.ts";
import type { Trace } from "../runtime/trace.ts";
import { type Kin, kinOf, narrateKin } from "../steps/kin.ts";
import { narrate, sourceOf } from "../steps/narrate.ts";
import type { Grain, Pace, Place, Selection } from "../steps/place.ts";
import { buildScene, type Move, type Scene } from "../steps/scene.ts";
import { plainText } from "../steps/sentence.ts";
import { buildTimeline, matchingStep, type Step, stageAt, stepOfOperation } from "../steps/timeline.ts";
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
  /** What the learner chose, which holds from job to job. */
  private choices: Selection & Pace = {};
  private grain: Grain = "record";
  /** The traced record, and the step at which it was picked. Its sentence stands in for that step's. */
  private tracing: { kin: Kin; step: Step } | null = null;
  /** How the job that was asked for should open. */
  private request: { direction: 1 | -1; playsOn: boolean } | null = null;
  private announced: Step | null = null;

  constructor() {
    super();
    this.job = 0;
    this.addEventListener("keydown", (event) => this.scene && handleKey(this, this.playhead, event));
    this.playhead.onEnd = () => {
      if (this.grain === "job" && this.canStep(1)) this.requestJob(1, true);
    };
  }

  get place(): Place {
    const { partition, full } = this.open()?.selection ?? {};
    return {
      job: this.job,
      step: this.playhead.index,
      grain: this.grain,
      ...(partition !== undefined && { partition }),
      ...(this.choices.together && { together: true }),
      ...(full && { full }),
    };
  }

  get stepCount(): number {
    return this.open() ? this.playhead.lastIndex + 1 : 0;
  }

  /** The stage that the step is in, or the last that finished. */
  get currentStage(): number | null {
    const scene = this.open();
    return scene && stageAt(scene, this.playhead.step);
  }

  /** A place with both a grain and a step is whole, so the choices that it leaves out are dropped. */
  seek({ job, step, ...choices }: Partial<Place>): void {
    if (job !== undefined) this.job = job;
    const given = Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
    const isWhole = step !== undefined && choices.grain !== undefined;
    if (Object.keys(given).length > 0) this.choose(isWhole ? given : { ...this.choices, ...given });
    if (this.open() && step !== undefined) this.playhead.seek(step);
  }

  /** Follows one partition alone, or else all of them, in turn or together. */
  follow(partition: number | undefined, together = false): void {
    this.choose({ ...this.choices, partition, together });
  }

  seekToOperation(id: number): boolean {
    const scene = this.open();
    return scene !== null && this.seekIfFound(stepOfOperation(scene, this.playhead.timeline, id));
  }

  seekToStage(id: number): void {
    const scene = this.open();
    if (scene) this.seekIfFound(this.playhead.timeline.steps.findIndex((step) => stageAt(scene, step) === id));
  }

  /** Opens the job in which one of the trace's losses happened, at the step that tells of it. */
  seekToLoss(index: number): boolean {
    const loss = this.trace.losses[index];
    const job = this.trace.jobs.findIndex(({ stages }) => loss !== undefined && stages.includes(loss.afterStage));
    if (job < 0) return false;
    this.seek({ job, grain: this.grain === "job" ? "stage" : undefined });
    const { steps } = this.playhead.timeline;
    return this.seekIfFound(steps.findIndex(({ subject }) => subject.kind === "loss" && subject.cue.loss === loss));
  }

  skipStage(direction: 1 | -1): void {
    const stages = this.open()?.job.stages ?? [];
    const stage = stages[stages.indexOf(this.currentStage ?? -1) + direction];
    if (stage === undefined) this.seek({ step: direction * Number.POSITIVE_INFINITY });
    else this.seekToStage(stage);
  }

  play(): void {
    if (this.open()) this.playhead.play();
  }

  pause(): void {
    this.playhead.pause();
  }

  canStep(direction: 1 | -1): boolean {
    const job = this.job + direction;
    return this.hasStep(direction) || (job >= this.trace.setupJobs && job < this.trace.jobs.length);
  }

  stepBy(direction: 1 | -1): void {
    if (!this.open()) return;
    const skipsStart = this.grain === "job" && direction === -1 && this.job > this.trace.setupJobs;
    if (this.hasStep(direction) && !skipsStart) this.playhead.stepBy(direction);
    else if (this.canStep(direction)) this.requestJob(direction, false);
  }

  private hasStep(direction: 1 | -1): boolean {
    return this.playhead.timeline.steps[this.playhead.index + direction] !== undefined;
  }

  private requestJob(direction: 1 | -1, playsOn: boolean): void {
    this.request = { direction, playsOn };
    this.dispatchEvent(new CustomEvent("job-request", { detail: direction, bubbles: true }));
  }

  private seekIfFound(step: number): boolean {
    if (step >= 0) this.playhead.seek(step);
    return step >= 0;
  }

  /** Brings the scene up to date with `trace` and `job`, so that methods work before the next render. */
  private open(): Scene | null {
    const { playhead, request, scene: old } = this;
    const job = this.trace?.jobs[this.job];
    if (!job) return null;
    if (old?.job === job) return old;
    const scene = this.load(() => 0);
    this.request = null;
    if (old?.trace !== this.trace) {
      if (this.autoplay && !prefersStillness()) playhead.play();
    } else if (request && this.trace.jobs[this.job - request.direction] === old.job) {
      if (request.direction === -1) playhead.seek(playhead.lastIndex);
      else if (request.playsOn) playhead.play();
      else if (this.grain === "job") playhead.stepBy(1);
    }
    return scene;
  }

  private choose(choices: Selection & Pace): void {
    const isOpen = this.open() !== null;
    const { timeline, index, isPlaying } = this.playhead;
    this.choices = choices;
    if (!isOpen) return;
    this.load((chosen) => matchingStep(timeline, index, chosen));
    if (isPlaying) this.playhead.play();
  }

  private load(startOf: (timeline: Playhead["timeline"]) => number): Scene {
    const { trace, job, choices, scene: old } = this;
    const { full, together } = choices;
    const exists = trace.jobs[job]?.stages.some((id) => (choices.partition ?? 0) < (trace.stages[id]?.partitions ?? 0));
    const partition = exists ? choices.partition : undefined;
    const isSame =
      old && old.job === trace.jobs[job] && old.selection.partition === partition && old.selection.full === full;
    const scene = isSame ? old : buildScene(trace, job, { partition, full });
    if (!isSame) this.tracing = null;
    this.scene = scene;

    this.grain = choices.grain ?? "record";
    let timeline = buildTimeline(scene, { grain: this.grain, together });
    if (!choices.grain && timeline.steps.length > MOST_RECORD_STEPS) {
      this.grain = "operation";
      timeline = buildTimeline(scene, { grain: this.grain });
    }
    this.playhead.load(timeline, startOf(timeline));
    return scene;
  }

  private traceRecord(scene: Scene, move: Move | null): void {
    this.tracing = move && { kin: kinOf(scene, move), step: this.playhead.step };
    // Or the next step would take its sentence away.
    this.playhead.pause();
  }

  protected override willUpdate(): void {
    if (!this.open()) this.scene = null;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { scene, playhead, tracing } = this;
    if (!scene) return nothing;
    const { step, timeline, position, isPlaying } = playhead;
    const told = tracing?.step === step ? tracing.kin : null;
    return html`
      ${guard([scene], () => this.drawNotice(scene))}
      <rdd-board .scene=${scene} .timeline=${timeline} .step=${step} .position=${position} .kin=${tracing?.kin ?? null}
        @record-pick=${(event: CustomEvent<Move | null>) => this.traceRecord(scene, event.detail)}></rdd-board>
      <footer>
        <div class="story">
          <div class="narration" role="status" aria-label="This step" tabindex="0">
            <p>${guard([step, told], () => drawSentence(told ? narrateKin(scene, told) : narrate(scene, step.subject)))}</p>
          </div>
          ${
            tracing
              ? html`<button @click=${() => this.traceRecord(scene, null)}>Stop tracing</button>`
              : html`<span class="tip">Click a record<br />to trace it</span>`
          }
        </div>
        ${guard([step, isPlaying], () => drawTransport(this, playhead, scene))}
      </footer>`;
  }

  private drawNotice({ stages, driver, hasMore, selection }: Scene): TemplateResult | typeof nothing {
    const { full, partition } = selection;
    const isOwn = (task: { partition: number } | null) => partition === undefined || task?.partition === partition;
    const isCut =
      driver.cut.size > 0 || stages.some(({ sites }) => sites.some(({ task, cut }) => cut.size > 0 && isOwn(task)));
    if (!isCut && !full) return nothing;
    const toggle = () => this.choose({ ...this.choices, full: !full });
    return html`<div class="notice">
      ${isCut ? "Lanes are cut to a few records. The counts are exact." : "Every record is drawn."}
      ${hasMore || full ? html`<button @click=${toggle}>Show ${full ? "fewer" : "more"}</button>` : nothing}
    </div>`;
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

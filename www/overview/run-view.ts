import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { controlStyles } from "../app/controls.ts";
import "../player/player.ts";
import type { Player, StepChange } from "../player/player.ts";
import { prefersStillness } from "../player/playhead.ts";
import type { Span, Trace } from "../runtime/trace.ts";
import type { Place } from "../steps/place.ts";
import { isShownJob, jobOfStage, openingJob } from "./jobs.ts";
import { LazyParts } from "./lazy-parts.ts";
import type { LineageView } from "./lineage/lineage-view.ts";
import { LossControl, type Resume } from "./loss/control.ts";
import { findWork, operationsOnLine } from "./source-lines.ts";
import { runViewStyles } from "./styles.ts";
import { drawJobs, drawTabs, type Panel } from "./toolbar.ts";

/** A whole run: its jobs, on the board, as lineage or as tasks. Fires `source-change`, `step-change` and `losses-change`. */
export class RunView extends LitElement {
  static override styles = [controlStyles, runViewStyles];
  static override properties = {
    trace: { attribute: false },
    code: { attribute: false },
    autoplay: { attribute: false },
    isStale: { attribute: false },
    startAt: { attribute: false },
    job: { state: true },
    panel: { state: true },
    isJobDone: { state: true },
  };

  declare trace: Trace;
  /** The code that ran. */
  declare code: string;
  declare autoplay: boolean;
  /** The code has changed since the run. */
  declare isStale: boolean;
  declare startAt: Place | undefined;

  /** Null where no job ran. */
  declare private job: number | null;
  declare private panel: Panel;
  declare private isJobDone: boolean;

  private readonly parts = new LazyParts(this);
  private readonly losses = new LossControl(
    this,
    { currentStage: () => this.currentStage, showStage: (stage) => this.showStage(stage) },
    this.parts,
  );
  /** The tab that the learner picked, which the next run opens too. */
  private chosenPanel: Panel = "board";
  private resume: Resume | null = null;
  private boardSource: Span | null = null;

  constructor() {
    super();
    this.code = "";
    this.addEventListener("keydown", (event) => this.handleKey(event));
  }

  /** Undefined where no job ran. */
  get place(): Place | undefined {
    return this.player?.place;
  }

  seek(place: Partial<Place>): void {
    if (place.job !== undefined && !isShownJob(this.trace, place.job)) return;
    this.onBoard(place.job)?.seek(place);
  }

  /** Goes to the first work of the code on a line, or to its place in the lineage if no job ran it. */
  seekToLine(line: number): boolean {
    if (!this.trace || this.isStale) return false;
    const operations = operationsOnLine(this.trace, this.code, line);
    if (operations.length === 0) return false;
    if (this.chosenPanel === "lineage" || !this.showWork(operations)) {
      this.show("lineage");
      void this.withLineage((lineage) => lineage.seekToOperations(operations));
    }
    return true;
  }

  play(): void {
    if (this.openPanel === "lineage") void this.withLineage((lineage) => lineage.play());
    else this.onBoard()?.play();
  }

  pause(): void {
    this.player?.pause();
    this.lineage?.pause();
  }

  stepBy(direction: 1 | -1): void {
    if (this.openPanel === "lineage") void this.withLineage((lineage) => lineage.stepBy(direction));
    else this.onBoard()?.stepBy(direction);
  }

  /** Methods may be called right after `trace` is set, so this and `openPanel` render first. */
  private get player(): Player | null {
    if (this.isConnected) this.performUpdate();
    return this.shadowRoot?.querySelector("rdd-player") ?? null;
  }

  private get openPanel(): Panel {
    if (this.isConnected) this.performUpdate();
    return this.panel;
  }

  /** A job with no stage stands after those of the jobs before it. */
  private get currentStage(): number {
    const jobsSoFar = this.trace.jobs.slice(0, (this.job ?? 0) + 1);
    return this.player?.currentStage ?? jobsSoFar.flatMap(({ stages }) => stages).at(-1) ?? 0;
  }

  private get lineage(): LineageView | null {
    return this.shadowRoot?.querySelector("rdd-lineage") ?? null;
  }

  private async withLineage(act: (lineage: LineageView) => void): Promise<void> {
    await this.parts.load("lineage");
    await this.updateComplete;
    if (this.lineage) act(this.lineage);
  }

  /** Gives the player, in view and on that job. */
  private onBoard(job?: number): Player | null {
    if (!this.player) return null;
    this.job = job ?? this.job;
    this.show("board");
    return this.player;
  }

  private show(panel: Panel): void {
    if (this.openPanel === panel) return;
    this.pause();
    if (this.panel === "lineage") this.fire("source-change", this.boardSource);
    if (this.chosenPanel !== panel) this.chosenPanel = "board";
    this.panel = panel;
    this.performUpdate();
  }

  private showWork(operations: number[]): boolean {
    const work = findWork(this.trace, operations, this.place?.job ?? 0);
    const player = work && this.onBoard(work.job);
    if (!player) return false;
    if (player.seekToOperation(work.operation)) return true;
    if (work.stage === null) player.seek({ step: 0 });
    else player.seekToStage(work.stage);
    return true;
  }

  private showStage(stage: number): void {
    this.onBoard(jobOfStage(this.trace, stage))?.seekToStage(stage);
  }

  private openJob(job: number): void {
    if (isShownJob(this.trace, job)) this.job = job;
  }

  private handleKey(event: KeyboardEvent): void {
    const direction = { PageUp: -1, PageDown: 1 }[event.key];
    const job = direction && this.job !== null ? this.job + direction : -1;
    const [target] = event.composedPath();
    // A list and a scrolling view need the page keys themselves.
    const isFree = target instanceof HTMLButtonElement || target instanceof HTMLInputElement;
    if (event.key === "Escape" && this.losses.isChoosing) this.losses.close();
    else if (isShownJob(this.trace, job) && isFree && !event.ctrlKey && !this.losses.isChoosing) this.openJob(job);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** For when the view that had the focus gives way to the board. */
  private focusBoardTab(): void {
    this.renderRoot.querySelector<HTMLElement>("#board")?.focus({ preventScroll: true });
  }

  private fire(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  protected override shouldUpdate(): boolean {
    return Boolean(this.trace);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("trace")) return;
    this.resume = this.losses.receive();
    if (this.resume) this.chosenPanel = "board";
    this.job = openingJob(this.trace);
    this.panel = this.job === null ? "lineage" : this.chosenPanel;
    this.boardSource = null;
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has("trace")) return;
    const { resume, player } = this;
    const start = resume ?? this.startAt;
    if (start === "loss") player?.seekToLoss(this.trace.losses.length - 1);
    else if (start && isShownJob(this.trace, start.job)) player?.seek(start);
    this.job = player?.place.job ?? null;
    const isAskedToPlay = resume ? resume === "loss" : this.autoplay && this.panel !== "timeline";
    if (isAskedToPlay && !prefersStillness()) this.play();
  }

  protected override render(): TemplateResult {
    const { trace, job, panel, isJobDone, parts } = this;
    const choose = (chosen: Panel) => {
      this.show(chosen);
      if (job !== null) this.chosenPanel = chosen;
    };
    return html`
      <div class="bar">
        ${drawTabs(panel, job !== null, choose)}
        ${guard([trace, job, isJobDone], () => (job === null ? nothing : drawJobs(trace, job, isJobDone, (id) => this.openJob(id))))}
        ${this.isStale ? html`<span class="stale">The code has changed since this run.</span>` : nothing}
        ${job === null ? nothing : this.losses.drawButton()}
      </div>
      ${this.losses.drawChooser()} ${this.losses.drawReport()}
      <div id="panel" class=${job === null ? "jobless" : ""} role="tabpanel" aria-labelledby=${panel}>
        ${job === null ? nothing : this.drawPlayer(job)}
        ${panel === "lineage" && parts.has("lineage") ? this.drawLineage() : nothing}
        ${panel === "timeline" && parts.has("timeline") ? this.drawTimeline() : nothing}
      </div>
      ${parts.hasFailed ? html`<p class="notice" role="alert">This view could not be loaded. Check the connection and reload the page.</p>` : nothing}`;
  }

  private drawPlayer(job: number): TemplateResult {
    const onSource = ({ detail }: CustomEvent<Span | null>) => {
      this.boardSource = detail;
      if (this.panel !== "lineage") this.fire("source-change", detail);
    };
    const onStep = ({ detail }: CustomEvent<StepChange>) => {
      this.isJobDone = detail.place.step === detail.stepCount - 1;
      this.fire("step-change", detail);
    };
    return html`<rdd-player .trace=${this.trace} .job=${job} ?inert=${this.panel !== "board"} @source-change=${onSource}
      @step-change=${onStep} @job-request=${({ detail }: CustomEvent<number>) => this.openJob(job + detail)}></rdd-player>`;
  }

  private drawLineage(): TemplateResult {
    const onRequest = ({ detail }: CustomEvent<number>) => {
      if (this.showWork([detail])) this.focusBoardTab();
      else this.lineage?.seekToOperations([detail]);
    };
    return html`<rdd-lineage .trace=${this.trace} .code=${this.code} .job=${this.job} @board-request=${onRequest}
      @job-change=${({ detail }: CustomEvent<number>) => this.openJob(detail)}
      @source-change=${({ detail }: CustomEvent) => this.fire("source-change", detail)}></rdd-lineage>`;
  }

  private drawTimeline(): TemplateResult {
    const onRequest = ({ detail }: CustomEvent<number>) => {
      this.showStage(detail);
      this.focusBoardTab();
    };
    return html`<rdd-timeline .trace=${this.trace} .job=${this.job} @stage-request=${onRequest}></rdd-timeline>`;
  }
}

customElements.define("rdd-run-view", RunView);

declare global {
  interface HTMLElementTagNameMap {
    "rdd-run-view": RunView;
  }
}

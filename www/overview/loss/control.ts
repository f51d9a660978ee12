import { html, type LitElement, nothing, type TemplateResult } from "lit";
import type { Trace } from "../../runtime/trace.ts";
import type { PlannedLoss } from "../../runtime/types.ts";
import type { Place } from "../../steps/place.ts";
import { lossPlanOf } from "../jobs.ts";
import type { LazyParts } from "../lazy-parts.ts";

interface Host extends LitElement {
  readonly trace: Trace;
  readonly code: string;
  readonly place: Place | undefined;
  pause(): void;
}

/** What the control needs of the board. */
interface Board {
  currentStage(): number;
  showStage(stage: number): void;
}

/** A run before a loss, and where the learner stood in it. */
interface Earlier {
  plan: PlannedLoss[];
  place: Place;
}

/** Where to go on in a run that was asked for: at its new loss, or at the place that an undo returns to. */
export type Resume = "loss" | Place;

/** "Lose a worker": asks the host's owner for a run with other losses, and remembers the way back. */
export class LossControl {
  /** The board's stage, while the learner chooses a worker. */
  private choosingAt: number | null = null;
  /** The run with no loss, if the present one came from it. */
  private intact: Trace | null = null;
  private earlier: Earlier[] = [];
  /** It changes the history only when its run arrives, as the learner may stop that. */
  private request: { plan: PlannedLoss[]; code: string; resume: Resume; earlier: Earlier[] } | null = null;
  private readonly host: Host;
  private readonly board: Board;
  private readonly parts: LazyParts;

  constructor(host: Host, board: Board, parts: LazyParts) {
    this.host = host;
    this.board = board;
    this.parts = parts;
  }

  get isChoosing(): boolean {
    return this.choosingAt !== null;
  }

  /** Takes in the host's new run. Gives null, and forgets the history, unless it is the one that was asked for. */
  receive(): Resume | null {
    const { request, host } = this;
    const isAnswer =
      request?.code === host.code && JSON.stringify(request.plan) === JSON.stringify(lossPlanOf(host.trace));
    this.request = null;
    this.choosingAt = null;
    this.earlier = isAnswer ? request.earlier : [];
    if (host.trace.losses.length === 0) this.intact = host.trace;
    else if (!isAnswer) this.intact = null;
    return isAnswer ? request.resume : null;
  }

  /** The focus returns to the button, as the control that had it goes away. */
  close(): void {
    this.choosingAt = null;
    this.host.requestUpdate();
    this.host.renderRoot.querySelector<HTMLElement>(".lose")?.focus({ preventScroll: true });
  }

  private open(): void {
    this.host.pause();
    this.choosingAt = this.board.currentStage();
    this.host.requestUpdate();
  }

  private lose(plan: PlannedLoss[]): void {
    const { trace, place } = this.host;
    if (place) this.ask(plan, "loss", [...this.earlier, { plan: lossPlanOf(trace), place }]);
  }

  /** A run that opened with losses has no history, and gives up its last one. */
  private undo(): void {
    const { trace, place: now } = this.host;
    const { plan, place } = this.earlier.at(-1) ?? { plan: lossPlanOf(trace).slice(0, -1), place: now };
    if (place) this.ask(plan, place, this.earlier.slice(0, -1));
  }

  private ask(plan: PlannedLoss[], resume: Resume, earlier: Earlier[]): void {
    this.request = { plan, code: this.host.code, resume, earlier };
    this.close();
    this.host.dispatchEvent(new CustomEvent("losses-change", { detail: plan, bubbles: true }));
  }

  drawButton(): TemplateResult {
    return html`<button class="lose" aria-haspopup="dialog" aria-expanded=${this.isChoosing}
      @click=${() => (this.isChoosing ? this.close() : this.open())}>Lose a worker</button>`;
  }

  drawChooser(): TemplateResult | typeof nothing {
    if (!this.isChoosing || !this.parts.has("loss")) return nothing;
    return html`<rdd-loss-chooser role="dialog" aria-label="Lose a worker" .trace=${this.host.trace} .stage=${this.choosingAt}
      @plan-change=${({ detail }: CustomEvent<PlannedLoss[]>) => this.lose(detail)} @close=${() => this.close()}></rdd-loss-chooser>`;
  }

  drawReport(): TemplateResult | typeof nothing {
    const { trace } = this.host;
    if (trace.losses.length === 0 || !this.parts.has("loss")) return nothing;
    return html`<rdd-loss-report .trace=${trace} .intact=${this.intact} @undo=${() => this.undo()}
      @stage-request=${({ detail }: CustomEvent<number>) => this.board.showStage(detail)}></rdd-loss-report>`;
  }
}

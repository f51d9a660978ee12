import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { controlStyles, picker } from "../app/controls.ts";
import "../player/player.ts";
import type { Player } from "../player/player.ts";
import type { Trace } from "../runtime/trace.ts";
import type { Place } from "../steps/place.ts";
import { lookUp } from "../steps/scene.ts";
import { isShownJob, jobSummary, jobTitle, openingJob } from "./jobs.ts";

/** A whole run. Fires `source-change`, `step-change` and `losses-change`. */
export class RunView extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host { display: flex; flex-direction: column; min-width: 0; min-height: 0; background: var(--backdrop); }
      .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 10px; padding: 10px 12px; }
      rdd-player { flex: 1; }
    `,
  ];
  static override properties = {
    trace: { attribute: false },
    code: { attribute: false },
    cores: { attribute: false },
    autoplay: { attribute: false },
    isStale: { attribute: false },
    startAt: { attribute: false },
  };

  declare trace: Trace;
  declare code: string;
  declare cores: number;
  declare autoplay: boolean;
  declare isStale: boolean;
  declare startAt: Place | undefined;

  private job: number | null = null;

  private get player(): Player | null {
    return this.shadowRoot?.querySelector("rdd-player") ?? null;
  }

  get place(): Place | undefined {
    return this.player?.place;
  }

  seek(place: Partial<Place>): void {
    if (place.job !== undefined && !isShownJob(this.trace, place.job)) return;
    this.job = place.job ?? this.job;
    this.player?.seek(place);
    this.requestUpdate();
  }

  seekToLine(line: number): boolean {
    const id = this.trace.operations.findIndex(({ span }) => span?.line === line);
    return this.player?.seekToOperation(id) ?? false;
  }

  play(): void {
    this.player?.play();
  }

  pause(): void {
    this.player?.pause();
  }

  stepBy(direction: 1 | -1): void {
    this.player?.stepBy(direction);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("trace")) this.job = openingJob(this.trace);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("trace") && this.startAt) this.seek(this.startAt);
  }

  protected override render(): TemplateResult {
    const { trace, job } = this;
    if (job === null) return html`<p class="bar">No job ran.</p>`;
    const relay = (event: CustomEvent) =>
      this.dispatchEvent(new CustomEvent(event.type, { detail: event.detail, bubbles: true }));
    const jobs = [...trace.jobs.keys()].filter((id) => isShownJob(trace, id));
    return html`<div class="bar">
        ${picker(
          "Job",
          jobs,
          job,
          (id) => jobTitle(trace, id),
          (id) => this.seek({ job: id }),
        )}
        ${jobSummary(trace, lookUp(trace.jobs, job))}
        ${this.isStale ? html`<span>The code has changed since this run.</span>` : nothing}
      </div>
      <rdd-player .trace=${trace} .job=${job} .autoplay=${this.autoplay} @source-change=${relay} @step-change=${relay}></rdd-player>`;
  }
}

customElements.define("rdd-run-view", RunView);

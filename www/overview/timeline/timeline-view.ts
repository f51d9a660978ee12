import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { controlStyles } from "../../app/controls.ts";
import type { Trace } from "../../runtime/trace.ts";
import { lookUp } from "../../steps/scene.ts";
import { counted } from "../../steps/sentence.ts";
import { drawChart, drawStage } from "./draw.ts";
import { timelineStyles } from "./styles.ts";
import { stageFacts } from "./tasks.ts";

const STAGES_AT_ONCE = 6;
/** Below this many milliseconds, starting a task takes much of its time. */
const BRIEF_TASK = 20;

/** When each task of a job ran, on which thread and with how many records. Fires `stage-request`. */
export class TimelineView extends LitElement {
  static override styles = [controlStyles, timelineStyles];
  static override properties = { trace: { attribute: false }, job: { attribute: false }, listed: { state: true } };

  declare trace: Trace;
  declare job: number;
  declare private listed: number;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("trace") || changed.has("job")) this.listed = STAGES_AT_ONCE;
  }

  protected override render(): TemplateResult {
    const { trace } = this;
    const all = lookUp(trace.jobs, this.job).stages.map((id) => stageFacts(trace, id));
    const stages = all.filter(({ tasks }) => tasks.length > 0);
    if (stages.length === 0) return html`<p class="note">This job had no partition to read, so it ran no task.</p>`;

    const isBrief = stages.every(({ tasks }) => tasks.every(({ milliseconds }) => milliseconds < BRIEF_TASK));
    // Where not all fit, the skewed stages are the ones to see.
    const listed = stages
      .toSorted((a, b) => (b.straggler?.read ?? 0) - (a.straggler?.read ?? 0))
      .slice(0, this.listed)
      .sort((a, b) => a.id - b.id);
    const listMore = () => {
      this.listed *= 4;
    };
    const request = (stage: number) => this.dispatchEvent(new CustomEvent("stage-request", { detail: stage }));
    return html`<div class="page" role="group" aria-label="Task timeline" tabindex="0">
      <p class="note">
        Each bar is one task, on the real thread that ran it. A stage starts when the one before has ended.
        ${isBrief ? "Times this short are mostly noise, so compare the records." : nothing}
      </p>
      ${drawChart(stages)}
      <div class="stages">${listed.map((stage) => drawStage(trace, stage, () => request(stage.id)))}</div>
      ${
        listed.length < stages.length
          ? html`<p class="note">${counted(stages.length - listed.length, "more stage")} <button @click=${listMore}>List more</button></p>`
          : nothing
      }
    </div>`;
  }
}

customElements.define("rdd-timeline", TimelineView);

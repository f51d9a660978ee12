import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { controlStyles, drawSentence, picker } from "../../app/controls.ts";
import type { Trace } from "../../runtime/trace.ts";
import { jobOfStage, lossPlanOf } from "../jobs.ts";
import { workerName } from "../words.ts";
import { defaultMoment, momentsNear, planWith, workersAfter } from "./choices.ts";
import { describeHoldings } from "./describe.ts";

/** Shows what each worker holds, and lets one be lost. Fires `plan-change` with all the losses, and `close`. */
export class LossChooser extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host { display: block; padding: 12px 14px 14px; font-size: 13px; }
      header { display: flex; align-items: center; justify-content: space-between; font-size: 15px; }
      p { margin: 6px 0 10px; }
      .aside { color: var(--muted); }
      .workers { display: grid; gap: 6px; margin-top: 10px; }
      .worker { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 8px; padding: 7px 10px; border: 1px solid var(--line); border-radius: 8px; background: var(--lane); }
      ul { margin: 0; padding-left: 16px; }
      code { font: 0.94em var(--mono); }
      .worker button:not([aria-disabled="true"]) { border-color: var(--danger); color: var(--danger); }
    `,
  ];
  static override properties = { trace: { attribute: false }, stage: { attribute: false }, chosen: { state: true } };

  declare trace: Trace;
  /** Where the board stands. */
  declare stage: number;
  declare private chosen: number | undefined;

  protected override firstUpdated(): void {
    const first = this.renderRoot.querySelector("select") ?? this.renderRoot.querySelector("button");
    first?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    const afterStage = this.chosen ?? defaultMoment(this.trace, this.stage);
    return html`
      <header><b>Lose a worker</b><button @click=${() => this.dispatchEvent(new Event("close"))}>Close</button></header>
      <p>
        A worker is a machine that runs tasks. If it dies, its cached partitions and shuffle output go with it. Spark
        still has the lineage, so it can compute them again on an empty worker.
      </p>
      ${afterStage === undefined ? html`<p class="aside">Workers are lost between stages, and no stage near here ran to its end.</p>` : this.drawChoices(afterStage)}`;
  }

  private drawChoices(afterStage: number): TemplateResult {
    const { trace } = this;
    const plan = lossPlanOf(trace);
    const title = (stage: number) => `after stage ${stage}, in job ${jobOfStage(trace, stage)}`;
    const choose = (stage: number) => {
      this.chosen = stage;
    };
    const lose = (worker: number) =>
      this.dispatchEvent(new CustomEvent("plan-change", { detail: planWith(plan, { worker, afterStage }) }));
    return html`
      <label>When ${picker("When", momentsNear(trace, this.stage), afterStage, title, choose)}</label>
      ${afterStage === trace.stages.length - 1 ? html`<p class="aside">No stage runs after this one, so nothing will need computing again.</p>` : nothing}
      ${plan.some((loss) => loss.afterStage > afterStage) ? html`<p class="aside">This also undoes the losses after it.</p>` : nothing}
      <div class="workers">
        ${workersAfter(trace, afterStage).map(({ worker, cached, written }) => {
          const isLost = plan.some((loss) => loss.worker === worker && loss.afterStage === afterStage);
          const held = describeHoldings(trace, cached, written);
          return html`<div class="worker" role="group" aria-label=${workerName(worker)}>
            <div>
              <b>${workerName(worker)}</b> ${isLost ? "is already lost here." : held.length > 0 ? "holds" : "holds nothing."}
              ${held.length > 0 ? html`<ul>${held.map((item) => html`<li>${drawSentence(item)}</li>`)}</ul>` : nothing}
            </div>
            <button aria-label="Lose ${workerName(worker).toLowerCase()}" aria-disabled=${isLost}
              @click=${() => isLost || lose(worker)}>Lose it</button>
          </div>`;
        })}
      </div>`;
  }
}

customElements.define("rdd-loss-chooser", LossChooser);

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { controlStyles, drawSentence } from "../../app/controls.ts";
import type { Trace } from "../../runtime/trace.ts";
import { recoveryOf } from "./recovery.ts";

/** What was lost, what was recomputed and what came of it. Fires `stage-request` and `undo`. */
export class LossReport extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host { display: flex; align-items: center; gap: 4px 12px; margin: 0 12px 8px; padding: 6px 10px; border: 1px solid var(--line); border-left: 4px solid var(--danger); border-radius: 8px; background: var(--surface); font-size: 13px; }
      .facts { flex: 1; min-width: 0; max-height: 160px; overflow-y: auto; }
      p { margin: 1px 0; overflow-wrap: anywhere; }
      .lost, .changed { color: var(--danger); }
      .again { color: var(--accent-text); }
      .same { color: light-dark(#14622f, #8fe0ab); }
      .buttons { display: flex; flex-direction: column; gap: 4px; }
      button { height: 26px; }
      .headline, .more { display: none; }
      /* The board needs the room. */
      @container (max-width: 560px) {
        .headline, .more { display: block; }
        .brief p:not(.headline) { display: none; }
        :host { flex-direction: column; align-items: stretch; font-size: 12px; }
        .buttons { flex-direction: row; }
      }
    `,
  ];
  static override properties = { trace: { attribute: false }, intact: { attribute: false }, isOpen: { state: true } };

  declare trace: Trace;
  /** The same run with no loss, where it is known. */
  declare intact: Trace | null;
  declare private isOpen: boolean | undefined;

  protected override render(): TemplateResult {
    const { headline, lost, recomputed, firstStage, outcome } = recoveryOf(this.trace, this.intact);
    const show = () => this.dispatchEvent(new CustomEvent("stage-request", { detail: firstStage }));
    const toggle = () => {
      this.isOpen = !this.isOpen;
    };
    return html`
      <div class="facts ${this.isOpen ? "" : "brief"}" role="status" aria-label="Lost worker" tabindex="0">
        <p class="headline"><b>${headline}</b></p>
        <p><b class="lost">Lost:</b> ${drawSentence(lost)}</p>
        <p><b class="again">Recomputed:</b> ${drawSentence(recomputed)}</p>
        ${
          outcome
            ? html`<p><b class=${outcome.isSame ? "same" : "changed"}>${outcome.isSame ? "Same result:" : "Different result:"}</b>
                ${drawSentence(outcome.sentence)}</p>`
            : nothing
        }
      </div>
      <div class="buttons">
        ${firstStage === null ? nothing : html`<button @click=${show}>Show recomputing</button>`}
        <button @click=${() => this.dispatchEvent(new Event("undo"))}>Undo loss</button>
        <button class="more" aria-expanded=${Boolean(this.isOpen)} @click=${toggle}>Details</button>
      </div>`;
  }
}

customElements.define("rdd-loss-report", LossReport);

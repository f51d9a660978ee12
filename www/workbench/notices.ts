import { css, html, type ReactiveControllerHost, type TemplateResult } from "lit";

export interface Notice {
  text: string;
  isFault?: boolean;
  /** What the learner can do about it. */
  controls?: TemplateResult;
}

export const noticeStyles = css`
  .notice { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 6px 8px; padding: 6px 16px; border-bottom: 1px solid var(--line); background: var(--sunken); }
  .notice[role="alert"] { background: var(--danger-wash); box-shadow: inset 3px 0 var(--danger); }
  .notice p { flex: 0 1 auto; margin: 0; overflow-wrap: anywhere; }
  .notice :is(button, select) { max-width: 100%; height: 26px; }
  .notice .dismiss { margin-left: auto; }
  @container (max-width: 760px) {
    :host(:not([compact])) .notices { position: sticky; top: 85px; z-index: 9; }
  }
`;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Messages under the toolbar. Each replaces the one before on its topic. */
export class Notices {
  private readonly host: ReactiveControllerHost;
  private readonly shown = new Map<string, Notice>();

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  show(topic: string, notice: Notice): void {
    this.shown.set(topic, notice);
    this.host.requestUpdate();
  }

  dismiss(topic: string): void {
    if (this.shown.delete(topic)) this.host.requestUpdate();
  }

  draw(): TemplateResult {
    const drawOne = ([topic, { text, isFault, controls }]: [string, Notice]): TemplateResult =>
      html`<div class="notice" role=${isFault ? "alert" : "status"}>
        <p>${text}</p>
        ${controls}
        <button class="dismiss" @click=${() => this.dismiss(topic)}>Dismiss</button>
      </div>`;
    return html`<div class="notices">${[...this.shown].map(drawOne)}</div>`;
  }
}

import { html, type ReactiveControllerHost, type TemplateResult } from "lit";

/** Draws elements whose scripts download only when they are first shown. */
export class OnDemand {
  private readonly host: ReactiveControllerHost;
  private readonly states = new Map<string, "loading" | "ready" | "failed">();

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  draw(name: string, load: () => Promise<unknown>, element: TemplateResult): TemplateResult {
    if (!this.states.has(name)) {
      this.states.set(name, "loading");
      load().then(
        () => this.settle(name, "ready"),
        () => this.settle(name, "failed"),
      );
    }
    const state = this.states.get(name);
    if (state === "ready") return element;
    if (state === "loading") return html`<p class="waiting">Loading…</p>`;
    return html`<p class="waiting" role="alert">${notDownloaded(name)}</p>`;
  }

  private settle(name: string, state: "ready" | "failed"): void {
    this.states.set(name, state);
    this.host.requestUpdate();
  }
}

/** Browsers remember a failed import, so only a reload tries again. */
export function notDownloaded(name: string): string {
  return `The ${name} could not be downloaded. Check the connection, and reload the page.`;
}

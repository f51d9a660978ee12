import type { ReactiveControllerHost } from "lit";

const SHORTEST_REST_MS = 16;
const LONGEST_REST_MS = 2000;
/** After an update, the page is left free for this many times as long as it took. */
const REST_FACTOR = 4;

/** Redraws for a flood of news, but never so often that a click on Stop has to wait. */
export class PacedUpdates {
  private readonly host: ReactiveControllerHost;
  private isResting = false;
  private isWanted = false;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  request(): void {
    this.isWanted = true;
    if (!this.isResting) void this.update();
  }

  private async update(): Promise<void> {
    this.isResting = true;
    this.isWanted = false;
    const start = performance.now();
    this.host.requestUpdate();
    try {
      await this.host.updateComplete;
    } finally {
      const rest = SHORTEST_REST_MS + REST_FACTOR * (performance.now() - start);
      setTimeout(() => this.wake(), Math.min(rest, LONGEST_REST_MS));
    }
  }

  private wake(): void {
    this.isResting = false;
    if (this.isWanted) void this.update();
  }
}

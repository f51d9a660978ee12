import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Progress } from "./progress.ts";

/** Redraws its host when the progress that it shows changes. */
export class ProgressWatcher implements ReactiveController {
  private watched: Progress | undefined;
  private readonly redraw: () => void;
  private readonly current: () => Progress;

  constructor(host: ReactiveControllerHost, current: () => Progress) {
    this.redraw = () => host.requestUpdate();
    this.current = current;
    host.addController(this);
  }

  hostConnected(): void {
    this.redraw();
  }

  hostUpdate(): void {
    this.hostDisconnected();
    this.watched = this.current();
    this.watched.addEventListener("change", this.redraw);
  }

  hostDisconnected(): void {
    this.watched?.removeEventListener("change", this.redraw);
  }
}

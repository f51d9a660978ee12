import { html, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { icon } from "../../app/controls.ts";

/** Milliseconds to read a step. */
const READING_TIME = 2000;

/** A place in a row of steps, with its buttons and keys. Unlike the board's, its steps take no time to land. */
export class Stepper implements ReactiveController {
  index = 0;
  private count = 0;
  private timer: ReturnType<typeof setInterval> | null = null;
  /** The learner has not moved it since it was opened, so playing starts over. */
  private isFresh = true;
  private readonly host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.pause();
  }

  load(count: number, index: number): void {
    this.count = count;
    this.seek(index);
    this.isFresh = true;
  }

  seek(index: number): void {
    this.pause();
    this.isFresh = false;
    this.index = Math.max(0, Math.min(this.count - 1, index));
  }

  play(): void {
    if (this.timer !== null || this.count < 2) return;
    this.seek(this.startsOver ? 0 : this.index);
    this.timer = setInterval(() => {
      this.index++;
      if (this.index === this.count - 1) this.pause();
      this.host.requestUpdate();
    }, READING_TIME);
  }

  pause(): void {
    if (this.timer !== null) clearInterval(this.timer);
    this.timer = null;
    this.host.requestUpdate();
  }

  private get startsOver(): boolean {
    return this.isFresh || this.index === this.count - 1;
  }

  private toggle(): void {
    if (this.timer === null) this.play();
    else this.pause();
  }

  handleKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    const target = { ArrowLeft: this.index - 1, ArrowRight: this.index + 1, Home: 0, End: Infinity }[event.key];
    if (target !== undefined) this.seek(target);
    else if (event.key === " " && !(event.composedPath()[0] instanceof HTMLButtonElement)) this.toggle();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  draw(): TemplateResult {
    const { index, count } = this;
    // Not `disabled`, which would drop the keyboard's focus on reaching either end.
    const button = (name: string, key: string, shape: TemplateResult, target: number) =>
      html`<button aria-label=${name} title="${name} (${key})" aria-disabled=${target === index}
        @click=${() => this.seek(target)}>${shape}</button>`;
    const isPlaying = this.timer !== null;
    return html`<div class="transport">
      <div class="buttons">
        ${button("First step", "Home", icon("first"), 0)}
        ${button("Step back", "←", icon("back"), Math.max(0, index - 1))}
        <button class="primary play" @click=${() => this.toggle()}>
          ${icon(isPlaying ? "pause" : "play")}${isPlaying ? "Pause" : this.startsOver ? "Watch it grow" : "Play"}
        </button>
        ${button("Step forward", "→", icon("forward"), Math.min(count - 1, index + 1))}
        ${button("Last step", "End", icon("last"), count - 1)}
      </div>
      <div class="scrubber">
        <input type="range" aria-label="Step" aria-valuetext="${index + 1} of ${count}" min="0" max=${count - 1}
          .value=${live(String(index))}
          @input=${(event: Event) => this.seek((event.target as HTMLInputElement).valueAsNumber)} />
        <span class="counter" aria-hidden="true">${index + 1} / ${count}</span>
      </div>
    </div>`;
  }
}

/** Counts the runs that have started and not ended. A new run ends the one before, but only a moment later. */
export class OpenRuns {
  #count = 0;
  #waiting: (() => void)[] = [];

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  add(): void {
    this.#count += 1;
  }

  remove(): void {
    this.#count -= 1;
    if (this.isEmpty) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  async untilEmpty(): Promise<void> {
    if (!this.isEmpty) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }
}

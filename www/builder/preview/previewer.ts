// Keeps the previews in step with typing: at most one run at a time, and only ever the latest program next.
import type { RunOptions } from "../../runtime/types.ts";
import { type Card, type Program, pipelinesOf } from "../program/model.ts";
import { type Preview, type Run, takePreviews } from "./take-previews.ts";

export interface PreviewRequest extends Pick<RunOptions, "cores" | "files" | "setup" | "argv"> {
  program: Program;
}

export interface Timing {
  /** The pause in typing after which a run starts. */
  pauseMs: number;
  /** How long an outdated run may go on. Ending it costs a new worker, so a quick one is left to finish. */
  graceMs: number;
  limitMs: number;
}

const TIMING: Timing = { pauseMs: 90, graceMs: 300, limitMs: 2500 };

export class Previewer {
  /** Why the engine could not run, if it could not. */
  fault: string | null = null;

  readonly #run: Run;
  readonly #onChange: () => void;
  readonly #timing: Timing;
  #fresh = new Map<string, Preview>();
  /** Shown until their successors come, so that the cards keep their height. */
  #outdated = new Map<string, Preview>();
  #latest: PreviewRequest | null = null;
  #running: { controller: AbortController; hasStarted: boolean; done: Promise<void> } | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting = new Set<() => void>();

  constructor(run: Run, onChange: () => void, timing = TIMING) {
    this.#run = run;
    this.#onChange = onChange;
    this.#timing = timing;
  }

  /** The preview of a card or code block, if it is of the present code. */
  fresh(id: string): Preview | undefined {
    return this.#fresh.get(id);
  }

  latest(card: Card): Preview | undefined {
    return this.#fresh.get(card.id) ?? this.#outdated.get(card.id);
  }

  /** Resolves once a card's preview is fresh, or the engine has had its time. */
  async whenFresh({ id }: Card): Promise<void> {
    if (this.#fresh.has(id) || this.fault) return;
    await new Promise<void>((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(check);
        resolve();
      };
      const check = (): void => void (this.#fresh.has(id) && finish());
      const timer = setTimeout(finish, this.#timing.limitMs);
      this.#waiting.add(check);
    });
  }

  request(request: PreviewRequest): void {
    const cards = pipelinesOf(request.program).flatMap(({ cards }) => cards);
    this.#outdated = this.#carriedOver(cards);
    this.#fresh = new Map();
    this.#latest = request;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#start(request), this.#timing.pauseMs);
    const running = this.#running;
    if (running?.hasStarted) setTimeout(() => running.controller.abort(), this.#timing.graceMs);
    else running?.controller.abort();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#latest = null;
    this.#running?.controller.abort();
  }

  /** Each card inherits from the old card of the same method that was nearest to it. */
  #carriedOver(cards: Card[]): Map<string, Preview> {
    const old = this.#latest ? pipelinesOf(this.#latest.program).flatMap(({ cards }) => cards) : [];
    const carried = new Map<string, Preview>();
    for (const card of cards) {
      const kin = old.filter(({ call }) => call?.method === card.call?.method);
      const heir = kin.find(({ call }) => call?.args === card.call?.args) ?? kin.find(({ id }) => id === card.id);
      const preview = heir && this.latest(heir);
      if (heir) old.splice(old.indexOf(heir), 1);
      if (preview) carried.set(card.id, preview);
    }
    return carried;
  }

  async #start(request: PreviewRequest): Promise<void> {
    await this.#running?.done;
    if (request !== this.#latest) return;
    const { program, ...settings } = request;
    const running = { controller: new AbortController(), hasStarted: false, done: Promise.resolve() };
    const { signal } = running.controller;
    const onPreview = (id: string, preview: Preview): void => {
      if (request !== this.#latest) return;
      this.fault = null;
      this.#fresh.set(id, preview);
      for (const check of this.#waiting) check();
      this.#onChange();
    };
    const onStart = (): void => {
      running.hasStarted = true;
    };
    this.#running = running;
    running.done = takePreviews(program, {
      ...settings,
      run: this.#run,
      signal,
      limitMs: this.#timing.limitMs,
      onStart,
      onPreview,
    })
      .catch((cause: unknown) => {
        if (signal.aborted) return;
        this.fault = cause instanceof Error ? cause.message : String(cause);
        this.#onChange();
      })
      .finally(() => {
        this.#running = null;
      });
  }
}

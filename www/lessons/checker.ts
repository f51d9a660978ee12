import type { ReactiveController, ReactiveControllerHost } from "lit";
import { run } from "../runtime/run.ts";
import { type Fault, findFault } from "./check.ts";
import type { Exercise, Lesson } from "./lesson.ts";

export type Check =
  | { state: "none" }
  | { state: "running" }
  | { state: "done"; fault: Fault | null }
  /** The engine did not load, which says nothing about the answer. */
  | { state: "failed"; reason: string };

/** Runs one check of an exercise at a time, for its host to draw. */
export class Checker implements ReactiveController {
  check: Check = { state: "none" };
  private stopper = new AbortController();
  private readonly host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    if (this.check.state === "running") this.clear();
  }

  clear(): void {
    this.stopper.abort();
    this.show({ state: "none" });
  }

  async start(lesson: Lesson, exercise: Exercise, answer: string): Promise<Check> {
    this.stopper.abort();
    this.stopper = new AbortController();
    const { signal } = this.stopper;
    this.show({ state: "running" });
    const check = await findFault(lesson, exercise, answer, (code, options) => run(code, { ...options, signal })).then(
      (fault): Check => ({ state: "done", fault }),
      (error: Error): Check => ({ state: "failed", reason: error.message }),
    );
    if (signal.aborted) return { state: "none" };
    this.show(check);
    return check;
  }

  private show(check: Check): void {
    this.check = check;
    this.host.requestUpdate();
  }
}

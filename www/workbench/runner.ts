import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Project } from "../project/project.ts";
import { run } from "../runtime/run.ts";
import type { Trace } from "../runtime/trace.ts";
import type { Progress, RunResult } from "../runtime/types.ts";
import { messageOf } from "./notices.ts";
import { PacedUpdates } from "./paced-updates.ts";
import { type Piece, Printout } from "./printout.ts";

export type Outcome =
  | { kind: "idle" }
  | { kind: "running"; progress?: Progress }
  | { kind: "stopped" }
  /** The engine itself did not work; an error in the program is part of a result. */
  | { kind: "broken"; message: string }
  | { kind: "finished"; result: RunResult };

/** The workbench's latest run. Starting another ends the one before. */
export class Runner implements ReactiveController {
  /** What ran, with the seed that it was given. */
  project: Project | null = null;
  printout = new Printout();
  outcome: Outcome = { kind: "idle" };
  /** The trace on show. It outlasts its result while the same run is repeated with other losses. */
  trace: Trace | null = null;

  private readonly host: ReactiveControllerHost;
  private current: AbortController | null = null;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
    host.addController(this);
  }

  get result(): RunResult | null {
    return this.outcome.kind === "finished" ? this.outcome.result : null;
  }

  get isRunning(): boolean {
    return this.outcome.kind === "running";
  }

  hostDisconnected(): void {
    this.stop();
  }

  /** Gives null for a run that was stopped, replaced or broken. */
  async start(project: Project, setup: string, { keepsTrace = false } = {}): Promise<RunResult | null> {
    this.current?.abort();
    const own = new AbortController();
    this.current = own;
    this.project = { ...project, seed: project.seed ?? crypto.getRandomValues(new Uint32Array(1))[0] };
    this.printout = new Printout();
    this.report({ kind: "running" }, keepsTrace);

    const updates = new PacedUpdates(this.host);
    const onOutput = (stream: Piece["stream"], text: string): void => {
      if (this.current !== own) return;
      this.printout.add(stream, text);
      updates.request();
    };
    const onProgress = (progress: Progress): void => {
      if (this.current !== own) return;
      this.outcome = { kind: "running", progress };
      updates.request();
    };
    const { code, ...settings } = this.project;
    const outcome = await run(code, { ...settings, setup, echo: true, signal: own.signal, onOutput, onProgress }).then(
      (result): Outcome => ({ kind: "finished", result }),
      (error): Outcome => ({ kind: "broken", message: messageOf(error) }),
    );
    if (this.current !== own) return null;
    this.current = null;
    this.report(outcome);
    return this.result;
  }

  stop(): void {
    if (!this.current) return;
    this.current.abort();
    this.current = null;
    this.report({ kind: "stopped" });
  }

  clear(): void {
    this.stop();
    this.project = null;
    this.printout = new Printout();
    this.report({ kind: "idle" });
  }

  private report(outcome: Outcome, keepsTrace = false): void {
    this.outcome = outcome;
    if (!keepsTrace) this.trace = this.result?.trace ?? null;
    this.host.requestUpdate();
  }
}

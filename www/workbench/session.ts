import type { ReactiveControllerHost } from "lit";
import { Editor } from "../editor/editor.ts";
import type { Marks } from "../editor/marks.ts";
import { type Project, projectOf } from "../project/project.ts";
import type { Span } from "../runtime/trace.ts";
import type { PlannedLoss, RunResult } from "../runtime/types.ts";
import type { Place } from "../steps/place.ts";
import { Runner } from "./runner.ts";

interface Host extends ReactiveControllerHost {
  setup: string;
  seed?: number;
}

interface Listener {
  onChange(): void;
  onRun(running: Promise<RunResult | null>): Promise<RunResult | null>;
}

/** Keeps the editor, the project and its latest run in step with one another. */
export class Session {
  readonly editor: Editor;
  readonly runner: Runner;
  /** The project as edited, with no seed or losses. */
  edited = projectOf("");
  /** How the board takes up the latest run. */
  board: { autoplay: boolean; startAt?: Place } = { autoplay: false };
  /** The run that a link or a project file asks to repeat, until it has been. */
  replay: (Pick<Project, "seed" | "losses"> & { place?: Place }) | null = null;

  private readonly host: Host;
  private readonly listener: Listener;
  private setupThatRan = "";
  private stepSource: Span | null = null;
  private marks: Marks = { step: null, error: null };

  constructor(host: Host, root: ShadowRoot, listener: Listener) {
    this.host = host;
    this.listener = listener;
    this.runner = new Runner(host);
    this.editor = new Editor(root, () => this.adopt({ code: this.editor.code }));
    this.editor.open("", "");
    host.addController({ hostUpdated: () => this.markSource() });
  }

  get isStale(): boolean {
    return this.edited.code !== this.runner.project?.code || this.host.setup !== this.setupThatRan;
  }

  /** While the board shows this code, the project has that run's seed and losses. */
  get project(): Project {
    const { seed, losses } = this.replay ?? (this.isStale ? null : this.runner.project) ?? {};
    return { ...this.edited, ...(seed === undefined ? {} : { seed }), ...(losses?.length ? { losses } : {}) };
  }

  open(name: string, { seed, losses, ...project }: Project, place?: Place): void {
    this.edited = { ...project, code: project.code.replace(/\r\n?/g, "\n") };
    this.editor.open(name, this.edited.code);
    this.editor.applyEdit(this.edited.code);
    this.runner.clear();
    this.replay = { seed, losses, place };
  }

  /** Returns to another program for the same files and settings, or begins it as `code`. */
  openDraft(name: string, code: string): void {
    this.editor.open(name, code);
    this.runner.clear();
    this.adopt({ code: this.editor.code });
  }

  /** Takes another project's place as an edit, so that undo brings the code back. */
  replace({ code, seed, losses, ...settings }: Project, place?: Place): void {
    this.editor.applyEdit(code);
    this.adopt(settings);
    this.replay = { seed, losses, place };
  }

  change({ code, ...settings }: Partial<Project>): void {
    if (code !== undefined) this.editor.applyEdit(code);
    if (this.adopt(settings) && this.runner.project) void this.start(false);
  }

  start(autoplay: boolean): Promise<RunResult | null> {
    const { place, losses, seed = this.host.seed } = this.replay ?? {};
    this.replay = null;
    this.board = { autoplay, startAt: place };
    this.stepSource = null;
    this.setupThatRan = this.host.setup;
    return this.listener.onRun(this.runner.start({ ...this.edited, seed, losses }, this.setupThatRan));
  }

  /** Repeats the run on the board, whatever the editor holds by now. */
  loseWorkers(losses: PlannedLoss[]): void {
    const { project } = this.runner;
    if (!project) return;
    void this.listener.onRun(this.runner.start({ ...project, losses }, this.setupThatRan, { keepsTrace: true }));
  }

  showStep(source: Span | null): void {
    this.stepSource = source;
    this.markSource();
  }

  private adopt(change: Partial<Project>): boolean {
    const differs = Object.entries(change).some(([key, value]) => this.edited[key as keyof Project] !== value);
    if (!differs) return false;
    this.edited = { ...this.edited, ...change };
    this.replay = null;
    this.host.requestUpdate();
    this.listener.onChange();
    return true;
  }

  private markSource(): void {
    const step = this.isStale ? null : this.stepSource;
    const error = this.isStale ? null : (this.runner.result?.error ?? null);
    // Marking scrolls the editor, so it waits for a change.
    if (step === this.marks.step && error === this.marks.error) return;
    this.marks = { step, error };
    this.editor.mark(this.marks);
  }
}

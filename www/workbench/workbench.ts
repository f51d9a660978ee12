import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { cache } from "lit/directives/cache.js";
import { keyed } from "lit/directives/keyed.js";
import { controlStyles, icon } from "../app/controls.ts";
import type { Lesson } from "../lessons/catalog.ts";
import "../overview/run-view.ts";
import type { RunView } from "../overview/run-view.ts";
import type { Project } from "../project/project.ts";
import type { Span, Trace } from "../runtime/trace.ts";
import type { PlannedLoss, RunResult } from "../runtime/types.ts";
import type { Place } from "../steps/place.ts";
import { argumentOfferStyles } from "./argument-offer.ts";
import { blankStyles, drawBlank } from "./blank.ts";
import { FileIntake } from "./file-intake.ts";
import { hintStyles } from "./hints.ts";
import { drawLargeJob, largeJobIn } from "./large-job.ts";
import { Notices, noticeStyles } from "./notices.ts";
import { OnDemand } from "./on-demand.ts";
import { drawOutput, followOutput, outputStyles, revealFinding } from "./output.ts";
import { Session } from "./session.ts";
import { drawSplitter } from "./splitter.ts";
import { layoutStyles } from "./styles.ts";
import { drawCores, drawTabs, type Tab } from "./tabs.ts";
import { themeStyles } from "./theme.ts";

export type View = "code" | "board" | "both" | "builder";
export type Theme = "auto" | "light" | "dark";

export interface Opening {
  /** Opening a name again brings back its undo history. */
  name?: string;
  /** Where the first run's board starts. */
  place?: Place;
  run?: boolean;
}

/** The detail of "open-request". Unless a host cancels that event and opens the project itself, it replaces this one. */
export interface OpenRequest {
  title: string;
  project: Project;
  place?: Place;
}

/** The detail of "draft-request", which a host can cancel likewise: one of a lesson's programs. */
export interface DraftRequest {
  name: string;
  code: string;
}

/** One project with its output and its board. It knows no storage, address or navigation. */
export class Workbench extends LitElement {
  static override styles = [
    themeStyles,
    controlStyles,
    noticeStyles,
    outputStyles,
    hintStyles,
    argumentOfferStyles,
    blankStyles,
    layoutStyles,
  ];
  static override properties = {
    view: {},
    theme: { reflect: true },
    compact: { type: Boolean, reflect: true },
    readOnly: { attribute: false },
    autoplay: { attribute: false },
    lesson: { attribute: false },
    remember: { attribute: false },
    setup: { attribute: false },
    seed: { attribute: false },
    tab: { state: true },
  };

  declare view: View;
  declare theme: Theme;
  /** As tall as its content needs, with no tabs but those in use. */
  declare compact: boolean;
  declare readOnly: boolean;
  /** Whether a run that the learner did not ask for starts to play. */
  declare autoplay: boolean;
  declare lesson?: Lesson;
  /** Whether the lesson may store its progress. */
  declare remember: boolean;
  declare setup: string;
  /** Where set, every run uses it. Otherwise each gets a new one. */
  declare seed?: number;
  declare tab: Tab;

  readonly notices = new Notices(this);
  readonly intake: FileIntake = new FileIntake(this);

  private readonly parts = new OnDemand(this);
  private readonly session: Session;
  /** Traces that the learner asked to see, however large. */
  private readonly insistedOn = new WeakSet<Trace>();
  private openings = 0;
  private hold: Promise<unknown> | null = null;

  constructor() {
    super();
    this.view = "both";
    this.setup = "";
    this.tab = "code";
    this.readOnly = false;
    this.autoplay = false;
    this.remember = false;
    // Made now, so that `open` works before the element is in a page.
    this.session = new Session(this, this.createRenderRoot() as ShadowRoot, {
      onChange: () => this.emit("project-change"),
      onRun: (running) => this.follow(running),
    });
    this.session.editor.onLineClick = (line) => this.session.isStale || this.seekToLine(line);
    this.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      event.stopPropagation();
      void this.runAndWatch();
    });
  }

  /** Lit would replace the root's style sheets on connecting, and drop CodeMirror's. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.shadowRoot ?? super.createRenderRoot();
  }

  get project(): Project {
    return this.session.project;
  }

  get place(): Place | undefined {
    return this.session.replay?.place ?? (this.session.isStale ? undefined : this.runView?.place);
  }

  get result(): RunResult | null {
    return this.session.runner.result;
  }

  open(project: Project, { name, place, run = false }: Opening = {}): void {
    this.openings += 1;
    this.session.open(name ?? `opening ${this.openings}`, project, place);
    this.notices.dismiss("files");
    if (this.tab === "files") this.tab = "code";
    if (run) void this.run();
  }

  /** An edit like the learner's own: undo takes new code back, and new settings run again. */
  change(change: Partial<Project>): void {
    this.session.change(change);
  }

  /** Opens a program or a project file that the learner brought. */
  offer(request: OpenRequest): void {
    this.tab = "code";
    if (!this.emit("open-request", request)) return;
    this.session.replace(request.project, request.place);
    void this.run();
  }

  /** Gives null for a run that did not finish. */
  run(): Promise<RunResult | null> {
    return this.session.start(this.autoplay);
  }

  /** For a host that is still fetching a requested draft, which the lesson may already want to run. */
  holdRunsUntil(ready: Promise<unknown>): void {
    this.hold = ready;
  }

  stop(): void {
    this.session.runner.stop();
  }

  seek(place: Partial<Place>): void {
    this.runView?.seek(place);
  }

  seekToLine(line: number): boolean {
    return this.runView?.seekToLine(line) ?? false;
  }

  play(): void {
    this.runView?.play();
  }

  pause(): void {
    this.runView?.pause();
  }

  stepBy(direction: 1 | -1): void {
    this.runView?.stepBy(direction);
  }

  private get runView(): RunView | null {
    return this.renderRoot?.querySelector<RunView>("rdd-run-view") ?? null;
  }

  private emit(type: string, detail?: unknown): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable: true }));
  }

  private async follow(running: Promise<RunResult | null>): Promise<RunResult | null> {
    this.emit("run-start");
    const result = await running;
    if (this.isConnected) {
      await this.updateComplete;
      await this.runView?.updateComplete;
      if (result) revealFinding(this.renderRoot);
    }
    this.emit("run-end", result);
    return result;
  }

  private async runAndWatch(): Promise<void> {
    if (!(await this.session.start(true))) return;
    // On a phone, what was asked for is below the code.
    const watched = this.renderRoot.querySelector(".output:has(.error, .hint)") ?? this.runView;
    if (!this.compact) watched?.scrollIntoView({ block: "nearest" });
  }

  private openDraft(draft: DraftRequest): void {
    if (this.tab === "files") this.tab = "code";
    if (this.emit("draft-request", draft)) this.session.openDraft(draft.name, draft.code);
  }

  private async goToLine(line: number): Promise<void> {
    this.tab = "code";
    await this.updateComplete;
    this.session.editor.goToLine(line);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("view") && this.view === "builder") this.tab = "builder";
    else if (changed.get("view") === "builder") this.tab = "code";
    if (changed.has("lesson") && this.lesson && this.view !== "builder") this.tab = "code";
    if (changed.has("readOnly")) this.session.editor.setReadOnly(this.readOnly);
  }

  protected override render(): TemplateResult {
    const { view } = this;
    const { runner } = this.session;
    const { isRunning } = runner;
    const { kind, content } = this.drawStage();
    // The run view outlasts each run of one project, so that it stays on the tab that the learner chose.
    const stage = keyed(this.openings, html`${cache(content)}`);
    return html`
      <div class="toolbar">
        <slot name="start"></slot>
        ${this.compact && view !== "board" ? this.drawTabs() : nothing}
        <span class="gap"></span>
        <slot name="tools"></slot>
        <button class="primary run" title=${isRunning ? nothing : "Ctrl+Enter or ⌘+Enter"}
          @click=${() => (isRunning ? runner.stop() : this.runAndWatch())}>
          ${icon(isRunning ? "stop" : "play")}${isRunning ? "Stop" : "Run"}
        </button>
      </div>
      ${this.notices.draw()}
      <div class="panes" data-view=${view} data-tab=${this.tab} data-stage=${kind} ?data-lesson=${Boolean(this.lesson)}>
        <div class="program">
          ${this.lesson ? this.drawLesson(this.lesson) : nothing}
          <slot name="guide"></slot>
          ${this.compact ? nothing : this.drawTabRow()}
          <div class="source" ?hidden=${view === "board"}>
            <div class="editor" ?hidden=${this.tab !== "code"}>${this.session.editor.element}</div>
            ${this.tab === "builder" ? this.drawBuilder() : nothing}
            ${this.tab === "files" ? this.drawFiles() : nothing}
          </div>
          ${this.drawOutput()}
          ${this.compact ? nothing : drawSplitter()}
        </div>
        ${view === "code" ? nothing : html`<section class="stage" aria-label="Board">${stage}</section>`}
      </div>
      ${this.intake.drawTarget()}
      <slot></slot>`;
  }

  private drawTabs(): TemplateResult {
    const fileCount = Object.keys(this.session.edited.files).length;
    const tabs: Tab[] = ["code"];
    if (!this.compact || this.view === "builder") tabs.push("builder");
    if (!this.compact || fileCount > 0 || this.tab === "files") tabs.push("files");
    return drawTabs(tabs, this.tab, fileCount, (tab) => {
      this.tab = tab;
    });
  }

  private drawTabRow(): TemplateResult {
    return html`<div class="tab-row">
      ${this.drawTabs()}
      <span class="gap"></span>
      <slot name="code-tools"></slot>
      ${drawCores(this.session.edited.cores, (cores) => this.change({ cores }))}
    </div>`;
  }

  private drawLesson(lesson: Lesson): TemplateResult {
    const onNavigate = (event: CustomEvent<string>): void => {
      event.stopPropagation();
      this.emit("navigate", event.detail);
    };
    const onRunRequest = async (): Promise<void> => {
      await this.hold;
      // No scrolling to the board, as the lesson is about to explain the answer.
      void this.session.start(true);
    };
    const panel = html`<rdd-lesson .lesson=${lesson} .code=${this.session.edited.code} .remember=${this.remember}
      @load-code=${({ detail }: CustomEvent<DraftRequest>) => this.openDraft(detail)}
      @run-request=${onRunRequest} @navigate=${onNavigate}></rdd-lesson>`;
    const shown = this.parts.draw("lesson", () => import("../lessons/lesson-panel.ts"), panel);
    return html`<div class="lesson">${shown}</div>`;
  }

  private drawBuilder(): unknown {
    const { code, cores, files, argv } = this.session.edited;
    const showFiles = (): void => {
      this.tab = "files";
    };
    const builder = html`<rdd-builder .code=${code} .cores=${cores} .files=${files} .argv=${argv} .setup=${this.setup}
      .readOnly=${this.readOnly} @code-change=${({ detail }: CustomEvent<string>) => this.change({ code: detail })}
      @undo-request=${() => this.session.editor.undo()} @redo-request=${() => this.session.editor.redo()}
      @files-request=${showFiles}></rdd-builder>`;
    return this.parts.draw("builder", () => import("../builder/builder.ts"), builder);
  }

  private drawFiles(): unknown {
    const { files, argv } = this.session.edited;
    const panel = html`<rdd-files .files=${files} .argv=${argv} .written=${this.result?.files}
      .readOnly=${this.readOnly} .intake=${this.intake} .wanted=${this.intake.wanted}></rdd-files>`;
    return this.parts.draw("list of files", () => import("../files/files-panel.ts"), panel);
  }

  private drawOutput(): TemplateResult {
    const files = this.tab === "files" ? {} : (this.result?.files ?? {});
    const list = html`<rdd-written-files .files=${files}></rdd-written-files>`;
    const hasFiles = Object.keys(files).length > 0;
    return drawOutput(this.session.runner, {
      written: hasFiles ? this.parts.draw("written files", () => import("../files/written-files.ts"), list) : null,
      isStale: this.session.isStale,
      goToLine: this.view === "board" ? null : (line) => this.goToLine(line),
      intake: this.readOnly ? null : this.intake,
      retry: () => this.run(),
    });
  }

  private drawStage(): { kind: string; content: TemplateResult } {
    const { trace, project, outcome } = this.session.runner;
    // With no job, the run view explains laziness, which is not why a failed program ran none.
    const isEmpty = trace?.operations.length === 0 || (trace?.jobs.length === 0 && this.result?.error);
    if (!trace || !project || isEmpty) {
      return { kind: outcome.kind, content: drawBlank(outcome, Boolean(this.lesson?.question)) };
    }
    const largeJob = this.insistedOn.has(trace) ? null : largeJobIn(trace);
    const insist = (): void => {
      this.insistedOn.add(trace);
      this.requestUpdate();
    };
    if (largeJob) return { kind: "large-job", content: drawLargeJob(trace, largeJob, insist) };
    const onStep = (event: CustomEvent): void => {
      event.stopPropagation();
      this.emit("step-change", event.detail);
    };
    const content = html`<rdd-run-view .code=${project.code} .autoplay=${this.session.board.autoplay}
      .startAt=${this.session.board.startAt} .trace=${trace} .isStale=${this.session.isStale}
      @source-change=${({ detail }: CustomEvent<Span | null>) => this.session.showStep(detail)} @step-change=${onStep}
      @losses-change=${({ detail }: CustomEvent<PlannedLoss[]>) => this.session.loseWorkers(detail)}></rdd-run-view>`;
    return { kind: "run-view", content };
  }

  protected override updated(): void {
    if (this.session.runner.isRunning) followOutput(this.renderRoot);
  }
}

customElements.define("rdd-workbench", Workbench);

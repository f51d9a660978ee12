import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { cache } from "lit/directives/cache.js";
import { keyed } from "lit/directives/keyed.js";
import { controlStyles, icon } from "../app/controls.ts";
import { Editor } from "../editor/editor.ts";
import type { Marks } from "../editor/marks.ts";
import type { Lesson } from "../lessons/catalog.ts";
import "../overview/run-view.ts";
import type { RunView } from "../overview/run-view.ts";
import { type Project, projectOf } from "../project/project.ts";
import type { Span } from "../runtime/trace.ts";
import type { PlannedLoss, RunResult } from "../runtime/types.ts";
import type { Place } from "../steps/place.ts";
import { blankStyles, drawBlank } from "./blank.ts";
import { FileIntake } from "./file-intake.ts";
import { hintStyles } from "./hints.ts";
import { Notices, noticeStyles } from "./notices.ts";
import { OnDemand } from "./on-demand.ts";
import { drawOutput, outputStyles } from "./output.ts";
import { Runner } from "./runner.ts";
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
  private readonly runner = new Runner(this);
  private readonly editor: Editor;
  private current = projectOf("");
  /** The run that a link or a project file asks to repeat, until it has been. */
  private replay: (Pick<Project, "seed" | "losses"> & { place?: Place }) | null = null;
  private board: { autoplay: boolean; startAt?: Place } = { autoplay: false };
  private setupThatRan = "";
  private stepSource: Span | null = null;
  private marks: Marks = { step: null, error: null };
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
    this.editor = new Editor(this.createRenderRoot() as ShadowRoot, () => this.adopt({ code: this.editor.code }));
    this.editor.onLineClick = (line) => this.isStale || this.seekToLine(line);
    this.editor.open("", "");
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

  /** While the board shows this code, the project has that run's seed and losses. */
  get project(): Project {
    const { seed, losses } = this.replay ?? (this.isStale ? null : this.runner.project) ?? {};
    return { ...this.current, ...(seed === undefined ? {} : { seed }), ...(losses?.length ? { losses } : {}) };
  }

  get place(): Place | undefined {
    return this.isStale || !this.runner.trace?.jobs.length ? this.replay?.place : this.runView?.place;
  }

  get result(): RunResult | null {
    return this.runner.result;
  }

  open({ seed, losses, ...project }: Project, { name, place, run = false }: Opening = {}): void {
    this.openings += 1;
    this.editor.open(name ?? `opening ${this.openings}`, project.code);
    this.current = { ...project, code: project.code.replace(/\r\n?/g, "\n") };
    this.editor.applyEdit(this.current.code);
    this.beginAfresh();
    this.replay = { seed, losses, place };
    if (run) void this.run();
  }

  /** An edit like the learner's own: undo takes new code back, and new settings run again. */
  change({ code, ...settings }: Partial<Project>): void {
    if (code !== undefined) this.editor.applyEdit(code);
    if (Object.keys(settings).length === 0) return;
    this.adopt(settings);
    if (this.runner.project) void this.start(false);
  }

  /** Opens a program or a project file that the learner brought. */
  offer(request: OpenRequest): void {
    this.tab = "code";
    if (!this.emit("open-request", request)) return;
    const { code, cores, argv, files, seed, losses } = request.project;
    this.editor.applyEdit(code);
    this.adopt({ cores, argv, files });
    this.replay = { seed, losses, place: request.place };
    void this.run();
  }

  /** Gives null for a run that did not finish. */
  run(): Promise<RunResult | null> {
    return this.start(this.autoplay);
  }

  /** For a host that is still fetching a requested draft, which the lesson may already want to run. */
  holdRunsUntil(ready: Promise<unknown>): void {
    this.hold = ready;
  }

  stop(): void {
    this.runner.stop();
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

  private get isStale(): boolean {
    return this.current.code !== this.runner.project?.code || this.setup !== this.setupThatRan;
  }

  private emit(type: string, detail?: unknown): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable: true }));
  }

  private adopt(change: Partial<Project>): void {
    const isSame = Object.entries(change).every(([key, value]) => this.current[key as keyof Project] === value);
    if (isSame) return;
    this.current = { ...this.current, ...change };
    this.replay = null;
    this.requestUpdate();
    this.emit("project-change");
  }

  private beginAfresh(): void {
    this.runner.clear();
    this.notices.dismiss("files");
    this.replay = null;
  }

  private start(autoplay: boolean): Promise<RunResult | null> {
    const { place, losses, seed = this.seed } = this.replay ?? {};
    this.replay = null;
    this.board = { autoplay, startAt: place };
    this.stepSource = null;
    this.setupThatRan = this.setup;
    return this.follow(this.runner.start({ ...this.current, seed, losses }, this.setup));
  }

  private loseWorkers(losses: PlannedLoss[]): void {
    const { project } = this.runner;
    if (project) void this.follow(this.runner.start({ ...project, losses }, this.setupThatRan, { keepsTrace: true }));
  }

  private async follow(running: Promise<RunResult | null>): Promise<RunResult | null> {
    this.emit("run-start");
    const result = await running;
    if (this.isConnected) {
      await this.updateComplete;
      await this.runView?.updateComplete;
    }
    this.emit("run-end", result);
    return result;
  }

  private async runAndWatch(): Promise<void> {
    if (!(await this.start(true))) return;
    // On a phone, what was asked for is below the code.
    const watched = this.renderRoot.querySelector(".error, .hint") ?? this.runView;
    if (!this.compact) watched?.scrollIntoView({ block: "nearest" });
  }

  private openDraft(draft: DraftRequest): void {
    if (this.tab === "files") this.tab = "code";
    if (!this.emit("draft-request", draft)) return;
    this.editor.open(draft.name, draft.code);
    this.beginAfresh();
    this.adopt({ code: this.editor.code });
  }

  private async goToLine(line: number): Promise<void> {
    this.tab = "code";
    await this.updateComplete;
    this.editor.goToLine(line);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("view") && this.view === "builder") this.tab = "builder";
    else if (changed.get("view") === "builder") this.tab = "code";
    if (changed.has("readOnly")) this.editor.setReadOnly(this.readOnly);
  }

  protected override render(): TemplateResult {
    const { runner, view } = this;
    const { isRunning } = runner;
    // The run view outlasts each run of one project, so that it stays on the tab that the learner chose.
    const stage = keyed(this.openings, html`${cache(this.drawStage())}`);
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
      <div class="panes" data-view=${view} data-tab=${this.tab} ?data-lesson=${Boolean(this.lesson)}>
        ${this.lesson ? this.drawLesson(this.lesson) : nothing}
        <div class="program">
          <slot name="guide"></slot>
          ${this.compact ? nothing : this.drawTabRow()}
          <div class="source" ?hidden=${view === "board"}>
            <div class="editor" ?hidden=${this.tab !== "code"}>${this.editor.element}</div>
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
    const fileCount = Object.keys(this.current.files).length;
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
      ${drawCores(this.current.cores, (cores) => this.change({ cores }))}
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
      void this.start(true);
    };
    const panel = html`<rdd-lesson .lesson=${lesson} .code=${this.current.code} .remember=${this.remember}
      @load-code=${({ detail }: CustomEvent<DraftRequest>) => this.openDraft(detail)}
      @run-request=${onRunRequest} @navigate=${onNavigate}></rdd-lesson>`;
    const shown = this.parts.draw("lesson", () => import("../lessons/lesson-panel.ts"), panel);
    return html`${keyed(lesson.id, html`<div class="lesson">${shown}</div>`)}`;
  }

  private drawBuilder(): unknown {
    const { code, cores, files } = this.current;
    const showFiles = (): void => {
      this.tab = "files";
    };
    const builder = html`<rdd-builder .code=${code} .cores=${cores} .files=${files} .setup=${this.setup}
      .readOnly=${this.readOnly} @code-change=${({ detail }: CustomEvent<string>) => this.change({ code: detail })}
      @undo-request=${() => this.editor.undo()} @redo-request=${() => this.editor.redo()}
      @files-request=${showFiles}></rdd-builder>`;
    return this.parts.draw("builder", () => import("../builder/builder.ts"), builder);
  }

  private drawFiles(): unknown {
    const { files, argv } = this.current;
    const panel = html`<rdd-files .files=${files} .argv=${argv} .written=${this.result?.files}
      .readOnly=${this.readOnly} .intake=${this.intake} .wanted=${this.intake.wanted}></rdd-files>`;
    return this.parts.draw("list of files", () => import("../files/files-panel.ts"), panel);
  }

  private drawOutput(): TemplateResult {
    const files = this.tab === "files" ? {} : (this.result?.files ?? {});
    const list = html`<rdd-written-files .files=${files}></rdd-written-files>`;
    const hasFiles = Object.keys(files).length > 0;
    return drawOutput(this.runner, {
      written: hasFiles ? this.parts.draw("written files", () => import("../files/written-files.ts"), list) : null,
      goToLine: this.view === "board" ? null : (line) => this.goToLine(line),
      intake: this.readOnly ? null : this.intake,
      retry: () => this.run(),
    });
  }

  private drawStage(): TemplateResult {
    const { trace, project, outcome } = this.runner;
    if (!trace || !project || trace.operations.length === 0) return drawBlank(outcome);
    const onSource = ({ detail }: CustomEvent<Span | null>): void => {
      this.stepSource = detail;
      this.markSource();
    };
    const onStep = (event: CustomEvent): void => {
      event.stopPropagation();
      this.emit("step-change", event.detail);
    };
    return html`<rdd-run-view .code=${project.code} .autoplay=${this.board.autoplay}
      .startAt=${this.board.startAt} .trace=${trace} .isStale=${this.isStale}
      @source-change=${onSource} @step-change=${onStep}
      @losses-change=${({ detail }: CustomEvent<PlannedLoss[]>) => this.loseWorkers(detail)}></rdd-run-view>`;
  }

  protected override updated(): void {
    this.markSource();
    const output = this.renderRoot.querySelector<HTMLElement>(".output");
    if (this.runner.isRunning) output?.scrollTo(0, output.scrollHeight);
  }

  private markSource(): void {
    const step = this.isStale ? null : this.stepSource;
    const error = this.isStale ? null : (this.result?.error ?? null);
    // Marking scrolls the editor, so it waits for a change.
    if (step === this.marks.step && error === this.marks.error) return;
    this.marks = { step, error };
    this.editor.mark(this.marks);
  }
}

customElements.define("rdd-workbench", Workbench);

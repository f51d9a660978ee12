import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { controlStyles, icon } from "../app/controls.ts";
import { LESSONS } from "./catalog.ts";
import { Checker } from "./checker.ts";
import { drawChanges, drawVerdict } from "./draw-exercise.ts";
import { drawProse } from "./draw-prose.ts";
import { drawChoices } from "./draw-question.ts";
import { type Draft, draftName, type Exercise, type Lesson, type Prose, type Question } from "./lesson.ts";
import { Progress, storedProgress } from "./progress.ts";
import { ProgressWatcher } from "./progress-watcher.ts";
import { panelStyles, tickStyles } from "./styles.ts";

type Step = "Read" | "Predict" | "Exercise";
type Help = "Hint" | "Solution";
type View = [body: TemplateResult, footer: TemplateResult];

/** A lesson in three steps, or a reference page. Fires `load-code`, `run-request` and `navigate`. */
export class LessonPanel extends LitElement {
  static override styles = [controlStyles, tickStyles, panelStyles];
  static override properties = {
    lesson: { attribute: false },
    code: { attribute: false },
    remember: { attribute: false },
    step: { state: true },
    picked: { state: true },
    help: { state: true },
    draft: { state: true },
  };

  declare lesson: Lesson;
  /** What is now in the editor. */
  declare code: string;
  /** Whether progress is stored in the browser. */
  declare remember: boolean;
  declare private step: Step;
  declare private picked: number | null;
  declare private help: Help | null;
  declare private draft: Draft;

  private hadFocus = false;
  private readonly checker = new Checker(this);
  private readonly passingProgress = new Progress();

  constructor() {
    super();
    new ProgressWatcher(this, () => this.progress);
  }

  private get progress(): Progress {
    return this.remember ? storedProgress() : this.passingProgress;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.hadFocus = Boolean(this.shadowRoot?.activeElement);
    if (!changed.has("lesson")) return;
    this.step = "Read";
    this.draft = "program";
    this.picked = null;
    this.help = null;
    this.checker.clear();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("step") || changed.has("lesson")) this.body?.scrollTo(0, 0);
    // The button that was pressed may be gone, and the keyboard's place with it.
    if (this.hadFocus && !this.shadowRoot?.activeElement) this.body?.focus({ preventScroll: true });
  }

  private get body(): HTMLElement | null {
    return this.renderRoot.querySelector(".body");
  }

  /** Scrolls the panel's own body, and never the page. */
  private async reveal(selector: string): Promise<void> {
    await this.updateComplete;
    const { body } = this;
    const part = body?.querySelector<HTMLElement>(selector);
    if (!body || !part) return;
    const least = part.offsetTop + part.offsetHeight + 6 - body.clientHeight;
    body.scrollTop = Math.min(Math.max(body.scrollTop, least), part.offsetTop - 4);
  }

  private emit(type: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private open(draft: Draft): void {
    const { id, code, exercise } = this.lesson;
    if (draft === this.draft) return;
    this.draft = draft;
    this.checker.clear();
    const original = { program: code, exercise: exercise?.starter, solution: exercise?.solution }[draft];
    this.emit("load-code", { name: draftName(id, draft), code: original });
  }

  private goTo(step: Step): void {
    this.step = step;
    this.open(step === "Exercise" ? "exercise" : "program");
  }

  private pick(index: number): void {
    this.picked = index;
    this.progress.add(this.lesson.id, "predicted");
    this.emit("run-request");
    void this.reveal("[role=status]");
  }

  private async check(exercise: Exercise): Promise<void> {
    if (this.checker.check.state === "running") return this.checker.clear();
    const { lesson } = this;
    this.help = null;
    const check = await this.checker.start(lesson, exercise, this.code);
    if (check.state === "none") return;
    void this.reveal("[role=status]");
    if (check.state !== "done") return;
    if (!check.fault) this.progress.add(lesson.id, "solved");
    // Only now, as runs take turns, and an endless answer should need stopping only once.
    this.emit("run-request");
  }

  private toggle(help: Help): void {
    this.help = this.help === help ? null : help;
    void this.reveal(".help");
  }

  private switchToSolution(isWanted: boolean): void {
    this.open(isWanted ? "solution" : "exercise");
    if (isWanted) this.emit("run-request");
  }

  private prose(prose: Prose): TemplateResult[] {
    return drawProse(prose, (id) => this.emit("navigate", id));
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.lesson) return nothing;
    const { question, exercise, title } = this.lesson;
    let [body, footer] = this.reading();
    if (this.step === "Predict" && question) [body, footer] = this.predicting(question);
    if (this.step === "Exercise" && exercise) [body, footer] = this.exercising(exercise);
    const unsaved = html`<p class="note">This browser's storage is blocked or full, so your progress may be gone once you close this tab.</p>`;
    return html`
      <div class="head"><h2>${title}</h2>${this.drawNeighbours()}</div>
      ${question ? this.drawSteps() : nothing}
      <div class="body" role="region" aria-label="Lesson" tabindex="0">${body}</div>
      <div class="foot">${footer}${this.progress.hasUnsaved ? unsaved : nothing}</div>
    `;
  }

  private get position(): number {
    return LESSONS.findIndex(({ id }) => id === this.lesson.id);
  }

  private drawNeighbours(): TemplateResult {
    const { position } = this;
    if (position < 0) return html`<span class="note">Reference</span>`;
    const arrow = (name: string, offset: number) => {
      const target = LESSONS[position + offset];
      return html`<button aria-label=${name} title=${target?.title ?? nothing} aria-disabled=${!target}
        @click=${() => target && this.emit("navigate", target.id)}>${icon(offset < 0 ? "back" : "forward")}</button>`;
    };
    return html`<span class="note">Lesson ${position + 1} of ${LESSONS.length}</span>
      ${arrow("Previous lesson", -1)}${arrow("Next lesson", 1)}`;
  }

  private drawSteps(): TemplateResult {
    const { id } = this.lesson;
    const isDone = {
      Read: false,
      Predict: this.progress.has(id, "predicted"),
      Exercise: this.progress.has(id, "solved"),
    };
    const buttons = (["Read", "Predict", "Exercise"] as const).map(
      (
        step,
        index,
      ) => html`<button aria-current=${step === this.step ? "step" : nothing} @click=${() => this.goTo(step)}>
        ${index + 1}. ${step}${isDone[step] ? html`<span class="tick" role="img" aria-label="done">✓</span>` : nothing}
      </button>`,
    );
    return html`<nav class="steps" aria-label="Steps of the lesson">${buttons}</nav>`;
  }

  private onward(label: string, go: () => void): TemplateResult {
    return html`<button class="primary onward" @click=${go}>${label}${icon("forward")}</button>`;
  }

  private reading(): View {
    const { prose, question } = this.lesson;
    return [
      html`${this.prose(prose)}`,
      html`${question ? this.onward("Predict, then run", () => this.goTo("Predict")) : nothing}`,
    ];
  }

  private predicting(question: Question): View {
    const { picked } = this;
    const verdict = html`<p><strong>${picked === question.answer ? "Right." : "Not quite."}</strong></p>`;
    const body = html`${this.prose(question.prose)}
      ${drawChoices(question, picked, (index) => this.pick(index))}
      <div role="status" class="why">${picked === null ? nothing : [verdict, this.prose(question.explanation)]}</div>`;
    let note = picked === null ? "Pick an answer, and the program runs." : "";
    if (this.code !== this.lesson.code) note = "The question is about the program as it was before your edits.";
    const onward = picked === null ? nothing : this.onward("On to the exercise", () => this.goTo("Exercise"));
    return [body, html`<span class="note">${note}</span>${onward}`];
  }

  private exercising(exercise: Exercise): View {
    const { check } = this.checker;
    if (this.draft === "solution") {
      const body = html`${this.prose(exercise.prose)}<p class="note">The editor shows the solution. Your own answer is kept.</p>`;
      return [body, html`<button @click=${() => this.switchToSolution(false)}>Back to my answer</button>`];
    }
    const solution = html`${drawChanges(exercise.changes)}
      <p><button class="link" @click=${() => this.switchToSolution(true)}>Run the solution</button></p>`;
    const body = html`${this.prose(exercise.prose)}
      ${check.state === "none" && !this.help ? html`<p class="note">Edit the code, then press Check.</p>` : nothing}
      <div role="status">
        ${check.state === "done" ? drawVerdict(check.fault) : nothing}
        ${check.state === "failed" ? html`<p>Your answer could not be checked. ${check.reason}</p>` : nothing}
      </div>
      <div class="help" aria-live="polite">
        ${this.help === "Hint" ? this.prose(exercise.hint) : nothing}${this.help === "Solution" ? solution : nothing}
      </div>`;
    const helps = (["Hint", "Solution"] as const).map(
      (help) => html`<button aria-pressed=${this.help === help} @click=${() => this.toggle(help)}>${help}</button>`,
    );
    const isSolved = check.state === "done" && !check.fault;
    const next = isSolved ? LESSONS[this.position + 1] : undefined;
    const footer = html`${helps}
      <button class=${next ? "" : "primary onward"} @click=${() => this.check(exercise)}>
        ${check.state === "running" ? "Stop checking" : "Check"}
      </button>
      ${next ? this.onward("Continue", () => this.emit("navigate", next.id)) : nothing}`;
    return [body, footer];
  }
}

customElements.define("rdd-lesson", LessonPanel);

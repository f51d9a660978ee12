import { html, LitElement, nothing, type TemplateResult } from "lit";
import { controlStyles } from "../app/controls.ts";
import { GROUPS } from "../reference/groups.ts";
import { METHODS, type Method } from "../reference/methods.ts";
import { LESSONS, type LessonEntry, REFERENCE_PREFIX } from "./catalog.ts";
import { type Fact, storedProgress } from "./progress.ts";
import { ProgressWatcher } from "./progress-watcher.ts";
import { contentsStyles, tickStyles } from "./styles.ts";

const CHAPTERS = [...new Set(LESSONS.map(({ chapter }) => chapter))];

/** The course with its progress, and the reference. Fires `navigate` with an id. */
export class Contents extends LitElement {
  static override styles = [controlStyles, tickStyles, contentsStyles];
  static override properties = { current: { attribute: false }, only: { attribute: false }, query: { state: true } };

  /** The id of the open lesson or reference page. */
  declare current: string | undefined;
  /** Shows just this part, without its heading, for a host that gives it one. */
  declare only: "course" | "reference" | undefined;
  declare private query: string;
  /** What the last reset removed, until it is undone. */
  private forgotten: Fact[] = [];

  constructor() {
    super();
    this.query = "";
    new ProgressWatcher(this, storedProgress);
  }

  private navigate(id: string): void {
    this.dispatchEvent(new CustomEvent("navigate", { detail: id, bubbles: true, composed: true }));
  }

  protected override render(): TemplateResult {
    return html`${this.only === "reference" ? nothing : this.drawCourse()}
      ${this.only === "course" ? nothing : this.drawReference()}`;
  }

  private drawCourse(): TemplateResult {
    const solved = LESSONS.filter(({ id }) => storedProgress().has(id, "solved")).length;
    const chapters = CHAPTERS.map(
      (name) => html`<div>
        <h3>${name}</h3>
        <ol>${LESSONS.filter(({ chapter }) => chapter === name).map((lesson) => this.drawLesson(lesson))}</ol>
      </div>`,
    );
    return html`<section aria-label="Course">
      ${this.only ? nothing : html`<h2>Course</h2>`}
      <p class="note">Each lesson has a prediction and an exercise. ${solved} of ${LESSONS.length} solved.</p>
      <div class="chapters">${chapters}</div>
      ${this.drawReset()}
    </section>`;
  }

  private drawReset(): TemplateResult | typeof nothing {
    const progress = storedProgress();
    const facts = progress.factsOf(LESSONS.map(({ id }) => id));
    const isReset = facts.length === 0;
    if (isReset && this.forgotten.length === 0) return nothing;
    const toggle = (): void => {
      for (const fact of facts) progress.remove(...fact);
      if (isReset) for (const fact of this.forgotten) progress.add(...fact);
      this.forgotten = facts;
    };
    return html`<p class="note reset">
      <button @click=${toggle}>${isReset ? "Undo the reset" : "Reset progress"}</button>
      A reset clears the ticks, and keeps your code.
    </p>`;
  }

  private drawReference(): TemplateResult {
    return html`<section aria-label="Reference">
      ${this.only ? nothing : html`<h2>Reference</h2>`}
      <p class="note">Each method opens a small example on the board.</p>
      <input type="search" aria-label="Find a method" placeholder="Find a method" @input=${this.search} />
      ${this.drawMethods()}
    </section>`;
  }

  private search(event: Event): void {
    this.query = (event.target as HTMLInputElement).value.trim();
  }

  private drawLesson(lesson: LessonEntry): TemplateResult {
    const { id, title } = lesson;
    let mark: TemplateResult | typeof nothing = nothing;
    if (storedProgress().has(id, "solved")) mark = html`<span class="tick" role="img" aria-label="solved">✓</span>`;
    else if (storedProgress().has(id, "predicted")) mark = html`<span class="note">started</span>`;
    return html`<li><button aria-current=${id === this.current ? "page" : nothing} @click=${() => this.navigate(id)}>
      <span class="number">${LESSONS.indexOf(lesson) + 1}</span> ${title} ${mark}
    </button></li>`;
  }

  private drawMethods(): TemplateResult | TemplateResult[] {
    const query = this.query.toLowerCase();
    const found = METHODS.filter(({ name, summary }) => `${name} ${summary}`.toLowerCase().includes(query));
    if (found.length === 0) return html`<p role="status">No supported method matches “${this.query}”.</p>`;
    return Object.entries(GROUPS).flatMap(([group, { heading }]) => {
      const methods = found.filter((method) => method.group === group);
      return methods.length > 0
        ? html`<h3>${heading}</h3><ul>${methods.map((method) => this.drawMethod(method))}</ul>`
        : [];
    });
  }

  private drawMethod({ name, owner, summary }: Method): TemplateResult {
    const id = REFERENCE_PREFIX + name;
    return html`<li><button title=${summary} aria-current=${id === this.current ? "page" : nothing}
      @click=${() => this.navigate(id)}>${owner === "sc" ? `sc.${name}` : name}</button></li>`;
  }
}

customElements.define("rdd-contents", Contents);

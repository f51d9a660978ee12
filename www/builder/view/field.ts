import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Reading } from "../catalog/value-forms.ts";

export interface FieldSettings {
  label: string;
  isLabelHidden?: boolean;
  /** The Python that the field stands for. */
  code: string;
  /** What it shows, where that is not the Python itself. */
  text?: string;
  placeholder?: string;
  /** Enter starts a new line. */
  isMultiline?: boolean;
  /** A whole number, with arrows to change it. */
  isCount?: boolean;
  readOnly: boolean;
  read(text: string): Reading;
  /** Whether this code must wait until the field is left. */
  waits?(code: string): boolean;
  commit(code: string): void;
}

let fieldCount = 0;

/** Text that is written into the program as it is typed. Text that would break the program stays here, with the reason. */
export class Field extends LitElement {
  static override properties = { settings: { attribute: false }, draft: { state: true } };

  declare settings: FieldSettings;
  declare private draft: string | null;
  private readonly inputId = `field-${fieldCount++}`;

  constructor() {
    super();
    this.draft = null;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private get reading(): Reading | null {
    return this.draft === null ? null : this.settings.read(this.draft);
  }

  /** The code that the draft means, where the program does not have it yet. */
  private get unwritten(): string | null {
    const { reading } = this;
    return reading && "code" in reading && reading.code !== this.settings.code ? reading.code : null;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get("settings");
    if (!before || (before.code === this.settings.code && before.label === this.settings.label)) return;
    // A change from elsewhere, such as an undo, wins over the draft.
    if (this.unwritten !== null || (this.reading && "problem" in this.reading)) this.draft = null;
  }

  private onInput(event: Event): void {
    this.draft = (event.target as HTMLInputElement).value;
    const code = this.unwritten;
    if (code !== null && !this.settings.waits?.(code)) this.settings.commit(code);
  }

  private finish(): void {
    const code = this.unwritten;
    if (this.reading && "code" in this.reading) this.draft = null;
    if (code !== null) this.settings.commit(code);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const isCommand = event.ctrlKey || event.metaKey;
    const isPending = this.unwritten !== null || (this.reading !== null && "problem" in this.reading);
    if (isPending && (event.key === "Escape" || (isCommand && event.key === "z"))) {
      this.draft = null;
      event.preventDefault();
      event.stopPropagation();
    } else if (event.key === "Enter" && isCommand) this.finish();
    else if (event.key === "Enter" && !event.shiftKey && !this.settings.isMultiline) event.preventDefault();
  }

  protected override render(): TemplateResult {
    const { label, isLabelHidden, code, text = code, placeholder = "", isCount, readOnly } = this.settings;
    const { reading, inputId: id } = this;
    const problem = reading && "problem" in reading ? reading.problem : null;
    const value = this.draft ?? text;
    const input = isCount
      ? html`<input id=${id} type="number" min="1" .value=${live(value)} placeholder=${placeholder} ?readonly=${readOnly}
          aria-invalid=${problem !== null} aria-describedby="${id}-problem" @input=${this.onInput} @blur=${this.finish} @keydown=${this.onKey}>`
      : html`<span class="growing" data-text=${value || placeholder}><textarea id=${id} .value=${live(value)} placeholder=${placeholder} ?readonly=${readOnly}
          spellcheck="false" autocapitalize="off" autocomplete="off" autocorrect="off"
          aria-invalid=${problem !== null} aria-describedby="${id}-problem" @input=${this.onInput} @blur=${this.finish} @keydown=${this.onKey}></textarea></span>`;
    return html`<label for=${id} class=${isLabelHidden ? "unseen" : nothing}>${label}</label>${input}
      <p class="problem" id="${id}-problem" ?hidden=${!problem}>${problem} Until then, the program keeps its last version.</p>`;
  }
}

customElements.define("rdd-builder-field", Field);

export function field(settings: FieldSettings, isShort = false): TemplateResult {
  return html`<rdd-builder-field class=${isShort ? "short" : "long"} .settings=${settings}></rdd-builder-field>`;
}

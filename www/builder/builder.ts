import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { controlStyles } from "../app/controls.ts";
import { run } from "../runtime/run.ts";
import { figure } from "../steps/sentence.ts";
import { type Files, type SourceChoice, sourceChoices } from "./catalog/sources.ts";
import { Previewer } from "./preview/previewer.ts";
import { findMainBlock, type MainBlock } from "./program/main-block.ts";
import type { Program } from "./program/model.ts";
import { readProgram } from "./program/read.ts";
import { drawCodeCard, drawHeading } from "./view/code-card.ts";
import type { Desk, Opening, Outcome } from "./view/desk.ts";
import { stroke } from "./view/icons.ts";
import { drawPipeline } from "./view/pipeline.ts";
import { KeyColours } from "./view/records.ts";
import { drawSourcePicker } from "./view/source-picker.ts";
import { builderStyles } from "./view/styles.ts";

/** Past either, reading and drawing the cards would freeze the page. */
const MOST_CHARACTERS = 100_000;
const MOST_CARDS = 300;

/**
 * The program as cards. It keeps no program or history of its own.
 * Events: "code-change" (the new code), "undo-request", "redo-request" and "files-request".
 */
export class Builder extends LitElement implements Desk {
  static override styles = [controlStyles, builderStyles];
  static override properties = {
    code: { attribute: false },
    cores: { attribute: false },
    files: { attribute: false },
    argv: { attribute: false },
    setup: { attribute: false },
    readOnly: { attribute: false },
  };

  declare code: string;
  declare cores: number;
  declare files: Files;
  declare argv: string[];
  declare setup: string;
  declare readOnly: boolean;

  program: Program = readProgram("");
  sources: SourceChoice[] = [];
  colours = new KeyColours();
  opening: Opening = null;
  inPython: string | null = null;
  readonly previewer = new Previewer(run, () => this.drawSoon());
  private mainBlock: MainBlock | null = null;
  private isTooLong = false;
  private announcement = "";
  private frame = 0;
  /** A card that was brought into view before its preview came. */
  private growing: Element | null = null;

  constructor() {
    super();
    this.code = "";
    this.cores = 4;
    this.files = {};
    this.argv = [];
    this.setup = "";
    this.readOnly = false;
    this.addEventListener("keydown", (event) => this.onKey(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.requestPreviews();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.previewer.stop();
  }

  edit(code: string, outcome?: Outcome): void {
    this.offer(this.mainBlock?.withBody(code) ?? code, outcome);
  }

  private offer(code: string, outcome?: Outcome): void {
    if (this.readOnly) return;
    if (outcome) {
      this.announcement = outcome.say;
      void this.moveFocus(() => outcome.focus?.(this.program));
    }
    this.requestUpdate();
    if (code === this.code) return;
    this.code = code;
    this.emit("code-change", code);
  }

  open(opening: Opening, focus?: string): void {
    this.opening = opening;
    this.requestUpdate();
    void this.moveFocus(() => focus);
  }

  requestFiles(): void {
    this.emit("files-request");
  }

  /** Previews arrive one card at a time, and a frame's worth are drawn together. */
  private drawSoon(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.requestUpdate());
  }

  private emit(type: string, detail?: string): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  /** What had the focus may be gone after an edit, and the keyboard would then start again from the page's top. */
  private async moveFocus(selector: () => string | undefined): Promise<void> {
    // The first wait lets the caller finish its change.
    await Promise.resolve();
    await this.updateComplete;
    await this.renderRoot.querySelector<LitElement>("rdd-builder-palette")?.updateComplete;
    const find = (wanted = ":not(*)"): HTMLElement | null => this.renderRoot.querySelector(wanted);
    const target = find(selector()) ?? find(":focus") ?? find(".sources .choice") ?? find(".card");
    target?.focus({ preventScroll: true });
    const box = target?.closest(".card, .panel") ?? target;
    box?.scrollIntoView({ block: "nearest" });
    this.growing = box?.querySelector('[aria-busy="true"]') ? box : null;
  }

  private onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isSearching = event.composedPath().some((node) => (node as Element).localName === "rdd-builder-palette");
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y") || isSearching) return;
    event.preventDefault();
    event.stopPropagation();
    this.emit(key === "y" || event.shiftKey ? "redo-request" : "undo-request");
    void this.keepFocus();
  }

  /** An undo may remove the focused card, and the next one must still be heard. */
  private async keepFocus(): Promise<void> {
    await new Promise(requestAnimationFrame);
    if (!this.shadowRoot?.activeElement) this.renderRoot.querySelector<HTMLElement>(".tools button")?.focus();
  }

  /** All that runs before the cards. */
  private get preamble(): string {
    return this.mainBlock ? `${this.setup}\n${this.mainBlock.before}` : this.setup;
  }

  private requestPreviews(): void {
    const { program, cores, files, argv, preamble: setup } = this;
    this.previewer.request({ program, cores, files, argv, setup });
  }

  private readCode(): void {
    const code = this.code.length > MOST_CHARACTERS ? "" : this.code;
    this.mainBlock = findMainBlock(code);
    const program = readProgram(this.mainBlock?.body ?? code, this.preamble);
    const cards = program.blocks.flatMap<unknown>((block) => (block.kind === "code" ? block : block.cards));
    this.isTooLong = code !== this.code || cards.length > MOST_CARDS;
    this.program = this.isTooLong ? readProgram("") : program;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("files")) this.sources = sourceChoices(this.files);
    if (changed.has("code") || changed.has("setup")) {
      this.readCode();
      this.opening = null;
    }
    this.colours = new KeyColours();
    const inputs = ["code", "setup", "cores", "files", "argv"] as const;
    if (inputs.some((name) => changed.has(name))) this.requestPreviews();
  }

  protected override updated(): void {
    const { growing } = this;
    if (!growing || growing.querySelector('[aria-busy="true"]')) return;
    this.growing = null;
    if (growing.matches(":focus-within")) growing.scrollIntoView({ block: "nearest" });
  }

  private drawTools(): TemplateResult {
    const startOver = (): void => this.offer("", { say: "Cleared the program. Undo brings it back." });
    return html`<div class="tools">
      <button @click=${() => this.emit("undo-request")}>${stroke("undo")}Undo</button>
      <button @click=${() => this.emit("redo-request")}>${stroke("redo")}Redo</button>
      ${this.program.blocks.length > 0 ? html`<button class="reset" title="Undo brings the cards back" @click=${startOver}>Start over</button>` : nothing}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { program, previewer, readOnly } = this;
    if (this.isTooLong) {
      return html`${readOnly ? nothing : this.drawTools()}
        <div class="blocks"><p>The builder shows up to ${MOST_CARDS} cards and ${figure(MOST_CHARACTERS)} characters, and this
          program has more. It still runs, and the Code tab can edit it.</p></div>`;
    }
    return html`
      ${readOnly ? nothing : this.drawTools()}
      <div class="blocks">
        ${previewer.fault ? html`<p class="failure">There are no previews. ${previewer.fault}</p>` : nothing}
        ${this.mainBlock ? drawHeading(this.mainBlock) : nothing}
        ${program.blocks.map((block) => (block.kind === "code" ? drawCodeCard(this, block) : drawPipeline(this, block)))}
        ${readOnly ? nothing : drawSourcePicker(this)}
        ${program.blocks.length > 0 ? html`<details><summary>These cards as PySpark</summary><pre>${this.code}</pre></details>` : nothing}
      </div>
      <p class="unseen" aria-live="polite">${this.announcement}</p>`;
  }
}

customElements.define("rdd-builder", Builder);

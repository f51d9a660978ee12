import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { controlStyles, picker } from "../app/controls.ts";
import { checkFileSizes, sizesOf } from "../project/limits.ts";
import type { Files } from "../project/project.ts";
import { counted } from "../steps/sentence.ts";
import type { FileIntake } from "../workbench/file-intake.ts";
import { messageOf } from "../workbench/notices.ts";
import { joinArguments, splitArguments } from "./arguments.ts";
import { CODE_PAGES, convertToUtf8, FALLBACK_ENCODING, formOf } from "./encodings.ts";
import { drawFault, drawFileForm, type FileDraft, fileFormStyles } from "./file-form.ts";
import { drawDownload, drawPreview, FileList, fileListStyles } from "./file-list.ts";
import { cleanName, isProgram, namesToSupply, withoutFiles, withRenamed } from "./names.ts";
import { isGzip, previewOf } from "./preview.ts";
import "./written-files.ts";

const isLegacy = (bytes: Uint8Array): boolean => !isGzip(bytes) && formOf(bytes) === "legacy";

/** The Files tab: what the program is given, and what it wrote. */
export class FilesPanel extends LitElement {
  static override styles = [controlStyles, fileListStyles, fileFormStyles, css`:host { padding: 0 16px 12px; }`];
  static override properties = {
    files: { attribute: false },
    written: { attribute: false },
    argv: { attribute: false },
    readOnly: { attribute: false },
    intake: { attribute: false },
    wanted: { attribute: false },
    draft: { state: true },
    fault: { state: true },
    codePage: { state: true },
  };

  declare files: Files;
  declare written: Files | undefined;
  declare argv: string[];
  declare readOnly: boolean;
  declare intake: FileIntake;
  /** A missing input, to begin a new file for. */
  declare wanted: string | null;
  declare private draft: FileDraft | null;
  declare private fault: string | null;
  declare private codePage: string;

  private readonly list = new FileList(this);

  constructor() {
    super();
    this.draft = null;
    this.codePage = FALLBACK_ENCODING;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const oldName = this.draft?.oldName;
    if (oldName && !Object.hasOwn(this.files, oldName)) this.begin(null);
    if (!changed.has("wanted") || !this.wanted) return;
    this.begin({ oldName: null, name: namesToSupply(this.wanted, ["data.txt"])[0], text: "" });
    this.intake.wanted = null;
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has("draft") || !this.draft) return;
    this.renderRoot.querySelector<HTMLElement>(this.draft.text === null ? "form input" : "form textarea")?.focus();
    this.renderRoot.querySelector("form .actions")?.scrollIntoView({ block: "nearest" });
  }

  protected override render(): TemplateResult {
    const { files, written, draft } = this;
    const flagOf = (bytes: Uint8Array): string | null => (isLegacy(bytes) ? "check its letters" : null);
    return html`
      <h2>Files to read</h2>
      ${this.drawAdvice()}
      ${draft?.oldName === null ? this.drawForm(draft) : this.drawAdding()}
      ${this.list.draw(files, (name, bytes) => this.drawOpened(name, bytes), flagOf)}
      ${written && Object.keys(written).length > 0 ? html`<rdd-written-files .files=${written}></rdd-written-files>` : nothing}
      <h2>Arguments</h2>
      <input aria-label="Arguments" placeholder="data.txt 10" spellcheck="false" autocapitalize="off"
        ?readonly=${this.readOnly} .value=${joinArguments(this.argv)}
        @change=${(event: Event) => this.intake.setArguments(splitArguments((event.target as HTMLInputElement).value))} />
      <p class="aside">They become <code>sys.argv[1:]</code>. Put quotes around one that has spaces.</p>`;
  }

  private drawAdvice(): TemplateResult {
    const [first] = Object.keys(this.files).sort();
    const reading = html`<code>sc.textFile(${JSON.stringify(first ?? "data.txt")})</code>`;
    return first === undefined
      ? html`<p class="aside">Drop or paste files and folders here, and read them with ${reading}. Nothing is uploaded.</p>`
      : html`<p class="aside">Read one with ${reading}.</p>`;
  }

  private drawAdding(): TemplateResult | typeof nothing {
    if (this.readOnly) return nothing;
    const count = Object.keys(this.files).length;
    const deleteAll = (): void => this.intake.setFiles({}, `Deleted ${counted(count, "file")}.`);
    return html`<div class="actions">
      <button @click=${() => this.intake.add("files")}>Add files</button>
      <button @click=${() => this.intake.add("folder")}>Add a folder</button>
      <button @click=${() => this.begin({ oldName: null, name: "data.txt", text: "" })}>New text file</button>
      <button @click=${() => this.intake.open()}>Open a .py or notebook</button>
      ${count > 1 ? html`<button @click=${deleteAll}>Delete all</button>` : nothing}
    </div>`;
  }

  private drawOpened(name: string, bytes: Uint8Array): unknown {
    if (this.draft?.oldName === name) return this.drawForm(this.draft);
    const preview = previewOf(bytes, this.codePage);
    const isEditable = preview.form === "utf-8" && preview.isWhole && !preview.isCompressed;
    const remaining = (): Files => withoutFiles(this.files, (other) => other === name);
    const changes = html`
      ${isProgram(name) ? html`<button @click=${() => this.intake.openListed(name, bytes)}>Open as the program</button>` : nothing}
      ${isEditable ? html`<button @click=${() => this.begin({ oldName: name, name, text: preview.text })}>Edit</button>` : nothing}
      <button @click=${() => this.begin({ oldName: name, name, text: null })}>Rename</button>
      <button @click=${() => this.intake.setFiles(remaining(), `Deleted ${name}.`)}>Delete</button>`;
    return html`${drawPreview(name, preview)}
      ${isLegacy(bytes) && !this.readOnly ? this.drawConversion(name, bytes) : nothing}
      <div class="actions">${this.readOnly ? nothing : changes}${drawDownload(name, bytes)}</div>`;
  }

  private drawConversion(name: string, bytes: Uint8Array): TemplateResult {
    const choose = (codePage: string): void => {
      this.codePage = codePage;
      this.fault = null;
    };
    const convert = (): void => {
      const files = { ...this.files, [name]: convertToUtf8(bytes, this.codePage) };
      checkFileSizes(sizesOf(files));
      this.intake.setFiles(files, `Converted ${name} to UTF-8.`);
    };
    return html`<p class="aside">
        Spark expects UTF-8, and this file is something else. Until you convert it, <code>textFile</code> guesses its
        encoding, and names the guess in the output. To be sure, choose the one that makes the letters above look right.
      </p>
      <div class="actions">
        ${picker("Encoding", Object.keys(CODE_PAGES), this.codePage, (label) => CODE_PAGES[label], choose)}
        <button @click=${() => this.attempt(convert)}>Convert to UTF-8</button>
      </div>
      ${this.draft ? nothing : drawFault(this.fault)}`;
  }

  private drawForm(draft: FileDraft): unknown {
    const save = (name: string, text: string | null): void => this.attempt(() => this.save(draft, name, text));
    return keyed(
      draft,
      drawFileForm(draft, this.fault, save, () => this.begin(null)),
    );
  }

  private save({ oldName }: FileDraft, name: string, text: string | null): void {
    const bytes = oldName !== null && text === null ? this.files[oldName] : new TextEncoder().encode(text ?? "");
    const files = withRenamed(this.files, oldName, name, bytes);
    checkFileSizes(sizesOf(files));
    this.intake.setFiles(files, oldName !== null && text !== null ? `Changed ${oldName}.` : undefined);
    this.list.opened = cleanName(name);
    this.begin(null);
  }

  private begin(draft: FileDraft | null): void {
    this.draft = draft;
    this.fault = null;
  }

  private attempt(change: () => void): void {
    try {
      change();
    } catch (error) {
      this.fault = messageOf(error);
    }
  }
}

customElements.define("rdd-files", FilesPanel);

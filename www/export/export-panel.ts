import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { controlStyles, drawSentence } from "../app/controls.ts";
import { download } from "../files/browser-files.ts";
import type { Project } from "../project/project.ts";
import type { Pasted } from "../runtime/engine.ts";
import { readPasted } from "../runtime/run.ts";
import { figure, type Sentence } from "../steps/sentence.ts";
import { messageOf } from "../workbench/notices.ts";
import { shellWord } from "./command.ts";
import type { Format } from "./draft.ts";
import { downloadBytes, downloadName, type Export, exportProject } from "./export.ts";

const FORMATS: Record<Format, string> = { script: "Script (.py)", notebook: "Notebook (.ipynb)" };
const INSTALL: Record<Format, string> = {
  script: "pip install pyspark==4.1.4",
  notebook: "pip install pyspark==4.1.4 jupyterlab",
};
const PREVIEW_CHARACTERS = 20_000;
/** The code is parsed again after each change, on the page's own thread. */
const LONGEST_UNASKED = 200_000;

/** The content of the Export dialog. */
export class ExportPanel extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
      header, fieldset { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 8px 16px; }
      fieldset { margin: 0; padding: 0; border: 0; }
      label { display: inline-flex; align-items: center; gap: 6px; }
      input { margin: 0; accent-color: var(--accent); }
      h3 { margin: 0 0 2px; font-size: 14px; }
      p, ul { margin: 0; overflow-wrap: anywhere; }
      ul { padding-left: 20px; }
      section > p, li { color: var(--muted); font-size: 13px; }
      pre { margin: 6px 0; padding: 8px 10px; border: 1px solid var(--line); border-radius: 7px; background: var(--sunken); font: 12px / 1.5 var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
      .cautions { display: grid; gap: 6px; padding: 8px 10px; border-radius: 7px; background: var(--caution-wash); font-size: 13px; }
      summary { width: fit-content; cursor: pointer; font-weight: 600; }
    `,
  ];
  static override properties = {
    project: { attribute: false },
    format: { state: true },
    pasted: { state: true },
    fault: { state: true },
    insists: { state: true },
  };

  declare project: Project;
  declare private format: Format;
  declare private pasted: Pasted | undefined;
  declare private fault: string | undefined;
  declare private insists: boolean;

  constructor() {
    super();
    this.format = "script";
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("project") && this.project?.code !== changed.get("project")?.code) void this.read();
  }

  private async read(): Promise<void> {
    const { code } = this.project;
    [this.pasted, this.fault] = [undefined, undefined];
    try {
      const pasted = await readPasted(code);
      if (this.project.code === code) this.pasted = pasted;
    } catch (error) {
      this.fault = messageOf(error);
    }
  }

  protected override render(): TemplateResult {
    const drawFault = (reason: string): TemplateResult => html`<p class="cautions" role="alert">${reason}</p>`;
    if (!this.pasted) return this.fault ? drawFault(this.fault) : html`<p class="waiting">Reading the code…</p>`;
    if (this.project.code.length > LONGEST_UNASKED && !this.insists) return this.drawLengthWarning();
    let exported: Export;
    try {
      exported = exportProject(this.project, this.pasted, this.format);
    } catch (error) {
      return drawFault(messageOf(error));
    }
    const { changes, cautions, cells } = exported;
    const paragraph = (sentence: Sentence): TemplateResult => html`<p>${drawSentence(sentence)}</p>`;
    const preview = (cell: string): string =>
      cell.length > PREVIEW_CHARACTERS ? `${cell.slice(0, PREVIEW_CHARACTERS)}…` : cell;
    return html`
      <header>
        <fieldset aria-label="Format">${(["script", "notebook"] as const).map((format) => this.drawChoice(format))}</fieldset>
        <button class="primary" @click=${() => this.save(exported)}>Download ${downloadName(exported)}</button>
      </header>
      ${this.fault ? drawFault(this.fault) : nothing}
      ${cautions.length > 0 ? html`<div class="cautions">${cautions.map(paragraph)}</div>` : nothing}
      ${this.drawInstructions(exported)}
      ${
        changes.length > 0
          ? html`<section><h3>What changed for real Spark</h3><ul>${changes.map((change) => html`<li>${paragraph(change)}</li>`)}</ul></section>`
          : nothing
      }
      <details><summary>See ${exported.program}</summary>${cells.map((cell) => html`<pre>${preview(cell)}</pre>`)}</details>`;
  }

  private drawLengthWarning(): TemplateResult {
    const insist = (): void => {
      this.insists = true;
    };
    return html`<p class="cautions">This program has more than ${figure(LONGEST_UNASKED)} characters, so adapting it for real
        Spark may hold up the page for many seconds.</p>
      <header><button class="primary" @click=${insist}>Export it anyway</button></header>`;
  }

  private drawChoice(format: Format): TemplateResult {
    const choose = (): void => {
      this.format = format;
    };
    return html`<label><input type="radio" name="format" .checked=${this.format === format} @change=${choose} />${FORMATS[format]}</label>`;
  }

  private drawInstructions({ command }: Export): TemplateResult {
    const fileCount = Object.keys(this.project.files).length;
    const first =
      fileCount > 0
        ? `The zip also holds your file${fileCount > 1 ? "s" : ""}. Unpack it, and in that folder`
        : "In the download's folder";
    const files = fileCount > 0 ? " Every worker must be able to reach the files." : "";
    return html`<section>
      <h3>Run it on real Spark</h3>
      <p>You need Python and Java 17. ${first}, type:</p>
      <pre>${`${INSTALL[this.format]}\n${command.map(shellWord).join(" ")}`}</pre>
      <p>Spark logs many lines of its own around your output. For a cluster, put its address in place of the <code>local</code> master. Where the code gives no number of partitions, the
        cluster's cores decide it, so results may come in another order.${files}</p>
    </section>`;
  }

  private save(exported: Export): void {
    try {
      download(downloadName(exported), downloadBytes(exported));
    } catch (error) {
      this.fault = messageOf(error);
    }
  }
}

if (!customElements.get("rdd-export")) customElements.define("rdd-export", ExportPanel);

import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { faultIn, type Work, type WorkRecord } from "../project/work.ts";
import { counted } from "../steps/sentence.ts";
import { messageOf } from "../workbench/notices.ts";
import type { App } from "./app.ts";
import { controlStyles } from "./controls.ts";
import { workRoute } from "./routes.ts";

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** The content of the My work dialog. */
export class WorkList extends LitElement {
  static override styles = [
    controlStyles,
    css`
      .actions { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; overflow-wrap: anywhere; }
      p { margin: 12px 0; color: var(--muted); }
      ul { margin: 0; padding: 0; list-style: none; }
      li { display: flex; align-items: center; gap: 8px; border-top: 1px solid var(--line); }
      .work { display: block; flex: 1; min-width: 0; height: auto; padding: 8px 6px; border: 0; border-radius: 0; text-align: left; }
      .work[aria-current="true"] { box-shadow: inset 3px 0 var(--accent-text); }
      .work > * { display: block; padding-left: 4px; overflow: hidden; text-overflow: ellipsis; }
      .work span { color: var(--muted); font-size: 13px; white-space: normal; }
      .work code { font: 12.5px / 20px var(--mono); }
    `,
  ];
  static override properties = { app: { attribute: false }, records: { state: true }, report: { state: true } };

  declare app: App;
  declare private records: WorkRecord[] | undefined;
  declare private report: TemplateResult | string | undefined;

  protected override firstUpdated(): void {
    void this.refresh();
  }

  private async refresh(): Promise<void> {
    this.records = await this.app.desk.shelf.list();
  }

  protected override render(): TemplateResult {
    const { app, records } = this;
    const begin = (): void => {
      app.closeDialog();
      app.desk.begin();
    };
    const openFile = (): void => {
      app.closeDialog();
      void app.workbench.intake.open();
    };
    const where = app.standalone
      ? "Whatever you edit is saved here, in this browser only."
      : "Whatever you edit is kept here until you leave this page.";
    return html`
      <div class="actions">
        <button class="primary" @click=${begin}>New program</button>
        <button @click=${openFile}>Open a .py, notebook or project file</button>
      </div>
      <p>${records?.length === 0 ? "Nothing yet. " : nothing}${where}</p>
      <div role="status">${this.report ? html`<p class="actions">${this.report}</p>` : nothing}</div>
      <ul>${records?.map((record) => this.drawRecord(record))}</ul>`;
  }

  private drawRecord(record: WorkRecord): TemplateResult {
    const { id, title, savedAt, fileCount } = record;
    const fault = faultIn(record);
    const date = Number.isFinite(savedAt) ? dates.format(savedAt) : "";
    const facts = fault ? `This work ${fault}.` : `${date}${fileCount > 0 ? ` · ${counted(fileCount, "file")}` : ""}`;
    return html`<li>
      <button class="work" aria-current=${id === this.app.desk.page?.work.id} @click=${() => this.app.go(workRoute(record))}>
        <b>${title}</b>
        ${fault ? nothing : html`<code>${tellingLine(record)}</code>`}
        <span>${facts}</span>
      </button>
      <button aria-label="Delete ${title}" @click=${() => this.delete(record)}>Delete</button>
    </li>`;
  }

  private async delete({ id, title }: WorkRecord): Promise<void> {
    try {
      const work = await this.app.desk.remove(id);
      this.report = html`Deleted “${title}”. ${work ? html`<button @click=${() => this.restore(work)}>Undo</button>` : nothing}`;
    } catch (error) {
      this.report = `It could not be deleted. ${messageOf(error)}`;
    }
    await this.refresh();
  }

  private restore(work: Work): void {
    this.app.desk.shelf.keep(work);
    this.report = undefined;
    void this.refresh();
  }
}

/** The first line that the learner wrote, which tells two edits of one example apart. */
function tellingLine({ code, original }: WorkRecord): string {
  const linesOf = (text: string): string[] => text.split("\n", 500).filter((line) => line.trim() !== "");
  const given = new Set(linesOf(original));
  const lines = linesOf(code);
  return (lines.find((line) => !given.has(line)) ?? lines[0] ?? "").trim().slice(0, 200);
}

customElements.define("rdd-work-list", WorkList);

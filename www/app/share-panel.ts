import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { isOnThisComputer, playgroundAddress } from "../embed/site-address.ts";
import { download } from "../files/browser-files.ts";
import { encodeLink } from "../project/link.ts";
import type { Project } from "../project/project.ts";
import { PROJECT_EXTENSION, writeProjectFile } from "../project/project-file.ts";
import type { Place } from "../steps/place.ts";
import { counted } from "../steps/sentence.ts";
import { messageOf } from "../workbench/notices.ts";
import { controlStyles } from "./controls.ts";

/** Chat and mail programs start to cut links at about this length. */
const SAFE_LINK_LENGTH = 2000;

/** The content of the Share dialog: a link, and a project file. */
export class SharePanel extends LitElement {
  static override styles = [
    controlStyles,
    css`
      h3 { margin: 0; font-size: 14px; }
      section + section { margin-top: 20px; }
      p { margin: 4px 0 8px; color: var(--muted); }
      .link { display: flex; gap: 8px; margin-bottom: 8px; }
      .link input { flex: 1; min-width: 0; padding: 0 8px; border: 1px solid var(--control-line); border-radius: 7px; background: var(--sunken); color: var(--text); font: 13px var(--mono); }
      label { white-space: normal; }
      [role="status"] { margin-left: 8px; }
      [role="alert"] { padding: 6px 10px; border-left: 3px solid var(--caution); background: var(--caution-wash); color: var(--text); }
    `,
  ];
  static override properties = {
    project: { attribute: false },
    place: { attribute: false },
    name: { attribute: false },
    isOnSite: { attribute: false },
    skipsStep: { state: true },
    copyState: { state: true },
    fileState: { state: true },
  };

  declare project: Project;
  declare place: Place | undefined;
  declare name: string;
  /** Otherwise this is someone else's page, and a link leads to the site beside our scripts. */
  declare isOnSite: boolean;
  declare private skipsStep: boolean;
  declare private copyState: string;
  declare private fileState: string;

  private get sharedPlace(): Place | undefined {
    return this.skipsStep ? undefined : this.place;
  }

  protected override render(): TemplateResult {
    return html`<section><h3>Link</h3>${this.drawLink()}</section>
      <section>
        <h3>Project file</h3>
        <p>Holds the same as a link, with room for large files. To open it, drop it on the playground.</p>
        <button @click=${() => this.saveFile()}>Download project file</button><span role="status">${this.fileState}</span>
      </section>`;
  }

  private drawLink(): TemplateResult {
    const site = this.isOnSite ? location.href.replace(/#.*/, "") : playgroundAddress();
    if (!site) return html`<p>This copy of the playground has no page of its own for a link to open.</p>`;
    let link: string;
    try {
      link = `${site}#${encodeLink(this.project, this.sharedPlace)}`;
    } catch (error) {
      return html`<p role="alert">This is too large for a link. ${messageOf(error)} Send a project file instead.</p>`;
    }
    const fileCount = Object.keys(this.project.files).length;
    const toggleStep = (): void => {
      this.skipsStep = !this.skipsStep;
      this.copyState = "";
    };
    const stepChoice = html`<label><input type="checkbox" .checked=${!this.skipsStep} @change=${toggleStep} /> Open at the step I am on</label>`;
    return html`
      <p>The link itself holds your code${fileCount > 0 ? `, ${counted(fileCount, "file")}` : ""} and settings, so nothing is uploaded. Later edits need a new link.</p>
      <div class="link">
        <input readonly aria-label="Link" .value=${link} @focus=${() => this.selectLink()} />
        <button class="primary" @click=${() => this.copy(link)}>Copy link</button>
      </div>
      ${this.place ? stepChoice : nothing}<span role="status">${this.copyState}</span>
      ${isOnThisComputer(site) ? html`<p>This playground runs on your own computer, so the link opens only there. To reach someone else, send a project file.</p>` : nothing}
      ${link.length > SAFE_LINK_LENGTH ? html`<p>At ${counted(link.length, "character")}, some chat and mail programs will cut this link. A project file is safer.</p>` : nothing}`;
  }

  private selectLink(): void {
    this.renderRoot.querySelector("input")?.select();
  }

  private async copy(link: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      this.copyState = "Copied.";
    } catch {
      this.selectLink();
      this.copyState = "The link is selected: copy it with Ctrl+C or ⌘+C.";
    }
  }

  private async saveFile(): Promise<void> {
    this.fileState = "Packing…";
    try {
      const file = await writeProjectFile({ project: this.project, place: this.sharedPlace });
      download(this.name.replace(/\.(py|ipynb)$/i, "") + PROJECT_EXTENSION, file);
      this.fileState = "";
    } catch (error) {
      this.fileState = messageOf(error);
    }
  }
}

customElements.define("rdd-share", SharePanel);

import { zipSync } from "fflate";
import { html, LitElement, type TemplateResult } from "lit";
import { controlStyles } from "../app/controls.ts";
import { sizesOf } from "../project/limits.ts";
import type { Files } from "../project/project.ts";
import { sum } from "../steps/lists.ts";
import { download } from "./browser-files.ts";
import { drawDownload, drawPreview, FileList, fileListStyles } from "./file-list.ts";
import { previewOf } from "./preview.ts";

/** Past this, a zip only stores its files, as compressing would hold up the page. */
const MOST_COMPRESSED_BYTES = 5_000_000;

/** What the last run wrote, to read and to download. */
export class WrittenFiles extends LitElement {
  static override styles = [controlStyles, fileListStyles];
  static override properties = { files: { attribute: false } };

  declare files: Files;

  private readonly list = new FileList(this);

  protected override render(): TemplateResult {
    const drawOpened = (name: string, bytes: Uint8Array): TemplateResult =>
      html`${drawPreview(name, previewOf(bytes))}<div class="actions">${drawDownload(name, bytes)}</div>`;
    return html`<h2>Files written</h2>
      ${this.list.draw(this.files, drawOpened)}
      <div class="actions"><button @click=${() => this.downloadAll()}>Download all as a zip</button></div>`;
  }

  private downloadAll(): void {
    const level = sum(sizesOf(this.files)) > MOST_COMPRESSED_BYTES ? 0 : 6;
    download("written-files.zip", zipSync(this.files, { level }));
  }
}

customElements.define("rdd-written-files", WrittenFiles);

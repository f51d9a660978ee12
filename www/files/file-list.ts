// Rows of files that unfold to their text, for the given files and the written ones alike.
import { css, html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { sizeInWords } from "../project/limits.ts";
import type { Files } from "../project/project.ts";
import { counted } from "../steps/sentence.ts";
import { download } from "./browser-files.ts";
import { lastPart } from "./names.ts";
import { PREVIEW_BYTES, type Preview } from "./preview.ts";

const ROWS_AT_ONCE = 100;
/** A program may write a file under a name of any length. */
const LONGEST_NAME = 500;

export const fileListStyles = css`
  :host { display: block; }
  h2 { margin: 12px 0 6px; color: var(--muted); font-size: 11px; font-weight: 400; letter-spacing: 0.04em; text-transform: uppercase; }
  p { margin: 6px 0; overflow-wrap: anywhere; }
  .aside { color: var(--muted); font-size: 13px; }
  .actions { display: flex; flex-wrap: wrap; gap: 6px; margin: 6px 0; font-size: 13px; }
  .actions :is(button, select) { max-width: 100%; height: 26px; }
  ul { margin: 6px 0; padding: 0; list-style: none; }
  li { border-top: 1px solid var(--faint-line); }
  .row { display: block; width: 100%; height: auto; padding: 4px 0 4px 16px; border: 0; border-radius: 0; background: none; font-size: 13px; text-align: left; white-space: normal; overflow-wrap: anywhere; }
  .row::before { content: "▸" / ""; float: left; margin-left: -14px; color: var(--muted); }
  .row[aria-expanded="true"]::before { content: "▾" / ""; }
  .opened { margin: 0 0 10px 16px; }
  .name { font-family: var(--mono); }
  .flag { padding: 0 6px; border-radius: 4px; background: var(--caution-wash); color: var(--caution); white-space: nowrap; }
  pre { max-height: 200px; margin: 4px 0; padding: 6px 8px; overflow: auto; border-radius: 6px; background: var(--sunken); font: 12.5px / 18px var(--mono); }
`;

export class FileList {
  /** The name of the unfolded file. */
  opened: string | null = null;

  private readonly host: ReactiveControllerHost;
  private rows = ROWS_AT_ONCE;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  draw(
    files: Files,
    drawOpened: (name: string, bytes: Uint8Array) => unknown,
    flagOf: (bytes: Uint8Array) => string | null = () => null,
  ): TemplateResult {
    const names = Object.keys(files).sort();
    const drawRow = (name: string): TemplateResult => {
      const flag = flagOf(files[name]);
      return html`<li>
        <button class="row" aria-expanded=${name === this.opened} @click=${() => this.toggle(name)}>
          <span class="name">${name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name}</span> <span class="aside">(${sizeInWords(files[name].length)})</span>
          ${flag ? html`<span class="flag">${flag}</span>` : nothing}
        </button>
        ${name === this.opened ? html`<div class="opened">${drawOpened(name, files[name])}</div>` : nothing}
      </li>`;
    };
    const rest = names.length - this.rows;
    return html`<ul>${repeat(names.slice(0, this.rows), (name) => name, drawRow)}</ul>
      ${rest > 0 ? html`<button @click=${() => this.showMore()}>${counted(rest, "more file")}…</button>` : nothing}`;
  }

  private toggle(name: string): void {
    this.opened = name === this.opened ? null : name;
    this.host.requestUpdate();
  }

  private showMore(): void {
    this.rows *= 5;
    this.host.requestUpdate();
  }
}

export function drawPreview(name: string, { form, text, isCompressed, isWhole }: Preview): TemplateResult {
  if (form === "binary") {
    return html`<p class="aside">${isCompressed ? "This gzip file is damaged, or holds no text." : "This file is not text."}</p>`;
  }
  if (text === "") return html`<p class="aside">This file is empty.</p>`;
  return html`<pre tabindex="0" role="region" aria-label="Text of ${name}">${text}</pre>
    ${isWhole ? nothing : html`<p class="aside">Only ${sizeInWords(PREVIEW_BYTES)} of it is shown.</p>`}`;
}

export function drawDownload(name: string, bytes: Uint8Array): TemplateResult {
  return html`<button @click=${() => download(lastPart(name), bytes)}>Download</button>`;
}

// The foot of a card: its records by partition, its result, or why there are none.
import { html, nothing, type TemplateResult } from "lit";
import { KEY_HUES } from "../../board/colours.ts";
import { counted, figure } from "../../steps/sentence.ts";
import type { Chip, Partition, Preview } from "../preview/take-previews.ts";

/** About three lines of chips. */
const CHARACTERS = 100;

/** Gives each key a colour as it first appears, so that it can be followed from card to card. */
export class KeyColours {
  readonly #hues = new Map<string, number>();

  hueOf(key: string): number {
    if (!this.#hues.has(key)) this.#hues.set(key, KEY_HUES[this.#hues.size % KEY_HUES.length] ?? 0);
    return this.#hues.get(key) ?? 0;
  }
}

export function drawChip({ text, key }: Chip, colours: KeyColours): TemplateResult {
  const hue = key === null ? "" : `--hue: ${colours.hueOf(key)}`;
  return html`<code class="record ${key === null ? "" : "keyed"}" .style=${hue} title=${text}>${text}</code>`;
}

function drawPartition({ chips, count, isCut }: Partition, index: number, colours: KeyColours): TemplateResult {
  let room = CHARACTERS;
  const shown = chips.filter(({ text }, position) => {
    room -= text.length + 2;
    return position < 2 || room >= 0;
  });
  const total = isCut ? `… over ${figure(count)} in all` : count > shown.length ? `… ${figure(count)} in all` : "";
  return html`<li><b>Partition ${index}</b><span>
    ${shown.map((chip) => drawChip(chip, colours))}${count === 0 || total ? html`<i>${total || "empty"}</i>` : nothing}
  </span></li>`;
}

function drawContent(preview: Preview | undefined, colours: KeyColours): TemplateResult {
  switch (preview?.kind) {
    case "records": {
      const { partitions, total } = preview;
      const rest = total - partitions.length;
      return html`<ul>${partitions.map((partition, index) => drawPartition(partition, index, colours))}</ul>
        ${rest > 0 ? html`<p>… and ${counted(rest, "more partition")}</p>` : nothing}
        ${total === 0 ? html`<p>No partitions, and so no records.</p>` : nothing}`;
    }
    case "value":
      return preview.text === null
        ? html`<p>It returns nothing. Press Run for its effect.</p>`
        : html`<p class="result"><b>Result</b><code>${preview.text}</code></p>`;
    case "error":
      return html`<p class="failure"><b>${preview.type}:</b> ${preview.message.slice(0, 400)}</p>
        ${preview.hint ? html`<p>${preview.hint}</p>` : nothing}`;
    case "slow":
      return html`<p>This takes too long to preview. Press Run to wait for it.</p>`;
    case "blocked":
      return html`<p>No preview yet: it needs a card above to finish first.</p>`;
    default:
      return html`<p>Working out the records…</p>`;
  }
}

export function drawPreview(preview: Preview | undefined, isFresh: boolean, colours: KeyColours): TemplateResult {
  return html`<div class="preview" role="group" aria-label="Preview" aria-busy=${!isFresh}>${drawContent(preview, colours)}</div>`;
}

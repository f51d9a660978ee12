import { html, type TemplateResult } from "lit";
import type { Inline, Prose } from "./lesson.ts";

/** Code up to this length fits the narrowest column, and is never split between lines. */
const LONGEST_UNBROKEN = 32;

type Navigate = (id: string) => void;

export function drawProse(prose: Prose, navigate: Navigate): TemplateResult[] {
  return prose.map((block) => {
    if ("listing" in block) return html`<pre>${block.listing}</pre>`;
    if ("list" in block)
      return html`<ul>${block.list.map((item) => html`<li>${drawInlines(item, navigate)}</li>`)}</ul>`;
    return html`<p>${drawInlines(block.paragraph, navigate)}</p>`;
  });
}

function drawInlines(inlines: Inline[], navigate: Navigate): (TemplateResult | string)[] {
  return inlines.map((inline) => {
    if (typeof inline === "string") return inline;
    if ("code" in inline)
      return html`<code class=${inline.code.length > LONGEST_UNBROKEN ? "" : "whole"}>${inline.code}</code>`;
    if ("strong" in inline) return html`<strong>${drawInlines(inline.strong, navigate)}</strong>`;
    if ("emphasis" in inline) return html`<em>${drawInlines(inline.emphasis, navigate)}</em>`;
    // A button, as the panel does not know its page's addresses.
    return html`<button class="link" @click=${() => navigate(inline.id)}>${drawInlines(inline.link, navigate)}</button>`;
  });
}

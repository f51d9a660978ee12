import { html, nothing, type TemplateResult } from "lit";
import { drawSentence } from "../app/controls.ts";
import type { Fault } from "./check.ts";

const LONGEST_LINE = 300;

function shortened(line: string): string {
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
}

export function drawVerdict(fault: Fault | null): TemplateResult {
  if (!fault)
    return html`<div class="verdict right"><p><strong>✓ Solved.</strong> It works on other data too.</p></div>`;
  const { message, difference } = fault;
  return html`<div class="verdict wrong">
    <p><strong>Not yet.</strong> ${drawSentence(message)}</p>
    ${
      difference
        ? html`<dl>
            <dt>Expected</dt><dd>${difference.expected}</dd>
            ${difference.printed === null ? nothing : html`<dt>Yours</dt><dd>${shortened(difference.printed)}</dd>`}
          </dl>`
        : nothing
    }
  </div>`;
}

export function drawChanges(changes: string[]): TemplateResult {
  const lines = changes.map((line) => (line.startsWith("-") ? html`<del>${line}</del>` : html`<ins>${line}</ins>`));
  return html`<p class="note">Take out the lines marked −, and put in those marked +.</p>
    <pre class="changes">${lines}</pre>`;
}

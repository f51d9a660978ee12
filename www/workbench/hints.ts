import { css, html, nothing, type TemplateResult } from "lit";
import { drawSentence } from "../app/controls.ts";
import type { Hint, Trial } from "../runtime/trace.ts";
import { counted, type Sentence } from "../steps/sentence.ts";

export type GoToLine = ((line: number) => void) | null;

export const hintStyles = css`
  .hint { margin-top: 8px; padding: 6px 10px; border-left: 3px solid var(--caution); background: var(--caution-wash); }
  .hint b { color: var(--caution); }
  .hint table { width: 100%; margin: 6px 0 4px; border-collapse: collapse; font-size: 13px; }
  .hint caption { color: var(--muted); text-align: left; }
  .hint :is(th, td) { padding: 2px 20px 2px 0; border-top: 1px solid var(--line); text-align: left; vertical-align: baseline; }
  .hint th { width: 1%; font-weight: 400; white-space: nowrap; }
  .hint td { font-family: var(--mono); overflow-wrap: anywhere; }
  .line { float: right; margin: 2px 0 2px 8px; font-size: 13px; }
  button.line { height: 24px; }
`;

export function drawHint({ span, message, fix, trials }: Hint, goToLine: GoToLine): TemplateResult {
  return html`<div class="hint" role="note" aria-label="Hint">
    ${drawLine(span?.line, goToLine)}
    <p><b>Hint:</b> ${drawMarked(message)}</p>
    ${trials.length > 0 ? drawTrials(trials) : nothing}
    <p><b>Fix:</b> ${drawMarked(fix)}</p>
  </div>`;
}

function drawTrials(trials: Trial[]): TemplateResult {
  const drawRow = ({ partitions, result }: Trial): TemplateResult =>
    html`<tr><th scope="row">${counted(partitions, "partition")}</th><td>${result.text}</td></tr>`;
  return html`<table><caption>The answer with</caption>${trials.map(drawRow)}</table>`;
}

export function drawLine(line: number | undefined, goToLine: GoToLine): TemplateResult | typeof nothing {
  if (!line) return nothing;
  if (!goToLine) return html`<span class="line">Line ${line}</span>`;
  return html`<button class="line" @click=${() => goToLine(line)}>Line ${line}</button>`;
}

/** The engine puts code between backticks. */
export function drawMarked(text: string): (TemplateResult | string)[] {
  const sentence: Sentence = text.split(/`([^`]*)`/).map((part, index) => (index % 2 ? { code: part } : part));
  return drawSentence(sentence);
}

import { html, nothing, type TemplateResult } from "lit";
import type { Question } from "./lesson.ts";

/** Once one is picked, only it and the right one stay, which leaves room for the explanation. */
export function drawChoices(question: Question, picked: number | null, pick: (index: number) => void): TemplateResult {
  const choices = question.choices.map((choice, index) => {
    const isRight = index === question.answer;
    if (picked !== null && index !== picked && !isRight) return nothing;
    const mark = picked === null ? "" : isRight ? "right" : "wrong";
    return html`<button class="choice ${mark}" aria-disabled=${picked !== null} @click=${() => picked === null && pick(index)}>
      ${mark ? html`<span role="img" aria-label="${mark}:">${isRight ? "✓" : "✗"}</span>` : nothing}<code>${choice}</code>
    </button>`;
  });
  return html`<div class="choices" role="group" aria-label="Your prediction">${choices}</div>`;
}

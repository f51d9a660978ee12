import { html, type TemplateResult } from "lit";

const STROKES = {
  up: "M7 12V2M2.5 6.5L7 2l4.5 4.5",
  down: "M7 2v10M2.5 7.5L7 12l4.5-4.5",
  close: "M3 3l8 8M11 3l-8 8",
  plus: "M7 2v10M2 7h10",
  grip: "M5 3h.01M9 3h.01M5 7h.01M9 7h.01M5 11h.01M9 11h.01",
  undo: "M5 2L2 5l3 3M2 5h6.5a3.5 3.5 0 010 7H6",
  redo: "M9 2l3 3-3 3M12 5H5.5a3.5 3.5 0 000 7H8",
};

export type IconName = keyof typeof STROKES;

export function stroke(name: IconName): TemplateResult {
  return html`<svg class="stroke" viewBox="0 0 14 14" aria-hidden="true"><path d=${STROKES[name]} /></svg>`;
}

export function iconButton(name: IconName, label: string, act: (() => void) | null): TemplateResult {
  return html`<button class="icon ${name}" aria-label=${label} title=${label} aria-disabled=${act === null} @click=${act}>
    ${stroke(name)}
  </button>`;
}

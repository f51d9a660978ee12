import { css, html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Sentence } from "../steps/sentence.ts";

export const controlStyles = css`
  * { box-sizing: border-box; }
  button, select {
    height: 30px; padding: 0 10px; border: 1px solid var(--control-line); border-radius: 7px;
    background: var(--surface); color: var(--text); font: inherit; cursor: pointer;
  }
  select { padding: 0 6px; text-overflow: ellipsis; }
  button { display: inline-flex; align-items: center; justify-content: center; gap: 6px; white-space: nowrap; }
  button:hover, select:hover { background: var(--sunken); }
  button[aria-disabled="true"] { background: var(--surface); color: var(--control-line); cursor: default; }
  button.primary { border-color: var(--accent); background: var(--accent); color: #fff; font-weight: 600; }
  button.primary:hover { filter: brightness(1.1); }
  button svg { flex: none; width: 14px; height: 14px; fill: currentColor; }
  :focus-visible { outline: 2px solid var(--focus); outline-offset: 1px; }
  label { white-space: nowrap; }
  .waiting { margin: 0; padding: 16px; color: var(--muted); }
  p code { padding: 1px 4px; border-radius: 4px; background: var(--sunken); color: var(--text); font: 0.94em var(--mono); white-space: pre-wrap; }
`;

const ICONS = {
  play: "M3 1l10 6-10 6z",
  pause: "M2 1h4v12H2zM8 1h4v12H8z",
  stop: "M2 2h10v10H2z",
  back: "M9 1l1.5 1.5L6 7l4.5 4.5L9 13 3 7z",
  forward: "M5 1L3.5 2.5 8 7l-4.5 4.5L5 13l6-6z",
  first: "M1 1h2v12H1zM11 1l1.5 1.5L8 7l4.5 4.5L11 13 5 7z",
  last: "M11 1h2v12h-2zM3 1L1.5 2.5 6 7l-4.5 4.5L3 13l6-6z",
};

export function icon(name: keyof typeof ICONS): TemplateResult {
  return html`<svg viewBox="0 0 14 14" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

export function picker<Choice>(
  name: string,
  choices: readonly Choice[],
  chosen: Choice,
  title: (choice: Choice) => string,
  choose: (choice: Choice) => void,
): TemplateResult {
  const onChange = (event: Event) => {
    const choice = choices[(event.target as HTMLSelectElement).selectedIndex];
    if (choice !== undefined) choose(choice);
  };
  return html`<select aria-label=${name} @change=${onChange}>
    ${choices.map((choice) => html`<option .selected=${live(choice === chosen)}>${title(choice)}</option>`)}
  </select>`;
}

export function drawSentence(sentence: Sentence): (TemplateResult | string)[] {
  return sentence.map((part) => (typeof part === "string" ? part : html`<code>${part.code}</code>`));
}

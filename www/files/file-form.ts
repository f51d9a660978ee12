// The form that makes a text file, or changes a file's name or text.
import { css, html, nothing, type TemplateResult } from "lit";

export interface FileDraft {
  /** The file being changed, or null for a new one. */
  oldName: string | null;
  name: string;
  /** Null where only the name is open to change. */
  text: string | null;
}

export const fileFormStyles = css`
  label { display: block; margin: 6px 0; color: var(--muted); font-size: 13px; }
  input, textarea { display: block; width: 100%; margin-top: 2px; padding: 5px 8px; border: 1px solid var(--control-line); border-radius: 7px; background: var(--surface); color: var(--text); font: 13px / 18px var(--mono); }
  textarea { resize: vertical; white-space: pre; }
  .fault { color: var(--danger); }
`;

export function drawFileForm(
  draft: FileDraft,
  fault: string | null,
  save: (name: string, text: string | null) => void,
  cancel: () => void,
): TemplateResult {
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    save(form.querySelector("input")?.value ?? "", form.querySelector("textarea")?.value ?? null);
  };
  const drawText = (text: string): TemplateResult =>
    html`<label>Text
      <textarea rows="6" spellcheck="false" placeholder="Each line becomes a record."
        .value=${text}></textarea>
    </label>`;
  return html`<form @submit=${onSubmit}>
    <label>File name <input spellcheck="false" autocapitalize="off" .value=${draft.name} /></label>
    ${draft.text === null ? nothing : drawText(draft.text)}
    ${drawFault(fault)}
    <div class="actions">
      <button class="primary">Save file</button>
      <button type="button" @click=${cancel}>Cancel</button>
    </div>
  </form>`;
}

export function drawFault(fault: string | null): TemplateResult | typeof nothing {
  return fault ? html`<p class="fault" role="alert">${fault}</p>` : nothing;
}

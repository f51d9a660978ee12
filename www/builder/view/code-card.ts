// Code that is no pipeline, kept as it was written.
import { html, nothing, type TemplateResult } from "lit";
import { replaceBlock } from "../program/block-edits.ts";
import type { MainBlock } from "../program/main-block.ts";
import type { CodeBlock } from "../program/model.ts";
import { readProgram } from "../program/read.ts";
import type { Desk } from "./desk.ts";
import { field } from "./field.ts";
import { iconButton } from "./icons.ts";
import { drawPreview } from "./records.ts";

export function drawCodeCard(desk: Desk, block: CodeBlock): TemplateResult {
  const { program, readOnly } = desk;
  const preview = desk.previewer.fresh(block.id);
  /** Half-typed code may swallow the cards below, or turn into cards and take the field away. */
  const waits = (text: string): boolean => {
    const { blocks } = readProgram(replaceBlock(program, block, text));
    const edited = blocks[program.blocks.indexOf(block)];
    return blocks.length !== program.blocks.length || edited?.kind !== "code" || edited.text !== text;
  };
  const remove = (): void =>
    desk.edit(replaceBlock(program, block, ""), {
      say: "Deleted the code. Undo brings it back.",
      focus: () => ".card",
    });
  return html`<section class="card code" role="group" aria-label="Python" tabindex="-1" data-card=${block.id}>
    <div class="head">
      <div class="title"><b>Python</b><span class="tag">kept as code</span></div>
      ${readOnly ? nothing : iconButton("close", "Delete this code", remove)}
    </div>
    <div class="settings">${field({
      label: "Python code",
      isLabelHidden: true,
      code: block.text,
      isMultiline: true,
      readOnly,
      read: (text) => ({ code: text.replace(/^\s*\n/, "").trimEnd() }),
      waits,
      // A field is also left when other code replaces its card.
      commit: (text) => desk.program === program && desk.edit(replaceBlock(program, block, text)),
    })}</div>
    ${preview && preview.kind !== "blocked" ? drawPreview(preview, true, desk.colours) : nothing}
  </section>`;
}

export function drawHeading({ heading }: MainBlock): TemplateResult {
  return html`<section class="card code" role="group" aria-label="Python, before the cards" tabindex="-1">
    <div class="head"><div class="title"><b>Python</b><span class="tag">change it in the code view</span></div></div>
    <pre>${heading.trimEnd()}</pre>
  </section>`;
}

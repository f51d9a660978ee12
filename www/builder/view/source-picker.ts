// The choice of data for a new pipeline.
import { html, nothing, type TemplateResult } from "lit";
import type { SourceChoice } from "../catalog/sources.ts";
import { startPipeline } from "../commands.ts";
import { pipelinesOf } from "../program/model.ts";
import { cardSelector, type Desk } from "./desk.ts";
import { iconButton, stroke } from "./icons.ts";

export function drawSourcePicker(desk: Desk): TemplateResult {
  const isFirst = pipelinesOf(desk.program).length === 0;
  if (!isFirst && desk.opening !== "source") {
    return html`<button class="another" @click=${() => desk.open("source", ".sources .choice")}>${stroke("plus")}Add another pipeline</button>`;
  }
  const choose = (choice: SourceChoice): void =>
    desk.edit(startPipeline(desk.program, choice), {
      say: `Started a pipeline from ${choice.title}.`,
      focus: (program) => cardSelector(pipelinesOf(program).at(-1)?.cards[0]?.id),
    });
  const dismiss = (): void => desk.open(null, ".another");
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || isFirst) return;
    event.stopPropagation();
    dismiss();
  };
  return html`<div class="panel sources" role="group" aria-label="Start a pipeline" @keydown=${onKey}>
    <div class="head">
      <div class="title"><b>Start with some data</b></div>
      ${isFirst ? nothing : iconButton("close", "Close the list of sources", dismiss)}
    </div>
    <p class="summary">Spark cuts it into partitions. Then add steps that change the records, and an action that gives a result.</p>
    ${desk.sources.map((choice) => html`<button class="choice" @click=${() => choose(choice)}><b>${choice.title}</b> <span>${choice.detail}</span></button>`)}
    <button class="choice" @click=${() => desk.requestFiles()}><b>Add a text or CSV file…</b> <span>it will then be listed here</span></button>
  </div>`;
}

// A pipeline's cards, and the places between them where one can be added.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Entry, Group } from "../catalog/palette.ts";
import { addOperation, makerOf, shapeIn } from "../commands.ts";
import type { Spot } from "../program/card-edits.ts";
import { type Card, lastRddCard, nameAfter, type Pipeline, type Program, pipelinesOf } from "../program/model.ts";
import { namesUsedBy, pipelineName } from "../program/names.ts";
import { drawCard } from "./card.ts";
import { cardSelector, type Desk } from "./desk.ts";
import { stroke } from "./icons.ts";
import "./palette.ts";

/** The card that `add` made. A join may have put another pipeline before its own. */
function addedCard({ program, pipeline, card }: Spot, after: Program, method: string): Card | undefined {
  const index = pipelinesOf(program).indexOf(pipeline);
  const [same, next] = pipelinesOf(after).slice(index);
  const grown =
    same?.cards.length === pipeline.cards.length + 1 && same.cards[0]?.call?.args === pipeline.cards[0]?.call?.args
      ? same
      : next;
  return grown?.cards.slice(pipeline.cards.indexOf(card) + 1).find(({ call }) => call?.method === method);
}

async function add(desk: Desk, spot: Spot, { method, recipe }: Entry): Promise<void> {
  const { opening } = desk;
  // The function is chosen to suit the records, which may still be on their way.
  await desk.previewer.whenFresh(makerOf(spot));
  if (desk.opening !== opening) return;
  const code = addOperation(spot, method, (card) => desk.previewer.fresh(card.id), recipe);
  desk.edit(code, { say: `Added ${method}.`, focus: (program) => cardSelector(addedCard(spot, program, method)?.id) });
}

function drawGap(desk: Desk, spot: Spot, needsAction: boolean): TemplateResult {
  const { card, pipeline } = spot;
  const { opening } = desk;
  const name = nameAfter(card);
  const label = name ? html`<code class="name" title="The variable that holds this">${name}</code>` : nothing;
  if (desk.readOnly || card.role === "ending") {
    return name || card !== pipeline.cards.at(-1) ? html`<div class="gap">${label}</div>` : html``;
  }
  if (typeof opening === "object" && opening?.after === card.id) {
    const dismiss = (): void => desk.open(null, `[data-after="${card.id}"] button`);
    return html`<div class="gap">${label}</div>
      <rdd-builder-palette .shape=${shapeIn(desk.previewer.latest(makerOf(spot)))} .group=${opening.group}
        @choose=${({ detail }: CustomEvent<Entry>) => add(desk, spot, detail)} @dismiss=${dismiss}></rdd-builder-palette>
      ${card === pipeline.cards.at(-1) ? nothing : html`<div class="gap"></div>`}`;
  }
  const open = (group: Group | null) => (): void => desk.open({ after: card.id, group }, "rdd-builder-palette input");
  if (card !== lastRddCard(pipeline)) {
    const words = `Add a step after ${card.call?.method ?? card.statement.root}`;
    return html`<div class="gap" data-after=${card.id}>
      <button class="icon insert" aria-label=${words} title=${words} @click=${open(null)}>${stroke("plus")}</button>${label}
    </div>`;
  }
  return html`<div class="gap end" data-after=${card.id} ?data-last=${card === pipeline.cards.at(-1)}>
      <button @click=${open(null)}>${stroke("plus")}Add a step</button>
      ${needsAction ? html`<button @click=${open("action")}>${stroke("plus")}Add an action</button>` : nothing}${label}
    </div>
    ${needsAction ? html`<p class="advice">Steps only describe work. Run does nothing with them until an action, such as <code>collect</code>, asks for a result.</p>` : nothing}`;
}

export function drawPipeline(desk: Desk, pipeline: Pipeline): TemplateResult {
  const { program } = desk;
  const name = pipelineName(pipeline);
  const isUsedLater = (): boolean =>
    program.blocks.some((block) => block.from > pipeline.from && namesUsedBy(block).has(name ?? ""));
  const needsAction = !pipeline.cards.some(({ role }) => role === "ending") && !isUsedLater();
  const last = pipelinesOf(program).at(-1)?.cards.at(-1);
  const isFinished =
    last?.role === "ending" && pipeline.cards.includes(last) && desk.previewer.latest(last)?.kind === "value";
  return html`<div class="pipeline" role="group" aria-label="Pipeline ${pipelinesOf(program).indexOf(pipeline) + 1}">
    ${pipeline.cards.map((card) => {
      const spot = { program, pipeline, card };
      // A source keeps its menu when its kind changes. Another card must not inherit a half-typed field.
      const identity = card.role === "source" ? card.role : card.call?.method;
      return html`${keyed(identity, drawCard(desk, spot))}${drawGap(desk, spot, needsAction)}`;
    })}
    ${isFinished ? html`<p class="advice">Press Run to watch Spark work this out, record by record.</p>` : nothing}
  </div>`;
}

// One card of a pipeline: its heading and buttons, its settings and its preview.
import { html, nothing, type TemplateResult } from "lit";
import { methodNamed } from "../catalog/palette.ts";
import { moveStep, removeCard, type Spot, stepsOf, switchCard } from "../program/card-edits.ts";
import { type Card, cardBefore, pipelinesOf } from "../program/model.ts";
import { around } from "../program/names.ts";
import { callText } from "../program/write.ts";
import { cardSelector, type Desk } from "./desk.ts";
import { dragStep } from "./drag.ts";
import { iconButton, stroke } from "./icons.ts";
import { drawPreview } from "./records.ts";
import { drawSettings } from "./settings.ts";

const TAGS: Record<string, [text: string, meaning: string]> = {
  source: ["source", "Makes an RDD: records, cut into partitions."],
  narrow: ["narrow", "No shuffle: each partition is worked on where it is."],
  wide: ["wide", "A shuffle: records move between partitions."],
  action: ["action", "Runs the steps above, and brings a result back."],
};

function titleOf({ call, statement }: Card): string {
  return call?.method ?? statement.root;
}

function isSwitchedOff({ call, statement }: Card): boolean {
  return call !== null && (call.isOff || statement.isOff);
}

function commentsOf({ call, statement }: Card): string[] {
  const isFirst = call !== null && statement.calls[0] === call;
  const isLast = call === null ? statement.calls.length === 0 : statement.calls.at(-1) === call;
  const above = isFirst || (call === null && isLast) ? statement.notes : [];
  const lines = [...above, ...(call?.notes ?? []), call?.remark ?? "", ...(isLast ? statement.tail : [])];
  return lines.map((line) => line.trim()).filter(Boolean);
}

function move(desk: Desk, spot: Spot, to: number, button = ""): void {
  const steps = stepsOf(spot.pipeline);
  const say = `Moved ${titleOf(spot.card)} to step ${to + 1} of ${steps.length}.`;
  if (steps[to]) desk.edit(moveStep(spot, to), { say, focus: () => `${cardSelector(steps[to]?.id)} ${button}` });
}

function remove(desk: Desk, spot: Spot): void {
  const before = cardBefore(spot.pipeline, spot.card);
  const say = `Deleted ${before ? titleOf(spot.card) : "the pipeline"}. Undo brings it back.`;
  desk.edit(removeCard(spot), {
    say,
    focus: (program) => cardSelector(before?.id ?? pipelinesOf(program)[0]?.cards[0]?.id),
  });
}

function drawButtons(desk: Desk, spot: Spot): TemplateResult {
  const { card } = spot;
  const title = titleOf(card);
  if (card.role === "source" || card.role === "input")
    return iconButton("close", "Delete this pipeline", () => remove(desk, spot));
  const steps = stepsOf(spot.pipeline);
  const index = steps.indexOf(card);
  const mover = (way: "up" | "down", to: number): TemplateResult =>
    iconButton(way, `Move ${title} ${way}`, steps[to] ? () => move(desk, spot, to, `.${way}`) : null);
  const isOff = isSwitchedOff(card);
  const flip = (): void =>
    desk.edit(switchCard(spot, !isOff), { say: "", focus: () => `${cardSelector(card.id)} .switch` });
  return html`
    ${index >= 0 && steps.length > 1 ? [mover("up", index - 1), mover("down", index + 1)] : nothing}
    <button class="switch" role="switch" aria-checked=${!isOff} aria-label="Use ${title}"
      title=${isOff ? "Switch it on" : "Switch it off, to see what it was doing"} @click=${flip}></button>
    ${iconButton("close", `Delete ${title}`, () => remove(desk, spot))}`;
}

function onKey(desk: Desk, spot: Spot, event: KeyboardEvent): void {
  if (desk.readOnly || (event.target as Element).closest(".settings")) return;
  const way = event.altKey ? { ArrowUp: -1, ArrowDown: 1 }[event.key] : undefined;
  if (way && spot.card.role === "step") move(desk, spot, stepsOf(spot.pipeline).indexOf(spot.card) + way);
  else if (event.key === "Delete") remove(desk, spot);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function drawBody(desk: Desk, spot: Spot): TemplateResult {
  const { card } = spot;
  const { call, statement } = card;
  if (call && isSwitchedOff(card)) {
    return html`<p class="summary">Switched off: it is a comment in the code.</p><pre>${callText(call)}</pre>`;
  }
  const isPlain = statement.closing === "" && (statement.opening === "" || statement.opening === "print");
  const preview = desk.previewer.latest(card);
  return html`
    <p class="summary">${call ? methodNamed(call.method)?.summary : "Goes on from an RDD that was made earlier."}</p>
    ${call ? html`<fieldset class="settings" ?disabled=${desk.readOnly}>${drawSettings(desk, spot, call)}</fieldset>` : nothing}
    ${card.role === "ending" && !isPlain ? html`<pre title="The … is this action's result">${around(statement, "…")}</pre>` : nothing}
    ${desk.previewer.fault ? nothing : drawPreview(preview, desk.previewer.fresh(card.id) !== undefined, desk.colours)}`;
}

export function drawCard(desk: Desk, spot: Spot): TemplateResult {
  const { card } = spot;
  const group = card.call ? (methodNamed(card.call.method)?.group ?? "other") : "source";
  const [tag, meaning] = (card.call && TAGS[group]) || [];
  const canDrag = card.role === "step" && !desk.readOnly && stepsOf(spot.pipeline).length > 1;
  const onDown = (event: PointerEvent): void => dragStep(event, (to) => move(desk, spot, to));
  const comments = commentsOf(card);
  return html`<section class="card ${card.role}" role="group" aria-label=${titleOf(card)} tabindex="-1" data-card=${card.id}
      data-group=${group} ?data-off=${isSwitchedOff(card)} @keydown=${(event: KeyboardEvent) => onKey(desk, spot, event)}>
    <div class="head">
      <div class="title ${canDrag ? "handle" : ""}" @pointerdown=${canDrag ? onDown : null}>
        ${canDrag ? stroke("grip") : nothing}<b>${titleOf(card)}</b>${tag ? html`<span class="tag" title=${meaning ?? ""}>${tag}</span>` : nothing}
      </div>
      ${desk.readOnly ? nothing : drawButtons(desk, spot)}
    </div>
    ${comments.length > 0 ? html`<pre class="comments">${comments.join("\n")}</pre>` : nothing}
    ${drawBody(desk, spot)}
  </section>`;
}

// The other RDD of a join or a set operation: which it is, and what it holds.
import { html, nothing, type TemplateResult } from "lit";
import { picker } from "../../app/controls.ts";
import { type Partner, partnersAt } from "../catalog/partners.ts";
import { firstArgument } from "../catalog/sources.ts";
import { choosePartner, makerOf } from "../commands.ts";
import type { Spot } from "../program/card-edits.ts";
import { type Call, lastRddCard } from "../program/model.ts";
import { cardSelector, type Desk, inputOf } from "./desk.ts";
import { drawChip } from "./records.ts";

const NEW = "A new pipeline";
const MOST_CHIPS = 3;

function partnerOf(partners: Partner[], call: Call): Partner {
  const written = firstArgument(call) ?? "";
  return partners.find(({ name, isLater }) => name === written && !isLater) ?? { name: written, isLater: false };
}

export function partnerMenu(desk: Desk, spot: Spot, call: Call): TemplateResult {
  const partners = partnersAt(spot);
  const current = partnerOf(partners, call);
  const choose = (choice: Partner | typeof NEW): void => {
    const code = choosePartner(spot, inputOf(desk, spot), choice === NEW ? undefined : choice);
    const isAdded = choice === NEW || choice.isLater;
    // The new or moved pipeline takes this one's place in the order.
    const focus = (): string => cardSelector(spot.pipeline.cards[0]?.id);
    desk.edit(code, isAdded ? { say: "The other pipeline is now above this one.", focus } : undefined);
  };
  const title = (choice: Partner | typeof NEW): string =>
    choice === NEW ? "With a new pipeline" : `With the RDD named ${choice.name}`;
  return picker<Partner | typeof NEW>(
    "The other RDD",
    [...new Set([...partners, current]), NEW],
    current,
    title,
    choose,
  );
}

/** Its pipeline is usually out of sight, so the card shows a few of its records. */
export function partnerGlimpse(desk: Desk, spot: Spot, call: Call): TemplateResult | typeof nothing {
  const { name, pipeline } = partnerOf(partnersAt(spot), call);
  const preview = pipeline && desk.previewer.latest(makerOf({ ...spot, pipeline, card: lastRddCard(pipeline) }));
  if (!pipeline || preview?.kind !== "records") return nothing;
  const chips = preview.partitions.flatMap(({ chips }) => chips);
  return html`<p class="partner">
    <span><code>${name}</code> holds ${chips.length === 0 ? "nothing" : ""}</span>
    ${chips.slice(0, MOST_CHIPS).map((chip) => drawChip(chip, desk.colours))}${chips.length > MOST_CHIPS ? "…" : ""}
    ${desk.readOnly ? nothing : html`<button aria-label="Edit ${name}" @click=${() => desk.open(null, cardSelector(pipeline.cards[0]?.id))}>Edit</button>`}
  </p>`;
}

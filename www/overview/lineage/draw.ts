import { html, nothing, svg, type TemplateResult } from "lit";
import { figure, numbered } from "../../steps/sentence.ts";
import type { HeldPartition } from "../holdings.ts";
import type { Node, Sheet } from "./graph.ts";
import type { Box, Island, Route } from "./layout.ts";
import type { Lineage } from "./lineage.ts";
import type { Mark } from "./marks.ts";
import type { Repeat } from "./repeats.ts";
import type { Moment } from "./story.ts";

export interface Picture {
  lineage: Lineage;
  moment: Moment;
  sheet: Sheet;
  marks: Map<Node, Mark>;
  choose: (node: Node, mark: Mark) => void;
}

const MOST_SQUARES = 4;
const STAGE_PADDING = 7;

// Styles are set through the property, as a page's CSP may forbid the attribute.
const placed = ({ left, top, width, height }: Box) => `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;

export function drawIsland(picture: Picture, island: Island): TemplateResult {
  const { marks, moment } = picture;
  const routes = island.routes.filter(({ edge }) => edge.since <= moment.reached);
  const nodes = [...island.boxes].flatMap(([node, box]) => {
    const mark = marks.get(node);
    return mark ? [{ node, box, mark }] : [];
  });
  return html`<div class="island" .style=${`width:${island.width}px;height:${island.height}px`}>
    ${[...island.frames].map(([repeat, box]) => drawFrame(repeat, box, marks))}
    <svg width=${island.width} height=${island.height} aria-hidden="true">
      <g class="stages">
        ${nodes.map(({ box, mark }) => (mark.state === "running" ? drawStagePatch(box) : nothing))}
        ${routes.map((route) => (isWithinStage(route, marks) ? drawStageLink(route) : nothing))}
      </g>
      ${routes.map(({ edge, path }) => svg`<path class="edge ${edge.to.calls[0].isWide ? "wide" : "narrow"}" d=${path} />`)}
    </svg>
    ${routes.map(drawLabel)}
    ${nodes.map(({ node, box, mark }) => drawNode(picture, node, box, mark))}
  </div>`;
}

/** Arrowheads, which every island shares. */
export const ARROWS = html`<svg class="arrows" aria-hidden="true">
  ${["narrow", "wide"].map(
    (
      kind,
    ) => svg`<marker id=${kind} markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="10" refX="1" refY="5" orient="auto">
      <path d="M0 0.5L7 5L0 9.5z" />
    </marker>`,
  )}
</svg>`;

function drawStagePatch({ left, top, width, height }: Box): TemplateResult {
  const pad = STAGE_PADDING;
  return svg`<rect x=${left - pad} y=${top - pad} width=${width + 2 * pad} height=${height + 2 * pad} rx="13" />`;
}

function drawStageLink({ bridge, path }: Route): TemplateResult {
  return bridge ? drawStagePatch(bridge) : svg`<path d=${path} />`;
}

function isWithinStage({ edge }: Route, marks: Map<Node, Mark>): boolean {
  const [from, to] = [marks.get(edge.from), marks.get(edge.to)];
  if (edge.isLoop || !from || !to || to.call.isWide) return false;
  const stages = new Set(from.stages);
  return to.stages.some((stage) => stages.has(stage));
}

function drawLabel({ edge, label }: Route): TemplateResult | typeof nothing {
  if (!label) return nothing;
  return html`<span class="label ${edge.isLoop ? "loop" : "shuffle"}" aria-hidden="true"
    .style=${`left:${label.x}px;top:${label.y}px`}>${edge.isLoop ? "next round" : "shuffle"}</span>`;
}

function drawFrame(repeat: Repeat, box: Box, marks: Map<Node, Mark>): TemplateResult | typeof nothing {
  const rounds = [...marks].filter(([node]) => node.repeat === repeat).map(([, mark]) => mark.round + 1);
  if (rounds.length === 0) return nothing;
  return html`<div class="frame" .style=${placed(box)}></div>
    <b class="rounds" .style=${`left:${box.left + 8}px;top:${box.top}px`}>
      Round ${figure(Math.max(...rounds))} of ${figure(repeat.rounds)}
    </b>`;
}

function drawNode({ lineage, moment, sheet, choose }: Picture, node: Node, box: Box, mark: Mark): TemplateResult {
  const { call, state, status, stored } = mark;
  const variable = lineage.variableOf(call);
  const isCurrent = lineage.graph.seats.get(moment.focus)?.node === node && moment.kind !== "end";
  const kind = call.isAction ? "action" : call.parents.length === 0 ? "source" : call.isWide ? "wide" : "narrow";
  const parents = sheet.edges.filter(({ to, since }) => to === node && since <= moment.reached);
  const reads = parents.map(({ from }) => lineage.variableOf(from.calls[0]) ?? from.calls[0].name).join(" and ");
  const hasRun = call.isAction || node.calls.some(({ id }) => lineage.firstRuns.has(id));
  return html`<button class="node ${state} ${kind}" .style=${placed(box)} aria-current=${isCurrent ? "step" : nothing}
    title="${call.name}: ${kind}${reads ? `, reads ${reads}` : ""}. ${hasRun ? "Click to see it on the board." : "No job computes it."}"
    @click=${() => choose(node, mark)}>
    ${sheet.cutOff.has(node) ? html`<span class="cut-off" aria-hidden="true">⋮</span>` : nothing}
    <span class="title">${variable ? html`<span class="variable">${variable} = </span>` : nothing}<b>${call.name}</b></span>
    <span class="facts"><span>${call.span ? `line ${call.span.line}` : "set-up"}</span> <span class="status">${status}</span></span>
    ${stored ? drawStored(stored, lineage.checkpoints.has(call.id) ? "saved" : "cached") : nothing}
  </button>`;
}

function drawStored(partitions: HeldPartition[], kept: "cached" | "saved"): TemplateResult {
  if (partitions.length === 0) return html`<span class="stored">to be ${kept}</span>`;
  const numbers = (isLost: boolean) => partitions.filter((one) => one.isLost === isLost).map((one) => one.partition);
  const [held, lost] = [numbers(false), numbers(true)];
  if (partitions.length > MOST_SQUARES) {
    return html`<span class="stored">${figure(held.length)} ${kept}${lost.length > 0 ? `, ${figure(lost.length)} lost` : " partitions"}</span>`;
  }
  const words = [
    ...(held.length > 0 ? [`${numbered("partition", held)} ${kept}`] : []),
    ...(lost.length > 0 ? [`${numbered("partition", lost)} lost`] : []),
  ].join(", ");
  return html`<span class="stored" role="img" aria-label=${words} title=${words}>
    ${kept} ${partitions.map(({ partition, isLost }) => html`<i class=${isLost ? "lost" : ""}>${partition}</i>`)}
  </span>`;
}

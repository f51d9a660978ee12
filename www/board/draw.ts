// Styles are set as properties, since a page's content security policy may forbid the attribute.
import { html, nothing, svg, type TemplateResult } from "lit";
import type { Trace } from "../runtime/trace.ts";
import type { Kin } from "../steps/kin.ts";
import { isMove } from "../steps/scene.ts";
import { label } from "../steps/sentence.ts";
import { type Cargo, type Face, faceOf } from "./faces.ts";
import type { ChipState, Motion, Still } from "./frame.ts";
import { type Box, overlap } from "./geometry.ts";
import { hopAt } from "./hop.ts";
import type { Layout } from "./layout.ts";
import { CHIP_HEIGHT } from "./measure.ts";
import { passes, pathOf } from "./routes.ts";
import type { Wire } from "./wires.ts";

/** More than this many travel as a crowd, which nobody can read, so the rest are left out. */
const MOST_TRAVELLERS = 80;
const LONGEST_EXACT_RESULT = 48;

export function at({ x, y, width, height }: Box): string {
  return `left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
}

export function classes(...names: (string | false | null | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}

function hueStyle({ hue }: Face): string {
  return hue === null ? "" : `--hue:${hue};`;
}

export function drawStill(layout: Layout, still: Still, kin: Kin | null): TemplateResult {
  const { trace } = layout.scene;
  const isKin = (each: unknown) => kin?.members.has(each as Kin["move"]) ?? false;
  const wires = still.wires.flatMap(({ wire, isActive }) => {
    const isLit = isKin(wire.cue) && isKin(wire.cargo);
    const isShown = wire.kind !== "far" || isActive || isLit;
    return isShown ? drawWire(trace, wire, classes(isActive && "active", isLit && "lit")) : [];
  });

  return html`
    ${still.lanes.map(drawLane)}
    <svg aria-hidden="true">
      ${still.flows.map((flow) => svg`<path class="flow" stroke-width=${1 + 13 * flow.share} d=${pathOf(flow)} />`)}${wires}
    </svg>
    ${still.notes.map(drawNote)}
    ${still.chips.map((state) => drawChip(trace, state, kin))}
    ${still.hasEnded ? drawResult(layout) : nothing}`;
}

function drawLane({ lane, isActive, isLost }: Still["lanes"][number]): TemplateResult {
  const { box, site, title, asides, loss } = lane;
  return html`<div class=${classes("lane", !site && "idle", isActive && "active", isLost && "lost")} .style=${at(box)}>
    <span><b>${title}</b> · ${asides.join(" · ")}${isLost ? html` · <strong>${loss?.text}</strong>` : nothing}</span>
  </div>`;
}

function drawNote({ note: { box, kind, text, code, share }, isActive }: Still["notes"][number]): TemplateResult {
  return html`<div class=${classes("note", kind, isActive && "active")} .style=${at(box)}
    ><span>${text}${code === undefined ? nothing : html` <code>${code}</code>`}</span
    >${share === undefined ? nothing : html`<i .style=${`--share:${share}`}></i>`}</div>`;
}

function drawResult({ scene: { job }, result }: Layout): TemplateResult | typeof nothing {
  if (job.failed || result.height === 0) return nothing;
  if (!job.result) return html`<div class="result" .style=${at(result)}>No record comes back.</div>`;
  const { text, short } = job.result;
  const isSpelledOut = short !== null && text.length <= LONGEST_EXACT_RESULT;
  return html`<div class="result" .style=${at(result)} title=${text}>
    ${job.purpose ? "finds" : "returns"}${isSpelledOut ? " exactly" : ""} <code>${isSpelledOut ? text : label(job.result)}</code>
  </div>`;
}

function drawWire(trace: Trace, wire: Wire, state: string, opacity = 1): TemplateResult {
  const face = faceOf(trace, wire.cargo);
  const names = classes("wire", wire.kind, face.tone, state);
  return svg`<path class=${names} .style=${hueStyle(face)} opacity=${opacity} d=${pathOf(wire)} />`;
}

function drawFace({ parts }: Face): TemplateResult {
  return html`<span>${parts.map(({ tag, text }) => (tag ? html`<b>${tag}</b>${text}` : text))}</span>`;
}

function drawChip(trace: Trace, { chip, cargo, isActive, isSent }: ChipState, kin: Kin | null): TemplateResult {
  const isLit = kin !== null && chip.states.some((state) => isMove(state) && kin.members.has(state));
  if (!cargo) return html`<div class=${classes("slot", isLit && "lit")} .style=${at(chip.box)}></div>`;
  const face = faceOf(trace, cargo);
  const { stage, task } = cargo.site;
  const isTraced = kin !== null && chip.states.includes(kin.move);
  return html`<div
    class=${classes("chip", face.tone, isActive && "active", isSent && "sent", isLit && "lit", isTraced && "traced")}
    .style=${at(chip.box) + hueStyle(face)}
    .record=${isMove(cargo) ? cargo : null}
    data-place=${task && !chip.isPreset && cargo.kind !== "total" ? `${stage?.id}/${task.partition}` : "driver"}
    data-role=${isMove(cargo) ? cargo.column.role : cargo.kind}
    data-exact=${face.exact ?? nothing}
  >${drawFace(face)}</div>`;
}

export function drawMotion(trace: Trace, { travellers, arrivals }: Motion, view: Box): TemplateResult {
  const passing = travellers.filter(({ wire }) => passes(wire, view)).slice(0, MOST_TRAVELLERS);
  const ghost = (cargo: Cargo, box: Box, opacity: number, kind: string, scale = 1) => {
    const face = faceOf(trace, cargo);
    const style = `${at({ ...box, x: 0, y: 0 })}${hueStyle(face)}translate:${box.x}px ${box.y}px;scale:${scale};opacity:${opacity}`;
    return html`<div class="ghost ${kind} ${face.tone}" .style=${style} aria-hidden="true">${drawFace(face)}</div>`;
  };
  return html`
    <svg aria-hidden="true">${passing.map(({ wire, share }) => drawWire(trace, wire, "active", Math.min(1, 4 * share)))}</svg>
    ${passing.map(({ wire, at: { x, y }, share, opacity }) => {
      const { width } = faceOf(trace, wire.cargo);
      const { lift, scale } = hopAt(wire, width, share);
      const box = { x: x - width / 2, y: y - lift - CHIP_HEIGHT / 2, width, height: CHIP_HEIGHT };
      return ghost(wire.cargo, box, opacity, "flying", scale);
    })}
    ${arrivals
      .filter(({ chip, opacity }) => opacity > 0 && overlap(chip.box, view))
      .map(({ chip, cargo, opacity }) => ghost(cargo, chip.box, opacity, "landing"))}`;
}

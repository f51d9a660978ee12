import { html, nothing, svg, type TemplateResult } from "lit";
import type { Trace } from "../runtime/trace.ts";
import { hasFailed, type Move, type Scene } from "../steps/scene.ts";
import { groupBy, type Subject } from "../steps/timeline.ts";
import { hueOf } from "./colours.ts";
import type { ChipState, Motion, Still } from "./frame.ts";
import { type Box, enclose, overlap, right } from "./geometry.ts";
import { HEADER_HEIGHT, type LaneBox, type Layout } from "./layout.ts";
import { CHIP_HEIGHT, chipLabel, chipWidth, overflowsChip } from "./measure.ts";
import { MARGIN, type Panel } from "./panels.ts";
import { type Wire, wirePath } from "./wires.ts";

// Each function draws only what touches `view`, so a frame costs the same on a board of any size.

function at({ x, y, width, height }: Box): string {
  return `left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;
}

function classes(...names: (string | false)[]): string {
  return names.filter(Boolean).join(" ");
}

function paint(trace: Trace, move: Move): { tone: string; style: string } {
  const { kind } = move.event.change;
  if (kind === "drop" || kind === "fail") return { tone: kind, style: "" };
  if (move.column.role === "fold") return { tone: "accumulator", style: "" };
  const hue = hueOf(trace, move);
  return hue === null ? { tone: "plain", style: "" } : { tone: "keyed", style: `--hue:${hue};` };
}

function panelsIn(layout: Layout, view: Box): Panel[] {
  return layout.panels.filter((panel) => panel.x <= right(view) && view.x <= right(panel));
}

export function drawHeadings(layout: Layout, subject: Subject, view: Box): TemplateResult[] {
  return panelsIn(layout, view).map((panel) => {
    const isActive = (column: number) => {
      if (!("column" in subject)) return false;
      if (subject.kind !== "shuffle" || panel.kind !== "shuffle")
        return panel.stage === subject.stage && column === subject.column;
      return subject.stage.stage.columns.some(
        (each) => each.column === subject.column && each.sender === panel.stage?.id,
      );
    };
    const across = (x: number, end: number) => `left:${x - panel.x - 12}px;width:${end - x + 24}px`;
    // The neighbouring columns of one operation share its name.
    let run = 0;
    const runs = groupBy(
      panel.tracks.map((track, index) => {
        if (track.operation !== panel.tracks[index - 1]?.operation) run += 1;
        return { track, run };
      }),
      (entry) => entry.run,
    );
    return html`<div class="heading ${panel.kind}" style=${at({ ...panel, y: 0, height: HEADER_HEIGHT })}>
      <span class="title"><span>${panel.title}</span></span>
      ${[...runs.values()].map((entries) => {
        const [{ track }] = entries;
        const names = classes("name", entries.some((entry) => isActive(entry.track.column)) && "active");
        const end = right(entries.at(-1)?.track ?? track);
        return track.name
          ? html`<span class=${names} style=${across(track.x, end)}><b>${track.name}</b></span>`
          : nothing;
      })}
      ${panel.tracks.map(
        (track) =>
          html`<span class=${classes("detail", isActive(track.column) && "active")} style=${across(track.x, right(track))}
            >${track.detail}</span>`,
      )}
      ${panel.kind === "shuffle" ? html`<span class="tally">${panel.footnote}</span>` : nothing}
    </div>`;
  });
}

export function drawGround(layout: Layout, view: Box): TemplateResult {
  const height = layout.height - MARGIN;
  const panels = panelsIn(layout, view).filter((panel) => panel.kind !== "shuffle");
  return html`${panels.map(
    (panel) => html`<div class="panel ${panel.kind}" style=${at({ ...panel, y: 0, height })}>${panel.footnote}</div>`,
  )}${layout.lanes.filter((lane) => overlap(lane.box, view)).map((lane) => drawLane(layout.scene, lane))}`;
}

function drawLane(scene: Scene, { box, stage, partition, site }: LaneBox): TemplateResult {
  const isEmpty =
    !hasFailed(scene, stage) && site?.moves.length === 0 && site.lane.counts.every((count) => count.records === 0);
  const isCut = site?.lane.counts.some((count) => count.cut) && site.moves.length > 0;
  const idle = hasFailed(scene, stage) ? "abandoned" : "not read";
  const aside = !site?.task ? idle : isEmpty ? "empty" : isCut ? "first records" : `worker ${site.task.worker + 1}`;
  return html`<div class=${classes("lane", !site && "idle")} style=${at(box)}>
    <span><b>Partition ${partition}</b> · ${aside}</span>
  </div>`;
}

export function drawStill(layout: Layout, still: Still, view: Box): TemplateResult {
  const { trace, job } = layout.scene;
  const wires = still.wires.filter(({ wire }) => overlap(enclose(wire.from, wire.to), view));
  const notes = still.notes.filter((note) => overlap(note.box, view));
  const result = still.hasEnded ? job.result : null;
  return html`
    <svg aria-hidden="true">${wires.map(({ wire, isActive }) => drawWire(trace, wire, isActive))}</svg>
    ${notes.map((note) => html`<div class="note" style=${at(note.box)}>${note.text}</div>`)}
    ${still.chips.filter(({ chip }) => overlap(chip.box, view)).map((state) => drawChip(trace, state))}
    ${
      result
        ? html`<div class="result" style=${at(layout.result)} title=${result.text}>
            ${result.short === null ? "returns" : "returns exactly"} <code>${result.text}</code>
          </div>`
        : nothing
    }`;
}

function drawWire(trace: Trace, wire: Wire, isActive: boolean, opacity = 1): TemplateResult {
  const { tone, style } = paint(trace, wire.cargo);
  const names = classes("wire", wire.kind, tone, isActive && "active");
  return svg`<path class=${names} style=${style} opacity=${opacity} d=${wirePath(wire)} />`;
}

function drawChip(trace: Trace, { chip, move, isActive, isSent }: ChipState): TemplateResult {
  if (!move) return html`<div class="slot" style=${at(chip.box)}></div>`;
  const { value } = move.event;
  const { tone, style } = paint(trace, move);
  const hidesSome = value.short !== null || overflowsChip(chipLabel(move));
  const { stage, task } = move.site;
  return html`<div
    class=${classes("chip", tone, isActive && "active", isSent && "sent")}
    style=${at(chip.box) + style}
    data-place=${task ? `${stage?.id}/${task.partition}` : "driver"}
    data-role=${move.column.role}
    data-exact=${hidesSome ? value.text : nothing}
    tabindex=${hidesSome ? 0 : nothing}
  ><span>${chipLabel(move)}</span></div>`;
}

export function drawMotion(trace: Trace, { travellers, arrivals }: Motion, view: Box): TemplateResult {
  const passing = travellers.filter(({ wire }) => overlap(enclose(wire.from, wire.to), view));
  const copy = (move: Move, box: Box, opacity: number, kind: string) => {
    const { tone, style } = paint(trace, move);
    return html`<div class="ghost ${kind} ${tone}" style="${at(box)}${style}opacity:${opacity}" aria-hidden="true">
      <span>${chipLabel(move)}</span>
    </div>`;
  };
  return html`
    <svg aria-hidden="true">${passing.map(({ wire, share }) => drawWire(trace, wire, true, Math.min(1, 4 * share)))}</svg>
    ${passing.map(({ wire, at: { x, y }, opacity }) => {
      const width = chipWidth(chipLabel(wire.cargo));
      return copy(
        wire.cargo,
        { x: x - width / 2, y: y - CHIP_HEIGHT / 2, width, height: CHIP_HEIGHT },
        opacity,
        "flying",
      );
    })}
    ${arrivals.filter(({ chip }) => overlap(chip.box, view)).map(({ chip, move, opacity }) => copy(move, chip.box, opacity, "landing"))}`;
}

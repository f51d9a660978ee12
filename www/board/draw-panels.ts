import { html, nothing, type TemplateResult } from "lit";
import type { Subject } from "../steps/drafts.ts";
import { runsOf } from "../steps/lists.ts";
import { senderOf } from "../steps/scene.ts";
import { counted } from "../steps/sentence.ts";
import { at, classes } from "./draw.ts";
import { type Box, right } from "./geometry.ts";
import type { Layout } from "./layout.ts";
import { HEADER_HEIGHT, MARGIN } from "./measure.ts";
import type { Panel } from "./panels.ts";
import type { Track } from "./tracks.ts";

function isAcross(band: Panel | Track, view: Box): boolean {
  return band.x <= right(view) && view.x <= right(band);
}

function panelsIn(layout: Layout, view: Box): Panel[] {
  return layout.panels.filter((panel) => isAcross(panel, view));
}

export function drawPanels(layout: Layout, view: Box): TemplateResult[] {
  const height = layout.height - MARGIN;
  return panelsIn(layout, view).map(
    (panel) =>
      html`<div class="panel ${panel.kind}" .style=${at({ ...panel, y: 0, height })}>${panel.footnote ? html`<span>${panel.footnote}</span>` : nothing}</div>`,
  );
}

/** `openTable` takes the stage that wrote a shuffle. */
export function drawHeadings(
  layout: Layout,
  subject: Subject,
  view: Box,
  openTable: (writer: number) => void,
): TemplateResult[] {
  return panelsIn(layout, view).map((panel) => {
    const { kind, title, shuffle } = panel;
    const tracks = panel.tracks.filter((track) => isAcross(track, view));
    const isActive = (track: Track) => isAbout(subject, panel, track);
    const across = (x: number, end: number) => `left:${x - panel.x - 12}px;width:${end - x + 24}px`;
    // The neighbouring columns of one operation share its name.
    const runs = runsOf(panel.tracks, (track) => `${track.operations} ${track.name}`).filter(
      (run) => run[0].name && run.some((track) => isAcross(track, view)),
    );
    return html`<div class="heading ${kind}" .style=${at({ ...panel, y: 0, height: HEADER_HEIGHT })}>
      <span class="title"><span>${title}</span></span>
      ${runs.map(
        (run) => html`<span class=${classes("name", run.some(isActive) && "active")}
          .style=${across(run[0].x, right(run.at(-1) ?? run[0]))}><b>${run[0].name}</b></span>`,
      )}
      ${tracks.map(
        (track) => html`<span class=${classes("detail", isActive(track) && "active")}
          .style=${across(track.x, right(track))}><span>${track.detail}</span></span>`,
      )}
      ${
        shuffle && !(layout.scene.job.failed && panel.stage === layout.scene.stages.at(-1))
          ? html`<button class="traffic" data-writer=${shuffle.writer} aria-haspopup="dialog"
              title="Open the table of what went from each partition to each" @click=${() => openTable(shuffle.writer)}
              >${counted(shuffle.records, "record")} ▾</button>`
          : nothing
      }
    </div>`;
  });
}

function isAbout(subject: Subject, panel: Panel, track: Track): boolean {
  if (!("column" in subject)) return false;
  if (panel.kind !== "shuffle" || subject.kind === "record" || subject.kind === "column") {
    return panel.stage === subject.stage && track.columns.includes(subject.column);
  }
  return (
    panel.stage?.id ===
    (subject.kind === "flight" ? subject.send.site.stage?.id : senderOf(subject.stage, subject.column))
  );
}

import { html, nothing, type TemplateResult } from "lit";
import { icon, picker } from "../app/controls.ts";
import type { Trace } from "../runtime/trace.ts";
import { lookUp } from "../steps/scene.ts";
import { counted } from "../steps/sentence.ts";
import { isShownJob, jobSummary, jobTitle, shownJobCount } from "./jobs.ts";

export type Panel = "board" | "lineage" | "timeline";

const TABS: { panel: Panel; name: string; hint: string; shape: string }[] = [
  {
    panel: "board",
    name: "Board",
    hint: "The records of one job, in their partitions",
    shape: "M0 1h6v5H0zM8 1h6v5H8zM0 8h6v5H0zM8 8h6v5H8z",
  },
  {
    panel: "lineage",
    name: "Lineage",
    hint: "Which RDD is made from which, and when Spark really runs",
    shape: "M0 0h5v4H0zM9 0h5v4H9zM4.5 10h5v4h-5zM2 4h1v2.5h8V4h1v3.5H7.5V10h-1V7.5H2z",
  },
  {
    panel: "timeline",
    name: "Timeline",
    hint: "The tasks of one job, with their records and times",
    shape: "M0 1h8v3H0zM0 5.5h5v3H0zM6 10h8v3H6z",
  },
];

/** The list holds this many jobs on each side of the open one, besides the first and the last. */
const LISTED_REACH = 500;

/** With no job, only the lineage has anything to show. */
export function drawTabs(open: Panel, hasJobs: boolean, choose: (panel: Panel) => void): TemplateResult {
  const tabs = TABS.filter(({ panel }) => hasJobs || panel === "lineage");
  const onKey = (event: KeyboardEvent) => {
    const index = tabs.findIndex(({ panel }) => panel === open);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = target === undefined || event.altKey || event.metaKey ? undefined : tabs.at(target);
    if (!tab) return;
    event.preventDefault();
    event.stopPropagation();
    choose(tab.panel);
    (event.currentTarget as HTMLElement).querySelector<HTMLElement>(`#${tab.panel}`)?.focus();
  };
  return html`<div class="tabs" role="tablist" aria-label="Views of the run" @keydown=${onKey}>
    ${tabs.map(
      ({ panel, name, hint, shape }) => html`<button role="tab" id=${panel} title=${hint} aria-controls="panel"
        aria-selected=${panel === open} tabindex=${panel === open ? 0 : -1} @click=${() => choose(panel)}>
        <svg viewBox="0 0 14 14" aria-hidden="true"><path d=${shape} /></svg>${name}
      </button>`,
    )}
  </div>`;
}

/** `isDone` says that the board has reached the job's end, where the next one is the thing to press. */
export function drawJobs(trace: Trace, job: number, isDone: boolean, open: (job: number) => void): TemplateResult {
  const count = shownJobCount(trace);
  const isListed = (id: number) =>
    id === trace.setupJobs ||
    id === trace.jobs.length - 1 ||
    (isShownJob(trace, id) && Math.abs(id - job) <= LISTED_REACH);
  const [hasPrevious, hasNext] = [isShownJob(trace, job - 1), isShownJob(trace, job + 1)];
  const list = picker("Job", [...trace.jobs.keys()].filter(isListed), job, (id) => jobTitle(trace, id), open);
  const summary = jobSummary(trace, lookUp(trace.jobs, job));
  return html`<div class="jobs">
      ${count > 1 ? html`<button aria-label="Previous job" title="Previous job (Page Up)" aria-disabled=${!hasPrevious} @click=${() => hasPrevious && open(job - 1)}>${icon("back")}</button>` : nothing}
      ${list}
      ${
        count > 1
          ? html`<button class=${isDone && hasNext ? "inviting" : ""} aria-label="Next job" title="Next job (Page Down)"
              aria-disabled=${!hasNext} @click=${() => hasNext && open(job + 1)}>
              ${hasNext ? html`<span>${counted(trace.jobs.length - 1 - job, "more job")}</span>` : nothing}${icon("forward")}
            </button>`
          : nothing
      }
    </div>
    <span class="summary" title=${summary}>${summary}</span>`;
}

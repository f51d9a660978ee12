import { html, nothing, type TemplateResult } from "lit";
import { picker } from "../app/controls.ts";
import { figure } from "../steps/sentence.ts";

const TABS = {
  code: { title: "Code", purpose: "Type or paste PySpark" },
  builder: { title: "Builder", purpose: "Build the same program by clicking" },
  files: { title: "Files", purpose: "What the program reads and writes, and its arguments" },
};

const USUAL_CORES = [1, 2, 3, 4, 6, 8];

export type Tab = keyof typeof TABS;

export function drawTabs(tabs: Tab[], shown: Tab, fileCount: number, choose: (tab: Tab) => void): TemplateResult {
  if (tabs.length < 2) return html``;
  const count = fileCount > 0 ? html`<span class="count">${figure(fileCount)}</span>` : nothing;
  const drawTab = (tab: Tab): TemplateResult =>
    html`<button aria-label=${TABS[tab].title} title=${TABS[tab].purpose} aria-pressed=${tab === shown}
      @click=${() => choose(tab)}>${TABS[tab].title}${tab === "files" ? count : nothing}</button>`;
  return html`<div class="tabs" role="group" aria-label="Program">${tabs.map(drawTab)}</div>`;
}

export function drawCores(cores: number, choose: (cores: number) => void): TemplateResult {
  const choices = [...new Set([...USUAL_CORES, cores])].sort((a, b) => a - b);
  return html`<label title="How many partitions an RDD gets where the code names no number">
    Cores ${picker("Cores", choices, cores, String, choose)}
  </label>`;
}

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { type Entry, type Group, paletteFor, search, suggestionsFor } from "../catalog/palette.ts";
import type { Shape } from "../catalog/shape.ts";
import { iconButton } from "./icons.ts";

const GROUPS: Record<Group, [title: string, meaning: string]> = {
  narrow: ["Narrow", "no shuffle: each partition works alone"],
  wide: ["Wide", "a shuffle: records move between partitions"],
  action: ["Actions", "run the steps, and give a result"],
};

interface Section {
  title: string;
  meaning: string;
  entries: Entry[];
}

/** A searchable list of operations. Events: "choose" (Entry) and "dismiss". */
export class Palette extends LitElement {
  static override properties = {
    shape: { attribute: false },
    group: { attribute: false },
    query: { state: true },
    active: { state: true },
  };

  declare shape: Shape | null;
  /** The only group shown while nothing is searched for. */
  declare group: Group | null;
  declare private query: string;
  declare active: number;
  /** Enter came before the records, whose shape the search needs to find a suggested function. */
  private isEnterWaiting = false;

  constructor() {
    super();
    this.shape = null;
    this.group = null;
    this.query = "";
    this.active = 0;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private get sections(): Section[] {
    const isSearching = this.query.trim() !== "";
    const entries = isSearching ? search(this.query, this.shape) : paletteFor(this.shape);
    // The group of the best match comes first, so that Enter takes that match.
    const groups = isSearching ? [...new Set(entries.map(({ group }) => group))] : (Object.keys(GROUPS) as Group[]);
    const sections = groups
      .filter((group) => isSearching || this.group === null || group === this.group)
      .map((group) => ({
        title: GROUPS[group][0],
        meaning: GROUPS[group][1],
        entries: entries.filter((entry) => entry.group === group),
      }));
    const suggested = isSearching || this.group ? [] : suggestionsFor(this.shape);
    return suggested.length > 0
      ? [{ title: "Suggested", meaning: "for these records", entries: suggested }, ...sections]
      : sections;
  }

  private emit(type: "choose" | "dismiss", detail?: Entry): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  private onKey(event: KeyboardEvent): void {
    const entries = this.sections.flatMap(({ entries }) => entries);
    const way = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isPlainEnter = event.key === "Enter" && !event.ctrlKey && !event.metaKey && !event.isComposing;
    const chosen = entries[this.active];
    if (event.key === "Escape") this.emit("dismiss");
    else if (!(event.target instanceof HTMLInputElement)) return;
    else if (way) this.active = (this.active + way + entries.length) % Math.max(entries.length, 1);
    else if (isPlainEnter && chosen) this.emit("choose", chosen);
    else if (isPlainEnter) this.isEnterWaiting = this.shape === null;
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private show(query: string, group: Group | null): void {
    this.query = query;
    this.group = group;
    this.active = 0;
    this.isEnterWaiting = false;
    this.querySelector(".options")?.scrollTo(0, 0);
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.get("active") !== undefined)
      this.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" });
    if (!this.isEnterWaiting || this.shape === null) return;
    this.isEnterWaiting = false;
    const best = this.sections[0]?.entries[0];
    if (best) this.emit("choose", best);
  }

  private drawEntry(entry: Entry, index: number): TemplateResult {
    const { method, group, summary, misfit, recipe } = entry;
    return html`<div role="option" id="option-${index}" aria-selected=${index === this.active} data-group=${group}
        ?data-misfit=${misfit !== null} @click=${() => this.emit("choose", entry)}>
      <b>${method}</b> <span>${misfit ?? recipe?.label ?? summary}</span>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { sections, query } = this;
    const entries = sections.flatMap(({ entries }) => entries);
    const tab = (group: Group | null): TemplateResult =>
      html`<button aria-pressed=${query === "" && this.group === group} @click=${() => this.show("", group)}>${group ? GROUPS[group][0] : "All"}</button>`;
    return html`<div class="panel" role="group" aria-label="Operations" @keydown=${this.onKey}>
      <div class="head">
        <input type="text" role="combobox" aria-label="Search operations" placeholder="Search: words, sort, average, join…"
          aria-controls="options" aria-expanded=${entries.length > 0} aria-activedescendant=${entries.length > 0 ? `option-${this.active}` : nothing}
          spellcheck="false" autocapitalize="off" autocomplete="off" .value=${query}
          @input=${(event: Event) => this.show((event.target as HTMLInputElement).value, this.group)}>
        ${iconButton("close", "Close the list of operations", () => this.emit("dismiss"))}
      </div>
      <div class="groups">${[null, ...(Object.keys(GROUPS) as Group[])].map(tab)}</div>
      <div class="options" id="options" role="listbox" aria-label="Operations" ?hidden=${entries.length === 0}>
        ${sections.map(
          ({ title, meaning, entries: own }) => html`<div role="group" aria-label=${title}>
            <p aria-hidden="true"><b>${title}</b> · ${meaning}</p>
            ${own.map((entry) => this.drawEntry(entry, entries.indexOf(entry)))}
          </div>`,
        )}
      </div>
      ${entries.length === 0 ? html`<p class="summary" role="status">Nothing matches “${query}”. With map or filter you can write any function.</p>` : nothing}
    </div>`;
  }
}

customElements.define("rdd-builder-palette", Palette);

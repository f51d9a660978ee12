import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { controlStyles } from "../app/controls.ts";
import type { Kin } from "../steps/kin.ts";
import type { Move, Scene } from "../steps/scene.ts";
import type { Step, Timeline } from "../steps/timeline.ts";
import { type Heading, moveCursor } from "./cursor.ts";
import { classes, drawMotion, drawStill } from "./draw.ts";
import { drawHeadings, drawPanels } from "./draw-panels.ts";
import { focusOf, reveal } from "./focus.ts";
import { motionAt, type Script, stillAt, writeScript } from "./frame.ts";
import { type Box, clamp, type Point, type Size } from "./geometry.ts";
import { layOut } from "./layout.ts";
import { HEADER_HEIGHT } from "./measure.ts";
import { drawShuffleTable, tableStyles } from "./shuffle-table.ts";
import { boardStyles } from "./styles.ts";

/** The board draws this far beyond its window, and draws again after scrolling as far. */
const OVERSCAN = 120;

/** Draws a job at a position of its timeline, and keeps the step in view. Fires `record-pick` with a move or null. */
export class Board extends LitElement {
  static override styles = [controlStyles, boardStyles, tableStyles];
  static override properties = {
    scene: { attribute: false },
    timeline: { attribute: false },
    step: { attribute: false },
    position: { attribute: false },
    kin: { attribute: false },
    size: { state: true },
    tileX: { state: true },
    tileY: { state: true },
    table: { state: true },
  };

  declare scene: Scene;
  declare timeline: Timeline;
  declare step: Step;
  declare position: number;
  /** The record being traced. */
  declare kin: Kin | null;
  declare private size: Size | undefined;
  declare private tileX: number | undefined;
  declare private tileY: number | undefined;
  /** The stage whose shuffle's table is open. */
  declare private table: number | undefined;

  private script: Script | null = null;
  private destination: Point | null = null;
  private readonly resizes = new ResizeObserver(() => {
    // A board that is hidden keeps its layout, to be shown again as it was.
    if (this.clientWidth > 0) this.size = { width: this.clientWidth, height: this.clientHeight };
  });

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.handleKey(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("scene")) this.table = undefined;
    if (!this.size) return;
    if (!this.script || changed.has("scene") || changed.has("size")) {
      this.script = writeScript(layOut(this.scene, this.size), this.timeline);
    } else if (changed.has("timeline")) this.script = { ...this.script, timeline: this.timeline };
    if (!changed.has("step") && !changed.has("size")) return;
    this.destination = this.scrollFor(focusOf(this.script, this.step));
    // A seek lands at once, so draw where it lands. Only a step that is being animated glides.
    if (this.position === this.step.lastBeat) this.noteScroll(this.destination);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { script, step, size, kin, table, tileX = 0, tileY = 0 } = this;
    if (!script || !size) return nothing;
    const { layout } = script;
    const { trace } = layout.scene;
    const beat = Math.floor(this.position);
    const view: Box = {
      x: (tileX - 1) * OVERSCAN,
      y: (tileY - 1) * OVERSCAN,
      width: size.width / layout.zoom + 3 * OVERSCAN,
      height: size.height / layout.zoom + 3 * OVERSCAN,
    };
    return html`<div class="scroller" tabindex="0" role="group" aria-label="Records in their partitions"
        aria-describedby="keys" @scroll=${() => this.noteScroll(this.scrolled)} @click=${this.pickClicked}>
        <div class=${classes("sheet", kin && "tracing")} .style=${`width:${layout.width}px;height:${layout.height}px;zoom:${layout.zoom}`}>
          ${guard(
            [script, step, beat, kin, tileX, tileY],
            () => html`
              <div class="headings" .style=${`height:${HEADER_HEIGHT}px`}>
                ${drawHeadings(layout, step.subject, view, (writer) => this.toggleTable(writer))}
              </div>
              ${drawPanels(layout, view)} ${drawStill(layout, stillAt(script, beat, step, view), kin)}`,
          )}
          ${drawMotion(trace, motionAt(script, this.position), view)}
        </div>
      </div>
      <p id="keys">${kin ? "↑ ↓ other records · Shift+← → along the wires · Esc clears" : "← → step · Space plays · Enter traces a record"}</p>
      ${guard([trace, table], () => (table === undefined ? nothing : drawShuffleTable(trace, table, () => this.toggleTable(table))))}`;
  }

  protected override updated(): void {
    if (this.destination)
      this.scrollToPoint(this.destination, this.position === this.step.lastBeat ? "instant" : "smooth");
    this.destination = null;
  }

  private get scroller(): HTMLElement | null {
    return this.renderRoot.querySelector(".scroller");
  }

  private get zoom(): number {
    return this.script?.layout.zoom ?? 1;
  }

  /** In the layout's units, as are the points below. */
  private get scrolled(): Point {
    const { scroller, zoom } = this;
    return { x: (scroller?.scrollLeft ?? 0) / zoom, y: (scroller?.scrollTop ?? 0) / zoom };
  }

  private noteScroll({ x, y }: Point): void {
    this.tileX = Math.floor(x / OVERSCAN);
    this.tileY = Math.floor(y / OVERSCAN);
  }

  private scrollFor(boxes: Box[]): Point {
    const { clientWidth, clientHeight } = this.scroller ?? this;
    const [width, height] = [clientWidth / this.zoom, clientHeight / this.zoom];
    const sheet = this.script?.layout ?? { width, height };
    const { x, y } = reveal(boxes, this.scrolled, { width, height });
    return { x: clamp(x, 0, sheet.width - width), y: clamp(y, 0, sheet.height - height) };
  }

  private scrollToPoint({ x, y }: Point, behavior: ScrollBehavior): void {
    this.scroller?.scrollTo({ left: x * this.zoom, top: y * this.zoom, behavior });
  }

  private async toggleTable(writer: number): Promise<void> {
    const opens = this.table !== writer;
    this.table = opens ? writer : undefined;
    await this.updateComplete;
    const target = this.renderRoot.querySelector<HTMLElement>(opens ? ".table" : `[data-writer="${writer}"]`);
    (target ?? this.scroller)?.focus({ preventScroll: true });
  }

  private pick(move: Move | null): void {
    this.dispatchEvent(new CustomEvent<Move | null>("record-pick", { detail: move }));
  }

  private pickClicked({ target }: Event): void {
    const chip = (target as Element).closest<HTMLElement & { record: Move | null }>(".chip");
    const move = chip?.record ?? null;
    if (move || this.kin) this.pick(move === this.kin?.move ? null : move);
  }

  private handleKey(event: KeyboardEvent): void {
    const { script, kin, table } = this;
    const [target] = event.composedPath();
    const heading = target === this.scroller ? headingOf(event, kin !== null) : null;
    if (event.key === "Escape" && table !== undefined) void this.toggleTable(table);
    else if (event.key === "Escape" && kin) this.pick(null);
    else if (heading && script) {
      const move = moveCursor(stillAt(script, Math.floor(this.position), this.step), kin, heading);
      const box = move && script.layout.chipOf.get(move)?.box;
      this.pick(move);
      if (box) this.scrollToPoint(this.scrollFor([box]), "instant");
    } else {
      // The table scrolls with the keys that would otherwise step.
      if (target instanceof Element && target.matches(".table") && /^(Arrow|Page|Home|End| )/.test(event.key))
        event.stopPropagation();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}

function headingOf({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent, isTracing: boolean): Heading | null {
  if (ctrlKey || metaKey || altKey) return null;
  if (key === "Enter") return "here";
  if (!isTracing) return null;
  if (shiftKey) return key === "ArrowLeft" ? "back" : key === "ArrowRight" ? "on" : null;
  return key === "ArrowUp" ? "up" : key === "ArrowDown" ? "down" : null;
}

customElements.define("rdd-board", Board);

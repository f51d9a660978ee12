import { html, LitElement, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { controlStyles, drawSentence } from "../../app/controls.ts";
import type { Trace } from "../../runtime/trace.ts";
import { figure } from "../../steps/sentence.ts";
import { ARROWS, drawIsland, type Picture } from "./draw.ts";
import { cutSheet, type Node, type Sheet } from "./graph.ts";
import { type Island, layOutIn } from "./layout.ts";
import { buildLineage, type Lineage } from "./lineage.ts";
import { type Mark, markNodes } from "./marks.ts";
import { NO_RDD, narrate, sourceOf } from "./narrate.ts";
import { Stepper } from "./stepper.ts";
import type { Moment } from "./story.ts";
import { lineageStyles } from "./styles.ts";

/** Pixels that the legend and the footer take from the graph. */
const CONTROLS_HEIGHT = 140;

/**
 * The lineage graph, as it grows through the driver's program. Fires `source-change`, `job-change` on reaching a
 * job, and `board-request` with the operation of a node that was clicked.
 */
export class LineageView extends LitElement {
  static override styles = [controlStyles, lineageStyles];
  static override properties = {
    trace: { attribute: false },
    code: { attribute: false },
    job: { attribute: false },
  };

  declare trace: Trace;
  declare code: string;
  /** The job to show firing; null for the end of the program. */
  declare job: number | null;

  private readonly stepper = new Stepper(this);
  private lineage!: Lineage;
  private isFolded = true;
  private drawn: { index: number; sheet: Sheet; islands: Island[]; isFlat: boolean } | null = null;
  private announced: Moment | undefined;
  /** The job last asked for or reached, so that the host's echo of `job-change` moves nothing. */
  private knownJob: number | null = null;

  private laidOutWidth = 0;
  private readonly resizing = new ResizeObserver(() => {
    if (Math.abs(this.clientWidth - this.laidOutWidth) < 60) return;
    this.drawn = null;
    this.announced = undefined;
    this.requestUpdate();
  });

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.stepper.handleKey(event));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  play(): void {
    this.catchUp();
    this.stepper.play();
  }

  pause(): void {
    this.stepper.pause();
  }

  stepBy(direction: 1 | -1): void {
    this.catchUp();
    this.stepper.seek(this.stepper.index + direction);
  }

  /** Goes to where the first of these operations was called. */
  seekToOperations(operations: number[]): boolean {
    this.catchUp();
    const { story } = this.lineage;
    const [id] = operations;
    if (id === undefined || story.length === 0) return false;
    const index = story.findIndex(({ reached }) => reached >= id);
    this.stepper.seek(index < 0 ? Infinity : index);
    return true;
  }

  private get moment(): Moment | undefined {
    return this.lineage.story[this.stepper.index];
  }

  /** Brings the story up to date with the properties, so that methods work before the next render. */
  private catchUp(): void {
    const isNewRun = this.lineage?.trace !== this.trace;
    if (isNewRun) this.build(true);
    if (!isNewRun && this.job === this.knownJob) return;
    this.knownJob = this.job;
    const { story } = this.lineage;
    const index = story.findIndex((moment) => moment.kind === "job" && moment.job === this.job);
    this.stepper.load(story.length, index < 0 ? Infinity : index);
  }

  private build(isFolded: boolean): void {
    this.isFolded = isFolded;
    this.lineage = buildLineage(this.trace, this.code, isFolded);
    this.drawn = null;
  }

  private toggleFolding(now: Moment): void {
    this.build(!this.isFolded);
    const { story } = this.lineage;
    const isAsFar = ({ reached, jobsRun, cachingsMade }: Moment) =>
      reached >= now.reached && jobsRun >= now.jobsRun && cachingsMade >= now.cachingsMade;
    this.stepper.load(story.length, now.kind === "end" ? Infinity : story.findIndex(isAsFar));
  }

  private choose(node: Node, { call }: Mark): void {
    const ids = [call.id, ...node.calls.map(({ id }) => id).reverse()];
    const ran = call.isAction ? call.id : ids.find((id) => this.lineage.firstRuns.has(id));
    this.dispatchEvent(new CustomEvent("board-request", { detail: ran ?? call.id }));
  }

  protected override willUpdate(): void {
    this.catchUp();
  }

  protected override render(): TemplateResult {
    const { lineage, moment } = this;
    if (!moment) return html`<p class="blank">${drawSentence(NO_RDD)}</p>`;
    const index = lineage.graph.seats.get(moment.focus)?.node.sheet ?? 0;
    if (this.drawn?.index !== index) {
      const sheet = cutSheet(lineage.graph, index);
      this.laidOutWidth = this.clientWidth;
      const window = { width: this.clientWidth, height: this.clientHeight - CONTROLS_HEIGHT };
      this.drawn = { index, sheet, ...layOutIn(lineage, sheet, window) };
    }
    const { sheet, islands, isFlat } = this.drawn;
    const marks = markNodes(lineage, moment, sheet.nodes);
    const picture: Picture = { lineage, moment, sheet, marks, choose: (node, mark) => this.choose(node, mark) };
    return html`
      <div class="tools">
        <ul class="legend" aria-label="Legend">
          <li class="roomy"><i class="patch rdd"></i>an RDD</li>
          <li><i class="line narrow"></i>narrow</li>
          <li><i class="line wide"></i>wide: a shuffle</li>
          <li><i class="patch"></i>one stage</li>
          <li><i class="patch planned"></i>not run</li>
          ${lineage.kept.size > 0 ? html`<li class="roomy"><i class="patch kept"></i>a stored partition</li>` : nothing}
        </ul>
        ${this.drawPaging(index)} ${this.drawFolding(moment)}
      </div>
      <div class="canvas ${isFlat ? "flat" : ""}" role="group" aria-label="Lineage graph" tabindex="0">
        ${ARROWS}${keyed(
          sheet,
          islands.map((island) => drawIsland(picture, island)),
        )}
      </div>
      <footer>
        <div class="narration" role="status" aria-label="This step" tabindex="0">
          <p>${drawSentence(narrate(lineage, moment))}</p>
        </div>
        ${this.stepper.draw()}
      </footer>`;
  }

  private drawFolding(moment: Moment): TemplateResult | typeof nothing {
    const { repeats } = this.lineage;
    if (!repeats[0]) return nothing;
    const rounds = repeats.length === 1 ? `${figure(repeats[0].rounds)} rounds` : "repeats";
    return html`<button @click=${() => this.toggleFolding(moment)}>${this.isFolded ? "Unfold" : "Fold"} ${rounds}</button>`;
  }

  private drawPaging(index: number): TemplateResult | typeof nothing {
    const { graph, story } = this.lineage;
    if (graph.sheetCount === 1) return nothing;
    const button = (name: string, sheet: number) => {
      const last = graph.nodes.findLast((node) => node.sheet === sheet)?.calls.at(-1);
      const turn = () => last && this.stepper.seek(story.findIndex(({ reached }) => reached >= last.id));
      return html`<button aria-disabled=${!last} @click=${turn}>${name}</button>`;
    };
    return html`<span class="paging">
      Part ${figure(index + 1)} of ${figure(graph.sheetCount)} ${button("Earlier", index - 1)} ${button("Later", index + 1)}
    </span>`;
  }

  protected override updated(): void {
    const { moment } = this;
    // An update may still be pending when the host has turned to another view.
    if (moment === this.announced || !this.isConnected) return;
    this.announced = moment;
    this.keepInView();
    this.dispatchEvent(new CustomEvent("source-change", { detail: moment ? sourceOf(this.lineage, moment) : null }));
    if (moment?.kind !== "job" || moment.job === this.knownJob) return;
    this.job = this.knownJob = moment.job;
    this.dispatchEvent(new CustomEvent("job-change", { detail: moment.job }));
  }

  /** Not `scrollIntoView`, which would scroll the page too. */
  private keepInView(): void {
    const canvas = this.renderRoot.querySelector(".canvas");
    const node = canvas?.querySelector("[aria-current]") ?? [...(canvas?.querySelectorAll(".node") ?? [])].at(-1);
    if (!canvas || !node) return;
    const [window, box] = [canvas.getBoundingClientRect(), node.getBoundingClientRect()];
    const overhang = (before: number, after: number) => Math.min(0, before - 24) || Math.max(0, after + 24);
    canvas.scrollBy(
      overhang(box.left - window.left, box.right - window.right),
      overhang(box.top - window.top, box.bottom - window.bottom),
    );
  }
}

customElements.define("rdd-lineage", LineageView);

declare global {
  interface HTMLElementTagNameMap {
    "rdd-lineage": LineageView;
  }
}

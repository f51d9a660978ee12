import { css, html, nothing, type TemplateResult } from "lit";
import { drawSentence } from "../app/controls.ts";
import { download } from "../files/browser-files.ts";
import type { RunError } from "../runtime/types.ts";
import { counted } from "../steps/sentence.ts";
import { drawArgumentOffer } from "./argument-offer.ts";
import { describeProgress } from "./blank.ts";
import type { FileIntake } from "./file-intake.ts";
import { drawHint, drawLine, drawMarked, type GoToLine } from "./hints.ts";
import type { Printout } from "./printout.ts";
import type { Runner } from "./runner.ts";

interface Surroundings {
  /** The list of files that the program wrote, unless there are none or it is shown elsewhere. */
  written: TemplateResult | null;
  isStale: boolean;
  goToLine: GoToLine;
  intake: FileIntake | null;
  retry: () => void;
}

/** How much of each end of a very long error is shown. */
const REPORT_END_CHARACTERS = 3000;
/** A longer one is data that was passed as a path by mistake. */
const LONGEST_PATH = 1000;
/** Room above an error or a hint for the last printed lines, which it is usually about. */
const CONTEXT_PIXELS = 80;

export const outputStyles = css`
  .output { flex: none; max-height: 50%; min-height: 130px; padding: 0 16px 12px; overflow: auto; border-top: 1px solid var(--line); outline-offset: -2px; }
  .output h2 { margin: 10px 0 6px; color: var(--muted); font-size: 11px; font-weight: 400; letter-spacing: 0.04em; text-transform: uppercase; }
  .output pre { margin: 0; font: 13px / 20px var(--mono); white-space: pre-wrap; overflow-wrap: anywhere; }
  .output p { margin: 4px 0; overflow-wrap: anywhere; }
  .output .stderr { margin: 4px 0; padding-left: 8px; border-left: 3px solid var(--line); color: var(--muted); }
  .stderr::before { content: "tasks and notes"; display: block; font: 11px / 16px system-ui, sans-serif; }
  .aside, summary { color: var(--muted); font-size: 13px; }
  summary { margin-top: 4px; cursor: pointer; }
  .error { margin-top: 6px; padding: 6px 10px; border-left: 3px solid var(--danger); background: var(--danger-wash); }
  .error .message { white-space: pre-wrap; }
  .error b { color: var(--danger); }
  .remedies { display: flex; flex-wrap: wrap; gap: 6px; margin: 6px 0; }
  .remedies button { height: auto; min-height: 28px; white-space: normal; overflow-wrap: anywhere; }
`;

export function drawOutput({ printout, outcome, project, result }: Runner, around: Surroundings): TemplateResult {
  const { pieces, hidden } = printout.tail();
  const isSilent = result && pieces.length === 0 && !result.error;
  const progress = outcome.kind === "running" ? outcome.progress : undefined;
  return html`<section class="output" aria-label="Output" tabindex="0" ?data-idle=${outcome.kind === "idle"}>
    <h2>Output${around.isStale && outcome.kind !== "idle" ? ", before your edits" : ""}</h2>
    ${hidden > 0 ? drawHidden(hidden, printout) : nothing}
    ${pieces.map(({ stream, text }) => html`<pre class=${stream}>${text}</pre>`)}
    ${isSilent ? aside("The program printed nothing.") : nothing}
    ${outcome.kind === "idle" ? aside("Not run yet.") : nothing}
    ${outcome.kind === "running" ? aside(progress ? drawSentence(describeProgress(progress)) : "Running…") : nothing}
    ${outcome.kind === "stopped" ? aside("Stopped.") : nothing}
    ${outcome.kind === "broken" ? drawBreakdown(outcome.message, around.retry) : nothing}
    ${around.written}
    ${result?.error ? drawError(result.error, around) : nothing}
    ${project && result && around.intake ? drawArgumentOffer(project, result, around.intake) : nothing}
    ${result?.trace.hints.map((hint) => drawHint(hint, around.goToLine))}
  </section>`;
}

export function followOutput(root: ParentNode): void {
  const output = root.querySelector(".output");
  output?.scrollTo(0, output.scrollHeight);
}

/** Brings an error or a hint into view. It scrolls the output alone, and never the page. */
export function revealFinding(root: ParentNode): void {
  const output = root.querySelector(".output");
  const finding = output?.querySelector(".error, .hint")?.getBoundingClientRect();
  if (!output || !finding) return;
  const { top, bottom } = output.getBoundingClientRect();
  output.scrollTop += Math.min(finding.top - top - CONTEXT_PIXELS, Math.max(0, finding.bottom - bottom + 8));
}

function drawHidden(hidden: number, printout: Printout): TemplateResult {
  const save = (): void => download("output.txt", printout.toBlob());
  return html`<p class="aside">The first ${counted(hidden, "character")} are not shown.
    <button @click=${save}>Download all the output</button></p>`;
}

/** An error may hold a whole dataset. */
function shortened(text: string): string {
  const excess = text.length - 2 * REPORT_END_CHARACTERS;
  if (excess < REPORT_END_CHARACTERS) return text;
  const [start, end] = [text.slice(0, REPORT_END_CHARACTERS), text.slice(-REPORT_END_CHARACTERS)];
  return `${start} … ${counted(excess, "more character")} … ${end}`;
}

function aside(text: unknown): TemplateResult {
  return html`<p class="aside">${text}</p>`;
}

function drawBreakdown(message: string, retry: () => void): TemplateResult {
  return html`<div class="error" role="alert">
    <p>${message}</p>
    <p>Your code and files are still here.</p>
    <div class="remedies"><button @click=${retry}>Try again</button></div>
  </div>`;
}

function drawError(error: RunError, { goToLine, intake }: Surroundings): TemplateResult {
  const { type, message, line, hint, missingFile, traceback } = error;
  // Java's reports are true to Spark, but a beginner needs the plain words first.
  const isFromJava = type === "Py4JJavaError" && Boolean(hint);
  const report = html`<p class="message ${isFromJava ? "aside" : ""}"><b>${type}</b>${message ? `: ${shortened(message)}` : ""}</p>`;
  const advice = html`${hint ? html`<p>${drawMarked(shortened(hint))}</p>` : nothing}
    ${missingFile && missingFile.length <= LONGEST_PATH && intake ? drawFileOffer(missingFile, intake) : nothing}`;
  return html`<div class="error" role="alert">
    ${drawLine(line, goToLine)}
    ${isFromJava ? [advice, report] : [report, advice]}
    <details><summary>Traceback</summary><pre>${shortened(traceback)}</pre></details>
  </div>`;
}

function drawFileOffer(path: string, intake: FileIntake): TemplateResult {
  return html`<div class="remedies">
    <button @click=${() => intake.supply(path)}>Choose a file for ${path.split(/[/\\]/).findLast(Boolean)}</button>
    <button @click=${() => intake.compose(path)}>Type or paste it</button>
  </div>`;
}

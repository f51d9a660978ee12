import { html, type TemplateResult } from "lit";

const KEY_STEPS: Record<string, number> = { ArrowLeft: -32, ArrowRight: 32 };

/** Goes inside a pane, and drags that pane's right edge. */
export function drawSplitter(): TemplateResult {
  return html`<div class="splitter" role="separator" tabindex="0" aria-orientation="vertical"
    aria-label="Width of the code" aria-valuenow="30"
    @pointerdown=${grab} @pointermove=${drag} @keydown=${nudge} @focus=${(event: Event) => resize(event)}></div>`;
}

function grab(event: PointerEvent): void {
  event.preventDefault();
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
}

function drag(event: PointerEvent): void {
  if ((event.target as HTMLElement).hasPointerCapture(event.pointerId))
    resize(event, ({ left }) => event.clientX - left);
}

function nudge(event: KeyboardEvent): void {
  const step = KEY_STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  event.stopPropagation();
  resize(event, ({ width }) => width + step);
}

function resize({ target }: Event, widthOf?: (pane: DOMRect) => number): void {
  const handle = target as HTMLElement;
  const pane = handle.parentElement;
  if (!pane?.parentElement) return;
  if (widthOf) pane.style.width = `${widthOf(pane.getBoundingClientRect())}px`;
  handle.ariaValueNow = String(Math.round((100 * pane.offsetWidth) / pane.parentElement.offsetWidth));
}

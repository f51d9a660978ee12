import { css } from "lit";

export const layoutStyles = css`
  :host { position: relative; display: flex; flex-direction: column; height: 100%; overflow: auto; container-type: inline-size; }
  [hidden] { display: none !important; }
  .gap { flex: 1; }
  .toolbar { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 8px; padding: 8px 16px; border-bottom: 1px solid var(--line); background: var(--surface); }
  .run { width: 80px; }

  .panes { display: flex; flex: 1; min-height: 0; }
  .lesson { display: flex; flex: none; flex-direction: column; max-height: 48%; border-bottom: 1px solid var(--line); }
  rdd-lesson { min-height: 0; }
  .program { position: relative; display: flex; flex: none; flex-direction: column; width: clamp(min(390px, 45%), 28.5%, 560px); min-width: 280px; max-width: 70%; border-right: 1px solid var(--line); }
  [data-lesson] .program { width: clamp(min(400px, 48%), 31%, 600px); }
  .panes:is([data-lesson], :not([data-tab="code"])) .output { min-height: 84px; max-height: 30%; }
  [data-tab="builder"] .program { width: clamp(400px, 36%, 680px); }
  [data-tab="files"] slot[name="code-tools"] { display: none; }
  .source { display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-height: 80px; }
  rdd-builder, rdd-files { min-height: 0; overflow: auto; }
  .stage { display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-width: 0; background: var(--backdrop); }
  .splitter { position: absolute; z-index: 5; inset: 0 -5px 0 auto; width: 7px; outline-offset: -2px; cursor: col-resize; touch-action: none; }
  .splitter:hover { background: var(--control-line); }

  .tab-row { display: flex; flex-wrap: wrap; align-items: center; gap: 0 8px; padding: 0 12px 0 6px; border-bottom: 1px solid var(--line); font-size: 13px; }
  .tab-row label { color: var(--muted); }
  .tab-row select { height: 26px; }
  .tabs { display: flex; }
  .tabs button { height: 38px; gap: 4px; border: 0; border-radius: 0; background: none; color: var(--muted); font-size: 14px; outline-offset: -2px; }
  .tabs button:hover { color: var(--text); }
  .tabs [aria-pressed="true"] { box-shadow: inset 0 -2px var(--accent-text); color: var(--text); font-weight: 600; }
  .tabs .count { padding: 0 6px; border-radius: 9px; background: var(--sunken); font-size: 12px; font-weight: 400; }
  .toolbar .tabs { margin: -8px 0 -8px -10px; }
  .toolbar .tabs button { height: 46px; }

  .drop-target { position: absolute; z-index: 20; inset: 0; display: grid; place-content: center; padding: 24px; border: 3px dashed var(--accent-text); background: color-mix(in srgb, var(--surface) 92%, transparent); text-align: center; pointer-events: none; }
  .drop-target b { font-size: 20px; }

  .panes[data-view="code"] .program { flex: 1; max-width: none; border-right: 0; }
  .panes[data-view="board"] { flex-direction: column-reverse; }
  .panes[data-view="board"] .program { width: auto; max-width: none; border-right: 0; }
  .panes[data-view="board"] .output { max-height: 160px; min-height: 0; }

  :host([compact]) { height: auto; }
  :host([compact]) .panes { flex: 1 1 auto; flex-direction: column; }
  :host([compact]) .panes[data-view="board"] { flex-direction: column-reverse; }
  :host([compact]) .panes .program { width: auto; min-width: 0; max-width: none; border-right: 0; }
  :host([compact]) .lesson { max-height: none; }
  :host([compact]) .source { flex: none; min-height: 0; }
  :host([compact]) :is(.cm-editor, rdd-files) { max-height: 420px; }
  :host([compact]) rdd-builder { max-height: 600px; }
  :host([compact]) .panes .output { min-height: 0; max-height: 260px; }
  :host([compact]) .stage { flex: 1 1 auto; border-top: 1px solid var(--line); }
  /* An attribute, as Firefox 140 leaves a :has() under :host() stale when the children change. */
  :host([compact]) :is([data-stage="run-view"], [data-stage="running"]) .stage { height: 560px; }
  :host([compact]) :is(.output[data-idle], [data-stage="idle"] .stage) { display: none; }
  :host([compact]) .panes[data-view="board"] .stage { display: grid; }

  @container (min-width: 1000px) {
    :host([compact]) .panes:is([data-view="both"], [data-view="builder"]):not([data-stage="idle"]) {
      flex-direction: row;
      .program { width: clamp(340px, 32%, 560px); border-right: 1px solid var(--line); }
      .source { flex: 1; }
      .stage { flex: 1; min-height: 560px; border-top: 0; }
      &:is([data-stage="run-view"], [data-stage="running"]) .stage { height: auto; contain: size; }
    }
  }

  @container (max-width: 420px) {
    :host([compact]) .toolbar { gap: 4px; padding-inline: 8px; }
    :host([compact]) .tabs { margin-left: -4px; }
    :host([compact]) .tabs button { padding: 0 6px; }
    :host([compact]) .run { width: 70px; padding: 0; }
  }

  @container (max-width: 760px) {
    .toolbar { padding-inline: 12px; }
    .splitter { display: none; }
    .lesson { max-height: none; }
    :host(:not([compact])) .toolbar { position: sticky; top: 0; z-index: 10; }
    :host(:not([compact])) .panes { display: block; flex: none; }
    :host(:not([compact])) .program { width: auto !important; min-width: 0; max-width: none; border-right: 0; border-bottom: 1px solid var(--line); }
    :host(:not([compact])) .cm-editor { max-height: 60dvh; }
    :host(:not([compact])) .panes .output { min-height: 0; max-height: 60dvh; }
    :host(:not([compact])) [data-stage="run-view"] .stage { height: max(480px, 100dvh - 86px); }
    :is(.output, rdd-run-view) { scroll-margin-top: 86px; }
  }
`;

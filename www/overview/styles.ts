import { css } from "lit";

export const runViewStyles = css`
  :host { position: relative; display: flex; flex-direction: column; min-width: 0; min-height: 0; background: var(--backdrop); container-type: inline-size; }
  .bar { display: flex; align-items: center; gap: 6px 12px; padding: 8px 12px; }
  .tabs { display: flex; flex: none; padding: 2px; border-radius: 9px; background: var(--line); }
  .tabs button { height: 28px; border: 0; background: none; }
  .tabs button:hover { background: var(--sunken); }
  .tabs [aria-selected="true"], .tabs [aria-selected="true"]:hover { background: var(--surface); color: var(--accent-text); font-weight: 600; }
  .jobs { display: flex; gap: 4px; min-width: 0; }
  .jobs select { min-width: 0; max-width: 260px; }
  .jobs button { padding: 0 7px; gap: 2px; font-size: 13px; }
  .inviting { border-color: var(--accent-text); background: var(--highlight); }
  .summary { flex: 1 1 0; min-width: 0; max-height: 30px; overflow: hidden; color: var(--muted); font-size: 12px; line-height: 15px; }
  .lose { margin-left: auto; }
  .notice { margin: 0 12px 6px; padding: 3px 8px; border-radius: 6px; background: var(--highlight); font-size: 13px; }
  /* It takes the summary's place, so that typing does not move the board. */
  .stale { flex: 1 1 110px; max-width: max-content; padding: 1px 8px; border-radius: 6px; background: var(--highlight); font-size: 12px; line-height: 15px; }
  .summary:has(+ .stale) { display: none; }

  /* The board stays laid out behind the other panels, and sets the height. */
  #panel { position: relative; display: grid; flex: 1; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-height: 0; }
  #panel.jobless { min-height: 380px; }
  rdd-player { isolation: isolate; }
  rdd-player[inert] { visibility: hidden; opacity: 0; }
  rdd-lineage, rdd-timeline { position: absolute; inset: 0; }
  rdd-loss-chooser {
    position: absolute; z-index: 3; top: 44px; right: 12px; width: min(440px, 100% - 24px); max-height: calc(100% - 56px);
    overflow-y: auto; border: 1px solid var(--control-line); border-radius: 10px; background: var(--surface);
    box-shadow: 0 8px 28px rgb(0 0 0 / 25%);
  }

  @container (max-width: 860px) {
    .bar { flex-wrap: wrap; gap: 3px 8px; }
    .bar:has(.jobs)::before { content: ""; flex-basis: 100%; order: 1; margin-top: -6px; }
    .jobs, .summary, .stale { order: 2; }
  }
  @container (max-width: 560px) {
    .tabs button, .lose { padding: 0 8px; font-size: 13px; }
    .jobs:has(button), .jobs select { flex: 1; max-width: none; }
    .jobs:has(button) ~ .stale { flex-basis: 100%; max-width: none; }
    .jobs:has(button) + .summary { display: none; }
  }
  @container (max-width: 430px) {
    .tabs svg { display: none; }
  }
  @container (max-width: 360px) {
    .bar { padding-inline: 8px; column-gap: 4px; }
    .tabs button, .lose { padding: 0 6px; font-size: 12px; }
  }
`;

import { css } from "lit";

export const playerStyles = css`
  :host {
    display: flex; flex-direction: column; min-width: 0; min-height: 0; background: var(--backdrop);
    container-type: inline-size;
  }
  .notice { display: flex; align-items: center; gap: 10px; padding: 0 12px 6px; color: var(--muted); font-size: 12px; }
  .notice button { height: 24px; padding: 0 8px; }
  rdd-board { flex: 1; min-height: 160px; }
  footer { padding: 6px 16px 12px; border-top: 1px solid var(--line); background: var(--surface); }
  .story { display: flex; align-items: center; gap: 12px; margin-bottom: 4px; }
  /* A fixed height, or a long sentence would resize the board in the middle of a play. */
  .narration { display: grid; flex: 1; height: 52px; overflow-y: auto; font-size: 15px; line-height: 24px; }
  .narration p { margin: auto 0; overflow-wrap: anywhere; }
  .tip { color: var(--muted); font-size: 12px; line-height: 16px; text-align: right; }
  .transport, .buttons, .scrubber, .options { display: flex; align-items: center; gap: 6px; }
  .transport { flex-wrap: wrap; gap: 8px 12px; }
  .play { width: 94px; }
  @media (prefers-reduced-motion: no-preference) {
    .inviting { animation: invite 1.4s ease-out 0.6s 3; }
  }
  @keyframes invite {
    from { box-shadow: 0 0 0 0 var(--accent); }
    to { box-shadow: 0 0 0 10px transparent; }
  }
  .scrubber { flex: 1 1 130px; }
  .scrubber:has(select) { flex-basis: 240px; }
  .scrubber input { flex: 1; width: 0; height: 24px; accent-color: var(--accent-text); }
  .counter { min-width: 54px; color: var(--muted); font-size: 12px; font-variant-numeric: tabular-nums; text-align: right; white-space: nowrap; }
  .options, .scrubber select { min-width: 0; font-size: 13px; }

  @container (max-width: 760px) {
    .narration { height: 66px; font-size: 14px; line-height: 22px; }
  }
  @container (max-width: 480px) {
    footer { padding: 4px 10px 10px; }
    .narration { height: 84px; line-height: 21px; }
    .tip { display: none; }
    .story button { width: 64px; height: 48px; white-space: normal; }
    .transport { gap: 6px; }
    .buttons, .options { flex-basis: 100%; }
    .buttons button { flex: auto; height: 38px; }
    .scrubber, .scrubber:has(select) { flex-basis: 100%; order: -1; }
    .options > select { flex: none; }
    .options > select:nth-last-child(2) { flex: 1; min-width: 0; }
  }
`;
